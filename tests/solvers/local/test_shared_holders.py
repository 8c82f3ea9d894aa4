from random import Random

import pytest

from swapreach.solvers.local import history as module
from swapreach.solvers.local.history import History
from tests.support import loose


@pytest.mark.parametrize("at_once", [1, 64])
def test_a_partner_is_found_whenever_there_is_one_also_after_swaps_are_taken_back(monkeypatch, at_once):
    monkeypatch.setattr(module, "_ASKED_AT_ONCE", at_once)
    for seed in range(40):
        market, rng = loose(seed, 8, "complete"), Random(seed)
        history = History(market, [listed.places for listed in market.preferences])
        for _ in range(30):
            held = history.held
            for i, a in enumerate(held):
                willing = {
                    j for j, b in enumerate(held) if market.prefers(i, b, a) and market.prefers(j, a, b)
                }
                found = history.partners(i)
                assert set(found) <= willing and bool(found) == bool(willing)
            i = rng.randrange(market.size)
            if partners := history.partners(i):
                history.do(i, rng.choice(partners))
            else:
                history.cut(i, 0)
