"""Rows below a header: which column has an agent, and which have her neighbours."""

from collections.abc import Sequence

import attrs

from swapreach.formats.common.vocabulary import said
from swapreach.formats.networks.found import FoundNetwork
from swapreach.formats.networks.rows import headings
from swapreach.formats.networks.rows.columns import all_series, holds_agents, in_numbers, neighbours_among
from swapreach.formats.networks.rows.edges import read_edges, read_lists
from swapreach.formats.networks.rows.groups import group_columns, read_columns_of_groups, read_groups
from swapreach.formats.networks.rows.headings import is_against, is_numbered, means
from swapreach.formats.networks.rows.table import Table


@attrs.frozen
class _Choice:
    head: int
    others: Sequence[int]
    doubt: str = ""
    is_proposed: bool = True


def read_headed(table: Table, chosen: Sequence[int] = ()) -> FoundNetwork:
    """`chosen` are the columns of --network-column."""
    if chosen and table.asked == "groups":
        return read_groups(table, chosen[:1], chosen[1:])
    if chosen:
        return _read(table, chosen[0], chosen[1:])
    columns = [k for k in range(len(table.columns)) if holds_agents(table, k)]
    if table.asked in (None, "groups") and _each_is_a_group(table, columns):
        return read_columns_of_groups(table, columns)
    if columns and (table.asked == "groups" or (not table.asked and _shows_groups(table, columns))):
        return read_groups(table, [k for k in all_series(table, columns[:1])[0] if k in columns])
    choice = _choose(table, columns)
    found, used = _read(table, choice.head, choice.others), [choice.head, *choice.others]
    if choice.doubt:
        found.doubt(choice.doubt, **{"network_columns": table.choosing(used)} if choice.is_proposed else {})
    if not table.asked and (against := [k for k in used if is_against(table.heading(k))]):
        found.doubt_meaning(table.named(against))
    return found


def _each_is_a_group(table: Table, columns: list[int]) -> bool:
    """As `Floor 1, Floor 2` are, with no one in two places."""
    headed = all(means(table.heading(k), "group") for k in columns)
    return len(columns) > 1 and headed and table.are_apart(columns)


def _shows_groups(table: Table, columns: list[int]) -> bool:
    """As `Name, Floor` do, or `Member 1, Member 2, Member 3` with no column of owners."""
    if len(columns) == 1:
        return bool(group_columns(table, columns))
    return len(columns) > 2 and all_series(table, columns) == [columns] and not _lost_owner(table, columns)


def _choose(table: Table, columns: list[int]) -> _Choice:
    aside = {k for k, text in enumerate(table.header) if is_against(text) or said(text, "third_party")}
    if len(columns) < 2 or (headings.source_and_target(table.header) and table.asked != "lists"):
        # Where these columns do not hold agents, reading them says so.
        ends = headings.plain_ends(table.header) or (*columns, *(k for k in (0, 1) if k not in columns))
        return _Choice(ends[0], ends[1:2])
    if len(set(columns) - aside) > 1:
        columns = [k for k in columns if k not in aside]
    alike = all_series(table, columns)
    if len(alike) == 1:
        head, *others = alike[0]
        return _Choice(head, others, "" if table.asked else _lost_owner(table, alike[0]))
    lone = [some[0] for some in alike if len(some) == 1 or not table.heading(some[1])]
    head = max([k for k in lone if k in columns] or columns[:1], key=lambda k: _as_head(table, k))
    rivals = list(filter(None, ([k for k in some if k != head] for some in alike)))
    others, is_proposed = neighbours_among(table, head, rivals)
    if others not in rivals:
        doubt = f"{table.named(others)} are headed differently, but are all taken for neighbours"
        return _Choice(head, others, f"{doubt}; if some are not, name the others with --network-column")
    lists = _Choice(head, others, _left_out(table, columns, head, others), is_proposed)
    twins = next((some for some in alike if _could_be_ends(table, some)), None)
    return _ends_or_lists(table, twins, lists) if twins else lists


def _as_head(table: Table, column: int) -> tuple[bool, ...]:
    heading = table.heading(column)
    return not table.has_lists(column), not means(heading, "neighbours"), headings.is_person(heading)


