"""The real swap sequences of a market, which checkers state their claims over."""

from collections.abc import Iterator

from swapreach.model import Agent, Market, Object, Swap
from swapreach.solvers.budget import Budget
from swapreach.solvers.exhaustive import admitted_swaps
from swapreach_proofs.claims.claim import PremiseNotMet
from swapreach_proofs.strategies.general import forward_closure as forward_closure

Run = tuple[Swap, ...]

RULE = "swapreach.solvers.exhaustive.admitted_swaps"
"""The code of a claim that is about real swap sequences only, and runs no algorithm."""

NO_QUERY = PremiseNotMet("the market has no query")
NO_SWAP = PremiseNotMet("the market admits no swap")


def valid_sequences(market: Market, budget: Budget) -> Iterator[Run]:
    """Every valid swap sequence for σ0 but the empty one, each after its prefixes."""
    stack = [(Run(), market.initial, admitted_swaps(market, market.initial, budget))]
    while stack:
        before, sigma, untried = stack[-1]
        if (swap := next(untried, None)) is None:
            stack.pop()
            continue
        run, after = (*before, swap), market.apply(sigma, swap)
        yield run
        budget.hold(len(run) * (4 * len(run) + 8 * market.size))
        stack.append((run, after, admitted_swaps(market, after, budget)))


def bare_places(market: Market) -> list[dict[Object, int]]:
    """For each agent the place of each object that she lists, found without the market's own rules."""
    return [
        {a: place for place, tier in enumerate(listed.tiers, 1) for a in tier}
        for listed in market.preferences
    ]


def spelled(market: Market, run: Run) -> str:
    """The swaps in the paper's short form, such as "4↔3, 3↔2"."""
    return ", ".join(f"{market.agents[swap.i]}↔{market.agents[swap.j]}" for swap in run)


def long_list(market: Market) -> PremiseNotMet | None:
    """Why the market is outside Section 2, if it is. Objects below an agent's own do not count."""
    if any(len(market.wishes(Agent(i))) > 2 for i in range(market.size)):
        return PremiseNotMet("a list has more than three objects", on_any_question=True)
    return None
