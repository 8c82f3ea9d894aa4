"""A first row that counts the nodes and the edges."""

from collections.abc import Iterator
from contextlib import suppress

import attrs

from swapreach.formats.networks.found import FoundNetwork
from swapreach.formats.networks.nodes import is_number
from swapreach.formats.networks.rows.bare import read_bare
from swapreach.formats.networks.rows.edges import read_lists
from swapreach.formats.networks.rows.table import Table
from swapreach.model import InputError


def counts_in(cells: list[str]) -> tuple[int, int] | None:
    """The numbers of `nodes edges`, or of Matrix Market's `nodes nodes edges`."""
    if (len(cells) == 2 or (len(cells) == 3 and cells[0] == cells[1])) and all(map(is_number, cells)):
        return int(cells[0]), int(cells[-1])
    return None


def below_counts(table: Table, ending: str) -> FoundNetwork | None:
    """The other rows, if they have as many nodes and edges as the first one says."""
    (number, first), rest, nodes = table.rows[0], table.rows[1:], table.nodes
    if not (counts := counts_in(first)) or not rest:
        return None
    is_edge = first[0] in nodes and first[1] in nodes and first[0] != first[1]
    lines, names = sum(len(cells) > 1 for _, cells in rest), sum(len(cells) - 1 for _, cells in rest)
    widths = {len(cells) for _, cells in rest}
    certain = (
        table.reading.network_first_row or not is_edge or (len(widths) == 1 and len(first) not in widths)
    )
    for size, edges in [counts] if is_edge else [counts, counts[::-1]]:
        if size > len(nodes) or not {edges, 2 * edges} & {lines, names, names + len(rest)}:
            continue
        for found, sure in _readings(attrs.evolve(table, rows=rest), number, ending):
            numbered = all(is_number(node) and int(node) <= size for node in found.labels)
            has_nodes = size == len(nodes) or (len(found.labels) == size and numbered)
            if has_nodes and edges in (len(found.links), len(found.pairs())):
                found.notes.insert(0, f"took row {number} for the counts of nodes and edges")
                found.layout += f", below the counts of nodes and edges in row {number}"
                if not (certain or sure or frozenset(map(nodes.name, first)) in found.pairs()):
                    doubt = f"row {number} could also be an edge (--network-first-row data)"
                    found.doubt(doubt, network_first_row="counts")
                return found
    return None


def _readings(table: Table, top: int, ending: str) -> Iterator[tuple[FoundNetwork, bool]]:
    """Each with whether its rows agree with each other as they would not by chance."""
    # METIS has the neighbours of node k in line k below the counts, and lists each edge at both ends.
    metis = attrs.evolve(table, rows=[(number, [str(number - top), *cells]) for number, cells in table.rows])
    others = range(1, len(metis.columns))
    if table.asked in (None, "lists") and metis.as_lists(0, others).mutual:
        found = read_lists(metis, 0, others)
        found.layout = "the neighbours of node k in line k"
        yield found, True
    with suppress(InputError):
        found = read_bare(table, ending)
        yield found, found.nominations and found.is_mutual()
