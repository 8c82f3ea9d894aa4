"""Two short arguments: agents whom the object never leaves, and what the centre of a star can hold."""

from collections.abc import Set

from swapreach.certificates.ticks import Tick
from swapreach.certificates.values import Barrier, Centre
from swapreach.model import Agent, CertificateError, Complete, Market, Object, Question
from swapreach.model.lines import star_centre
from swapreach.model.names import look_up, quoted


def check_barrier(market: Market, question: Question, barrier: Barrier, tick: Tick) -> None:
    holders = {look_up(name, market.agent_ids, "agent") for name in barrier.holders}
    if not holders.issuperset(market.owners[question.object]) or question.agent in holders:
        raise CertificateError("barrier: it must include the object's owner, and not the agent who asks")
    _check_nobody_outside_can_pay(market, question.object, holders, tick)


def _check_nobody_outside_can_pay(market: Market, x: Object, holders: Set[Agent], tick: Tick) -> None:
    asks = {i: set(market.above(i, x)) for i in holders}
    anyone_asks = set().union(*asks.values())
    for j in map(Agent, range(market.size)):
        if j in holders:
            continue
        tick()
        if isinstance(market.network, Complete):
            prices = [anyone_asks]
        else:
            prices = [asks[i] for i in market.network.neighbours(j) if i in holders]
        if not prices:
            continue
        pays = set(market.below(j, x))
        if not all(price.isdisjoint(pays) for price in prices):
            raise CertificateError(f"barrier: agent {quoted(market.agents[j])} might trade for the object")


def check_centre(market: Market, question: Question, argument: Centre) -> None:
    centre, held = read_centre(market, question.agent, argument)
    if star_allows(market, centre, held, question.agent, question.object):
        raise CertificateError("centre: the listed objects do not rule the goal out")


def read_centre(market: Market, agent: Agent, argument: Centre) -> tuple[Agent, Set[Object]]:
    """The centre of the agent's star, and all that she can hold. Checks that no swap brings her more."""
    centre = star_centre(market.network, agent)
    if centre is None:
        raise CertificateError("centre: the agent's component is not a star")
    held = {market.own[centre]} | {look_up(name, market.object_ids, "object") for name in argument.objects}
    for leaf in market.network.neighbours(centre):
        if market.own[leaf] in held:
            continue
        if any(star_allows(market, centre, held, leaf, obj) for obj in market.wishes(leaf)):
            raise CertificateError(f"centre: she might also get {quoted(market.objects[market.own[leaf]])}")
    return centre, held


def star_allows(market: Market, centre: Agent, held: Set[Object], agent: Agent, obj: Object) -> bool:
    """Might the agent get the object? A leaf swaps at most once, and so pays with her own."""
    if obj not in held:
        return False
    own = market.own[agent]
    return agent == centre or (market.prefers(centre, own, obj) and market.prefers(agent, obj, own))
