"""That a closure is closed. Then, by induction, it has every holding and every swap that can occur."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from swapreach.certificates.closure.swaps import possible_swaps
from swapreach.certificates.closure.together import Together, shared_objects
from swapreach.certificates.ticks import Tick
from swapreach.certificates.values import Closure
from swapreach.model import Agent, CertificateError, Holding, LimitReached, Market, Move
from swapreach.model.names import look_up, quoted

MAX_SWAPS = 5_000_000

Trade = tuple[int, int, int, int]
"""A swap as places in a list of holdings: the two old ones, the lower first, and those agents' new ones."""

Excluded = Callable[[Move], bool]
"""Tells the swaps that cannot occur in the sequences which an argument is about."""


class Space(NamedTuple):
    """Holdings, and every swap that can occur among them."""

    holdings: Sequence[Holding]
    trades: Sequence[Trade]


def listed_holdings(market: Market, closure: Closure) -> list[Holding]:
    if any(len(pair) != 2 for pair in closure.holdings):
        raise CertificateError("closure: a holding is an agent and an object")
    agents, objects = market.agent_ids, market.object_ids
    return [(look_up(i, agents, "agent"), look_up(a, objects, "object")) for i, a in closure.holdings]


def initial_holdings(market: Market, agents: Iterable[Agent]) -> list[Holding]:
    """What is held at the start in the components of these agents, in the order of the agents' names."""
    connected: set[Agent] = set()
    for agent in agents:
        if agent not in connected:
            connected.update(market.network.component(agent))
    return [(i, market.own[i]) for i in sorted(connected, key=market.agents.__getitem__)]


class Places:
    """The holdings of a closure, numbered: first those that it lists, then the other initial ones."""

    def __init__(
        self, listed: Sequence[Holding], initial: Sequence[Holding], together: Sequence[int]
    ) -> None:
        self.holdings = list(dict.fromkeys([*listed, *initial]))
        self.of = {holding: k for k, holding in enumerate(self.holdings)}
        self._initial, self._together = initial, together

    def closed_trades(
        self, market: Market, tick: Tick, excluded: Excluded | None = None, excused: Excluded | None = None
    ) -> Iterator[Trade]:
        """Each swap that might occur among the holdings. Raises if one leads out that is not excused."""
        place, together = self.of, None
        if self._together:
            initial = [place[holding] for holding in self._initial]
            together = Together(self._together, self.holdings, initial, shared_objects(market))
        for move in possible_swaps(market, self.holdings, tick):
            i, a, j, b = move
            old_i, old_j = place[i, a], place[j, b]
            if together is not None and not together.allows(old_i, old_j):
                continue
            if excluded is not None and excluded(move):
                continue
            new_i, new_j = place.get((i, b)), place.get((j, a))
            if (
                new_i is None
                or new_j is None
                or (together and not together.survives(old_i, old_j, new_i, new_j))
            ):
                if excused is not None and excused(move):
                    continue
                raise _leads_out(market, move)
            yield (old_i, old_j, new_i, new_j) if old_i < old_j else (old_j, old_i, new_j, new_i)

    def check_closed(self, market: Market, tick: Tick, excluded: Excluded | None = None) -> None:
        """`excluded` is asked only about the swaps that lead out."""
        for _ in self.closed_trades(market, tick, excused=excluded):
            pass

    def space(
        self, market: Market, tick: Tick, excluded: Excluded | None = None, most: int = MAX_SWAPS
    ) -> Space:
        """Check that the closure is closed, and keep its swaps."""
        most = min(most, MAX_SWAPS)
        trades = list(islice(self.closed_trades(market, tick, excluded), most + 1))
        if len(trades) > most:
            raise LimitReached(f"the closure allows more than {most:,} swaps, too many to check")
        return Space(self.holdings, trades)


def _leads_out(market: Market, move: Move) -> CertificateError:
    (i, a), (j, b) = sorted([move[:2], move[2:]])
    names = map(quoted, (market.agents[i], market.objects[a], market.agents[j], market.objects[b]))
    return CertificateError("closure: {} could give {} to {} for {}, which leads out".format(*names))


def places_of(market: Market, agents: Iterable[Agent], closure: Closure) -> Places:
    """The closure for the components of these agents, and of every agent whom it lists."""
    listed = listed_holdings(market, closure)
    return Places(listed, initial_holdings(market, [*agents, *(i for i, _ in listed)]), closure.together)


def space_of(
    market: Market, agents: Iterable[Agent], closure: Closure, tick: Tick, excluded: Excluded | None = None
) -> Space:
    """All that can be held and swapped in those components, once the closure is checked."""
    return places_of(market, agents, closure).space(market, tick, excluded)
