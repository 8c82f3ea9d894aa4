"""CaDiCaL in a child process."""

import os
import signal
import threading
from contextlib import closing

import pytest

from swapreach import LimitReached
from swapreach.apart.child import start_child
from swapreach.apart.hosted import Hosted
from swapreach.model import Question
from swapreach.solvers.budget import Budget
from swapreach.solvers.goals import stages
from swapreach.solvers.sat import prover
from swapreach.solvers.sat.cadical import Cadical
from swapreach.solvers.sat.prover import Prover
from tests.certificates.judge import forward_space
from tests.solvers.sat.formulas import pigeons, proved
from tests.solvers.small import gains, reachable, tricky
from tests.solvers.watching import Watch, bounded
from tests.support import check_found

LARGE = 10**9


def solver_apart(budget):
    return closing(Hosted(start_child("the solver"), Cadical, budget.tick))


def test_it_answers_as_it_does_in_this_process(children, monkeypatch):
    monkeypatch.setattr(prover, "_SLICE", 10)
    clauses, seen = pigeons(4), []
    for size in prover._SMALL, prover._SMALL + 1:
        watch = Watch()
        with closing(Prover(size, watch.budget)) as solver:
            solver.extend(clauses[1:])
            seen.append([solver.solve([7], None), solver.model(), solver.solve([7, 11], None), solver.core()])
            solver.extend(clauses[:1])
            seen[-1] += solver.solve([], None), solver.conflicts, watch.held
            assert proved(solver.log(), None, clauses[1:] + clauses[:1]) == set()
    assert seen[0] == seen[1] and len(children) == 1


def test_it_finds_python_sat_where_this_process_does(children, monkeypatch, tmp_path, capfd):
    (tmp_path / "pysolvers.py").write_text(
        "import os, sys; print('!', file=sys.stderr); raise OSError(os.environ['A'])"
    )
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setenv("A", "the other one")
    with pytest.raises(OSError, match=r"^the other one$"):
        solver_apart(bounded())
    assert capfd.readouterr().err == ""


def test_its_no_is_certified(children, monkeypatch):
    monkeypatch.setattr(prover, "_SMALL", 10)
    market = tricky()
    space = forward_space(market)
    question = Question(*[goal for goal in gains(space) if goal not in reachable(market)][-1])
    check_found(market, question, stages.solve(market, question, bounded()))
    assert len(children) == 1


@pytest.mark.parametrize("error", [LimitReached, KeyboardInterrupt])
def test_a_limit_or_ctrl_c_ends_it_in_the_middle_of_a_search(children, error):
    watch = Watch()
    with solver_apart(watch.budget) as solver, pytest.raises(error):
        solver.call(Cadical.add, pigeons(14))
        watch.allowed, watch.error = 0, error
        solver.call(Cadical.solve, [], LARGE)
    assert children[0].returncode == -signal.SIGKILL


def test_the_signal_of_ctrl_c_gets_through_while_it_searches(children):
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    press = threading.Timer(0.02, os.kill, [os.getpid(), signal.SIGINT])
    try:
        with solver_apart(Budget.of(30)) as solver:
            solver.call(Cadical.add, pigeons(14))
            with pytest.raises(KeyboardInterrupt):
                press.start()
                solver.call(Cadical.solve, [], LARGE)
    finally:
        press.cancel()
        signal.signal(signal.SIGINT, before)


@pytest.mark.parametrize("while_it_searches", [False, True])
def test_its_death_is_a_limit(children, while_it_searches):
    with closing(Prover(LARGE, Budget.of(30))) as solver:
        if while_it_searches:
            solver.extend(pigeons(14))
            threading.Timer(0.02, children[0].kill).start()
        else:
            children[0].kill()
            children[0].wait()
        with pytest.raises(
            LimitReached, match=r"^the SAT solver's process was ended, perhaps for lack of memory$"
        ):
            solver.solve([], None)
