"""Matching a network's nodes to the agents, and its links to edges."""

from collections.abc import Collection, Mapping, Sequence

import attrs

from swapreach.formats.common.proposal import Value
from swapreach.formats.common.reading import Reading, counted, listing
from swapreach.formats.common.spelling import tidy
from swapreach.formats.networks.directions import undirected
from swapreach.formats.networks.found import FoundNetwork, Link
from swapreach.formats.networks.nodes import Nodes, is_number, plain_id, spellings
from swapreach.model import InputError
from swapreach.model.names import quoted, suggestion

__all__ = ["matched_edges", "spellings"]


class Strangers(InputError):
    """Some nodes are not agents, but may be with `options`. `reading` has those."""

    options: dict[str, Value]
    reading: Reading


def matched_edges(
    found: FoundNetwork, agents: Sequence[str], known: Mapping[str, str], reading: Reading
) -> list[tuple[str, str]]:
    agent_at = _agents_at_nodes(found, agents, known, reading)

    def ends(link: Link) -> str:
        place = f" ({link.place})" if link.place else ""
        return f"{quoted(agent_at[link.source])} to {quoted(agent_at[link.target])}{place}"

    links = [link for link in found.links if link.source != link.target]
    if loops := [link for link in found.links if link.source == link.target]:
        reading.note(f"dropped {counted(len(loops), 'loop')}: {listing(list(map(ends, loops)), 5, str)}")
    links = undirected(links, found, reading, ends)
    pairs = ((agent_at[link.source], agent_at[link.target]) for link in links)
    edges = list(dict.fromkeys((one, other) if one < other else (other, one) for one, other in pairs))
    twice = found.nominations or found.lists_both_ways or any(link.directed for link in links)
    if len(edges) < len(links) and not twice:
        reading.note(f"merged {counted(len(links) - len(edges), 'repeated edge')}")
    if found.weighted:
        reading.note("ignored the weights: every listed pair is an edge")
    if weightless := [link for link in found.weightless if link.source != link.target]:
        count, first = counted(len(weightless), "edge"), ends(weightless[0])
        reading.note(f"kept {count} of weight 0 or less, the first from {first}")
    return edges


def _agents_at_nodes(
    found: FoundNetwork, agents: Sequence[str], known: Mapping[str, str], reading: Reading
) -> dict[str, str]:
    names = {node: node if label is None else label for node, label in found.labels.items()}
    if reading.nodes_from is not None:
        names = {node: plain_id(name) for node, name in names.items()}
        if not all(map(is_number, names.values())):
            # igraph and yEd number their nodes n0, n1, ...
            names = {node: node.removeprefix("n") for node in names}
        known = {str(k): agent for k, agent in enumerate(agents, reading.nodes_from)}
    elif all(node in known for node in names) and not any(
        plain_id(tidy(name)) in known for name in names.values()
    ):
        if names:
            reading.note("no label is an agent's name, so the nodes were matched by their ids")
        names = {node: node for node in names}
    names = {node: name if name in known else plain_id(tidy(name)) for node, name in names.items()}
    present = {known[name] for name in names.values() if name in known}
    absent = [agent for agent in agents if agent not in present]
    if strangers := dict.fromkeys(name for name in names.values() if name not in known):
        raise _mismatch(found, names, strangers, agents, absent, reading)
    seen: dict[str, str] = {}
    for node, name in names.items():
        if (other := seen.setdefault(known[name], node)) != node:
            raise InputError(f"the nodes {quoted(other)} and {quoted(node)} are both {quoted(known[name])}")
    if absent:
        reading.note(f"not in the network, and so without neighbours: {listing(absent)}")
    return {node: known[name] for node, name in names.items()}


def _mismatch(
    found: FoundNetwork,
    names: Mapping[str, str],
    strangers: Collection[str],
    agents: Sequence[str],
    absent: list[str],
    reading: Reading,
) -> InputError:
    places: dict[str, str] = {}
    for link in found.links:
        for name in names[link.source], names[link.target]:
            if link.place and name in strangers:
                places.setdefault(name, f" ({link.place})")
    shown = listing(strangers, show=lambda name: quoted(name) + places.get(name, ""))
    if reading.nodes_from is not None:
        return InputError(
            f"these nodes are not the numbers of agents, counted from {reading.nodes_from}: {shown}"
        )
    message = f"these nodes are not agents: {shown}"
    if absent:
        message += f"; these agents are not nodes: {listing(absent)}"
    top = {names[node] for link in found.links[: found.bare] for node in (link.source, link.target)}
    counts = all(map(is_number, top)) and top.issuperset(strangers) and "0" not in top
    if counts or (
        top == set(strangers) and not all(map(is_number, top)) and not all(map(Nodes(agents).near, top))
    ):
        row = "counts" if counts else "header"
        error = Strangers(f"{message}; {found.links[0].place} may be the {row} (--network-first-row {row})")
        error.options, error.reading = (
            {"network_first_row": row},
            attrs.evolve(reading, network_first_row=row),
        )
    elif 2 * sum(map(is_number, names.values())) > len(names):
        first = 0 if "0" in names.values() else 1
        error = Strangers(f"{message}; the nodes may count the agents in order (--nodes-from {first})")
        error.options, error.reading = {"nodes_from": first}, attrs.evolve(reading, nodes_from=first)
    else:
        return InputError(message + suggestion(next(iter(strangers)), absent or agents))
    return error
