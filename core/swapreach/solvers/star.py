"""Stars, in time linear in the lists. A leaf swaps at most once, so only the centre's run matters."""

from collections.abc import Container, Mapping

from swapreach.certificates.values import Centre
from swapreach.model import Agent, Market, Move, Object, Question, SwapSequence, UnsuitableAlgorithm
from swapreach.model.lines import star_centre
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget

_NOT_A_STAR = "the agent's component of the network is not a star"


def misfit(market: Market, question: Question) -> str | None:
    return _NOT_A_STAR if star_centre(market.network, question.agent) is None else None


def prices(market: Market, centre: Agent, budget: Budget) -> dict[Object, Object]:
    """Each object that the centre can hold, with one that she can pay for it."""
    paid = {market.own[centre]: market.own[centre]}
    # Going up the centre's list, all that she could pay for an object has been found before it.
    for obj in reversed(market.wishes(centre)):
        budget.tick()
        asked = (a for leaf in _sellers(market, centre, obj) for a in market.wishes(leaf))
        price = next((a for a in asked if a in paid and market.prefers(centre, obj, a)), None)
        if price is not None:
            paid[obj] = price
    return paid


def _sellers(market: Market, centre: Agent, obj: Object) -> list[Agent]:
    return [leaf for leaf in market.owners[obj] if market.network.adjacent(centre, leaf)]


def purchases(market: Market, centre: Agent, paid: Mapping[Object, Object], x: Object) -> list[Move]:
    """The swaps by which the centre comes to hold x."""
    moves: list[Move] = []
    while x != market.own[centre]:
        leaf = next(leaf for leaf in _sellers(market, centre, x) if market.prefers(leaf, paid[x], x))
        moves.append((centre, paid[x], leaf, x))
        x = paid[x]
    return moves[::-1]


def can_hold(market: Market, centre: Agent, paid: Container[Object], agent: Agent, x: Object) -> bool:
    """Can this agent of the star get x, which is not her own?"""
    own = market.own[agent]
    return x in paid and (
        agent == centre or (market.prefers(centre, own, x) and market.prefers(agent, x, own))
    )


def solve(market: Market, question: Question, budget: Budget = DEFAULT_BUDGET) -> SwapSequence | Centre:
    asker, x = question.agent, question.object
    centre = star_centre(market.network, asker)
    if centre is None:
        raise UnsuitableAlgorithm(f"star does not fit: {_NOT_A_STAR}")
    if market.own[asker] == x:
        return SwapSequence()
    paid = prices(market, centre, budget)
    if not can_hold(market, centre, paid, asker, x):
        return Centre(market.objects[obj] for obj in paid)
    last = [] if asker == centre else [(centre, x, asker, market.own[asker])]
    return SwapSequence(purchases(market, centre, paid, x) + last)
