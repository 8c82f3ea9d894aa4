"""Why the answer is no, in the user's names."""

from collections import Counter

import attrs

from swapreach.certificates import Refutation, TargetRefutation
from swapreach.certificates import values as kinds
from swapreach.certificates.targets import goal_of
from swapreach.model import Agent, Goal, Market, Object, Question
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget
from swapreach.solvers.reasons import Blocking, blocking_of, find_blocking
from swapreach.views.labels import counted, listed, named_agents
from swapreach.views.text.obstacles import with_obstacle
from swapreach.views.text.routes import stuck_at, too_far

_RULED_OUT = "Every way of reaching the target needs swaps that rule each other out"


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
    if not any(map(market.wishes, owners := market.owners[question.object])):
        if len(owners) > 1:
            return f"The {len(owners):,} agents who hold {x} like nothing better, so they keep it."
        return f"Agent {market.agents[owners[0]]} holds {x} and likes nothing better, so she keeps it."
    confined = f"Nobody but {named_agents(barrier.holders)} can ever hold {x}."
    near = [i for i in holders if market.network.adjacent(i, question.agent)]
    if not 0 < len(near) <= 2:
        return f"{confined} No other neighbour both wants it and could offer what its holder asks."
    return " ".join([confined, *(_refusal(market, question, i) for i in near)])


def _in_general(market: Market, argument: kinds.Argument, asker: str, x: str) -> str:
    match argument:
        case kinds.Narrowed():
            return f"Only some swaps can matter. {_in_general(market, argument.argument, asker, x)}"
        case kinds.Barrier():
            return f"They pass {x} to nobody but {named_agents(argument.holders)}."
        case kinds.Centre():
            held = f"The centre of the star can only hold {listed(argument.objects, 'or')}"
            return f"{held}, and no swap of hers gives {x} to {asker}."
        case kinds.Crossings():
            lose = "lose" if market.beyond_the_paper is None else "not gain"
            return (
                f"Whatever {asker} would give for {x} in the last swap, the objects in between cannot all"
                f" pass each other: some agent on the way would {lose}."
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


def _no_gain(market: Market, i: Agent, a: Object) -> str:
    agent, x, own = market.agents[i], market.objects[a], market.objects[market.own[i]]
    if any(market.own[i] in tier and a in tier for tier in market.preferences[i].tiers):
        return f"To agent {agent}, {x} is just as good as her own {own}, and she swaps only if she gains."
    return f"Agent {agent} does not prefer {x} to her own {own}, so she would never take it."


def _too_few(market: Market, i: Agent, a: Object, copies: int) -> str:
    """More of the agents in i's component are to get the object than hold it."""
    agent, x, owners = market.agents[i], market.objects[a], [market.agents[k] for k in market.owners[a]]
    if copies:
        return (
            f"Of agent {agent} and all whom chains of neighbours connect to her, only {copies:,}"
            f" {'holds' if copies == 1 else 'hold'} {x}, and the target gives it to more of them."
        )
    who, whom = (f"Agent {owners[0]} holds", "her")
    if len(owners) > 1:
        who, whom = f"Agents {listed(owners)} hold", "any of them"
    return f"{who} {x}, and no chain of neighbours connects {whom} to agent {agent}."


def _plainly_impossible(market: Market, goal: Goal) -> str | None:
    """What anyone can see, whichever argument the certificate has."""
    for i, a in goal.gets:
        # Unlike `accepts`, this needs no table of ranks for everyone.
        if a != market.own[i] and a not in market.wishes(i):
            return _no_gain(market, i, a)
    component: dict[Agent, Agent] = {}
    copies, taken = Counter[tuple[Agent, Object]](), Counter[tuple[Agent, Object]]()
    for i, a in goal.gets:
        if i not in component:
            component |= dict.fromkeys(connected := market.network.component(i), i)
            copies.update((i, market.own[k]) for k in connected)
        taken[component[i], a] += 1
        if taken[component[i], a] > copies[component[i], a]:
            return _too_few(market, i, a, copies[component[i], a])
    return None


def _closure(market: Market, goal: Goal, closure: kinds.Closure) -> str:
    possible = set(closure.holdings)
    moving = ((market.agents[i], market.objects[a]) for i, a in goal.gets if a != market.own[i])
    agent, x = next(pair for pair in moving if pair not in possible)
    taken = "an object that she likes better than her target"
    if any(listed.sizes for listed in market.preferences):
        taken = "another object that she likes at least as much as her target"
    return (
        f"Whoever takes {taken} never goes back."
        f" Without such swaps, no chain of swaps brings {x} to agent {agent}."
    )


def _of_pair(market: Market, refutation: Refutation, budget: Budget) -> Reason:
    question = market.question(refutation.agent, refutation.object)
    if isinstance(refutation.argument, kinds.Barrier):
        return Reason(_barrier(market, question, refutation.argument))
    general = _in_general(market, refutation.argument, f"agent {refutation.agent}", refutation.object)
    blocking = blocking_of(market, refutation, budget)
    return Reason(with_obstacle(market, [(question.agent, question.object)], blocking, general), blocking)


def reason_of(
    market: Market, refutation: Refutation | TargetRefutation, budget: Budget = DEFAULT_BUDGET
) -> Reason:
    """The refutation must hold. When the budget's time is up, the reason is a more general one."""
    goal = goal_of(market, refutation.target)
    argument = refutation if isinstance(refutation, Refutation) else refutation.argument
    if (plain_cause := _plainly_impossible(market, goal)) is not None:
        return Reason(plain_cause)
    match argument:
        case Refutation(agent, obj):
            alone = f"Agent {agent} cannot get {obj}, whatever the others get. " if len(goal.gets) > 1 else ""
            of_the_pair = _of_pair(market, argument, budget)
            return Reason(alone + of_the_pair.text, of_the_pair.blocking)
        case kinds.Distance():
            return Reason(too_far(market, goal))
        case kinds.Stuck():
            return Reason(stuck_at(market, goal, argument))
        case kinds.Closure():
            general = _closure(market, goal, argument)
        case _ if goal.measure == "swaps":
            # The proof may rest on the budget, and then nobody stands in the way of the target itself.
            return Reason(f"{_RULED_OUT}, or more than {counted(goal.most, 'swap')}.")
        case _:
            general = f"{_RULED_OUT}."
    blocking = find_blocking(market, goal.gets, argument, budget)
    return Reason(with_obstacle(market, goal.gets, blocking, general), blocking)


def reason(market: Market, refutation: Refutation | TargetRefutation) -> str:
    return reason_of(market, refutation).text
