"""Local search: take back some swaps, run on at random, and keep the result unless it is much worse."""

import math
from collections.abc import Container, Iterator, Sequence
from itertools import count
from random import Random

from swapreach.model import Agent, Complete, Market
from swapreach.model.goal import Measure
from swapreach.model.goal import cost as cost_of
from swapreach.solvers.budget import Budget
from swapreach.solvers.local.history import History, Pair

# The loss that is still likely to be accepted at the start. For `utilitarian` it is a share of a list.
_HEAT = {"improved": 0.18, "utilitarian": 0.25, "egalitarian": 0.35}
# The share of tries in which an agent cuts in, and how many others she asks.
_CUTTING_IN, _ASKED = 0.75, 15
_WORK_A_TRY, _TRIES_A_PAUSE = 60, 1000
# After each agent whose swaps are taken back: the chance to go on to another, and to give up if none went.
_GO_ON, _GIVE_UP = 0.5, 0.05


def _pain(market: Market, measure: Measure, worst_allowed: int) -> list[Sequence[float]]:
    """For `egalitarian`: how far each agent is below the place that is now aimed at."""
    own = [ranks[a] for ranks, a in zip(market.ranks, market.own, strict=True)]
    if measure == "improved":
        return [[0] * rank + [1] for rank in own]
    if measure == "utilitarian":
        return [listed.places for listed in market.preferences]
    excess = [0 if rank < worst_allowed else 1 + (rank - worst_allowed) / 4 for rank in range(max(own) + 1)]
    return [
        [excess[place - 1] for place in listed.places[: rank + 1]] if listed.sizes else excess
        for listed, rank in zip(market.preferences, own, strict=True)
    ]


class Annealer:
    """Every plan that it holds leaves no further swap. With `counted`, a sum is over those agents alone."""

    def __init__(
        self, market: Market, measure: Measure, budget: Budget, counted: Container[int] | None = None
    ) -> None:
        self._market, self._measure, self._budget, self._rng = market, measure, budget, Random(0)
        pain = _pain(market, measure, 0)
        if counted is not None:
            pain = [row if i in counted else [0] * len(row) for i, row in enumerate(pain)]
        self._history = History(market, pain)
        self._movers = [Agent(i) for i in range(market.size) if market.wishes(Agent(i))]
        self._wanting: list[list[Agent]] = [[] for _ in market.objects]
        for i in self._movers if isinstance(market.network, Complete) else ():
            for a in market.wishes(i):
                self._wanting[a].append(i)
        wishes = sum(len(market.wishes(i)) for i in self._movers) / max(1, len(self._movers))
        self._heat = _HEAT[measure] * (wishes if measure == "utilitarian" else 1)
        self.best: list[Pair] = []
        self.cost = math.inf

    @property
    def work(self) -> int:
        return self._history.work

    def adopt(self, pairs: Sequence[Pair]) -> bool:
        """Run these swaps on to the end, and keep them if they are the best so far."""
        self._history.start_with(pairs)
        self._history.run_on(self._movers, self._rng)
        return self._keep_if_best()

    def _keep_if_best(self) -> bool:
        history = self._history
        cost = (
            cost_of(self._market, "egalitarian", history.held)
            if self._measure == "egalitarian"
            else round(history.total)
        )
        if cost >= self.cost:
            return False
        self.best, self.cost = history.pairs(), cost
        if self._measure == "egalitarian":
            history.weigh(_pain(self._market, self._measure, cost - 1))
        return True

    def run(self, work: int) -> Iterator[None]:
        """Cool down once, over so much work. Yields after each improvement of `best`, and now and then."""
        self._history.start_with(self.best)
        start = self.work
        for tries in count(1):
            spent = (self.work - start) / work
            if spent >= 1 or not self._movers:
                return
            self._budget.tick()
            self._try(self._heat * (1 - spent))
            if (self._may_be_best() and self._keep_if_best()) or tries % _TRIES_A_PAUSE == 0:
                yield

    def _may_be_best(self) -> bool:
        return self._history.total == 0 if self._measure == "egalitarian" else self._history.total < self.cost

    def _try(self, heat: float) -> None:
        history, rng = self._history, self._rng
        before = history.total
        agent = max(rng.choices(self._movers, k=2), key=lambda i: history.pain[i][history.rank[i]])
        undone, done = self._cut_in(agent) if rng.random() < _CUTTING_IN else (self._shake(agent), [])
        done += history.run_on(dict.fromkeys(i for pair in undone + done for i in pair), rng)
        history.work += _WORK_A_TRY
        if history.total - before > heat * rng.expovariate(1):
            for i, j in reversed(done):
                history.undo(i, j)
            for i, j in reversed(undone):
                history.do(i, j)

    def _cut_in(self, agent: Agent) -> tuple[list[Pair], list[Pair]]:
        """Let the agent make a swap that she has missed. Returns the swaps that went, and that swap."""
        history, rng = self._history, self._rng
        undone = history.cut(agent, rng.randint(0, len(history.swaps[agent])))
        network = self._market.network
        others = (
            self._wanting[history.held[agent]] if isinstance(network, Complete) else network.neighbours(agent)
        )
        for other in rng.choices(others, k=min(len(others), _ASKED)):
            if chances := history.chances(agent, other):
                undone += history.cut(other, rng.choice(chances))
                if not history.would_swap(agent, other):
                    break
                history.do(agent, other)
                return undone, [(agent, other)]
        return undone, []

    def _shake(self, agent: Agent) -> list[Pair]:
        """Take back swaps of the agent, and of some who could help her."""
        history, rng = self._history, self._rng
        undone: list[Pair] = []
        while not undone or rng.random() < _GO_ON:
            if swaps := len(history.swaps[agent]):
                undone += history.cut(agent, rng.randrange(swaps))
            agent = self._helper(agent)
            if rng.random() < _GIVE_UP:
                break
        return undone

    def _helper(self, agent: Agent) -> Agent:
        market, rng = self._market, self._rng
        if 0 < market.network.degree(agent) < market.size - 1:
            return rng.choice(market.network.neighbours(agent))
        wish = market.preferences[agent].order[rng.randint(0, market.ranks[agent][market.own[agent]])]
        at_first, share = divmod(2 * rng.random(), 1)
        holders = market.owners[wish] if at_first else self._history.holders(wish)
        return holders[int(share * len(holders))]
