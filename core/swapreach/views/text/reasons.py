"""Why the answer is no, in the user's names."""

import attrs

from swapreach.certificates import Refutation
from swapreach.certificates import values as kinds
from swapreach.model import Agent, Market, Question
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget
from swapreach.solvers.reasons import Blocking, blocking_of
from swapreach.views.labels import listed, named_agents
from swapreach.views.text.obstacles import with_obstacle


@attrs.frozen
class Reason:
    """Plain text with raw names in it, which the caller escapes for its medium; and whom it blames."""

    text: str
    blocking: Blocking | None = None


def _refusal(market: Market, question: Question, i: Agent) -> str:
    """Why neighbour i of the asking agent never hands the object over."""
    name, asker = market.agents[i], market.agents[question.agent]
    asks = [market.objects[obj] for obj in market.above(i, question.object)]
    if not asks:
        return f"Agent {name} would never pass it on, since she likes nothing better."
    price = listed(asks, "or")
    return f"Agent {name} would pass it on only for {price}, which agent {asker} would never give for it."


def _barrier(market: Market, question: Question, barrier: kinds.Barrier) -> str:
    x, holders = market.objects[question.object], [market.agent_ids[name] for name in barrier.holders]
    if not market.wishes(question.owner):
        return f"Agent {market.agents[question.owner]} holds {x} and likes nothing better, so she keeps it."
    confined = f"Nobody but {named_agents(barrier.holders)} can ever hold {x}."
    near = [i for i in holders if market.network.adjacent(i, question.agent)]
    if not 0 < len(near) <= 2:
        return f"{confined} No other neighbour both wants it and could offer what its holder asks."
    return " ".join([confined, *(_refusal(market, question, i) for i in near)])


def _in_general(argument: kinds.Argument, asker: str, x: str) -> str:
    match argument:
        case kinds.Narrowed():
            return f"Only some swaps can matter. {_in_general(argument.argument, asker, x)}"
        case kinds.Barrier():
            return f"They pass {x} to nobody but {named_agents(argument.holders)}."
        case kinds.Centre():
            held = f"The centre of the star can only hold {listed(argument.objects, 'or')}"
            return f"{held}, and no swap of hers gives {x} to {asker}."
        case kinds.Crossings():
            return (
                f"Whatever {asker} would give for {x} in the last swap, the objects in between cannot all"
                " pass each other: some agent on the way would lose."
            )
        case kinds.Closure() if not argument.together:
            return f"Even if no swap ever ruled out another, no chain of swaps would bring {x} to {asker}."
        case kinds.Closure():
            return f"Every way of bringing {x} to {asker} needs two holdings that can never coincide."
        case kinds.Cases():
            first = named_agents(argument.agents)
            return f"Whatever {first} may take first, no swaps then bring {x} to {asker}."
        case kinds.Clausal() | kinds.Hinted():
            return f"Every way of bringing {x} to {asker} needs swaps that rule each other out."


def _plain_cause(market: Market, question: Question, argument: kinds.Argument) -> str | None:
    """A reason that needs no search."""
    asker, x = market.agents[question.agent], market.objects[question.object]
    if question.object not in market.wishes(question.agent):
        own = market.objects[question.agent]
        return f"Agent {asker} does not prefer {x} to her own {own}, so she would never take it."
    if question.owner not in market.network.component(question.agent):
        owner = market.agents[question.owner]
        return f"Agent {owner} holds {x}, and no chain of neighbours connects her to agent {asker}."
    return _barrier(market, question, argument) if isinstance(argument, kinds.Barrier) else None


def reason_of(market: Market, refutation: Refutation, budget: Budget = DEFAULT_BUDGET) -> Reason:
    """The refutation must hold. When the budget's time is up, the reason is a more general one."""
    question = market.question(refutation.agent, refutation.object)
    if (cause := _plain_cause(market, question, refutation.argument)) is not None:
        return Reason(cause)
    general = _in_general(refutation.argument, f"agent {refutation.agent}", refutation.object)
    blocking = blocking_of(market, refutation, budget)
    return Reason(with_obstacle(market, [(question.agent, question.object)], blocking, general), blocking)


def reason(market: Market, refutation: Refutation) -> str:
    return reason_of(market, refutation).text
