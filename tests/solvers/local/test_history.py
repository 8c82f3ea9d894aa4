from random import Random

import pytest

from swapreach.model import Assignment
from swapreach.solvers import exhaustive
from swapreach.solvers.local.history import History, sequence_of
from tests.solvers.small import after, busy, grid, is_stuck, tricky

MARKETS = [tricky(), grid(1), busy(2, 6, "complete"), busy(1, 8)]


def played(market, seed):
    pain = [[(i + 2) * rank for rank in range(market.size)] for i in range(market.size)]
    history, rng = History(market, pain), Random(seed)
    assert [tuple(sorted(pair)) for pair in history.run_on(range(market.size), rng)] == history.pairs()
    return history, rng


def check(market, history):
    """All that it keeps agrees with a replay of its swaps. Returns those."""
    swaps, final = sequence_of(market, history.pairs())
    assert history.held == final == list(after(market, swaps.moves))
    assert [history.holder[a] for a in final] == list(range(market.size))
    assert history.total == sum((i + 2) * market.ranks[i][a] for i, a in enumerate(final))
    admitted = [swap.move[::2] for swap in exhaustive.admitted_swaps(market, Assignment(final))]
    partners = [(i, j) for i in range(market.size) for j in history.partners(i)]
    assert sorted(partners) == sorted(admitted + [(j, i) for i, j in admitted])
    return swaps.moves


@pytest.mark.parametrize("market", MARKETS)
def test_a_cut_takes_back_just_what_depends_on_it_and_running_on_leaves_no_swap(market):
    (history, rng), finals = played(market, 0), set()
    for _ in range(12):
        moves, agent = check(market, history), rng.randrange(market.size)
        assert is_stuck(market, history.held)
        finals.add(tuple(history.held))
        keep = rng.choice([0, rng.randint(0, len(history.swaps[agent]))])
        first_gone, touched, gone = [move for move in moves if agent in move[::2]][keep:][:1], set(), []
        for move in moves:
            if move in first_gone or touched.intersection(move[::2]):
                touched.update(move[::2])
                gone.append(move)
        undone = history.cut(agent, keep)
        assert sorted(map(sorted, undone)) == sorted(sorted(move[::2]) for move in gone)
        assert list(check(market, history)) == [move for move in moves if move not in gone]
        history.run_on(sorted(touched), rng)
    assert len(finals) > 1


@pytest.mark.parametrize("market", MARKETS)
def test_chances_are_the_moments_at_which_the_other_would_have_swapped(market):
    history, _ = played(market, 1)
    for i in range(market.size):
        history.cut(i, 1)
        moves, a = check(market, history), history.held[i]
        for j in range(market.size):
            given = [move[1] if move[0] == j else move[3] for move in moves if j in move[::2]]
            expected = [k for k, b in enumerate(given) if market.prefers(i, b, a) and market.prefers(j, a, b)]
            assert history.chances(i, j) == expected


def test_it_can_start_again_with_other_swaps():
    (history, _), (other, _) = played(grid(1), 0), played(grid(1), 1)
    assert history.pairs() != other.pairs()
    history.start_with(other.pairs())
    assert check(grid(1), history) == check(grid(1), other)


@pytest.mark.parametrize("market", [grid(1), busy(2, 6, "complete")])
def test_everything_that_it_does_counts_as_work(market):
    assert History(market, [range(market.size)] * market.size).work == 0
    history, _ = played(market, 0)
    for act in (
        history.pairs,
        lambda: history.chances(0, 1),
        lambda: history.partners(0),
        lambda: history.cut(0, 0),
    ):
        before = history.work
        act()
        assert 0 < history.work - before < 500 and type(history.work) is int
    history.start_with([])
    before = history.work
    history.partners(0)
    assert history.work > before
