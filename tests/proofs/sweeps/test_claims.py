import json
from itertools import permutations

import attrs
import pytest
from click.testing import CliRunner

from swapreach_proofs.claims.own.goals import plans
from swapreach_proofs.claims.registry import select
from swapreach_proofs.cli.main import main
from swapreach_proofs.sweeps.claims import markets_with
from swapreach_proofs.sweeps.plan import Plan


def run(*arguments):
    return CliRunner().invoke(main, ["sweep-claim", *map(str, arguments)])


def kind_of(market):
    """All numberings of the market."""
    return frozenset(
        (
            frozenset((to[i], *(to[a] for a in listed.order)) for i, listed in enumerate(market.preferences)),
            frozenset(frozenset((to[i], to[j])) for i, j in market.network.pairs()),
        )
        for to in permutations(range(market.size))
    )


@pytest.mark.parametrize(("network", "count"), [("any", 8 * 5**3), ("path", 5**3), ("complete", 5**3)])
def test_every_market_comes_once_and_each_kind_once_if_distinct(network, count):
    everything, distinct = (
        list(markets_with(3, Plan("auto", 3, network, lists="trimmed"), only)) for only in (False, True)
    )
    assert len(set(everything)) == len(everything) == count
    assert len(set(map(kind_of, distinct))) == len(distinct) < count
    assert set(map(kind_of, distinct)) == set(map(kind_of, everything))


@pytest.mark.parametrize("claim", select(["target*", "plan-*"]), ids=lambda claim: claim.id)
@pytest.mark.slow
def test_a_small_sweep_holds(claim):
    result = run(claim.id, "--network", "star" if "target" in claim.id else "any", "--distinct", "--json")
    report = json.loads(result.stdout)
    assert (result.exit_code, report["status"]) == (0, "holds")
    assert report["sizes"][-1]["met"] == report["sizes"][-1]["markets"] > 60


def test_a_claim_with_a_query_is_asked_every_question():
    assert "     2            8           32           32" in run("algorithm-sat", "--agents", 2).stdout


def test_a_wrong_bound_is_refuted_and_its_market_saved(monkeypatch, tmp_path):
    def too_high(market, *given):
        planned = best_plan(market, *given)
        raised = attrs.evolve(planned.certificate, bound=planned.certificate.bound + (market.size == 3))
        return attrs.evolve(planned, certificate=raised)

    best_plan = plans.best_plan
    monkeypatch.setattr(plans, "best_plan", too_high)
    result = run("plan-improved", "--save", tmp_path)
    assert result.exit_code == 1
    assert "plan-improved: refuted: plan fails" in result.stdout
    assert len(list(tmp_path.glob("*.json"))) == 1


def test_what_was_not_checked_is_not_said_to_hold():
    for arguments, status in [
        (["target", "--timeout", 0], 3),
        (["target-on-trees", "--network", "cycle"], 0),
    ]:
        result = run(*arguments)
        assert (result.exit_code, "holds" in result.stdout) == (status, False)


@pytest.mark.parametrize("arguments", [["plan-*"], ["nothing"], ["target", "--agents", 6]])
def test_bad_input(arguments):
    assert run(*arguments).exit_code == 2
