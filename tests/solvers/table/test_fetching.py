import math
from random import Random

import pytest

from swapreach.solvers.closure.disjoint import disjoint_ways
from swapreach.solvers.closure.nearness import Nearness
from swapreach.solvers.table import fetching
from swapreach.solvers.table.fetching import Fetcher
from tests.certificates.judge import forward_space
from tests.solvers.small import after, busy, grid, moves_of, reachable, tricky
from tests.solvers.watching import bounded, calls_of
from tests.support import market_of

# Object a goes down a path.
CHAIN = market_of("b a | c a b | d a c | e a d | a e")


def fetcher_of(market):
    space = forward_space(market)
    return space, Fetcher(market, space, Nearness(space, bounded()), Random(0))


@pytest.mark.parametrize("market", [tricky(), grid(1), busy(2, 6, "complete")])
def test_an_attempt_goes_on_from_its_start_and_ends_with_the_goal(market):
    (space, fetcher), rng = fetcher_of(market), Random(0)
    ways, reached = list(disjoint_ways(space, 0, bounded()).values()), set()
    for goal, (i, a) in enumerate(space.holdings):
        for start in [], rng.choice(ways).trades(), rng.choice(ways).trades():
            if (trades := fetcher.attempt(start, goal)) is not None:
                assert trades[: len(start)] == start and after(market, moves_of(space, trades))[i] == a
                reached.add((i, a))
    assert len(reached) >= 0.95 * len(reachable(market))


def test_the_estimate_counts_swaps_and_sees_what_can_no_longer_happen():
    space, fetcher = fetcher_of(CHAIN)
    place = {holding: k for k, holding in enumerate(space.holdings)}
    assert [fetcher._estimate(place[i, 0]) for i in range(5)] == [0, 1, 2, 3, 4]
    fetcher.attempt([], place[2, 0])
    assert [fetcher._estimate(place[i, 0]) for i in range(5)] == [math.inf, math.inf, 0, 1, 2]
    # B has her first choice, and keeps it.
    assert fetcher._estimate(place[2, 2]) == math.inf and fetcher._estimate(place[1, 2]) == 0
    fetcher._kept.append(place[2, 0])
    assert fetcher._estimate(place[3, 0]) == fetcher._estimate(place[2, 3]) == math.inf


@pytest.mark.parametrize(("bound", "enough"), [("_TRIES", 4), ("_DETOUR", 0), ("_WIDTH", 1)])
def test_a_chain_of_four_swaps_needs_four_tries_and_no_detour(monkeypatch, bound, enough):
    space, fetcher = fetcher_of(CHAIN)
    goal = space.holdings.index((4, 0))
    monkeypatch.setattr(fetching, bound, enough)
    assert len(fetcher.attempt([], goal)) == 4
    monkeypatch.setattr(fetching, bound, enough - 1)
    assert fetcher.attempt([], goal) is None


@pytest.mark.parametrize(
    ("lists", "goal", "edges"),
    [
        ("b a | c a b | e a c | a e d | d e", (3, 0), [0, 1, 3, 2]),
        ("b a | e a b | a e c | c e d | d e", (1, 4), [3, 2, 0, 1]),
    ],
)
def test_the_harder_holding_of_a_swap_is_fetched_first(monkeypatch, lists, goal, edges):
    monkeypatch.setattr(fetching, "_DETOUR", 0)
    space, fetcher = fetcher_of(market_of(lists))
    steps = calls_of(monkeypatch, Fetcher, "_fetch")
    trades = fetcher.attempt([], space.holdings.index(goal))
    assert all(allowed == fetcher._nearness.cost[k] for _, k, allowed in steps)
    assert [min(i, j) for i, _, j, _ in moves_of(space, trades)] == edges


def test_an_attempt_gives_up_soon(monkeypatch):
    monkeypatch.setattr(fetching, "_TRIES", 3)
    market = grid(1)
    (space, fetcher), steps = fetcher_of(market), calls_of(monkeypatch, Nearness, "producers")
    for goal in range(len(space.holdings)):
        steps.clear()
        fetcher.attempt([], goal)
        assert len(steps) <= 4


def test_a_holding_that_is_not_present_needs_a_swap_however_cheap_it_is():
    space, fetcher = fetcher_of(market_of("b c a | a c b | a b c", "complete"))
    place = {holding: k for k, holding in enumerate(space.holdings)}
    fetcher.attempt([], place[1, 2])
    assert fetcher._estimate(place[0, 1]) == 1
