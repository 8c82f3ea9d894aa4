"""The choice between the algorithms, and the check of whatever they answer."""

from collections.abc import Callable

import attrs

from swapreach.certificates import Certificate, Refutation, Witness, verify
from swapreach.certificates.closure import Space
from swapreach.certificates.narrowing import narrowed
from swapreach.certificates.values import Argument, Barrier, Cases, Centre, Crossings, Narrowed
from swapreach.model import (
    CertificateError,
    InternalError,
    LimitReached,
    Market,
    Question,
    SwapSequence,
    UnsuitableAlgorithm,
)
from swapreach.model.names import look_up
from swapreach.solvers import exhaustive, line, short_lists, star
from swapreach.solvers.barrier import find_barrier
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget
from swapreach.solvers.closure.forward import first_swap_cases, gained
from swapreach.solvers.sat import stages as sat

ALGORITHMS = ("auto", "exhaustive", "short-lists", "path-blocks", "path", "cycle", "star", "sat")

# In the order in which `auto` prefers them.
_POLYNOMIAL: dict[str, Callable[[Market, Question], str | None]] = {
    "path": line.path_misfit,
    "cycle": line.cycle_misfit,
    "star": star.misfit,
    "short-lists": short_lists.misfit,
}


@attrs.frozen
class Decision:
    """A checked certificate, and the algorithm that decided."""

    algorithm: str
    certificate: Certificate

    @property
    def stage(self) -> str | None:
        return sat.stage_of(self.certificate) if self.algorithm == "sat" else None


def fitting(market: Market, question: Question) -> str | None:
    return next((name for name, misfit in _POLYNOMIAL.items() if misfit(market, question) is None), None)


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


def _auto(market: Market, question: Question, budget: Budget) -> tuple[str, SwapSequence | Argument]:
    if (name := fitting(market, question)) is not None:
        return name, polynomial(name, market, question, budget)
    space = sat.explore(market, question, budget)
    if not isinstance(space, Space):
        return "sat", space
    smaller = narrowed(market, space, question, budget.tick)
    if (name := fitting(smaller, question)) is None:
        return "sat", sat.conclude(market, question, space, budget)
    found = polynomial(name, smaller, question, budget)
    return name, found if isinstance(found, SwapSequence) else Narrowed(gained(market, space), found)


def _run(
    name: str, market: Market, question: Question, budget: Budget
) -> tuple[str, SwapSequence | Argument]:
    if name == "auto":
        return _auto(market, question, budget)
    if name == "sat":
        return name, sat.solve(market, question, budget)
    if name in _POLYNOMIAL:
        if (reason := _POLYNOMIAL[name](market, question)) is not None:
            raise UnsuitableAlgorithm(f"{name} does not fit: {reason}")
        return name, polynomial(name, market, question, budget)
    # Imported here, since `auto` never needs it.
    from swapreach.solvers import path_blocks

    swaps = (exhaustive.solve if name == "exhaustive" else path_blocks.solve)(market, question, budget)
    if swaps is not None:
        return name, swaps
    # These two have no refutations of their own.
    other, argument = _auto(market, question, budget)
    if isinstance(argument, SwapSequence):
        raise InternalError(f"{name} says no, but {other} says yes")
    return name, argument


def decide(
    market: Market, question: Question, algorithm: str = "auto", budget: Budget = DEFAULT_BUDGET
) -> Decision:
    market.check_question(question)
    name = look_up(algorithm, dict(zip(ALGORITHMS, ALGORITHMS, strict=True)), "algorithm")
    certificate: Certificate
    try:
        name, found = _run(name, market, question, budget)
        if isinstance(found, SwapSequence):
            certificate = Witness.of(market, question, found)
        else:
            certificate = Refutation(market.agents[question.agent], market.objects[question.object], found)
        verify(market, certificate, budget.ticks("checking the certificate"))
    except CertificateError as error:
        raise InternalError(f"the certificate from {name} does not check: {error}") from error
    except MemoryError:
        raise LimitReached("the machine ran out of memory") from None
    return Decision(name, certificate)
