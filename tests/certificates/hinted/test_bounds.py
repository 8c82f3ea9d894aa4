"""Cores that are true never give a bound above the optimum, and enough of them give the optimum."""

from collections import Counter
from itertools import pairwise, permutations
from random import Random

import pytest

from swapreach.certificates.hinted.bounds import lower_bound
from swapreach.certificates.ticks import no_limit
from swapreach.certificates.values import Closure, Count, Ends, Held, Hinted, PlanCertificate, Proof, Swapped
from swapreach.generators import generate
from swapreach.model import Goal, Market
from tests.certificates.hinted.meanings import true_literals
from tests.certificates.judge import cost_of, forward_space, histories
from tests.certificates.specimens import saved
from tests.support import accepted, lively


def market_from(seed):
    if seed % 4 == 0:
        return saved("improved-hinted")[0]
    if seed % 4 == 3:
        return generate("uniform", 6, ["star", "cycle"][seed % 8 // 4], seed=seed, own_last=True)
    return lively(seed, 5, ["cycle", "star", "sparse"][seed % 3], 4)


class Adversary:
    """It may use any core that is true, and states every fact and core twice."""

    def __init__(self, seed, measure):
        self.rng, self.market = Random(seed), market_from(seed)
        self.space, runs = forward_space(self.market), histories(self.market)
        gets = self.rng.sample(list(enumerate(runs[-1][1])), 2 if measure == "swaps" else int(seed % 4 == 1))
        self.goal = Goal(gets=gets, measure=measure)
        runs = [run for run in runs if all(run[1][i] == a for i, a in gets)]
        self.optimum = min(cost_of(self.market, measure, final, len(moves)) for moves, final in runs)
        swaps = [Swapped(*trade[:2]) for trade in self.space.trades]
        self.facts = [
            *swaps,
            *(kind(k) for kind in (Held, Ends) for k in range(len(self.space.holdings))),
        ] * 2
        self.worlds = [true_literals(self.market, self.space.holdings, self.facts, *run) for run in runs]
        self.cores = []

    def state(self, least, literals):
        self.facts.append(Count(least, literals))
        for world in self.worlds:
            world.add(len(self.facts) if len(world.intersection(literals)) >= least else -len(self.facts))
        return len(self.facts)

    def is_core(self, literals):
        return not any(world.isdisjoint(literals) for world in self.worlds)

    def use_a_core_among(self, literals):
        """Returns it, with the variables of its larger counts."""
        core = self.rng.sample(literals, len(literals))
        for literal in list(core):
            if self.is_core(shorter := [other for other in core if other != literal]):
                core = shorter
        self.cores += [self.state(1, core)] * 2
        return core, [[self.state(k, core) for _ in range(2)][-1] for k in range(2, len(core) + 1)]

    def bound(self):
        proof = Proof(self.facts, (), (), (), (), self.cores)
        return lower_bound(self.market, self.goal, self.space.holdings, proof, set(self.cores), no_limit)

    def weights(self):
        last = {fact: variable for variable, fact in enumerate(self.facts, 1)}
        if self.goal.measure == "swaps":
            return Counter(k for fact, k in last.items() if isinstance(fact, Swapped))
        weights, holdings = Counter(), self.space.holdings
        for i, listed in enumerate(self.market.preferences):
            endings = [a for a in listed.order if (i, a) in holdings and i not in self.goal.targets]
            for better, worse in pairwise(endings):
                gap = listed.order.index(worse) - listed.order.index(better)
                weight = gap if self.goal.measure == "utilitarian" else int(worse == i)
                weights[-last[Ends(holdings.index((i, better)))]] = weight
        return +weights


@pytest.mark.parametrize("measure", ["improved", "utilitarian", "swaps"])
def test_enough_cores_give_exactly_the_optimum_and_no_more_of_them_pass_it(measure):
    used = 0
    for seed in range(12):
        adversary = Adversary(seed, measure)
        weights = adversary.weights()
        while adversary.is_core(weights):
            core, larger = adversary.use_a_core_among(list(weights))
            weight = min(weights[literal] for literal in core)
            weights += Counter(dict.fromkeys(larger, weight))
            weights -= Counter(dict.fromkeys(core, weight))
            used += 1
        assert adversary.bound() == adversary.optimum
        adversary.cores *= 2
        for _ in range(4):
            variables = range(1, len(adversary.facts) + 1)
            literals = [-k if isinstance(adversary.facts[k - 1], Ends) else k for k in variables]
            adversary.use_a_core_among(literals)
        assert adversary.bound() == adversary.optimum
    assert used >= 3


def test_an_empty_core_adds_nothing():
    market, proof = market_from(1), Proof([Count(1, [])], (), (), (), (), [1])
    assert lower_bound(market, Goal(measure="swaps"), [], proof, {1}, no_limit) == 0


def test_the_larger_count_of_a_core_that_is_used_twice_keeps_its_weight():
    swaps = [Swapped(0, 1), Swapped(2, 3)]
    proof = Proof([*swaps, Count(1, [1, 2]), Count(2, [1, 2]), Count(1, [4])], (), (), (), (), [3, 3, 5])
    assert lower_bound(market_from(1), Goal(measure="swaps"), [], proof, {3, 5}, no_limit) == 2


@pytest.mark.parametrize("gaps", [(1, 1), (2, 2), (2, 3), (5, 3), (70, 70)])
def test_no_order_of_heavy_cores_proves_more_than_the_true_cost(gaps):
    """Nobody can swap, but the closure has the first choices of agents 0 and 1, who each miss it by a gap."""
    size = max(gaps) + 2
    lists = [[*range(2, 2 + gap), i] for i, gap in enumerate(gaps)] + [[i] for i in range(2, size)]
    market = Market.from_dict(
        {"preferences": {str(i): row for i, row in enumerate(lists)}, "network": "path"}
    )
    facts = [Held(0), Held(1), Ends(0), Ends(1), Count(2, [-3, -4])]
    facts += [Count(1, core) for core in ([-3], [-4], [-3, -4], [5], [-4, -3])]
    rules = ["origin"] * 2 + ["ending"] * 2 + ["count"] * 6
    premises = [[-1], [-2], [-3, 1], [-4, 2], [3, 4, 5], [3, 6], [4, 7], [3, 8], [-5, 9], [4, 10]]
    lemmas = [[core] for core in range(6, 11)]
    hints = [[0, 1, 2, 3, 4, premise] for premise in range(5, 10)]
    cost = size + sum(gaps)

    def proves(bound, cores):
        argument = Hinted(Closure(["02", "12"]), Proof(facts, rules, premises, lemmas, hints, cores))
        return accepted(market, PlanCertificate("utilitarian", (), cost, bound, argument))

    assert proves(cost, [6, 7])
    # Core 9 has no weight when it first comes.
    assert proves(cost, [9, 8, 9, 6, 7])
    assert not any(proves(cost + 1, cores * 2) for cores in permutations(range(6, 11), 4))
