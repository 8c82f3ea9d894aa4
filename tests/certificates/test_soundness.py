"""Each argument, searched for by brute force: the checker accepts one only if the answer is no."""

from itertools import combinations, product
from random import Random

import pytest
from pysat.solvers import Glucose4

from swapreach import CertificateError, Refutation
from swapreach.certificates import closure, crossings
from swapreach.certificates.format1 import formula
from swapreach.certificates.ticks import no_limit
from swapreach.certificates.values import Barrier, Centre
from swapreach.generators.planted import planted_cycle, planted_path
from swapreach.model import Question
from swapreach.model.lines import line_through
from swapreach.solvers import exhaustive
from swapreach.solvers.budget import DEFAULT_BUDGET
from swapreach.solvers.closure.forward import closure_of
from swapreach.solvers.closure.pairs import pair_closure
from swapreach.solvers.line.implications import satisfying
from tests.certificates.judge import forward_space
from tests.support import accepted, both_models, lively, questions, truth


def random_run(market, rng):
    sigma, swaps = market.initial, []
    while admitted := list(exhaustive.admitted_swaps(market, sigma)):
        swaps.append(rng.choice(admitted))
        sigma = market.apply(sigma, swaps[-1])
    return [swap.move for swap in swaps]


@pytest.mark.parametrize(("kind", "shape"), [(Barrier, None), (Barrier, "complete"), (Centre, "star")])
@both_models
def test_every_set_of_names(draw, kind, shape):
    for seed in range(20):
        market = draw(seed, 4, shape, 3 + seed % 2)
        names, reachable = market.agents if kind is Barrier else market.objects, truth(market)
        for question in questions(market):
            asked = market.agents[question.agent], market.objects[question.object]
            subsets = (subset for size in range(5) for subset in combinations(names, size))
            refuted = any(accepted(market, Refutation(*asked, kind(subset))) for subset in subsets)
            if refuted or kind is Centre:
                assert refuted == ((question.agent, question.object) not in reachable)


def solutions(market, question):
    """For each z whose clauses, as the checker sees them, can be satisfied: a solution."""
    for row, at in crossings.rows(
        line_through(market.network, question.agent), question, market.owners[question.object]
    ):
        for z in range(at + 1):
            conflict = crossings.Directions(market, row, at, z).conflict
            literals = [u for k in range(1, len(row) - z + 1) for u in (k, -k)]
            if found := satisfying({u: [-v for v in literals if conflict(u, v)] for u in literals}):
                yield found


@pytest.mark.parametrize("shape", ["path", "cycle"])
@both_models
@pytest.mark.slow
def test_a_walk_exists_for_every_z_exactly_if_the_answer_is_no(draw, shape):
    plant = planted_path if shape == "path" else planted_cycle
    for seed in range(24):
        for market in draw(seed, 3 + seed % 4, shape), plant(6 + seed % 3, seed, near_miss=seed % 2 == 0):
            reachable = truth(market)
            for question in questions(market):
                if market.own[question.agent] != question.object:
                    assert any(solutions(market, question)) == (
                        (question.agent, question.object) in reachable
                    )


@pytest.mark.parametrize("shape", [None, "complete"])
@both_models
def test_the_swaps_among_holdings_are_those_of_the_definition(draw, shape):
    for seed in range(20):
        market, rng = draw(seed, 5, shape), Random(seed)
        listed = [(i, a) for i in range(5) for a in market.preferences[i].order]
        holdings = rng.sample(listed, min(9, len(listed)))
        expected = [
            (i, a, j, b)
            for (i, a), (j, b) in combinations(holdings, 2)
            if market.network.adjacent(i, j) and market.prefers(i, b, a) and market.prefers(j, a, b)
        ]
        assert sorted(closure.swaps_among(market, holdings, no_limit)) == sorted(expected)


