"""Reading the parts of a market from its description: the plain data of the JSON format."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import count, filterfalse
from operator import itemgetter
from typing import Protocol, cast, runtime_checkable

from swapreach.model.errors import InputError, located
from swapreach.model.ids import Agent, Object
from swapreach.model.limits import MAX_AGENTS, MAX_EDGES, MAX_ENTRIES, check_limit
from swapreach.model.names import as_name, kind_of, look_up, quoted, suggestion
from swapreach.model.network import SHAPES, Graph, Network, shaped
from swapreach.model.preferences import PreferenceList
from swapreach.model.question import Question

FORMAT = "swapreach-market/1"
FORMAT_2 = "swapreach-market/2"
"""It adds ties and shared objects."""

_SEQUENCES = (list, tuple)

Fields = tuple[list[str], list[str], list[PreferenceList], Network, Question | None, list[Object]]


@runtime_checkable
class GraphLike(Protocol):
    """What is read of a networkx graph."""

    def nodes(self) -> Iterable[object]: ...
    def edges(self) -> Iterable[object]: ...
    def is_directed(self) -> bool: ...


def as_list(value: object, what: str) -> Sequence[object]:
    if not isinstance(value, list | tuple):
        raise InputError(f"expected {what}, found {kind_of(value)}")
    return value


def by_name(value: object) -> dict[str, object]:
    if not isinstance(value, Mapping):
        raise InputError(f"expected a mapping from names, found {kind_of(value)}")
    named = {as_name(key): item for key, item in value.items()}
    if len(named) != len(value):
        raise InputError(f"{quoted(_repeated(map(as_name, value)))} is given twice")
    return named


def fields(value: object, required: Sequence[str], optional: Sequence[str] = ()) -> dict[str, object]:
    """A mapping with these keys and no others: a misspelt key must not pass for an absent one."""
    found = by_name(value)
    for key in found:
        if key not in required and key not in optional:
            raise InputError(f"unknown key {quoted(key)}{suggestion(key, [*required, *optional])}")
    for key in required:
        if key not in found:
            raise InputError(f"{quoted(key)} is missing")
    return found


def read_market(description: object) -> Fields:
    if isinstance(description, Mapping) and description.get("format", FORMAT) not in (FORMAT, FORMAT_2):
        found = kind_of(description["format"])
        raise InputError(f"format: expected {quoted(FORMAT)} or {quoted(FORMAT_2)}, found {found}")
    data = fields(description, ["preferences"], ["network", "initial", "query", "format"])
    with located("preferences"):
        lists = _read_lists(data["preferences"])
    agents = cast("dict[str, Agent]", _numbered(lists))
    own = _read_own(lists, agents, data.get("initial"), data.get("format"))
    objects = cast("dict[str, Object]", _numbered(dict.fromkeys(own)))
    preferences, entries = [], sum(map(len, lists.values()))
    for (agent, names), hers in zip(lists.items(), own, strict=True):
        try:
            preferences.append(listed := _read_list(names, objects, objects[hers]))
            if listed.sizes and data.get("format") == FORMAT:
                raise InputError(f"it has ties, which need the format {quoted(FORMAT_2)}")
        except InputError as error:
            raise InputError(f"list of agent {quoted(agent)}: {error}") from None
        # So far each tier has counted as one entry.
        if listed.sizes:
            entries += len(listed.order) - len(names)
            check_limit(entries, MAX_ENTRIES, "list entries")
    if "network" not in data:
        raise InputError(f"'network' is missing: give a list of edges, or one of {', '.join(SHAPES)}")
    with located("network"):
        network = read_network(data["network"], agents)
    query = None
    if data.get("query") is not None:
        with located("query"):
            asked = fields(data["query"], ["agent", "object"])
            query = Question(
                look_up(asked["agent"], agents, "agent"), look_up(asked["object"], objects, "object")
            )
    shared = [objects[name] for name in own] if len(objects) < len(own) else []
    return list(agents), list(objects), preferences, network, query, shared


def _numbered(names: Iterable[str]) -> dict[str, int]:
    return dict(zip(names, count()))


def _repeated(names: Iterable[str]) -> str:
    return next(name for name, times in Counter(names).items() if times > 1)


def _read_lists(value: object) -> dict[str, Sequence[object]]:
    if isinstance(value, Mapping):
        check_limit(len(value), MAX_AGENTS, "agents")
    lists: dict[str, Sequence[object]] = {}
    for agent, names in by_name(value).items():
        if not isinstance(names, list | tuple):
            raise InputError(f"agent {quoted(agent)}: expected a list of objects, found {kind_of(names)}")
        lists[agent] = names
    if not lists:
        raise InputError("there are no agents")
    check_limit(sum(map(len, lists.values())), MAX_ENTRIES, "list entries")
    return lists


def _read_own(
    lists: Mapping[str, Sequence[object]], agents: Mapping[str, Agent], initial: object, format: object
) -> list[str]:
    """An object that is held twice may be a slip, unless `initial` or the format says otherwise."""
    may_share = format == FORMAT_2 or (format is None and initial is not None)
    if initial is None:
        last = ((agent, _tier(names[-1])) for agent, names in lists.items() if names)
        given = {agent: tier[0] for agent, tier in last if len(tier) == 1}
        lacking = "her list is empty or ends in a tie, and there is no 'initial'"
    else:
        with located("initial"):
            given = by_name(initial)
            for stranger in filterfalse(agents.__contains__, given):
                look_up(stranger, agents, "agent")
        lacking = "'initial' leaves her out"
    own, owners = [], dict[str, str]()
    for agent in lists:
        if agent not in given:
            raise InputError(f"agent {quoted(agent)} holds nothing: {lacking}")
        try:
            name = as_name(given[agent])
        except InputError as error:
            raise InputError(f"object of agent {quoted(agent)}: {error}") from None
        if name in owners and not may_share:
            hint = " (without 'initial', each holds the last object of her list)" if initial is None else ""
            both = f"{quoted(owners[name])} and {quoted(agent)}"
            hint += f"; shared objects need the format {quoted(FORMAT_2)}"
            raise InputError(f"object {quoted(name)} is held twice, by agents {both}{hint}")
        owners[name] = agent
        own.append(name)
    return own


def _tier(entry: object) -> Sequence[object]:
    return entry if isinstance(entry, _SEQUENCES) else (entry,)


def _read_list(names: Sequence[object], objects: Mapping[str, Object], own: Object) -> PreferenceList:
    sizes: list[int] = []
    try:
        # Millions of names pass here, so assume that they are known strings and fall back if not.
        order = _look_up_all(cast("Sequence[str]", names), objects)
    except (KeyError, TypeError):
        names, sizes = _untiered(names)
        if 0 in sizes:
            raise InputError(f"tier {sizes.index(0) + 1} is empty") from None
        order = _read_objects(names, objects)
    if own not in order:
        order, sizes = [*order, own], [*sizes, 1]
    try:
        return PreferenceList(order, sizes)
    except InputError:
        raise InputError(f"{quoted(_repeated(map(as_name, names)))} is listed twice") from None


def _untiered(entries: Sequence[object]) -> tuple[list[object], list[int]]:
    """The names, and the sizes of their tiers."""
    names: list[object] = []
    sizes = []
    for entry in entries:
        if type(entry) is str or not isinstance(entry, _SEQUENCES):
            names.append(entry)
            sizes.append(1)
        else:
            names += entry
            sizes.append(len(entry))
    return names, sizes


def _read_objects(names: Sequence[object], objects: Mapping[str, Object]) -> Sequence[Object]:
    try:
        return _look_up_all(cast("Sequence[str]", names), objects)
    except (KeyError, TypeError):
        return [_read_object(as_name(name), objects) for name in names]


def _look_up_all(names: Sequence[str], objects: Mapping[str, Object]) -> Sequence[Object]:
    # An itemgetter is the quickest way, but it gives a tuple only for two names or more.
    return itemgetter(*names)(objects) if len(names) > 1 else [objects[name] for name in names]


def _read_object(name: str, objects: Mapping[str, Object]) -> Object:
    if name not in objects:
        raise InputError(f"unknown object {quoted(name)}, held by no one{suggestion(name, objects)}")
    return objects[name]


def read_network(value: object, agents: Mapping[str, Agent]) -> Network:
    """A network from a shape's name, a list of edges, or a networkx graph."""
    if isinstance(value, str):
        return shaped(look_up(value, {shape: shape for shape in SHAPES}, "shape"), len(agents))
    if isinstance(value, GraphLike):
        if value.is_directed():
            raise InputError("the graph is directed, but a swap goes both ways; pass graph.to_undirected()")
        strangers = [name for name in map(as_name, value.nodes()) if name not in agents]
        if strangers:
            listed = ", ".join(map(quoted, strangers[:20])) + (", ..." if len(strangers) > 20 else "")
            raise InputError(f"these nodes are not agents: {listed}")
        value = list(value.edges())
    listed_edges = as_list(value, f"a list of edges or one of {', '.join(SHAPES)}")
    check_limit(len(listed_edges), MAX_EDGES, "edges")
    edges = []
    for number, edge in enumerate(listed_edges, 1):
        try:
            ends = as_list(edge, "a pair of agents")
            if len(ends) != 2:
                raise InputError(f"expected a pair of agents, found {len(ends)}")
            i, j = look_up(ends[0], agents, "agent"), look_up(ends[1], agents, "agent")
            if i == j:
                raise InputError(f"a loop joins agent {quoted(as_name(ends[0]))} to herself")
        except InputError as error:
            raise InputError(f"edge {number}: {error}") from None
        edges.append((i, j))
    return Graph(len(agents), edges)
