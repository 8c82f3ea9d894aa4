"""Whatever becomes of a command's streams and targets, nothing is lost and the exit status is true."""

import json
import os
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from swapreach.cli.main import main
from swapreach_proofs.cli import reporting

pytestmark = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs Linux's devices")

ACTIVE = "\x1b\x7f\x85\x9b\u2028\u202e\u2066"


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def shell(line):
    folder = shlex.quote(str(Path(sys.executable).parent))
    return subprocess.run(["bash", "-c", f"PATH={folder}:$PATH; {line}"], capture_output=True, text=True)


def run(*arguments):
    return CliRunner().invoke(main, arguments)


@pytest.mark.parametrize(
    "redirection",
    ["/dev/stdout >> log", "log >> log", "/dev/stderr >> log 2>> log", "/dev/fd/3 >> log 3>> log"],
)
def test_a_redirected_target_is_added_to(redirection):
    Path("log").write_text("before\n")
    assert shell(f"swapreach solve introduction --certificate {redirection}").returncode == 0
    log = Path("log").read_text()
    assert log.startswith("before\n")
    assert "swapreach-certificate" in log
    assert "reachable: agent" in log


@pytest.mark.parametrize(
    ("line", "status", "message"),
    [
        ("swapreach solve introduction >&-", 2, "standard output cannot be written: it is closed"),
        ("swapreach convert introduction -o /dev/stdout >&- <&-", 2, "/dev/stdout: cannot be written"),
        ("swapreach table introduction > /dev/full", 2, "standard output cannot be written: No space"),
        ("swapreach --version > /dev/full", 2, "No space"),
        ("swapreach-proofs --help >&-", 2, "error: "),
        ("swapreach-proofs list > /dev/full", 2, "No space"),
        ("swapreach solve - <&-", 2, "standard input: cannot be read: it is closed"),
        ("swapreach solve absent 2> /dev/full", 2, ""),
        ("swapreach solve --no-such-option 2> /dev/full", 2, ""),
        ("swapreach-proofs sweep 2>&-", 2, ""),
        ("swapreach convert introduction -o /dev/null >&-", 0, ""),
    ],
)
@pytest.mark.slow
def test_a_broken_stream_is_no_rejection(line, status, message):
    result = shell(line)
    assert (result.returncode, result.stdout) == (status, "")
    assert message in result.stderr
    assert result.stderr.count("\n") <= 1


@pytest.mark.parametrize("redirection", ["2>&-", "2> /dev/full"])
def test_a_lost_note_does_not_cost_the_answer(redirection):
    result = shell(f"swapreach solve introduction --network complete {redirection}")
    assert (result.returncode, result.stdout[:10]) == (0, "reachable:")


def test_a_small_market_needs_little_memory():
    assert (
        shell("ulimit -v 450000; swapreach convert introduction | gzip | swapreach solve -").returncode == 0
    )


def test_a_fault_of_ours_is_no_rejection(monkeypatch):
    monkeypatch.setattr("swapreach.formats.storage.examples.examples", lambda: 1 / 0)
    result = run("examples")
    assert result.exit_code == 70
    assert "ZeroDivisionError" in result.stderr


@pytest.mark.parametrize("command", ["solve --certificate", "convert -o", "table -o", "report -o"])
@pytest.mark.parametrize(
    ("target", "cause"),
    [
        ("kept.json", "it is read-only"),
        ("nodir/", "there is no folder nodir"),
        ("nodir/../new.json", "there is no folder nodir/.."),
        ("kept.json/", "Not a directory"),
        (".", "it is a folder"),
        ("", "is empty"),
    ],
)
def test_a_bad_target_is_refused_before_the_market_is_read(command, target, cause):
    Path("kept.json").write_text("old")
    Path("kept.json").chmod(0o444)
    result = run(*command.split(), target, "absent.json")
    assert (result.exit_code, os.listdir(), Path("kept.json").read_text()) == (2, ["kept.json"], "old")
    assert cause in result.stderr


@pytest.mark.parametrize("wanted", [True, False])
@pytest.mark.parametrize(
    "command", ["solve --json", "solve --certificate -", "table --json", "convert", "verify c.json --json"]
)
def test_no_json_holds_a_character_that_acts_on_a_terminal(command, wanted):
    agent, obj = f"Zoë{ACTIVE}", f"b{ACTIVE}"
    lists = {agent: [obj, "a"], "B": ["a", obj] if wanted else [obj]}
    query = {"agent": agent, "object": obj}
    Path("m.json").write_text(json.dumps({"preferences": lists, "network": "path", "query": query}))
    run("solve", "m.json", "--certificate", "c.json")
    name, *options = command.split()
    printed = run(name, "m.json", *options).stdout
    assert set(printed).isdisjoint(ACTIVE)
    assert json.dumps(agent) in json.dumps(json.loads(printed))


def test_the_json_of_the_proofs_command_is_as_safe(capsys):
    reporting.emit_json({"why": [ACTIVE]})
    printed = capsys.readouterr().out
    assert set(printed).isdisjoint(ACTIVE)
    assert json.loads(printed) == {"why": [ACTIVE]}
