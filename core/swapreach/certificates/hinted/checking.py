"""Checking a proof with hints, and reading off what it proves."""

from swapreach.certificates.closure import Space
from swapreach.certificates.hinted.bounds import lower_bound
from swapreach.certificates.hinted.facts import Facts
from swapreach.certificates.hinted.hints import Clause, derive
from swapreach.certificates.hinted.premises import Origins, Rules
from swapreach.certificates.ticks import Tick
from swapreach.certificates.values import Held, Proof
from swapreach.model import CertificateError, Goal, Market


def true_clauses(
    market: Market, space: Space | Origins, goal: Goal, proof: Proof, tick: Tick
) -> list[Clause]:
    """The clauses of the proof, checked to be true of every sequence of swaps that meets the goal."""
    rules = Rules(market, space, goal, Facts(proof.facts, space.holdings), tick)
    for number, (rule, premise) in enumerate(zip(proof.rules, proof.premises, strict=True)):
        tick()
        if 0 in premise or not rules.accept(rule, premise):
            raise CertificateError(f"proof: clause {number} is not a premise by its rule")
    return derive(proof.premises, proof.lemmas, proof.hints, tick)


def _units(clauses: list[Clause]) -> set[int]:
    return {literal for clause in clauses if len(clause) == 1 for literal in clause}


def check_refutes(market: Market, space: Space, goal: Goal, proof: Proof, tick: Tick) -> None:
    """The proof derives a contradiction, or a cost beyond what the goal allows."""
    clauses = true_clauses(market, space, goal, proof, tick)
    if frozenset() in clauses:
        return
    if goal.measure not in ("improved", "utilitarian", "swaps"):
        raise CertificateError("proof: it does not derive the empty clause")
    bound = lower_bound(market, goal, space.holdings, proof, _units(clauses), tick)
    if bound <= goal.most:
        raise CertificateError(
            f"proof: it shows a cost of at least {bound}, which does not exclude {goal.most}"
        )


def never_held(market: Market, space: Space | Origins, proof: Proof, tick: Tick) -> set[int]:
    """The places of the holdings that the proof rules out for every sequence of swaps."""
    true = _units(true_clauses(market, space, Goal(), proof, tick))
    return {fact.holding for k, fact in enumerate(proof.facts, 1) if isinstance(fact, Held) and -k in true}
