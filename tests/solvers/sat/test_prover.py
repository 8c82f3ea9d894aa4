"""Both engines against truth tables, and the choice between them."""

import sys
from contextlib import closing
from random import Random

import pytest

from swapreach import LimitReached
from swapreach.solvers.sat import engine, prover
from swapreach.solvers.sat.cadical import Cadical
from swapreach.solvers.sat.engine import Engine
from swapreach.solvers.sat.lrat import LratLog
from swapreach.solvers.sat.prover import Prover, writes_lrat
from swapreach.solvers.sat.trimming import Lemma
from tests.solvers.sat.formulas import is_satisfiable, literals, pigeons, proved
from tests.solvers.watching import Watch, bounded, calls_of


@pytest.fixture(params=["cadical", "glucose"])
def start(request, monkeypatch):
    monkeypatch.setattr(prover, "_SLICE", 20)
    monkeypatch.setattr(prover, "_CLAUSES_A_CALL", 4)
    monkeypatch.setattr(engine, "_PROPAGATIONS", 100)
    if request.param == "cadical":
        return lambda budget: closing(Prover(0, budget))
    return lambda budget: closing(Engine((), budget, with_proof=True))


def test_models_cores_and_proofs_while_clauses_are_added(start):
    for seed in range(12):
        rng, given, found = Random(seed), [], True
        with start(bounded()) as solver:
            while found:
                more = [literals(rng, rng.choice([1, 2, 2, *[3] * 12])) for _ in range(rng.randrange(10))]
                given += more
                solver.extend(more)
                for assumptions in literals(rng, 3), literals(rng, 1), []:
                    found = solver.solve(assumptions, None)
                    assert found is is_satisfiable(given, assumptions)
                    if found:
                        true = set(solver.model())
                        assert true.issuperset(assumptions) and not any(map(true.isdisjoint, given))
                        continue
                    core = solver.core()
                    assert set(core) <= set(assumptions) and not is_satisfiable(given, core)
                    if len(assumptions) == 1:
                        assert proved(solver.log(), -assumptions[0], given) <= {-assumptions[0]}
            assert proved(solver.log(), None, given) == set()


def test_a_limit_on_conflicts_leaves_the_question_open_and_the_search_goes_on_later(start):
    watch, clauses = Watch(), pigeons(6)
    with start(watch.budget) as solver:
        solver.extend(clauses)
        assert (solver.solve([], 0), solver.conflicts) == (None, 0)
        assert solver.solve([], 30) is None
        conflicts = solver.conflicts
        assert 30 <= conflicts < solver.propagations
        assert (solver.solve([], conflicts), solver.conflicts) == (None, conflicts)
        assert solver.solve([], None) is False
    reported = watch.said("searching: # conflicts")
    assert reported == sorted(reported) and {(0,), (conflicts,)} <= set(reported)


def test_a_proof_of_many_slices(start):
    with start(bounded()) as solver:
        solver.extend(pigeons(5))
        assert solver.solve([], None) is False
        assert proved(solver.log(), None, pigeons(5)) == set()


def test_a_growing_proof_counts_against_the_memory(start):
    with start(Watch(memory_mb=0.02).budget) as solver, pytest.raises(LimitReached, match="memory limit"):
        solver.extend(pigeons(6))
        solver.solve([], None)


def test_cadical_works_in_slices_and_looks_at_the_proof_once_in_each(monkeypatch):
    monkeypatch.setattr(prover, "_SLICE", 20)
    slices, watch = calls_of(monkeypatch, Cadical, "solve"), Watch()
    with closing(Prover(0, watch.budget)) as solver:
        assert solver.conflicts == solver.propagations == 0
        solver.extend(pigeons(6))
        for most in 5, 10, 70:
            assert solver.solve([], most) is None
            assert most <= solver.conflicts < most + 5
        written = solver._solver.call(prover.Cadical.proof_size)
    assert max(conflicts for _, _, conflicts in slices) == 20
    assert 2 <= len(watch.held) <= 3 and watch.held == sorted(set(watch.held))
    assert watch.held[-1] > written


@pytest.fixture
def probe():
    writes_lrat.cache_clear()
    yield writes_lrat
    writes_lrat.cache_clear()


def test_this_python_sat_writes_lrat(probe):
    assert probe()


def test_lrat_is_not_used_without_the_internals_of_python_sat(probe, monkeypatch):
    monkeypatch.setitem(sys.modules, "pysolvers", None)
    assert not probe()


def test_lrat_is_not_used_if_the_proof_is_cut_short(probe, monkeypatch):
    real = Cadical.new_lines
    monkeypatch.setattr(Cadical, "new_lines", lambda solver: real(solver)[:30])
    assert not probe()


def test_lrat_is_not_used_if_its_hints_are_wrong(probe, monkeypatch):
    real = LratLog.clause

    def without_a_hint(log, number):
        found = real(log, number)
        return found._replace(hints=found.hints[:-1]) if isinstance(found, Lemma) else found

    monkeypatch.setattr(LratLog, "clause", without_a_hint)
    assert not probe()
