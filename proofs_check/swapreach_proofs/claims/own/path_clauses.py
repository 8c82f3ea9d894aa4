"""The theorem behind `path` and the certificate `crossings`."""

from swapreach.certificates.crossings import Directions, rows
from swapreach.generators.planted import planted_path
from swapreach.model import Agent, Market, Object, Question
from swapreach.model.lines import line_through
from swapreach.solvers.budget import Budget
from swapreach.solvers.exhaustive import explore
from swapreach.solvers.line.implications import satisfying
from swapreach_proofs.claims.agreement import planted, shaped_markets
from swapreach_proofs.claims.claim import Claim, Counterexample, Holds, PremiseNotMet, Verdict
from swapreach_proofs.claims.sequences import NO_QUERY

_YES, _NO = "some z", "no z"


def _given_for_x(market: Market, question: Question, budget: Budget) -> set[Object]:
    """The objects that I gives away in the last swap of some solution."""
    asker, x = question.agent, question.object
    return {
        sigma[asker]
        for sigma, _ in explore(market, budget)
        for j in market.network.neighbours(asker)
        if sigma[j] == x and market.prefers(asker, x, sigma[asker]) and market.prefers(j, sigma[asker], x)
    }


def _satisfiable(market: Market, row: tuple[Agent, ...], at: int, z: int, budget: Budget) -> bool:
    conflict = Directions(market, row, at, z).conflict
    literals = [sign * k for k in range(1, len(row) - z + 1) for sign in (1, -1)]
    budget.tick()
    return satisfying({u: [-v for v in literals if conflict(u, v)] for u in literals}) is not None


def _check(market: Market, budget: Budget) -> Verdict:
    if (question := market.query) is None:
        return NO_QUERY
    line = line_through(market.network, question.agent)
    if line is None or line.closed:
        return PremiseNotMet("the agent's component is not a path")
    if question.owner == question.agent or question.owner not in line.agents:
        return PremiseNotMet("x does not start with another agent of the path")
    [(row, at)], given = rows(line, question), _given_for_x(market, question, budget)
    for z, owner in enumerate(row[: at + 1]):
        solved = Object(owner) in given
        if solved != _satisfiable(market, row, at, z, budget):
            fault = "a solution, but every choice conflicts" if solved else "no solution, but no conflict"
            return Counterexample(market, f"for z = {market.objects[owner]} there is {fault}")
    return Holds(_YES if given else _NO)


CLAIMS = (
    Claim(
        "path-clauses",
        "swapreach",
        "If the agent's component is a path, a solution ends with her giving z for x exactly if the objects"
        " from z to x can take directions of which no two conflict.",
        ("swapreach.certificates.crossings.Directions",),
        _check,
        shaped_markets("path", 9) | planted(planted_path, 10),
        0.8,
        cases=(_YES, _NO),
        proof="algorithms.md",
        coq=("path_last_swap",),
    ),
)
