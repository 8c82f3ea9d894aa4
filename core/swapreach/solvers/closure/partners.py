"""As holdings are found one by one: the earlier ones with which each can be swapped."""

from collections import defaultdict
from itertools import accumulate

from swapreach.model import Agent, Complete, Market, Object
from swapreach.model.preferences import UNLISTED

# Below this many holdings of a neighbour, trying them all is quicker than narrowing them down.
_FEW = 16


class _ByWishes:
    """On a complete network: `offers[a][b]` are the holdings of a whose agents would take b."""

    def __init__(self, market: Market) -> None:
        self._market = market
        self.tried = 0
        self._offers: defaultdict[Object, dict[Object, tuple[int, ...]]] = defaultdict(dict)

    def meet(self, j: Agent, b: Object, place: int) -> list[int]:
        """Note that j might hold b, and return the places of the holdings that she could swap it with."""
        offers, found, alone = self._offers, list[int](), (place,)
        mine = offers[b]
        self.tried += self._market.ranks[j][b]
        for a in self._market.preferences[j].order[: self._market.ranks[j][b]]:
            mine[a] = mine.get(a, ()) + alone
            if b in offers[a]:
                found += offers[a][b]
        return found


class _ByEdges:
    """On any other network: each neighbour's holdings are tried."""

    def __init__(self, market: Market) -> None:
        self._market = market
        self.tried = 0
        self._held: defaultdict[Agent, dict[Object, int]] = defaultdict(dict)
        self._lowest: dict[tuple[Agent, Agent], list[int]] = {}

    def _lowest_ranks(self, i: Agent, j: Agent) -> list[int]:
        """Entry r: how far down i's list the objects go that j ranks above r."""
        if (i, j) not in self._lowest:
            where = self._market.positions[i]
            positions = [where[a] if where[a] != UNLISTED else 0 for a in self._market.preferences[j].order]
            self._lowest[i, j] = list(accumulate(positions, max, initial=0))
        return self._lowest[i, j]

    def meet(self, j: Agent, b: Object, place: int) -> list[int]:
        """Note that j might hold b, and return the places of the holdings that she could swap it with."""
        market, found = self._market, list[int]()
        rank_j = market.ranks[j]
        rank_b = rank_j[b]
        for i in market.network.neighbours(j):
            rank_i, held = market.ranks[i], self._held[i]
            offered = rank_i[b]
            if offered == UNLISTED:
                continue
            # Neighbours with long and similar lists disagree only about objects that are near each other.
            if len(held) > _FEW and (lowest := self._lowest_ranks(i, j)[rank_b]) - offered < len(held):
                self.tried += max(0, lowest - offered)
                for a in market.preferences[i].order[offered + 1 : lowest + 1]:
                    if rank_j[a] < rank_b and a in held and offered < rank_i[a]:
                        found.append(held[a])
            else:
                self.tried += len(held)
                for a, other in held.items():
                    if offered < rank_i[a] and rank_j[a] < rank_b:
                        found.append(other)
        self._held[j][b] = place
        return found


def partners_in(market: Market) -> _ByWishes | _ByEdges:
    return _ByWishes(market) if isinstance(market.network, Complete) else _ByEdges(market)
