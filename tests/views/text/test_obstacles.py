import json
import re
from pathlib import Path

import pytest
from click.testing import CliRunner

import swapreach
from swapreach.cli.main import main
from swapreach.solvers.budget import Budget
from swapreach.solvers.reasons import Blocking, Conflict
from swapreach.views.text import reasons
from swapreach.views.text.obstacles import with_obstacle
from tests.support import market_of
from tests.views.markets import contested

REASON = (
    "To bring e to agent B, agent A would have to give a both to agent B and to agent C."
    " The lists of agents A, B, C, D and E already rule it out, whatever the others want."
)


@pytest.mark.parametrize(
    ("conflict", "text"),
    [
        (Conflict(((0, 3),), (1,), (2,)), "agent A would have to give d away twice"),
        (Conflict(((0, 3),), (1, 2, 4)), "agent A would have to give d to each of agents B, C and E"),
        (
            Conflict(((0, 3),), (1,), (2, 4)),
            "agent A would have to give d away more than once: for c and for e",
        ),
        (Conflict(((0, 3), (0, 4))), "agent A would have to give the same object away twice: d or e"),
        (
            Conflict(((0, 3), (1, 4))),
            "agent A would have to give d away twice, or agent B would have to do so with e",
        ),
        (
            Conflict(((0, 3), (1, 4), (1, 5), (2, 0))),
            "one of agents A, B and C would have to give the same object away twice",
        ),
    ],
)
def test_a_conflict_in_words(conflict, text):
    blocking = Blocking("conflict", conflict.agents, conflict)
    assert with_obstacle(contested(), [(1, 4), (2, 3)], blocking, "No.") == f"To reach the target, {text}."


@pytest.mark.parametrize(
    ("blocking", "text"),
    [
        (Blocking("lists", (3,)), "The list of agent D already rules it out, whatever the others want."),
        (Blocking("holders", (2, 4)), "Nobody but agents C and E can ever hold e."),
        (Blocking("proof", (2, 0)), "The proof weighs swaps of agents C and A against each other."),
        (
            Blocking("proof", (6, 5, 4, 3, 2, 1, 0)),
            "The proof weighs swaps of 7 agents against each other, most often those of agents G, F and E.",
        ),
    ],
)
def test_who_is_involved_in_words(blocking, text):
    assert with_obstacle(market_of("a|b|c|d|e|f|g"), [(1, 4)], blocking, "No.") == f"No. {text}"


def test_the_library_searches_once_and_only_when_asked(monkeypatch):
    calls, search = [], reasons.blocking_of
    monkeypatch.setattr(reasons, "blocking_of", lambda *given: calls.append(given) or search(*given))
    answer = swapreach.solve(contested(), "B", "e")
    assert not calls
    assert (answer.reason, answer.blocked_by, answer.blockers) == (REASON, "lists", tuple("ABCDE"))
    assert len(calls) == 1
    plain = swapreach.solve(contested(), "F", "a")
    assert (plain.blocked_by, plain.blockers) == (None, ())


def test_the_command_names_them(tmp_path):
    swapreach.save(contested(), file := tmp_path / "market.json")
    command = ["solve", str(file), "--agent", "B", "--object", "e"]
    assert f"reason: {REASON}\n" in CliRunner().invoke(main, command).stdout
    found = json.loads(CliRunner().invoke(main, [*command, "--json"]).stdout)
    assert (found["reason"], found["blocked_by"], found["blockers"]) == (REASON, "lists", list("ABCDE"))


def test_when_time_is_up_the_reason_is_general():
    certificate = swapreach.solve(contested(), "B", "e").certificate
    assert reasons.reason_of(contested(), certificate, Budget.of(0)) == reasons.Reason(
        "Every way of bringing e to agent B needs swaps that rule each other out."
    )


@pytest.mark.parametrize(
    ("kind", "words"), [("clausal-cycles", "would have to give"), ("clausal-together", "can ever hold x12.")]
)
def test_a_saved_clausal_no_names_agents(kind, words):
    saved = Path(__file__).parents[2] / "formats/saved"
    market = swapreach.load(saved / f"{kind}.market.json")
    answer = swapreach.Unreachable(
        market, "sat", swapreach.load_certificate(saved / f"{kind}.certificate.json")
    )
    assert answer.blockers
    assert words in answer.reason


def test_pictures_mark_them_also_in_a_part_of_the_market():
    answer = swapreach.solve(contested(), "B", "e")
    for picture in swapreach.draw(answer), swapreach.draw(answer, most_agents=5):
        assert re.findall(r'data-key="blocker-(\d)"', picture.svg) == list("01234")
        assert "their lists alone rule it out" in picture.tikz.replace("\\ ", " ")
    assert "with 4 of the 5 marked" in " ".join(
        re.findall(">([^<]+)<", swapreach.draw(answer, most_agents=4).svg)
    )
