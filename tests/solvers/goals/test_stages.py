from itertools import pairwise

import pytest

import swapreach
from swapreach import LimitReached, Witness
from swapreach.model import Question
from swapreach.solvers.choice import decide
from swapreach.solvers.closure import pairs
from swapreach.solvers.closure.forward import Forward
from swapreach.solvers.goals import nearby, stages
from swapreach.solvers.sat import search
from tests.certificates.judge import forward_space
from tests.solvers.small import busy, gains, grid, reachable, tricky
from tests.solvers.watching import Watch, bounded, calls_of, moments
from tests.support import check_found, questions


def stage(market, question, budget):
    """The stage that answers, once the answer has been checked."""
    decision = decide(market, question, "sat", budget)
    certificate = decision.certificate
    assert isinstance(certificate, Witness) == ((question.agent, question.object) in reachable(market))
    swapreach.verify(market, certificate)
    return decision.stage, type(getattr(certificate, "argument", certificate)).__name__


@pytest.mark.parametrize(
    ("lrat", "fewest_swaps", "hard_no"),
    [
        (True, 10**6, ("proof", "Hinted")),
        (False, 10**6, ("proof", "Hinted")),
        (True, 0, ("pairs", "Closure")),
    ],
)
def test_every_question_matches_exhaustive_search(monkeypatch, lrat, fewest_swaps, hard_no):
    monkeypatch.setattr(search, "writes_lrat", lambda: lrat)
    monkeypatch.setattr(pairs, "_FEWEST_SWAPS", fewest_swaps)
    markets = tricky(), busy(3, 8, "sparse")
    met = {stage(market, question, bounded()) for market in markets for question in questions(market)}
    assert met == {("search", "Witness"), ("barrier", "Barrier"), ("closure", "Closure"), hard_no}


def test_a_proof_may_rest_on_the_closure_of_pairs(monkeypatch):
    monkeypatch.setattr(pairs, "_FEWEST_SWAPS", 0)
    market = grid(4, 6)
    left = set(pairs.prune(forward_space(market), bounded()).space.holdings) - reachable(market)
    question = Question(*min(left))
    found = stages.solve(market, question, bounded())
    check_found(market, question, found)
    assert found.closure.together


def test_a_near_goal_is_found_before_the_closure_is_whole(monkeypatch):
    monkeypatch.setattr(stages, "_FIRST_LOOK", 2)
    monkeypatch.setattr(nearby, "_FIRST_SIZE", 1)
    market, early = grid(1), 0
    whole, looks = forward_space(market), calls_of(monkeypatch, Forward, "grow")
    for goal in gains(whole)[::5]:
        looks.clear()
        found = stages.solve(market, Question(*goal), bounded())
        forward, sizes = looks[0][0], [most for _, most in looks]
        assert all(later >= 2 * most for most, later in pairwise(sizes))
        assert forward._focus == Question(*goal)
        check_found(market, Question(*goal), found)
        early += len(forward.space.trades) < len(whole.trades)
    assert early


@pytest.mark.parametrize("lrat", [True, False])
def test_a_limit_at_any_moment_is_no_answer(monkeypatch, lrat):
    monkeypatch.setattr(search, "writes_lrat", lambda: lrat)
    market = tricky()
    question = Question(*max(set(forward_space(market).holdings) - reachable(market)))
    # How often a wait for Glucose ticks depends on the machine, so the last ticks may not come.
    for allowed in moments(lambda budget: stages.solve(market, question, budget), 12)[:-1]:
        with pytest.raises(LimitReached):
            stages.solve(market, question, Watch(allowed, LimitReached).budget)
