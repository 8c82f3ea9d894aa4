"""A few agents whose lists block the goal, whatever the lists of all the others are.

The others are taken at their most helpful. Each connected group of them is a pool, which accepts any swap
and keeps a copy of all that it has held. If even then every way makes one of the few give something away
twice, no lists of the others can help.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from swapreach.certificates.closure import Trade
from swapreach.model import Agent, Complete, Holding, LimitReached, Market, Object
from swapreach.solvers.reasons.ways import Way, Ways
from swapreach.solvers.reasons.work import Work

MOST_AGENTS = 8
_MOST_TRIED = 16
_STEPS_A_SWAP = 8


class _Pooled:
    """The market in which only the lists of `few` count. A pool goes by the name of one of its agents."""

    def __init__(self, market: Market, few: Sequence[Agent], work: Work) -> None:
        self._market, self._few, self._work = market, few, work
        self._pools: dict[Agent, Agent] = {}
        self._rest = next((Agent(k) for k in range(market.size) if k not in few), None)
        self._beside: dict[Agent, list[Agent]] = {}
        for i in few:
            work.spend(market.network.degree(i))
            self._beside[i] = sorted(set(map(self._place, market.network.neighbours(i))))
        self._holdings: list[Holding] = []
        self._numbers: dict[Holding, int] = {}

    def _place(self, i: Agent) -> Agent:
        """The agent herself, or her pool."""
        network = self._market.network
        if i in self._few or self._rest is None:
            return i
        if isinstance(network, Complete):
            return self._rest
        if i not in self._pools:
            self._pools[i], members = i, [i]
            for member in members:
                fresh = [j for j in network.neighbours(member) if j not in self._pools and j not in self._few]
                self._pools.update(dict.fromkeys(fresh, i))
                members += fresh
                self._work.spend(6 + network.degree(member))
        return self._pools[i]

    def _number(self, holding: Holding) -> int:
        if holding not in self._numbers:
            self._numbers[holding] = len(self._holdings)
            self._holdings.append(holding)
        return self._numbers[holding]

    def _sources(self, i: Agent, b: Object) -> Iterator[tuple[Agent, Object]]:
        """From whom the agent or pool i could get b, and for what."""
        market = self._market
        is_pool = i not in self._few
        for j in (j for j in self._few if i in self._beside[j]) if is_pool else self._beside[i]:
            prices = market.above(j, b) if is_pool else market.below(i, b)
            self._work.spend(4 + len(prices))
            if is_pool or j not in self._few:
                yield from ((j, a) for a in prices)
            elif market.accepts(j, b):
                yield from ((j, a) for a in prices if market.prefers(j, a, b))

    def way(self, gets: Sequence[Holding]) -> Way | None:
        """A way in which none of the few gives anything away twice."""
        goal = [self._number((self._place(i), a)) for i, a in gets]
        initial, trades = [], dict[Trade, None]()
        queue, seen = list(goal), set(goal)
        for k in queue:
            i, b = self._holdings[k]
            if any(self._place(owner) == i for owner in self._market.owners[b]):
                initial.append(k)
                continue
            for j, a in self._sources(i, b):
                p, q, v = self._number((i, a)), self._number((j, b)), self._number((j, a))
                trades[(p, q, k, v) if p < q else (q, p, v, k)] = None
                queue += [old for old in (p, q) if old not in seen]
                seen.update((p, q))
                self._work.spend(_STEPS_A_SWAP)
        once = {k for k, (i, _) in enumerate(self._holdings) if i in self._few}
        return Ways(initial, list(trades), goal, self._work).giving_once(once)

    def helpers(self, way: Way) -> list[Agent]:
        """Agents of a pool on whom the way counts, and whose real lists might spoil it."""
        network = self._market.network
        for trade in reversed(way):
            (i, _), (pool, b) = sorted(
                (self._holdings[k] for k in trade[:2]), key=lambda h: h[0] not in self._few
            )
            if pool in self._few:
                continue
            if near := [j for j in self._market.owners[b] if j not in self._few and network.adjacent(i, j)]:
                return near
            if not isinstance(network, Complete):
                return [j for j in network.neighbours(i) if self._place(j) == pool]
        return []


def blocking_lists(
    market: Market, gets: Sequence[Holding], suspects: Sequence[Agent], work: Work
) -> tuple[Agent, ...] | None:
    """Add agents to the suspects until their lists block the goal, then drop those who are not needed."""
    few, found = list(dict.fromkeys(suspects)), None
    with suppress(LimitReached):
        while len(few) <= _MOST_TRIED and found is None:
            pooled = _Pooled(market, few, work)
            if (way := pooled.way(gets)) is None:
                found = few
            elif more := pooled.helpers(way) or [i for i, _ in gets if i not in few][:1]:
                few = few + more
            else:
                return None
        for i in reversed(found or ()):
            rest = [j for j in few if j != i]
            if _Pooled(market, rest, work).way(gets) is None:
                found = few = rest
    is_short = found is not None and len(found) <= min(MOST_AGENTS, market.size - 1)
    return tuple(sorted(few)) if is_short else None
