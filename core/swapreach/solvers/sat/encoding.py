"""The formula that `sat` solves. Nothing here is trusted: the checker tests each clause that a proof uses."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import combinations, groupby, takewhile

from swapreach.certificates.closure import Space
from swapreach.certificates.narrowing import needed
from swapreach.certificates.values import Ends, Fact, Held, Leap, Swapped
from swapreach.model import Agent, Holding, Market, Move, Object
from swapreach.solvers.budget import Budget

Clause = tuple[int, ...]

FIRST_VARIABLE = 3
"""The variables before it are kept for the engine."""

# These two only bound clauses whose number would be quadratic. What is left out is added if it is violated.
_NEAREST_SKIPPED, _MOST_PARTNERS = 64, 8


class Encoding:
    """One variable for each swap that the wanted holdings depend on, and no time steps. It can grow."""

    def __init__(self, market: Market, space: Space, wanted: Sequence[Holding], budget: Budget) -> None:
        self.market, self.holdings = market, space.holdings
        kept, self.trades = needed(space, wanted, budget.tick)
        self.rules: list[str] = []
        self.clauses: list[Clause] = []
        self.place = {space.holdings[k]: k for k in kept}
        self.producers: defaultdict[int, list[int]] = defaultdict(list)
        self._other_facts: list[Fact] = []
        self._rank = [market.ranks[i][a] for i, a in space.holdings]
        # For each holding that is not initial: a variable that is true only if it occurs.
        self._held: dict[int, int] = {}
        self._stands_in: set[int] = set()
        self._ends: dict[Agent, dict[Object, int]] = {}
        self._of_agent: defaultdict[Agent, list[int]] = defaultdict(list)
        exits: defaultdict[int, list[tuple[int, int, int]]] = defaultdict(list)
        for swap, (old_i, old_j, new_i, new_j) in enumerate(self.trades, FIRST_VARIABLE):
            budget.tick()
            exits[old_i].append((self._rank[new_i], new_i, swap))
            exits[old_j].append((self._rank[new_j], new_j, swap))
            self.producers[new_i].append(swap)
            self.producers[new_j].append(swap)
        self._wanted = set(wanted)
        for k in sorted(kept, key=self._rank.__getitem__):
            budget.tick()
            i, a = space.holdings[k]
            if a != market.own[i]:
                self._arrive(k, (i, a) in self._wanted)
            if k in exits:
                better = [c for c in self._of_agent[i][-_NEAREST_SKIPPED:] if self._rank[c] < self._rank[k]]
                self._leave(k, sorted(exits[k]), better)
            self._of_agent[i].append(k)

    @property
    def variables(self) -> int:
        return FIRST_VARIABLE - 1 + len(self.trades) + len(self._other_facts)

    @property
    def swap_variables(self) -> range:
        return range(FIRST_VARIABLE, FIRST_VARIABLE + len(self.trades))

    def fact(self, variable: int) -> Fact:
        k = variable - FIRST_VARIABLE
        if k < len(self.trades):
            return Swapped(*self.trades[k][:2])
        return self._other_facts[k - len(self.trades)]

    def given_up(self, swap: int) -> tuple[int, int]:
        return self.trades[swap - FIRST_VARIABLE][:2]

    def move(self, swap: int) -> Move:
        old_i, old_j = self.given_up(swap)
        return self.holdings[old_i] + self.holdings[old_j]

    def new(self, fact: Fact) -> int:
        self._other_facts.append(fact)
        return self.variables

    def add(self, rule: str, *literals: int) -> None:
        self.rules.append(rule)
        self.clauses.append(literals)

    def held(self, holding: Holding) -> int:
        """The variable of a wanted holding that is not initial."""
        return self._held[self.place[holding]]

    def ends(self, i: Agent) -> dict[Object, int]:
        """For each wanted object but her own: i ends with one as good or better. Those must all be wanted."""
        if i not in self._ends:
            self._ends[i], better = {}, list[int]()
            wanted = [k for k in self._of_agent[i] if self.holdings[k] in self._wanted and k in self._held]
            for _, group in groupby(wanted, key=self._rank.__getitem__):
                tier = list(group)
                variable = self.new(Ends(tier[0]))
                self._ends[i].update({self.holdings[k][1]: variable for k in tier})
                self.add("ending", -variable, *(self._held[k] for k in tier), *better)
                better = [variable]
        return self._ends[i]

    def _arrive(self, k: int, is_wanted: bool) -> None:
        """A holding occurs exactly if a swap produces it. A sole such swap can stand in for it."""
        swaps = self.producers[k]
        if len(swaps) == 1 and not is_wanted:
            self._held[k] = swaps[0]
            self._stands_in.add(k)
            return
        held = self._held[k] = self.new(Held(k))
        self.add("origin", -held, *swaps)
        for swap in swaps:
            self.add("consequence", -swap, held)

    def _leave(self, k: int, exits: list[tuple[int, int, int]], better: list[int]) -> None:
        """A holding is given up only if it occurs, and at most once; what is skipped never occurs.

        Exits are (rank, new holding, swap), and both lists run from best to worst.
        """
        # One of these is true if an exit so far is taken.
        gone: list[int] = []
        skipped = list(takewhile(lambda c: self._rank[c] > exits[0][0], reversed(better)))
        last = exits[0][1]
        for rank, group in groupby(exits, key=lambda exit: exit[0]):
            tier = list(group)
            swaps = [swap for _, _, swap in tier]
            if gone:
                gone = [self._any_of(gone, Leap(k, last))]
                self._exclude(gone[0], swaps)
                while skipped and self._rank[skipped[-1]] <= rank:
                    self._exclude(gone[0], [self._held[skipped.pop()]], swaps)
            if len(swaps) <= _MOST_PARTNERS:
                for one, other in combinations(swaps, 2):
                    self.add("exclusion", -one, -other)
            gone, last = gone + swaps, tier[0][1]
        if len(gone) > 2 or len(skipped) > 2:
            gone = [self._any_of(gone, Leap(k, last))]
        for leaving in gone:
            self._exclude(leaving, map(self._held.__getitem__, skipped))
            if k in self._held:
                self.add("origin" if k in self._stands_in else "consequence", -leaving, self._held[k])

    def _any_of(self, causes: list[int], leap: Leap) -> int:
        if len(causes) == 1:
            return causes[0]
        variable = self.new(leap)
        for cause in causes:
            self.add("consequence", -cause, variable)
        return variable

    def _exclude(self, leaving: int, others: Iterable[int], done: Sequence[int] = ()) -> None:
        for other in others:
            if other not in done:
                self.add("exclusion", -leaving, -other)
