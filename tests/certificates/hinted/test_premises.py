"""Every clause that a rule accepts is true of every real sequence that meets the goal."""

from collections import Counter
from itertools import combinations, permutations, product
from random import Random

import pytest

from swapreach.certificates.closure import Space, space_of
from swapreach.certificates.hinted.facts import Facts
from swapreach.certificates.hinted.premises import Rules
from swapreach.certificates.ticks import no_limit
from swapreach.certificates.values import Closure, Count, Ends, Held, Leap, Swapped
from swapreach.model import Goal
from tests.certificates.hinted.meanings import true_literals
from tests.certificates.judge import forward_space, histories, meets
from tests.support import both_models, lively, market_of


class Trial:
    """Facts about a market, its real sequences, and a count of the clauses that were accepted."""

    def __init__(self, market, space, facts, goal=None):
        goal = goal or Goal()
        self.rules = Rules(market, space, goal, Facts(facts, space.holdings), no_limit)
        self.literals = [sign * k for k in range(1, len(facts) + 2) for sign in (1, -1)]
        self._worlds = [
            true_literals(market, space.holdings, facts, moves, final)
            for moves, final in histories(market)
            if meets(market, goal, final, len(moves))
        ]

    def is_true(self, clause):
        return not any(world.isdisjoint(clause) for world in self._worlds)

    def accepts(self, rule, clause):
        verdict = self.rules.accept(rule, clause)
        assert not verdict or self.is_true(clause), (rule, clause)
        return verdict


def all_facts(space, rng):
    """With leaps that go down, and swaps that nobody would make."""
    places = range(len(space.holdings))
    swaps = {trade[:2] for trade in space.trades} | set(rng.sample(list(combinations(places, 2)), 4))
    leaps = [(p, q) for p, q in product(places, repeat=2) if space.holdings[p][0] == space.holdings[q][0]]
    return [
        *(Swapped(*swap) for swap in [*sorted(swaps), min(swaps)]),
        *(kind(k) for kind in (Held, Ends) for k in places),
        *(Leap(*leap) for leap in rng.sample(leaps, min(16, len(leaps)))),
    ]


def small_markets(draw, count):
    for seed in range(20 * count):
        market = draw(seed, 4, ["complete", None, "cycle"][seed % 3], 3 + seed % 2)
        # Ties and shared objects leave fewer swaps.
        if draw is lively or len(forward_space(market).trades) > 5:
            yield market, forward_space(market), Random(seed)
            if not (count := count - 1):
                return


@pytest.mark.parametrize("rule", ["origin", "consequence", "exclusion", "cycle", "ending", "goal"])
@both_models
def test_every_clause_of_at_most_two_literals(draw, rule):
    accepted = 0
    for market, space, rng in small_markets(draw, 3):
        trial = Trial(market, space, all_facts(space, rng))
        for clause in [(), *product(trial.literals), *product(trial.literals, repeat=2)]:
            accepted += trial.accepts(rule, clause)
    assert accepted > 0


def goals(market, rng):
    _, final = rng.choice(histories(market))
    pairs = rng.sample(list(enumerate(final)), 2)
    return [
        Goal(),
        Goal(gets=pairs, shared=True),
        Goal(floors=pairs),
        Goal(measure="egalitarian", most=rng.randint(2, 3)),
    ]


@pytest.mark.parametrize("rule", ["origin", "ending", "goal"])
@both_models
def test_long_clauses_cut_down_for_as_long_as_the_rule_accepts_them(draw, rule):
    """A false clause is most likely where no literal is to spare."""
    sizes = Counter()
    for market, space, rng in small_markets(draw, 4):
        for goal in goals(market, rng)[: 4 if rule == "goal" else 1]:
            trial = Trial(market, space, all_facts(space, rng), goal)
            for first in rng.sample(trial.literals, 12 if rule == "goal" else 40):
                rest = rng.sample(trial.literals, len(trial.literals))
                rest = [literal for literal in rest if literal != -first]
                if trial.accepts(rule, [first, *rest]):
                    for literal in list(rest):
                        shorter = [other for other in rest if other != literal]
                        rest = shorter if trial.accepts(rule, [first, *shorter]) else rest
                    sizes[len(rest)] += 1
    assert len(sizes) >= 2


@both_models
def test_every_cycle_of_three_swaps(draw):
    accepted = 0
    for market, space, _ in small_markets(draw, 6):
        facts = [Swapped(*trade[:2]) for trade in space.trades[-14:]]
        trial = Trial(market, space, facts)
        accepted += sum(trial.accepts("cycle", c) for c in permutations(range(-len(facts), 0), 3))
    assert accepted > 0


def test_counts_of_counts():
    # Three swaps that are independent, so that each choice of the first three literals is real.
    market = market_of("b a | a b | d c | c d | f e | e f")
    space, verdicts = forward_space(market), Counter()
    for seed in range(40):
        rng, facts = Random(seed), [Swapped(*trade[:2]) for trade in space.trades]
        while len(facts) < 8:
            literals = rng.sample([1, 2, 3, -1, len(facts) if len(facts) > 3 else -2], rng.randint(0, 4))
            facts.append(Count(rng.randint(-1, 3), literals))
        trial = Trial(market, space, facts)
        for _ in range(150):
            causes = rng.choices([1, 2, 4, *range(-9, 0)], k=rng.randrange(4))
            verdicts[len(causes), trial.accepts("count", [*causes, rng.choice([1, -5, 5, 6, 7, 8, 9])])] += 1
    assert len(verdicts) == 8


