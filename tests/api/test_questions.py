"""Whatever the command does, a program can."""

import json

import pytest

import swapreach
from swapreach import CertificateError, InputError, LimitReached, Unknown
from tests.cli.test_solve import run

MARKET = swapreach.load("introduction")

ASKED = [
    ("", {}),
    ("--agent 3 --object x5", {"agent": "3", "obj": "x5"}),
    ("--algorithm sat", {"algorithm": "sat"}),
    ("--max-swaps 1", {"max_swaps": 1}),
    ("--gets 1 x3 --gets 4 x5 --fewest", {"gets": {"1": "x3", "4": "x5"}, "fewest": True}),
    ("--gets 1 x3 --gets 3 x1", {"gets": [("1", "x3"), ("3", "x1")]}),
]


def printed(command, flags=""):
    return run(command, "introduction", *flags.split()).stdout


@pytest.mark.parametrize(("flags", "options"), ASKED)
@pytest.mark.parametrize("timeout", [None, 0])
def test_an_answer_gives_what_the_command_prints(flags, options, timeout):
    answer = swapreach.ask(MARKET, **options).attempt(timeout)
    assert isinstance(answer, Unknown) == (timeout == 0)
    flags += " --timeout 0" * (timeout == 0)
    assert "".join(answer.as_text()) == printed("solve", flags)
    assert "".join(answer.as_json()) == printed("solve", f"{flags} --json")
    assert swapreach.draw(answer).svg == printed("draw", flags)


def test_tables_and_plans_give_what_their_commands_print():
    table, plan = swapreach.table(MARKET), swapreach.plan(MARKET)
    for pieces, command, flags in (
        (table.as_text(), "table", ""),
        (table.as_json(), "table", "--json"),
        (table.as_csv(), "table", "--csv"),
        (plan.as_text(), "plan", ""),
        (plan.as_json(), "plan", "--json"),
    ):
        assert "".join(pieces) == printed(command, flags)


def test_unknown_is_neither_true_nor_false():
    with pytest.raises(LimitReached, match="the time limit was reached"):
        bool(swapreach.ask(MARKET).attempt(timeout=0))


def test_an_explanation_comes_with_the_answer():
    answer = swapreach.ask(swapreach.load("section-2"), explain=True).attempt()
    assert answer.algorithm == "short-lists" and any("D1" in line for line in answer.explanation)
    with pytest.raises(InputError, match="explain does not go with gets"):
        swapreach.ask(MARKET, fewest=True, explain=True)


@pytest.mark.parametrize(
    ("options", "verdict"), [({}, "yes"), ({"max_swaps": 1}, "no"), (ASKED[4][1], "yes")]
)
def test_the_heading_of_a_report_has_the_verdict(options, verdict):
    assert (
        f'<h1><span class="verdict {verdict}">' in swapreach.report(swapreach.solve(MARKET, **options)).html
    )
    assert "<h1>A market" in swapreach.report(MARKET).html


def test_check_takes_a_file_and_rejects_as_verify_does(tmp_path):
    swapreach.save_certificate(swapreach.solve(MARKET).certificate, tmp_path / "yes.json")
    accepted = swapreach.check(MARKET, tmp_path / "yes.json")
    assert json.loads("".join(accepted.as_json()))["query"] == {"agent": "1", "object": "x3"}
    with pytest.raises(CertificateError):
        swapreach.check(swapreach.load("section-2"), tmp_path / "yes.json")


def test_a_trivial_target_does_not_pass_for_the_wanted_one():
    own, planned = dict(zip(MARKET.agents, MARKET.objects, strict=True)), swapreach.plan(MARKET).assignment
    for gets, verb in (own, "keeps"), (planned, "gets"):
        certificate = swapreach.solve(MARKET, gets=gets).certificate
        lines = "".join(swapreach.check(MARKET, certificate).as_text()).splitlines()
        assert lines[1:] == [f"  agent {agent} {verb} {obj}" for agent, obj in gets.items()]
