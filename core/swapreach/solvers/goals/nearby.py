"""Swaps for a target from among the cheapest ones only. This finds a yes, and never concludes a no."""

from collections.abc import Iterator
from itertools import islice

from swapreach.certificates.closure import Space
from swapreach.model import Goal, Market, Object, SwapSequence
from swapreach.solvers.budget import Budget
from swapreach.solvers.closure.nearness import Nearness
from swapreach.solvers.goals.cores import Cores
from swapreach.solvers.sat.guided import part_of
from swapreach.solvers.sat.search import Outcome, Search

_FIRST_SIZE, _CONFLICTS, _WORK_TO_SHORTEN = 128, 2000, 3_000_000


def nearby_solutions(market: Market, space: Space, goal: Goal, budget: Budget) -> Iterator[SwapSequence]:
    """Solutions from ever more swaps; for each number of them, the first one found and then shorter ones."""
    wanted = [(i, a) for i, a in goal.gets if a != Object(i)]
    nearness, place = Nearness(space, budget), {holding: k for k, holding in enumerate(space.holdings)}
    size = _FIRST_SIZE
    while 4 * size * len(wanted) <= len(space.trades):
        trades = {
            trade: None for holding in wanted for trade in islice(nearness.around(place[holding]), size)
        }
        with Search(
            market, part_of(space.holdings, list(trades)), wanted, budget, with_proof=False
        ) as search:
            for holding in wanted:
                search.encoding.add("goal", search.encoding.held(holding))
            found = search.solve([], _CONFLICTS)
            if found is Outcome.OPEN:
                return
            if isinstance(found, SwapSequence):
                yield found
                cores = Cores(search, 0, dict.fromkeys(search.encoding.swap_variables, 1))
                while not cores.is_tight:
                    if search.work > _WORK_TO_SHORTEN:
                        return
                    if (shorter := cores.step(_CONFLICTS)) is not None:
                        yield shorter
        size *= 2
