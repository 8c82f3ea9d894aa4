"""A further column of an edge list may say that some of its rows are no edges."""

import re

import attrs

from swapreach.formats.common.reading import listing
from swapreach.formats.common.vocabulary import is_just, said
from swapreach.formats.networks.found import FoundNetwork, as_number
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
        signed = bool(heading) and any((as_number(cell) or 0) < 0 for cell in says)
        # A weight of 0 is a weight, unless every pair has a row.
        ticked = (plain or signed) and not means(heading, "edge_weight")
        ticked |= size > 2 and (plain or 0 in map(as_number, says))
        if not means(heading, "is_directed") and (
            worded or (ticked and not means(heading, "edge_direction"))
        ):
            # No one lists every pair of a complete network, and ticks some.
            return Ticks(k, says, sure=plain and size > 3 and not is_against(heading))
    return None


def _says(table: Table, column: int) -> dict[str, bool | None]:
    """An empty cell says no among ticks, and else nothing."""
    cells = table.columns[column] - {""}
    if len(cells) <= _MOST_ANSWERS and any(len(cell.split()) < 3 and is_hostile(cell) for cell in cells):
        return {cell: not is_hostile(cell) for cell in (*cells, "")}
    has_answer = len(cells) <= _MOST_KINDS and any(
        c.isalpha() and c[1:] and is_just(c, "yes", "no") for c in cells
    )
    if all(as_number(cell) is None for cell in cells) and not all(table.cells(column)):
        cells.add("")
    says = meanings(cells)
    if has_answer:
        # Beside a known yes an unknown word says no, and beside a known no alone it says yes.
        says = {cell: True not in says.values() if yes is None else yes for cell, yes in says.items()}
    turned = is_hostile(table.heading(column))
    return {cell: yes if yes is None else yes != turned for cell, yes in says.items()}


def _size_if_complete(table: Table, head: int, other: int) -> int:
    """The number of agents if every pair of them has a row, and else 0."""
    pairs = {frozenset((agent, *names)) for _, agent, names in table.lists(head, [other])}
    size = len(frozenset[str]().union(*pairs))
    return size if sum(len(pair) == 2 for pair in pairs) == size * (size - 1) // 2 else 0


def doubt_rows(table: Table, ends: tuple[int, int], found: FoundNetwork) -> None:
    """For a column that sorts the rows in a way that we do not understand."""
    for k in range(len(table.columns)):
        if k in ends or not (kinds := _sorts(table, k)):
            continue
        sorts = f"{table.named([k])} divides the pairs into {listing(kinds)}"
        if len(kinds) == 2:
            # These could be a yes and a no, so nothing is proposed.
            found.doubt(f"{sorts}; delete any rows that are no edges, and then pass --network-layout edges")
        else:
            found.doubt_layout(f"{sorts}, and all are taken for edges; delete any rows that are none")
        return


def _sorts(table: Table, column: int) -> list[str]:
    """The few kinds of row that the column tells apart."""
    heading, kinds = table.heading(column), table.columns[column] - {""}
    if not kinds or said(heading, "circumstance", "group"):
        return []
    if means(heading, "edge_direction", "is_directed", "edge_weight", "edge_amount", "time_of_row"):
        return []
    filled = sum(map(bool, table.cells(column)))
    has_gaps = filled < len(table.rows)
    if heading and all(_DATE.fullmatch(cell[:40]) for cell in kinds):
        return ["dated", "undated"] * has_gaps
    if plain_ends(table.header):
        # The language is ours, so we can tell a heading that asks what the two are to each other.
        divides = len(kinds) == 2 and bool(said(heading, "relation"))
    else:
        divides = len(kinds) + has_gaps > 1 and len(kinds) < min(filled, 1 + (_MOST_KINDS if heading else 2))
    if not divides or not all(any(map(str.isalpha, cell)) and cell not in table.nodes for cell in kinds):
        return []
    if all(_leaves_an_edge(cell) for cell in kinds):
        return []
    return sorted(kinds) if len(kinds) > 1 else [*kinds, ""]


def _leaves_an_edge(cell: str) -> bool:
    return is_just(cell.split()[-1], "neighbours", "friendly", "one_way", "both_ways") and not is_against(
        cell
    )
