"""Coq and Python accept the same facts, the same premises and the same hints."""

from itertools import combinations, product
from random import Random

import pytest

from swapreach.certificates.hinted import facts, hints, premises
from swapreach.certificates.values import Count, Leap, Swapped
from swapreach.model import Goal
from tests.coq.changes import change_python
from tests.coq.refutations.drawing import drawn_goal, drawn_market
from tests.coq.refutations.forging import RULES, drawn_fact, forged_clause
from tests.coq.refutations.proving import Theory
from tests.coq.refutations.translation import Translation, clause_term, fact_term, goal_term
from tests.coq.refutations.trials import Trial, coq_answers, disagreements, rarest_verdict, unless_rejected
from tests.coq.terms import market_term, term


def add_nested_counts(theory, rng):
    """Counts of parts that may overlap, and premises that add them up."""
    literals = [rng.choice((1, -1)) * k for k in rng.sample(range(1, len(theory.facts) + 1), 4)]
    parts = [k for _ in range(2) for k in theory.counted(rng.sample(literals, 2))] + literals[:2]
    for total in theory.counted(literals):
        theory.premises += [("count", (-u, -v, total)) for u, v in combinations(parts, 2)]


def of_one_agent(theory, rng):
    """Pairs of variables whose facts speak of the same agent."""
    said = facts.Facts(theory.facts, theory.space.holdings)
    agents = {k: {i for i, _ in said.certain_holdings(fact)} for k, fact in enumerate(theory.facts, 1)}
    pairs = [(u, v) for u in theory.variables(Swapped, Leap) for v in agents if agents[u] & agents[v]]
    return rng.sample(pairs, min(len(pairs), 25))


def near_premises(theory, rng):
    """For each rule: real premises, forged ones, and clauses that have no more than the right shape."""
    variables = len(theory.facts)
    for rule in RULES:
        real = [clause for its_rule, clause in theory.premises if its_rule == rule]
        clauses = rng.sample(real, min(len(real), 8))
        clauses += [forged_clause(clause, variables, rng) for clause in clauses * 2]
        clauses += [rng.choice(theory.premises)[1] for _ in range(4)]
        if rule in ("consequence", "exclusion"):
            clauses += [(-u, v if rule == "consequence" else -v) for u, v in of_one_agent(theory, rng)]
        yield rule, clauses


def of_premises(theory, rule, clauses):
    market, goal, translation = theory.market, goal_term(theory.goal), Translation(theory.market)
    space = f"space_for {translation.setting} {goal} {translation.closure(theory.closure)}"
    accept = (
        f"accept {market_term(market)} {goal} Sp {term(list(map(fact_term, theory.facts)))} By{rule.title()}"
    )

    def ask():
        rules = theory.rules()
        return [rules.accept(rule, clause) for clause in clauses]

    return Trial(
        rule, f"option_map (fun Sp => map ({accept}) {term(list(map(clause_term, clauses)))}) ({space})", ask
    )


def of_facts(theory, rng):
    holdings, first = theory.space.holdings, [*theory.facts[: len(theory.space.holdings)], Count(1, [1])]
    lasts = [drawn_fact(first, rng) for _ in range(15)]
    test = f"fun f => facts_are_well_formed {term(holdings)} ({term(list(map(fact_term, first)))} ++ [f])"
    return Trial(
        "facts",
        f"map ({test}) {term(list(map(fact_term, lasts)))}",
        lambda: [unless_rejected(facts.Facts, [*first, last], holdings) is not None for last in lasts],
    )


def of_endings(market, goal):
    pairs = list(product(range(market.size), repeat=2))
    test = f"fun '(i, a) => member a (endings {market_term(market)} {goal_term(goal)} i)"
    return Trial(
        "endings", f"map ({test}) {term(pairs)}", lambda: [a in goal.endings(market, i) for i, a in pairs]
    )


def of_hints(rng):
    """Literals may repeat or clash, and hints may lie outside the clauses."""

    def clause():
        return rng.choices((1, -1, 2, -2, 3, -3), k=rng.choice((1, 1, 2, 2, 3)))

    clauses = [clause() for _ in range(5)]
    steps = [(clause(), rng.choices(range(-1, 6), k=rng.randint(0, 4))) for _ in range(15)]
    written = term([(clause_term(lemma), f"{term(row)}%Z") for lemma, row in steps])
    return Trial(
        "hints",
        f"map (fun '(c, hints) => follows c hints {term(list(map(clause_term, clauses)))}) {written}",
        lambda: [hints.follows(lemma, row, list(map(frozenset, clauses))) for lemma, row in steps],
    )


