"""Potentials, searched for by a hill climb and held against the true optimum."""

from random import Random

import attrs
import pytest

import swapreach
from swapreach import CertificateError, Target
from swapreach.certificates.refutations import check_unmet
from swapreach.certificates.values import Closure, Potentials, TargetRefutation
from swapreach.formats.json.certificate import certificate_from_dict
from swapreach.model import Goal
from swapreach.solvers.closure.forward import closure_of
from tests.certificates.judge import cost_of, fewest_swaps, forward_space, passes
from tests.certificates.specimens import as_data
from tests.support import accepted, both_models, market_of

# B can swap with A or with C, and then with nobody.
MARKET = market_of("b a | a c b | b c", "AB BC")
CLOSURE = Closure(["Aa", "Bb", "Cc", "Ab", "Ba", "Bc", "Cb"])
PLAN = swapreach.plan(MARKET)


def claim(bound, numbers, scale=1, closure=CLOSURE):
    return attrs.evolve(PLAN.certificate, bound=bound, argument=Potentials(closure, scale, numbers))


def test_they_prove_a_bound_and_need_the_third_format():
    proved = claim(1, [1, -1, 1, 0, 0, 0, 0])
    assert accepted(MARKET, proved) and accepted(MARKET, claim(1, [1, -1, 1, 0, 0, 0, 0], scale=7))
    data = as_data(proved)
    assert data["format"] == "swapreach-certificate/3" and certificate_from_dict(data) == proved
    with pytest.raises(CertificateError, match="need 'swapreach-certificate/3'"):
        certificate_from_dict(data | {"format": "swapreach-certificate/2"})


def test_a_target_needs_it_only_if_it_repeats_an_object():
    for other, number in ("a", 3), ("b", 2):
        refutation = TargetRefutation(Target([("A", "a"), ("B", other)]), CLOSURE)
        assert as_data(refutation)["format"] == f"swapreach-certificate/{number}"


@pytest.mark.parametrize(
    ("certificate", "why"),
    [
        (claim(2, [1, -1, 1, 0, 0, 0, 0]), "do not exclude a cost of 1"),
        (claim(2, [2, -2, 2, 0, 0, 0, 0], scale=2), "do not exclude a cost of 1"),
        (claim(2, [2, -2, 2, 0, 0, 0, 0]), "agent 'A' with 'a' is above its cost"),
        (claim(2, [1, 0, 1, 0, 0, 0, 0]), "lowers their sum"),
        (claim(2, [0] * 7, scale=0), "a scale from 1"),
        (claim(2, [-1] * 7, scale=-9), "a scale from 1"),
        (claim(1, [1, -1, 1]), "a number for each holding"),
        (claim(3, [1, 1, 1], closure=Closure(())), "leads out"),
    ],
)
def test_each_condition_is_checked(certificate, why):
    with pytest.raises(CertificateError, match=why):
        swapreach.verify(MARKET, certificate)


@both_models
@pytest.mark.parametrize("measure", ["improved", "utilitarian"])
def test_no_numbers_prove_more_than_the_optimum(draw, measure):
    tight = 0
    for seed in range(10):
        market, rng = draw(seed, 4), Random(seed)
        holdings = forward_space(market).holdings
        least = min(cost_of(market, measure, final) for final in fewest_swaps(market))

        def proves(numbers, bound, market=market, holdings=holdings):
            argument = Potentials(closure_of(market, holdings), 1, numbers)
            return passes(check_unmet, market, Goal(measure=measure, most=bound - 1), argument)

        numbers = [0] * len(holdings)
        for _ in range(300):
            tried = [number + rng.choice([-1, 1, 1]) * (rng.random() < 0.2) for number in numbers]
            if proves(tried, sum(numbers[: market.size])):
                numbers = tried
            assert not proves(tried, least + 1)
        tight += proves(numbers, least)
    assert tight >= 3
