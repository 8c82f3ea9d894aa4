"""A planted solution on any network: make some swaps, then write the lists that allow them."""

from itertools import pairwise
from random import Random

from swapreach.generators.numbering import dealt, numbered
from swapreach.generators.ties import NO_TIES, Ties
from swapreach.model import Agent, Complete, Market, Network

_STIRS, _REACH = 2, 3


def _neighbour(network: Network, agent: int, rng: Random) -> int:
    if isinstance(network, Complete):
        return (agent + rng.randrange(1, network.size)) % network.size
    return rng.choice(network.neighbours(Agent(agent)))


def _deepest_branch(network: Network, start: int, rng: Random) -> list[int]:
    """The longest branch of a random depth-first search."""
    parents: dict[int, int] = {}
    stack, deepest = [(0, start, start)], (0, start)
    while stack:
        depth, agent, parent = stack.pop()
        if agent not in parents:
            parents[agent] = parent
            deepest = max(deepest, (depth, agent))
            ahead = [k for k in network.neighbours(Agent(agent)) if k not in parents]
            rng.shuffle(ahead)
            stack += [(depth + 1, k, agent) for k in ahead]
    branch = [deepest[1]]
    while branch[-1] != start:
        branch.append(parents[branch[-1]])
    return branch


def _route(network: Network, rng: Random) -> list[int]:
    """The agents who will hold x, in order: about half of all, if the network has so long a path."""
    most = min(network.size, network.size // 2 + 2)
    if isinstance(network, Complete):
        return rng.sample(range(network.size), most)
    far = _deepest_branch(network, rng.randrange(network.size), rng)[0]
    return _deepest_branch(network, far, rng)[:most]


def _histories(
    network: Network, own: list[int], route: list[int], length: int, rng: Random
) -> list[list[int]]:
    """What each agent holds in turn while x follows the route, and other objects come to meet it."""
    held, seen = [[obj] for obj in own], set(enumerate(own))
    successor = dict(pairwise(route))
    giver = {after: before for before, after in pairwise(route)}
    # Where the network has cycles, swaps among the agents of the route would open short cuts for x.
    tree = not isinstance(network, Complete) and len(network.edges) < network.size
    waiting = set() if tree else set(route)

    def may_take(agent: int, obj: int) -> bool:
        if obj == own[route[0]] or (agent, obj) in seen or agent in waiting:
            return False
        if agent not in giver:
            return len(held[agent]) < length
        # She still has to pay for x with something new to its holder, and to pass x on for something new.
        if agent in successor and obj == held[successor[agent]][-1]:
            return False
        return len(held[agent]) + 2 < length and (giver[agent], obj) not in seen

    def swap(i: int, j: int) -> None:
        for agent, obj in (i, held[j][-1]), (j, held[i][-1]):
            held[agent].append(obj)
            seen.add((agent, obj))

    for holder, taker in pairwise(route):
        waiting.discard(taker)
        for _ in range(_STIRS):
            walk = [taker]
            for _ in range(_REACH):
                walk.append(_neighbour(network, walk[-1], rng))
            for i, j in pairwise(reversed(walk)):
                a, b = held[i][-1], held[j][-1]
                if may_take(i, b) and may_take(j, a) and giver.get(i) != j and giver.get(j) != i:
                    swap(i, j)
        swap(holder, taker)
        del giver[taker]
        if not tree:
            waiting.add(taker)
    return held


def _padded(order: list[int], length: int, size: int, rng: Random) -> list[int]:
    """The list with random other objects put in at random places, up to that length."""
    listed = set(order)
    others = [obj for obj in rng.sample(range(size), length) if obj not in listed][: length - len(order)]
    places = set(rng.sample(range(length - 1), len(others)))
    kept = iter(order)
    return [others.pop() if place in places else next(kept) for place in range(length)]


def planted_walk(
    network: Network,
    rng: Random,
    length: int | None = None,
    near_miss: bool = False,
    ties: Ties = NO_TIES,
    objects: int | None = None,
) -> Market:
    """A market on this connected network whose query is reachable, unless `near_miss` spoils one swap.

    Lists have exactly `length` objects (at least 2), or else just those that the swaps need.
    """
    route, objects = _route(network, rng), objects or network.size
    if (length or objects) == 2:
        route = route[:2]
    own = dealt(network.size, objects, rng, route)
    x = own[route[0]]
    lists = [history[::-1] for history in _histories(network, own, route, length or objects, rng)]
    if length is not None:
        padded = [_padded(order, length, objects, rng) for order in lists]
    else:
        padded = [order[:] for order in lists]
    if near_miss:
        agent = rng.choice(route[1:])
        order, payment = padded[agent], lists[agent][lists[agent].index(x) + 1]
        order.remove(x)
        order.insert(order.index(payment) + 1, x)
    return numbered(map(ties.cut, padded, map(set, lists)), network, route[-1], x, own)
