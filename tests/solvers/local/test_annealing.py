import math
from collections import Counter
from itertools import pairwise
from random import Random

import pytest

from swapreach.solvers.local import annealing
from swapreach.solvers.local.annealing import Annealer
from swapreach.solvers.local.history import History, sequence_of
from tests.certificates.judge import cost_of, fewest_swaps
from tests.solvers.small import after, busy, grid, is_stuck, tricky
from tests.solvers.watching import Watch, bounded, calls_of
from tests.support import market_of

MEASURES = ["improved", "utilitarian", "egalitarian"]


def started(market, measure="utilitarian", budget=None):
    annealer = Annealer(market, measure, budget or bounded())
    assert annealer.adopt([])
    return annealer


def checked_cost(market, measure, annealer):
    final = after(market, sequence_of(market, annealer.best)[0].moves)
    assert is_stuck(market, final) and annealer.cost == cost_of(market, measure, final)
    return annealer.cost


@pytest.mark.parametrize("measure", MEASURES)
def test_ever_better_plans_come_within_one_of_the_best_on_a_small_market(measure):
    for market in tricky(), grid(1), grid(2), busy(2, 6, "complete"):
        annealer = started(market, measure)
        costs, least = [annealer.cost], min(cost_of(market, measure, final) for final in fewest_swaps(market))
        for _ in annealer.run(200_000) if annealer.cost > least else ():
            costs.append(checked_cost(market, measure, annealer))
            if annealer.cost == least:
                break
        assert costs == sorted(costs, reverse=True) and costs[-1] <= least + 1
        assert not annealer.adopt(annealer.best)


@pytest.mark.parametrize(
    "market", [grid(1), busy(2, 6, "complete"), busy(1, 8), market_of("b a | a b | a c", "AB")]
)
def test_every_try_leaves_true_swaps_and_no_further_one(market):
    annealer = started(market)
    for _ in range(150):
        annealer._try(100)
        assert is_stuck(market, after(market, sequence_of(market, annealer._history.pairs())[0].moves))


def test_cold_tries_never_lose_and_hot_ones_do():
    annealer, losses = started(grid(1)), Counter()
    for heat in 0, 100:
        for _ in range(60):
            before = annealer._history.total
            annealer._try(heat)
            losses[heat] += annealer._history.total > before
    assert losses[0] == 0 < losses[100] - 5


def test_a_run_starts_from_the_best_plan_cools_evenly_and_does_the_work_asked_for(monkeypatch):
    monkeypatch.setattr(annealing, "_TRIES_A_PAUSE", 10)
    watch, plans = Watch(), []
    for _ in range(2):
        annealer = started(grid(1), budget=watch.budget)
        list(annealer.run(20_000))
        plans.append(annealer.best)
    assert plans[0] == plans[1]
    tries, starts = calls_of(monkeypatch, Annealer, "_try"), calls_of(monkeypatch, History, "start_with")
    before, ticks = annealer.work, watch.ticks
    pauses = len(list(annealer.run(30_000)))
    heats = [heat / annealer._heat for _, heat in tries]
    assert starts[0][1] == plans[0] and 30_000 <= annealer.work - before < 33_000
    assert heats[0] == 1 and 0 < heats[-1] < 0.1 and all(one > other for one, other in pairwise(heats))
    assert watch.ticks - ticks == len(tries) and 0 <= pauses - len(tries) // 10 <= 2


def test_the_heat_follows_the_length_of_the_lists_for_the_sum_of_places_only():
    short, long = market_of("b a | a b | c"), market_of("b c a | a c b | a b c")
    for measure, share in annealing._HEAT.items():
        heats = [Annealer(market, measure, bounded())._heat for market in (short, long)]
        assert heats == [share, share * (2 if measure == "utilitarian" else 1)]
    assert Annealer(market_of("b a | b"), "utilitarian", bounded())._heat == annealing._HEAT["utilitarian"]


def test_without_wishes_there_is_nothing_to_do():
    annealer = started(market_of("a | b"))
    assert (list(annealer.run(10**9)), annealer.best, annealer.cost) == ([], [], 2)


