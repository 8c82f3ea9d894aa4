import json
import subprocess
import sys
from xml.etree import ElementTree

import swapreach
from swapreach import Market, Table
from swapreach.solvers.table import Reach
from swapreach.views.pages.lists import entries_of
from swapreach.views.pages.reach_table import reach_table, with_answer
from swapreach.views.story import Story
from tests.views.markets import HOSTILE, relay, words


def cells(table):
    root = ElementTree.fromstring(f"<div>{table._repr_html_()}</div>")
    return [["".join(cell.itertext()) for cell in row] for row in root.iter("tr")]


def test_answers_display_in_a_notebook():
    market = swapreach.load("introduction")
    assert words(swapreach.solve(market)._repr_svg_())[0] == "Agent 1 can get x3 in 2 swaps"
    assert words(swapreach.solve(market, "2", "x6")._repr_svg_())[0] == "Agent 2 cannot get x6"
    assert words(swapreach.draw(market)._repr_svg_())[0] == "A market of 6 agents"


def test_a_table_displays_in_a_notebook_with_names_as_text():
    a, b, c = HOSTILE[:3]
    assert cells(swapreach.table(relay([a, b, c]))) == [
        ["Agent", "Starts with", "Can also get"],
        [a, a, c],
        [b, b, f"{a}, {c}"],
        [c, c, b],
    ]


def test_unknown_pairs_have_their_own_column():
    table = Table(swapreach.load("introduction"), Reach(frozenset({(0, 0), (0, 3)}), frozenset({(0, 2)})))
    assert cells(table) == [["Agent", "Starts with", "Can also get", "Unknown"], ["1", "x1", "x4", "x3"]]
    assert "1 pair unknown, which is not a no" in table._repr_html_()


def test_the_answer_settles_pairs_that_the_table_left_open():
    market = swapreach.load("introduction")
    reach = Reach(frozenset(), frozenset({(0, 2), (1, 0), (0, 3), (0, 4)}))
    yes = with_answer(reach, Story.of(market, swapreach.solve(market).certificate))
    assert yes.unknown == {(0, 3), (0, 4)} and {(0, 2), (1, 0)} <= yes.reachable
    no = with_answer(reach, Story.of(market, swapreach.solve(market, "1", "x5").certificate))
    assert no == Reach(frozenset(), reach.unknown - {(0, 4)})
    assert with_answer(reach, Story.undecided(market, market.query, "no time")) == reach


def test_a_long_list_keeps_what_matters_and_counts_the_rest():
    lists = {str(k): [k] for k in range(300)} | {"0": [*range(1, 300), 0]}
    market = Market.from_dict({"preferences": lists, "network": "star"})
    entries = entries_of(Story(market, market.question(0, 200)), 0, [0, 150])
    assert [entry.object for entry in entries if not entry.minor] == [1, 2, 150, 200, 0]
    assert len(entries) + sum(entry.skipped for entry in entries) == 300


def test_the_barter_market_stays_small_and_its_table_is_right(shared):
    market = swapreach.load(shared / "markets" / "ask.json")
    pairs = json.loads((shared / "markets" / "reachable-pairs.json").read_text())["ask.json"]
    table = reach_table(market, swapreach.table(market).reach, whole=True)
    shown = {
        (market.agents[row.agent], market.objects[a]) for row in table.rows for a in row.reachable.objects
    }
    assert shown == set(map(tuple, pairs))
    html = swapreach.report(swapreach.solve(market, "148-PUE", "045-AMU"), table_timeout=None).html
    assert len(html) < 200_000 and "of the 597 agents" in html
    assert f"the other {597 - len(table.rows)} agents" in html


def test_the_libraries_for_pictures_load_only_on_use():
    heavy = {"jinja2", "numpy", "networkx", "anyascii"}
    code = f"import sys, swapreach.cli.main; print({heavy} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"
