import copy
import pickle
import re

import attrs
import pytest

import swapreach
from swapreach import IllegalSwap, InputError, Market
from swapreach.model import Assignment, Complete, Graph, PreferenceList, Question, Swap, SwapSequence
from swapreach.model.preferences import UNLISTED
from tests.support import market_of

LISTS = [PreferenceList([1, 0]), PreferenceList([0, 1])]
SIZES = "a market has n > 0 agents, n objects, n lists and a network on n agents"
NEEDS_LIST = "agent 'B' needs a PreferenceList of this market's objects, her own among them"
DIFFERENT = "a swap joins two different agents with two different objects"
OUTSIDE = "the question must be a Question about an agent and an object of this market"
BIJECTION = "an assignment gives every object to exactly one agent"


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: PreferenceList([]), "a preference list holds at least the agent's own object"),
        (lambda: PreferenceList([1, 0, 1]), "a preference list is strict, but this one repeats an object"),
        (lambda: PreferenceList([-1]), "preference list: expected integers from 0"),
        (lambda: PreferenceList([0.5]), "preference list: expected integers from 0"),
        (lambda: PreferenceList(["a"]), "preference list: expected integers from 0"),
        (lambda: Assignment([0, 0]), BIJECTION),
        (lambda: Assignment([1, 2]), BIJECTION),
        (lambda: Assignment([0.0]), "assignment: expected integers from 0"),
        (lambda: Swap(0, 0, 0, 1), DIFFERENT),
        (lambda: Swap(0, 1, 1, 1), DIFFERENT),
        (lambda: Swap(0, 0, -1, 1), "swap: expected integers from 0"),
        (lambda: SwapSequence([(0, 0, 0, 1)]), DIFFERENT),
        (lambda: SwapSequence([(0, 1, 1, 1)]), DIFFERENT),
        (lambda: SwapSequence([[0, 0, 1, 1]]), "a move is a tuple (i, a, j, b)"),
        (lambda: SwapSequence([(0, 0, 1)]), "a move is a tuple (i, a, j, b)"),
        (lambda: SwapSequence([(0, 0, 1, -1)]), "swap sequence: expected integers from 0"),
        (lambda: Question(-1, 0), "question: expected integers from 0"),
        (lambda: Complete(-1), "size of a network: expected integers from 0"),
        (lambda: Graph(2, [(1, 1)]), "edge (1, 1) is a loop"),
        (lambda: Graph(2, [(2, 0)]), "edge (0, 2) leaves a network of 2 agents"),
        (lambda: Graph(2, [(-1, 0)]), "network: expected integers from 0"),
        (lambda: Market("AB", "ab", LISTS, "path"), "the network must be a Complete or a Graph"),
        (lambda: Market("AB", "ab", LISTS, Complete(3)), SIZES),
        (lambda: Market("AB", "a", LISTS, Complete(2)), SIZES),
        (lambda: Market("AB", "ab", LISTS[:1], Complete(2)), SIZES),
        (lambda: Market("", "", [], Complete(0)), SIZES),
        (lambda: Market("AA", "ab", LISTS, Complete(2)), "two agents, or two objects, have the same name"),
        (lambda: Market("AB", "aa", LISTS, Complete(2)), "two agents, or two objects, have the same name"),
        (lambda: Market("AB", "ab", [LISTS[0], [0, 1]], Complete(2)), NEEDS_LIST),
        (lambda: Market("AB", "ab", [LISTS[0], PreferenceList([2, 1])], Complete(2)), NEEDS_LIST),
        (lambda: Market("AB", "ab", [LISTS[0], PreferenceList([0])], Complete(2)), NEEDS_LIST),
        (lambda: Market("AB", "ab", LISTS, Complete(2), Question(0, 2)), OUTSIDE),
        (lambda: Market("AB", "ab", LISTS, Complete(2), Question(2, 0)), OUTSIDE),
        (lambda: Market("AB", "ab", LISTS, Complete(2), (0, 1)), OUTSIDE),
    ],
)
def test_an_invalid_value_cannot_be_built(build, message):
    with pytest.raises(InputError, match=f"^{re.escape(message)}$"):
        build()


def parts(value):
    yield value
    if attrs.has(type(value)):
        inner = attrs.astuple(value, recurse=False)
    else:
        inner = value if isinstance(value, tuple | frozenset) else ()
    for item in inner:
        yield from parts(item)


