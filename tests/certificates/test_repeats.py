"""A part that a certificate repeats does not cost its work again."""

from itertools import product

import pytest

from swapreach import CertificateError, LimitReached, Market, load, load_certificate, verify
from swapreach.certificates import values as kinds
from swapreach.certificates.format1 import rup
from swapreach.certificates.tables import Ledger
from swapreach.certificates.ticks import no_limit
from swapreach.certificates.values import (
    Barrier,
    Centre,
    Closure,
    Component,
    Count,
    Held,
    Proof,
    Spread,
    Swapped,
)
from swapreach.generators import generate
from tests.certificates.test_ticks import ticks
from tests.support import accepted, market_of

MARKET = generate("uniform", 8, "complete", seed=1, own_last=True)
EVERY = list(product(MARKET.agents, MARKET.objects))
FULL, BACKWARDS = (Component(MARKET.agents[0], Closure(EVERY[::step])) for step in (1, -1))
# Its origin is every swap that there could be.
SWAPS = [Swapped(p, q) for p, q in product(range(64), repeat=2) if p < q]
ORIGIN = Proof([Held(1), *SWAPS], ["origin"], [[-1, *range(2, len(SWAPS) + 2)]], (), ())


def table(market, entries):
    return kinds.TableCertificate(None, None, (), [(i, *market.objects) for i in market.agents], entries)


@pytest.mark.parametrize(
    ("market", "entries", "ticks_each"),
    [
        (MARKET, [FULL, Proof((), (), (), (), ())], 2),
        (MARKET, [FULL, ORIGIN, BACKWARDS, ORIGIN], 6),
        (MARKET, [Component(agent, FULL.argument) for agent in MARKET.agents], 8),
        (MARKET, [Spread(obj) for obj in MARKET.objects], 8),
        (market_of("b a | b | c"), [kinds.Refutation("A", "b", Barrier(names)) for names in ("B", "BC")], 2),
    ],
)
def test_entries_that_come_again(market, entries, ticks_each):
    assert ticks(market, table(market, entries * 3)) - ticks(market, table(market, entries * 2)) == ticks_each


def test_a_centre_that_comes_again(monkeypatch):
    ledger = Ledger(market_of("b a | a b | c", "star"), None, None, no_limit)
    ledger.enter(Component("A", Centre("b")))
    monkeypatch.delattr(Market, "wishes")
    ledger.enter(Component("C", Centre("b")))


def test_either_of_two_agents_may_be_the_centre():
    market = market_of("a | a b")
    entries = [Component(agent, Centre("ab")) for agent in "AB"]
    verify(market, kinds.TableCertificate(None, None, (), (), entries))


def test_an_object_spreads_anew_once_a_pair_is_ruled_out():
    entries = [Spread("a"), kinds.Refutation("B", "a", Barrier("A")), Spread("a")]
    verify(market_of("a | a b | a c"), kinds.TableCertificate(None, None, (), (), entries))


def test_a_closure_for_many_cases_is_checked_once_but_has_to_fit_each():
    market = market_of("b a | b | d c | c d | e | f | g")

    def cases(agents, closure):
        return kinds.Refutation("A", "b", kinds.Cases(agents, [Closure(closure)] * 2 ** len(agents)))

    assert ticks(market, cases("EFG", ["Cd", "Dc"])) == ticks(market, cases("", ["Cd", "Dc"])) + 7
    # Only in the second case does B take a from the agent who asks.
    assert not accepted(market_of("b a | a b"), cases("B", []))


def test_a_long_count_in_many_premises_and_cores():
    """Reading the count for each of them would take ten billion steps."""
    literals = range(1, 70_001)
    total = literals[-1] + 1
    premises = [[1], *([-k, total] for k in literals)]
    facts = [*[Held(0)] * len(literals), Count(1, literals)]
    proof = Proof(facts, ["goal"] + ["count"] * len(literals), premises, [[total]], [[0, 1]], [total] * total)
    forged = kinds.TargetRefutation(kinds.Target(["Ab"], 1), kinds.Hinted(Closure(["Ab", "Ba"]), proof))
    with pytest.raises(CertificateError, match="a cost of at least 0"):
        verify(market_of("b a | a b"), forged)


def test_a_lemma_that_comes_again():
    size = 50_000
    rup.check(size, [(-k, k + 1) for k in range(1, size)], [f"-1 {size} 0"] * size, no_limit)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["empty-proofs", "full-closure", "long-count", "repeated-core"])
def test_the_public_slow_certificates(shared, name):
    market = shared / f"slow/{name}.market.json.gz"
    with pytest.raises(LimitReached if name == "full-closure" else CertificateError):
        verify(
            load(market if market.exists() else "introduction"),
            load_certificate(shared / f"slow/{name}.json.gz"),
        )
