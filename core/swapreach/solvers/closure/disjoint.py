"""Solutions that need no search: two sequences that share no agent can run one after the other."""

import math
from collections.abc import Container, Iterable, Iterator
from random import Random

import attrs

from swapreach.certificates.closure import Space, Trade
from swapreach.model import Holding, SwapSequence
from swapreach.solvers.budget import Budget
from swapreach.solvers.closure.forward import are_initial

# Sets of agents are bit masks. Beyond this many, agents share a bit, which only loses some solutions.
_BITS = 4096


@attrs.frozen(eq=False)
class Way:
    """A swap, the ways to those of its two holdings that are not initial, and all agents involved."""

    trade: Trade
    before: tuple["Way", ...]
    agents: int

    def trades(self) -> list[Trade]:
        """All of its swaps, in an order in which they can run."""
        done: dict[Way, None] = {}
        path = [self]
        while path:
            if waiting := [way for way in path[-1].before if way not in done]:
                path += waiting
            else:
                done[path.pop()] = None
        return [way.trade for way in done]


def sequence_of(space: Space, trades: Iterable[Trade]) -> SwapSequence:
    return SwapSequence(space.holdings[p] + space.holdings[q] for p, q, _, _ in trades)


def ways_along(space: Space, trades: Iterable[Trade]) -> Iterator[Way]:
    """For each swap of a sequence, the part of the sequence that it depends on."""
    way_to: dict[int, Way] = {}
    for trade in trades:
        p, q, u, v = trade
        before = tuple(way_to[k] for k in (p, q) if k in way_to)
        agents = 1 << space.holdings[p][0] % _BITS | 1 << space.holdings[q][0] % _BITS
        for way in before:
            agents |= way.agents
        way_to[u] = way_to[v] = Way(trade, before, agents)
        yield way_to[u]


def disjoint_ways(space: Space, seed: int, budget: Budget) -> dict[int, Way]:
    """Ways to many holdings. Each seed gives the agents other weights, and so finds other ways."""
    rng = Random(seed)
    initial = are_initial(space)
    weight = [0.2 + rng.random() ** 2 if is_own else math.inf for is_own in initial]
    agents = [1 << i % _BITS if is_own else 0 for (i, _), is_own in zip(space.holdings, initial, strict=True)]
    found: dict[int, Way] = {}
    for number, trade in enumerate(space.trades):
        if number % 4096 == 0:
            budget.tick()
        p, q, u, v = trade
        total = weight[p] + weight[q]
        if (total < weight[u] or total < weight[v]) and not agents[p] & agents[q]:
            way = Way(trade, tuple(found[k] for k in (p, q) if k in found), agents[p] | agents[q])
            for k in u, v:
                if total < weight[k]:
                    found[k], weight[k], agents[k] = way, total, way.agents
    return found


def disjoint_solutions(
    space: Space, wanted: Container[Holding], budget: Budget, seed: int = 0
) -> Iterator[SwapSequence]:
    """Swaps for many of the wanted holdings. The caller may shrink `wanted` as they arrive."""
    for k, way in reversed(disjoint_ways(space, seed, budget).items()):
        if space.holdings[k] in wanted:
            yield sequence_of(space, way.trades())
