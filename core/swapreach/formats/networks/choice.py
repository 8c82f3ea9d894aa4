"""Choosing the reader for a network, and matching what it finds to the agents."""

import os
import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import chain, islice
from pathlib import PurePath

from swapreach.formats.common.draft import NetworkDescription
from swapreach.formats.common.reading import Reading, counted, listing
from swapreach.formats.json.counting import check_network_size
from swapreach.formats.json.parsing import parse_json
from swapreach.formats.networks.edge_list import edge_rows, read_edge_list
from swapreach.formats.networks.found import FoundNetwork, Link
from swapreach.formats.networks.gml import read_gml
from swapreach.formats.networks.graphs import from_graph, node_name, read_graphml
from swapreach.formats.networks.matching import Strangers, matched_edges
from swapreach.formats.networks.nodes import Nodes
from swapreach.formats.networks.pajek import read_pajek
from swapreach.formats.networks.rows.cutting import hostile_comment
from swapreach.formats.networks.source import NetworkSource, shape_in
from swapreach.formats.sheets.delimited import Row
from swapreach.formats.sheets.workbook import workbook_rows
from swapreach.formats.storage.decoding import check_text, decode, numbered_lines
from swapreach.formats.storage.files import Source, ending_of, read_bytes
from swapreach.formats.storage.signatures import is_workbook
from swapreach.model import InputError
from swapreach.model.description import GraphLike, as_list
from swapreach.model.errors import located
from swapreach.model.limits import MAX_EDGES, check_limit
from swapreach.model.names import quoted, suggestion
from swapreach.model.network import SHAPES

_GML = re.compile(r"^[ \t]*+graph\s*+\[", re.MULTILINE)
_JSON = re.compile(r'\s*+(?:\[\s*+\[|\{\s*+")')
_PAJEK = re.compile(r"\*(vertices|network)\b", re.IGNORECASE)
_UCINET = re.compile(r"\s*+dl[\s,].{0,200}?\bn[rc]?\s*+=", re.IGNORECASE | re.DOTALL)


def network_for(source: NetworkSource, agents: Sequence[str], reading: Reading) -> NetworkDescription:
    if shape := shape_in(source):
        return shape
    before = reading.findings.proposal
    try:
        return _edges(source, agents, reading)
    except Strangers as error:
        # A pipe cannot be read again.
        if isinstance(source, str | os.PathLike) and not os.path.isfile(source):
            raise
        failed, reading.findings.proposal = reading.findings.proposal, before
        try:
            edges = _edges(source, agents, error.reading)
        except InputError:
            reading.findings.proposal = failed
            raise error from None
        reading.findings.doubt(str(error), **error.options)
        return edges


def _edges(source: NetworkSource, agents: Sequence[str], reading: Reading) -> list[tuple[str, str]]:
    nodes = Nodes(agents, reading.nodes_from)
    if not isinstance(source, str | os.PathLike):
        _check_no_layout(reading)
        found = from_graph(source) if isinstance(source, GraphLike) else _from_pairs(source)
        return matched_edges(found, agents, nodes.known, reading)
    found = _from_file(source, nodes, reading)
    if not found.labels:
        raise InputError("the file holds no nodes and no edges")
    reading.findings.describe(found.kind, found.roles)
    edges = matched_edges(found, agents, nodes.known, reading)
    reading.tell(f"{found.layout}; {_summary(edges, agents)}")
    return edges


def _summary(edges: list[tuple[str, str]], agents: Sequence[str]) -> str:
    joined = set(chain.from_iterable(edges))
    if not joined:
        return "no edges"
    agent = next(agent for agent in agents if agent in joined)
    neighbours = [other if one == agent else one for one, other in edges if agent in (one, other)]
    size = f"{counted(len(edges), 'edge')} among {len(joined):,} of the {len(agents):,} agents"
    return f"{size}; {agent} can swap with {listing(neighbours, 5, str)}"


def _from_pairs(pairs: object) -> FoundNetwork:
    found = FoundNetwork()
    check_limit(len(listed := as_list(pairs, "a list of edges")), MAX_EDGES, "edges")
    for number, pair in enumerate(listed, 1):
        with located(place := f"edge {number}"):
            if len(ends := as_list(pair, "a pair of agents")) != 2:
                raise InputError(f"expected a pair of agents, found {len(ends)}")
            found.add_link(Link(node_name(ends[0]), node_name(ends[1]), directed=False, place=place))
    found.layout = "a list of pairs"
    return found


def _from_lists(lists: Mapping[str, object]) -> FoundNetwork:
    found = FoundNetwork("lists")
    for agent, friends in lists.items():
        with located(place := f"list of {quoted(agent)}"):
            found.add_node(agent)
            for friend in as_list(friends, "a list of agents"):
                found.add_link(Link(agent, node_name(friend), directed=False, place=place))
    found.layout, found.nominations = "a list of neighbours for each agent", True
    return found


def _from_file(path: Source, nodes: Nodes, reading: Reading) -> FoundNetwork:
    if path != "-" and not os.path.exists(path):
        near = suggestion(os.fspath(path), SHAPES) if not PurePath(path).suffix else ""
        raise InputError(f"neither a file nor one of the shapes {', '.join(SHAPES)}{near}")
    data = read_bytes(path)
    if is_workbook(data):
        rows = workbook_rows(data, reading, None, partial(_names_agents, nodes=nodes), "keep only one")
        return read_edge_list(rows, False, nodes, reading)
    text = decode(data, reading.encoding, reading.note, maybe_xml=True)
    del data
    check_text(text)
    if reader := _reader_for(text, ending := ending_of(path)):
        _check_no_layout(reading)
        return reader(text)
    return read_edge_list(*edge_rows(text, nodes), nodes, reading, ending, hostile_comment(text, nodes))


def _names_agents(top: list[Row], nodes: Nodes) -> int:
    """2 if a row of the sheet has several agents, and 1 if it can only have groups."""
    return min(2, max((nodes.count_in(cells) for _, cells in top), default=0))


def _reader_for(text: str, ending: str) -> Callable[[str], FoundNetwork] | None:
    """The reader of a format that says itself what its parts mean."""
    first = "".join(islice((line for _, line in numbered_lines(text) if line[0] != "%"), 1))
    if ending in (".graphml", ".xml") or first.startswith(("<?xml", "<graphml", "<!")):
        return lambda text: read_graphml(text.lstrip())
    if ending == ".gml" or ("graph" in text and "[" in text and _GML.search(text)):
        return read_gml
    if _PAJEK.match(first):
        return read_pajek
    if _UCINET.match(text):
        raise InputError(
            "this is UCINET's DL format, which is not read; export it as Pajek (.net), or as a matrix or an"
            " edge list in CSV or a workbook"
        )
    return _read_json if ending == ".json" or _JSON.match(text) else None


def _read_json(text: str) -> FoundNetwork:
    data = parse_json(text, check_network_size)
    return _from_lists(data) if isinstance(data, dict) else _from_pairs(data)


def _check_no_layout(reading: Reading) -> None:
    if reading.network_layout or reading.network_first_row or reading.network_columns:
        raise InputError("--network-layout, --network-first-row and --network-column are for rows of cells")
