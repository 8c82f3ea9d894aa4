import pytest

from swapreach.solvers.closure import pairs
from swapreach.solvers.closure.pairs import Pairs, pair_closure, prune
from tests.certificates.judge import forward_space
from tests.solvers.small import busy, grid, moves_of
from tests.solvers.watching import Watch, bounded
from tests.support import market_of


def plain_closure(market, space):
    """For each holding those that might coincide with it, and the possible swaps, by the definition."""
    initial = {(i, i) for i in range(market.size)}
    beside = {holding: set(initial) if holding in initial else set() for holding in space.holdings}
    moves, size = moves_of(space, space.trades), 0
    while size < (size := sum(map(len, beside.values()))):
        live = [(i, a, j, b) for i, a, j, b in moves if (j, b) in beside[i, a]]
        for i, a, j, b in live:
            others = {(k, c) for k, c in beside[i, a] & beside[j, b] if k not in (i, j) and c not in (a, b)}
            for new in (i, b), (j, a):
                for other in others | {(i, b), (j, a)}:
                    beside[new].add(other)
                    beside[other].add(new)
    return {holding: row for holding, row in beside.items() if row}, live


@pytest.mark.parametrize(
    "market", [grid(1), grid(2), grid(3, 12), busy(1), busy(3, 8, "sparse"), busy(4, 8, "cycle")]
)
def test_it_is_the_least_closed_set_of_pairs(market):
    space, watch = forward_space(market), Watch()
    (holdings, trades), together = found = pair_closure(space, watch.budget)
    beside, live = plain_closure(market, space)
    rows = [{other for q, other in enumerate(holdings) if row >> q & 1} for row in together]
    assert dict(zip(holdings, rows, strict=True)) == beside
    moves = moves_of(found.space, trades)
    assert sorted(moves) == sorted(live)
    assert [holdings[u] + holdings[v] for _, _, u, v in trades] == [(i, b, j, a) for i, a, j, b in moves]
    said = watch.said("pairs of holdings: # of # swaps are possible")
    assert said[0] == (0, len(space.trades)) and 0 < said[-1][0] <= len(live)


def test_it_is_used_within_its_bounds_only(monkeypatch):
    space = forward_space(grid(1))
    swaps, holdings = len(space.trades), len(space.holdings)
    bounds = {"_FEWEST_SWAPS": (swaps, 1), "_MOST_SWAPS": (swaps, -1), "MAX_TOGETHER": (holdings, -1)}
    for name, (value, _) in bounds.items():
        monkeypatch.setattr(pairs, name, value)
    assert prune(space, bounded()) == pair_closure(space, bounded())
    for name, (value, step) in bounds.items():
        with monkeypatch.context() as patch:
            patch.setattr(pairs, name, value + step)
            assert prune(space, bounded()) == Pairs(space, ())


@pytest.mark.parametrize("lists", ["b a | c a b | d a c | a d", "d a | a d b | b d c | c d"])
def test_a_chain_of_swaps_as_long_as_the_rounds_is_not_tried(monkeypatch, lists):
    space = forward_space(market_of(lists))
    monkeypatch.setattr(pairs, "_FEWEST_SWAPS", 0)
    for rounds, is_tried in (3, False), (4, True):
        monkeypatch.setattr(pairs, "_MOST_ROUNDS", rounds)
        watch = Watch()
        prune(space, watch.budget)
        assert bool(watch.messages) == is_tried


def test_a_closure_that_does_not_settle_in_time_is_not_used(monkeypatch):
    space = forward_space(grid(1))
    monkeypatch.setattr(pairs, "_FEWEST_SWAPS", 0)
    monkeypatch.setattr(pairs, "_MOST_ROUNDS", 1)
    monkeypatch.setattr(pairs, "_depth", lambda space: 0)
    assert prune(space, bounded()) == Pairs(space, ())
