"""The algorithms that decide a single pair in polynomial time, where they fit."""

from collections.abc import Callable

from swapreach.certificates.values import Barrier, Cases, Centre, Crossings
from swapreach.model import InternalError, Market, Question, SwapSequence
from swapreach.solvers import line, short_lists, star
from swapreach.solvers.barrier import find_barrier
from swapreach.solvers.budget import Budget
from swapreach.solvers.closure.forward import first_swap_cases

# In the order in which `auto` prefers them.
MISFITS: dict[str, Callable[[Market, Question], str | None]] = {
    "path": line.path_misfit,
    "cycle": line.cycle_misfit,
    "star": star.misfit,
    "short-lists": short_lists.misfit,
}


def fitting(market: Market, question: Question) -> str | None:
    return next((name for name, misfit in MISFITS.items() if misfit(market, question) is None), None)


def polynomial(
    name: str, market: Market, question: Question, budget: Budget
) -> SwapSequence | Barrier | Centre | Crossings | Cases:
    found: SwapSequence | Barrier | Centre | Crossings | Cases | None
    if name == "short-lists":
        found = short_lists.solve(market, question, budget)
    else:
        found = (star.solve if name == "star" else line.solve)(market, question, budget)
    if not isinstance(found, SwapSequence):
        # A barrier, where there is one, is the reason that people can follow.
        found = find_barrier(market, question, budget) or found or first_swap_cases(market, question, budget)
    if found is None:
        raise InternalError("short-lists says no, but no refutation was found")
    return found
