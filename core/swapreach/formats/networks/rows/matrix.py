"""Adjacency matrices, in numbers or ticks."""

from swapreach.formats.networks.found import FoundNetwork, Link, as_number
from swapreach.formats.networks.marks import is_tick, meanings, says_yes
from swapreach.formats.networks.nodes import Nodes, is_number
from swapreach.formats.networks.rows.grid import IN_ORDER, Grid, grids
from swapreach.formats.networks.rows.table import Table
from swapreach.model import InputError
from swapreach.model.names import quoted


def matrix_in(table: Table) -> FoundNetwork | None:
    rows, nodes = table.rows, table.nodes
    found = list(grids(rows, nodes))
    grid = next((grid for grid in found if _has_cells_of_a_matrix(grid, nodes)), None)
    if table.asked and found:
        return _read(grid or found[0])
    if grid:
        matrix = _read(grid)
        if doubt := _doubt(grid, nodes):
            matrix.doubt_layout(doubt)
        return matrix
    size, *other_sizes = {len(cells) for _, cells in rows}
    binary = all(cell in ("0", "1") for _, cells in rows for cell in cells)
    if binary and not other_sizes and min(size, len(nodes), len(rows)) > 2:
        raise InputError(
            f"a matrix without labels needs a row and a column for each of the {len(nodes):,} agents,"
            f" but this is {len(rows):,} by {size:,}"
        )
    return None


def _has_cells_of_a_matrix(grid: Grid, nodes: Nodes) -> bool:
    marks = {cell for cell in grid.values if says_yes(cell) is not None}
    if any(name in nodes.known for cell in grid.values - marks for name in nodes.listed(cell)):
        return False
    if not grid.assumed and not all(map(is_number, grid.tops.values())):
        return True
    # Any table of numbers has rows and columns, so without names above them the cells must show more.
    if any(cell in nodes and as_number(cell) is None for cell in marks):
        return False
    if not any(map(says_yes, marks)) or not grid.is_aligned():
        return False
    ticked = len(grid.tops) > 2 and all(map(is_tick, marks))
    if marks != grid.values:
        # Among so many ticks, another cell is a fault of the matrix, which reading it reports.
        faults = sum(cell not in marks for _, side, top, cell in grid.cells() if side != top)
        return ticked and faults < len(grid.tops) and not any(cell in nodes for cell in marks - {"0", "1"})
    if any(len(cells) > grid.width for _, cells in grid.rows):
        return False
    if not ticked and any(says_yes(cell) for _, side, top, cell in grid.cells() if side == top):
        return False
    return len(grid.tops) > 2 or not grid.assumed or not any(cell in nodes for cell in marks)


def _doubt(grid: Grid, nodes: Nodes) -> str:
    order = grid.sides
    if grid.assumed == IN_ORDER and all(map(is_number, order)) and order != sorted(order, key=int):
        return "the rows have no labels, and would be taken in the market's order, not in that of the numbers"
    named = any(cell in nodes for cell in grid.values) and not all(map(is_tick, grid.values))
    if grid.assumed and named and not grid.is_symmetric():
        return "the numbers could also be agents (--network-layout edges, or --network-layout lists)"
    amounts = {as_number(cell) or 0 for cell in grid.values if cell}
    if min(amounts, default=0) < 0:
        return "a number is negative, and only those above 0 would be edges"
    if len(amounts) > 1 and 0 not in amounts:
        filled = sum(side != top for _, side, top, _ in grid.cells())
        size = len(grid.tops)
        if filled == size * (size - 1) // (2 if grid.is_triangle() else 1):
            return "every pair has a number above 0, as distances or ratings do, and would be an edge"
    return ""


def _read(grid: Grid) -> FoundNetwork:
    found, directed = FoundNetwork("matrix"), not grid.is_triangle()
    said = meanings(grid.values) if directed else {"": False} | meanings(grid.values - {""})
    if not grid.is_aligned():
        raise InputError("the rows of the matrix differ in length; write 0 where there is no edge")
    for (number, cells), side in zip(grid.rows, grid.sides, strict=True):
        if len(cells) > grid.width:
            raise InputError(f"row {number}: {quoted(cells[-1])} is beyond the last column of the matrix")
        if side in found.labels:
            raise InputError(f"row {number}: {quoted(side)} already has a row in the matrix")
        found.add_node(side)
    for top in grid.tops.values():
        found.add_node(top)
    weights = {cell: None if is_tick(cell) else cell for cell in said}
    for number, side, top, cell in grid.cells():
        if side != top and said[cell] is None:
            raise InputError(
                f"row {number}: {quoted(cell)} under {quoted(top)} could mean an edge or none; write 1 or 0"
            )
        if says_yes(cell) if side == top else said[cell]:
            found.add_link(Link(side, top, directed, f"row {number}"), weights.get(cell))
    found.layout, found.lists_both_ways = "a matrix", True
    if grid.assumed:
        found.notes.append(f"read as a matrix, assuming that {grid.assumed}")
    return found
