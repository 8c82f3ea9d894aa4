"""Checking a claim on a market of the user's."""

from collections.abc import Callable, Iterator

import attrs

from swapreach.model import Agent, LimitReached, Market, Object, Question
from swapreach.solvers.budget import Budget
from swapreach_proofs.claims.claim import Claim, PremiseNotMet
from swapreach_proofs.claims.outcome import Outcome, Tally, attempt


def questions(market: Market, agent: Agent | None = None, obj: Object | None = None) -> Iterator[Question]:
    """The market's query, or all questions if it has none. `agent` and `obj` each fix one half."""
    if market.query is not None:
        agent = market.query.agent if agent is None else agent
        obj = market.query.object if obj is None else obj
    for i in range(market.size) if agent is None else [agent]:
        for a in range(len(market.objects)) if obj is None else [obj]:
            yield Question(Agent(i), Object(a))


def check(
    claim: Claim,
    market: Market,
    budget: Budget,
    agent: Agent | None = None,
    obj: Object | None = None,
    progress: Callable[[], object] = lambda: None,
) -> Outcome:
    """Check the claim on each question, up to the first counterexample. The budget is for all of them."""
    tally = Tally()
    for question in questions(market, agent, obj):
        result = attempt(claim.check, attrs.evolve(market, query=question), budget)
        tally.add(question, result)
        progress()
        settled = not claim.reads_query or (isinstance(result, PremiseNotMet) and result.on_any_question)
        if settled or tally.failure is not None or isinstance(result, LimitReached):
            break
    if tally.met:
        return tally.outcome(claim.id, claim.expected, "holds")
    return tally.outcome(claim.id, claim.expected, "premise not met", tally.why_not)
