import pytest

from swapreach import InputError, Market
from swapreach.model import Assignment, Complete, PreferenceList, Swap
from swapreach.model.goal import place
from swapreach.model.preferences import UNLISTED
from tests.support import lively, loose

DESCRIPTION = {
    "format": "swapreach-market/2",
    "preferences": {
        "Ann": [["Tue", "Wed"], "Mon"],
        "Bob": ["Wed", ["Tue", "Mon"]],
        "Cy": ["Mon", "Tue"],
        "Dee": ["Wed"],
    },
    "initial": {"Ann": "Mon", "Bob": "Mon", "Cy": "Tue", "Dee": "Wed"},
    "network": "complete",
}
MARKET = Market.from_dict(DESCRIPTION)


def test_an_object_has_one_name_however_many_hold_it():
    assert (MARKET.objects, MARKET.own, MARKET.owners) == (
        ("Mon", "Tue", "Wed"),
        (0, 0, 1, 2),
        ((0, 1), (2,), (3,)),
    )
    assert MARKET.to_dict() == DESCRIPTION
    assert MARKET.apply(MARKET.initial, Swap(0, 0, 2, 1)).objects == (1, 0, 0, 2)
    assert MARKET.objection(Swap(1, 0, 2, 1), MARKET.own) == "agent 'Bob' does not prefer 'Tue' to 'Mon'"
    with pytest.raises(InputError, match="each as often"):
        MARKET.run([], Assignment([0, 1, 1, 2], shared=True))


def test_a_rank_counts_better_objects_and_a_place_counts_tiers():
    assert [MARKET.ranks[0][a] for a in range(3)] == [2, 0, 0]
    assert [MARKET.positions[0][a] for a in range(3)] == [2, 0, 1]
    assert [place(MARKET, 0, a) for a in range(3)] == [2, 1, 1]
    sparse = PreferenceList.of_tiers([[5], [], [7, 6]]).ranks(tuple(range(99)))
    assert [sparse[a] for a in (5, 6, 7, 8)] == [0, 1, 1, UNLISTED]


def test_the_lists_of_an_agent_follow_from_what_she_prefers():
    for seed in range(60):
        market = loose(seed, 6)
        assert Market.from_dict(market.to_dict()) == market
        for i, listed in enumerate(market.preferences):
            held = [a for a in listed.order if market.accepts(i, a)]
            assert [*market.wishes(i), market.own[i]] == held
            for a in range(len(market.objects)):
                assert list(market.above(i, a)) == [b for b in held if a in held and market.prefers(i, b, a)]
                assert list(market.below(i, a)) == [b for b in held if market.prefers(i, a, b)]


def test_the_older_format_is_written_wherever_it_will_do():
    strict = lively(0, 4)
    lists = [PreferenceList(row.order, [1] * len(row.order)) for row in strict.preferences]
    same = Market(strict.agents, strict.objects, lists, strict.network, strict.query, range(4))
    assert same == strict and same.to_dict()["format"] == "swapreach-market/1"


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: PreferenceList([0, 1], [2, 0]), "tiers of a preference list"),
        (lambda: PreferenceList([0, 1], [3]), "tiers of a preference list"),
        (lambda: PreferenceList([0, 1], [3, -1]), "tiers: expected integers"),
        (lambda: Assignment([0, 2, 2], shared=True), "at least one agent"),
        (
            lambda: Market("ABC", "ab", [PreferenceList([0, 1])] * 3, Complete(3), None, [1, 0, 0]),
            "first owners",
        ),
        (
            lambda: Market("ABC", "ab", [PreferenceList([0, 1])] * 3, Complete(3), None, [0, 0, 0]),
            "n > 0 agents",
        ),
        (lambda: Market("ABC", "a", [PreferenceList([0])] * 3, Complete(3), None, [0, 0]), "n > 0 agents"),
        (
            lambda: Market("AB", "a", [PreferenceList([1, 0])] * 2, Complete(2), None, [0, 0]),
            "this market's objects",
        ),
    ],
)
def test_an_invalid_value_cannot_be_built(build, message):
    with pytest.raises(InputError, match=message):
        build()
