"""table --certificate and verify, as a user runs them."""

import csv
import json
import pickle

import attrs
import pytest

import swapreach
from swapreach.generators import generate
from swapreach.solvers.table import Reach
from tests.cli.test_solve import in_a_folder, run  # noqa: F401 (a fixture)
from tests.solvers.small import grid, tricky


def test_the_certificate_of_a_table_verifies_on_its_market_only():
    swapreach.save(tricky(), "m.json")
    swapreach.save(grid(1), "other.json")
    tables = set()
    for jobs in 1, 2:
        made = run("table", "m.json", "--jobs", jobs, "--certificate", "t.json")
        checked = run("verify", "m.json", "t.json")
        assert (made.exit_code, checked.exit_code) == (0, 0) and checked.stdout.startswith("accepted: ")
        tables.add(made.stdout)
    assert len(tables) == 1
    assert run("verify", "other.json", "t.json").exit_code == 1


@pytest.mark.parametrize("narrowed", ["--agent", "--object"])
def test_the_certificate_of_a_narrowed_table_goes_through_a_pipe(narrowed):
    market = tricky()
    swapreach.save(market, "m.json")
    name = (market.agents if narrowed == "--agent" else market.objects)[2]
    made = run("table", "m.json", narrowed, name, "--certificate", "-")
    checked = run("verify", "m.json", "-", stdin=made.stdout)
    assert (made.exit_code, checked.exit_code) == (0, 0) and name in checked.stdout


@pytest.mark.parametrize("limit", [["--timeout", 0], ["--memory", 0.05]])
def test_a_partial_table_has_a_certificate_of_what_it_decided(limit):
    swapreach.save(tricky(), "m.json")
    made = run("table", "m.json", *limit, "--json", "--certificate", "t.json")
    unknown = json.loads(made.stdout)["unknown"]
    assert made.exit_code == 3 and unknown
    assert {agent: objects for agent, *objects in swapreach.load_certificate("t.json").unknown} == unknown
    checked = run("verify", "m.json", "t.json")
    assert checked.exit_code == 0 and f" {sum(map(len, unknown.values()))} " in checked.stdout


@pytest.mark.parametrize(("size", "named", "rest"), [(100, 99, ""), (101, 10, " and 90 more")])
def test_only_the_text_sums_up_and_only_where_much_is_unknown(monkeypatch, size, named, rest):
    market = generate("uniform", size, "path", seed=1, own_last=True)
    swapreach.save(market, "m.json")
    wishes = {name: [market.objects[a] for a in market.wishes(i)] for i, name in enumerate(market.agents)}
    own = {name: [obj] for name, obj in zip(market.agents, market.objects, strict=True)}
    # Nothing may need the set of all open pairs.
    monkeypatch.delattr(Reach, "__getattr__")
    text, as_json, as_csv = (
        run("table", "m.json", "--timeout", 0, *form) for form in ([], ["--json"], ["--csv"])
    )
    assert text.stdout.startswith(f"1: [x1] (unknown: {', '.join(wishes['1'][:named])}{rest})\n")
    assert f"left {size * (size - 1):,} of the pairs open" in text.stderr
    assert as_json.stdout == json.dumps({"reachable": own, "unknown": wishes}) + "\n"
    assert list(csv.reader(as_csv.stdout.splitlines()))[1:] == [
        [agent, obj, status]
        for agent in market.agents
        for status, rows in [("initial", own), ("unknown", wishes)]
        for obj in rows[agent]
    ]
    assert run("report", "m.json", "--table-timeout", 0).exit_code == 3


def test_open_pairs_are_a_frozenset_to_whoever_reads_them():
    market = tricky()
    reach = swapreach.table(market, timeout=0).reach
    plain = Reach(reach.reachable, frozenset((i, a) for i in range(market.size) for a in market.wishes(i)))
    assert pickle.loads(pickle.dumps(reach)) == attrs.evolve(reach) == plain
    assert type(reach.unknown) is frozenset and hash(reach) == hash(plain)
    assert reach.unknown_rows(market) == {i: tuple(row) for i, row in plain.unknown_rows(market).items()}
