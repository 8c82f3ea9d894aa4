import pytest

from swapreach.solvers.closure.nearness import Nearness
from swapreach.solvers.sat import guided as module
from swapreach.solvers.sat.guided import among, guided
from swapreach.solvers.sat.search import Outcome
from tests.certificates.judge import forward_space
from tests.solvers.small import busy, gains, grid, passed, reachable, tricky
from tests.solvers.watching import bounded, calls_of


def test_among_all_swaps_the_answer_is_exact_and_needs_no_proof(monkeypatch):
    monkeypatch.setattr("tempfile.TemporaryFile", None)
    market = tricky()
    space = forward_space(market)
    for goal in gains(space)[::-3]:
        found = among(market, space.holdings, space.trades, goal, 1000, bounded())
        assert goal in passed(market, found.moves) if goal in reachable(market) else found is Outcome.REFUTED
    assert among(market, space.holdings, space.trades, goal, 0, bounded()) is Outcome.OPEN


@pytest.mark.parametrize("verdict", Outcome)
def test_the_nearest_swaps_double_up_to_a_quarter_unless_they_are_hard_or_run_out(monkeypatch, verdict):
    market = busy(2, 6, "complete")
    whole = forward_space(market)
    monkeypatch.setattr(module, "_FIRST_SIZE", 1)
    tried = []

    def record(market, holdings, trades, goal, conflicts, budget):
        assert conflicts > 0
        tried.append(list(trades))
        return verdict

    monkeypatch.setattr(module, "among", record)
    for swaps, most in (32, 8), (31, 4), (len(whole.trades), 16):
        space = whole._replace(trades=whole.trades[:swaps])
        for k in {trade[2] for trade in space.trades}:
            tried.clear()
            assert guided(market, space, space.holdings[k], bounded()) is None
            nearest = list(Nearness(space, bounded()).around(k))
            sizes = [size for size in (1, 2, 4, 8, 16) if size <= most and size // 2 <= len(nearest)]
            assert tried == [nearest[:size] for size in (sizes if verdict is Outcome.REFUTED else [1])]


def test_it_finds_most_of_what_can_be_reached(monkeypatch):
    monkeypatch.setattr(module, "_FIRST_SIZE", 2)
    market, tries = grid(1), calls_of(monkeypatch, module, "among")
    space = forward_space(market)
    goals = sorted(reachable(market).intersection(gains(space)))[::3]
    found = {goal: swaps for goal in goals if (swaps := guided(market, space, goal, bounded()))}
    assert all(goal in passed(market, swaps.moves) for goal, swaps in found.items())
    assert len(tries) > len(found) >= 0.8 * len(goals)
