import pytest

import swapreach
from swapreach import Target
from swapreach.generators import generate
from swapreach.solvers.goals.hunt import Hunt
from swapreach.solvers.goals.locally import LocalSearch
from swapreach.solvers.goals.setting import Setting
from tests.solvers.watching import bounded
from tests.support import market_of


def top_trading_cycles(market):
    left, gets = set(range(market.size)), {}
    while left:
        points = {i: next(a for a in market.preferences[i].order if a in left) for i in left}
        i = min(left)
        for _ in left:
            i = points[i]
        while i in left:
            left.remove(i)
            gets[market.agents[i]] = market.objects[i := points[i]]
    return gets


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("step", [1, 3], ids=["everyone", "a third"])
def test_single_peaked_targets_need_no_exact_search(monkeypatch, seed, step):
    market = generate("single-peaked", 60, network="complete", seed=seed)
    gets = list(top_trading_cycles(market).items())[::step]
    monkeypatch.delattr(Setting, "of")
    assert set(gets) <= set(swapreach.solve(market, gets=gets).assignment.items())


def found(market, pairs):
    return list(LocalSearch(Hunt(market, Target(pairs)), bounded()).run(10_000))


def test_swaps_that_the_target_does_not_need_are_left_out():
    (swaps,) = found(market_of("b a | a b | d c | c d"), [("A", "b"), ("B", "a")])
    assert [sorted(move) for move in swaps.moves] == [[0, 0, 1, 1]]


def test_it_says_nothing_of_a_target_that_it_misses():
    assert found(market_of("b a | c b | a c"), [("A", "b"), ("B", "c")]) == []


def test_swaps_of_others_that_the_target_needs_are_kept():
    (swaps,) = found(market_of("d a | a d b | b d c | c d | e"), [("A", "d"), ("E", "e")])
    assert [{i, j} for i, _, j, _ in swaps.moves] == [{2, 3}, {1, 2}, {0, 1}]