@pytest.fixture(scope="module")
def trials():
    rng, found = Random(2), []
    for measure in (None, "improved", "utilitarian", "egalitarian", "swaps") * 4:
        market = drawn_market(rng)
        while len((theory := Theory(market, drawn_goal(market, rng, measure), rng)).space.trades) < 4:
            market = drawn_market(rng)
        add_nested_counts(theory, rng)
        found += [of_premises(theory, rule, clauses) for rule, clauses in near_premises(theory, rng)]
        found += [of_facts(theory, rng), of_hints(rng), of_endings(market, theory.goal)]
    return found


@pytest.fixture(scope="module")
def by_coq(coq, trials):
    return coq_answers(coq, trials)


def test_the_same_verdicts(trials, by_coq):
    assert disagreements(trials, by_coq) == []


def test_each_rule_often_accepts_and_often_rejects(trials, by_coq):
    rarest = rarest_verdict(trials, by_coq)
    assert set(rarest) == {*RULES, "facts", "hints", "endings"}
    assert min(rarest.values()) >= 30, rarest


@pytest.mark.parametrize(
    ("kind", "file", "old", "new"),
    [
        ("origin", "Premises", "negb (fst h =? snd h) && ", ""),
        ("count", "Premises", "(without uncounted literals)", "uncounted"),
        ("hints", "Hints", "Some [forced]", "Some (forced :: _)"),
    ],
)
def test_a_change_in_coq_is_noticed(coq, trials, kind, file, old, new):
    some = [trial for trial in trials if trial.kind == kind]
    assert disagreements(some, coq_answers(coq.changed(f"Refutations/Checks/{file}.v", old, new), some))


@pytest.mark.parametrize(
    ("owner", "name", "old", "new"),
    [
        (premises.Rules, "origin", "a != self._market.own[i] and ", ""),
        (premises.Rules, "origin", "swaps.issuperset(", "not swaps.isdisjoint("),
        (premises.Rules, "consequence", "len(clause) != 2", "len(clause) < 2"),
        (premises.Rules, "_leaps_as_far", "new, leap.new", "leap.new, new"),
        (premises.Rules, "_leaps_as_far", "(i, old) == (leap.agent, leap.old)", "i == leap.agent"),
        (premises, "_give_up_the_same", "== 3", "<= 3"),
        (premises.Rules, "_jumps_past", "i == j and ", ""),
        (premises.Rules, "_jumps_past", " and prefers(i, skipped, old)", ""),
        (premises.Rules, "_jumps_past", "prefers(i, new, skipped)", "not prefers(i, skipped, new)"),
        (premises.Rules, "cycle", "[*moves, moves[0]]", "moves"),
        (premises.Rules, "ending", "self._at_least_as_good(i, a, floor)", "a == floor"),
        (premises.Rules, "goal", "Held | Ends", "Ends"),
        (premises.Rules, "_covers", "elif j == i:", "else:"),
        (premises.Rules, "_covers", "j == i and isinstance(fact, Held)", "False"),
        (premises.Rules, "count", "counted.update(part.literals)", "pass"),
        (premises.Rules, "count", "vouched >= total.least", "vouched + 1 >= total.least"),
        (facts.Facts, "certain_holdings", "self.holdings[fact.old]", "self.holdings[fact.new]"),
        (facts.Facts, "_is_well_formed", "fact.one < fact.other", "fact.one <= fact.other"),
        (facts.Facts, "_is_well_formed", "self.holdings[fact.old][0] == self.holdings[fact.new][0]", "True"),
        (facts.Facts, "_is_well_formed", "< variable", "<= variable"),
        (facts.Facts, "_is_well_formed", "distinct and ", ""),
        (hints, "follows", "0 <= hint <", "hint <"),
        (hints, "follows", "false.add(-forced)", "false.add(forced)"),
        (hints, "follows", "return not undecided", "return True"),
        (Goal, "endings", "objects, self.most,", "objects, self.most - 1,"),
        (
            Goal,
            "endings",
            "not market.prefers(i, self._floors[i], a)",
            "market.prefers(i, a, self._floors[i])",
        ),
    ],
)
def test_a_change_in_python_is_noticed(monkeypatch, trials, by_coq, owner, name, old, new):
    change_python(monkeypatch, owner, name, old, new)
    assert disagreements(trials, by_coq)
