"""The planner's local search, aimed at a target. This finds a yes, and never concludes a no."""

from collections.abc import Iterator
from functools import cached_property

from swapreach.model import SwapSequence
from swapreach.solvers.budget import Budget
from swapreach.solvers.goals.hunt import Hunt
from swapreach.solvers.goals.setting import up_to_targets
from swapreach.solvers.local.annealing import Annealer
from swapreach.solvers.local.history import Pair, sequence_of


class LocalSearch:
    """Once each target heads its list, the goal is a plan in which its agents get their first choices."""

    def __init__(self, hunt: Hunt, budget: Budget) -> None:
        self._hunt, self._budget = hunt, budget

    @cached_property
    def _annealer(self) -> Annealer:
        market, goal = self._hunt.market, self._hunt.goal
        annealer = Annealer(up_to_targets(market, goal), "utilitarian", self._budget, goal.targets)
        annealer.adopt([])
        return annealer

    def run(self, work: int) -> Iterator[SwapSequence]:
        """A first sequence, if so much work finds one. For a single pair the nearest swaps do better."""
        pairs = len(self._hunt.goal.gets)
        if pairs == 1 or self._hunt.shortest is not None:
            return
        annealer = self._annealer
        for _ in annealer.run(work):
            self._budget.report(f"local search: {annealer.cost - pairs:,} places short of the target")
            if annealer.cost == pairs:
                break
        if annealer.cost == pairs:
            yield sequence_of(self._hunt.market, self._needed(annealer.best))[0]

    def _needed(self, pairs: list[Pair]) -> list[Pair]:
        """A plan goes on until nobody can swap, and the target may not depend on all of that."""
        agents, kept = set(self._hunt.goal.targets), []
        for pair in reversed(pairs):
            if not agents.isdisjoint(pair):
                agents.update(pair)
                kept.append(pair)
        return kept[::-1]
