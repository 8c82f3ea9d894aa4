from random import Random

import pytest
from hypothesis import given, settings

import swapreach
from swapreach.generators.words import Refusal, merge
from swapreach.model import Question, UnsuitableAlgorithm
from swapreach.solvers import path_blocks
from swapreach.views.text.explain import explain
from swapreach_proofs.strategies.planted import hard_paths
from tests.proofs.helpers import market_of


def lines(market, algorithm="path-blocks", question=None):
    return [line.strip() for line in explain(market, question or market.query, algorithm)]


def test_figure_4_ends_at_its_subtypes():
    found = lines(swapreach.load("figure-4"))
    assert "type 2 (7 and 8): a, b, c, d" in found
    assert "c: type 2, subtype r; meets z after 1 step left" in found
    assert found[-1] == "No solution: in type 2, subtype r comes before subtype ℓ (c, d)."


def test_blocks_conflicts_and_clauses():
    found = lines(merge(["RRLRRLLL", "RLRRLRLL"], Random(0), refusals=[Refusal(1, 5, 0)]))
    assert "block [4, 4]: x5, x6" in found
    assert "{x2} with {x5}: agents 3 and 4 would have to swap x2 and x6, and do not both gain" in found
    assert "v1 is true for {x3}, and false for {x2}" in found
    assert "v1 or v2" in found


def test_a_drop_names_its_cause():
    found = lines(merge(["RLLRL", "RRLLL"], Random(0)))
    assert "set to type 0: x2 (on the wrong side of x3, which has type 0)" in found


@settings(max_examples=150)
@given(hard_paths())
def test_the_last_line_gives_the_answer(market):
    reachable = path_blocks.solve(market, market.query) is not None
    assert lines(market)[-1].startswith(
        "Solution:" if reachable else ("No solution:", "No object has type 1")
    )


def test_section_2_shows_its_three_digraphs():
    found = lines(swapreach.load("section-2"), "short-lists")
    assert [line.split(",")[0] for line in found[1::3]] == ["D", "D1", "D2"]
    assert found[3::3] == [
        "no suitable path from agent 3 to agent 1",
        "path: 4 → 3 → 2 → 1",
        "path: 3 → 4 → 5 → 6 → 1",
    ]


def test_questions_that_need_no_stages():
    market = market_of("21 12 3", "12")
    assert lines(market, question=Question(0, 0)) == ["Agent 1 starts with x1."]
    assert lines(market, question=Question(0, 2)) == ["x3 does not start on the path of agent 1."]
    assert "ranks nothing between x3 and her own" in lines(market, "short-lists", Question(0, 2))[-1]
    with pytest.raises(UnsuitableAlgorithm):
        lines(market, "sat", Question(0, 1))
