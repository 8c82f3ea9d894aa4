"""How far each holding of a closure is from the start, and which swaps are near the cheapest way to it."""

import heapq
import math
from collections.abc import Iterator

from swapreach.certificates.closure import Space, Trade
from swapreach.certificates.narrowing import producers
from swapreach.solvers.budget import Budget
from swapreach.solvers.closure.forward import are_initial


class Nearness:
    """`cost[k]` estimates the swaps that holding k needs, as if no two swaps got in each other's way."""

    def __init__(self, space: Space, budget: Budget) -> None:
        cost = self.cost = [0.0 if is_own else math.inf for is_own in are_initial(space)]
        # The closure lists each swap after some way to its two holdings, so one pass gives every cost.
        for p, q, u, v in space.trades:
            after = cost[p] + cost[q] + 1
            if after < cost[u]:
                cost[u] = after
            if after < cost[v]:
                cost[v] = after
        self._producers = producers(space, budget.tick)
        self._sorted = [False] * len(cost)

    def _cost_of(self, trade: Trade) -> float:
        return self.cost[trade[0]] + self.cost[trade[1]] + 1

    def producers(self, k: int) -> list[Trade]:
        """The swaps that result in holding k, cheapest first."""
        if not self._sorted[k]:
            self._sorted[k] = True
            self._producers[k].sort(key=self._cost_of)
        return self._producers[k]

    def around(self, goal: int) -> Iterator[Trade]:
        """Each swap that the goal depends on, by how far it strays from the cheapest way there."""
        heap: list[tuple[float, int, int, float]] = []
        seen, given = {goal}, set[Trade]()

        def offer(k: int, number: int, excess: float) -> None:
            if number < len(self._producers[k]):
                # The half makes swaps near the goal come before equally cheap ones far from it.
                detour = max(0.0, self._cost_of(self.producers(k)[number]) - self.cost[k]) + 0.5
                heapq.heappush(heap, (excess + detour, k, number, excess))

        offer(goal, 0, 0.0)
        while heap:
            through, k, number, excess = heapq.heappop(heap)
            trade = self._producers[k][number]
            offer(k, number + 1, excess)
            for source in trade[:2]:
                if source not in seen:
                    seen.add(source)
                    offer(source, 0, through)
            if trade not in given:
                given.add(trade)
                yield trade
