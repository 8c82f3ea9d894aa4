"""The argument from prices. Each copy of an object ends with exactly one agent, who pays its price."""

from collections.abc import Set

from swapreach.certificates.ticks import Tick
from swapreach.certificates.values import Prices
from swapreach.model import Agent, CertificateError, Goal, Holding, Market
from swapreach.model.goal import personal_cost
from swapreach.model.names import look_up


def _least_cost(
    market: Market, goal: Goal, prices: list[int], possible: Set[Holding] | None, tick: Tick
) -> int | None:
    """Each agent takes her cheapest ending, and all prices are paid back. None if someone has no ending."""
    least = -sum(prices[a] for a in market.own)
    for i in map(Agent, range(market.size)):
        tick()
        endings = [a for a in goal.endings(market, i) if possible is None or (i, a) in possible]
        if not endings:
            return None
        least += min(personal_cost(market, goal.measure, i, a) + prices[a] for a in endings)
    return least


def check_prices(
    market: Market, goal: Goal, argument: Prices, possible: Set[Holding] | None, tick: Tick
) -> None:
    """`possible` has every holding that can occur, if that is known."""
    prices = [0] * len(market.objects)
    for name, price in zip(argument.objects, argument.prices, strict=True):
        prices[look_up(name, market.object_ids, "object")] = price
    least = _least_cost(market, goal, prices, possible, tick)
    if least is not None and least <= goal.most_personal_cost:
        raise CertificateError(
            f"prices: they show a cost of at least {least}, which does not exclude {goal.most_personal_cost}"
        )
