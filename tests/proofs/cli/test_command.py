import json
import shlex
import subprocess
import sys
from pathlib import Path

import attrs
import pytest
from click.testing import CliRunner

from swapreach.formats.json.market import market_json
from swapreach.solvers import short_lists
from swapreach_proofs.claims import registry
from swapreach_proofs.claims.claim import Counterexample, PremiseNotMet
from swapreach_proofs.cli.main import main
from tests.proofs.helpers import made_up, market_of


@pytest.fixture(autouse=True)
def _empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(command, status=0):
    result = CliRunner().invoke(main, shlex.split(command.removeprefix("swapreach-proofs ")))
    assert result.exit_code == status, result.output
    return result


def report(command, status=0):
    return json.loads(run(f"{command} --json", status).stdout)


def write(market):
    Path("market.json").write_text("".join(market_json(market)), encoding="utf-8")


def test_list():
    assert [row["id"] for row in report("list")["claims"]] == [claim.id for claim in registry.all_claims()]
    assert "lemma-1-v-as-printed (Lemma 1(v); false)" in run("list 'lemma-1-v*'").stdout


@pytest.mark.slow
def test_a_hunted_counterexample_replays():
    (row,) = report("hunt lemma-1-v-as-printed --save 'my finds'")["claims"]
    found = row["counterexample"]
    assert (row["status"], found["agents"]) == ("refuted", 4)
    assert found["replay"] in Path(found["file"]).with_suffix(".txt").read_text(encoding="utf-8")
    assert [path.name for path in Path().iterdir()] == ["my finds"]
    assert report(found["replay"])["claims"][0]["detail"] == row["detail"]


@pytest.mark.parametrize(
    ("claim", "status", "shown"),
    [
        (made_up(), 0, "holds"),
        (made_up(lambda market, budget: Counterexample(market, "no")), 1, "REFUTED"),
        (made_up(lambda market, budget: PremiseNotMet("never")), 1, "fell short"),
        (made_up(expected="refuted"), 1, "fell short"),
        (made_up(lambda market, budget: budget.hold(2**50)), 3, "unknown"),
        (made_up(lambda market, budget: {}[0]), 70, "error"),
    ],
)
@pytest.mark.slow
def test_exit_statuses_of_hunt(monkeypatch, claim, status, shown):
    monkeypatch.setattr(registry, "select", lambda patterns: [claim])
    assert run("hunt made-up --effort 0.01", status).stdout.startswith(f"made-up  {shown}")


@pytest.mark.slow
def test_hunt_the_machine_alone():
    assert [row["id"] for row in report("hunt state-machine --effort 0.3")["claims"]] == ["state-machine"]


@pytest.mark.parametrize("example", ["introduction", "section-2", "figure-3"])
def test_every_claim_on_the_papers_examples(example):
    found = report(f"check {example}")
    assert found["as_expected"]
    assert len(found["claims"]) == len(registry.all_claims())
    assert {"id": "edge-once", "status": "holds"}.items() <= next(
        row for row in found["claims"] if row["id"] == "edge-once"
    ).items()


def test_without_a_query_every_question_is_checked():
    write(market_of("321 12 23", "12"))
    rows = report("check market.json --claim 'theorem-1' --claim theorem-1-as-printed --claim 'prop*'")[
        "claims"
    ]
    assert [(row["status"], row["tried"]) for row in rows] == [("holds", 1), ("refuted", 3), ("holds", 9)]
    assert json.loads(Path(rows[1]["counterexample"]["file"]).read_text())["query"] == {
        "agent": "1",
        "object": "x3",
    }
    assert report("check market.json --claim theorem-1 --agent 2")["claims"][0]["tried"] == 3


def test_a_limit_is_shown_as_unknown():
    assert {row["status"] for row in report("check section-2 --timeout 0", 3)["claims"]} == {"unknown"}


def test_a_claim_that_does_not_fit_says_why():
    assert "more than three objects" in run("check introduction --claim lemma-1-i").stdout


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("hunt lemma-1-vii", "unknown claim 'lemma-1-vii'; did you mean"),
        ("hunt --effort nan", "number"),
        ("check absent.json", "absent.json"),
        ("check section-2 --agent Z", "unknown agent 'Z'"),
        ("check section-2 --timeout nan", "timeout"),
        ("sweep short-lists --agents 9", "1 to 5 agents"),
        ("sweep cycle --agents 2", "3 to 7 agents"),
        ("sweep path --network star", "'path' only"),
        ("sweep path --scheduler nonsense://x", "no Dask scheduler"),
    ],
)
def test_bad_input(command, message):
    assert message in run(command, 2).stderr


@pytest.mark.parametrize(
    ("package", "command", "extra"),
    [
        ("hypothesis", "list", "proofs"),
        ("hypothesis", "hunt", "proofs"),
        ("distributed", "sweep exhaustive --scheduler inproc://unused", "dask"),
    ],
)
def test_a_missing_extra_is_named(package, command, extra):
    program = (
        f"import sys; sys.modules[{package!r}] = None; from swapreach_proofs.cli.main import main; main()"
    )
    result = subprocess.run([sys.executable, "-c", program, *command.split()], capture_output=True, text=True)
    assert result.returncode == 2
    assert f"extra '{extra}'" in result.stderr
    assert "Traceback" not in result.stderr


def test_sweep_stops_at_its_limit_and_resumes():
    assert report("sweep short-lists --workers 1 --state s --timeout 0", 3)["bound"] == 0
    assert "up to 3 agents" in run("sweep short-lists --workers 1 --state s").stdout


def test_a_swept_counterexample_replays(monkeypatch):
    trace = short_lists.trace
    monkeypatch.setattr(short_lists, "trace", lambda *given, **_: attrs.evolve(trace(*given), swaps=None))
    found = report("sweep short-lists --workers 1", 1)
    assert (found["status"], found["bound"]) == ("refuted", 0)
    assert "REFUTED" in run(found["counterexample"]["replay"], 1).stdout


def test_a_claim_that_cannot_fit_is_not_asked_every_question():
    write(market_of("4321 12 23 34", "path"))
    (row,) = report("check market.json --claim lemma-1-i")["claims"]
    assert (row["status"], row["tried"]) == ("premise not met", 1)
