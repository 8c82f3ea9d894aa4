import pytest

import swapreach
from swapreach import CertificateError, Market, Plan, PlanCertificate
from swapreach.generators import NETWORKS, generate
from swapreach.solvers.table import Reach
from swapreach.views.pages import people
from swapreach.views.pages.reach_table import with_answer
from swapreach.views.pictures.scene import Ink
from swapreach.views.story import Story
from tests.support import market_of
from tests.views.markets import crossing, numbered_relay, prose, words
from tests.views.pictures.test_network import cards, lines

INTRODUCTION = swapreach.load("introduction")


@pytest.mark.parametrize("network", NETWORKS)
def test_the_picture_of_a_plan_has_its_swaps_and_what_each_ends_with(network):
    plan = swapreach.plan(generate("planted", 9, network, seed=2), timeout=0)
    picture, ids = swapreach.draw(plan, "network"), plan.market.agent_ids
    assert set(map(frozenset, lines(picture, Ink.SWAP))) == {
        frozenset((ids[swap.i], ids[swap.j])) for swap in plan.swaps
    }
    ends = {f"→ {plan.assignment[agent]}" for swap in plan.swaps for agent in (swap.i, swap.j)}
    assert ends == {text for text in words(picture.svg) if text.startswith("→ x")} != set()
    assert ("and no plan does better" in prose(picture)) == plan.optimal


def test_on_a_path_the_crossings_have_the_numbers_of_their_rounds():
    picture = swapreach.draw(swapreach.plan(crossing(2).market, "utilitarian"), caption=False)
    assert [text for text in words(picture.svg) if text.isdigit()] == ["1", "2", "2", "3"]
    assert "route of" not in prose(picture) and picture.tikz


def test_a_large_market_shows_those_who_take_part():
    lists = {f"a{k}": [f"x{k}"] for k in range(300)} | {"a200": ["x7", "x200"], "a7": ["x200", "x7"]}
    market = Market.from_dict({"preferences": lists, "network": "complete"})
    picture = swapreach.draw(swapreach.plan(market))
    assert set(cards(picture)) == {7, 200} and "the others have no part in the plan" in prose(picture)
    picture = swapreach.draw(swapreach.solve(market, gets={"a1": "x2", "a7": "x200"}))
    assert set(cards(picture)) == {1, 2, 7, 200} and "target: x2" in words(picture.svg)
    picture = swapreach.draw(swapreach.plan(numbered_relay(50)), "network")
    assert "leaves out 14 agents with a part in the plan" in prose(picture)


def test_a_plan_without_swaps():
    plan = swapreach.plan(market_of("b a | b"))
    assert words(swapreach.draw(plan).svg)[0] == "0 of 2 improve: no swap is possible"
    assert swapreach.report(plan).html.count("You stay put") == 2


def test_false_swaps_are_not_drawn():
    plan = swapreach.plan(INTRODUCTION)
    false = PlanCertificate("pareto", plan.swaps[::-1], None, None, None)
    with pytest.raises(CertificateError):
        swapreach.draw(Plan(INTRODUCTION, false))


def test_a_no_within_a_budget_does_not_settle_the_table():
    open_pair = Reach(frozenset(), frozenset({(0, 2)}))
    no, yes = (swapreach.solve(INTRODUCTION, max_swaps=k).certificate for k in (1, 2))
    assert with_answer(open_pair, Story.of(INTRODUCTION, no)) == open_pair
    assert (0, 2) in with_answer(open_pair, Story.of(INTRODUCTION, yes)).reachable


def test_a_page_with_no_room_for_everyone_says_so(monkeypatch):
    monkeypatch.setattr(people, "MOST_SWAPS", 3)
    html = swapreach.report(swapreach.plan(INTRODUCTION)).html
    assert "plan -o plan.csv" in html and "<select" not in html and "The swaps in words" in html
