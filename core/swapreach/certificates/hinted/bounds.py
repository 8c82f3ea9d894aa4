"""A lower bound on the cost, from cores: sets of costly literals of which one must be true.

Throughout, the cost of a sequence is at least `bound` plus the weights of the true literals.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence, Set
from itertools import pairwise

from swapreach.certificates.ticks import Tick
from swapreach.certificates.values import Count, Ends, Fact, Proof, Swapped
from swapreach.model import Agent, CertificateError, Goal, Holding, Market
from swapreach.model.goal import personal_cost


def _costs_of_swaps(facts: Sequence[Fact]) -> Counter[int]:
    """Each swap costs one, however many variables stand for it."""
    variables = {fact: variable for variable, fact in enumerate(facts, 1) if isinstance(fact, Swapped)}
    return Counter(variables.values())


def _costs_of_endings(
    market: Market, goal: Goal, holdings: Sequence[Holding], facts: Sequence[Fact], tick: Tick
) -> tuple[int, Counter[int]]:
    """Each agent pays for her best possible ending, and the difference for each ending that she misses."""
    possible = set(holdings)
    ranks, ends = market.ranks, dict[tuple[Agent, int], int]()
    for variable, fact in enumerate(facts, 1):
        if isinstance(fact, Ends):
            # It says the same of all objects of a tier.
            i, a = holdings[fact.holding]
            ends[i, ranks[i][a]] = variable
    least, weights = 0, Counter[int]()
    for i in map(Agent, range(market.size)):
        tick()
        endings = [a for a in goal.endings(market, i) if (i, a) in possible]
        costs = {a: personal_cost(market, goal.measure, i, a) for a in endings}
        least += min(costs.values(), default=0)
        for better, worse in pairwise(endings):
            if (i, ranks[i][better]) in ends:
                weights[-ends[i, ranks[i][better]]] = costs[worse] - costs[better]
    return least, weights


def _larger_counts(facts: Sequence[Fact]) -> dict[tuple[int, ...], dict[int, int]]:
    """For each list of literals: the variables which say that at least 2, 3, ... of them are true."""
    found: defaultdict[tuple[int, ...], dict[int, int]] = defaultdict(dict)
    for variable, fact in enumerate(facts, 1):
        if isinstance(fact, Count) and fact.least > 1:
            found[fact.literals][fact.least] = variable
    return found


def _core(facts: Sequence[Fact], variable: int, true: Set[int]) -> tuple[int, ...]:
    """The literals of a count of at least one, which the proof must have derived."""
    if 0 < variable <= len(facts) and variable in true:
        fact = facts[variable - 1]
        if isinstance(fact, Count) and fact.least == 1:
            return fact.literals
    raise CertificateError(f"proof: core {variable} is not a derived count of at least one")


def lower_bound(
    market: Market, goal: Goal, holdings: Sequence[Holding], proof: Proof, true: Set[int], tick: Tick
) -> int:
    """A cost that no sequence which meets the goal is below. `true` are the literals that are derived."""
    if goal.measure == "swaps":
        bound, weights = 0, _costs_of_swaps(proof.facts)
    else:
        bound, weights = _costs_of_endings(market, goal, holdings, proof.facts, tick)
    larger_counts = _larger_counts(proof.facts)
    # A core that comes again adds nothing, unless the literal that it used up has gained weight since.
    lightest: dict[int, int] = {}
    for variable in proof.cores:
        tick()
        core = _core(proof.facts, variable, true)
        if not core or (variable in lightest and weights[lightest[variable]] == 0):
            continue
        lightest[variable] = min(core, key=weights.__getitem__)
        if (weight := weights[lightest[variable]]) == 0:
            continue
        # The first true literal moves into the bound, and each further one into a larger count.
        bound += weight
        for literal in core:
            weights[literal] -= weight
        for larger in larger_counts[core].values():
            weights[larger] += weight
    return bound
