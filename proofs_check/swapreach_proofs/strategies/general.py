"""Strategies for markets on networks of any shape."""

from itertools import combinations, pairwise, product
from random import Random

from hypothesis import strategies as st

from swapreach.generators.numbering import numbered
from swapreach.model import Agent, Complete, Graph, Holding, Market, Network
from swapreach.model.network import shaped
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget
from swapreach.solvers.exhaustive import reachable_assignments


@st.composite
def networks(draw: st.DrawFn, size: int, shape: str | None = None) -> Network:
    """The shape with its agents in any order, or any graph at all."""
    if shape is None:
        return Graph(size, [edge for edge in combinations(range(size), 2) if draw(st.booleans())])
    network = shaped(shape, size)
    if not isinstance(network, Graph):
        return network
    place = draw(st.permutations(range(size)))
    return Graph(size, [(place[i], place[j]) for i, j in network.edges])


@st.composite
def markets(
    draw: st.DrawFn,
    min_agents: int = 1,
    max_agents: int = 6,
    shape: str | None = None,
    max_length: int | None = None,
) -> Market:
    """Any market. `max_length` counts the objects at or above an agent's own; more may follow below."""
    size = draw(st.integers(min_agents, max_agents))
    most = size - 1 if max_length is None else min(size, max_length) - 1
    lists = []
    for own in range(size):
        others = draw(st.permutations([k for k in range(size) if k != own]))
        # Long lists make for more swaps, so they get the greater weight.
        above = most - min(draw(st.integers(0, most)), draw(st.integers(0, most)))
        lists.append([*others[:above], own, *others[above : above + draw(st.integers(0, 2))]])
    anyone = st.integers(0, size - 1)
    return numbered(lists, draw(networks(size, shape)), draw(anyone), draw(anyone))


@st.composite
def degree_two_networks(draw: st.DrawFn, size: int) -> Network:
    """Disjoint paths and cycles, with the agents in any order."""
    order = draw(st.permutations(range(size)))
    cuts = sorted(draw(st.sets(st.integers(0, size - 1), max_size=2)) | {0, size})
    edges: list[tuple[int, int]] = []
    for start, end in pairwise(cuts):
        piece = order[start:end]
        edges += pairwise([*piece, piece[0]] if len(piece) > 2 and draw(st.booleans()) else piece)
    return Graph(size, edges)


def _history(
    draw: st.DrawFn, network: Network, longest: int
) -> tuple[list[list[int]], list[tuple[int, int]]]:
    """A random run of swaps in which no object comes back: what each agent held, last first, and who met."""
    held = [[own] for own in range(network.size)]
    met: list[tuple[int, int]] = []
    while open_pairs := [
        (i, j)
        for i, j in network.pairs()
        if held[i][0] not in held[j]
        and held[j][0] not in held[i]
        and max(len(held[i]), len(held[j])) < longest
    ]:
        step = draw(st.integers(0, 3 * network.size))
        if step == 0 and len(met) >= 2:
            break
        if met and step % 3:
            # Handing an object straight on makes for long journeys.
            open_pairs = [pair for pair in open_pairs if set(pair) & set(met[-1])] or open_pairs
        i, j = draw(st.sampled_from(open_pairs))
        held[i], held[j] = [held[j][0], *held[i]], [held[i][0], *held[j]]
        met.append((i, j))
    return held, met


@st.composite
def traded_markets(
    draw: st.DrawFn,
    min_agents: int = 2,
    max_agents: int = 7,
    shape: str | None = None,
    max_length: int | None = None,
    max_changes: int = 2,
) -> Market:
    """A market written round a random run of swaps, and then disturbed. Uniform markets seldom allow many.

    The lists allow the run, and the query asks for something that it brings about. Then lists may be filled
    up, and up to `max_changes` entries or edges change, which often leaves a near miss. `shape` is a name
    that `networks` takes, or "degree-two". Edges change only if there is no shape.
    """
    size = draw(st.integers(min_agents, max_agents))
    longest = size if max_length is None else max_length
    anyone = st.integers(0, size - 1)
    network: Network = Complete(size)
    if shape is not None:
        network = draw(degree_two_networks(size) if shape == "degree-two" else networks(size, shape))
    lists, met = _history(draw, network, longest)
    agent = draw(st.sampled_from(met[-1]) | st.sampled_from(met[-1][::-1]) | anyone if met else anyone)
    obj = lists[agent][0]
    if draw(st.booleans()):
        for listed in lists:
            for other in draw(st.lists(anyone, max_size=size)):
                if other not in listed and len(listed) < longest:
                    listed.insert(draw(st.integers(0, len(listed) - 1)), other)
    edges = set(met)
    for _ in range(draw(st.integers(0, max_changes))):
        listed = lists[draw(anyone)]
        if shape is None and met and draw(st.booleans()):
            edges.discard(draw(st.sampled_from(met)))
        elif len(listed) > 1:
            moved = listed.pop(draw(st.integers(0, len(listed) - 2)))
            listed.insert(draw(st.integers(0, len(listed))), moved)
    if shape is None:
        more = draw(st.lists(st.tuples(anyone, anyone), max_size=size))
        network = Graph(size, [*edges, *((i, j) for i, j in more if i != j)])
    return numbered(lists, network, agent, obj)


@st.composite
def contested_markets(
    draw: st.DrawFn, min_agents: int = 5, max_agents: int = 7, shape: str | None = None
) -> Market:
    """A market with full lists and a hard question, chosen with the help of exhaustive search.

    If one of a few tries allows it, the answer is no although the goal lies in the forward closure: the
    swaps that it needs get in each other's way. Otherwise it is a yes that takes as many swaps as any.
    """
    size = draw(st.integers(min_agents, max_agents))
    network, rng = draw(networks(size, shape)), Random(draw(st.integers(0, 2**32)))
    for _ in range(10):
        lists = [[*rng.sample([k for k in range(size) if k != own], size - 1), own] for own in range(size)]
        (agent, obj), is_miss = hard_question(numbered(lists, network, 0, 0), rng)
        if is_miss:
            break
    return numbered(lists, network, agent, obj)


def hard_question(market: Market, rng: Random) -> tuple[Holding, bool]:
    """A no within the forward closure and True, or else a yes that takes as many swaps as any."""
    sigmas = reachable_assignments(market)
    reached = dict.fromkeys((Agent(i), a) for sigma in sigmas for i, a in enumerate(sigma.objects))
    misses = sorted(forward_closure(market, DEFAULT_BUDGET).difference(reached))
    return rng.choice(misses) if misses else next(reversed(reached)), bool(misses)


def forward_closure(market: Market, budget: Budget) -> set[Holding]:
    """What agents could hold if no one ever lost what she had. The solvers have their own, faster one."""
    held = [{own} for own in market.own]
    count = 0
    while count < (count := sum(map(len, held))):
        for i, j in market.network.pairs():
            budget.tick()
            for a, b in product(held[i], held[j]):
                if market.prefers(i, b, a) and market.prefers(j, a, b):
                    held[i].add(b)
                    held[j].add(a)
    return {(Agent(i), a) for i, objects in enumerate(held) for a in objects}