def _left_out(table: Table, columns: list[int], head: int, others: list[int]) -> str:
    """Another column of agents could hold neighbours too, or else those who are disliked."""
    left = [k for k in columns if k != head and k not in others]
    if left and in_numbers(table, head) and not any(is_numbered(table.heading(k)) for k in left):
        # A weight soon joins an agent to herself.
        loops = [any(agent in names for _, agent, names in table.lists(head, [k])) for k in columns[1:]]
        known = means(table.heading(others[0]), "neighbours") or headings.plain_ends(table.header) == (
            head,
            *others,
        )
        if known or ([head, *others] == columns[:2] and not loops[0] and all(loops[1:])):
            return ""
    return bool(left) * (
        f"agents also stand in {table.named(left)}; only those in {table.named(others)} are taken for"
        f" neighbours, since any column could hold dislikes; to say otherwise, give --network-column for"
        f" {table.named([head])}, and again for each column of neighbours"
    )


def _could_be_ends(table: Table, alike: list[int]) -> bool:
    """Are they two, as `Person 1` and `Person 2` are, with one name each in every row?"""
    numbered = len(alike) == 2 and all(is_numbered(table.heading(k)) for k in alike)
    return numbered and all(len(table.nodes.listed(cell)) == 1 for k in alike for cell in table.cells(k))


def _ends_or_lists(table: Table, twins: list[int], lists: _Choice) -> _Choice:
    """The twins are the two ends of an edge, or two friends of the agent in a third column."""
    ends = _Choice(twins[0], twins[1:])
    if table.asked:
        return lists if table.asked == "lists" else ends
    owner, heading = table.heading(lists.head), table.heading(twins[0])
    looks, numbers = table.as_lists(lists.head, twins), in_numbers(table, lists.head)
    friends, plain = means(heading, "neighbours"), means(heading, "edge_end")
    everyone = len(table.rows) == len(table.nodes) > 3 and lists.head < twins[0]
    if looks.mutual or (looks.one_each and not numbers and (everyone or headings.is_person(owner))):
        return lists
    if lists.head > twins[0] and (plain or numbers) and not (friends and looks.one_each):
        return ends
    if numbers and plain and not friends and means(owner, "row_number"):
        return ends
    doubt = (
        f"{table.named(twins)} could be the ends of an edge (--network-layout edges), or friends of the agent"
        f" in {table.named([lists.head])} (--network-layout lists)"
    )
    owns = headings.is_person(owner) or (looks.one_each and looks.clean and lists.head < twins[0])
    return attrs.evolve(lists if owns else ends, doubt=doubt)


def _lost_owner(table: Table, alike: list[int]) -> str:
    """A column that should say whose friends these are may be empty, or have only strangers."""
    friends, plain = (means(table.heading(alike[0]), meaning) for meaning in ("neighbours", "edge_end"))
    for k, heading in enumerate(table.header if friends or not plain else ()):
        # In a language that we do not know, only its place speaks for an empty column.
        is_empty = heading and k < alike[0] and not plain and not any(table.columns[k])
        if k not in alike and (is_empty or headings.is_person(heading)):
            owner = table.named([k])
            return f"{table.named(alike)} could be the friends of someone in {owner}, which names no agents"
    return ""


def _read(table: Table, head: int, others: Sequence[int]) -> FoundNetwork:
    if blocks := _filled_down(table, head):
        found = read_lists(blocks, head, others)
        found.nominations = True
        if not (table.is_told or found.is_mutual()):
            found.doubt_layout(f"{table.named([head])} is empty in some rows: a name may be missing")
    elif len(others) == 1 and not table.has_lists(others[0]) and table.asked != "lists":
        found = read_edges(table, head, others[0])
    else:
        found = read_lists(table, head, others)
        if not (table.is_told or table.as_lists(head, others).one_each):
            found.doubt_layout("someone has two rows, which would be merged")
    return found


def _filled_down(table: Table, head: int) -> Table | None:
    """Lists that run down a column, with each agent's name only beside her first friend.

    Only of two columns, since a third could say which rows count. No agent may start two blocks.
    """
    given = list(filter(None, names := table.cells(head)))
    if len(table.columns) != 2 or not any(names[:1]) or not len(set(given)) == len(given) < len(names):
        return None
    rows, agent = [], ""
    for (number, cells), name in zip(table.rows, names, strict=True):
        agent = name or agent
        rows.append((number, [*cells[:head], agent, *cells[head + 1 :]]))
    return attrs.evolve(table, rows=rows)
