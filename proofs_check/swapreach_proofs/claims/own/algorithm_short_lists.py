"""`short-lists` as `solve` runs it: Theorem 1, and a refutation for every no."""

from swapreach.model import Market
from swapreach.solvers.budget import Budget
from swapreach_proofs.claims.agreement import LONG_YES, NO, YES, agrees
from swapreach_proofs.claims.claim import Claim, Verdict
from swapreach_proofs.claims.sequences import NO_QUERY, long_list
from swapreach_proofs.strategies import markets, traded_markets


def _check(market: Market, budget: Budget) -> Verdict:
    if market.query is None:
        return NO_QUERY
    return long_list(market) or agrees("short-lists", market, market.query, budget)


CLAIMS = (
    Claim(
        "algorithm-short-lists",
        "swapreach",
        "With lists of at most three objects, `short-lists` answers as exhaustive search does, and its"
        " certificate is accepted.",
        ("swapreach.solvers.short_lists.solve", "swapreach.solvers.closure.forward.first_swap_cases"),
        _check,
        traded_markets(4, 8, max_length=3, max_changes=4) | markets(4, 6, "complete", max_length=3),
        floor=1.0,
        cases=(YES, LONG_YES, NO),
        examples=1000,
    ),
)
