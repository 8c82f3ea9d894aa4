"""Exhaustive search, which the other claims trust, against a second reading of the definitions."""

from math import inf

from swapreach.model import Market
from swapreach.solvers import exhaustive
from swapreach.solvers.budget import Budget
from swapreach_proofs.claims.agreement import NO, YES, any_markets, swaps_fault
from swapreach_proofs.claims.claim import Claim, Counterexample, Holds, Verdict, in_general
from swapreach_proofs.claims.sequences import NO_QUERY, bare_places


def _distance(market: Market, agent: int, obj: int, budget: Budget) -> int | None:
    """The least number of swaps. It reads the bare lists, and none of the market's own rules."""
    places = bare_places(market)
    level, steps = {market.own}, 0
    while level and all(sigma[agent] != obj for sigma in level):
        before, level, steps = level, set(), steps + 1
        for sigma in before:
            for i, j in market.network.pairs():
                budget.tick()
                a, b = sigma[i], sigma[j]
                if places[i].get(b, inf) < places[i][a] and places[j].get(a, inf) < places[j][b]:
                    level.add(tuple(b if k == i else a if k == j else held for k, held in enumerate(sigma)))
                    budget.hold(len(level) * (8 * market.size + 100))
    return steps if level else None


def _check(market: Market, budget: Budget) -> Verdict:
    if (question := market.query) is None:
        return NO_QUERY
    swaps = exhaustive.solve(market, question, budget)
    found = None if swaps is None else len(swaps)
    if found != (least := _distance(market, question.agent, question.object, budget)):
        return Counterexample(
            market, f"search takes {found or 'no'} swaps, and the definitions {least or 'no'}"
        )
    if swaps is not None and (fault := swaps_fault(market, question, swaps)) is not None:
        return Counterexample(market, fault)
    return Holds(NO if swaps is None else YES)


CLAIMS = (
    in_general(
        Claim(
            "algorithm-exhaustive",
            "swapreach",
            "`exhaustive` finds a shortest valid swap sequence whenever there is one.",
            ("swapreach.solvers.exhaustive.solve",),
            _check,
            any_markets(),
            floor=1.0,
            cases=(YES, NO),
        )
    ),
)
