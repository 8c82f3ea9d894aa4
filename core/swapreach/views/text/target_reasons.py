"""Why a target cannot be reached, in the user's names."""

from swapreach.certificates import TargetRefutation
from swapreach.certificates import values as kinds
from swapreach.certificates.replay import replay
from swapreach.certificates.routes import fewest_by_distance
from swapreach.certificates.targets import goal_of
from swapreach.certificates.ticks import no_limit
from swapreach.model import Agent, Goal, Market, Object
from swapreach.model.trees import forest_of
from swapreach.solvers.reasons import find_blocking
from swapreach.views.labels import counted
from swapreach.views.text.obstacles import with_obstacle
from swapreach.views.text.reasons import Reason, reason_of

_RULED_OUT = "Every way of reaching the target needs swaps that rule each other out"


def _plainly_impossible(market: Market, goal: Goal) -> str | None:
    """What anyone can see, whichever argument the certificate has."""
    for i, a in goal.gets:
        if not market.accepts(i, a):
            agent, x, own = market.agents[i], market.objects[a], market.objects[i]
            return f"Agent {agent} does not prefer {x} to her own {own}, so she would never take it."
    component: dict[Agent, Agent] = {}
    for i, a in goal.gets:
        if i not in component:
            component |= dict.fromkeys(market.network.component(i), i)
        if component.get(Agent(a)) != component[i]:
            holds = f"Agent {market.agents[a]} holds {market.objects[a]}"
            return f"{holds}, and no chain of neighbours connects her to agent {market.agents[i]}."
    return None


def _closure(market: Market, goal: Goal, closure: kinds.Closure) -> str:
    possible = set(closure.holdings)
    moving = ((market.agents[i], market.objects[a]) for i, a in goal.gets if a != Object(i))
    agent, x = next(pair for pair in moving if pair not in possible)
    return (
        "Whoever takes an object that she likes better than her target never goes back."
        f" Without such swaps, no chain of swaps brings {x} to agent {agent}."
    )


def _distance(market: Market, goal: Goal) -> str:
    least = counted(fewest_by_distance(market, goal, no_limit), "swap")
    return (
        "A swap takes two objects one step each through the network,"
        f" so the way that they have to go takes at least {least}."
    )


def _stuck(market: Market, goal: Goal, stuck: kinds.Stuck) -> str:
    """Follow the objects that are in each other's way, to the agent who will not go on."""
    forest, held = forest_of(market.network), replay(market, stuck.swaps, no_limit)
    assert forest is not None
    destination = {a: i for i, a in goal.gets}

    def onward(i: Agent) -> Agent:
        end = destination[held[i]]
        return i if end == i else next(j for j in market.network.neighbours(i) if forest.leads_to(i, j, end))

    i = next(i for i, a in goal.gets if held[i] != a)
    j = onward(i)
    while (beyond := onward(j)) not in (i, j):
        i, j = j, beyond
    has_arrived = beyond == j
    if not has_arrived and market.prefers(j, held[i], held[j]):
        i, j = j, i
    x, y, giver, taker = market.objects[held[i]], market.objects[held[j]], market.agents[i], market.agents[j]
    refusal = (
        f"who holds her target {y} and must keep it" if has_arrived else f"who would not give {y} for it"
    )
    when = (
        f"After the {counted(len(stuck.swaps), 'swap')} that this forces" if stuck.swaps else "At the start"
    )
    return (
        "The network has no cycle, so each object has just one route to its target."
        f" {when}, {x} has to go from agent {giver} to agent {taker}, {refusal}."
    )


def target_reason(market: Market, refutation: TargetRefutation) -> Reason:
    """The refutation must hold."""
    goal, argument = goal_of(market, refutation.target), refutation.argument
    if (plain_cause := _plainly_impossible(market, goal)) is not None:
        return Reason(plain_cause)
    match argument:
        case kinds.Refutation(agent, obj):
            alone = f"Agent {agent} cannot get {obj}, whatever the others get. " if len(goal.gets) > 1 else ""
            of_the_pair = reason_of(market, argument)
            return Reason(alone + of_the_pair.text, of_the_pair.blocking)
        case kinds.Distance():
            return Reason(_distance(market, goal))
        case kinds.Stuck():
            return Reason(_stuck(market, goal, argument))
        case kinds.Closure():
            general = _closure(market, goal, argument)
        case _ if goal.measure == "swaps":
            # The proof may rest on the budget, and then nobody stands in the way of the target itself.
            return Reason(f"{_RULED_OUT}, or more than {counted(goal.most, 'swap')}.")
        case _:
            general = f"{_RULED_OUT}."
    blocking = find_blocking(market, goal.gets, argument)
    return Reason(with_obstacle(market, goal.gets, blocking, general), blocking)
