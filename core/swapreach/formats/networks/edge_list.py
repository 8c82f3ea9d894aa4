"""Edge lists, and the other networks that come as rows. The cells and the agents' names show the layout."""

from collections.abc import Collection

import attrs

from swapreach.formats.common.reading import Reading, listing
from swapreach.formats.networks.found import FoundNetwork
from swapreach.formats.networks.nodes import Nodes
from swapreach.formats.networks.rows import top
from swapreach.formats.networks.rows.bare import read_bare
from swapreach.formats.networks.rows.counts import below_counts
from swapreach.formats.networks.rows.cutting import count_edges, edge_rows
from swapreach.formats.networks.rows.headed import read_headed
from swapreach.formats.networks.rows.matrix import matrix_in
from swapreach.formats.networks.rows.table import Table
from swapreach.formats.sheets.delimited import Row, rows_listing
from swapreach.formats.sheets.headings import column_number
from swapreach.model import InputError
from swapreach.model.names import quoted

__all__ = ["count_edges", "edge_rows", "read_edge_list"]


def read_edge_list(
    rows: list[Row],
    directed: bool,
    agents: Collection[str],
    reading: Reading,
    ending: str = "",
    hostile: str | None = None,
) -> FoundNetwork:
    """`hostile` is a comment that speaks against the rows."""
    nodes, rows, asked = Nodes.of(agents), top.without_trimmings(rows), reading.network_layout
    if not rows:
        return FoundNetwork()
    rows = top.with_whole_names(rows, nodes, reading.note)
    table = Table([], rows, nodes, directed, reading=reading)
    matrix = matrix_in(table) if asked == "matrix" or not table.is_told else None
    found = matrix or _below_titles(table, ending)
    if asked not in (None, found.kind):
        raise InputError(f"the rows do not have the shape that --network-layout {asked} needs")
    hostile = hostile or top.hostile_title(rows, nodes, found.kind == "matrix")
    if hostile and not table.is_told:
        found.doubt_meaning(quoted(hostile))
    for note in found.notes:
        reading.note(note)
    for doubt in found.doubts:
        reading.findings.doubt(doubt.text, **dict(doubt.options))
    return found


def _below_titles(table: Table, ending: str) -> FoundNetwork:
    rows, nodes, reading = top.without_margin(table.rows), table.nodes, table.reading
    first, titles = reading.network_first_row, top.count_titles(rows, nodes)
    header = titles if first == "header" else None if first else top.header_at(rows, nodes)
    chosen: list[int] = []
    if reading.network_columns:
        headed, chosen = top.row_with(reading.network_columns, rows)
        header = header if all(map(column_number, reading.network_columns)) else headed
    above = rows[: titles if header is None else header]
    notes = [f"ignored what is above the edges: {rows_listing(above)}"] if above else []
    rows = rows[len(above) :]
    if header is not None:
        (number, headings), *rows = rows
        notes.append(f"took row {number} for a header: {listing(list(filter(None, headings)), 4)}")
        found = read_headed(
            attrs.evolve(table, header=headings, rows=_below_header(rows, nodes, notes)), chosen
        )
    elif chosen:
        found = read_headed(attrs.evolve(table, rows=rows), chosen)
    elif first != "data" and (counted := below_counts(attrs.evolve(table, rows=rows), ending)):
        found = counted
    else:
        found = read_bare(attrs.evolve(table, rows=rows[first == "counts" :]), ending)
    found.notes[:0] = notes
    return found


def _below_header(rows: list[Row], nodes: Nodes, notes: list[str]) -> list[Row]:
    """A survey repeats its header in up to two more rows: the question, and a code in braces."""
    for count in 2, 1:
        more = rows[:count]
        if len(rows) > count and more[-1][1][0].startswith('{"') and not count_edges(more, nodes):
            notes.append(f"ignored the further headers in {rows_listing(more)}")
            return rows[count:]
    return rows
