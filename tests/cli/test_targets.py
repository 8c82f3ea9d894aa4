"""solve with a target or a budget of swaps, and draw and report with those and with plans."""

import json
from pathlib import Path

import pytest

import swapreach
from swapreach import LimitReached, TargetWitness
from swapreach.solvers import choice
from tests.cli import test_solve
from tests.views.markets import words


def run(command, stdin=None):
    name, *flags = command.split()
    return test_solve.run(name, "introduction", *flags, stdin=stdin)


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("flags", "claim"),
    [
        ("--gets 1 x3 --gets 4 x5", "reachable: agent 1 can get x3 while agent 4 gets x5"),
        ("--gets 1 x3 --gets 3 x1", "unreachable: agent 1 cannot get x3 while agent 3 gets x1"),
        ("--gets 1 x1", "reachable: agent 1 can get x1"),
        ("--max-swaps 0", "unreachable: agent 1 cannot get x3 in at most 0 swaps"),
        ("--agent 2 --max-swaps 1 --fewest", "reachable: agent 2 can get x3 in at most 1 swap"),
    ],
)
def test_each_answer_has_a_certificate_of_the_same_claim(flags, claim):
    result = run(f"solve {flags} --certificate c.json")
    assert (result.exit_code, result.stdout.splitlines()[0]) == (0, claim)
    assert run("verify c.json").stdout.startswith(f"accepted: {claim.split(': ')[1]}")
    report = json.loads(run(f"solve {flags} --json").stdout)
    assert report["answer"] == claim.split(":")[0]
    assert ("reason" in report) == claim.startswith("un")
    assert report.get("shortest") == ("--fewest" in flags or None)
    assert run(f"solve {flags} --certificate -").stdout == Path("c.json").read_text()


def test_a_target_from_standard_input():
    result = run("solve --target - --json", stdin="x3\t1\nx5\t4\n")
    assert json.loads(result.stdout)["target"] == {"gets": {"1": "x3", "4": "x5"}, "max_swaps": None}
    assert "named in column 2" in result.stderr
    assert run("solve --target - --quiet", stdin="1,x3").stderr == ""
    assert "only one of" in test_solve.run("solve", "-", "--target", "-", stdin="A: a\nnetwork: path").stderr


def test_no_time_is_no_answer():
    result = run("solve --gets 1 x3 --gets 4 x5 --timeout 0 --json")
    assert (result.exit_code, json.loads(result.stdout)["answer"]) == (3, "unknown")
    result = run("draw --gets 1 x3 --gets 4 x5 --timeout 0")
    assert result.exit_code == 3 and words(result.stdout)[0].startswith("Unknown whether agent 1 can get x3")


def test_the_shortest_found_is_said_to_be_unproved(monkeypatch):
    def out_of_time_at_the_proof(market, certificate, tick):
        if isinstance(certificate, TargetWitness) and certificate.none_shorter is not None:
            raise LimitReached("the time limit was reached")
        swapreach.verify(market, certificate)

    monkeypatch.setattr(choice, "verify", out_of_time_at_the_proof)
    text = run("solve --fewest --certificate c.json")
    assert text.exit_code == 3 and "fewest: unproved; the shortest found has 2 swaps" in text.stdout
    assert run("verify c.json").stdout == "accepted: agent 1 can get x3\n"
    report = json.loads(run("solve --fewest --json").stdout)
    assert (report["answer"], report["shortest"], len(report["swaps"])) == ("reachable", False, 2)
    assert "unproved" in report["reason"] and "unproved" in run("draw --fewest").stdout


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("solve --gets 1 x3 --gets 2 x3", "agents '1' and '2' are both to get 'x3'"),
        ("solve --gets 1 x3 --gets 1 x4", "agent '1' is to get both 'x3' and 'x4'"),
        ("solve --gets x3 1", "unknown agent 'x3'"),
        ("solve --gets 1 x3 --target t.csv", "both give the target"),
        ("solve --gets 1 x3 --agent 1", "do not go with --gets"),
        ("solve --target absent.csv", "absent.csv"),
        ("solve --target-sheet A", "the workbook that --target names"),
        ("solve --fewest --explain", "--explain does not go with --fewest"),
        ("solve --max-swaps 0 --algorithm sat", "--algorithm does not go with --max-swaps"),
        ("solve --max-swaps -1", "--max-swaps"),
        (f"solve --max-swaps {10**18}", "at most 18 digits"),
        ("draw --plan --agent 1", "--plan does not go with --agent"),
        ("draw --aim pareto --fewest", "--aim does not go with --fewest"),
        ("draw --plan --view routes", "this network is not one"),
        ("report --saved p.json --plan", "--saved does not go with --plan"),
        ("report --no-question --gets 1 x3", "--no-question does not go with --gets"),
    ],
)
def test_bad_usage(command, message):
    result = run(command)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


@pytest.mark.parametrize(
    ("making", "flags"),
    [
        ("plan", "--plan"),
        ("plan --aim egalitarian", "--aim egalitarian"),
        ("solve", ""),
        ("solve --max-swaps 1", "--max-swaps 1"),
        ("solve --gets 1 x3 --gets 4 x5 --fewest", "--gets 1 x3 --gets 4 x5 --fewest"),
    ],
)
@pytest.mark.parametrize("command", ["draw", "report"])
def test_a_saved_certificate_is_shown_like_the_answer(command, making, flags):
    run(f"{making} --certificate c.json")
    saved = run(f"{command} --saved c.json")
    assert (saved.exit_code, saved.stdout) == (0, run(f"{command} {flags}").stdout)


def test_a_false_certificate_is_not_shown():
    plan = json.loads(run("plan --aim utilitarian --certificate -").stdout)
    short = json.loads(run("solve --certificate -").stdout)["swaps"]
    Path("c.json").write_text(json.dumps(plan | {"swaps": short}))
    assert (run("report --saved c.json -o page.html").exit_code, Path("page.html").exists()) == (1, False)
    run("table --certificate t.json")
    assert "this is one of table" in run("draw --saved t.json").stderr
