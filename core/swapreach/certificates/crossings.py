"""The argument for paths and cycles: once z is fixed, the directions of the objects contradict each other."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from swapreach.certificates.ticks import Tick
from swapreach.certificates.values import Crossings
from swapreach.model import Agent, CertificateError, Market, Question
from swapreach.model.lines import Line, line_through
from swapreach.model.names import quoted

# It says that z can move neither way.
_DEFAULT_WALK = (1, -1)


def rows(
    line: Line, question: Question, owners: Iterable[Agent] = ()
) -> Iterator[tuple[tuple[Agent, ...], int]]:
    """For each way that x can come: the agents from the far left up to x's owner, and the place of I.

    A cycle is unrolled, since z may start up to n - 1 places before I. Of the `owners` of a shared x only the
    nearest counts, since she would not take another copy to pass it on.
    """
    has_x = set(owners) or {question.owner}
    for agents in line.agents, line.agents[::-1]:
        at = agents.index(question.agent)
        if line.closed:
            agents, at = (agents[at + 1 :] + agents[: at + 1]) * 2, len(agents) - 1
        if (end := next((k for k in range(at, len(agents)) if agents[k] in has_x), None)) is not None:
            yield agents[: end + 1], at


class Directions:
    """Which directions exclude each other, given z. Objects are named by the places where they start.

    The literal +k says that the k-th object from z moves right, and -k that it moves left.
    """

    def __init__(self, market: Market, row: tuple[Agent, ...], at: int, z: int) -> None:
        self._ranks, self._own, self._row = market.ranks, market.own, row
        self._at, self._z, self._x = at, z, len(row) - 1
        self._counts: dict[int, int | None] = {}

    def conflict(self, u: int, v: int) -> bool:
        if abs(u) > abs(v):
            u, v = v, u
        count_u, count_v = self._count(u), self._count(v)
        if count_u is None or count_v is None:
            return True
        between = count_v - count_u - (1 if u > 0 else 0)
        return (
            self._one_object_goes_both_ways(u, v)
            or self._counts_disagree(u, v, between)
            or self._crossing_is_refused(u, v, between)
        )

    def _one_object_goes_both_ways(self, u: int, v: int) -> bool:
        return self._row[self._start(u)] == self._row[self._start(v)] and (u > 0) != (v > 0)

    def _counts_disagree(self, u: int, v: int, right_movers_between: int) -> bool:
        objects_between = abs(v) - abs(u) - 1
        return abs(u) < abs(v) and not 0 <= right_movers_between <= objects_between

    def _crossing_is_refused(self, u: int, v: int, right_movers_between: int) -> bool:
        if not u > 0 > v:
            return False
        p, q = self._start(u), self._start(v)
        e = q - right_movers_between
        return not (self._prefers(e - 1, q, p) and self._prefers(e, p, q))

    def _start(self, literal: int) -> int:
        return self._z + abs(literal) - 1

    def _prefers(self, place: int, p: int, q: int) -> bool:
        ranks = self._ranks[self._row[place]]
        return ranks[self._own[self._row[p]]] < ranks[self._own[self._row[q]]]

    def _count(self, literal: int) -> int | None:
        """How many right-movers start from z to just before the object; None if it cannot move that way."""
        if literal not in self._counts:
            count = self._count_moving_right if literal > 0 else self._count_moving_left
            self._counts[literal] = count(self._start(literal))
        return self._counts[literal]

    def _count_moving_right(self, p: int) -> int | None:
        """It crosses x just before the first agent who does not prefer x to it (Lemma 2)."""
        first = max(p, self._at)
        e = next((j for j in range(first, self._x + 1) if not self._prefers(j, self._x, p)), None)
        if e is None or e == first:
            return None
        count = e - self._at - 1
        return None if p == self._z and count != 0 else count

    def _count_moving_left(self, q: int) -> int | None:
        """It crosses z just before the first agent who does not prefer z to it."""
        if q == self._x:
            return self._x - self._at
        first = min(q, self._at)
        f = next((j for j in range(first, self._z - 1, -1) if not self._prefers(j, self._z, q)), None)
        return None if f is None or f == first else q - f


def _check_walk(walk: Sequence[int], objects: int, directions: Directions, tick: Tick) -> None:
    """Along the walk a literal and its opposite imply each other, so no choice of directions is possible."""
    if not walk or -walk[0] not in walk or not all(0 < abs(u) <= objects for u in walk):
        raise CertificateError("the walk must pass the opposite of its start, between z and x")
    for step, (u, v) in enumerate(pairwise((*walk, walk[0])), 1):
        tick()
        if not directions.conflict(u, -v):
            raise CertificateError(f"step {step}: {u} does not imply {v}")


def check(market: Market, question: Question, argument: Crossings, tick: Tick) -> None:
    line = line_through(market.network, question.agent)
    if line is None:
        raise CertificateError("crossings: the agent's component is neither a path nor a cycle")
    # Walks for no z are never read, and huge numbers can make a table slow to build.
    in_reach = (walk for walk in argument.walks if 0 <= walk.behind < market.size)
    walks = {(walk.via, walk.behind): walk.literals for walk in in_reach}
    for row, at in rows(line, question, market.owners[question.object]):
        via = market.agents[row[at + 1]]
        for z in range(at + 1):
            walk = walks.get((via, at - z), _DEFAULT_WALK)
            try:
                _check_walk(walk, len(row) - z, Directions(market, row, at, z), tick)
            except CertificateError as error:
                last_swap = f"last swap with {quoted(via)} for {quoted(market.objects[market.own[row[z]]])}"
                raise CertificateError(f"crossings, {last_swap}: {error}") from None
