"""The clauses for one z, and how far propagation gets, against the wording of docs/algorithms.md."""

from contextlib import suppress
from random import Random

import pytest

from swapreach import LimitReached
from swapreach.generators.planted import planted_cycle, planted_path
from swapreach.generators.words import Refusal, merge
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget
from swapreach.solvers.line.directions import Contradiction, _Problem, right_movers
from swapreach.solvers.line.row import IMPOSSIBLE, Row
from tests.support import lively


def tangled(seed):
    """A path with many objects that can go either way, and refusals between any two."""
    rng = Random(seed)
    parts = rng.choices([("RL", "LR"), ("RL", "LR"), ("RRLL", "LLRR"), ("R", "R"), ("L", "L")], k=6)
    words = ["R" + "".join(part[k] for part in parts) + "L" for k in (0, 1)]
    pairs = (sorted(rng.sample(range(1, len(words[0]) - 1), 2)) for _ in range(6))
    return merge(words, rng, extras=seed % 2, refusals=[Refusal(*pair, rng.randrange(2)) for pair in pairs])


def problems():
    """Each z on two laps of small cycles, and the planted z of larger markets."""
    for seed in range(40):
        market = lively(seed, 6, "cycle")
        for x in range(7, 11):
            row = Row(market, [p % 6 for p in range(x + 1)], 5)
            for z in (z for z in range(6) if row.count_right(z) == 0):
                yield _Problem(row, z, x + 1 - z, 6, DEFAULT_BUDGET)
    for seed in range(30):
        for market in tangled(seed), planted_path(12, seed, full=True), planted_cycle(8, seed, full=True):
            n, (at, x) = market.size, (market.query.agent, market.query.object)
            agents = [p % n for p in range(x + 1 if x == n - 1 else n + x + 1)]
            yield _Problem(Row(market, agents, at), 0, len(agents), n, DEFAULT_BUDGET)


def literals(problem):
    return [u for k in range(1, problem.size + 1) for u in (k, -k)]


def neighbours_disagree(problem, u, v):
    u, v = sorted((u, v), key=abs)
    return abs(v) == abs(u) + 1 and problem.counts[v] != problem.counts[u] + (u > 0)


def copies_disagree(problem, u, v):
    return u * v < 0 and abs(abs(u) - abs(v)) == problem.period


def cannot_cross(problem, u, v):
    u, v = sorted((u, v), key=abs)
    if not u > 0 > v or u == -v:
        return False
    p, q, ranks = problem.z + u - 1, problem.z - v - 1, problem.row.ranks
    e, a, b = q - (problem.counts[v] - problem.counts[u] - 1), problem.row.agents[p], problem.row.agents[q]
    return not (p < e <= q and ranks[e - 1][b] < ranks[e - 1][a] and ranks[e][a] < ranks[e][b])


def test_the_near_conflicts_are_the_clauses_on_neighbours_and_copies():
    copies = 0
    for problem in problems():
        for u in literals(problem):
            near = [v for v in literals(problem) if neighbours_disagree(problem, u, v)]
            copied = [v for v in literals(problem) if copies_disagree(problem, u, v)]
            assert sorted(problem.near_conflicts(u)) == sorted(near + copied)
            copies += len(copied)
    assert copies > 50


def test_the_first_look_leaves_no_literal_that_fails_by_itself():
    finished = 0
    for problem in problems():
        with suppress(Contradiction):
            problem.look_at_neighbours()
            finished += 1
            for u in literals(problem):
                near = problem.near_conflicts(u)
                if problem.counts[u] == IMPOSSIBLE or any(-v in near for v in near):
                    assert -u in problem.cause
                if problem.counts[u] == IMPOSSIBLE:
                    # It needs no chain of causes, which keeps refutations short.
                    assert problem.cause[-u] == 0
    assert finished > 40


def test_propagation_leaves_to_2_sat_nothing_that_a_forced_literal_excludes():
    by_crossings = 0
    for problem in problems():
        with suppress(Contradiction):
            problem.solve()
            still_open = [v for v in literals(problem) if -v not in problem.cause]
            for u in problem.trail:
                for fails in neighbours_disagree, copies_disagree, cannot_cross:
                    assert not any(fails(problem, u, v) for v in still_open)
            by_crossings += any(
                cause and cannot_cross(problem, cause, -u) for u, cause in problem.cause.items()
            )
    assert by_crossings > 5


@pytest.mark.parametrize(("stuck", "most"), [(1, 1), (10, 16)])
def test_a_z_that_fails_early_costs_few_counts(stuck, most):
    market = planted_path(200, seed=1)
    asked = []

    class Spoilt(Row):
        def count_left(self, p, z):
            asked.append(p)
            return IMPOSSIBLE if p == stuck else super().count_left(p, z)

        def count_right(self, p):
            return IMPOSSIBLE if p == stuck else super().count_right(p)

    with pytest.raises(Contradiction):
        right_movers(Spoilt(market, range(200), market.query.agent), 0, 200, DEFAULT_BUDGET)
    assert len(asked) <= most


def test_it_keeps_to_the_time_limit():
    for size in 4, 40:
        market = planted_path(size)
        with pytest.raises(LimitReached):
            right_movers(Row(market, range(size), market.query.agent), 0, size, Budget.of(0))
