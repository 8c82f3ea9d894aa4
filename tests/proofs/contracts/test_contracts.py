"""CrossHair's limits count processor time, so a loaded machine changes no result."""

import json
from pathlib import Path

import attrs
import pytest
from click.testing import CliRunner
from crosshair.tracers import is_tracing

import swapreach
from swapreach.model import Market
from swapreach.solvers import exhaustive, short_lists
from swapreach.solvers.path_blocks.route import Route
from swapreach_proofs.cli.main import main
from swapreach_proofs.contracts import catalogue
from swapreach_proofs.contracts.catalogue import CONTRACTS, select
from swapreach_proofs.contracts.contract import Contract, reached
from swapreach_proofs.contracts.runner import prove

TRUE = [contract for contract in CONTRACTS if contract.expected == "confirmed"]


@pytest.mark.parametrize("contract", TRUE, ids=lambda contract: contract.id)
@pytest.mark.slow
def test_confirmed(contract):
    result = prove(contract)
    assert (result.status, result.detail) == ("confirmed", "Confirmed over all paths.")
    assert result.paths > 10


def test_at_least_15_must_be_confirmed():
    assert len({contract.id for contract in TRUE}) == len(TRUE) >= 15


def run(*arguments):
    return CliRunner().invoke(main, ["prove", *map(str, arguments)])


def test_crosshair_finds_the_error_in_algorithm_1(tmp_path):
    result = run("algorithm-1-as-printed", "complete-*", "--json", "--save", tmp_path)
    report = json.loads(result.stdout)
    assert (result.exit_code, report["confirmed"], report["as_expected"]) == (0, 1, True)
    market = swapreach.load(report["contracts"][1]["counterexample"]["file"])
    assert short_lists.trace(market, market.query, edge_test=False).swaps is not None
    assert exhaustive.solve(market, market.query) is None


@pytest.mark.parametrize(
    ("owner", "name", "broken", "contract_id"),
    [
        (Market, "prefers", lambda m, i, a, b: m.ranks[i][a] < m.ranks[i][b], "swap-is-admitted-*"),
        (Market, "objection", lambda market, swap, held: None, "swap-keeps-*"),
        (swapreach, "verify", lambda market, certificate: None, "checker-believes-*"),
        (Route, "gains", lambda route, place, new, old: True, "objects-meet-*"),
    ],
)
def test_a_planted_bug_is_refuted(monkeypatch, tmp_path, owner, name, broken, contract_id):
    monkeypatch.setattr(owner, name, broken)
    result = run(contract_id, "--save", tmp_path)
    assert result.exit_code == 1
    assert "REFUTED" in result.stdout


# These take a bool, since pytest's rewritten asserts would make CrossHair try one integer after another.
def never_applies(flag: bool) -> None:
    assert flag != flag
    reached("inside")
    raise AssertionError


def has_no_precondition(flag: bool) -> None:
    reached("inside")


def fails_only_when_symbolic(flag: bool) -> None:
    assert flag
    reached("inside")
    assert not is_tracing()


@pytest.mark.parametrize(
    ("function", "why"),
    [
        (never_applies, "Vacuous"),
        (has_no_precondition, "does not open with an assert"),
        (fails_only_when_symbolic, "does not repeat"),
    ],
)
def test_what_proves_nothing_is_not_confirmed(function, why):
    result = prove(Contract(function, "", "", ("inside",)))
    assert result.status == "not confirmed"
    assert why in result.detail


def test_running_out_of_time_is_exit_3():
    result = run("assignment-*", "--timeout", 0.01)
    assert result.exit_code == 3
    assert "NOT CONFIRMED" in result.stdout
    assert "over all paths" not in result.stdout


def test_confirming_a_false_contract_is_a_failure(monkeypatch):
    (contract,) = select(["complete-*"])
    monkeypatch.setattr(catalogue, "CONTRACTS", (attrs.evolve(contract, expected="refuted"),))
    assert run().exit_code == 1


def test_choosing_contracts():
    listed = json.loads(run("--list", "--json").stdout)["contracts"]
    assert [row["id"] for row in listed] == [contract.id for contract in CONTRACTS]
    result = run("list-is-strikt")
    assert result.exit_code == 2
    assert "did you mean 'list-is-strict'" in result.stderr


def test_the_page_has_the_number_of_contracts():
    page = (Path(__file__).parents[3] / "docs/contracts.md").read_text(encoding="utf-8")
    assert f"confirms {len(TRUE)} contracts" in page
