"""One function for every kind of market on every network."""

from collections.abc import Callable
from functools import partial
from random import Random

from swapreach.generators import cultures, networks
from swapreach.generators.numbering import dealt, numbered
from swapreach.generators.planted import planted_cycle, planted_path
from swapreach.generators.ties import Ties
from swapreach.generators.walks import planted_walk
from swapreach.model import InputError, Market, Network, Object
from swapreach.model.limits import MAX_AGENTS, MAX_ENTRIES, check_limit
from swapreach.model.names import look_up

KINDS = ("uniform", "mallows", "single-peaked", "planted", "near-miss")
DEFAULT_PHI, DEFAULT_DEGREE = 0.8, 4.0


def _check_integer(value: object, least: int, what: str) -> None:
    if not isinstance(value, int) or isinstance(value, bool) or value < least:
        raise InputError(f"{what}: expected a whole number from {least}, found {value!r}")


def _ranked_market(
    kind: str,
    network: Network,
    objects: int,
    length: int,
    phi: float,
    own_last: bool,
    ties: Ties,
    rng: Random,
) -> Market:
    rankings: dict[str, Callable[[int, int, Random], list[int]]] = {
        "uniform": cultures.uniform,
        "mallows": partial(cultures.mallows, phi=phi),
        "single-peaked": cultures.single_peaked,
    }
    initial, lists, wishes = dealt(network.size, objects, rng), [], []
    for own in initial:
        order = rankings[kind](objects, length, rng)
        if own_last or own not in order:
            order = [*[obj for obj in order if obj != own][: length - 1], own]
        lists.append(listed := ties.cut(order))
        wishes.append(listed.tier_of(Object(own)).start)
    # Ask about something that the agent wants, if anyone wants anything.
    agent = rng.choice([k for k, count in enumerate(wishes) if count] or [0])
    obj = rng.choice(lists[agent].order[: wishes[agent]] or [objects - 1])
    return numbered(lists, network, agent, obj, initial)


def generate(
    kind: str,
    agents: int,
    network: str = "path",
    seed: int = 0,
    length: int | None = None,
    *,
    phi: float = DEFAULT_PHI,
    degree: float = DEFAULT_DEGREE,
    own_last: bool = False,
    ties: float = 0,
    objects: int | None = None,
) -> Market:
    """A market with a query. The same arguments give the same market.

    Every list has `length` objects, the agent's own among them. Without it, "planted" and "near-miss" list
    what their swaps need, and the other kinds list everything. `phi` is the dispersion of "mallows", `degree`
    the mean degree of the network "random", and `own_last` moves each agent's object to the end of her list.
    `ties` is the probability that two neighbours on a list are equal. With fewer `objects` than agents,
    they are shared.

    >>> generate("planted", 9, "grid", seed=3)
    <Market of 9 agents>
    """
    look_up(kind, dict.fromkeys(KINDS), "kind")
    look_up(network, dict.fromkeys(networks.NETWORKS), "network")
    planted, near_miss = kind in ("planted", "near-miss"), kind == "near-miss"
    _check_integer(agents, 1 + planted, "agents")
    _check_integer(seed, 0, "seed")
    check_limit(agents, MAX_AGENTS, "agents")
    objects = agents if objects is None else objects
    _check_integer(objects, 1 + planted, "objects")
    if objects > agents:
        raise InputError(f"objects: each needs an owner, so expected at most {agents:,}, found {objects:,}")
    if length is not None:
        _check_integer(length, 1 + planted, "length")
        length = min(length, objects)
    tiers = Ties(ties, seed)
    if ties and planted and length is None:
        raise InputError(f"ties: without a length, {kind} lists only what its swaps must tell apart")
    if not 0 <= phi <= 1:
        raise InputError(f"phi: expected a number from 0 to 1, found {phi}")
    if not degree >= 0:
        raise InputError(f"degree: expected a number from 0, found {degree}")
    on_line = network in ("path", "cycle") and length in (None, agents) and objects == agents
    if on_line or length or not planted:
        check_limit(agents * (length or objects), MAX_ENTRIES, "list entries (set a shorter length)")
    rng = Random(seed)
    if planted and on_line:
        plant = planted_path if network == "path" else partial(planted_cycle, wrap=rng.random() < 0.75)
        return plant(agents, seed, full=length is not None, near_miss=near_miss, ties=ties)
    graph = networks.build(network, agents, degree, rng)
    if planted:
        return planted_walk(graph, rng, length, near_miss, tiers, objects)
    return _ranked_market(kind, graph, objects, length or objects, phi, own_last, tiers, rng)
