"""Barriers, closures and cases get the same verdict in Coq and in Python."""

from functools import partial
from random import Random

import pytest

from swapreach.certificates import barrier, refutations
from swapreach.certificates.closure import cases, checking, departs, first_swaps, space_of, swaps, together
from swapreach.certificates.ticks import no_limit
from swapreach.certificates.values import Barrier, Cases, Refutation
from swapreach.model import Goal
from swapreach.solvers.barrier import find_barrier
from swapreach.solvers.budget import DEFAULT_BUDGET
from tests.coq.changes import change_python
from tests.coq.refutations.drawing import drawn_goal, drawn_market, least_closure, named, wishes
from tests.coq.refutations.forging import forged
from tests.coq.refutations.translation import Translation
from tests.coq.refutations.trials import (
    Trial,
    coq_answers,
    disagreements,
    of_certificate,
    of_goal,
    rarest_verdict,
    unless_rejected,
)
from tests.support import truth


def arguments(market, i, x, rng):
    found = find_barrier(market, market.question(*named(market, (i, x))), DEFAULT_BUDGET)
    yield "barrier", found or Barrier(name for k, name in enumerate(market.agents) if k != i)
    yield "closure", least_closure(market, [i], rng, together=False)
    yield "together", least_closure(market, [i], rng, together=True)
    agents = rng.sample(range(market.size), 1 + (rng.random() < 0.15))
    closures = [
        least_closure(market, [i], rng, partial(departs, first=first, asker=i))
        for first in first_swaps(market, agents)
    ]
    yield "cases", Cases([market.agents[k] for k in agents], closures)


def of_space(market, agent, closure):
    """The numbered holdings and the swaps among them, or None."""

    def ask():
        if space := unless_rejected(space_of, market, [agent], closure, no_limit):
            return space.holdings, sorted([trade[:2] for trade in space.trades])
        return None

    translation = Translation(market)
    places = "map (fun '(g, h) => (position g (holdings Sp), position h (holdings Sp))) (trades Sp)"
    shown = f"fun Sp : space => (holdings Sp, filter (fun '(p, q) => p <? q) ({places}))"
    space = f"space_of {translation.setting} [{agent}] {translation.closure(closure)} (fun _ => false)"
    return Trial("space", f"option_map ({shown}) ({space})", ask)


def drawn_trials(rng):
    market = drawn_market(rng)
    unreachable = sorted(set(wishes(market)) - truth(market))
    i, x = rng.choice(rng.choice((unreachable, unreachable, wishes(market))) or [(0, 1)])
    for kind, argument in arguments(market, i, x, rng):
        for tried in argument, forged(market, argument, rng):
            yield of_certificate(kind, market, Refutation(*named(market, (i, x)), tried))
    goal = drawn_goal(market, rng, rng.choice((None, "swaps", "egalitarian")))
    closure = least_closure(market, goal.concerns(market), rng, refutations.overshooting(market, goal))
    yield of_goal("goal", market, goal, rng.choice((closure, closure, forged(market, closure, rng))))
    closure = least_closure(market, [i], rng)
    for tried in closure, *(forged(market, closure, rng) for _ in range(3)):
        yield of_space(market, i, tried)
    part = Refutation(*named(market, (i, x)), closure)
    yield of_goal("part", market, Goal([rng.choice([(i, x), (i, x), (x, i)])]), part)


@pytest.fixture(scope="module")
def trials():
    rng = Random(1)
    return [trial for _ in range(60) for trial in drawn_trials(rng)]


@pytest.fixture(scope="module")
def by_coq(coq, trials):
    return coq_answers(coq, trials)


def test_the_same_verdicts_and_the_same_numbering(trials, by_coq):
    assert disagreements(trials, by_coq) == []


def test_each_kind_is_often_accepted_and_often_rejected(trials, by_coq):
    verdicts = [bool(answer) for answer in by_coq]
    assert min(rarest_verdict(trials, verdicts).values()) >= 10, rarest_verdict(trials, verdicts)


@pytest.mark.parametrize(
    ("kind", "file", "old", "new"),
    [
        ("barrier", "Barrier", " && accepts M j b", ""),
        ("space", "Closure", "is_symmetric H allows && ", ""),
        ("cases", "Cases", "[false; true]", "[true; false]"),
    ],
)
def test_a_change_in_coq_is_noticed(coq, trials, kind, file, old, new):
    some = [trial for trial in trials if trial.kind == kind]
    assert disagreements(some, coq_answers(coq.changed(f"Refutations/Checks/{file}.v", old, new), some))


@pytest.mark.parametrize(
    ("owner", "name", "old", "new"),
    [
        (barrier, "check_barrier", "not holders.issuperset(market.owners[question.object]) or ", ""),
        (barrier, "check_barrier", " or question.agent in holders", ""),
        (barrier, "_check_nobody_outside_can_pay", "not all(", "not any("),
        (barrier, "_check_nobody_outside_can_pay", "prices = [anyone_asks]", "prices = []"),
        (checking, "initial_holdings", ", key=market.agents.__getitem__", ""),
        (checking, "places_of", ", *(i for i, _ in listed)", ""),
        (checking.Places, "closed_trades", "not together.survives(old_i, old_j, new_i, new_j)", "False"),
        (checking.Places, "closed_trades", "not together.allows(old_i, old_j)", "False"),
        (together, "_is_symmetric", "transposed(rows) == list(rows)", "True"),
        (together, "_allows_all", "rows[k] & bits == bits", "True"),
        (together, "_is_square", "row >> size", "False"),
        (together.Together, "survives", " & self._rows[new_j]", ""),
        (together, "rivals", " | of_object[a] for", " for"),
        (swaps, "_along_edges", "j not in held or", "j not in held or j == i + 1 or"),
        (swaps, "_between_any_two", "(*offers_of_b.get(a, ()), j)", "(j,)"),
        (cases, "departs", "partner == asker", "partner != asker"),
        (cases, "_check_case", "(question.agent, question.object) in places.of", "False"),
        (refutations, "overshooting", " or (j, a) in too_good", ""),
        (refutations, "check_unmet", "not in goal.gets", "is None"),
        (refutations, "_check_someone_has_no_ending", "if all(any(", "if any(any("),
    ],
)
def test_a_change_in_python_is_noticed(monkeypatch, trials, by_coq, owner, name, old, new):
    change_python(monkeypatch, owner, name, old, new)
    assert disagreements(trials, by_coq)
