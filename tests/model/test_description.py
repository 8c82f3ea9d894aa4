import re

import networkx as nx
import pytest
from hypothesis import given

from swapreach import InputError, Market
from swapreach.model import Question, description
from swapreach.model.names import as_name, quoted, suggestion
from swapreach_proofs.strategies import markets

LISTS = {"Ann": ["bed", "axe"], "Bob": ["axe", "bed"]}
SHAPES = "a list of edges or one of complete, path, cycle, star"


def described(**changes):
    return {"preferences": LISTS, "network": "path", **changes}


def with_list(objects):
    return described(preferences={**LISTS, "Ann": objects})


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ([], "expected a mapping from names, found a list"),
        ({"network": "path"}, "'preferences' is missing"),
        (
            {"preferences": LISTS},
            "'network' is missing: give a list of edges, or one of complete, path, cycle, star",
        ),
        (described(intial={}), "unknown key 'intial'; did you mean 'initial'?"),
        (
            described(format="swapreach-market/3"),
            "format: expected 'swapreach-market/1' or 'swapreach-market/2',"
            " found the text 'swapreach-market/3'",
        ),
        (described(preferences={}), "preferences: there are no agents"),
        (described(preferences=None), "preferences: expected a mapping from names, found null"),
        (described(preferences={1: [1], "1": [2]}), "preferences: '1' is given twice"),
        (with_list({}), "preferences: agent 'Ann': expected a list of objects, found a mapping"),
        (
            with_list([]),
            "agent 'Ann' holds nothing: her list is empty or ends in a tie, and there is no 'initial'",
        ),
        (with_list(["bed", "axe", "axe"]), "list of agent 'Ann': 'axe' is listed twice"),
        (with_list(["axe", "bed", "axe"]), "list of agent 'Ann': 'axe' is listed twice"),
        (
            with_list(["BED", "axe"]),
            "list of agent 'Ann': unknown object 'BED', held by no one; did you mean 'bed'?",
        ),
        (with_list([True, "axe"]), "list of agent 'Ann': expected a name, found true"),
        (with_list([[], "axe"]), "list of agent 'Ann': tier 1 is empty"),
        (with_list([["bed", "axe"], "axe"]), "list of agent 'Ann': 'axe' is listed twice"),
        (
            with_list([["bed", "axe"]]),
            "agent 'Ann' holds nothing: her list is empty or ends in a tie, and there is no 'initial'",
        ),
        (
            with_list([["bed", "axe"]])
            | {"format": "swapreach-market/1", "initial": {"Ann": "axe", "Bob": "bed"}},
            "list of agent 'Ann': it has ties, which need the format 'swapreach-market/2'",
        ),
        (with_list([[["bed"]], "axe"]), "list of agent 'Ann': expected a name, found a list"),
        (with_list([1.5]), "object of agent 'Ann': expected a name, found 1.5"),
        (with_list([""]), "object of agent 'Ann': a name is empty"),
        (with_list([b"x"]), "object of agent 'Ann': expected a name, found a bytes"),
        (with_list(["\ud800"]), "object of agent 'Ann': the name '\\ud800' is not valid Unicode"),
        (
            with_list(["x" * 1001]),
            "object of agent 'Ann': 1,001 characters in a name, but the limit is 1,000",
        ),
        (with_list([10**5000]), "object of agent 'Ann': 4,983 characters in a name, but the limit is 1,000"),
        (
            with_list(["bed"]),
            "object 'bed' is held twice, by agents 'Ann' and 'Bob'"
            " (without 'initial', each holds the last object of her list)"
            "; shared objects need the format 'swapreach-market/2'",
        ),
        (
            described(initial={"Ann": "axe", "Bob": "axe"}, format="swapreach-market/1"),
            "object 'axe' is held twice, by agents 'Ann' and 'Bob'"
            "; shared objects need the format 'swapreach-market/2'",
        ),
        (described(initial={"Ann": "axe"}), "agent 'Bob' holds nothing: 'initial' leaves her out"),
        (described(initial={"Anne": "axe"}), "initial: unknown agent 'Anne'; did you mean 'Ann'?"),
        (described(network="paths"), "network: unknown shape 'paths'; did you mean 'path'?"),
        (described(network=3), f"network: expected {SHAPES}, found a number"),
        (described(network=["AB"]), "network: edge 1: expected a pair of agents, found the text 'AB'"),
        (described(network=[["Ann"]]), "network: edge 1: expected a pair of agents, found 1"),
        (described(network=[["Ann", "Bob"], ["Ann", "Zed"]]), "network: edge 2: unknown agent 'Zed'"),
        (described(network=[["Zed", "Ann"]]), "network: edge 1: unknown agent 'Zed'"),
        (described(network=[["Bob", "Bob"]]), "network: edge 1: a loop joins agent 'Bob' to herself"),
        (
            described(network=nx.DiGraph()),
            "network: the graph is directed, but a swap goes both ways; pass graph.to_undirected()",
        ),
        (described(network=nx.path_graph(2)), "network: these nodes are not agents: '0', '1'"),
        (
            described(network=nx.path_graph(21)),
            f"network: these nodes are not agents: {', '.join(repr(str(k)) for k in range(20))}, ...",
        ),
        (described(query={"agent": "Ann"}), "query: 'object' is missing"),
        (described(query=("Ann", "bed")), "query: expected a mapping from names, found a list"),
        (described(query={"agent": "Ann", "object": "rug"}), "query: unknown object 'rug'"),
        (described(query={"agent": "Zed", "object": "bed"}), "query: unknown agent 'Zed'"),
    ],
)
def test_bad_input_names_the_place_and_the_cause(data, message):
    with pytest.raises(InputError, match=f"^{re.escape(message)}$"):
        Market.from_dict(data)


