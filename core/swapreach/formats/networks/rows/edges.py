"""Reading the links, once it is known which column holds an agent and which hold her neighbours."""

import re
from collections.abc import Sequence
from functools import partial

import attrs

from swapreach.formats.common.reading import listing
from swapreach.formats.networks.found import FoundNetwork, Link, as_number
from swapreach.formats.networks.marks import is_tick, meanings, says_yes
from swapreach.formats.networks.rows import headings
from swapreach.formats.networks.rows.layout import Fit, Layout
from swapreach.formats.networks.rows.sorting import doubt_about_rows
from swapreach.formats.networks.rows.table import Table
from swapreach.formats.sheets.delimited import cell_at, rows_listing
from swapreach.model import InputError
from swapreach.model.names import quoted

_MOST_KINDS = 20
_ONE_WAY = re.compile("directed|one[ -]?way|orient[ée]e?|gerichtet|dirigid[oa]|->|→|<-|←", re.IGNORECASE)
_BOTH_WAYS = re.compile(
    "(un|non?|not)[ -]?(directed|orient[ée]e?|gerichtet|dirigid[oa])"
    "|mutual|both( ways)?|two[ -]?way|bi-?directional|symmetric|<->|↔|-*",
    re.IGNORECASE,
)


def edge_layouts(table: Table, head: int, other: int, fit: Fit, words: str) -> list[Layout]:
    """Every row as an edge and, if a column may say which rows count, only those."""
    every = Layout("edges", words, fit, partial(read_links, table, head, [other]))
    for k in range(min(head, other) + 1, len(table.columns)):
        heading = table.heading(k)
        if k in (head, other) or headings.is_serial(heading):
            continue
        if set((said := _said(table, k)).values()) != {True, False}:
            continue
        size, ticks = _size_if_complete(table, head, other), all(map(is_tick, said))
        if None in map(says_yes, said) or headings.is_hostile(heading):
            noes = listing(sorted(cell for cell, yes in said.items() if not yes), 3)
            words = f"a list of pairs, of which those with {noes} in {table.named([k])} are no edges"
        elif headings.is_direction(heading):
            continue
        elif (ticks and not headings.is_weight(heading)) or (
            size > 2 and (ticks or 0 in map(as_number, said))
        ):
            words = f"a list of pairs, of which only those ticked in {table.named([k])} are edges"
        else:
            continue
        ticked = Layout("ticked", words, fit, partial(read_links, table, head, [other], k))
        # No one lists every pair of a complete network, and ticks some.
        sure = ticks and size > 3 and not headings.is_against(heading)
        return [attrs.evolve(every, fit=Fit.NONE) if sure else every, ticked]
    return [attrs.evolve(every, doubt=doubt_about_rows(table, head, other))]


def _said(table: Table, column: int) -> dict[str, bool | None]:
    """Which cells say that their row is an edge. An empty one says no among ticks, and else nothing."""
    cells = table.columns[column] - {""}
    if len(cells) <= _MOST_KINDS and any(
        len(cell.split()) < 3 and headings.is_hostile(cell) for cell in cells
    ):
        return {cell: not headings.is_hostile(cell) for cell in (*cells, "")}
    if all(as_number(cell) is None for cell in cells) and not all(
        cell_at(row, column) for _, row in table.rows
    ):
        cells.add("")
    turned = headings.is_hostile(table.heading(column))
    return {cell: yes if yes is None else yes != turned for cell, yes in meanings(cells).items()}


def _size_if_complete(table: Table, head: int, other: int) -> int:
    """The number of agents if every pair of them has a row, and else 0."""
    pairs = {frozenset((agent, *names)) for _, agent, names in table.lists(head, [other])}
    size = len(frozenset[str]().union(*pairs))
    return size if sum(len(pair) == 2 for pair in pairs) == size * (size - 1) // 2 else 0


def read_links(table: Table, head: int, others: Sequence[int], ticks: int | None = None) -> FoundNetwork:
    found, alone, unticked = FoundNetwork(), [], set()
    rest = sorted(set(range(len(table.columns))) - {head, ticks, *others})
    weight = next((k for k in rest if not table.header or headings.is_weight(table.heading(k))), None)
    ways = [k for k in rest if _tells_direction(table, k)]
    said = {} if ticks is None else _said(table, ticks)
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
            backwards |= cell_at(cells, k) in ("<-", "←")
        for name in names:
            link = Link(name, agent, directed, place) if backwards else Link(agent, name, directed, place)
            if ticks is None or said.get(cell_at(cells, ticks)):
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
    return headings.is_direction(table.heading(column)) or any(map(_ONE_WAY.fullmatch, cells))


def _is_one_way(table: Table, column: int, cell: str, place: str, found: FoundNetwork) -> bool:
    """An unknown word counts as an arc, so that it changes nothing unless the user is asked."""
    if _BOTH_WAYS.fullmatch(cell):
        return False
    if headings.asks_if_directed(table.heading(column)) and (yes := says_yes(cell)) is not None:
        return yes
    if not _ONE_WAY.fullmatch(cell) and not found.unknown_type:
        found.unknown_type = f"{quoted(cell)} in {table.named([column])} ({place})"
    return True


def _ignored(table: Table, columns: list[int]) -> list[str]:
    if not table.header:
        return ["ignored what follows the two agents of a row"] * bool(columns)
    ignored = [k for k in columns if table.columns[k] - {""}]
    columns_are = f"the column{'s' * (len(ignored) > 1)} " * all(map(table.heading, ignored))
    return [f"ignored {columns_are}{table.named(ignored)}"] * bool(ignored)
