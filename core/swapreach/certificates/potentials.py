"""The argument from potentials: a sum that no swap lowers, and that ends no higher than the cost."""

from collections.abc import Iterable, Sequence

from swapreach.certificates.closure import Trade
from swapreach.certificates.ticks import Tick
from swapreach.certificates.values import Potentials
from swapreach.model import Agent, CertificateError, Goal, Holding, Market
from swapreach.model.goal import personal_cost
from swapreach.model.names import quoted


def check_potentials(
    market: Market,
    goal: Goal,
    argument: Potentials,
    holdings: Sequence[Holding],
    trades: Iterable[Trade],
    tick: Tick,
) -> None:
    """The holdings and trades must be all that can occur, for every agent."""
    numbers, scale = argument.potentials, argument.scale
    if scale < 1 or len(numbers) != len(holdings):
        raise CertificateError("potentials: expected a scale from 1, and a number for each holding")
    potential = dict(zip(holdings, numbers, strict=True))
    for i in map(Agent, range(market.size)):
        tick()
        for a in goal.endings(market, i):
            if (i, a) in potential and potential[i, a] > scale * personal_cost(market, goal.measure, i, a):
                agent, obj = quoted(market.agents[i]), quoted(market.objects[a])
                raise CertificateError(f"potentials: that of agent {agent} with {obj} is above its cost")
    for old_i, old_j, new_i, new_j in trades:
        if numbers[new_i] + numbers[new_j] < numbers[old_i] + numbers[old_j]:
            raise CertificateError(f"potentials: the swap of holdings {old_i} and {old_j} lowers their sum")
    if sum(potential[Agent(i), a] for i, a in enumerate(market.own)) <= scale * goal.most_personal_cost:
        raise CertificateError(f"potentials: they do not exclude a cost of {goal.most_personal_cost}")