def test_for_the_worst_place_only_those_at_or_below_it_feel_pain_and_more_the_lower_they_are():
    annealer = started(grid(1), "egalitarian")
    for row in annealer._history.pain:
        spared, pained = row[: annealer.cost - 1], row[annealer.cost - 1 :]
        assert set(spared) == {0} and pained[0] == 1 and len(row) == 9
        assert all(0 < worse - pain < 1 for pain, worse in pairwise(pained))


def test_those_who_are_badly_off_get_more_tries_of_both_kinds(monkeypatch):
    annealer = started(market_of("b a | a b | a c", "AB BC"))
    shakes, cuts = calls_of(monkeypatch, Annealer, "_shake"), calls_of(monkeypatch, Annealer, "_cut_in")
    for _ in range(300):
        annealer._try(0)
    tries = Counter(agent for _, agent in shakes + cuts)
    assert tries[2] > max(tries[0], tries[1]) * 1.5 and min(tries.values()) > 30
    assert abs(len(cuts) / 300 - annealing._CUTTING_IN) < 0.1


@pytest.mark.parametrize("network", ["complete", "AB AC"])
def test_an_agent_cuts_in_with_the_swap_that_she_has_missed(network):
    annealer = Annealer(market_of("b c a | a b | a c", network), "utilitarian", bounded())
    for first, late in (1, 2), (2, 1):
        annealer.adopt([(0, first)])
        undone, done = annealer._cut_in(late)
        assert (undone, done, annealer._history.pairs()) == ([(0, first)], [(late, 0)], [(0, late)])


def test_a_shake_nearly_always_takes_back_something_and_often_more():
    annealer, sizes = started(market_of("b a | a b | d c | c d | f e | e f | a g", "cycle")), Counter()
    for _ in range(200):
        sizes[len(annealer._shake(6))] += 1
        annealer._history.run_on(range(7), Random(0))
    assert 0 < sizes[0] < 25 and sizes[1] > sizes[2] > 5


def test_a_helper_is_a_neighbour_or_in_a_crowd_the_owner_or_holder_of_a_wish():
    annealer = Annealer(market_of("b a | c b | b c | a d | a e", "AB AC AD AE BC"), "improved", bounded())
    assert annealer.adopt([(1, 2)])
    assert {annealer._helper(1) for _ in range(50)} == {0, 2}
    assert {annealer._helper(3) for _ in range(50)} == {0}
    assert {annealer._helper(0) for _ in range(50)} == {0, 1, 2}


def test_she_asks_several_before_she_gives_up():
    market = market_of("b c a | a b | a c | d | e | f", "AB AC CD CE CF")
    annealer, found = Annealer(market, "utilitarian", bounded()), 0
    for _ in range(100):
        annealer.adopt([(0, 1)])
        found += bool(annealer._cut_in(2)[1])
    assert found > 50


@pytest.mark.parametrize("measure", MEASURES)
def test_a_run_looks_closely_only_at_plans_that_are_better(monkeypatch, measure):
    monkeypatch.setattr(annealing, "_TRIES_A_PAUSE", 10**9)
    annealer = started(tricky(), measure)
    looks = calls_of(monkeypatch, Annealer, "_keep_if_best")
    assert len(list(annealer.run(20_000))) == len(looks) > 0


def test_a_loss_is_kept_with_a_chance_that_falls_exponentially(monkeypatch):
    annealer, kept = Annealer(market_of("b c a | a b | a c", "star"), "utilitarian", bounded()), 0
    history = annealer._history

    def lose_one(agent):
        undone = history.cut(0, 0)
        history.do(0, 2)
        return undone, [(0, 2)]

    monkeypatch.setattr(annealing, "_CUTTING_IN", 1)
    monkeypatch.setattr(annealer, "_cut_in", lose_one)
    monkeypatch.setattr(history, "run_on", lambda *_: [])
    for _ in range(500):
        history.start_with([(0, 1)])
        annealer._try(1)
        kept += history.pairs() == [(0, 2)]
    assert abs(kept / 500 - math.exp(-1)) < 0.07
