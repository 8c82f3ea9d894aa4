"""A sequence of swaps that can be changed locally: each agent keeps her own swaps, in order."""

from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from random import Random

from swapreach.model import Agent, Complete, Market, Move, Object, SwapSequence

Pair = tuple[Agent, Agent]

_ASKED_AT_ONCE = 64


class History:
    """`pain[i][r]` is what it costs that agent i ends with her object of rank r, and `total` is their sum."""

    def __init__(self, market: Market, pain: Sequence[Sequence[float]]) -> None:
        self._ranks, self._lists = market.ranks, [listed.order for listed in market.preferences]
        network, agents = market.network, list(map(Agent, range(market.size)))
        self._neighbours = None if isinstance(network, Complete) else [network.neighbours(i) for i in agents]
        self._adjacent = network.adjacent
        self.held = list(market.own)
        self.rank = [self._ranks[i][market.own[i]] for i in agents]
        # The copies are numbered object by object. So if none is shared, a copy has its object's number.
        self.holder = [i for owners in market.owners for i in owners]
        self._copy = sorted(agents, key=self.holder.__getitem__)
        self._copies = [slice(*ends) for ends in pairwise(accumulate(map(len, market.owners), initial=0))]
        self._shares = bool(market.shared)
        # For each object, some others for which none of its present holders would give it.
        self._refused: list[set[Object]] = [set() for _ in market.objects] if self._shares else []
        # For each agent: when she swapped, with whom, and what she gave.
        self.swaps: list[list[tuple[int, Agent, Object]]] = [[] for _ in agents]
        self._clock = self.work = 0
        self.weigh(pain)

    def weigh(self, pain: Sequence[Sequence[float]]) -> None:
        self.pain, self.total = pain, sum(row[rank] for row, rank in zip(pain, self.rank, strict=True))

    def _exchange(self, i: Agent, j: Agent) -> None:
        held, rank, pain_i, pain_j = self.held, self.rank, self.pain[i], self.pain[j]
        a, b = held[i], held[j]
        held[i], held[j] = b, a
        if self._shares:
            copy = self._copy
            copy[i], copy[j] = copy[j], copy[i]
            self.holder[copy[i]], self.holder[copy[j]] = i, j
            self._refused[b].difference_update(self._lists[i][: self._ranks[i][b]])
            self._refused[a].difference_update(self._lists[j][: self._ranks[j][a]])
            self.work += 36
        else:
            self.holder[a], self.holder[b] = j, i
        before = pain_i[rank[i]] + pain_j[rank[j]]
        rank[i], rank[j] = self._ranks[i][b], self._ranks[j][a]
        self.total += pain_i[rank[i]] + pain_j[rank[j]] - before
        self.work += 12

    def do(self, i: Agent, j: Agent) -> None:
        self._clock += 1
        self.swaps[i].append((self._clock, j, self.held[i]))
        self.swaps[j].append((self._clock, i, self.held[j]))
        self._exchange(i, j)

    def undo(self, i: Agent, j: Agent) -> None:
        """The swap must be the last of both agents."""
        self.swaps[i].pop()
        self.swaps[j].pop()
        self._exchange(i, j)

    def cut(self, agent: Agent, keep: int) -> list[Pair]:
        """Take back all but the agent's first swaps, and whatever came after those. Returns what went."""
        swaps, undone = self.swaps, list[Pair]()
        while len(swaps[agent]) > keep:
            waiting = [agent]
            while waiting:
                i = waiting[-1]
                time, j, _ = swaps[i][-1]
                if swaps[j][-1][0] == time:
                    self.undo(i, j)
                    undone.append((i, j))
                    waiting.pop()
                else:
                    waiting.append(j)
        return undone

    def chances(self, i: Agent, j: Agent) -> list[int]:
        """The numbers of swaps after which agent j would have swapped with agent i as she is now."""
        rank_i, rank_j, mine = self._ranks[i], self._ranks[j], self.rank[i]
        offered = rank_j[self.held[i]]
        self.work += 6 + len(self.swaps[j])
        return [k for k, (_, _, b) in enumerate(self.swaps[j]) if rank_i[b] < mine and offered < rank_j[b]]

    def holders(self, obj: Object) -> list[Agent]:
        return self.holder[self._copies[obj]]

    def _sellers(self, b: Object, a: Object) -> list[Agent]:
        """Some who would give b for a, if anyone would. Thousands may hold b."""
        ranks, rank, copies = self._ranks, self.rank, self._copies[b]
        starts = range(copies.start, copies.stop, _ASKED_AT_ONCE)
        for k in range(len(starts)):
            start = starts[(k + self._clock) % len(starts)]
            asked = self.holder[start : min(start + _ASKED_AT_ONCE, copies.stop)]
            self.work += 30 + 5 * len(asked)
            if willing := [j for j in asked if ranks[j][a] < rank[j]]:
                return willing
        self._refused[b].add(a)
        return []

    def would_swap(self, i: Agent, j: Agent) -> bool:
        """Of two neighbours, as they are now."""
        if not self._shares:
            return j in self.partners(i)
        return self._ranks[i][self.held[j]] < self.rank[i] and self._ranks[j][self.held[i]] < self.rank[j]

    def partners(self, i: Agent) -> list[Agent]:
        """Those with whom agent i can swap now; of the many holders of one object, only some."""
        ranks, rank, held, a, mine = self._ranks, self.rank, self.held, self.held[i], self.rank[i]
        if self._neighbours is not None and (self._shares or len(self._neighbours[i]) <= 2 * mine):
            self.work += 12 + len(self._neighbours[i])
            rank_i = ranks[i]
            return [j for j in self._neighbours[i] if rank_i[held[j]] < mine and ranks[j][a] < rank[j]]
        self.work += 12 + 2 * mine
        if self._shares:
            return [
                j for b in self._lists[i][:mine] if a not in self._refused[b] for j in self._sellers(b, a)
            ]
        willing = [j for b in self._lists[i][:mine] if ranks[j := self.holder[b]][a] < rank[j]]
        return willing if self._neighbours is None else [j for j in willing if self._adjacent(i, j)]

    def run_on(self, agents: Iterable[Agent], rng: Random) -> list[Pair]:
        """Swap until none of these agents, nor anyone who joins in, can. Returns the swaps."""
        waiting, done, random = list(agents), list[Pair](), rng.random
        while waiting:
            k = int(random() * len(waiting))
            i = waiting[k]
            if not (partners := self.partners(i)):
                waiting[k] = waiting[-1]
                waiting.pop()
                continue
            j = partners[int(random() * len(partners))]
            self.do(i, j)
            done.append((i, j))
            waiting.append(j)
        return done

    def pairs(self) -> list[Pair]:
        """Who swaps, in an order in which they can."""
        timed = [(time, Agent(i), j) for i, swaps in enumerate(self.swaps) for time, j, _ in swaps if i < j]
        self.work += 4 * len(timed) + len(self.swaps)
        return [(i, j) for _, i, j in sorted(timed)]

    def start_with(self, pairs: Iterable[Pair]) -> None:
        for i, j in reversed(self.pairs()):
            self.undo(i, j)
        for i, j in pairs:
            self.do(i, j)


def sequence_of(market: Market, pairs: Iterable[Pair]) -> tuple[SwapSequence, list[Object]]:
    """The swaps of these agents, and what each agent ends with."""
    held, moves = list(market.initial.objects), list[Move]()
    for i, j in pairs:
        moves.append((i, held[i], j, held[j]))
        held[i], held[j] = held[j], held[i]
    return SwapSequence(moves), held
