"""Reading the links, once it is known which column holds an agent and which hold her neighbours."""

from collections.abc import Sequence
from functools import lru_cache

import attrs

from swapreach.formats.common.reading import listing
from swapreach.formats.common.vocabulary import is_just
from swapreach.formats.networks.found import FoundNetwork, Link, as_number
from swapreach.formats.networks.marks import says_yes
from swapreach.formats.networks.rows.headings import means
from swapreach.formats.networks.rows.sorting import Ticks, doubt_rows, ticks_in
from swapreach.formats.networks.rows.table import Table
from swapreach.formats.sheets.delimited import cell_at, rows_listing
from swapreach.model import InputError
from swapreach.model.names import quoted

_BACKWARDS = ("<-", "←")
_ARROWS = ("->", "→", *_BACKWARDS)


def read_lists(table: Table, head: int, others: Sequence[int]) -> FoundNetwork:
    found = _read_links(table, head, others)
    found.kind, found.layout = "lists", "a list of neighbours for each agent"
    cells = (cell for k in others for cell in table.cells(k))
    if not table.is_told and (doubt := table.nodes.doubt_about(cells)):
        found.doubt_layout(doubt)
    if table.header:
        found.layout = f"a list of friends for each {table.named([head])}, in {table.named(others)}"
    return found


def read_edges(table: Table, head: int, other: int) -> FoundNetwork:
    """Every row as an edge or, if a column says which rows count, only those."""
    ticks = None if table.asked == "edges" else ticks_in(table, head, other)
    found = _read_links(table, head, [other], ticks)
    found.kind, found.layout = "edges", "an edge list" + " with weights" * found.weighted
    if table.header:
        found.layout += f", from {table.named([head])} to {table.named([other])}"
    if ticks:
        noes = listing(sorted(cell for cell, yes in ticks.says.items() if not yes), 3)
        found.kind = "ticked"
        found.layout += f", without the rows that have {noes} in {table.named([ticks.column])}"
        if not (table.asked or ticks.sure):
            found.doubt_layout(
                f"the rows with {noes} are left out; if they are edges too, pass --network-layout edges"
            )
    elif not table.is_told:
        doubt_rows(table, (head, other), found)
    return found


def _read_links(table: Table, head: int, others: Sequence[int], ticks: Ticks | None = None) -> FoundNetwork:
    found, alone, unticked = FoundNetwork(), [], set()
    rest = sorted(set(range(len(table.columns))) - {head, ticks.column if ticks else head, *others})
    weight = next((k for k in rest if not table.header or means(table.heading(k), "edge_weight")), None)
    ways = [k for k in rest if _tells_direction(table, k)]
    width = max(len(table.header), max(others) + 1) if table.header else len(table.columns)
    for (number, agent, names), (_, cells) in zip(table.lists(head, others), table.rows, strict=True):
        place = f"row {number}"
        if not agent:
            raise InputError(f"{place}: an end of the edge is missing")
        if len(cells) > width and not cells[width].startswith("#"):
            raise InputError(f"{place}: {quoted(cells[-1])} has no heading; give one edge a row")
        if not names:
            found.add_node(agent)
            alone.append((number, cells))
        found.nominations |= len(names) > 1
        directed, backwards = table.directed or number in table.arrows, False
        for k in ways:
            directed |= _is_one_way(table, k, cell_at(cells, k), place, found)
            backwards |= cell_at(cells, k) in _BACKWARDS
        for name in names:
            link = Link(name, agent, directed, place) if backwards else Link(agent, name, directed, place)
            if ticks is None or ticks.says.get(cell_at(cells, ticks.column)):
                found.add_link(link, None if weight is None else cell_at(cells, weight))
            else:
                found.add_node(agent)
                found.add_node(name)
                unticked.add((link.source, link.target))
    for k, link in enumerate(found.links if unticked else ()):
        # A pair that is ticked one way round and not the other is an arc.
        if (link.target, link.source) in unticked:
            found.links[k] = attrs.evolve(link, directed=True)
    found.bare = not table.header
    found.roles = table.roles(
        agent=[head], neighbour=others, tick=[ticks.column] if ticks else [], direction=ways
    )
    if table.header and alone and len(alone) == len(table.rows):
        raise InputError(f"row {alone[0][0]}: an end of the edge is missing, as it is in every row")
    if alone and len(others) == 1 and not found.nominations:
        found.notes.append(f"one name makes no edge: {rows_listing(alone)}")
    found.notes += _ignored(
        table, [k for k in rest if k not in ways and not (k == weight and found.weighted)]
    )
    return found


def _tells_direction(table: Table, column: int) -> bool:
    cells = table.columns[column]
    headed = means(table.heading(column), "edge_direction", "is_directed")
    return headed or any(_says_one_way(cell) for cell in cells if as_number(cell) is None)


@lru_cache(maxsize=64)
def _says_one_way(cell: str) -> bool:
    return cell in _ARROWS or is_just(cell, "one_way")


@lru_cache(maxsize=64)
def _says_both_ways(cell: str) -> bool:
    return cell in ("<->", "↔") or not cell.strip("-") or is_just(cell, "both_ways")


def _is_one_way(table: Table, column: int, cell: str, place: str, found: FoundNetwork) -> bool:
    """An unknown word counts as an arc, so that it changes nothing unless the user is asked."""
    if _says_both_ways(cell):
        return False
    if means(table.heading(column), "is_directed") and (yes := says_yes(cell)) is not None:
        return yes
    if not _says_one_way(cell) and not found.unknown_type:
        found.unknown_type = f"{quoted(cell)} in {table.named([column])} ({place})"
    return True


def _ignored(table: Table, columns: list[int]) -> list[str]:
    if not table.header:
        return ["ignored what follows the two agents of a row"] * bool(columns)
    ignored = [k for k in columns if table.columns[k] - {""}]
    columns_are = f"the column{'s' * (len(ignored) > 1)} " * all(map(table.heading, ignored))
    return [f"ignored {columns_are}{table.named(ignored)}"] * bool(ignored)
