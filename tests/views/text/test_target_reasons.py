import re
from collections import Counter
from itertools import product
from random import Random

import pytest

import swapreach
from swapreach import Target, TargetRefutation
from swapreach.certificates import values as kinds
from swapreach.views.rounds import assignment_after
from swapreach.views.text.obstacles import LEGENDS
from swapreach.views.text.reasons import reason_of
from tests.support import lively, market_of
from tests.views.markets import prose


def reason_for(market, gets, argument, max_swaps=None):
    refutation = TargetRefutation(Target([pair.split(":") for pair in gets.split()], max_swaps), argument)
    swapreach.verify(market, refutation)
    return reason_of(market, refutation).text


def test_what_anyone_can_see_comes_first():
    market = market_of("c a | b | a c", "AB")
    assert "Agent B does not prefer a to her own b" in reason_for(market, "B:a", kinds.Distance(), 0)
    assert "no chain of neighbours connects her to agent A" in reason_for(market, "A:c", kinds.Distance(), 0)


def test_distance():
    market = market_of("c a | a c b | b c")
    assert reason_for(market, "A:c", kinds.Distance(), 1).endswith("takes at least 2 swaps.")


@pytest.mark.parametrize(
    ("lists", "gets", "swaps", "ending"),
    [
        (
            "c a | b | a c",
            "A:c B:b C:a",
            [],
            "a has to go from agent A to agent B, who holds her target b and",
        ),
        (
            "c a | c a b | b c",
            "A:c B:a C:b",
            ["BbCc"],
            "a has to go from agent A to agent B, who would not give c",
        ),
    ],
)
def test_stuck(lists, gets, swaps, ending):
    argument = kinds.Stuck([kinds.NamedSwap(*names) for names in swaps])
    assert ending in reason_for(market_of(lists), gets, argument)


def test_every_no_has_a_reason():
    seen = Counter()
    for seed in range(250):
        rng = Random(seed)
        market = lively(seed, 6, rng.choice(["path", "sparse", None]))
        order = rng.sample(range(6), 6)
        gets = {}
        for i in order[: rng.choice([2, 3, 6, 6])]:
            free = [a for a in (*market.wishes(i), i) if market.objects[a] not in gets.values()]
            gets |= {market.agents[i]: market.objects[rng.choice(free)]} if free else {}
        answer = swapreach.solve(market, gets=gets, max_swaps=rng.choice([None, None, 3]))
        if answer:
            continue
        seen[type(answer.certificate.argument)] += 1
        assert re.fullmatch(r"[A-Z].*\.", answer.reason)
        if isinstance(answer.certificate.argument, kinds.Hinted):
            is_budgeted = answer.certificate.target.max_swaps is not None
            assert ("more than 3 swaps" in answer.reason) == is_budgeted == (not answer.blockers)
            if answer.blockers:
                assert LEGENDS[answer.blocked_by] in prose(swapreach.draw(answer))
                seen["blocked"] += 1
    assert seen["blocked"]
    assert {kinds.Refutation, kinds.Closure, kinds.Hinted, kinds.Distance, kinds.Stuck} <= set(seen)


def test_on_a_tree_the_agent_who_is_named_really_stands_in_the_way():
    seen = Counter()
    for seed in range(30):
        market = lively(seed, 5, "star" if seed % 3 == 0 else "path")
        reachable = swapreach.table(market).reachable
        for objects in product(*reachable.values()):
            gets = dict(zip(reachable, objects, strict=True))
            if len(set(objects)) < 5 or (answer := swapreach.solve(market, gets=gets)):
                continue
            pattern = r"(\w+) has to go .* to agent (\w+), who (would not give|holds her target) (\w+)"
            x, agent, cause, y = re.search(pattern, answer.reason).groups()
            assert assignment_after(market, answer.certificate.argument.swaps)[agent] == y
            if cause == "holds her target":
                assert gets[agent] == y
            else:
                assert not market.prefers(market.agent_ids[agent], market.object_ids[x], market.object_ids[y])
            seen[cause] += 1
    assert len(seen) == 2
