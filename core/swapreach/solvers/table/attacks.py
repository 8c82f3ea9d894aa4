"""The ways to settle the pairs that are left in a closure, from the cheapest to the one that always ends."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from random import Random
from typing import Literal

import attrs

from swapreach.certificates.closure import Space, Trade
from swapreach.certificates.values import Proof
from swapreach.model import Market, SwapSequence
from swapreach.solvers.budget import Budget
from swapreach.solvers.closure.disjoint import Way, disjoint_ways, sequence_of, ways_along
from swapreach.solvers.closure.nearness import Nearness
from swapreach.solvers.sat.guided import among
from swapreach.solvers.sat.search import Outcome, Search
from swapreach.solvers.table.fetching import Fetcher

_ATTEMPTS_A_SEED, _MOST_SEEDS, _CONFLICTS_A_PROOF = 3, 24, 10_000

Finding = SwapSequence | Proof


@attrs.frozen
class Task:
    """`effort` is a number of attempts, of swaps or of conflicts for each goal. Goals are places.

    The task comes with the sequences that earlier tasks found, and the holdings that they ruled out.
    """

    method: Literal["fetch", "guided", "exact"]
    effort: int
    goals: tuple[int, ...]
    found: tuple[SwapSequence, ...]
    refuted: frozenset[int]


class Attacker:
    """What is worth keeping between the tasks on one closure."""

    def __init__(self, market: Market, space: Space, budget: Budget) -> None:
        self._market, self._space, self._rng = market, space, Random(0)
        self._place = {holding: k for k, holding in enumerate(space.holdings)}
        self._nearness = Nearness(space, budget)
        self._fetcher = Fetcher(market, space, self._nearness, self._rng)
        self._ways: list[list[Way]] = [[] for _ in space.holdings]
        self._seeds = self._known = 0

    def run(self, task: Task, budget: Budget) -> Iterator[Finding]:
        for swaps in task.found[self._known :]:
            self._learn(self._trades_of(swaps))
        self._known = len(task.found)
        if task.method == "fetch":
            return self._fetch(task, budget)
        return self._guided(task, budget) if task.method == "guided" else self._exact(task, budget)

    def _trades_of(self, swaps: SwapSequence) -> list[Trade]:
        place = self._place
        return [(place[i, a], place[j, b], place[i, b], place[j, a]) for i, a, j, b in swaps.moves]

    def _learn(self, trades: Iterable[Trade]) -> None:
        for way in ways_along(self._space, trades):
            for k in way.trade[2:]:
                self._remember(k, way)

    def _remember(self, k: int, way: Way) -> None:
        if len(self._ways[k]) < _MOST_SEEDS and all(way.agents != known.agents for known in self._ways[k]):
            self._ways[k].append(way)

    def _is_reached(self, k: int) -> bool:
        i, a = self._space.holdings[k]
        return a == self._market.own[i] or bool(self._ways[k])

    def _fetch(self, task: Task, budget: Budget) -> Iterator[Finding]:
        while self._seeds < min(task.effort // _ATTEMPTS_A_SEED, _MOST_SEEDS):
            for k, way in disjoint_ways(self._space, self._seeds, budget).items():
                self._remember(k, way)
            self._seeds += 1
        waiting = set(task.goals)
        for _ in range(task.effort):
            for goal in sorted(waiting):
                budget.tick()
                if not self._ways[goal] and (trades := self._attempt(goal)):
                    self._learn(trades)
                if self._ways[goal]:
                    waiting.remove(goal)
                    yield sequence_of(self._space, self._ways[goal][0].trades())

    def _attempt(self, goal: int) -> list[Trade] | None:
        """Start with all or part of a way to the harder holding of some last swap."""
        rng, cost = self._rng, self._nearness.cost
        last_swaps = [
            t for t in self._nearness.producers(goal) if self._is_reached(t[0]) and self._is_reached(t[1])
        ]
        if not last_swaps:
            return None
        ways = self._ways[max(rng.choice(last_swaps)[:2], key=cost.__getitem__)]
        start = rng.choice(ways).trades() if ways else []
        return self._fetcher.attempt(
            start if rng.random() < 0.5 else start[: rng.randint(0, len(start))], goal
        )

    def _guided(self, task: Task, budget: Budget) -> Iterator[Finding]:
        holdings = self._space.holdings
        for goal in task.goals:
            if not self._ways[goal]:
                trades = list(islice(self._nearness.around(goal), task.effort))
                found = among(self._market, holdings, trades, holdings[goal], task.effort // 4, budget)
                if isinstance(found, SwapSequence):
                    self._learn(self._trades_of(found))
                    yield found

    def _exact(self, task: Task, budget: Budget) -> Iterator[Finding]:
        """One formula for all goals. The proof comes in pieces, so that a limit does not lose it all."""
        holdings, refuted, waiting = self._space.holdings, set(task.refuted), list(reversed(task.goals))
        while waiting:
            space = Space(holdings, [trade for trade in self._space.trades if refuted.isdisjoint(trade)])
            with Search(self._market, space, [holdings[k] for k in waiting], budget) as search:
                never: list[int] = []
                yield from self._ask(search, waiting, task.effort, never)
                if never:
                    yield search.proof([holdings[k] for k in never])
            refuted.update(never)

    def _ask(self, search: Search, waiting: list[int], conflicts: int, never: list[int]) -> Iterator[Finding]:
        while waiting and not (never and search.engine.conflicts >= _CONFLICTS_A_PROOF):
            goal = waiting.pop()
            if self._ways[goal]:
                continue
            found = search.reach(self._space.holdings[goal], search.engine.conflicts + conflicts)
            if isinstance(found, SwapSequence):
                self._learn(self._trades_of(found))
                yield found
            elif found is Outcome.REFUTED:
                never.append(goal)


def shares(goals: Sequence[int], size: int) -> list[tuple[int, ...]]:
    return [tuple(goals[start : start + size]) for start in range(0, len(goals), size)]