@pytest.mark.parametrize("size", [1, 2, 3, 4, 5, 8, 9, 33])
def test_transposed(size):
    rng = Random(size)
    rows = [rng.getrandbits(size) for _ in range(size)]
    assert closure.transposed(rows) == [
        sum((rows[q] >> p & 1) << q for q in range(size)) for p in range(size)
    ]


def test_rivals_share_the_agent_or_the_object():
    assert closure.rivals([(0, 0), (0, 1), (1, 1), (2, 2)]) == [0b0011, 0b0111, 0b0110, 0b1000]


def test_the_least_pair_closure_is_accepted_covers_every_assignment_and_has_no_bit_to_spare():
    pruned = 0
    for seed in range(14):
        market = lively(seed, 5, ["cycle", "complete"][seed % 2], 4)
        space, together = pair_closure(forward_space(market), DEFAULT_BUDGET)
        pruned += len(space.trades) < len(forward_space(market).trades)
        read = closure.read(market, market.query, closure_of(market, space.holdings, together), no_limit)
        assert (read.holdings, sorted(read.trades)) == (space.holdings, sorted(space.trades))
        for sigma in exhaustive.reachable_assignments(market):
            places = [space.holdings.index(held) for held in enumerate(sigma.objects)]
            assert all(together[p] >> q & 1 for p in places for q in places)
        for p, q in product(range(len(together)), repeat=2):
            if together[p] >> q & 1:
                fewer = list(together)
                fewer[p] &= ~(1 << q)
                if p < q:
                    fewer[q] &= ~(1 << p)
                with pytest.raises(CertificateError, match=r"^closure: "):
                    closure.read(market, market.query, closure_of(market, space.holdings, fewer), no_limit)
    assert pruned


def test_every_real_sequence_satisfies_the_formula_and_respects_precedence():
    for seed in range(60):
        market, rng = lively(seed, 6, [None, "complete"][seed % 2]), Random(seed)
        moves = random_run(market, rng)
        assert not any(formula.precedes(market, later, move) for move, later in combinations(moves, 2))
        held = {holding for i, a, j, b in moves for holding in ((i, b), (j, a))}
        done = {*moves, *((j, b, i, a) for i, a, j, b in moves)}
        for goal in sorted(held)[:3]:
            cnf = formula.build(market, forward_space(market), [goal], no_limit)
            assert {abs(literal) for clause in cnf.clauses for literal in clause} == set(
                range(1, cnf.variables + 1)
            )
            values = [k if move in done else -k for k, move in enumerate(cnf.moves, 1)]
            values += [k if (i, a) in held or i == a else -k for (i, a), k in cnf.held.items()]
            with Glucose4(bootstrap_with=cnf.clauses) as solver:
                assert solver.solve(values)


def test_the_formula_rules_out_two_swaps_that_overlap_in_one_list():
    for seed in range(10):
        market = lively(seed, 5, "complete")
        space = forward_space(market)
        cnf = formula.build(market, space, space.holdings, no_limit)
        sides = [
            (k, i, market.ranks[i][new], market.ranks[i][old])
            for k, move in enumerate(cnf.moves, 1)
            for i, old, _, new in (move, move[2:] + move[:2])
        ]
        with Glucose4(bootstrap_with=cnf.clauses) as solver:
            for (k, i, top, bottom), (m, j, high, low) in combinations(sides, 2):
                if i == j and max(top, high) < min(bottom, low):
                    assert not solver.solve([k, m])


@both_models
def test_narrowing_keeps_the_answer(draw):
    smaller = 0
    for seed in range(25):
        market = draw(seed, 5, None, 4)
        space, reachable = forward_space(market), truth(market)
        for goal in space.holdings:
            narrowed = formula.narrowed(market, space, Question(*goal), no_limit)
            assert (goal in truth(narrowed)) == (goal in reachable)
            assert truth(narrowed) <= reachable
            smaller += narrowed.preferences != market.preferences and narrowed.network != market.network
    assert smaller
