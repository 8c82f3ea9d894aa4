"""Pairs of an agent and the object that she is to get, from plain data."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from swapreach.model import InputError, Market, Object
from swapreach.model.description import fields
from swapreach.model.errors import located
from swapreach.model.names import kind_of, look_up, quoted

Entry = tuple[str, object, object]
"""Where a pair stands, its agent, and its object."""


def gets_of(market: Market, entries: Iterable[Entry]) -> dict[str, str]:
    """The object of each agent. A pair may be repeated, but not contradicted."""
    gets: dict[str, str] = {}
    takers: defaultdict[Object, dict[str, None]] = defaultdict(dict)
    for place, one, wish in entries:
        with located(place):
            agent = market.agents[look_up(one, market.agent_ids, "agent")]
            obj = market.objects[a := look_up(wish, market.object_ids, "object")]
            if gets.setdefault(agent, obj) != obj:
                both = f"{quoted(gets[agent])} and {quoted(obj)}"
                raise InputError(f"agent {quoted(agent)} is to get both {both}, but can hold only one object")
            takers[a][agent] = None
            if len(takers[a]) > (copies := len(market.owners[a])):
                both = " and ".join(map(quoted, takers[a]))
                who = f"agents {both} are both" if copies == 1 else f"{copies + 1:,} agents are"
                raise InputError(
                    f"{who} to get {quoted(obj)}, but only {'one' if copies == 1 else copies} can hold it"
                )
    if not gets:
        raise InputError("the target is empty; name at least one agent and the object that she is to get")
    return gets


def entries_in(data: object) -> Iterator[Entry]:
    """Of a mapping from agents to objects, or of a list of pairs."""
    if isinstance(data, str | bytes) or not isinstance(data, Iterable):
        raise InputError(f"expected a mapping from agents to objects, or pairs, found {kind_of(data)}")
    for number, pair in enumerate(data.items() if isinstance(data, Mapping) else data, 1):
        place = f"pair {number}"
        if isinstance(pair, Mapping):
            with located(place):
                named = fields(pair, ["agent", "object"])
            yield place, named["agent"], named["object"]
        elif isinstance(pair, list | tuple) and len(pair) == 2:
            yield place, pair[0], pair[1]
        else:
            found = f"a list of {len(pair)}" if isinstance(pair, list | tuple) else kind_of(pair)
            raise InputError(f"{place}: expected an agent and an object, found {found}")
