"""Goals: what the assignment after a sequence of swaps should be like, and what it may cost."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, partial
from types import MappingProxyType
from typing import Literal, get_args

import attrs

from swapreach.model.errors import InputError
from swapreach.model.ids import Agent, Holding, Object, check_ids
from swapreach.model.market import Market
from swapreach.model.pickles import defaulted

Aim = Literal["improved", "utilitarian", "egalitarian", "pareto"]
Measure = Literal["improved", "utilitarian", "egalitarian", "swaps"]

AIMS: tuple[Aim, ...] = get_args(Aim)


def place(market: Market, i: Agent, a: Object) -> int:
    """Which choice of agent i the object is, counting tiers from 1. She must list it."""
    return market.preferences[i].places[market.ranks[i][a]]


def personal_cost(market: Market, measure: Measure | None, i: Agent, a: Object) -> int:
    """What it adds to the cost that i ends with a. Only two of the measures are such sums."""
    if measure == "improved":
        return int(a == market.own[i])
    return place(market, i, a) if measure == "utilitarian" else 0


def cost(market: Market, measure: Measure, final: Sequence[Object], swaps: int = 0) -> int:
    """The cost of that many swaps after which agent k holds `final[k]`."""
    if measure == "swaps":
        return swaps
    if measure == "egalitarian":
        return max(place(market, Agent(i), a) for i, a in enumerate(final))
    return sum(personal_cost(market, measure, Agent(i), a) for i, a in enumerate(final))


def _as_holdings(holdings: Iterable[Holding]) -> tuple[Holding, ...]:
    return tuple((i, a) for i, a in holdings)


@defaulted
@attrs.frozen
class Goal:
    """In the end all of `gets` is held, nobody is below her floor, and the measure is at most `most`."""

    gets: tuple[Holding, ...] = attrs.field(converter=_as_holdings, default=())
    floors: tuple[Holding, ...] = attrs.field(converter=_as_holdings, default=())
    measure: Measure | None = None
    most: int = 0
    shared: bool = attrs.field(default=False, eq=False, repr=False)
    """Whether `gets` may repeat an object."""

    def __attrs_post_init__(self) -> None:
        check_ids(tuple(k for holding in self.gets + self.floors for k in holding), "goal")
        objects = self.gets if self.shared else set(self.targets.values())
        if not len(self.gets) == len(self.targets) == len(objects):
            raise InputError(
                "a goal gives each agent at most one object, and each object to at most one agent"
            )
        if len(self._floors) != len(self.floors):
            raise InputError("a goal gives each agent at most one floor")
        if self.measure not in (None, *get_args(Measure)) or not isinstance(self.most, int):
            raise InputError(f"a goal's measure is one of {', '.join(get_args(Measure))}, with a whole limit")

    @cached_property
    def targets(self) -> Mapping[Agent, Object]:
        return MappingProxyType(dict(self.gets))

    @cached_property
    def _floors(self) -> Mapping[Agent, Object]:
        return MappingProxyType(dict(self.floors))

    @property
    def most_personal_cost(self) -> int:
        """What the agents' personal costs may add up to."""
        return self.most if self.measure in ("improved", "utilitarian") else 0

    def concerns(self, market: Market) -> Sequence[Agent]:
        """The agents whose final objects matter."""
        if self.measure in (None, "swaps"):
            return list({**self.targets, **self._floors})
        return list(map(Agent, range(market.size)))

    def endings(self, market: Market, i: Agent) -> list[Object]:
        """The objects with which the goal lets agent i end, best first."""
        objects = [*market.wishes(i), market.own[i]]
        if self.measure == "egalitarian":
            objects = objects[: bisect_right(objects, self.most, key=partial(place, market, i))]
        if i in self._floors:
            objects = [a for a in objects if not market.prefers(i, self._floors[i], a)]
        if i in self.targets:
            objects = [a for a in objects if a == self.targets[i]]
        return objects

    def is_met(self, market: Market, final: Sequence[Object], swaps: int) -> bool:
        """Is the goal met by that many swaps after which agent k holds `final[k]`?"""
        return (
            all(final[i] == a for i, a in self.gets)
            and not any(market.prefers(i, a, final[i]) for i, a in self.floors)
            and (self.measure is None or cost(market, self.measure, final, swaps) <= self.most)
        )


def dominating(market: Market, final: Sequence[Object]) -> Goal:
    """The goal of an assignment that is as good as this one for all, and better for one."""
    floors = [(Agent(i), a) for i, a in enumerate(final)]
    return Goal(floors=floors, measure="utilitarian", most=cost(market, "utilitarian", final) - 1)
