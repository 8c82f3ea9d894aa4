"""The algorithm `sat` is right."""

from swapreach_proofs.claims.agreement import LONG_YES, NEAR_MISS, NO, YES, algorithm_claim, any_markets

CLAIMS = (
    algorithm_claim(
        "sat", None, "swapreach.solvers.goals.stages.solve", any_markets(), (YES, LONG_YES, NO, NEAR_MISS)
    ),
)
