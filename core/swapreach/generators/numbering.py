"""Naming a generated market, and dealing out its objects."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import cycle
from random import Random
from typing import cast

from swapreach.model import Agent, Market, Network, Object, PreferenceList, Question


def numbered(
    lists: Iterable[Sequence[int] | PreferenceList],
    network: Network,
    agent: int,
    obj: int,
    own: Sequence[int] = (),
) -> Market:
    """The market with these lists and this query. As in the paper, agent 0 is "1" and starts with "x1".

    If objects are shared, `own` has what each agent starts with.
    """
    names = [str(k + 1) for k in range(network.size)]
    objects = ["x" + name for name in names[: len(set(own) or names)]]
    profile = [
        row if isinstance(row, PreferenceList) else PreferenceList(cast("Sequence[Object]", row))
        for row in lists
    ]
    query = Question(Agent(agent), Object(obj))
    return Market(names, objects, profile, network, query, cast("Sequence[Object]", own))


def renumbered(own: Sequence[int]) -> list[int]:
    """With the objects numbered in the order of their first owners, as a market has them."""
    numbers = {obj: number for number, obj in enumerate(dict.fromkeys(own))}
    return [numbers[obj] for obj in own]


def dealt(agents: int, objects: int, rng: Random, route: Sequence[int] = ()) -> list[int]:
    """What each agent starts with: every object about equally often.

    On the route no two neighbours have the same object, and nobody has that of its first agent.
    """
    if objects == agents:
        return list(range(agents))
    own = dict(zip(route[1:], cycle(range(1, objects)))) | dict.fromkeys(route[:1], 0)
    rest = list((Counter(k % objects for k in range(agents)) - Counter(own.values())).elements())
    rng.shuffle(rest)
    return renumbered([own[k] if k in own else rest.pop() for k in range(agents)])
