"""Algorithm 1, for lists of length at most three, in O(n + m).

The paper's agent 1 is `question.agent`, her wish x_n is `question.object`, and agent n is its owner.
An arc (i, j) says that i would pass the travelling object to j in return for j's initial object.
"""

from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise
from types import MappingProxyType

import attrs

from swapreach.model import Agent, Market, Move, Object, Question, SwapSequence, UnsuitableAlgorithm
from swapreach.model.names import quoted
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget

Arcs = Mapping[Agent, tuple[Agent, ...]]
Path = tuple[Agent, ...]


@attrs.frozen
class Search:
    """One digraph of Algorithm 1 (D, D1, D2 or D3), the object it moves, and the path taken in it."""

    name: str
    moves: Object
    arcs: Arcs = attrs.field(hash=False)
    path: Path | None


@attrs.frozen
class Trace:
    """The searches in the order they ran, and the swaps if the answer is yes."""

    searches: tuple[Search, ...]
    swaps: SwapSequence | None


def misfit(market: Market, question: Question) -> str | None:
    """Why the algorithm does not apply. Lists in other components than the agent's do not matter."""
    if market.beyond_the_paper is not None:
        return f"it is for the paper's model, but {market.beyond_the_paper}"
    long = {i for i in map(Agent, range(market.size)) if len(market.wishes(i)) > 2}
    for i in market.network.component(question.agent) if long else ():
        if i in long:
            return (
                f"it needs lists of at most three objects, but agent {quoted(market.agents[i])}"
                f" ranks {len(market.wishes(i)) + 1} at or above her own"
            )
    return None


def digraph(market: Market, obj: Object, budget: Budget = DEFAULT_BUDGET) -> Arcs:
    """D for x_n, and D1 for x_w: (i, j) is an arc if {i, j} ∈ E, x_j ≻ᵢ obj and obj ≻ⱼ x_j."""
    everyone = [Agent(k) for k in range(market.size)]
    keen = [obj in market.wishes(j) for j in everyone]
    arcs = {}
    for i in everyone:
        budget.tick()
        offers = map(Agent, market.above(i, obj))
        if heads := tuple(j for j in offers if keen[j] and market.network.adjacent(i, j)):
            arcs[i] = heads
    return MappingProxyType(arcs)


def paths(arcs: Arcs, source: Agent, target: Agent, firsts: Iterable[Agent]) -> Iterator[Path]:
    """For each of `firsts`, the path that starts with the arc (source, first), if it gets to the target.

    With short lists only the source can branch, apart from arcs straight into the target.
    """
    for first in firsts:
        path, current = [source, first], first
        # A walk with more steps than there are tails has entered a cycle.
        while current != target and current in arcs and len(path) <= len(arcs):
            current = target if target in arcs[current] else arcs[current][0]
            path.append(current)
        if current == target:
            yield tuple(path)


def _second_digraph(market: Market, question: Question, d: Arcs, p1: Path, edge_test: bool) -> Arcs:
    """D2 or D3: D without the agents whom x_w used up, and with arcs for handing x_n over against x_w."""
    one, n, w = question.agent, question.owner, p1[0]
    used = set(p1[2:-1] if p1[1] == n else p1[:-1])
    arcs = {}
    for j in map(Agent, range(market.size)):
        heads = tuple(k for k in d.get(j, ()) if k not in used)
        # The paper adds (j, 1) without asking whether the two are neighbours.
        if Object(w) in market.above(j, question.object) and (
            market.network.adjacent(j, one) or not edge_test
        ):
            heads = (*heads, one) if one not in heads else heads
        if heads and j not in used:
            arcs[j] = heads
    return MappingProxyType(arcs)


def _hand_along(path: Path, obj: Object, last_pays: Object) -> list[Move]:
    """Each agent on the path pays for `obj` with her initial object, and the last with `last_pays`."""
    return [(i, obj, j, last_pays if j == path[-1] else Object(j)) for i, j in pairwise(path)]


def trace(
    market: Market, question: Question, budget: Budget = DEFAULT_BUDGET, *, edge_test: bool = True
) -> Trace:
    """Run Algorithm 1. With `edge_test=False` it runs as printed, and can answer yes wrongly."""
    if (reason := misfit(market, question)) is not None:
        raise UnsuitableAlgorithm(f"short-lists does not fit: {reason}")
    one, n, x_n = question.agent, question.owner, question.object
    if one == n:
        return Trace((), SwapSequence())
    d = digraph(market, x_n, budget)
    direct = next(paths(d, n, one, d.get(n, ())), None)
    searches = [Search("D", x_n, d, direct)]
    if direct is not None:
        return Trace(tuple(searches), SwapSequence(_hand_along(direct, x_n, Object(one))))
    wishes = market.wishes(one)
    if len(wishes) < 2 or wishes[0] != x_n:
        return Trace(tuple(searches), None)
    x_w = wishes[1]
    w = Agent(x_w)
    d1 = digraph(market, x_w, budget)
    found = sorted(paths(d1, w, one, d1.get(w, ())), key=lambda p1: p1[1] != n)
    if not found:
        searches.append(Search("D1", x_w, d1, None))
    for p1 in found:
        budget.tick()
        shared = p1[1] == n
        arcs = _second_digraph(market, question, d, p1, edge_test)
        p2 = next(paths(arcs, n, one, [j for j in arcs.get(n, ()) if (j == w) == shared]), None)
        searches += [Search("D1", x_w, d1, p1), Search("D2" if shared else "D3", x_n, arcs, p2)]
        if p2 is not None:
            # In D2 the first arcs of both paths are one and the same swap.
            moves = _hand_along(p1, x_w, Object(one)) + _hand_along(p2[1:] if shared else p2, x_n, x_w)
            return Trace(tuple(searches), SwapSequence(moves))
    return Trace(tuple(searches), None)


def solve(market: Market, question: Question, budget: Budget = DEFAULT_BUDGET) -> SwapSequence | None:
    return trace(market, question, budget).swaps
