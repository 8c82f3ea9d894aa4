"""A checker written elsewhere agrees that the premises of our proofs contradict each other."""

import dratify
import pytest

import swapreach
from swapreach.certificates.values import Hinted
from swapreach.generators import generate
from swapreach.model import Question
from swapreach.solvers.closure import pairs
from tests.support import lively, solved


def lines(clauses):
    return [" ".join(map(str, [*clause, 0])) for clause in clauses]


def outside_checker_agrees(proof):
    dimacs = "\n".join([f"p cnf {len(proof.facts)} {len(proof.premises)}", *lines(proof.premises)])
    return dratify.check_proof(dratify.parse_dimacs(dimacs), "\n".join([*lines(proof.lemmas), ""])).ok


@pytest.mark.parametrize("with_pairs", [False, True])
@pytest.mark.slow
def test_an_outside_checker_confirms_the_proofs(monkeypatch, with_pairs):
    monkeypatch.setattr(pairs, "_FEWEST_SWAPS", 0 if with_pairs else 10**6)
    markets = [lively(seed, 12, "sparse") for seed in range(6)]
    if with_pairs:
        markets = [generate("uniform", 12, "grid", seed=2, own_last=True)]
    asked = [(market, Question(i, a)) for market in markets for i in range(12) for a in market.wishes(i)]
    checked = []
    for market, question in asked:
        argument = getattr(solved(market, question, "sat").certificate, "argument", None)
        if isinstance(argument, Hinted):
            assert outside_checker_agrees(argument.proof)
            checked.append(argument)
    assert len(checked) >= 5
    assert all(bool(argument.closure.together) == with_pairs for argument in checked)
    assert with_pairs or any("cycle" in argument.proof.rules for argument in checked)


def test_an_outside_checker_confirms_the_proof_of_a_hard_question(shared):
    market = swapreach.load(shared / "bench/grid-64-2.json")
    assert outside_checker_agrees(solved(market).certificate.argument.proof)
