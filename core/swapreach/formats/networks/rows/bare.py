"""Rows without a header: edges, lists or groups."""

import re

import attrs

from swapreach.formats.networks.found import FoundNetwork, as_number
from swapreach.formats.networks.nodes import is_number
from swapreach.formats.networks.rows.columns import holds_agents
from swapreach.formats.networks.rows.edges import read_edges, read_lists
from swapreach.formats.networks.rows.groups import group_columns, read_groups
from swapreach.formats.networks.rows.table import Looks, Table
from swapreach.model import InputError
from swapreach.model.names import quoted

ARROWS = frozenset({"->", "→"})
JOINS = frozenset({":", "-", "--", "–", "—", "<->", "↔"}) | ARROWS

_BETWEEN = JOINS | {"&", "+"}
_WEIGHT = re.compile(r"'weight':\s*([^\s,}]+)")
_SLIPS_TRIED = 20
# A layout, and the doubt about it.
_EDGES, _LISTS = ("edges", ""), ("lists", "")


def read_bare(table: Table, ending: str) -> FoundNetwork:
    table, joins = _without_signs(table)
    third, asked, extent = _third_agent(table), table.asked, range(len(table.columns))
    if asked == "groups" or (not asked and len(extent) > 1 and _has_groups(table)):
        # Of two columns of numbers, the second is the group.
        return read_groups(
            table, [k for k in extent if holds_agents(table, k)][: 1 if len(extent) == 2 else None] or [0]
        )
    kind, doubt = (asked, "") if asked else _layout(table, joins, third, ending)
    if kind == "lists":
        found = read_lists(table, 0, range(1, max(len(table.columns), 2)))
    elif kind == "groups":
        found = read_groups(table, extent)
    elif third:
        raise InputError(f"{third}; give one edge a row")
    else:
        found = read_edges(table, 0, 1)
    if doubt and kind != "groups":
        found.doubt_layout(doubt)
    elif not asked and len(table.columns) == 1 < len(table.rows):
        found.doubt("every row has one name, which gives no edge, but could be meant as a path")
    return found


def _has_groups(table: Table) -> bool:
    """Has one of the first two columns the agents, and the other not even a slip of a name?"""
    others = [k for k in (0, 1) if not any(table.nodes.count_in([cell]) for cell in table.columns[k])]
    if len(others) != 1 or holds_agents(table, others[0]):
        return False
    if len(table.columns) == 2:
        return bool(group_columns(table, [1 - others[0]]))
    return others == [0] and holds_agents(table, 2)


def _without_signs(table: Table) -> tuple[Table, set[str]]:
    """The rows without the signs between their agents, and those signs. `{'weight': 2}` becomes `2`."""
    plain, arrows, joins = [], set(), set()
    for row in table.rows:
        number, cells = row
        if not cells[0]:
            cells = cells[next(k for k, cell in enumerate(cells) if cell) :]
            if len(cells) == 1 or row is table.rows[0]:
                raise InputError(f"row {number}: an end of the edge is missing")
        if len(cells) > 1 and cells[1] in _BETWEEN and cells[1] not in table.nodes:
            if cells[1] in ARROWS:
                arrows.add(number)
            joins.add(cells[1] if len(cells) > 2 else "")
            cells = [cells[0], *cells[2:]]
        if len(cells) > 2 and cells[2].startswith("{"):
            joins.add("{")
            cells = [*cells[:2], *_WEIGHT.findall(" ".join(cells[2:]))[:1]]
        plain.append(row if cells is row[1] else (number, cells))
    return attrs.evolve(table, rows=plain, arrows=frozenset(arrows)), joins