def test_the_parts_of_a_count_add_up():
    market = market_of("b a | a b | d c | c d | f e | e f")
    space = forward_space(market)
    swaps = [Swapped(*trade[:2]) for trade in space.trades]
    trial = Trial(market, space, [*swaps, Count(2, [1, 2]), Count(3, [1, 2, 3])])
    assert all(trial.accepts("count", [*causes, 5]) for causes in [(-1, -2, -3), (-4, -3), (-3, -4)])
    assert not any(trial.accepts("count", [*causes, 5]) for causes in [(-1, -2, -2), (-4, -2), (-2, -4)])


# A is the centre. She can go to d, c and b in this order, or leave some out.
STAR = market_of("b c d a | a d c b | a d c | a d | e", "AB AC AD AE")
HOLDINGS = ["Aa", "Bb", "Cc", "Dd", "Ad", "Ac", "Ab", "Da", "Ca", "Cd", "Ba", "Bd", "Bc", "Ae"]


def accepts(rule, *literals, goal=None):
    """A literal is a sign, the first letter of a kind of fact, and holdings."""
    kinds, facts = {"H": Held, "E": Ends, "L": Leap, "S": Swapped}, []
    for literal in literals:
        kind, *holdings = literal[1:].split()
        facts.append(kinds[kind](*map(HOLDINGS.index, holdings)))
    space = space_of(STAR, [0], Closure(HOLDINGS), no_limit)
    clause = [k if literal[0] == "+" else -k for k, literal in enumerate(literals, 1)]
    return Trial(STAR, space, facts, goal).accepts(rule, clause)


@pytest.mark.parametrize(
    ("rule", "clause", "verdict"),
    [
        ("origin", "-H Ad, +S Aa Dd, +S Aa Cd, +H Aa, +S Aa Bd", True),
        ("origin", "-H Ad, +S Aa Dd, +S Aa Cd, -S Aa Bd", False),
        ("origin", "-H Ac, +S Aa Cc", False),
        ("origin", "-H Aa", False),
        ("origin", "-H Ae", True),
        ("origin", "-L Da Dd, +S Aa Dd", True),
        ("origin", "-S Cc Ad, +S Cc Ad", True),
        ("origin", "-S Aa Ae", True),
        ("consequence", "-S Cc Ad, +H Cc", True),
        ("consequence", "-S Cc Ad, +H Ad", True),
        ("consequence", "-S Cc Ad, +H Cd", True),
        ("consequence", "-S Cc Ad, +H Ac", True),
        ("consequence", "-S Cc Ad, +H Ac, +H Aa", False),
        ("consequence", "-S Cc Ad, +L Ad Ac", True),
        ("consequence", "-S Cc Ad, +L Cc Cd", True),
        ("consequence", "-S Aa Bb, +L Aa Ad", True),
        ("consequence", "-L Aa Ab, +L Aa Ac", True),
        ("consequence", "-L Aa Ac, +L Aa Ab", False),
        ("consequence", "-L Aa Ac, +L Aa Ae", False),
        ("consequence", "-L Aa Ac, +H Ac", False),
        ("exclusion", "-S Aa Bb, -S Aa Cc", True),
        ("exclusion", "-S Bb Ad, -S Cc Ad", True),
        ("exclusion", "-S Aa Dd, -S Aa Bb", True),
        ("exclusion", "-S Aa Dd, -S Aa Dd", False),
        ("exclusion", "-L Aa Ac, -H Ad", True),
        ("exclusion", "-L Aa Ac, -H Ac", False),
        ("exclusion", "-L Aa Ac, -H Ad, +H Aa", False),
        ("cycle", "-S Aa Bb, -S Dd Ac", False),
        ("cycle", "-S Ac Ba, -S Bb Ab", True),
        ("cycle", "-S Ac Ba, -S Bb Ab, -H Aa", False),
        ("ending", "-E Ac, +H Ac, +E Ab", True),
        ("ending", "-E Ad, +H Ad, +E Ab, +E Ac, +S Aa Bb", True),
        ("ending", "-E Ad, +H Ad, +E Ab", False),
        ("ending", "-E Ab, +E Ae", False),
        ("ending", "-E Ab, +E Ba", False),
        ("ending", "-E Ab, +E Ad, +E Ae", True),
        ("ending", "-E Ae", True),
        ("goal", "+E Aa", True),
        ("goal", "+H Aa, +E Ad", True),
        ("goal", "+E Ad", False),
        ("nothing", "+E Aa", False),
    ],
)
def test_examples(rule, clause, verdict):
    assert accepts(rule, *clause.split(", ")) == verdict


def test_the_goal_rule_knows_the_goal_and_the_closure():
    assert accepts("goal", "+H Ac", goal=Goal(gets=[(0, 2)]))
    assert accepts("goal", "+E Ac", goal=Goal(measure="egalitarian", most=2))
    assert not accepts("goal", "+E Ab", goal=Goal(measure="egalitarian", most=2))
    alone = market_of("b a | b")
    assert Trial(alone, Space([(0, 0), (1, 1)], []), [Held(0)]).accepts("goal", [1])
