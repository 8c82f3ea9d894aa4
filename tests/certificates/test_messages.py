"""Every rejection of format 2 names its cause."""

import re

import pytest

from swapreach import CertificateError, verify
from swapreach.certificates import values as kinds
from swapreach.certificates.values import (
    Barrier,
    Closure,
    Component,
    Count,
    Distance,
    Ends,
    Held,
    Hinted,
    Leap,
    NamedSwap,
    Prices,
    Proof,
    Refutation,
    Run,
    Spread,
    Stuck,
    Swapped,
    Target,
)
from tests.support import market_of

# B and C swap, and then A gets c.
CHAIN = market_of("c a | a c b | b c")
ALL = Closure(["Aa", "Bb", "Cc", "Bc", "Cb", "Ac", "Ba"])
BOTH = [NamedSwap(*"BbCc"), NamedSwap(*"AaBc")]
FREE = Prices(None, (), ())


def no(argument, gets=("Ac",), most=None):
    return kinds.TargetRefutation(Target(gets, most), argument)


def yes(gets, swaps, most=None, none_shorter=None):
    return kinds.TargetWitness(Target(gets, most), swaps, none_shorter)


def plan(aim, cost, bound, argument=FREE, swaps=BOTH):
    return kinds.PlanCertificate(aim, swaps, cost, bound, argument)


def table(*entries, reachable=(), unknown=(), agent=None, obj=None):
    return kinds.TableCertificate(agent, obj, reachable, unknown, entries)


def hinted(*facts, premises=(), lemmas=(), cores=()):
    rules, clauses = [rule for rule, *_ in premises], [clause for _, *clause in premises]
    return Hinted(ALL, Proof(facts, rules, clauses, [c for c, _ in lemmas], [h for _, h in lemmas], cores))


def core(variable, count):
    premises = [("goal", 1), ("count", -1, 2)]
    return no(hinted(Held(5), count, premises=premises, lemmas=[([2], [0, 1])], cores=[variable]), most=5)


NOT_A_CORE = "proof: core {} is not a derived count of at least one".format
NOT_A_FOREST = "stuck: the network must be a forest, and the target a whole assignment"
SMALL = "{}: expected numbers of at most 18 digits".format


def rejects(message):
    return pytest.raises(CertificateError, match=f"^{re.escape(message)}$")


@pytest.mark.parametrize(
    ("certificate", "message"),
    [
        (no(ALL, ["Zc"]), "unknown agent 'Z'"),
        (
            no(ALL, ["Ac", "Bc"]),
            "a goal gives each agent at most one object, and each object to at most one agent",
        ),
        (no(Barrier("C")), "a Barrier is not a kind of argument against a goal"),
        (
            no(Refutation("A", "b", Barrier("BC"))),
            "the refutation is about a pair that is not part of the target",
        ),
        (no(ALL), "closure: it has what the goal asks of each agent"),
        (no(Closure(())), "closure: 'B' could give 'b' to 'C' for 'c', which leads out"),
        (no(Prices(Closure(()), (), ())), "closure: 'B' could give 'b' to 'C' for 'c', which leads out"),
        (no(Prices(None, "z", [1])), "unknown object 'z'"),
        (no(FREE), "prices: they show a cost of at least 0, which does not exclude 0"),
        (no(Distance()), "distance: it bounds only the number of swaps"),
        (no(Distance(), most=2), "distance: the objects are near enough to their targets"),
        (no(Stuck(())), NOT_A_FOREST),
        (no(Stuck(BOTH), ["Aa", "Bc", "Cb"]), "stuck: step 2 takes an object off its route"),
        (no(Stuck(BOTH[1:]), ["Aa", "Bc", "Cb"]), "step 1: agent 'B' holds 'b', not 'c'"),
        (no(Stuck(BOTH), ["Ac", "Ba", "Cb"]), "stuck: the swaps reach the target"),
        (no(Stuck(BOTH[:1]), ["Ac", "Ba", "Cb"]), "stuck: another forced swap is admitted"),
        (no(hinted(), most=-1), "target: max_swaps is negative"),
        (yes([], [], -1), "target: max_swaps is negative"),
        (plan("improved", 0, -1), "plan: the bound is negative"),
        (plan("improved", -1, 0), "plan: its cost is 0, not -1"),
        (no(hinted()), "proof: it does not derive the empty clause"),
        (no(hinted(), most=0), "proof: it shows a cost of at least 0, which does not exclude 0"),
        (
            no(hinted(Held(5), premises=[("goal", 1), ("goal", -1)])),
            "proof: clause 1 is not a premise by its rule",
        ),
        (no(hinted(Held(5), premises=[("goal", 1, 0)])), "proof: clause 0 is not a premise by its rule"),
        (
            no(hinted(Held(5), premises=[("goal", 1)], lemmas=[([], [0])])),
            "proof: clause 1 does not follow from its hints",
        ),
        (core(2, Count(1, [1])), "proof: it shows a cost of at least 0, which does not exclude 5"),
        (core(2, Count(0, [1])), NOT_A_CORE(2)),
        *((core(variable, Count(1, [1])), NOT_A_CORE(variable)) for variable in (-1, 0, 1, 3)),
        (no(hinted(Held(5), Count(1, [1]), cores=[2]), most=1), NOT_A_CORE(2)),
        (yes(["Ac", "Bb"], BOTH), "after the last step (2), agent 'B' holds 'a', not 'b'"),
        (yes(["Ac"], BOTH, 1), "it takes 2 swaps, and the target allows 1"),
        (yes(["Cb"], BOTH, 2, Distance()), "distance: the objects are near enough to their targets"),
        (kinds.Witness(1, "c", ()), "unknown agent '1'"),
        (plan("best", 0, 0), "plan: the aim must be one of improved, utilitarian, egalitarian, pareto"),
        (
            plan("improved", 1, 0, swaps=BOTH[:1]),
            "plan: after the last step, agents 'A' and 'B' would still swap",
        ),
        (plan("utilitarian", 4, 3), "plan: its cost is 3, not 4"),
        (plan("improved", None, 0), "plan: its cost is 0, not None"),
        (plan("improved", 0, None), "plan: the bound or its argument is missing"),
        (plan("improved", 0, 0, None), "plan: the bound or its argument is missing"),
        (plan("utilitarian", 3, 4), "prices: they show a cost of at least 3, which does not exclude 3"),
        (plan("improved", 0, 1, hinted()), "proof: it shows a cost of at least 0, which does not exclude 0"),
        (plan("egalitarian", 1, 2, hinted()), "proof: it does not derive the empty clause"),
        (plan("pareto", 3, None), "plan: for pareto there is no cost and no bound"),
        (plan("pareto", None, 3), "plan: for pareto there is no cost and no bound"),
        (plan("pareto", None, None, Distance()), "distance: it bounds only the number of swaps"),
        (table(), "table: nothing shows that agent 'A' cannot get 'c'"),
        (table(reachable=["Cb", "Bc"]), "table: nothing shows that agent 'B' can get 'c'"),
        (table(agent="Z"), "unknown agent 'Z'"),
        (table(obj="z"), "unknown object 'z'"),
        (table(unknown=["Za"]), "unknown agent 'Z'"),
        (table(unknown=["Az"]), "unknown object 'z'"),
        (table(Spread("a"), Spread("z")), "entry 2: unknown object 'z'"),
        (table(Component("Z", ALL)), "entry 1: unknown agent 'Z'"),
        (table(Run(0, "BZ")), "entry 1: unknown agent 'Z'"),
        (table(Run(0, "B")), "entry 1: run: expected two agents for each swap"),
        (table(Run(0, "BC"), Run(2, "")), "entry 2: run: the run before has no first 2 swaps"),
        (table(Run(-1, "")), "entry 1: run: the run before has no first -1 swaps"),
        (table(Run(0, "BC"), Run(1, "CB")), "entry 2: step 2: agent 'C' does not prefer 'c' to 'b'"),
        (table(Run(0, "BC"), Run(0, "BA")), "entry 2: step 1: agent 'A' does not prefer 'b' to 'a'"),
        (table(Run(0, "AA")), "entry 1: step 1: a swap needs two agents and two objects"),
        (table(hinted(Held(0)).proof), "entry 1: proof: fact 1 is malformed"),
    ],
)
def test_rejections(certificate, message):
    with rejects(message):
        verify(CHAIN, certificate)


