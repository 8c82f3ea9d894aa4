import json

import attrs
import pytest
from click.testing import CliRunner

from swapreach.reductions import Formula
from swapreach_proofs.claims.own.hardness import comb
from swapreach_proofs.cli.main import main
from swapreach_proofs.sweeps.formulas import formulas_with
from tests.proofs.claims.test_hardness import NoException


def run(*arguments):
    return CliRunner().invoke(main, ["sweep-formulas", *map(str, arguments)])


def test_every_formula_comes_once():
    # The ordered Bell numbers count the variables, and powers of two the signs and the ends of clauses.
    for literals, bell in enumerate([1, 3, 13], 1):
        found = list(formulas_with(literals))
        assert len(set(found)) == len(found) == bell * 2**literals * 2 ** (literals - 1)
    assert Formula([[2, -1], [2]]) in found


@pytest.mark.parametrize(("reduction", "markets"), [("comb", [1, 2, 20]), ("cubic", [1, 2, 24])])
@pytest.mark.slow
def test_a_small_sweep_holds(reduction, markets):
    result = run(reduction, "--literals", 2, "--json")
    report = json.loads(result.stdout)
    assert (result.exit_code, report["status"]) == (0, "holds")
    assert [size["markets"] for size in report["sizes"]] == markets
    assert [size["unsatisfiable"] for size in report["sizes"]] == [0, 0, 2]


def test_a_broken_reduction_is_refuted_and_its_market_saved(monkeypatch, tmp_path):
    monkeypatch.setattr(comb, "PROOF", attrs.evolve(comb.PROOF, construction=NoException()))
    result = run("comb", "--save", tmp_path)
    assert result.exit_code == 1
    assert "REFUTED: for the formula (v1), c0:1 can cross v1=0" in result.stdout
    assert len(list(tmp_path.glob("*.json"))) == 1


def test_a_time_limit_leaves_the_rest_unknown():
    result = run("cubic", "--timeout", 0)
    assert result.exit_code == 3
    assert "Every step holds" not in result.stdout
