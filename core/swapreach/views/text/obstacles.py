"""Who stands in the way of a goal, in the user's names. The caller escapes the text for its medium."""

from collections.abc import Mapping, Sequence

from swapreach.model import Agent, Holding, Market
from swapreach.solvers.reasons import Blocking, Conflict, Kind
from swapreach.solvers.reasons.lists import MOST_AGENTS
from swapreach.views.labels import counted, listed, named_agents

_MOST_CASES, _BUSIEST = 3, 3

LEGENDS: Mapping[Kind, str] = {
    "lists": "their lists alone rule it out",
    "conflict": "someone so marked would have to give an object twice",
    "proof": "has swaps that the proof weighs",
    "holders": "nobody else can ever hold it",
}


def _names(market: Market, agents: Sequence[Agent]) -> list[str]:
    return [market.agents[i] for i in agents]


def _once_too_often(market: Market, conflict: Conflict) -> str:
    ((i, a),) = conflict.holdings
    gives = f"agent {market.agents[i]} would have to give {market.objects[a]}"
    takers, prices = _names(market, conflict.takers), [market.objects[b] for b in conflict.prices]
    if len(takers) == 2:
        return f"{gives} both to agent {takers[0]} and to agent {takers[1]}"
    if len(takers) > 2:
        return f"{gives} to each of {named_agents(takers)}"
    if len(prices) > 1:
        return f"{gives} away more than once: for {listed(prices, 'and for')}"
    return f"{gives} away twice"


def _conflict(market: Market, conflict: Conflict) -> str:
    if len(conflict.holdings) == 1:
        return _once_too_often(market, conflict)
    who = named_agents(_names(market, conflict.agents))
    if len(conflict.agents) == 1:
        objects = listed([market.objects[a] for _, a in conflict.holdings], "or")
        return f"{who} would have to give the same object away twice: {objects}"
    if len(conflict.holdings) <= _MOST_CASES:
        first, *others = ((market.agents[i], market.objects[a]) for i, a in conflict.holdings)
        cases = "".join(f", or agent {agent} would have to do so with {obj}" for agent, obj in others)
        return f"agent {first[0]} would have to give {first[1]} away twice{cases}"
    return f"one of {who} would have to give the same object away twice"


def with_obstacle(market: Market, gets: Sequence[Holding], blocking: Blocking | None, general: str) -> str:
    """The reason why the holdings cannot be had together. `general` stands in where no conflict is known."""
    if blocking is None:
        return general
    (asker, x), names = gets[0], _names(market, blocking.agents)
    aim = (
        f"bring {market.objects[x]} to agent {market.agents[asker]}" if len(gets) == 1 else "reach the target"
    )
    why = general if blocking.conflict is None else f"To {aim}, {_conflict(market, blocking.conflict)}."
    match blocking.kind:
        case "lists":
            lists, rule = ("list", "rules") if len(names) == 1 else ("lists", "rule")
            whose = named_agents(names, MOST_AGENTS)
            return f"{why} The {lists} of {whose} already {rule} it out, whatever the others want."
        case "proof":
            whose = f"{counted(len(names), 'agent')} against each other, most often those of"
            if len(names) <= 2 * _BUSIEST:
                return f"{why} The proof weighs swaps of {named_agents(names)} against each other."
            return f"{why} The proof weighs swaps of {whose} {named_agents(names[:_BUSIEST])}."
        case "holders":
            return f"{why} Nobody but {named_agents(names)} can ever hold {market.objects[x]}."
        case "conflict":
            return why


def blocking_json(market: Market, blocking: Blocking | None) -> dict[str, object]:
    """The entries that a no adds to a JSON answer."""
    if blocking is None:
        return {}
    return {"blockers": _names(market, blocking.agents), "blocked_by": blocking.kind}
