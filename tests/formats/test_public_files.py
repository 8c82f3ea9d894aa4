"""The public files load, and agree with the markets that were made from them independently."""

import json

import networkx as nx
import pytest
from click.testing import CliRunner

import swapreach
from swapreach.cli.main import main
from tests.formats.samples import edges, lists

pytestmark = pytest.mark.filterwarnings("ignore::swapreach.ReadingNote")


@pytest.mark.parametrize("format", ["wants", None])
def test_ask(shared, format):
    market = swapreach.load(shared / "files/ask.txt", format=format, network="complete")
    assert market == swapreach.load(shared / "markets/ask.json")


def test_the_table_of_ask(shared):
    arguments = [
        "table",
        str(shared / "files/ask.txt"),
        "--format",
        "wants",
        "--network",
        "complete",
        "--json",
    ]
    table = json.loads(CliRunner().invoke(main, arguments).stdout)
    found = {(agent, obj) for agent, objects in table["reachable"].items() for obj in objects if obj != agent}
    expected = json.loads((shared / "markets/reachable-pairs.json").read_text())["ask.json"]
    assert found == set(map(tuple, expected))
    assert not table["unknown"]


def test_onewant(shared):
    market = swapreach.load(shared / "files/onewant.txt", network="complete")
    assert not any(name.startswith("%") for name in market.agents)
    # The file has: 1084-NWENG : %FLORE %CAYLU ..., and %FLORE : 0011-PRINC 0840-PRINC.
    assert lists(market)["1084-NWENG"][:3] == ["0011-PRINC", "0840-PRINC", "0180-CAYLU"]


def test_breakfast(shared):
    market = swapreach.load(shared / "files/00035-00000002.soc", network="path")
    made = swapreach.load(shared / "markets/breakfast-path.json")
    assert (market.objects, market.preferences) == (made.objects, made.preferences)


def test_projects_in_three_forms(shared):
    def load(ending, **options):
        return swapreach.load(shared / f"files/00038-00000001{ending}", network="complete", **options)

    assert load(".soi") == load("-old.soi")
    kept = load(".toc")
    assert lists(kept)["1"][:2] == ["Project 5", "Project 17"]
    assert all(set(listed.sizes[:-1]) <= {1} and listed.sizes[-1] > 20 for listed in kept.preferences)
    # The voters come in another order, and unranked projects are tied at the bottom.
    tied, strict = load(".toc", break_ties="listed"), load(".soi")
    assert (tied.size, tied.objects) == (strict.size, strict.objects)
    assert lists(tied)["1"][:3] == ["Project 5", "Project 17", "Project 0"]


@pytest.mark.parametrize(
    ("name", "label", "count"), [("karate.gml", "id", 78), ("dolphins.gml", "label", 159)]
)
def test_networks(shared, read, name, label, count):
    graph = nx.read_gml(shared / "files" / name, label=label)
    market = read("m.txt", "".join(f"{node}: [x{node}]\n" for node in graph), network=shared / "files" / name)
    assert edges(market) == {frozenset(map(str, edge)) for edge in graph.edges}
    assert len(edges(market)) == count


@pytest.mark.parametrize("ending", ["json", "txt", "csv"])
def test_real_markets_convert_without_loss(shared, tmp_path, ending):
    paths = [
        *shared.glob("markets/breakfast-*.json"),
        shared / "markets/ask.json",
        *shared.glob("bench/*.json"),
    ]
    for path in paths:
        market = swapreach.Market.from_dict(json.loads(path.read_text()))
        swapreach.save(market, tmp_path / f"m.{ending}")
        assert swapreach.load(tmp_path / f"m.{ending}") == market == swapreach.load(path)
