"""Rows such as `Ann,First floor`. All who are in one group are neighbours."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations
from unicodedata import normalize

from swapreach.formats.common.reading import counted, listing
from swapreach.formats.networks.counting import check_edges
from swapreach.formats.networks.found import FoundNetwork, Link
from swapreach.formats.networks.marks import says_yes
from swapreach.formats.networks.nodes import is_nobody
from swapreach.formats.networks.rows.headings import means, stem
from swapreach.formats.networks.rows.table import Table
from swapreach.formats.sheets.delimited import cell_at
from swapreach.model import InputError
from swapreach.model.limits import MAX_NAME_LENGTH

_BETWEEN_GROUPS = re.compile("[,;|/\n、，；]")


def group_columns(table: Table, members: Sequence[int]) -> list[int]:
    """The columns whose cells put the agents into groups, those that are headed so first."""

    def groups_them(k: int) -> bool:
        if means(table.heading(k), "neighbours", "edge_target"):
            return False
        names = [name for names in _groups_in(table, k) for name in names]
        return len(set(names)) < len(names) or (bool(names) and table.has_lists(members[0]))

    columns = [k for k in range(len(table.columns)) if k not in members and groups_them(k)]
    # A column that is the same in every row tells the least.
    return sorted(columns, key=lambda k: (not means(table.heading(k), "group"), len(table.columns[k]) == 1))


def _groups_in(table: Table, column: int) -> Iterator[list[str]]:
    """Row by row. `Chess; Choir` is two groups only if one of them also stands alone."""
    if column in table.ticked:
        yield from ([table.heading(column)] * bool(says_yes(cell)) for cell in table.cells(column))
        return
    names = {cell: table.nodes.name(cell)[:MAX_NAME_LENGTH] for cell in {"", *table.columns[column]}}
    folded = {cell: normalize("NFKC", name).casefold().rstrip(".") for cell, name in names.items()}
    whole = set(folded.values())
    for cell in table.cells(column):
        parts = list(filter(None, map(str.strip, _BETWEEN_GROUPS.split(folded[cell]))))
        yield [] if is_nobody(cell) else [folded[cell]] if whole.isdisjoint(parts) else parts


def read_groups(table: Table, members: Sequence[int], columns: Sequence[int] = ()) -> FoundNetwork:
    """With several columns of members, each row is a group."""
    found, rivals = FoundNetwork("groups"), list[int]()
    if not columns and len(members) == 1:
        rivals = group_columns(table, members)
        if not rivals and not table.has_lists(members[0]):
            raise InputError("no column puts two agents into one group")
        columns = [
            k for k in rivals if table.header and stem(table.heading(k)) == stem(table.heading(rivals[0]))
        ]
        columns = sorted(table.ticked) if not table.ticked.isdisjoint(rivals[:1]) else columns or rivals
        rivals = [k for k in rivals if k not in columns]
    groups = _members(table, members, columns, found)
    _join(table, groups, found)
    found.roles = table.roles(agent=members, group=columns)
    found.layout += f" of the agents in {table.named(members)}, "
    found.layout += f"by {table.named(columns)}" if columns else "one a row"
    if rivals and [means(table.heading(k), "group") for k in (columns[0], rivals[0])] != [True, False]:
        doubt = f"{table.named(rivals)} could give the groups too"
        found.doubt(doubt, network_columns=table.choosing([*members, *columns]))
    return found


def read_columns_of_groups(table: Table, columns: Sequence[int]) -> FoundNetwork:
    found = FoundNetwork("groups")
    groups = [
        {name: f"row {row}" for row, _, names in table.lists(k, [k]) for name in names} for k in columns
    ]
    _join(table, groups, found)
    found.roles = table.roles(agent=columns)
    found.layout += f", one in each of {table.named(columns)}"
    return found


def _join(table: Table, groups: list[dict[str, str]], found: FoundNetwork) -> None:
    check_edges(sum(len(group) * (len(group) - 1) // 2 for group in groups))
    for group in groups:
        for one, other in combinations(group, 2):
            found.add_link(Link(one, other, False, group[other]))
    if alone := [name for group in groups if len(group) == 1 for name in group]:
        found.notes.append(f"alone in a group: {listing(alone, 5)}")
    for name in alone:
        found.add_node(name)
    found.layout, found.lists_both_ways = counted(len(groups), "group"), True
    if not table.asked:
        found.doubt_layout("these seem to be groups, in which all are neighbours, and no pairs or lists")


def _members(
    table: Table, members: Sequence[int], columns: Sequence[int], found: FoundNetwork
) -> list[dict[str, str]]:
    """Each group's agents, with their places. `Club 1` and `Club 2` name the same groups."""
    groups: dict[tuple[str, str], dict[str, str]] = {}
    kinds = [stem(table.heading(k)) for k in columns]
    for (number, cells), *named in zip(table.rows, *(_groups_in(table, k) for k in columns), strict=True):
        place = f"row {number}"
        agents = [name for k in members for name in table.nodes.listed(cell_at(cells, k))]
        keys = [(kind, name) for kind, names in zip(kinds, named, strict=True) for name in names]
        if keys and not agents:
            raise InputError(f"{place}: a group is given, but no agent")
        for agent in agents:
            found.add_node(agent)
            for key in keys if columns else [("", place)]:
                groups.setdefault(key, {})[agent] = place
    return list(groups.values())
