"""solve, verify and table, as a user runs them."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

import swapreach
from swapreach.cli.main import main
from swapreach.generators import generate
from swapreach.solvers.choice import ALGORITHMS
from tests.support import market_of

COMMAND = Path(sys.executable).with_name("swapreach")


def run(*arguments, stdin=None):
    return CliRunner().invoke(main, list(map(str, arguments)), input=stdin, catch_exceptions=False)


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_json_gives_each_agent_beside_the_object_that_she_gives():
    report = json.loads(run("solve", "introduction", "--json").stdout)
    assert (report["answer"], report["algorithm"]) == ("reachable", "cycle")
    given = [dict(zip(swap["agents"], swap["objects"], strict=True)) for swap in report["swaps"]]
    assert given == [{"3": "x3", "2": "x2"}, {"2": "x3", "1": "x1"}]


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize(("agent", "obj", "answer"), [("A", "c", "reachable"), ("C", "a", "unreachable")])
def test_every_algorithm_writes_a_certificate_that_verifies(algorithm, agent, obj, answer):
    swapreach.save(market_of("c a | a c b | a b c", "cycle" if algorithm == "cycle" else "path"), "m.json")
    if algorithm == "cycle" and answer == "unreachable":
        agent, obj = "A", "b"
    result = run(
        "solve",
        "m.json",
        "--agent",
        agent,
        "--object",
        obj,
        "--algorithm",
        algorithm,
        "--certificate",
        "c.json",
    )
    assert (result.exit_code, result.stdout.split(":")[0]) == (0, answer)
    verdict = run("verify", "m.json", "c.json", "--json")
    assert json.loads(verdict.stdout) == {
        "accepted": True,
        "answer": answer,
        "query": {"agent": agent, "object": obj},
    }


def test_standard_input_and_output():
    market = json.dumps(swapreach.load("introduction").to_dict())
    certificate = run("solve", "-", "--certificate", "-", stdin=market).stdout
    assert run("verify", "introduction", "-", stdin=certificate).stdout == "accepted: agent 1 can get x3\n"
    assert "cannot both" in run("verify", "-", "-", stdin=market).stderr
    rejected = run("verify", "section-2", "-", "--json", stdin=certificate)
    assert rejected.exit_code == 1
    assert json.loads(rejected.stdout) == {
        "accepted": False,
        "reason": "step 1: agent '2' does not prefer 'x3' to 'x2'",
    }


def test_verify_says_when_the_certificate_is_about_another_question():
    run("solve", "introduction", "--object", "x1", "--certificate", "c.json")
    assert "another question" in run("verify", "introduction", "c.json").stderr


HEAD = '{"format": "swapreach-certificate/1", "query": {"agent": 1, "object": "x3"}, "answer": '


@pytest.mark.parametrize(
    ("text", "status", "message"),
    [
        ("", 2, "c.json: the file is empty"),
        (HEAD, 2, "cut off"),
        ("[" * 10**6, 2, "nested too deeply"),
        ("[]", 1, "expected a mapping"),
        ('{"format": "swapreach-certificate/4"}', 1, "format: expected"),
        (HEAD + '"maybe"}', 1, "unknown answer"),
        (HEAD + '"unreachable", "swaps": []}', 1, "unknown key 'swaps'"),
        (HEAD + '"reachable", "swaps": [{"agents": [1], "objects": []}]}', 1, "step 1: expected two names"),
        (HEAD + '"unreachable", "refutation": {"kind": "trust me"}}', 1, "refutation: unknown kind"),
    ],
    ids=range(9),
)
def test_a_malformed_certificate(text, status, message):
    Path("c.json").write_text(text)
    result = run("verify", "introduction", "c.json")
    assert result.exit_code == status
    assert message in result.stderr


def test_a_huge_certificate_is_refused_unread():
    with open("c.json", "wb") as file:
        file.truncate(2**31)
    result = run("verify", "introduction", "c.json")
    assert (result.exit_code, "the limit is" in result.stderr) == (2, True)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--object", "x33"], "unknown object 'x33'; did you mean 'x3'?"),
        (["--algorithm", "path"], "path does not fit"),
        (["--algorithm", "sat", "--explain"], "--explain needs"),
        (["--timeout", "nan"], "timeout"),
        (["--certificate", "nowhere/c.json"], "nowhere/c.json: cannot be written"),
    ],
)
def test_bad_usage(arguments, message):
    result = run("solve", "introduction", *arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


@pytest.mark.parametrize(
    ("example", "algorithm"), [("figure-3", "path-blocks"), ("section-2", "short-lists")]
)
def test_explain_runs_the_papers_algorithm(example, algorithm):
    report = json.loads(run("solve", example, "--explain", "--json").stdout)
    assert report["algorithm"] == algorithm
    assert "\n".join(report["explanation"]) in run("solve", example, "--explain").stdout
    assert len(report["explanation"]) > 5


def test_a_limit_gives_unknown_and_leaves_the_certificate_file_alone():
    Path("c.json").write_text("old")
    for limit in ["--timeout", 0], ["--memory", 0.0001]:
        result = run(
            "solve", "introduction", "--algorithm", "exhaustive", "--json", "--certificate", "c.json", *limit
        )
        assert (result.exit_code, json.loads(result.stdout)["answer"]) == (3, "unknown")
    assert Path("c.json").read_text() == "old"


def test_a_failed_write_leaves_the_old_file(monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    Path("c.json").write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    assert run("solve", "introduction", "--certificate", "c.json").exit_code == 2
    assert (os.listdir(), Path("c.json").read_text()) == (["c.json"], "old")


def test_names_stay_text():
    lists = {"=A\x1b[2J": ["b\n", "=a"], "B": ["=a", "b\n"]}
    Path("m.json").write_text(json.dumps({"preferences": lists, "network": "path"}))
    for arguments in (
        ["solve", "m.json", "--agent", "=A\x1b[2J", "--object", "b\n"],
        ["table", "m.json"],
        ["table", "m.json", "--csv"],
    ):
        assert "=A\\x1b[2J" in run(*arguments).stdout
    assert not any(
        cell.strip('"').startswith("=")
        for line in run("table", "m.json", "--csv").stdout.splitlines()
        for cell in line.split(",")
    )


def test_table():
    whole = json.loads(run("table", "introduction", "--json").stdout)
    assert (whole["reachable"]["1"], whole["unknown"]) == (["x3", "x4", "x1"], {})
    assert run("table", "introduction", "--agent", 1).stdout == "1: x3, x4, [x1]\n"
    assert run("table", "introduction", "--object", "x1", "-o", "t.csv").exit_code == 0
    assert Path("t.csv").read_text("utf-8-sig").splitlines()[:3] == [
        "Agent,Object,Status",
        "1,x1,initial",
        "2,x1,reachable",
    ]
    limited = run("table", "introduction", "--agent", 1, "--timeout", 0)
    assert (limited.exit_code, limited.stdout) == (3, "1: [x1] (unknown: x3, x4)\n")


@pytest.mark.parametrize("arguments", [["solve", "--algorithm", "exhaustive"], ["table"]])
def test_ctrl_c_is_clean(arguments):
    market = generate("uniform", 144, "grid", seed=1, own_last=True)
    swapreach.save(market, "m.json")
    question = ["--agent", market.agents[0], "--object", market.objects[-1]] * (arguments[0] == "solve")
    process = subprocess.Popen(
        [COMMAND, *arguments, "m.json", *question],
        stderr=subprocess.PIPE,
        text=True,
        # A test runner started in the background ignores the signal, and its children inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    try:
        assert process.stderr.readline().startswith("[")
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=60)[1].endswith("interrupted\n")
        assert process.returncode == 130
    finally:
        process.kill()


def test_importing_stays_light():
    heavy = {"networkx", "openpyxl", "pysat", "numpy", "jinja2", "hypothesis", "tqdm", "jiter"}
    heavy |= {"swapreach.solvers.path_blocks"}
    script = "import sys, swapreach.cli.main; print(*sys.modules)"
    assert heavy.isdisjoint(subprocess.check_output([sys.executable, "-c", script], text=True).split())
