"""The counterexamples of the errata to Section 3, and that each checker of a true claim can fail."""

from itertools import permutations, product
from random import Random

import attrs
import pytest

import swapreach
from swapreach.generators.words import Refusal, merge
from swapreach.model import LimitReached, Market, Swap
from swapreach.model.network import shaped
from swapreach.solvers import exhaustive
from swapreach.solvers.budget import Budget
from swapreach.solvers.path_blocks import blocks, stages
from swapreach.solvers.path_blocks.candidates import NoSolution
from swapreach_proofs.claims.claim import Counterexample, Holds, PremiseNotMet
from swapreach_proofs.claims.registry import all_claims
from swapreach_proofs.claims.section_3 import lemma_2, lemma_10, path_setting
from swapreach_proofs.strategies import numbered
from tests.proofs.helpers import market_of, verdict

SMALLEST = {
    "theorem-2": market_of("31 132 23", "path", "1", "x3"),
    "type-0-rule": market_of("321 132 413 14", "path", "3", "x4"),
    "lemma-8": market_of("241 35142 615243 16234 24635 356", "path", "3", "x6"),
    "compatible-selections": market_of("2341 51432 612543 162534 42635 356", "path", "3", "x6"),
    "lemma-10": market_of("241 35142 7615243 81672534 1826345 258346 36847 478", "path", "4", "x8"),
}
SECTION_3 = [claim for claim in all_claims() if getattr(claim._check, "func", None) is path_setting._check]
FIGURE_5 = swapreach.load("figure-5")
TWO_TYPES = merge(["RRRLLL", "RLLRRL"], Random(0))


@pytest.mark.parametrize("claim_id", SMALLEST)
def test_only_the_printed_claim_fails(claim_id):
    assert isinstance(verdict(f"{claim_id}-as-printed", SMALLEST[claim_id]), Counterexample)
    assert isinstance(verdict(claim_id, SMALLEST[claim_id]), Holds)


@pytest.mark.parametrize("claim_id", ["type-0-rule", "compatible-selections"])
def test_what_is_printed_would_answer_yes_wrongly(claim_id):
    assert exhaustive.solve(SMALLEST[claim_id], SMALLEST[claim_id].query) is None


def test_the_printed_procedure_of_lemma_10_would_answer_no_wrongly(monkeypatch):
    market = SMALLEST["lemma-10"]
    assert stages.solve(market, market.query) is not None
    monkeypatch.setattr(stages, "selections_of", lambda route, block, budget: lemma_10.printed(route, block))
    assert stages.solve(market, market.query) is None


def test_lemma_8_fails_on_the_papers_own_figure():
    assert "2l has type 2" in verdict("lemma-8-as-printed", FIGURE_5).why


@pytest.mark.parametrize("claim_id", ["theorem-2", "type-0-rule"])
def test_no_counterexample_has_fewer_agents(claim_id):
    for n in range(1, SMALLEST[claim_id].size):
        others = [[a for a in range(n) if a != own] for own in range(n)]
        lists = [[(*top, own) for k in range(n) for top in permutations(others[own], k)] for own in range(n)]
        for *profile, agent, obj in product(*lists, range(n), range(n)):
            market = numbered(profile, shaped("path", n), agent, obj)
            assert not isinstance(verdict(f"{claim_id}-as-printed", market), Counterexample)


def _shifted(edge):
    return None if edge is None else edge + 1


