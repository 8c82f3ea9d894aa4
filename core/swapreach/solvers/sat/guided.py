"""Looking for a solution among the cheapest swaps only. This can find a yes, and never concludes a no."""

from collections.abc import Sequence

from swapreach.certificates.closure import Space, Trade
from swapreach.model import Holding, Market, SwapSequence
from swapreach.solvers.budget import Budget
from swapreach.solvers.sat.search import Outcome, Search


def part_of(holdings: Sequence[Holding], trades: Sequence[Trade]) -> Space:
    """The space of only these swaps."""
    used = list(dict.fromkeys(k for trade in trades for k in trade))
    place = {k: new for new, k in enumerate(used)}
    return Space(
        [holdings[k] for k in used], [(place[p], place[q], place[u], place[v]) for p, q, u, v in trades]
    )


def among(
    market: Market,
    holdings: Sequence[Holding],
    trades: Sequence[Trade],
    goal: Holding,
    conflicts: int,
    budget: Budget,
) -> SwapSequence | Outcome:
    """The answer if only these swaps were allowed."""
    with Search(market, part_of(holdings, trades), [goal], budget, with_proof=False) as search:
        return search.reach(goal, conflicts)
