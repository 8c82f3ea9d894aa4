"""A short hunt on every registered claim. `swapreach-proofs hunt` is the full one."""

import json
import math

import pytest

from swapreach.model import Market
from swapreach.solvers.budget import DEFAULT_BUDGET
from swapreach_proofs.claims.claim import Counterexample
from swapreach_proofs.claims.registry import AS_PRINTED, all_claims, select
from swapreach_proofs.hunts.hunting import hunt


def claims_expected(expected):
    return pytest.mark.parametrize(
        "claim", [claim for claim in all_claims() if claim.expected == expected], ids=lambda claim: claim.id
    )


@claims_expected("holds")
@pytest.mark.slow
def test_a_true_claim_survives(claim):
    outcome = hunt(claim, examples=max(claim.examples // 5, math.ceil(10 / claim.floor)), shrink=False)
    # A short hunt may miss a rare case, and its share is a rough estimate.
    assert outcome.status in ("holds", "fell short"), (
        outcome.detail,
        outcome.market and outcome.market.to_dict(),
    )
    assert outcome.met >= max(1, claim.floor * outcome.tried / 2)


@claims_expected("refuted")
@pytest.mark.slow
def test_a_false_claim_is_refuted_and_its_correction_is_not(claim):
    outcome = hunt(claim, shrink=False)
    assert outcome.status == "refuted", outcome.detail
    reread = Market.from_dict(json.loads(json.dumps(outcome.market.to_dict())))
    assert isinstance(claim.check(reread, DEFAULT_BUDGET), Counterexample)
    (corrected,) = select([claim.id.removesuffix(AS_PRINTED)])
    assert corrected.expected == "holds"
    assert not isinstance(corrected.check(reread, DEFAULT_BUDGET), Counterexample)


def test_exactly_the_printed_statements_are_expected_to_fail():
    for claim in all_claims():
        assert claim.id.endswith(AS_PRINTED) == (claim.expected == "refuted")
        assert 0 < claim.floor <= 1


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize(("claim_id", "agents"), [("theorem-1-as-printed", 3), ("lemma-1-v-as-printed", 4)])
@pytest.mark.slow
def test_the_hunt_finds_the_smallest_counterexample_by_itself(claim_id, agents, seed):
    assert hunt(*select([claim_id]), seed).market.size == agents
