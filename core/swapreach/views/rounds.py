"""Swaps in rounds, and each person's part in them."""

from collections.abc import Iterable
from typing import NamedTuple

import attrs

from swapreach.certificates import NamedSwap
from swapreach.model import Market
from swapreach.model.goal import place

Rounds = tuple[tuple[NamedSwap, ...], ...]


class Step(NamedTuple):
    """One swap as one of the two sees it. Rounds count from 1."""

    round: int
    gives: str
    partner: str
    gets: str


@attrs.frozen
class Part:
    """What one agent starts and ends with, which choice of hers each is, and her steps in between."""

    agent: str
    starts_with: str
    ends_with: str
    first_place: int
    last_place: int
    steps: tuple[Step, ...]


def rounds_of(swaps: Iterable[NamedSwap]) -> Rounds:
    """Each swap as early as it can be. Every agent's swaps keep their order, so all are still admitted.

    >>> swaps = [NamedSwap(*names) for names in ("AaBb", "BaCc", "DdEe")]
    >>> [[swap.i + swap.j for swap in together] for together in rounds_of(swaps)]
    [['AB', 'DE'], ['BC']]
    """
    rounds: list[list[NamedSwap]] = []
    free_from: dict[str, int] = {}
    for swap in swaps:
        earliest = max(free_from.get(swap.i, 0), free_from.get(swap.j, 0))
        if earliest == len(rounds):
            rounds.append([])
        rounds[earliest].append(swap)
        free_from[swap.i] = free_from[swap.j] = earliest + 1
    return tuple(map(tuple, rounds))


def assignment_after(market: Market, swaps: Iterable[NamedSwap] = ()) -> dict[str, str]:
    held = {agent: market.objects[own] for agent, own in zip(market.agents, market.own, strict=True)}
    for i, a, j, b in swaps:
        held[i], held[j] = b, a
    return held


def parts_of(market: Market, rounds: Rounds) -> list[Part]:
    """One for each agent, in the market's order."""
    steps: dict[str, list[Step]] = {agent: [] for agent in market.agents}
    for number, together in enumerate(rounds, 1):
        for i, a, j, b in together:
            steps[i].append(Step(number, a, j, b))
            steps[j].append(Step(number, b, i, a))
    parts = []
    for agent, own in assignment_after(market).items():
        last = steps[agent][-1].gets if steps[agent] else own
        before, after = (place(market, market.agent_ids[agent], market.object_ids[a]) for a in (own, last))
        parts.append(Part(agent, own, last, before, after, tuple(steps[agent])))
    return parts
