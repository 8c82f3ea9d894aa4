"""The shortest account of a no that a fixed amount of work finds."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from typing import Literal, TypeGuard

import attrs

from swapreach.certificates.closure.checking import initial_holdings, listed_holdings, places_of
from swapreach.certificates.narrowing import needed
from swapreach.certificates.values import Cases, Clausal, Closure, Hinted, Leap, Narrowed, Refutation, Swapped
from swapreach.model import Agent, Goal, Holding, LimitReached, Market
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget
from swapreach.solvers.goals.setting import forward_for
from swapreach.solvers.reasons.conflicts import Conflict, find_conflict
from swapreach.solvers.reasons.lists import MOST_AGENTS, blocking_lists
from swapreach.solvers.reasons.ways import Ways
from swapreach.solvers.reasons.work import Work

Kind = Literal["lists", "conflict", "proof", "holders"]

# Together these keep the search to a few tens of milliseconds.
_MOST_AGENTS, _MOST_ENTRIES, _MOST_SWAPS = 3000, 100_000, 6000
_CONFLICT_STEPS, _LIST_STEPS = 120_000, 60_000


@attrs.frozen
class Blocking:
    """The agents behind a no, and what is known of them.

    lists     The goal stays unreachable whatever the lists of all other agents are.
    conflict  Every way to the goal makes one of them give the same object away twice.
    proof     The proof sets swaps of theirs against each other. Those with the most such clauses come first.
    holders   Nobody else can ever hold the object.
    """

    kind: Kind
    agents: tuple[Agent, ...]
    conflict: Conflict | None = None


def find_blocking(
    market: Market, gets: Sequence[Holding], argument: object, budget: Budget = DEFAULT_BUDGET
) -> Blocking | None:
    """For a checked argument against these holdings at one time, with any number of swaps.

    None if the argument names its own reason, or nobody is found. When time is up it settles for less.
    """
    if not (_is_by_pairs(argument) or isinstance(argument, Hinted | Clausal | Cases | Narrowed)):
        return None
    with suppress(LimitReached, MemoryError):
        if (short := _short(market, gets, budget)) is not None:
            return short
        if isinstance(argument, Hinted) and (agents := _in_proof(market, gets, argument, budget)):
            return Blocking("proof", agents)
    return None


def blocking_of(market: Market, refutation: Refutation, budget: Budget = DEFAULT_BUDGET) -> Blocking | None:
    """For one agent and one object. Here a closure covers every sequence, so it can name the holders."""
    question, argument = market.question(refutation.agent, refutation.object), refutation.argument
    found = find_blocking(market, [(question.agent, question.object)], argument, budget)
    if found is not None or not (_is_by_pairs(argument) or isinstance(argument, Clausal)):
        return found
    closure = argument.closure if isinstance(argument, Clausal) else argument
    x, near = question.object, set(market.network.component(question.agent))
    holders = {
        *market.owners[x],
        *(i for i, a in listed_holdings(market, closure) if a == x),
        # The closure is silent on the copies in other components.
        *(i for i, _ in initial_holdings(market, market.owners[x]) if i not in near and market.accepts(i, x)),
    }
    return Blocking("holders", tuple(sorted(holders - {question.agent})))


def _is_by_pairs(argument: object) -> TypeGuard[Closure]:
    return isinstance(argument, Closure) and bool(argument.together)


def _short(market: Market, gets: Sequence[Holding], budget: Budget) -> Blocking | None:
    budget.tick()
    if market.size > _MOST_AGENTS or sum(len(row.order) for row in market.preferences) > _MOST_ENTRIES:
        return None
    if not all(market.accepts(i, a) for i, a in gets):
        return None
    conflict = _conflict(market, gets, budget)
    suspects = [gets[0][0], *market.owners[gets[0][1]][:MOST_AGENTS]] if len(gets) == 1 else []
    suspects += conflict.agents if conflict else ()
    if few := blocking_lists(market, gets, suspects, Work(_LIST_STEPS, budget)):
        return Blocking("lists", few, conflict)
    return None if conflict is None else Blocking("conflict", conflict.agents, conflict)


def _conflict(market: Market, gets: Sequence[Holding], budget: Budget) -> Conflict | None:
    """Among the swaps of the forward closure: a finer one would hide the conflict that refined it."""
    try:
        forward = forward_for(
            market, Goal(gets, shared=bool(market.shared)), attrs.evolve(budget, progress=None)
        )
        if not forward.grow(_MOST_SWAPS) or not all(holding in forward for holding in gets):
            return None
        holdings, wanted = forward.space.holdings, set(gets)
        kept, trades = needed(forward.space, gets, budget.tick)
        initial = [k for k in kept if holdings[k][1] == market.own[holdings[k][0]]]
        goal = [k for k in kept if holdings[k] in wanted]
        return find_conflict(Ways(initial, trades, goal, Work(_CONFLICT_STEPS, budget)), holdings)
    except LimitReached:
        return None


def _in_proof(market: Market, gets: Sequence[Holding], argument: Hinted, budget: Budget) -> tuple[Agent, ...]:
    """A premise of exclusion or of a cycle says that swaps cannot all occur. Whose swaps are they?"""
    holdings = places_of(market, [i for i, _ in gets], argument.closure).holdings
    proof, places = argument.proof, list[int]()
    for rule, premise in zip(proof.rules, proof.premises, strict=True):
        if rule in ("exclusion", "cycle"):
            budget.tick()
            for literal in premise:
                fact = proof.facts[-literal - 1]
                if isinstance(fact, Swapped):
                    places += fact.one, fact.other
                elif isinstance(fact, Leap):
                    places.append(fact.old)
    return tuple(i for i, _ in Counter(holdings[k][0] for k in places).most_common())
