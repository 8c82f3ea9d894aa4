import pytest

from swapreach.model import Goal
from swapreach.solvers.closure import pairs
from swapreach.solvers.goals.setting import Setting, forward_for
from tests.certificates.judge import forward_space
from tests.solvers.small import reachable, tricky
from tests.solvers.watching import bounded
from tests.support import market_of


def test_only_the_components_that_matter_and_nobody_past_her_target():
    forward = forward_for(market_of("c b a | a b | b c | e d | d e", "AB AC DE"), Goal([(0, 1)]), bounded())
    assert forward.grow() and set(forward.space.holdings) == {(0, 0), (1, 1), (2, 2), (0, 1), (1, 0)}


@pytest.mark.parametrize("by_pairs", [False, True])
def test_the_closure_of_pairs_lacks_more_endings(monkeypatch, by_pairs):
    monkeypatch.setattr(pairs, "_FEWEST_SWAPS", 0 if by_pairs else 10**6)
    space = forward_space(tricky())
    setting = Setting.of(tricky(), space, bounded())
    assert bool(setting.closure.together) == by_pairs
    for holding in space.holdings:
        assert setting.lacks_an_ending(Goal([holding])) == (by_pairs and holding not in reachable(tricky()))
