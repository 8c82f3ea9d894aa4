"""What a row saves, counted in looks at the agents' ranks. test_row.py holds that its answers stay right."""

from collections import Counter
from random import Random
from types import SimpleNamespace

import pytest

from swapreach.generators.planted import planted_path
from swapreach.solvers.line import row
from swapreach.solvers.line.row import IMPOSSIBLE, Row
from tests.support import lively

ZS, SIZE = 12, 30
X = SIZE - 1


class Watched:
    """One agent's ranks. They note each object that is looked up."""

    def __init__(self, ranks, looks):
        self.ranks, self.looks = ranks, looks

    def __getitem__(self, obj):
        self.looks.append(obj)
        return self.ranks[obj]


def watched_row(ranks, at):
    looks = []
    market = SimpleNamespace(own=range(10**6), ranks=[Watched(of_one, looks) for of_one in ranks])
    return Row(market, range(len(ranks)), at), looks


def rivals(zs):
    """Agent I is at ZS, and can give any of these objects for x. Everyone ranks them above all others."""
    ranks = [[0 if a in zs else 1 for a in range(SIZE)] for _ in range(SIZE)]
    ranks[ZS][X], ranks[ZS + 1][X] = -1, 0.5
    ranks[ZS + 2][X] = 2
    return watched_row(ranks, ZS)


def scans_of_one_object(zs):
    """Ask for the counts of all left-movers, z after z. Each scan for the last of them starts at I."""
    shared, looks = rivals(zs)
    assert [z for z in range(ZS + 1) if shared.count_right(z) == 0] == sorted(zs)
    scans = []
    for z in sorted(zs, reverse=True):
        looks.clear()
        for q in range(ZS + 1, X):
            shared.count_left(q, z)
        scans.append(X - 1 in looks)
        # Each agent ranks the z once, however many objects are scanned.
        assert all(count <= ZS + 1 for obj, count in Counter(looks).items() if obj in zs)
    return scans


@pytest.mark.parametrize("zs", [range(ZS), [0, 1, 5, 9, 10], [0, 11]])
def test_after_the_first_z_one_scan_serves_all_the_others(zs):
    assert scans_of_one_object(zs) == [True, True] + [False] * (len(zs) - 2)


def test_sharing_has_a_limit(monkeypatch):
    monkeypatch.setattr(row, "_MOST_SHARING", 2)
    assert scans_of_one_object(range(7)) == [True, True, False, False, True, False, False]


def test_a_crossing_is_tested_once_while_the_count_stays():
    market = planted_path(12, full=True)
    shared, looks = watched_row(market.ranks, market.query.agent)
    shared.add_right_movers({p for p in range(11) if shared.count_right(p) != IMPOSSIBLE})
    count = shared.count_left(11, 0)
    for expected in True, False:
        looks.clear()
        shared.failed_crossings(11, count)
        assert bool(looks) == expected


def test_a_right_mover_meets_x_before_the_first_agent_who_does_not_prefer_x():
    for seed in range(30):
        market, at = lively(seed, 7, "path"), Random(seed).randrange(5)
        for p in range(6):
            first = max(p, at)
            e = next((e for e in range(first, 7) if market.ranks[e][6] >= market.ranks[e][p]), first)
            assert Row(market, range(7), at).count_right(p) == (e - at - 1 if e > first else IMPOSSIBLE)
