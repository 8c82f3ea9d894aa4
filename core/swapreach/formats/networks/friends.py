"""Columns of friends in a market's own table. They give its network, if nothing else does."""

import re
from collections.abc import Iterable, Mapping, Sequence

from swapreach.formats.common.direction import is_negated
from swapreach.formats.common.draft import Draft, keyword_in
from swapreach.formats.common.reading import Reading
from swapreach.formats.common.vocabulary import said
from swapreach.formats.networks.found import FoundNetwork, Link
from swapreach.formats.networks.matching import matched_edges
from swapreach.formats.networks.nodes import Nodes, names_in, spellings
from swapreach.formats.sheets.delimited import cell_at
from swapreach.formats.sheets.scale import holds_numbers
from swapreach.formats.sheets.sheet import Sheet
from swapreach.formats.sheets.table import Column, span
from swapreach.formats.sheets.wording import is_about_choices, is_about_friends


def friends_in(cell: str, known: Mapping[str, str]) -> list[str] | None:
    """The agents that a cell lists, or None if it holds anything else. `known` is from `spellings`.

    >>> friends_in("Bob, Ann Lee and Cy", {name: name for name in ("Ann Lee", "Bob", "Cy")})
    ['Bob', 'Ann Lee', 'Cy']
    """
    names = names_in(cell, known)
    return [known[name] for name in names] if all(name in known for name in names) else None


def friends_network(
    rows: Iterable[tuple[str, str, Sequence[str]]], agents: Sequence[str], reading: Reading
) -> list[tuple[str, str]]:
    """The edges, from each row's place, its agent, and the cells that list her friends."""
    nodes, found = Nodes(agents), FoundNetwork()
    found.nominations = True
    for place, agent, cells in rows:
        found.add_node(agent)
        for cell in cells:
            for friend in nodes.listed(cell):
                found.add_link(Link(agent, nodes.known.get(friend, friend), False, place))
    return matched_edges(found, agents, nodes.known, reading)


def friends_columns(sheet: Sheet) -> list[Column]:
    """The columns that are worded as friends and name agents, and the unheaded ones that they run on into."""
    if named := sheet.reading.friends_columns:
        worded = {column for text in named for column in sheet.table.headed(text, "--friends-column")}
    else:
        wishes = {c for text in sheet.reading.wish_columns for c in sheet.table.headed(text, "--wish-column")}
        worded = {column for column in sheet.free if column.says(is_about_friends)} - wishes
        worded = {column for column in worded if not _could_be_wishes(column, sheet)}
        if not worded or not _name_agents(worded, sheet):
            worded = _proposed(sheet)
    found: list[Column] = []
    for column in sheet.free:
        if column in worded or (found and not column.headings and column.index == found[-1].index + 1):
            found.append(column)
    return found


def _proposed(sheet: Sheet) -> set[Column]:
    """If nothing else gives a network: the first column of other agents, and the rest of its series."""
    if sheet.reading.network_given or _is_typed(sheet):
        return set()
    known = spellings([sheet.lists.names[cell] for cell in sheet.name.cells])
    columns = [
        column
        for column in sheet.free
        if not (
            sheet.holds_objects(column) or holds_numbers(column) or sheet.table.are_twins(column, sheet.name)
        )
        and not (column.says(is_negated) or said(column.heading, "estranged", "someone_else"))
        and 2 * sum(bool(friends_in(cell, known)) for cell in column.cells) > len(column.cells)
    ]
    columns = [c for c in columns if re.split(r"\d+", c.heading) == re.split(r"\d+", columns[0].heading)]
    if columns:
        why = f"the agents in {span(columns)} could be those with whom each can swap, but no word says so"
        sheet.doubt(why, friends_columns=sheet.keys(columns))
    return set(columns)


def _is_typed(sheet: Sheet) -> bool:
    return any(keyword_in(cell) == "network" for _, cells in sheet.table.closing for cell in cells)


def _could_be_wishes(column: Column, sheet: Sheet) -> bool:
    """`Who do you want to swap with?` is a wish where objects have their holders' names."""
    return (column.says(is_about_choices) or column.position is not None) and sheet.holds_objects(column)


def _name_agents(columns: set[Column], sheet: Sheet) -> bool:
    known = spellings([sheet.lists.names[cell] for cell in sheet.name.cells])
    return any(friends_in(cell, known) for column in columns for cell in column.cells)


def read_friends(sheet: Sheet, columns: Sequence[Column], draft: Draft) -> bool:
    """Returns whether the columns were needed."""
    if sheet.reading.network_given or (_is_typed(sheet) and not sheet.reading.friends_columns):
        return False
    rows, agent = [], ""
    for number, cells in sheet.table.body:
        # With one row for each wish, a name need not be repeated.
        agent = sheet.lists.names[cell_at(cells, sheet.name.index)] or agent
        rows.append((f"row {number}", agent, [cell for c in columns if (cell := cell_at(cells, c.index))]))
    edges = friends_network(rows, list(draft.agents), sheet.reading)
    for one, other in edges:
        draft.add_edge(f"column {columns[0].label}", one, other)
    if not edges:
        draft.set_shape("none")
    return True
