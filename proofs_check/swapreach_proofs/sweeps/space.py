"""All the markets of one size, and sets of them.

A market is one choice for each of n + 1 variables: the n lists, and then the network. A box allows a set of
choices for each variable, written as a bit mask, and stands for every combination of them.
"""

import functools
from collections.abc import Callable, Hashable
from math import prod
from typing import TypeVar, cast

from swapreach.generators.numbering import numbered
from swapreach.model import Agent, Market, Object, Question
from swapreach_proofs.sweeps.plan import MOST_AGENTS, Plan

T = TypeVar("T", bound=Hashable)

Box = tuple[int, ...]


def weight(box: Box) -> int:
    """The number of markets in the box."""
    return prod(mask.bit_count() for mask in box)


def overlap(box: Box, other: Box) -> Box:
    return tuple(map(int.__and__, box, other))


def first_choice(mask: int) -> int:
    return (mask & -mask).bit_length() - 1


class Space:
    """The choices, and what real markets answer for each of them."""

    def __init__(self, plan: Plan, size: int) -> None:
        self.size, self.ties = size, plan.ties
        self.networks = plan.networks(size)
        self.lists = [plan.preferences_of(own, size) for own in range(size)]
        self.whole: Box = tuple((1 << len(choices)) - 1 for choices in [*self.lists, self.networks])
        # In the k-th specimen of a variable, that variable has its k-th choice.
        by_list = [numbered(lists, self.networks[0], 0, 0) for lists in zip(*self.lists, strict=True)]
        by_network = [numbered([[k] for k in range(size)], network, 0, 0) for network in self.networks]
        self.specimens = [*[by_list] * size, by_network]
        self._answers: dict[tuple[int, Hashable], list[tuple[Hashable, int]]] = {}

    def answers(self, variable: int, key: Hashable, probe: Callable[[Market], T]) -> list[tuple[T, int]]:
        """For each choice, what the probe named `key` gives, and all the choices that give the same."""
        if (known := self._answers.get((variable, key))) is None:
            values = [probe(specimen) for specimen in self.specimens[variable]]
            alike: dict[T, int] = {}
            for choice, value in enumerate(values):
                alike[value] = alike.get(value, 0) | 1 << choice
            known = self._answers[variable, key] = [(value, alike[value]) for value in values]
        return cast("list[tuple[T, int]]", known)

    def _where(self, variable: int, probe: Callable[[Market], bool]) -> int:
        return sum(1 << choice for choice, specimen in enumerate(self.specimens[variable]) if probe(specimen))

    @functools.cached_property
    def prefers(self) -> list[list[list[int]]]:
        """`prefers[i][a][b]` is the set of i's lists with a ≻ᵢ b."""

        def lists_with(i: int, a: int, b: int) -> int:
            return self._where(i, lambda market: market.prefers(Agent(i), Object(a), Object(b)))

        everyone = range(self.size)
        return [[[lists_with(i, a, b) for b in everyone] for a in everyone] for i in everyone]

    def adjacent(self, i: int, j: int) -> int:
        """The set of networks with the edge {i, j}."""
        return self._where(self.size, lambda market: market.network.adjacent(Agent(i), Agent(j)))

    def first_market(self, box: Box, question: Question) -> Market:
        *lists, network = map(first_choice, box)
        chosen = (choices[k] for choices, k in zip(self.lists, lists, strict=True))
        return numbered(chosen, self.networks[network], question.agent, question.object)


@functools.lru_cache(maxsize=MOST_AGENTS)
def space_of(plan: Plan, size: int) -> Space:
    return Space(plan, size)
