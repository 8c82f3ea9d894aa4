"""All swaps that some holdings allow, found without trying every two of them."""

from bisect import bisect_right, insort
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from swapreach.certificates.ticks import Tick
from swapreach.model import Agent, Complete, Holding, Market, Move, Object


def swaps_among(market: Market, holdings: Iterable[Holding], tick: Tick) -> Iterator[Move]:
    """Each swap that two of the holdings allow, once, with the earlier holding first."""
    places = {holding: k for k, holding in enumerate(holdings)}
    for i, a, j, b in possible_swaps(market, places, tick):
        yield (i, a, j, b) if places[i, a] < places[j, b] else (j, b, i, a)


def possible_swaps(market: Market, holdings: Iterable[Holding], tick: Tick) -> Iterator[Move]:
    """Each swap that two of the holdings allow, once."""
    if isinstance(market.network, Complete):
        return _between_any_two(market, holdings, tick)
    held: defaultdict[Agent, list[Object]] = defaultdict(list)
    for i, a in holdings:
        held[i].append(a)
    for i, objects in held.items():
        objects.sort(key=market.ranks[i].__getitem__)
    return _along_edges(market, held, tick)


def _between_any_two(market: Market, holdings: Iterable[Holding], tick: Tick) -> Iterator[Move]:
    """Partners are found by what they want: `offers[a][b]` are the agents so far who would give a for b."""
    offers: defaultdict[Object, dict[Object, tuple[Agent, ...]]] = defaultdict(dict)
    for j, b in holdings:
        tick()
        offers_of_b = offers[b]
        for a in market.preferences[j].order[: market.ranks[j][b]]:
            offers_of_b[a] = (*offers_of_b.get(a, ()), j)
            for i in offers[a].get(b, ()):
                yield i, a, j, b


def _along_edges(market: Market, held: Mapping[Agent, Sequence[Object]], tick: Tick) -> Iterator[Move]:
    """`held` has each agent's objects best first."""
    for i in held:
        tick()
        for j in market.network.neighbours(i):
            # Each edge is taken from one end: that of the agent with fewer objects, which is quicker.
            if j not in held or (len(held[j]), j) < (len(held[i]), i):
                continue
            rank_i, rank_j = market.ranks[i].__getitem__, market.ranks[j].__getitem__
            unseen = sorted(held[j], key=rank_i, reverse=True)
            # The objects of j that i prefers to a, in the order of j's list.
            wanted: list[Object] = []
            for a in held[i]:
                tick()
                while unseen and rank_i(unseen[-1]) < rank_i(a):
                    insort(wanted, unseen.pop(), key=rank_j)
                for b in wanted[bisect_right(wanted, rank_j(a), key=rank_j) :]:
                    yield i, a, j, b
