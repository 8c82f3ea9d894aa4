from functools import partial
from random import Random

import pytest

import swapreach
from swapreach import InternalError, LimitReached
from swapreach.certificates import Target, TargetWitness
from swapreach.model import SwapSequence
from swapreach.solvers import choice
from swapreach.solvers.choice import decide_target
from swapreach.solvers.closure import pairs
from swapreach.solvers.closure.forward import Forward
from swapreach.solvers.goals import nearby, stages
from swapreach.solvers.goals.cores import Cores
from swapreach.solvers.goals.setting import Setting
from swapreach.solvers.sat import search
from swapreach.solvers.sat.prover import Prover
from tests.certificates.judge import fewest_swaps, forward_space, is_true
from tests.solvers.small import CLASH, busy, grid, reachable, tricky
from tests.solvers.watching import Watch, bounded, calls_of, moments
from tests.support import market_of


def target_of(market, gets, max_swaps=None):
    return Target([(market.agents[i], market.objects[a]) for i, a in gets], max_swaps)


def least_swaps(market, gets):
    return min(
        (k for final, k in fewest_swaps(market).items() if all(final[i] == a for i, a in gets)), default=None
    )


def decided(market, gets, max_swaps=None, fewest=False):
    """The algorithm, the answer and the kind of argument, once exhaustive search and the checker agree."""
    target = target_of(market, gets, max_swaps)
    decision = decide_target(market, target, fewest, bounded(3000))
    certificate = decision.certificate
    assert is_true(market, certificate) and (certificate.target, decision.limit) == (target, None)
    swapreach.verify(market, certificate)
    is_yes = isinstance(certificate, TargetWitness)
    argument = certificate.none_shorter if is_yes else certificate.argument
    assert (argument is not None) == (fewest or not is_yes)
    return decision.algorithm, is_yes, argument and type(argument).__name__


def drawn(market, rng):
    """Part of a reachable assignment, perhaps with two objects exchanged."""
    finals, size = list(fewest_swaps(market)), market.size
    final = list(rng.choice(finals))
    if rng.random() < 0.5:
        i = rng.randrange(size)
        k = final.index(rng.choice(finals)[i])
        final[i], final[k] = final[k], final[i]
    return [(i, final[i]) for i in rng.sample(range(size), rng.choice([1, min(2, size), size]))]