def _third_agent(table: Table) -> str:
    """Why the rows are no edges, if one names a third agent who cannot be a weight."""
    nodes = table.nodes
    for number, cells in table.rows:
        for k, cell in enumerate(cells[1:], 1):
            names = nodes.listed(cell)[k == 1 :]
            if names and (k == 1 or (as_number(cell) is None and all(name in nodes.known for name in names))):
                return f"row {number}: {quoted(names[0])} is a third agent"
        if len(cells) > 2 and not cells[1]:
            return f"row {number}: an end of the edge is missing"
    return ""


def _layout(table: Table, joins: set[str], third: str, ending: str) -> tuple[str, str]:
    nodes = table.nodes
    extras = {name for cells in table.columns[2:] for cell in cells for name in nodes.listed(cell)}
    if not table.has_lists(1) and (not extras or "{" in joins):
        return _EDGES
    lists = table.as_lists(0, range(1, len(table.columns)))
    if third or (":" in joins and lists.one_each):
        if any(cell in JOINS for cells in table.columns[2:] for cell in cells) and joins - {""}:
            return _EDGES
        return _lists_or_groups(table, lists, table.has_lists(1) or ":" in joins)
    if all(as_number(name) is not None for name in extras):
        return _weights_or_neighbours(table, lists, extras, ending)
    strangers = sorted(extras - nodes.known.keys())[:_SLIPS_TRIED]
    if slip := lists.one_each and next(filter(nodes.near, strangers), None):
        return (
            "lists",
            f"{quoted(slip)} is close to an agent's name, but may be none (--network-layout edges)",
        )
    return _EDGES


def _lists_or_groups(table: Table, lists: Looks, marked: bool) -> tuple[str, str]:
    """`marked` is whether the first name of a row is set apart from the others."""
    if not lists.one_each:
        return "lists", "a row names more than two agents, but someone starts two rows"
    rows = list(table.lists(0, range(1, len(table.columns))))
    named = {name for _, _, names in rows for name in names}
    if marked or not named.isdisjoint(agent for _, agent, _ in rows):
        return _LISTS
    return "groups" if table.are_apart(range(len(table.columns))) else "lists", (
        f"{_third_agent(table) or 'a row has three'}, and no one who starts a row is named in another;"
        " a row could be an agent and her neighbours (--network-layout lists), a group, or a chain"
    )


def _weights_or_neighbours(table: Table, lists: Looks, extras: set[str], ending: str) -> tuple[str, str]:
    """Where agents are numbers, a third number in a row may be either."""
    nodes, lengths = table.nodes, {len(cells) for _, cells in table.rows}
    widths, thirds = lengths - {1}, table.columns[2]
    ragged = lists.one_each and len(widths) > 1 and max(widths) > 3
    number, cells = next(row for row in table.rows if len(row[1]) > 2)
    if ending == ".adjlist" and lists.one_each:
        return _LISTS
    if strangers := extras - nodes.known.keys():
        # Weights, unless the rows are plainly lists and these numbers are their slips.
        return (
            _LISTS
            if ragged and all(map(is_number, strangers)) and 2 * len(strangers) < len(extras)
            else _EDGES
        )
    if len(widths) == 1 and "." not in cells[1] and any("." in cell for cell in thirds):
        return _EDGES
    if lists.mutual:
        return _LISTS
    if len(lengths) > 1 and all(row[1:2] == [str(len(row) - 2)] for _, row in table.rows):
        return "lists", "the second number of each row could also count the neighbours"
    if ragged or (lists.one_each and 1 in lengths and widths != {3} and len(table.rows) == len(nodes)):
        return _lists_or_groups(table, lists, False)
    loop = any(agent in names for _, agent, names in table.lists(0, [1]))
    if widths == {3} and not loop and (not lists.regular or (thirds == {"1"} and len(table.rows) > 1)):
        return _EDGES
    if not lists.one_each and max(widths) == 3:
        return _EDGES
    return "edges" if lengths == {3} or not lists.one_each else "lists", (
        f"row {number}: {quoted(cells[-1])} could be a weight (--network-layout edges) or a third agent"
        " (--network-layout lists)"
    )
