import math
from collections import Counter
from itertools import combinations, permutations, product
from random import Random

import pytest

import swapreach
from swapreach.generators import KINDS, NETWORKS, cultures, generate
from swapreach.generators.networks import grid
from swapreach.model import Complete, InputError
from swapreach.solvers import exhaustive

LOOSE = (None, 0), (3, 1), (99, 0.5), (99, 1)
"""Lengths, each with a share of ties."""


def reachable(market):
    return exhaustive.solve(market, market.query) is not None


@pytest.mark.parametrize("network", NETWORKS)
@pytest.mark.parametrize("kind", KINDS)
def test_the_seed_decides_a_connected_market_with_a_query(kind, network):
    market = generate(kind, 12, network, 1)
    assert market == generate(kind, 12, network, 1) != generate(kind, 12, network, 2)
    assert len(market.network.component(0)) == market.size == 12
    assert market.query.agent != market.query.owner
    for length in 2, 5, 12, 99:
        lists = generate(kind, 12, network, 1, length).preferences
        assert {len(listed.order) for listed in lists} == {min(length, 12)}


@pytest.mark.parametrize("network", NETWORKS)
def test_planted_is_reachable(network):
    for agents in range(2, 9):
        for length in None, 2, 3, 4, *([agents] if agents < 6 else []):
            assert all(reachable(generate("planted", agents, network, seed, length)) for seed in range(3))


@pytest.mark.parametrize("network", NETWORKS)
def test_a_near_miss_is_one_change_away_and_nearly_always_unreachable(network):
    misses = [generate("near-miss", 8, network, seed) for seed in range(20)]
    assert sum(map(reachable, misses)) <= 2
    for seed, miss in enumerate(misses):
        planted = generate("planted", 8, network, seed)
        assert miss.query == planted.query
        assert sum(a != b for a, b in zip(miss.preferences, planted.preferences, strict=True)) <= 1


@pytest.mark.parametrize("network", NETWORKS)
def test_the_smallest_markets(network):
    assert generate("uniform", 1, network).size == 1
    assert len(list(generate("mallows", 2, network, length=1).network.pairs())) == 1


def test_networks():
    assert sorted(grid(5).edges) == [(0, 1), (0, 3), (1, 2), (1, 4), (3, 4)]
    assert len(grid(100).edges) == 180
    assert len(generate("uniform", 50, "tree").network.edges) == 49
    assert len(generate("uniform", 50, "random", degree=6).network.edges) == 150
    assert generate("uniform", 50, "random", degree=math.inf).network == Complete(50)


def test_mallows_has_its_distribution():
    rng, draws = Random(0), 8000
    counts = Counter(tuple(cultures.mallows(3, 3, rng, 0.5)) for _ in range(draws))
    weights = {
        order: 0.5 ** sum(a > b for a, b in combinations(order, 2)) for order in permutations(range(3))
    }
    for order, weight in weights.items():
        assert counts[order] / draws == pytest.approx(weight / sum(weights.values()), abs=0.02)
    assert cultures.mallows(5, 3, rng, 0) == [0, 1, 2]


def test_a_short_mallows_list_is_the_top_of_the_full_one():
    for seed in range(20):
        assert (
            cultures.mallows(700, 10, Random(seed), 0.8) == cultures.mallows(700, 700, Random(seed), 0.8)[:10]
        )


def test_single_peaked_lists_grow_as_intervals():
    lists = [listed.order for listed in generate("single-peaked", 15).preferences]
    assert all(max(order[:k]) - min(order[:k]) == k - 1 for order in lists for k in range(1, 16))
    assert len(set(lists)) > 10


def test_own_last():
    for own_last in False, True:
        lists = generate("uniform", 9, own_last=own_last).preferences
        assert all(listed.order[-1] == own for own, listed in enumerate(lists)) == own_last


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"kind": "mallow"}, "did you mean 'mallows'"),
        ({"network": "gird"}, "did you mean 'grid'"),
        ({"agents": 0}, "agents: expected a whole number from 1"),
        ({"agents": 2.5}, "agents: expected"),
        ({"kind": "planted", "agents": 1}, "agents: expected a whole number from 2"),
        ({"kind": "planted", "length": 1}, "length: expected a whole number from 2"),
        ({"seed": -1}, "seed: expected"),
        ({"phi": math.nan}, "phi: expected"),
        ({"degree": -1}, "degree: expected"),
        ({"agents": 10**9}, "the limit is"),
        ({"agents": 10**5}, "set a shorter length"),
        ({"agents": 10**5, "length": 3, "network": "random", "degree": 1000}, "edges, but the limit"),
    ],
)
def test_bad_arguments(arguments, message):
    with pytest.raises(InputError, match=message):
        generate(**{"kind": "uniform", "agents": 5, **arguments})


@pytest.mark.parametrize("network", NETWORKS)
def test_planted_is_reachable_with_ties_and_shared_objects(network):
    for agents, seed in product(range(2, 9), range(3)):
        for objects, (length, ties) in product({2, min(3, agents), agents - agents // 4, agents}, LOOSE):
            market = generate("planted", agents, network, seed, length, ties=ties, objects=objects)
            assert len(market.objects) == objects
            assert swapreach.solve(market).swaps


@pytest.mark.parametrize("network", ["path", "cycle", "star"])
def test_a_large_planted_market_is_reachable_with_ties_and_shared_objects(network):
    for objects, (length, ties), seed in product([4, 15, 40], LOOSE, range(3)):
        assert swapreach.solve(generate("planted", 40, network, seed, length, ties=ties, objects=objects))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("network", ["path", "grid"])
def test_ties_only_cut_the_lists_into_tiers(kind, network):
    strict, tied = (generate(kind, 20, network, 1, 20, ties=ties) for ties in (0, 0.5))
    assert [listed.order for listed in tied.preferences] == [listed.order for listed in strict.preferences]
    assert strict.beyond_the_paper is None and "ties" in tied.beyond_the_paper
    assert generate(kind, 20, network, 1, 20, objects=20) == strict


def test_the_share_of_ties_and_a_query_that_is_a_gain():
    market = generate("uniform", 60, ties=0.3)
    assert sum(60 - len(listed.tiers) for listed in market.preferences) / (60 * 59) == pytest.approx(0.3, 0.1)
    for seed in range(20):
        market = generate("mallows", 8, seed=seed, ties=0.6, objects=5)
        assert market.query.object in market.wishes(market.query.agent)


@pytest.mark.parametrize("kind", KINDS)
def test_objects_are_dealt_evenly(kind):
    market = generate(kind, 43, "grid", 1, 99, objects=10)
    assert {len(owners) for owners in market.owners} == {4, 5}
    assert {len(listed.order) for listed in market.preferences} == {10}