@pytest.mark.parametrize("shape", ["path", "cycle", "star", "complete", "sparse", None])
def test_targets_budgets_and_fewest_swaps_match_exhaustive_search(shape):
    for seed in range(12):
        market, rng = busy(seed, 1 + seed % 6, shape), Random(seed)
        for _ in range(market.size // 2 + 1):
            gets = drawn(market, rng)
            least = least_swaps(market, gets) or 0
            decided(market, gets, rng.choice([None, least, least + 2, max(least - 1, 0)]), rng.random() < 0.5)


@pytest.mark.parametrize("lrat", [True, False])
def test_the_exact_search_with_few_conflicts_a_turn(monkeypatch, lrat):
    monkeypatch.setattr(search, "writes_lrat", lambda: lrat)
    monkeypatch.setattr(stages, "_FIRST_CONFLICTS", 1)
    market, met = tricky(), set()
    holdings = forward_space(market).holdings
    for gets in CLASH, *([holding] for holding in holdings[-4:]):
        least = least_swaps(market, gets) or 20
        for most, fewest in (None, False), (None, True), (least, False), (least - 1, False):
            met.add(decided(market, gets, most, fewest))
    assert met >= {("sat", True, None), ("sat", True, "Hinted"), ("sat", False, "Hinted")}


def test_a_no_that_only_the_cores_see(monkeypatch):
    real = search.Search.solve
    monkeypatch.setattr(
        search.Search, "solve", lambda s, assumed, most: real(s, assumed, most if assumed else 0)
    )
    assert decided(tricky(), CLASH, fewest=True) == ("sat", False, "Hinted")


@pytest.mark.parametrize("options", [{}, {"fewest": True}])
def test_the_turns_double_and_cores_are_sought_only_if_swaps_are_counted(monkeypatch, options):
    real, limits, steps = search.Search.solve, [], calls_of(monkeypatch, Cores, "step")

    def hard_at_first(asked, assumptions, most):
        if not assumptions:
            limits.append(most - asked.engine.conflicts)
        return real(asked, assumptions, most) if len(limits) > 3 else search.Outcome.OPEN

    monkeypatch.setattr(search.Search, "solve", hard_at_first)
    monkeypatch.setattr(stages, "_WORK_A_CONFLICT", 1)
    monkeypatch.setattr(
        Prover, "conflicts", property(lambda _: 10**6 * len(steps), lambda *_: None), raising=False
    )
    decide_target(tricky(), target_of(tricky(), CLASH), budget=bounded(3000), **options)
    assert limits == [stages._FIRST_CONFLICTS * factor for factor in (1, 2, 4, 8)]
    assert len(steps) == 3 * len(options)


CHAIN = market_of("b a | c a b | d a c | a d")


@pytest.mark.parametrize(
    ("market", "gets", "options", "how"),
    [
        (CHAIN, [(1, 1)], {}, ("distance", True, None)),
        (CHAIN, [(1, 1)], {"fewest": True}, ("distance", True, "Distance")),
        (CHAIN, [(3, 0)], {}, ("path", True, None)),
        (CHAIN, [(3, 0)], {"fewest": True}, ("distance", True, "Distance")),
        (CHAIN, [(3, 0)], {"max_swaps": 2}, ("distance", False, "Distance")),
        (CHAIN, [(0, 1), (3, 2)], {}, ("path", False, "Refutation")),
        (CHAIN, [(0, 1), (3, 0)], {}, ("sat", True, None)),
        (CHAIN, [(0, 1), (1, 2), (2, 3), (3, 0)], {}, ("tree", True, None)),
        (market_of("c b a | a c b | a b c"), [(0, 2), (1, 1), (2, 0)], {}, ("path", False, "Refutation")),
        (market_of("b a | a c b | b c"), [(0, 0), (1, 2), (2, 1)], {}, ("tree", True, None)),
        (CHAIN, [(0, 0), (3, 3), (1, 1), (2, 2)], {"max_swaps": 0}, ("distance", True, None)),
        (market_of("c b a | a c b | b c"), [(0, 2), (1, 1)], {}, ("sat", False, "Closure")),
    ],
)
def test_the_cheapest_method_that_can_decides(market, gets, options, how):
    assert decided(market, gets, **options) == how


def test_a_budget_that_is_one_swap_too_small_is_refused_by_distance_alone():
    assert decided(CHAIN, [(0, 1), (3, 0)], max_swaps=2) == ("distance", False, "Distance")


def test_the_closure_of_pairs_can_refute_a_target(monkeypatch):
    monkeypatch.setattr(pairs, "_FEWEST_SWAPS", 0)
    for never in set(forward_space(tricky()).holdings) - reachable(tricky()):
        assert decided(tricky(), [never]) == ("sat", False, "Closure")


def test_of_many_pairs_a_few_are_tried_for_a_barrier_and_the_unwanted_first(monkeypatch):
    monkeypatch.setattr(stages, "_PAIRS_TRIED_ALONE", 1)
    barriers = calls_of(monkeypatch, stages, "find_barrier")
    assert decided(CHAIN, [(0, 1), (3, 2)]) == ("sat", False, "Refutation") and len(barriers) == 1
    assert decided(CHAIN, [(3, 0)]) == ("path", True, None)
    market = market_of("c b a | a c b | a b c")
    assert decided(market, [(0, 1), (1, 2), (2, 0)]) == ("tree", False, "Stuck")


def test_a_near_target_is_found_before_the_closure_is_whole(monkeypatch):
    monkeypatch.setattr(stages, "_FIRST_LOOK", 2)
    monkeypatch.setattr(nearby, "_FIRST_SIZE", 1)
    looks, settings = calls_of(monkeypatch, Forward, "grow"), calls_of(monkeypatch, Setting, "of")
    near = forward_space(grid(1)).holdings[20]
    looks.clear()
    assert decided(grid(1), [near]) == ("sat", True, None)
    assert not settings and len(looks) > 1 and looks[1][1] >= 2 * looks[0][1]


@pytest.mark.parametrize(
    ("error", "limit"), [(LimitReached("enough"), "enough"), (MemoryError(), "the machine ran out of memory")]
)
def test_a_limit_leaves_the_shortest_so_far_unproved_or_no_answer(error, limit):
    market = tricky()
    gets = [max(reachable(market), key=lambda holding: least_swaps(market, [holding]))]
    run, answers = partial(decide_target, market, target_of(market, gets), True), 0
    for allowed in moments(run, 10):
        try:
            decision = run(Watch(allowed, error).budget)
        except LimitReached as reached:
            assert str(reached) == limit and not answers
            continue
        answers += 1
        swapreach.verify(market, decision.certificate)
        assert (decision.limit, decision.certificate.none_shorter) == (limit, None)
    assert 0 < answers < 10


def test_each_new_certificate_is_checked_once(monkeypatch):
    checked, watch = calls_of(monkeypatch, choice, "verify"), Watch()
    decision = decide_target(tricky(), target_of(tricky(), [max(reachable(tricky()))]), True, watch.budget)
    certificates = [certificate for _, certificate, _ in checked]
    assert len(set(certificates)) == len(certificates) and certificates[-1] == decision.certificate
    assert watch.said("checking the certificate")


@pytest.mark.parametrize(
    ("findings", "message"),
    [
        ([("sat", SwapSequence())], "the certificate from sat does not check: "),
        ([], "the search ended without an answer$"),
    ],
)
def test_a_wrong_answer_never_leaves(monkeypatch, findings, message):
    monkeypatch.setattr(stages, "findings", lambda hunt, budget: (found for found in findings))
    with pytest.raises(InternalError, match=f"^{message}"):
        decide_target(CHAIN, target_of(CHAIN, [(3, 0)]))
