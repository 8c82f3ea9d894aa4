"""Going on from a known sequence: fetch one holding of a last swap, keep it, and fetch the other."""

import math
from collections.abc import Sequence
from random import Random

from swapreach.certificates.closure import Space, Trade
from swapreach.certificates.closure.together import shared_objects
from swapreach.model import Market
from swapreach.solvers.closure.nearness import Nearness

# How many holdings an attempt may try to fetch, how many swaps it tries for each, and how far it may stray.
_TRIES, _WIDTH, _DETOUR = 40, 6, 3


class Fetcher:
    """A short depth-first search backwards from the goal, run on the real assignment."""

    def __init__(self, market: Market, space: Space, nearness: Nearness, rng: Random) -> None:
        self._nearness, self._rng = nearness, rng
        self._agent = [i for i, _ in space.holdings]
        self._object = [a for _, a in space.holdings]
        self._rank = [market.ranks[i][a] for i, a in space.holdings]
        # The place of each agent's present holding, and of each object's.
        self._of_agent = {i: k for k, (i, a) in enumerate(space.holdings) if a == market.own[i]}
        self._of_object = {market.own[i]: k for i, k in self._of_agent.items()}
        self._shared = shared_objects(market)
        self._kept: list[int] = []
        self._done: list[Trade] = []
        self._tries = 0

    def attempt(self, start: Sequence[Trade], goal: int) -> list[Trade] | None:
        """The swaps of `start` and some more, which end in the goal; or None, which proves nothing."""
        self._undo(0)
        for trade in start:
            self._do(trade)
        self._tries = _TRIES
        estimate = self._estimate(goal)
        found = estimate < math.inf and self._fetch(goal, estimate + _DETOUR)
        return list(self._done) if found else None

    def _put(self, one: int, other: int) -> None:
        self._of_agent[self._agent[one]] = self._of_object[self._object[one]] = one
        self._of_agent[self._agent[other]] = self._of_object[self._object[other]] = other

    def _do(self, trade: Trade) -> None:
        self._done.append(trade)
        self._put(trade[2], trade[3])

    def _undo(self, keep: int) -> None:
        while len(self._done) > keep:
            p, q, _, _ = self._done.pop()
            self._put(p, q)

    def _estimate(self, k: int) -> float:
        """About how many more swaps holding k needs."""
        has, obj = self._of_agent[self._agent[k]], self._object[k]
        # Where one copy lies says nothing of the others.
        lies = has if obj in self._shared else self._of_object[obj]
        if has in self._kept or lies in self._kept:
            return math.inf
        if has == k:
            return 0
        if self._rank[k] >= self._rank[has] or self._rank[lies] == 0:
            return math.inf
        cost = self._nearness.cost
        return abs(cost[k] - cost[lies]) or 1

    def _fetch(self, k: int, allowed: float) -> bool:
        """Make holding k present in about so many swaps, or change nothing."""
        if self._of_agent[self._agent[k]] == k:
            return True
        self._tries -= 1
        options = []
        for trade in self._nearness.producers(k):
            if (one := self._estimate(trade[0])) < allowed and one + (
                other := self._estimate(trade[1])
            ) < allowed:
                options.append((one + other + self._rng.random(), one, other, trade))
        for _, one, other, trade in sorted(options)[:_WIDTH]:
            if self._tries < 0:
                break
            first, second = trade[:2]
            # What is present already is kept from the start. Otherwise the harder one goes first.
            if other == 0 or 0 < one < other:
                first, second, one, other = second, first, other, one
            before = len(self._done)
            if self._fetch(first, allowed - 1 - other):
                self._kept.append(first)
                both = self._estimate(second) < math.inf and self._fetch(second, allowed - 1 - one)
                self._kept.pop()
                if both:
                    self._do(trade)
                    return True
                self._undo(before)
        return False
