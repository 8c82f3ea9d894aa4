"""Coq and Python get the same lower bounds, from cores and from prices."""

from random import Random

import attrs
import pytest

from swapreach.certificates import prices, refutations
from swapreach.certificates.hinted import bounds
from swapreach.certificates.ticks import no_limit
from swapreach.certificates.values import Count, Ends, Prices, Proof, Swapped
from swapreach.model import Goal
from tests.coq.changes import change_python
from tests.coq.refutations.drawing import drawn_goal, drawn_market, least_closure, wishes
from tests.coq.refutations.forging import forged
from tests.coq.refutations.translation import clause_term, fact_term, goal_term
from tests.coq.refutations.trials import (
    Trial,
    coq_answers,
    disagreements,
    of_goal,
    rarest_verdict,
    unless_rejected,
)
from tests.coq.terms import market_term, term


def drawn_cores(facts, rng):
    """Cores that overlap, recur, and count the larger counts of earlier ones. Some facts stand twice."""
    costly = [k if isinstance(fact, Swapped) else -k for k, fact in enumerate(facts, 1)]
    cores = []
    for _ in range(rng.randint(0, 6)):
        literals = rng.sample(costly[-rng.choice((3, 99)) :], rng.randint(1, 3))
        for least in 1, *rng.choices((1, 2, 2, 3), k=2):
            facts.append(Count(least, literals))
            if least == 1 or rng.random() < 0.02:
                cores.append(len(facts))
            if least > 1 or rng.random() < 0.3:
                costly.append(len(facts))
    return cores


def of_cores(market, rng):
    """No clause is derived here: both sides are told which literals are true."""
    goal = drawn_goal(market, rng, rng.choice(("improved", "utilitarian", "utilitarian", "swaps")))
    holdings = [(i, i) for i in range(market.size)] + [h for h in wishes(market) if rng.random() < 0.9]
    places = rng.choices(range(len(holdings)), k=12)
    facts = [Swapped(0, k + 1) if goal.measure == "swaps" else Ends(k) for k in places]
    cores = drawn_cores(facts, rng)
    true = [core for core in cores if rng.random() < 0.98]
    proof, written = Proof(facts, [], [], [], [], cores), term(list(map(fact_term, facts)))
    costs = f"costs_of_endings {market_term(market)} {goal_term(goal)} {term(holdings)}"
    costs = "costs_of_swaps" if goal.measure == "swaps" else costs
    bound = f"lower_bound facts {clause_term(true)} {term(cores)}%positive ({costs} facts)"
    return Trial(
        "cores",
        f"let facts := {written} in {bound}",
        lambda: unless_rejected(bounds.lower_bound, market, goal, holdings, proof, set(true), no_limit),
    )


def of_prices(market, rng):
    """For a sum, the last limit that the prices exclude and the first that they do not."""
    goal = drawn_goal(market, rng, rng.choice((None, "egalitarian", "improved", "utilitarian")))
    closure = least_closure(market, range(market.size), rng, refutations.overshooting(market, goal))
    objects = rng.sample(market.objects, rng.randint(0, 3))
    argument = Prices(rng.choice((closure, None)), objects, [rng.randint(-1, 2) for _ in objects])
    goals = [goal]
    if goal.measure in ("improved", "utilitarian"):
        goals = [attrs.evolve(goal, most=most) for most in range(-6, 20)]
        excluded = sum(of_goal("prices", market, goal, argument).ask() for goal in goals)
        goals = goals[max(excluded - 1, 0) : excluded + 1]
    yield from (of_goal("prices", market, goal, argument) for goal in goals)
    yield of_goal("prices", market, goals[0], forged(market, argument, rng))


@pytest.fixture(scope="module")
def trials():
    rng = Random(3)
    markets = [drawn_market(rng) for _ in range(70)]
    return [trial for m in markets for trial in (of_cores(m, rng), of_cores(m, rng), *of_prices(m, rng))]


@pytest.fixture(scope="module")
def by_coq(coq, trials):
    return coq_answers(coq, trials)


def test_the_same_bounds(trials, by_coq):
    assert disagreements(trials, by_coq) == []


def test_both_are_often_accepted_and_often_rejected(trials, by_coq):
    rarest = rarest_verdict(trials, [answer is not None and answer is not False for answer in by_coq])
    assert min(rarest.values()) >= 10, rarest


@pytest.mark.parametrize(
    ("kind", "file", "old", "new"),
    [
        ("cores", "Bounds", "each_weighs (- w) core ++ ", ""),
        ("prices", "Prices", "most_personal_cost G <?", "most_personal_cost G <=?"),
    ],
)
def test_a_change_in_coq_is_noticed(coq, trials, kind, file, old, new):
    some = [trial for trial in trials if trial.kind == kind][:40]
    assert disagreements(some, coq_answers(coq.changed(f"Refutations/Checks/{file}.v", old, new), some))


@pytest.mark.parametrize(
    ("owner", "name", "old", "new"),
    [
        (
            bounds,
            "_costs_of_swaps",
            "variables.values()",
            "k for k, f in enumerate(facts, 1) if f in variables",
        ),
        (bounds, "_costs_of_endings", "costs[worse] - costs[better]", "1"),
        (bounds, "_costs_of_endings", " if (i, a) in possible", ""),
        (bounds, "_larger_counts", "fact.least > 1", "fact.least > 0"),
        (bounds, "lower_bound", "weights[literal] -= weight", "pass"),
        (bounds, "lower_bound", "weights[larger] += weight", "pass"),
        (bounds, "_core", " and variable in true", ""),
        (bounds, "_core", " and fact.least == 1", ""),
        (prices, "_least_cost", "-sum(prices[a] for a in market.own)", "0"),
        (refutations, "check_prices", "least <= goal", "least < goal"),
        (prices, "_least_cost", "possible is None or (i, a) in possible", "True"),
        (Goal, "endings", "a == self.targets[i]", "True"),
    ],
)
def test_a_change_in_python_is_noticed(monkeypatch, trials, by_coq, owner, name, old, new):
    change_python(monkeypatch, owner, name, old, new)
    assert disagreements(trials, by_coq)