@pytest.mark.parametrize(
    "fact",
    [
        *(Held(7), Held(-1), Held("0"), Held(True), Ends(7), Swapped(1, 1), Swapped(2, 1), Swapped(-1, 1)),
        *(Swapped(1, 7), Leap(0, 1), Leap(0, 7), Leap(-7, 0)),
        *(Count(1, [2]), Count(1, [-2]), Count(1, [0]), Count(2, [1, 1])),
    ],
)
def test_a_malformed_fact(fact):
    with rejects("proof: fact 2 is malformed"):
        verify(CHAIN, no(hinted(Leap(0, 5), fact)))


def test_arguments_that_need_another_network():
    with rejects(NOT_A_FOREST):
        verify(market_of("a | b | c", "cycle"), no(Stuck(()), ["Ab", "Ba", "Cc"]))
    with rejects("entry 1: step 1: agents 'A' and 'C' are not neighbours"):
        verify(market_of("c a | b | a c"), table(Run(0, "AC")))


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: Barrier(None), "expected a list, found null"),
        (lambda: Closure([1]), "expected a list, found a number"),
        (lambda: Target(["A"]), "target: each entry is an agent and an object"),
        (lambda: Target([], "1"), "max_swaps: expected int | None"),
        (lambda: Target([], True), SMALL("max_swaps")),
        (lambda: Target([], 10**18), SMALL("max_swaps")),
        (lambda: Prices(None, "a", [-(10**18)]), SMALL("prices")),
        (lambda: Proof((), (), (), [[2**61 - 1]], [[]]), SMALL("lemmas")),
        (lambda: Prices(None, "ab", [1]), "prices: expected one price for each object"),
        (lambda: Prices(None, "aa", [1, 2]), "prices: expected one price for each object"),
        (
            lambda: Proof((), ["goal"], (), (), ()),
            "proof: expected one rule for each premise, and hints for each lemma",
        ),
        (
            lambda: Proof((), (), (), [[]], ()),
            "proof: expected one rule for each premise, and hints for each lemma",
        ),
        (lambda: table(reachable=[""]), "table: each row starts with an agent of its own"),
        (lambda: table(unknown=["Aa", "Ab"]), "table: each row starts with an agent of its own"),
    ],
)
def test_a_value_that_cannot_exist(build, message):
    with rejects(message):
        build()


def test_the_largest_numbers_and_the_weakest_claims_are_accepted():
    verify(CHAIN, yes(["Ac"], BOTH, 10**18 - 1))
    verify(CHAIN, yes([], [], 0, Distance()))
    verify(CHAIN, plan("pareto", None, None, None))
    verify(CHAIN, plan("egalitarian", 1, 1))
    verify(CHAIN, plan("improved", 0, 0))


def test_long_values_print_briefly():
    assert repr(hinted(Held(5), premises=[("goal", 1)]).proof) == "<Proof of 1 premises and 0 lemmas>"
    assert repr(table(Spread("a"))) == "<TableCertificate of 1 entries>"
