from itertools import permutations
from random import Random

import pytest

from swapreach.model import SwapSequence
from swapreach.solvers.goals.setting import Setting
from swapreach.solvers.plan import pricing
from swapreach.solvers.plan.pricing import bound_from_prices, clearing_prices
from swapreach.solvers.plan.standing import Standing
from tests.certificates.judge import cost_of, fewest_swaps, forward_space, places
from tests.solvers.small import busy, grid, is_stuck
from tests.solvers.watching import Watch, bounded, calls_of


def drawn_costs(seed, size):
    rng = Random(seed)
    return [{a: rng.randrange(8) for a in range(size) if a == i or rng.random() < 0.7} for i in range(size)]


def bound_of(costs, prices):
    return sum(min(cost + prices[a] for a, cost in row.items()) for row in costs) - sum(prices)


def test_clearing_prices_prove_the_cost_of_a_cheapest_assignment():
    for seed in range(80):
        costs = drawn_costs(seed, 1 + seed % 6)
        finals = [
            final for final in permutations(range(len(costs))) if all(map(dict.__contains__, costs, final))
        ]
        prices = clearing_prices(costs, bounded(100), 10**6)
        assert bound_of(costs, prices) == min(sum(map(dict.get, costs, final)) for final in finals)
        assert min(prices) == 0


def test_fewer_steps_give_a_weaker_bound_sooner():
    costs, bounds, ticks = [dict(enumerate(range(12)))] * 12, [], []
    for steps in -1, 0, 200, 600, 10**6:
        watch = Watch()
        bounds.append(bound_of(costs, clearing_prices(costs, watch.budget, steps)))
        ticks.append(watch.ticks)
    assert (
        bounds == sorted(set(bounds)) and ticks == sorted(set(ticks)) and (bounds[0], bounds[-1]) == (0, 66)
    )


@pytest.mark.parametrize("in_closure", [False, True])
@pytest.mark.parametrize("aim", ["improved", "utilitarian", "egalitarian", "pareto"])
def test_the_bound_is_the_cost_of_the_best_assignment_of_possible_holdings(aim, in_closure):
    for seed in range(12):
        market = busy(seed, 2 + seed % 4, "sparse")
        setting = Setting.of(market, forward_space(market), bounded()) if in_closure else None
        listed = {(i, a) for i in range(market.size) for a in (i, *market.wishes(i))}
        possible = setting.possible if in_closure else listed
        finals = [
            final for final in permutations(range(market.size)) if possible.issuperset(enumerate(final))
        ]
        mine = next(final for final in fewest_swaps(market) if is_stuck(market, final))
        standing = Standing(market, aim, bounded())
        standing.take_plan(SwapSequence(), list(mine))
        if aim == "pareto":
            finals = [
                final for final in finals if all(map(int.__le__, places(market, final), places(market, mine)))
            ]
        least = min(cost_of(market, "utilitarian" if aim == "pareto" else aim, final) for final in finals)
        bound = bound_from_prices(market, aim, standing, setting, bounded(500))
        assert (standing.bound if bound is None else bound.cost) == least
        standing.take_bound(bound)
        assert standing.bound == least or (aim == "pareto" and least < standing.cost)


@pytest.mark.parametrize("aim", ["utilitarian", "egalitarian"])
def test_the_worst_place_is_bisected_and_its_searches_share_the_steps(monkeypatch, aim):
    market, searches = grid(1, 16), calls_of(monkeypatch, pricing, "clearing_prices")
    standing = Standing(market, aim, bounded())
    standing.take_plan(SwapSequence(), list(range(16)))
    bound_from_prices(market, aim, standing, None, bounded())
    assert len(searches) == (4 if aim == "egalitarian" else 1)
    assert sum(steps for _, _, steps, _ in searches) == pricing._MOST_STEPS
