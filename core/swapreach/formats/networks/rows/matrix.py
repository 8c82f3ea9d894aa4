"""Adjacency matrices, in numbers or ticks."""

from collections.abc import Iterator
from functools import partial
from typing import NoReturn

from swapreach.formats.networks.found import FoundNetwork, Link, as_number
from swapreach.formats.networks.marks import is_tick, meanings, says_yes
from swapreach.formats.networks.nodes import Nodes, is_number
from swapreach.formats.networks.rows.grid import IN_ORDER, Grid, grids
from swapreach.formats.networks.rows.layout import Fit, Layout
from swapreach.formats.sheets.delimited import Row
from swapreach.model import InputError
from swapreach.model.names import quoted


def matrices(rows: list[Row], nodes: Nodes) -> Iterator[Layout]:
    for grid in grids(rows, nodes):
        yield Layout("matrix", "a matrix", _fit(grid, nodes), partial(_read, grid), doubt=_doubt(grid))
    widths = {len(cells) for _, cells in rows}
    size = max(widths)
    if len(widths) == 1 and min(size, len(nodes)) > 2 and not len(rows) == size == len(nodes):

        def misfit() -> NoReturn:
            raise InputError(
                f"a matrix without labels needs a row and a column for each of the {len(nodes):,} agents,"
                f" but this is {len(rows):,} by {size:,}"
            )

        if len(rows) > 2 and all(cell in ("0", "1") for _, cells in rows for cell in cells):
            yield Layout("matrix", "a matrix", Fit.FITS, misfit)


def _fit(grid: Grid, nodes: Nodes) -> Fit:
    marks = {cell for cell in grid.values if says_yes(cell) is not None}
    if any(name in nodes.known for cell in grid.values - marks for name in nodes.listed(cell)):
        return Fit.NONE
    if not grid.assumed and not all(map(is_number, grid.tops.values())):
        return Fit.CONFIRMED
    # Any table of numbers has rows and columns, so the cells must also look like those of a matrix.
    if any(cell in nodes and as_number(cell) is None for cell in marks):
        return Fit.NONE
    if not any(map(says_yes, marks)) or not grid.is_aligned():
        return Fit.NONE
    if marks != grid.values:
        # Among so many ticks, another cell is a fault of the matrix, which reading it reports.
        faults = sum(cell not in marks for _, side, top, cell in grid.cells() if side != top)
        few = faults < len(grid.tops) > 2 and all(map(is_tick, marks))
        return Fit.CONFIRMED if few and not any(cell in nodes for cell in marks - {"0", "1"}) else Fit.NONE
    if any(len(cells) > grid.width for _, cells in grid.rows):
        return Fit.NONE
    if len(grid.tops) > 2 and all(map(is_tick, marks)):
        return Fit.CONFIRMED
    if any(says_yes(cell) for _, side, top, cell in grid.cells() if side == top):
        return Fit.NONE
    if not grid.assumed or not any(cell in nodes for cell in marks):
        return Fit.CONFIRMED
    if len(grid.tops) > 2 and grid.is_symmetric():
        return Fit.CONFIRMED
    return Fit.FITS if len(grid.tops) > 2 else Fit.NONE


def _doubt(grid: Grid) -> str:
    order = grid.sides
    if grid.assumed == IN_ORDER and all(map(is_number, order)) and order != sorted(order, key=int):
        return "the rows have no labels, and would be taken in the market's order, not in that of the numbers"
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
    found, directed = FoundNetwork(), not grid.is_triangle()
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
    found.lists_both_ways = True
    if grid.assumed:
        found.notes.append(f"read as a matrix, assuming that {grid.assumed}")
    return found
