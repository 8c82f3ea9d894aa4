"""For one z on a path or an unrolled cycle: which objects move right? A 2-SAT problem, solved in O(n²).

A literal +k says that the k-th object from z moves right, and -k that it moves left. Either fixes the
object's *count*, the number of right-movers that start before it. docs/algorithms.md has the proof.
"""

from collections import defaultdict
from collections.abc import Sequence

from swapreach.solvers.budget import Budget
from swapreach.solvers.line.implications import contradiction, satisfying
from swapreach.solvers.line.row import IMPOSSIBLE, Row


class Contradiction(Exception):
    """This z fails: each literal of the walk implies the next, and it passes the opposite of its start."""

    def __init__(self, walk: Sequence[int]) -> None:
        self.walk = walk


class _Problem:
    """The clauses among the first `size` objects from z. Few of them are ever stored."""

    def __init__(self, row: Row, z: int, size: int, period: int, budget: Budget) -> None:
        self.row, self.z, self.size, self.period, self.budget = row, z, size, period, budget
        right, left = [0], [IMPOSSIBLE]
        for p in range(z + 1, z + size):
            budget.tick()
            right.append(row.count_right(p))
            left.append(row.count_left(p, z))
        # Indexed by literal, so a negative one counts from the end.
        self.counts = [IMPOSSIBLE, *right, *reversed(left)]
        # Each forced literal, with the one that implies it; 0 if its opposite fails by itself.
        self.cause: dict[int, int] = {}
        # For a literal without a cause: the literal by way of which its opposite implies it, if any.
        self.via: dict[int, list[int]] = {}
        self.trail: list[int] = []
        self.followed = 0
        # For a literal that was not yet forced: those whose objects its object would fail to cross.
        self.uncrossable: defaultdict[int, list[int]] = defaultdict(list)

    def _chain(self, u: int) -> list[int]:
        chain = [u]
        while u := self.cause[u]:
            chain.append(u)
        return chain

    def force(self, u: int, cause: int) -> None:
        if u in self.cause:
            return
        self.cause[u] = 0 if self.counts[-u] == IMPOSSIBLE else cause
        self.trail.append(u)
        if -u in self.cause:
            # Down one chain of causes to u, then up the other by contraposition; and back the same way.
            there = self._chain(u)[::-1] + [-v for v in self._chain(-u)[1:]]
            back = [-v for v in reversed(there)]
            raise Contradiction([*there, *self.via.get(back[0], ()), *back, *self.via.get(there[0], ())])

    def near_conflicts(self, u: int) -> list[int]:
        """The literals that u excludes among its two neighbours and its copy."""
        counts, k, excluded = self.counts, abs(u), []
        count = counts[u]
        if k < self.size:
            for v in k + 1, -k - 1:
                if counts[v] != count + (u > 0):
                    excluded.append(v)
        if k > 1:
            for v in k - 1, 1 - k:
                if count != counts[v] + (v > 0):
                    excluded.append(v)
        if self.period < self.size:
            copies = (copy for copy in (k - self.period, k + self.period) if 0 < copy <= self.size)
            excluded += [-copy if u > 0 else copy for copy in copies]
        return excluded

    def _follow_trail(self) -> None:
        """Force what the newly forced literals imply."""
        while self.followed < len(self.trail):
            self.budget.tick()
            u = self.trail[self.followed]
            self.followed += 1
            for v in (*self.near_conflicts(u), *self.uncrossable.get(u, ())):
                if -v not in self.cause:
                    self.force(-v, u)

    def _rule_out(self, u: int, neighbour: int) -> None:
        self.via[-u] = [neighbour]
        self.force(-u, 0)

    def look_at_neighbours(self) -> None:
        """Rule out each literal that has no count, or with which a neighbour disagrees in both directions."""
        counts = self.counts
        for k in range(1, self.size + 1):
            for u in k, -k:
                count = counts[u]
                if count == IMPOSSIBLE:
                    self.force(-u, 0)
                elif k > 1 and count not in (counts[k - 1] + 1, counts[1 - k]):
                    self._rule_out(u, k - 1)
                elif k < self.size and count + (u > 0) not in (counts[k + 1], counts[-k - 1]):
                    self._rule_out(u, k + 1)
        self._follow_trail()

    def _look_at_crossings(self) -> None:
        """Meet each object that may move left with all before it that may move right."""
        cause, before = self.cause, self.z - 1
        rights = {before + k for k in range(1, self.size + 1) if -k not in cause}
        self.row.add_right_movers(rights)
        for k in range(1, self.size + 1):
            if k in cause:
                continue
            self.budget.tick()
            for p in rights.intersection(self.row.failed_crossings(before + k, self.counts[-k])):
                u = p - before
                if -k in cause:
                    self.force(-u, -k)
                    rights.remove(p)
                elif u in cause:
                    self.force(k, u)
                    break
                else:
                    self.uncrossable[u].append(-k)
                    self.uncrossable[-k].append(u)
        self._follow_trail()

    def solve(self) -> list[int]:
        self.look_at_neighbours()
        self._look_at_crossings()
        undecided = (k for k in range(1, self.size + 1) if k not in self.cause and -k not in self.cause)
        free = {u for k in undecided for u in (k, -k)}
        implied = {u: [-v for v in self.near_conflicts(u) if v in free] for u in sorted(free)}
        for u in implied:
            self.budget.tick()
            for v in free.intersection(self.uncrossable[u]) if u > 0 else ():
                implied[u].append(-v)
                implied[v].append(-u)
        literals = satisfying(implied)
        if literals is None:
            raise Contradiction(contradiction(implied))
        return sorted(self.z + u - 1 for u in (*self.trail, *literals) if u > 0)


def right_movers(row: Row, z: int, period: int, budget: Budget) -> list[int]:
    """The places of the right-movers in a solution with this z, whose count is 0. Or Contradiction."""
    size, first = len(row.agents) - z, 2
    # Most z fail among their first few objects, and the counts of the others are then never needed.
    while 4 * first < size:
        _Problem(row, z, first, period, budget).look_at_neighbours()
        first *= 8
    return _Problem(row, z, size, period, budget).solve()
