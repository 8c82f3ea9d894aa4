import pytest

from swapreach.solvers.closure import disjoint
from swapreach.solvers.closure.disjoint import disjoint_solutions, disjoint_ways, sequence_of, ways_along
from tests.certificates.judge import forward_space
from tests.solvers.small import after, gains, grid, passed, reachable
from tests.solvers.watching import bounded


@pytest.mark.parametrize("bits", [5, 4096])
@pytest.mark.parametrize("market", [grid(1), grid(2)])
def test_each_way_runs_and_ends_with_its_holding(monkeypatch, market, bits):
    monkeypatch.setattr(disjoint, "_BITS", bits)
    space, found = forward_space(market), []
    for seed in 0, 0, 1:
        ways = disjoint_ways(space, seed, bounded())
        for k, way in ways.items():
            moves, (i, a) = sequence_of(space, way.trades()).moves, space.holdings[k]
            assert after(market, moves)[i] == a
            assert way.agents == sum({1 << agent % bits for move in moves for agent in move[::2]})
        found.append({k: way.trades() for k, way in ways.items()})
    assert found[0] == found[1] != found[2]
    assert bits < market.size or len(ways) > 0.7 * (len(reachable(market)) - market.size)


def test_the_ways_along_a_sequence_leave_out_what_a_swap_does_not_need():
    market = grid(1)
    space = forward_space(market)
    trades = max((way.trades() for way in disjoint_ways(space, 0, bounded()).values()), key=len)
    ways = list(ways_along(space, trades))
    assert [way.trade for way in ways] == trades and set(ways[-1].trades()) == set(trades)
    for way in ways:
        moves = sequence_of(space, way.trades()).moves
        assert passed(market, moves) and way.agents == sum({1 << i for move in moves for i in move[::2]})
    assert any(len(way.trades()) <= k for k, way in enumerate(ways))


def test_each_solution_has_something_that_is_still_wanted():
    market = grid(1)
    space = forward_space(market)
    wanted = set(gains(space))
    for swaps in disjoint_solutions(space, wanted, bounded()):
        assert wanted & passed(market, swaps.moves)
        wanted -= passed(market, swaps.moves)
    assert len(wanted) < len(gains(space)) / 3
