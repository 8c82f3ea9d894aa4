"""Small files as people make them, each with the market that its author meant."""

import json
import shlex

from click.testing import CliRunner

from swapreach import Market
from swapreach.cli.main import main
from tests.formats.forms import meaning
from tests.formats.samples import edges
from tests.formats.typical import tiers_above


def outcome(case):
    result = CliRunner().invoke(main, ["convert", *case["convert"]])
    if result.exit_code != 0:
        assert result.exit_code == 2, result.stderr
        return "refused with an option" if " --" in result.stderr.replace("(", " ") else "refused"
    market, meant = Market.from_dict(json.loads(result.stdout)), case["meant"]
    owner = dict(zip(market.objects, market.agents, strict=True))
    wishes = {agent: [owner[name] for name in above] for agent, (_, above) in meaning(market).items()}
    if meant is None or wishes != meant["wishes"]:
        return "misread"
    everyone = [(one, other) for one in wishes for other in wishes if one != other]
    network = everyone if meant["network"] == "complete" else meant["network"]
    return "read" if edges(market) == set(map(frozenset, network)) else "misread"


ALLOWED = {
    "read": {"read"},
    "either": {"read", "refused with an option"},
    "refuse": {"refused", "refused with an option"},
}


def test_every_file_has_its_verdict(shared, monkeypatch):
    cases = [json.loads(line) for line in (shared / "everyday/cases.jsonl").read_text("utf-8").splitlines()]
    wrong = {}
    for case in cases:
        monkeypatch.chdir(shared / "everyday" / case["folder"])
        if (found := outcome(case)) not in ALLOWED[case["verdict"]]:
            wrong[case["folder"]] = found
    assert cases
    assert not wrong


def test_every_further_file_is_read_as_meant(shared, monkeypatch):
    cases = [json.loads(line) for line in (shared / "everyday/cases-2.jsonl").read_text("utf-8").splitlines()]
    assert cases
    for case in cases:
        monkeypatch.chdir(shared / "everyday" / case["folder"])
        result = CliRunner().invoke(main, ["convert", *case["convert"]])
        if result.exit_code == 2 and case["verdict"] == "either":
            continue
        if result.exit_code == 2 and case["verdict"] == "proposed":
            first, *options = shlex.split(result.stderr.splitlines()[-1])
            assert first == "try:", result.stderr
            result = CliRunner().invoke(main, ["convert", *case["convert"], *options])
        assert result.exit_code == 0, result.stderr
        market, meant = Market.from_dict(json.loads(result.stdout)), Market.from_dict(case["meant"])
        assert (tiers_above(market), edges(market)) == (tiers_above(meant), edges(meant)), case["folder"]
