"""Whatever entries the ledger takes, what it settles is true."""

from collections import Counter
from random import Random

import pytest

from swapreach import CertificateError, TableCertificate, verify
from swapreach.certificates.tables import Ledger
from swapreach.certificates.ticks import no_limit
from swapreach.certificates.values import (
    Barrier,
    Centre,
    Closure,
    Component,
    Held,
    Proof,
    Refutation,
    Run,
    Spread,
    Swapped,
)
from swapreach.solvers.closure.forward import closure_of
from tests.certificates.judge import forward_space
from tests.certificates.specimens import saved
from tests.support import accepted, both_models, market_of, truth


def random_entry(market, rng):
    def some(names):
        return rng.sample(names, rng.randint(0, len(names)))

    agent, obj, holdings = (
        rng.choice(market.agents),
        rng.choice(market.objects),
        forward_space(market).holdings,
    )
    edges = rng.choices([*market.network.pairs(), (0, 3)], k=rng.randint(1, 2))
    return rng.choice(
        [
            Run(rng.randint(0, 2), [market.agents[k] for edge in edges for k in edge]),
            Refutation(agent, obj, Barrier(some(market.agents))),
            Component(agent, Centre(some(market.objects))),
            Component(agent, closure_of(market, rng.choice([holdings, some(holdings)]), ())),
            Proof([Held(rng.randrange(8))], ["origin"], [[-1]], (), ()),
            Spread(obj),
        ]
    )


@both_models
def test_random_entries_settle_nothing_wrongly(draw):
    settling = Counter()
    for seed in range(60):
        rng, market = Random(seed), draw(seed, 5, [None, "star", "path"][seed % 3], 3 + seed % 2)
        real, entries = truth(market), []
        wishes = {(i, a) for i in range(5) for a in market.wishes(i)}
        ledger = Ledger(market, None, None, no_limit)
        for _ in range(12):
            before = set(ledger.open_holdings())
            try:
                ledger.enter(entry := random_entry(market, rng))
                entries.append(entry)
            except CertificateError:
                ledger = Ledger(market, None, None, no_limit)
                for earlier in entries:
                    ledger.enter(earlier)
            left = set(ledger.open_holdings())
            assert ledger.reached == (real & wishes) - left
            settling[type(entry)] += left < before
    assert set(+settling) >= {Run, Refutation, Component, Spread}


# B and C swap, and then A gets c. Nobody gives b to D.
CHAIN = market_of("c a | a c b | b c | b d", "AB BC AD")
CLOSED = Component("A", Closure(["Bc", "Cb", "Ac", "Ba"]))


def table(reachable, entries, unknown=(), agent=None, obj=None):
    return TableCertificate(agent, obj, reachable, unknown, entries)


def test_a_table_says_exactly_what_its_entries_show():
    rows, entries = ["Ac", "Bac", "Cb"], [Run(0, "BC"), Run(1, "AB"), Spread("b")]
    assert accepted(CHAIN, table(rows, entries))
    assert accepted(CHAIN, table(rows, [CLOSED, Run(0, "CBBA"), Run(1, "AB"), Run(0, "BC")]))
    assert accepted(CHAIN, table(rows[:2], entries[:2], ["Cb", "Db"]))
    assert not accepted(CHAIN, table(rows[:2], entries))
    assert not accepted(CHAIN, table(rows, entries[:2]))
    assert not accepted(CHAIN, table([*rows, "Db"], entries))


def test_a_table_of_one_agent_or_one_object_speaks_of_nothing_else():
    run = [Run(0, "BCAB")]
    assert accepted(CHAIN, table(["Bac"], run, agent="B"))
    assert accepted(CHAIN, table(["Ac", "Bc"], run, obj="c"))
    assert accepted(CHAIN, table(["Bc"], run, agent="B", obj="c"))
    assert not accepted(CHAIN, table(["Bac"], run, agent="B", obj="c"))
    assert not accepted(CHAIN, table(["Bc"], run, obj="c"))


def test_a_component_settles_only_its_own_agents():
    market = market_of("b a | b | d c | c d", "AB CD")
    for argument in Closure(()), Centre(()):
        assert accepted(market, table([], [Component("A", argument)], ["Cd", "Dc"]))
        assert not accepted(market, table([], [Component("A", argument)]))


def test_an_object_does_not_spread_through_an_agent_who_cannot_hold_it():
    market = market_of("a | a b | a c")
    blocked = Refutation("B", "a", Barrier("A"))
    assert accepted(market, table([], [blocked, Spread("a")]))
    assert not accepted(market, table([], [Spread("a"), blocked]))


def test_a_proof_may_use_what_earlier_proofs_ruled_out():
    market, whole = saved("table-proof")
    *_, component, proof = whole.entries
    # The proof rules out holding 14. Of the two swaps that produce holding 11, one gives that up.
    later = Proof([Held(11), Swapped(1, 6)], ["origin"], [[-1, 2]], (), ())
    assert accepted(market, table(whole.reachable, [*whole.entries, later]))
    with pytest.raises(CertificateError, match="is not a premise"):
        verify(market, table((), [component, later, proof]))


def test_an_empty_proof_needs_no_closure():
    assert accepted(market_of("a"), table([], [Proof((), (), (), (), ())]))
