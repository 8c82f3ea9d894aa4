"""Making a counterexample smaller. Hypothesis shrinks the draws behind a market; this shrinks the market."""

from collections.abc import Callable, Iterator
from itertools import product

import attrs

from swapreach.generators.numbering import numbered
from swapreach.model import Graph, Market
from swapreach.solvers.budget import Budget
from swapreach_proofs.claims.claim import Counterexample, Verdict
from swapreach_proofs.claims.outcome import attempt

_MOST_AGENTS = 12


def _without(market: Market, gone: int, heir: int, substitute: int, query: tuple[int, int]) -> Market:
    """Agent `gone` leaves. `heir` gets her edges and `substitute` replaces her object, if they stay."""

    def renumbered(k: int) -> int:
        return k - (k > gone)

    lists = [
        [
            renumbered(a)
            for a in dict.fromkeys(substitute if a == gone else a for a in listed.order)
            if a != gone
        ]
        for i, listed in enumerate(market.preferences)
        if i != gone
    ]
    moved = ([heir if k == gone else k for k in edge] for edge in market.network.pairs())
    edges = [(renumbered(i), renumbered(j)) for i, j in moved if i != j and gone not in (i, j)]
    return numbered(lists, Graph(market.size - 1, edges), renumbered(query[0]), renumbered(query[1]))


def _smaller(market: Market) -> Iterator[Market]:
    """The markets with one agent, one entry or one edge less. Only the paper's kind loses agents."""
    if market.query is None or market.size > _MOST_AGENTS:
        return
    query = agent, obj = market.query.agent, market.query.object
    lists, edges = market.preferences, set(market.network.pairs())
    # A market with names of its own, such as one built from a formula, would lose its meaning.
    if market != numbered(lists, market.network, *query, market.own):
        return
    for gone, heir, substitute in product(() if market.beyond_the_paper else range(market.size), repeat=3):
        asked = heir if agent == gone else agent, substitute if obj == gone else obj
        if gone not in asked:
            yield _without(market, gone, heir, substitute, asked)
    for i, listed in enumerate(lists):
        for a in listed.order:
            if a != market.own[i]:
                yield attrs.evolve(market, preferences=[*lists[:i], listed.only(a.__ne__), *lists[i + 1 :]])
    for edge in sorted(edges):
        yield attrs.evolve(market, network=Graph(market.size, edges - {edge}))


def shrunk(
    found: Counterexample, check: Callable[[Market, Budget], Verdict], budget: Budget
) -> Counterexample:
    """A counterexample that no single step makes smaller, or the smallest found within the budget."""
    while True:
        for market in _smaller(found.market):
            result = attempt(check, market, budget)
            if isinstance(result, Counterexample) and result.market == market:
                found = result
                break
        else:
            return found
