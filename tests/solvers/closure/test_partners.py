from random import Random

import pytest

from swapreach.solvers.closure import partners
from tests.solvers.small import busy, grid


@pytest.mark.parametrize("few", [0, 16])
@pytest.mark.parametrize("market", [grid(1), busy(1, 8), busy(2, 6, "complete"), busy(3, 8, "path")])
def test_each_holding_meets_exactly_the_earlier_ones_that_it_can_be_swapped_with(monkeypatch, market, few):
    monkeypatch.setattr(partners, "_FEW", few)
    holdings = [(i, a) for i in range(market.size) for a in (*market.wishes(i), i)]
    Random(0).shuffle(holdings)
    meeting = partners.partners_in(market)
    for place, (j, b) in enumerate(holdings):
        assert sorted(meeting.meet(j, b, place)) == [
            k
            for k, (i, a) in enumerate(holdings[:place])
            if market.network.adjacent(i, j) and market.prefers(i, b, a) and market.prefers(j, a, b)
        ]
