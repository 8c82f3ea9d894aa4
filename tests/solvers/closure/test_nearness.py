import pytest

from swapreach.certificates.narrowing import needed
from swapreach.certificates.ticks import no_limit
from swapreach.solvers.closure.nearness import Nearness
from tests.certificates.judge import forward_space
from tests.solvers.small import busy, grid, tricky
from tests.solvers.watching import bounded


@pytest.mark.parametrize("market", [tricky(), grid(1), busy(2, 6, "complete")])
def test_each_swap_that_a_goal_depends_on_comes_once_and_the_cheapest_first(market):
    space = forward_space(market)
    nearness = Nearness(space, bounded())
    cost = nearness.cost
    assert cost[: market.size] == [0] * market.size
    for k in range(market.size, len(space.holdings)):
        last_swaps = nearness.producers(k)
        costs = [cost[p] + cost[q] + 1 for p, q, _, _ in last_swaps]
        assert set(last_swaps) == {trade for trade in space.trades if k in trade[2:]}
        assert costs == sorted(costs) and cost[k] <= costs[0]
        around, wanted = list(nearness.around(k)), {k}
        assert (
            around[0] == last_swaps[0] and sorted(around) == needed(space, [space.holdings[k]], no_limit)[1]
        )
        for trade in around:
            assert wanted.intersection(trade[2:])
            wanted.update(trade[:2])