BROKEN = [
    ("lemma-2", TWO_TYPES, lemma_2, "meeting_edge", _shifted),
    ("one-of-each-type", TWO_TYPES, path_setting, "types_of", lambda types: (1, 3, 2, 2, 3, 0)),
    ("lemma-5", TWO_TYPES, path_setting, "types_of", lambda types: (1, 2, 0, 2, 3, 0)),
    ("lemma-5", merge(["RLRLRL"], Random(0)), path_setting, "types_of", lambda types: (1, 0, 2, 0, 2, 0)),
    ("lemma-6", TWO_TYPES, stages, "two_of_each_type", lambda kept: NoSolution("unordered")),
    ("lemma-6", TWO_TYPES, stages, "subtypes_of", lambda s: attrs.evolve(s, letters=(None, *"llll", None))),
    ("type-0-rule", merge(["RLLRL", "RRLLL"], Random(0)), stages, "settle", lambda s: NoSolution("too-far")),
    (
        "type-0-rule",
        merge(["RLLRL", "RRLLL"], Random(0)),
        stages,
        "settle",
        lambda settled: attrs.evolve(settled, types=(1, 2, 0, 2, 0)),
    ),
    ("beyond-x", market_of("21 12 3", "path", "1", "x2"), exhaustive, "solve", lambda swaps: None),
    ("x-on-top", market_of("321 12 3", "path", "1", "x2"), exhaustive, "solve", lambda swaps: None),
    ("lemma-8", TWO_TYPES, stages, "blocks_of", lambda found: ()),
    (
        "lemma-9",
        TWO_TYPES,
        stages,
        "blocks_of",
        lambda _: (blocks.Block(2, (1, 4), (3, 2)),),
    ),
    ("lemma-10", TWO_TYPES, stages, "selections_of", lambda found: found[:1]),
    ("compatible-selections", SMALLEST["compatible-selections"], stages, "inconsistency", lambda clash: None),
    (
        "compatible-selections",
        merge(["RRLRRLLL", "RLRRLRLL"], Random(0), refusals=[Refusal(1, 5, 0)]),
        stages,
        "conflicts_among",
        lambda conflicts: (),
    ),
    ("theorem-2", TWO_TYPES, stages, "choose", lambda chosen: NoSolution("unsatisfiable")),
    ("theorem-2", TWO_TYPES, stages, "swaps_for", lambda swaps: type(swaps)(swaps.moves[:-1])),
]


@pytest.mark.parametrize(
    ("claim_id", "market", "module", "stage", "spoil"), BROKEN, ids=[b[0] for b in BROKEN]
)
def test_a_broken_stage_is_caught(monkeypatch, claim_id, market, module, stage, spoil):
    assert isinstance(verdict(claim_id, market), Holds)
    right = getattr(module, stage)
    monkeypatch.setattr(module, stage, lambda *arguments, **options: spoil(right(*arguments, **options)))
    assert isinstance(verdict(claim_id, market), Counterexample)


@pytest.mark.parametrize(
    ("claim_id", "market"),
    [
        ("crossing-pairs", market_of("1 2", "path", "1", "x2")),
        ("movers-keep-order", market_of("1 2", "path", "1", "x2")),
        ("between-z-and-x", market_of("1 2 3", "path", "1", "x3")),
    ],
)
def test_swaps_outside_the_rules_are_caught(monkeypatch, claim_id, market):
    def ends_swap(market, sigma, budget):
        return [Swap(0, sigma[0], market.size - 1, sigma[market.size - 1])]

    assert not isinstance(verdict(claim_id, market), Counterexample)
    monkeypatch.setattr(Market, "objection", lambda market, swap, held: None)
    monkeypatch.setattr(path_setting, "admitted_swaps", ends_swap)
    assert isinstance(verdict(claim_id, market), Counterexample)


@pytest.mark.parametrize("claim", SECTION_3, ids=lambda claim: claim.id)
def test_any_market_gets_a_verdict_within_the_budget(claim):
    for market in (
        market_of("21 12", "path"),
        market_of("21 12 3", "cycle", "1", "x2"),
        market_of("21 12 3", "12", "1", "x3"),
        market_of("21 12", "path", "1", "x1"),
    ):
        assert isinstance(claim.check(market, Budget()), PremiseNotMet)
    market = market_of("241 35142 7615243 16234 24635 7356 67", "path", "3", "x6")
    with pytest.raises(LimitReached):
        claim.check(market, Budget.of(0))
