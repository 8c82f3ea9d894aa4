"""A further column of an edge list may say that some of its rows are no edges."""

import re

import attrs

from swapreach.formats.common.reading import listing
from swapreach.formats.common.vocabulary import is_just, said
from swapreach.formats.networks.found import as_number
from swapreach.formats.networks.marks import is_tick, meanings, says_yes
from swapreach.formats.networks.rows.headings import is_against, is_hostile, means, plain_ends
from swapreach.formats.networks.rows.table import Table

_DATE = re.compile(r".*\b(19|20)[0-9]{2}\b.*|[0-9]{1,2}([-./])[0-9]{1,2}\2[0-9]{2}")
_MOST_ANSWERS, _MOST_KINDS = 20, 4


@attrs.frozen
class Ticks:
    column: int
    says: dict[str, bool | None]
    """For each of its cells, whether the row is an edge."""
    sure: bool


def ticks_in(table: Table, head: int, other: int) -> Ticks | None:
    """The first column that says yes of some rows, and no of the others."""
    for k in range(min(head, other) + 1, len(table.columns)):
        heading = table.heading(k)
        if k in (head, other) or means(heading, "row_number"):
            continue
        if set((says := _says(table, k)).values()) != {True, False}:
            continue
        size, plain = _size_if_complete(table, head, other), all(map(is_tick, says))
        worded = None in map(says_yes, says) or is_hostile(heading)
        # A weight of 0 is a weight, unless every pair has a row.
        ticked = plain and not means(heading, "edge_weight")
        ticked |= size > 2 and (plain or 0 in map(as_number, says))
        if worded or (ticked and not means(heading, "edge_direction", "is_directed")):
            # No one lists every pair of a complete network, and ticks some.
            return Ticks(k, says, sure=plain and size > 3 and not is_against(heading))
    return None


def _says(table: Table, column: int) -> dict[str, bool | None]:
    """An empty cell says no among ticks, and else nothing."""
    cells = table.columns[column] - {""}
    if len(cells) <= _MOST_ANSWERS and any(len(cell.split()) < 3 and is_hostile(cell) for cell in cells):
        return {cell: not is_hostile(cell) for cell in (*cells, "")}
    if all(as_number(cell) is None for cell in cells) and not all(table.cells(column)):
        cells.add("")
    turned = is_hostile(table.heading(column))
    return {cell: yes if yes is None else yes != turned for cell, yes in meanings(cells).items()}


def _size_if_complete(table: Table, head: int, other: int) -> int:
    """The number of agents if every pair of them has a row, and else 0."""
    pairs = {frozenset((agent, *names)) for _, agent, names in table.lists(head, [other])}
    size = len(frozenset[str]().union(*pairs))
    return size if sum(len(pair) == 2 for pair in pairs) == size * (size - 1) // 2 else 0


def doubt_about_rows(table: Table, head: int, other: int) -> str:
    """A column that sorts the rows in a way that we do not understand."""
    for k in range(len(table.header)):
        if k not in (head, other) and (sorts := _sorts(table, k)):
            return f"{table.named([k])} {sorts}, so some rows may be no edges (delete those)"
    return ""


def _sorts(table: Table, column: int) -> str:
    heading, kinds = table.heading(column), table.columns[column] - {""}
    if not kinds or not heading or said(heading, "circumstance", "group"):
        return ""
    if means(heading, "edge_direction", "is_directed", "edge_weight", "edge_amount", "time_of_row"):
        return ""
    filled = sum(map(bool, table.cells(column)))
    if all(_DATE.fullmatch(cell[:40]) for cell in kinds):
        return "dates something that happened to some pairs only" * (filled < len(table.rows))
    if plain_ends(table.header):
        # The language is ours, so we can tell a heading that asks what the two are to each other.
        divides = len(kinds) == 2 and bool(said(heading, "relation"))
    else:
        divides = 1 < len(kinds) <= _MOST_KINDS and len(kinds) < filled
    if not divides or not all(any(map(str.isalpha, cell)) and cell not in table.nodes for cell in kinds):
        return ""
    known = all(
        is_just(cell.split()[-1], "neighbours", "friendly") and not is_against(cell) for cell in kinds
    )
    return "" if known else f"divides the pairs into {listing(sorted(kinds))}"
