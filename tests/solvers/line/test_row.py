"""A row remembers work between the choices of z. It must answer as if it did not."""

from random import Random

import pytest

import swapreach
from swapreach.generators.numbering import numbered
from swapreach.generators.planted import planted_path
from swapreach.model import SwapSequence
from swapreach.model.network import shaped
from swapreach.solvers import exhaustive, line
from swapreach.solvers.line import row
from swapreach.solvers.line.row import IMPOSSIBLE, Row


def with_many_z(size, extra, rng, shape="path"):
    """A planted path whose z has `extra` rivals, which everyone ranks in her own way."""
    base = planted_path(size, rng.randrange(2**32), near_miss=rng.random() < 0.6, full=rng.random() < 0.5)
    lists = [[k + 1, *rng.sample(range(k), k), k] for k in range(extra)]
    for listed in base.preferences:
        rivals = [*rng.sample(range(extra), extra), extra]
        lists.append([new for a in listed.order for new in ([a + extra] if a else rivals)])
    for listed in rng.choices(lists, k=rng.choice([0, 2, size])):
        k = rng.randrange(len(listed))
        listed.insert(max(0, k + rng.randint(-4, 4)), listed.pop(k))
    return numbered(lists, shaped(shape, size + extra), base.query.agent + extra, size + extra - 1)


def plain_count_left(ranks, at, q, z):
    first = min(q, at)
    f = next((f for f in range(first, z - 1, -1) if ranks[f][z] >= ranks[f][q]), first)
    return q - f if f < first else IMPOSSIBLE


def crosses(ranks, p, q, e):
    return p < e <= q and ranks[e - 1][q] < ranks[e - 1][p] and ranks[e][p] < ranks[e][q]


@pytest.mark.parametrize("seed", range(20))
def test_shared_work_gives_the_plain_answers(seed, monkeypatch):
    monkeypatch.setattr(row, "_MOST_SHARING", 5)
    rng = Random(seed)
    market = with_many_z(16, 12, rng)
    size, at, ranks = market.size, market.query.agent, market.ranks
    shared, movers = Row(market, range(size), at), set()
    for z in range(at, -1, -1):
        chosen = {p for p in range(z, size) if shared.count_right(p) != IMPOSSIBLE and rng.random() < 0.3}
        shared.add_right_movers(chosen)
        movers |= chosen
        for q in range(z + 1, size - 1):
            assert shared.count_left(q, z) == plain_count_left(ranks, at, q, z)
            count = rng.choice([1, 1, 1, 2])
            edges = {p: q - (count - shared.count_right(p) - 1) for p in movers if p < q}
            failed = [p for p, e in sorted(edges.items()) if not crosses(ranks, p, q, e)]
            assert sorted(shared.failed_crossings(q, count)) == failed


@pytest.mark.parametrize("shape", ["path", "cycle"])
@pytest.mark.slow
def test_many_z_against_exhaustive_search(shape):
    rng, answers = Random(shape), set()
    for _ in range(150):
        market = with_many_z(rng.randint(5, 8), rng.randint(1, 4), rng, shape)
        reachable = isinstance(line.solve(market, market.query), SwapSequence)
        assert reachable == (exhaustive.solve(market, market.query) is not None)
        answers.add(reachable)
    assert answers == {True, False}


@pytest.mark.parametrize("shape", ["path", "cycle"])
def test_refutations_of_many_z_check(shape):
    rng, most = Random(shape), 0
    for _ in range(20):
        market = with_many_z(70, 20, rng, shape)
        if not isinstance(found := line.solve(market, market.query), SwapSequence):
            asked = market.agents[market.query.agent], market.objects[market.query.object]
            swapreach.verify(market, swapreach.Refutation(*asked, found))
            most = max(most, len(found.walks))
    assert most > 15