@pytest.mark.parametrize(
    ("limit", "count", "what"),
    [
        ("MAX_AGENTS", 2, "preferences: 2 agents"),
        ("MAX_ENTRIES", 4, "preferences: 4 list entries"),
        ("MAX_EDGES", 1, "network: 1 edges"),
    ],
)
def test_limits_are_exact(monkeypatch, limit, count, what):
    data = described(network=[["Ann", "Bob"]])
    monkeypatch.setattr(description, limit, count)
    assert Market.from_dict(data).size == 2
    monkeypatch.setattr(description, limit, count - 1)
    with pytest.raises(InputError, match=f"^{what}, but the limit is {count - 1}$"):
        Market.from_dict(data)


def test_integers_are_names_and_an_unlisted_own_object_ranks_last():
    data = {"preferences": {1: [7], 2: [7, 8]}, "initial": {2: 7, 1: 8}, "network": nx.Graph([(1, 2)])}
    market = Market.from_dict(data | {"query": {"agent": 1, "object": "7"}})
    assert market.to_dict() == {
        "format": "swapreach-market/1",
        "preferences": {"1": ["7", "8"], "2": ["7", "8"]},
        "initial": {"1": "8", "2": "7"},
        "network": [["1", "2"]],
        "query": {"agent": "1", "object": "7"},
    }
    assert market.question(1, 7) == market.query == Question(0, 1)
    assert "query" not in Market.from_dict(data).to_dict()
    for agent, obj, message in (3, 7, "^unknown agent '3'$"), (1, 9, "^unknown object '9'$"):
        with pytest.raises(InputError, match=message):
            market.question(agent, obj)


@given(markets())
def test_a_description_round_trips(market):
    assert Market.from_dict(market.to_dict()) == market


def test_names_in_messages():
    assert quoted("x" * 80) == repr("x" * 80)
    assert quoted("x" * 81) == repr("x" * 77 + "...")
    assert quoted("a\n\x1b") == "'a\\n\\x1b'"
    assert suggestion("ab", ["xy", "ax"]) == "; did you mean 'ax'?"
    assert suggestion("Zoe\u0308", ["Zoë"]) == "; did you mean 'Zo\\xeb'?"
    assert suggestion("Zoé", ["Zoë"]) == "; did you mean 'Zoë'?"
    assert as_name(-12) == "-12"
