"""`path` and `cycle` by themselves. Either answer has to pass the checker, so no search is needed."""

from collections import Counter
from random import Random

import pytest

from swapreach import LimitReached, UnsuitableAlgorithm
from swapreach.generators.planted import planted_cycle, planted_path
from swapreach.generators.words import Refusal, merge
from swapreach.model import Question, SwapSequence
from swapreach.solvers import line
from swapreach.solvers.budget import Budget
from tests.support import check_found, lively, market_of, questions


def answers(markets, asked=lambda market: [market.query]):
    found = Counter()
    for market in markets:
        for question in asked(market):
            answer = line.solve(market, question)
            check_found(market, question, answer)
            found[isinstance(answer, SwapSequence)] += 1
    return found


@pytest.mark.parametrize("shape", ["path", "cycle"])
@pytest.mark.parametrize("size", range(3, 9))
def test_every_question(shape, size):
    assert len(answers((lively(seed, size, shape) for seed in range(8)), questions)) == 2


@pytest.mark.parametrize("planted", [planted_path, planted_cycle])
@pytest.mark.parametrize("size", [6, 9, 12, 20])
def test_planted_solutions_and_near_misses(planted, size):
    markets = (planted(size, seed, full=seed % 3 == 0, near_miss=seed % 2 == 1) for seed in range(24))
    assert len(answers(markets)) == 2


def wound(seed):
    """A cycle on which the objects go on crossing for up to a second lap."""
    rng = Random(seed)
    size = rng.randint(4, 9)
    lap = "R" + "".join(rng.sample("RL" * size, size - 2)) + "L"
    end = rng.choice([size + k + 1 for k, letter in enumerate(lap) if letter == "L"])
    return merge([(lap * 2)[:end]], rng, extras=rng.choice([0, 1]), cycle=size)


def test_solutions_of_two_laps():
    assert answers(map(wound, range(60)), questions)[True] > 1000


def conflicted(seed, gap):
    """Five pairs that can each go either way, with refusals between them. Propagation decides none."""
    rng = Random(seed)
    words = [f"R{gap}{(pair + gap) * 5}L" for pair in ("RL", "LR")]
    loose = [k for k, letters in enumerate(zip(*words, strict=True)) if len(set(letters)) == 2]
    refusals = [Refusal(*sorted(rng.sample(loose, 2)), rng.randrange(2)) for _ in range(16)]
    return merge(words, rng, refusals=refusals)


@pytest.mark.parametrize("gap", ["", "RL"])
def test_conflicts_that_only_2_sat_settles(gap):
    assert len(answers(conflicted(seed, gap) for seed in range(20))) == 2


@pytest.mark.parametrize(
    ("network", "not_a"),
    [("path", ["cycle"]), ("cycle", ["path"]), ("star", ["path", "cycle"]), ("AB", []), ("AB BC", ["cycle"])],
)
def test_misfits(network, not_a):
    market = market_of("a | b | c | d", network)
    reasons = [misfit(market, Question(0, 1)) for misfit in (line.path_misfit, line.cycle_misfit)]
    assert list(filter(None, reasons)) == [
        f"the agent's component of the network is not a {s}" for s in not_a
    ]


def test_another_network_is_refused():
    with pytest.raises(UnsuitableAlgorithm, match=r"^the agent's component .* neither a path nor a cycle$"):
        line.solve(market_of("a | b | c | d", "star"), Question(0, 1))


def test_it_keeps_to_the_time_limit():
    with pytest.raises(LimitReached):
        line.solve(market_of("b a | a b"), Question(0, 1), Budget.of(0))


def test_progress_counts_the_candidates_for_z():
    said = []
    line.solve(market_of("a | b | c | d"), Question(2, 3), Budget.of(None, progress=said.append))
    assert said == [f"trying candidate {k} of 3 for the last swap" for k in (1, 2, 3)]
