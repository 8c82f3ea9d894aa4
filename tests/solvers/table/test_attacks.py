import pytest

from swapreach.certificates.hinted.checking import never_held
from swapreach.certificates.ticks import no_limit
from swapreach.certificates.values import Proof
from swapreach.model import SwapSequence
from swapreach.solvers.closure.disjoint import Way
from swapreach.solvers.sat.search import Search
from swapreach.solvers.table import attacks
from swapreach.solvers.table.attacks import Attacker, Task, shares
from swapreach.solvers.table.fetching import Fetcher
from tests.certificates.judge import forward_space
from tests.solvers.small import after, grid, moves_of, passed, reachable, tricky
from tests.solvers.watching import bounded, calls_of
from tests.support import market_of


class Trial:
    """An attacker, and the holdings that its findings have settled."""

    def __init__(self, market):
        self.market, self.space = market, forward_space(market)
        self.attacker = Attacker(market, self.space, bounded())
        self.goals = tuple(range(market.size, len(self.space.holdings)))
        self.possible = {k for k in self.goals if self.space.holdings[k] in reachable(market)}
        self.reached, self.refuted = set(), set()

    def run(self, method, effort, found=()):
        task = Task(method, effort, self.goals, tuple(found), frozenset(self.refuted))
        findings = list(self.attacker.run(task, bounded()))
        for finding in findings:
            if isinstance(finding, Proof):
                left = [trade for trade in self.space.trades if self.refuted.isdisjoint(trade)]
                self.refuted |= never_held(self.market, self.space._replace(trades=left), finding, no_limit)
            else:
                gained = set(map(self.space.holdings.index, passed(self.market, finding.moves)))
                assert method == "fetch" or not gained <= self.reached
                self.reached |= gained
        return findings


@pytest.mark.parametrize(("method", "effort"), [("fetch", 16), ("guided", 1000), ("exact", 1000)])
def test_each_method_alone_reaches_all_that_can_be_and_finds_the_same_each_time(method, effort):
    trial = Trial(tricky())
    findings = trial.run(method, effort)
    assert trial.reached == trial.possible
    assert trial.refuted == (set(trial.goals) - trial.possible if method == "exact" else set())
    assert sum(isinstance(finding, Proof) for finding in findings) == (method == "exact")
    assert Trial(tricky()).run(method, effort) == findings


def test_fetching_starts_from_disjoint_ways_and_can_do_without_them(monkeypatch):
    seeds, attempts = (
        calls_of(monkeypatch, attacks, "disjoint_ways"),
        calls_of(monkeypatch, Fetcher, "attempt"),
    )
    trial = Trial(grid(1))
    for _ in range(2):
        assert len(trial.run("fetch", 12)) == len(trial.reached) == len(trial.possible)
    assert [seed for _, seed, _ in seeds] == list(range(len(seeds))) and len(seeds) > 1
    assert sum(goal in trial.possible for _, _, goal in attempts) < len(trial.possible) / 4
    monkeypatch.setattr(attacks, "disjoint_ways", lambda *_: {})
    unaided = Trial(grid(1))
    assert unaided.run("fetch", 32) == Trial(grid(1)).run("fetch", 32)
    assert unaided.reached == trial.possible


def test_an_attempt_starts_with_all_or_part_of_a_way_to_a_holding_of_a_last_swap(monkeypatch):
    trial, attempts = Trial(tricky()), calls_of(monkeypatch, Fetcher, "attempt")
    trial.run("fetch", 40)
    whole = []
    for _, start, goal in attempts:
        passed(trial.market, moves_of(trial.space, start))
        needs = {k for trade in trial.space.trades if goal in trade[2:] for k in trade[:2]}
        whole.append(bool(start) and not needs.isdisjoint(start[-1][2:]))
    assert 0.5 < sum(whole) / len(whole) < 0.9 and not all(start for _, start, _ in attempts)


def test_of_two_holdings_the_start_leads_to_the_harder(monkeypatch):
    trial = Trial(market_of("b a | e a b | a e c | c e d | d e"))
    trial.run("guided", 100)
    attempts, holdings = calls_of(monkeypatch, Fetcher, "attempt"), trial.space.holdings
    for _ in range(60):
        trial.attacker._attempt(holdings.index((1, 4)))
    ends = {after(trial.market, moves_of(trial.space, start)) for _, start, _ in attempts}
    assert ends == {(0, 1, 2, 3, 4), (0, 1, 2, 4, 3), (0, 1, 4, 2, 3)}


def test_a_few_ways_with_different_agents_are_kept_for_each_holding(monkeypatch):
    monkeypatch.setattr(attacks, "_MOST_SEEDS", 3)
    attacker = Trial(tricky()).attacker
    for agents in 3, 3, 5, 3, 6, 7:
        attacker._remember(9, Way(None, (), agents))
    assert [way.agents for way in attacker._ways[9]] == [3, 5, 6]


def test_more_effort_brings_more_seeds_up_to_a_bound(monkeypatch):
    monkeypatch.setattr(attacks, "_MOST_SEEDS", 3)
    trial, seeds = Trial(tricky()), calls_of(monkeypatch, attacks, "disjoint_ways")
    for asked, used in (0.9, 0), (1, 1), (2, 2), (4, 3):
        trial.run("fetch", int(asked * attacks._ATTEMPTS_A_SEED))
        assert len(seeds) == used


def test_guided_search_keeps_to_so_many_swaps(monkeypatch):
    trial, tries = Trial(tricky()), calls_of(monkeypatch, attacks, "among")
    trial.run("guided", 4)
    assert max(len(trades) for _, _, trades, *_ in tries) == 4 and trial.reached < trial.possible
    assert all(type(conflicts) is int and 0 < conflicts <= 4 for *_, conflicts, _ in tries)


def test_exact_search_gives_each_goal_its_own_conflicts(monkeypatch):
    trial = Trial(tricky())
    assert trial.run("exact", 0) == []
    allowed, real = set(), Search.reach

    def reach(search, goal, most):
        allowed.add(most - search.engine.conflicts)
        return real(search, goal, most)

    monkeypatch.setattr(Search, "reach", reach)
    trial.run("exact", 7)
    assert allowed == {7}


def test_each_piece_of_the_proof_builds_on_those_before(monkeypatch):
    monkeypatch.setattr(attacks, "_CONFLICTS_A_PROOF", 0)
    trial, formulas = Trial(tricky()), calls_of(monkeypatch, attacks, "Search")
    proofs = [finding for finding in trial.run("exact", 1000) if isinstance(finding, Proof)]
    assert len(proofs) == len(trial.refuted) == len(trial.goals) - len(trial.possible)
    assert len(formulas[-1][1].trades) < len(formulas[0][1].trades)


@pytest.mark.parametrize("method", ["guided", "exact"])
def test_what_others_have_found_is_learnt_once_and_not_sought_again(monkeypatch, method):
    found = Trial(tricky()).run("guided", 1000)
    trial, learnt = Trial(tricky()), calls_of(monkeypatch, attacks, "ways_along")
    for _ in range(2):
        assert not any(isinstance(finding, SwapSequence) for finding in trial.run(method, 1000, found))
    assert len(learnt) == len(found)


def test_shares():
    assert (shares([5, 6, 7, 8, 9], 2), shares([], 2)) == ([(5, 6), (7, 8), (9,)], [])
