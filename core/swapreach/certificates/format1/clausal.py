"""Checking a `clausal` argument: a DRUP refutation of a formula that the format fixes."""

from swapreach.certificates import closure
from swapreach.certificates.format1 import formula, rup
from swapreach.certificates.ticks import Tick
from swapreach.certificates.values import Clausal
from swapreach.model import CertificateError, Market, Question

# A swap makes about eight clauses. Within its default memory, release 0.1.0 took on fewer swaps than these.
_MOST_SWAPS, _MORE_FOR_A_LINE = 1_500_000, 10_000


def check_clausal(market: Market, question: Question, argument: Clausal, tick: Tick) -> None:
    if market.beyond_the_paper is not None:
        raise CertificateError(f"clausal: it is for the paper's model, and {market.beyond_the_paper}")
    most = _MOST_SWAPS + _MORE_FOR_A_LINE * len(argument.proof)
    space = closure.read(market, question, argument.closure, tick, most=most)
    cnf = formula.build(market, space, [(question.agent, question.object)], tick)
    cycles = [cnf.forbid(market, cycle) for cycle in argument.cycles]
    rup.check(cnf.variables, [*cnf.clauses, *cycles], [*argument.proof, "0"], tick)
