"""The claims about targets and plans object to a wrong answer, even if the certificate checker is blind."""

import attrs
import pytest

from swapreach import LimitReached
from swapreach.certificates import TargetRefutation, TargetWitness
from swapreach.certificates.values import Distance, NamedSwap
from swapreach_proofs.claims.claim import Holds, PremiseNotMet
from swapreach_proofs.claims.own.goals import asking, plans
from tests.proofs.helpers import verdict
from tests.support import market_of

# A can take c and then b, or b at once.
STAR = market_of("b c a | a c b | a c", "star")
DETOUR = [NamedSwap(*"AaCc"), NamedSwap(*"AcBb")]


def falsify(monkeypatch, module, name, change):
    def changed(*given, **options):
        found = solver(*given, **options)
        return attrs.evolve(found, certificate=change(found.certificate))

    solver = getattr(module, name)
    monkeypatch.setattr(module, name, changed)
    monkeypatch.setattr(module, "verify", lambda *_: None)


def with_a_detour(certificate):
    is_direct = isinstance(certificate, TargetWitness) and certificate.target.gets == (("A", "b"),)
    return attrs.evolve(certificate, swaps=DETOUR) if is_direct else certificate


@pytest.mark.parametrize(
    ("claim_id", "change", "why"),
    [
        ("target", lambda c: TargetRefutation(c.target, Distance()), "solve says no"),
        ("target", lambda c: TargetWitness(c.target, ()), "another question"),
        ("target", lambda c: TargetWitness(c.target, DETOUR[1:]), "solve fails"),
        ("target-on-trees", lambda c: TargetRefutation(c.target, Distance()), "solve says no"),
        ("target-budget", with_a_detour, "for A gets b in at most 1 swaps: solve takes 2 swaps"),
        ("target-fewest", with_a_detour, "solve takes 2 swaps, and exhaustive search 1"),
        ("target-fewest", lambda c: TargetWitness(c.target, c.swaps), "does not prove"),
    ],
)
def test_a_wrong_answer_about_a_target(monkeypatch, claim_id, change, why):
    assert isinstance(verdict(claim_id, STAR), Holds)
    falsify(monkeypatch, asking, "decide", change)
    assert why in verdict(claim_id, STAR).why


def test_a_cycle_is_no_forest():
    assert isinstance(verdict("target-on-trees", market_of("a | b | c | d", "AB BC AC")), PremiseNotMet)


# If A and B swap at once, C is left out.
HASTY = [NamedSwap(*"AaBb")]
SHORTCUT = market_of("b c a | c a b | a c", "star")


@pytest.mark.parametrize(
    ("aim", "changes", "why"),
    [
        ("improved", {"swaps": HASTY, "cost": 1, "bound": 1}, "it costs 1 and the best 0"),
        ("utilitarian", {"swaps": HASTY, "cost": 5, "bound": 5}, "it costs 5 and the best 3"),
        ("egalitarian", {"swaps": HASTY}, "it costs 2 and the best 1"),
        ("pareto", {"swaps": HASTY}, "dominated"),
        ("pareto", {"swaps": ()}, "further swap"),
        ("improved", {"aim": "pareto"}, "for the aim pareto"),
    ],
)
def test_a_wrong_plan(monkeypatch, aim, changes, why):
    assert isinstance(verdict(f"plan-{aim}", SHORTCUT), Holds)
    falsify(monkeypatch, plans, "best_plan", lambda plan: attrs.evolve(plan, **changes))
    assert why in verdict(f"plan-{aim}", SHORTCUT).why


def test_a_plan_that_is_not_proved_best_does_not_count(monkeypatch):
    falsify(monkeypatch, plans, "best_plan", lambda plan: attrs.evolve(plan, bound=0))
    with pytest.raises(LimitReached):
        verdict("plan-utilitarian", SHORTCUT)
