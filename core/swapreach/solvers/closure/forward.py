"""The forward closure: every holding that might occur if no two swaps ever got in each other's way."""

from collections import deque
from collections.abc import Sequence

from swapreach.certificates.closure import First, Space, Trade, departs, first_swaps
from swapreach.certificates.values import Cases, Closure
from swapreach.model import Agent, Holding, Market, Question
from swapreach.solvers.budget import Budget
from swapreach.solvers.closure.partners import partners_in

_BYTES_A_SWAP = 200
_REPORT_EVERY = 8192


class Forward:
    """A closure that is grown on demand, since on a dense market a small part often shows a solution.

    The initial holdings come first. Each swap is listed after one that produces each of its two holdings.
    """

    def __init__(
        self,
        market: Market,
        agents: Sequence[Agent],
        budget: Budget,
        focus: Question | None = None,
        first: First | None = None,
    ) -> None:
        """Holdings of the agent or object in `focus` go first. `first` fixes some first swaps."""
        self._budget, self._focus, self._first, self._own = budget, focus, first, market.own
        self._holdings = [(i, market.own[i]) for i in agents]
        self._index = {holding: k for k, holding in enumerate(self._holdings)}
        self._urgent, self._waiting = deque(range(len(agents))), deque[int]()
        self._trades: list[Trade] = []
        self._partners = partners_in(market)

    def _add(self, holding: Holding) -> int:
        focus, place = self._focus, len(self._holdings)
        urgent = focus is not None and (holding[0] == focus.agent or holding[1] == focus.object)
        (self._urgent if urgent else self._waiting).append(place)
        self._index[holding] = place
        self._holdings.append(holding)
        return place

    def grow(self, most: int | None = None) -> bool:
        """Find swaps until there are at least `most`. True if the closure is complete."""
        holdings, index, trades = self._holdings, self._index, self._trades
        first, focus, due = self._first, self._focus, len(trades) + _REPORT_EVERY
        while self._urgent or self._waiting:
            if most is not None and len(trades) >= most:
                return False
            self._budget.tick()
            q = (self._urgent or self._waiting).popleft()
            j, b = holdings[q]
            for p in self._partners.meet(j, b, q):
                i, a = holdings[p]
                if first and focus and departs((i, a, j, b), first, focus.agent, self._own):
                    continue
                # Place 0 is an initial holding, which no swap produces.
                u, v = index.get((i, b)) or self._add((i, b)), index.get((j, a)) or self._add((j, a))
                trades.append((p, q, u, v) if p < q else (q, p, v, u))
            if len(trades) >= due:
                due = len(trades) + _REPORT_EVERY
                self._budget.report(f"forward closure: {len(trades):,} possible swaps")
                self._budget.hold(len(trades) * _BYTES_A_SWAP)
        return True

    @property
    def tried(self) -> int:
        """How many candidates for a swap have been looked at. With long lists that is most of the work."""
        return self._partners.tried

    def __contains__(self, holding: Holding) -> bool:
        return holding in self._index

    @property
    def space(self) -> Space:
        return Space(self._holdings, self._trades)


def are_initial(space: Space) -> list[bool]:
    """For each holding of a forward closure, or of what `prune` leaves of one."""
    own = dict(reversed(space.holdings))
    return [own[i] == a for i, a in space.holdings]


def closure_of(market: Market, holdings: Sequence[Holding], together: Sequence[int] = ()) -> Closure:
    return Closure(((market.agents[i], market.objects[a]) for i, a in holdings), together)


def gained(market: Market, space: Space) -> Closure:
    """The closure without the initial holdings, which the checker adds."""
    return closure_of(market, [(i, a) for i, a in space.holdings if a != market.own[i]])


def first_swap_cases(market: Market, question: Question, budget: Budget) -> Cases | None:
    """With short lists, the first swaps of agents n and w decide everything: at most 16 closures."""
    wishes = market.wishes(question.agent)
    agents, closures = market.network.component(question.agent), []
    # An owner in another component never matters, and her list may be long.
    wanted = dict.fromkeys([question.owner, *map(Agent, wishes[1:])])
    owners = [i for i in wanted if i in agents]
    for first in first_swaps(market, owners):
        forward = Forward(market, agents, budget, question, first)
        forward.grow()
        if (question.agent, question.object) in forward:
            return None
        closures.append(gained(market, forward.space))
    return Cases((market.agents[i] for i in owners), closures)
