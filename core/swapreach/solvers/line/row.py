"""The counts and crossings on a path or an unrolled cycle. What several z have in common is found once."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import accumulate, islice

import attrs

from swapreach.model import Agent, Market, Object
from swapreach.model.preferences import Ranks

IMPOSSIBLE = -1
"""The count of an object in a direction that it cannot take."""

_MOST_SHARING = 128


class _Scans:
    """Where the left-movers meet z, for several z at once. A set of them is a number with a bit for each."""

    def __init__(self, ranks: Sequence[Ranks], objects: Sequence[Object], zs: Iterable[int]) -> None:
        self.ranks, self.objects = ranks, objects
        self.bit = {z: bit for bit, z in enumerate(zs)}
        self.stops: dict[int, list[int]] = {}
        self._best: dict[int, tuple[list[int], list[int]]] = {}

    def _ranked(self, f: int) -> tuple[list[int], list[int]]:
        """Agent f's ranks of the z that start at or before her, and for each k the set of the best k."""
        ranked = sorted((self.ranks[f][self.objects[z]], 1 << bit) for z, bit in self.bit.items() if z <= f)
        self._best[f] = [rank for rank, _ in ranked], [0, *accumulate(single for _, single in ranked)]
        return self._best[f]

    def scan(self, q: int, first: int) -> list[int]:
        """For each z, the first agent from `first` downwards who does not prefer it to q. Below z if none."""
        ranks, obj, best = self.ranks, self.objects[q], self._best
        stops = self.stops[q] = [-1] * len(self.bit)
        going = (1 << len(self.bit)) - 1
        for f in range(first, -1, -1):
            ranks_of_z, sets = best.get(f) or self._ranked(f)
            preferred = sets[bisect_left(ranks_of_z, ranks[f][obj])]
            while going & preferred != going:
                bit = (going & ~preferred).bit_length() - 1
                stops[bit] = f
                if not (going := going - (1 << bit)):
                    return stops
        return stops


@attrs.define
class _Tested:
    """A left-mover with this count has been tested against so many groups of right-movers."""

    count: int
    groups: int = 0
    failed: list[int] = attrs.Factory(list)


class Row:
    """The agents from the far left up to x's owner, with I at place `at`. Serves every z."""

    def __init__(self, market: Market, agents: Sequence[Agent], at: int) -> None:
        self.agents, self.at = agents, at
        self.objects = [market.own[i] for i in agents]
        self.ranks = [market.ranks[i] for i in agents]
        self._right: dict[int, int] = {}
        self._scans = _Scans(self.ranks, self.objects, ())
        self._movers: set[int] = set()
        self._groups: list[list[tuple[int, int, Object]]] = []
        self._tested: dict[int, _Tested] = {}

    def count_right(self, p: int) -> int:
        """The count of p as a right-mover, read off the one edge on which it can meet x."""
        if p not in self._right:
            ranks, obj, x = self.ranks, self.objects[p], self.objects[-1]
            first = max(p, self.at)
            self._right[p] = IMPOSSIBLE
            for e in range(first, len(ranks)):
                if ranks[e][x] >= ranks[e][obj]:
                    self._right[p] = e - self.at - 1 if e > first else IMPOSSIBLE
                    break
        return self._right[p]

    def count_left(self, p: int, z: int) -> int:
        """The count of p as a left-mover, read off the one edge on which it can meet z."""
        if p == len(self.agents) - 1:
            return p - self.at
        if z not in self._scans.bit:
            # Sharing costs each agent a step for each z. That pays if there are as many scans to share.
            later = (other for other in range(z - 1, -1, -1) if self.count_right(other) == 0)
            sharing = islice(later, min(len(self._scans.stops), _MOST_SHARING))
            self._scans = _Scans(self.ranks, self.objects, [z, *sharing])
        scans, first = self._scans, p if p < self.at else self.at
        f = (scans.stops.get(p) or scans.scan(p, first))[scans.bit[z]]
        return p - f if z <= f < first else IMPOSSIBLE

    def add_right_movers(self, places: set[int]) -> None:
        """From now on `failed_crossings` looks at these objects too. Each has a count as a right-mover."""
        if new := sorted(places - self._movers):
            self._movers.update(new)
            self._groups.append([(p, self.count_right(p) + 1, self.objects[p]) for p in new])

    def failed_crossings(self, q: int, count: int) -> list[int]:
        """The right-movers that a left-mover q with this count would meet on an edge where someone refuses.

        The edge follows from the two counts alone, so a test stands for as long as q keeps its count.
        """
        tested = self._tested.get(q)
        if tested is None or tested.count != count:
            tested = self._tested[q] = _Tested(count)
        ranks, obj, f = self.ranks, self.objects[q], q - count
        for group in self._groups[tested.groups :]:
            for p, beyond, met in group[: bisect_left(group, (q,))]:
                e = f + beyond
                if p < e <= q:
                    left, right = ranks[e - 1], ranks[e]
                    if left[obj] < left[met] and right[met] < right[obj]:
                        continue
                tested.failed.append(p)
        tested.groups = len(self._groups)
        return tested.failed
