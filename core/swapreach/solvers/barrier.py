"""The shortest reason for a no: the object cannot leave some set of agents, whatever else moves."""

from collections import defaultdict

from swapreach.certificates.values import Barrier
from swapreach.model import Agent, Complete, Market, Object, Question
from swapreach.solvers.budget import Budget


def find_barrier(market: Market, question: Question, budget: Budget) -> Barrier | None:
    x, network = question.object, market.network
    payers: defaultdict[Object, list[Agent]] = defaultdict(list)
    if isinstance(network, Complete):
        for j in map(Agent, range(market.size)):
            budget.tick()
            for obj in market.below(j, x):
                payers[obj].append(j)
    holders, seen = list(market.owners[x]), set(market.owners[x])
    for i in holders:
        budget.tick()
        asks = set(market.above(i, x))
        if isinstance(network, Complete):
            takers = {j for obj in asks for j in payers.pop(obj, ())} - seen
        else:
            takers = {
                j for j in network.neighbours(i) if j not in seen and not asks.isdisjoint(market.below(j, x))
            }
        seen |= takers
        holders += sorted(takers)
        if question.agent in seen:
            return None
    return Barrier(market.agents[i] for i in holders)