@pytest.mark.parametrize("agent", ["1", "5"])
def test_values_are_immutable_all_the_way_down_and_solving_changes_nothing(agent):
    market = swapreach.load("introduction")
    before = copy.deepcopy(market)
    answer = swapreach.solve(market, agent, "x1" if agent == "5" else "x3")
    assert market == before == pickle.loads(pickle.dumps(market))
    assert hash(market) == hash(before)
    for part in parts((answer, market.initial, SwapSequence([(0, 0, 1, 1)]))):
        if attrs.has(type(part)):
            with pytest.raises(attrs.exceptions.FrozenInstanceError):
                setattr(part, attrs.fields(type(part))[0].name, None)
        else:
            assert isinstance(part, tuple | frozenset | str | int | float | None)
    for table in market.agent_ids, market.object_ids, market.ranks[0], PreferenceList([0]).ranks((0,) * 99):
        with pytest.raises(TypeError):
            table[0] = 1


@pytest.mark.parametrize("size", [4, 200])
def test_ranks_are_the_same_whether_the_table_is_dense_or_sparse(size):
    ranks = PreferenceList([2, 0, 3]).ranks(tuple(range(size)))
    assert [ranks[obj] for obj in range(4)] == [1, UNLISTED, 0, 2]
    assert isinstance(ranks, tuple) == (size == 4)


def test_what_an_agent_prefers():
    lists = {"A": ["b", "c", "a", "d"], **{name: [] for name in "BCDE"}}
    market = Market.from_dict(
        {"preferences": lists, "initial": dict(zip("ABCDE", "abcde", strict=True)), "network": []}
    )
    pairs = {(a, b) for a in range(5) for b in range(5) if market.prefers(0, a, b)}
    assert pairs == {(1, 2), (1, 0), (1, 3), (2, 0), (2, 3), (0, 3)}
    assert [market.accepts(0, a) for a in range(5)] == [True, True, True, False, False]
    assert market.wishes(0) == (1, 2)
    assert [market.above(0, a) for a in range(5)] == [(1, 2), (), (1,), (), ()]
    assert [market.below(0, a) for a in range(5)] == [(), (2, 0), (0,), (), ()]
    assert repr(market) == "<Market of 5 agents>"


def test_a_swap_exchanges_two_objects():
    market = market_of("c b a | a c b | b c")
    swaps = SwapSequence.of([Swap(1, 1, 2, 2), Swap(0, 0, 1, 2)])
    assert (len(swaps), swaps[1], next(iter(swaps))) == (2, Swap(0, 0, 1, 2), Swap(1, 1, 2, 2))
    assert market.run(swaps) == market.apply(Assignment([0, 2, 1]), swaps[1]) == Assignment([2, 0, 1])
    end = market.run(swaps)
    assert (end[0], end.holder(0), len(end), market.initial) == (2, 1, 3, Assignment([0, 1, 2]))
    with pytest.raises(InputError, match=r"^the assignment has 2 agents, and the market 3$"):
        market.apply(Assignment([0, 1]), swaps[0])


@pytest.mark.parametrize(
    ("swap", "message"),
    [
        (Swap(0, 0, 2, 2), "agents 'A' and 'C' are not neighbours"),
        (Swap(0, 2, 1, 1), "agent 'A' holds 'a', not 'c'"),
        (Swap(0, 0, 1, 2), "agent 'B' holds 'b', not 'c'"),
        (Swap(0, 0, 1, 1), "agent 'A' does not prefer 'b' to 'a'"),
        (Swap(1, 1, 2, 2), "agent 'C' does not prefer 'b' to 'c'"),
        (Swap(2, 2, 3, 0), "it names an agent or object outside the market"),
    ],
)
def test_an_illegal_swap_is_refused_with_the_reason(swap, message):
    market = market_of("c a | a c b | a c")
    with pytest.raises(IllegalSwap, match=f"^step 1: {message}$"):
        market.apply(market.initial, swap)


@pytest.mark.parametrize("largest", [100, 101, 10**30])
def test_a_long_list_knows_its_largest_object(largest):
    assert PreferenceList([largest, *range(100)]).largest == largest


@pytest.mark.parametrize(
    ("order", "fault"),
    [
        ([*range(97), 98, 98, 98], "repeats an object"),
        ([*range(99), -1], "integers from 0"),
        ([*range(99), 99.0], "integers from 0"),
        ([*range(99), "99"], "integers from 0"),
        ([*range(99), slice(0)], "integers from 0"),
    ],
)
def test_a_long_list_is_checked_like_a_short_one(order, fault):
    with pytest.raises(InputError, match=fault):
        PreferenceList(order)
