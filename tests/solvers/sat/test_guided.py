from swapreach.solvers.sat.guided import among
from swapreach.solvers.sat.search import Outcome
from tests.certificates.judge import forward_space
from tests.solvers.small import gains, passed, reachable, tricky
from tests.solvers.watching import bounded


def test_among_all_swaps_the_answer_is_exact_and_needs_no_proof(monkeypatch):
    monkeypatch.setattr("tempfile.TemporaryFile", None)
    market = tricky()
    space = forward_space(market)
    for goal in gains(space)[::-3]:
        found = among(market, space.holdings, space.trades, goal, 1000, bounded())
        assert goal in passed(market, found.moves) if goal in reachable(market) else found is Outcome.REFUTED
    assert among(market, space.holdings, space.trades, goal, 0, bounded()) is Outcome.OPEN
