"""The choice between the algorithms, and the check of whatever they answer."""

from collections.abc import Generator
from contextlib import closing

import attrs

from swapreach.certificates import Refutation, Target, Witness, verify
from swapreach.certificates.values import Argument, Barrier, Closure, Solved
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
from swapreach.solvers import exhaustive
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget
from swapreach.solvers.goals import stages
from swapreach.solvers.goals.hunt import Finding, Hunt, about_pair
from swapreach.solvers.polynomial import MISFITS, fitting, polynomial

ALGORITHMS = ("auto", "exhaustive", "short-lists", "path-blocks", "path", "cycle", "star", "sat")


@attrs.frozen
class Decision:
    """A checked certificate, and the algorithm that decided. `limit` cut short the search for fewer swaps."""

    algorithm: str
    certificate: Solved
    limit: str | None = None

    @property
    def stage(self) -> str | None:
        """The stage at which `sat` decided a single pair."""
        match self.algorithm, self.certificate:
            case "sat", Witness():
                return "search"
            case "sat", Refutation(argument=Barrier()):
                return "barrier"
            case "sat", Refutation(argument=Closure(together=together)):
                return "pairs" if together else "closure"
            case "sat", Refutation():
                return "proof"
        return None


def _run(name: str, market: Market, question: Question, budget: Budget) -> SwapSequence | Argument:
    if name == "sat":
        return stages.solve(market, question, budget)
    if name in MISFITS:
        if (reason := MISFITS[name](market, question)) is not None:
            raise UnsuitableAlgorithm(f"{name} does not fit: {reason}")
        return polynomial(name, market, question, budget)
    # Imported here, since `auto` never needs it.
    from swapreach.solvers import path_blocks

    swaps = (exhaustive.solve if name == "exhaustive" else path_blocks.solve)(market, question, budget)
    if swaps is not None:
        return swaps
    # These two have no refutations of their own.
    other = decide(market, question, "auto", budget)
    if not isinstance(other.certificate, Refutation):
        raise InternalError(f"{name} says no, but {other.algorithm} says yes")
    return other.certificate.argument


def _findings(hunt: Hunt, name: str, budget: Budget) -> Generator[tuple[str, Finding], None, None]:
    market, question = hunt.market, hunt.question
    if question is not None and name != "auto":
        yield name, about_pair(market, question, _run(name, market, question, budget))
    elif question is not None and (fits := fitting(market, question)):
        yield fits, about_pair(market, question, polynomial(fits, market, question, budget))
    else:
        yield from stages.findings(hunt, budget)


def decide(
    market: Market,
    question: Question | Target,
    algorithm: str = "auto",
    budget: Budget = DEFAULT_BUDGET,
    fewest: bool = False,
) -> Decision:
    """`algorithm` is for a Question, and `fewest` for a Target.

    Raises LimitReached only if it has no checked answer. With `fewest` one may lack its last word.
    """
    hunt, checked = Hunt(market, question, fewest), None
    name = look_up(algorithm, dict(zip(ALGORITHMS, ALGORITHMS, strict=True)), "algorithm")
    try:
        with closing(_findings(hunt, name, budget)) as findings:
            for name, found in findings:
                if (certificate := hunt.take(found)) is not None:
                    verify(market, certificate, budget.ticks("checking the certificate"))
                    checked = Decision(name, certificate)
                    if hunt.is_over:
                        return checked
    except CertificateError as error:
        raise InternalError(f"the certificate from {name} does not check: {error}") from error
    except (LimitReached, MemoryError) as error:
        limit = str(error) if isinstance(error, LimitReached) else "the machine ran out of memory"
        if checked is None:
            raise LimitReached(limit) from None
        return attrs.evolve(checked, limit=limit)
    raise InternalError("the search ended without an answer")


# `decide` as it was released for targets.
TargetDecision = Decision


def decide_target(
    market: Market, target: Target, fewest: bool = False, budget: Budget = DEFAULT_BUDGET
) -> Decision:
    return decide(market, target, "auto", budget, fewest)
