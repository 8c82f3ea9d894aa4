"""The stages of `sat`, cheapest first. `auto` steps in between the two halves."""

from swapreach.certificates.closure import Space
from swapreach.certificates.values import Argument, Barrier, Certificate, Closure, Hinted, Witness
from swapreach.model import Market, Question, SwapSequence
from swapreach.solvers.barrier import find_barrier
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget
from swapreach.solvers.closure.forward import Forward, closure_of, gained
from swapreach.solvers.closure.pairs import prune
from swapreach.solvers.sat.guided import guided
from swapreach.solvers.sat.search import Search

_FIRST_LOOK = 4000


def explore(market: Market, question: Question, budget: Budget) -> SwapSequence | Argument | Space:
    """An answer if one turns up on the way; otherwise the whole forward closure, which has the goal."""
    if question.agent == question.owner:
        return SwapSequence()
    if (barrier := find_barrier(market, question, budget)) is not None:
        return barrier
    goal = question.agent, question.object
    forward = Forward(market, market.network.component(question.agent), budget, focus=question)
    most, complete = _FIRST_LOOK, False
    while not complete:
        complete = forward.grow(most)
        if goal in forward and (swaps := guided(market, forward.space, goal, budget)) is not None:
            return swaps
        most *= 4
    return forward.space if goal in forward else gained(market, forward.space)


def conclude(market: Market, question: Question, space: Space, budget: Budget) -> SwapSequence | Argument:
    goal = question.agent, question.object
    space, together = prune(space, budget)
    if goal not in space.holdings:
        return closure_of(market, space.holdings, together)
    with Search(market, space, [goal], budget) as search:
        search.encoding.add("goal", search.encoding.held(goal))
        found = search.solve([], goals=[goal])
        if isinstance(found, SwapSequence):
            return found
        return Hinted(closure_of(market, space.holdings, together), search.proof(refutes=True))


def solve(market: Market, question: Question, budget: Budget = DEFAULT_BUDGET) -> SwapSequence | Argument:
    found = explore(market, question, budget)
    return conclude(market, question, found, budget) if isinstance(found, Space) else found


def stage_of(certificate: Certificate) -> str:
    """The stage of `sat` that such a certificate comes from."""
    if isinstance(certificate, Witness):
        return "search"
    match certificate.argument:
        case Barrier():
            return "barrier"
        case Closure(together=together):
            return "pairs" if together else "closure"
    return "proof"
