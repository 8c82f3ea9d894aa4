"""Finding a matrix among rows: with labels above, at the side, in both places or in neither."""

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import takewhile

import attrs

from swapreach.formats.common.vocabulary import is_just
from swapreach.formats.networks.marks import is_tick
from swapreach.formats.networks.nodes import Nodes, is_number
from swapreach.formats.sheets.delimited import TOP_ROWS, Row, cell_at

IN_ORDER = "it has the agents in the market's order"

# A form's grid question puts each column's name in brackets, or after a dash.
_SUBJECT = re.compile(r"\[([^\[\]]+)\]$|.* - (.+)")
_SERIAL = re.compile("[VX]?[0-9]+")


@attrs.frozen
class Grid:
    """Row k is about `sides[k]`, and column k about `tops[k]`."""

    rows: list[Row]
    sides: list[str]
    tops: dict[int, str]
    width: int
    assumed: str = ""
    """What stands in for missing labels."""

    def cells(self) -> Iterator[tuple[int, str, str, str]]:
        """Each filled cell, after the number of its row and its two agents."""
        for (number, cells), side in zip(self.rows, self.sides, strict=True):
            yield from (
                (number, side, self.tops[k], cell) for k, cell in enumerate(cells) if cell and k in self.tops
            )

    @cached_property
    def values(self) -> set[str]:
        """What stands off the diagonal, an empty cell included."""
        filled = [cell for _, side, top, cell in self.cells() if side != top]
        diagonal = len(set(self.sides) & set(self.tops.values()))
        return {*filled, ""} if len(filled) < len(self.sides) * len(self.tops) - diagonal else {*filled}

    def is_triangle(self) -> bool:
        """Is one half left empty?"""
        place = {name: k for k, name in enumerate(dict.fromkeys([*self.tops.values(), *self.sides]))}
        halves = {place[side] < place[top] for _, side, top, cell in self.cells() if side != top}
        return len(halves) == 1

    def is_symmetric(self) -> bool:
        filled = {(side, top, cell) for _, side, top, cell in self.cells()}
        return all((top, side, cell) in filled for side, top, cell in filled)

    def is_aligned(self) -> bool:
        """Where spaces separate the cells, an empty one vanishes, and the rest of its row moves left."""
        widths = [len(cells) for _, cells in self.rows]
        stairs = widths == list(range(widths[0], widths[0] + len(widths)))
        return (
            min(widths) > max(self.tops)
            or max(widths) == 1
            or stairs
            or any("" in cells for _, cells in self.rows)
        )


def grids(rows: list[Row], nodes: Nodes) -> Iterator[Grid]:
    yield from _labelled_above(rows, nodes)
    titles = takewhile(lambda row: len(row[1]) == 1 and not is_tick(row[1][0]), rows)
    # An agent alone in her row has no friend, unless that row is one too many: then it is a count.
    start = sum(cells[0] not in nodes or len(rows) > len(nodes) for _, cells in titles)
    if len(rows) - start == len(nodes) + 1:
        header = rows[start][1]
        start += all(map(_SERIAL.fullmatch, header)) and not all(cell in nodes for cell in header)
    if 0 < len(rows) - start <= len(nodes):
        yield from _labelled_at_the_side(rows[start:], nodes)
        yield from _unlabelled(rows[start:], nodes)


def _label(cell: str, nodes: Nodes) -> str:
    subject = None if cell in nodes else _SUBJECT.search(cell[-300:])
    return nodes.name((subject[1] or subject[2]) if subject else cell)


def _labelled_above(rows: list[Row], nodes: Nodes) -> Iterator[Grid]:
    for start, (_, cells) in enumerate(rows[:TOP_ROWS]):
        labels = [_label(cell, nodes) for cell in cells]
        # A label in the wrong letter case counts, so that it is reported.
        tops = {k: label for k, label in enumerate(labels) if label in nodes.known or nodes.alike(label)}
        if len(tops) > 1:
            if all(len(above) < len(labels) for _, above in rows[:start]):
                yield from _below_labels(rows[start:], labels, tops, nodes)
            return


def _below_labels(rows: list[Row], labels: list[str], tops: dict[int, str], nodes: Nodes) -> Iterator[Grid]:
    body, numbers = rows[1:], all(map(is_number, tops.values()))
    if not 0 < len(body) <= 2 * len(tops) or len(set(tops.values())) < len(tops):
        return
    if is_just(body[-1][1][0], "matrix_total") and body[-1][1][0] not in nodes and len(body) > 1:
        body = body[:-1]
    for column, corner in enumerate([*labels, ""]):
        if column in tops or (column > min(tops) and (numbers or corner)):
            continue
        sides = [nodes.name(cell_at(cells, column)) for _, cells in body]
        if 2 * sum(side in nodes.known for side in sides) > len(sides):
            if not set(sides) <= set(tops.values()):
                # Someone has no column, so a heading that is no agent may be a slip, and is not passed over.
                tops |= {k: label for k, label in enumerate(labels) if k > column and label}
            if not (numbers and is_number(corner) and len(tops) < len(nodes)):
                yield Grid(body, sides, tops, max(len(labels), column + 1))
            return
    if len(tops) == len(labels):
        sides = [nodes.name(cells[0]) for _, cells in body]
        if sorted(sides) == sorted(labels):
            # R and pandas leave the corner out.
            yield Grid(body, sides, dict(enumerate(labels, 1)), len(labels) + 1, "its corner is left out")
        elif len(body := _with_blank_rows(body, rows[0][0], len(tops))) == len(tops) >= numbers * len(nodes):
            yield Grid(body, labels, tops, len(labels), "its rows are in the order of its columns")


def _with_blank_rows(rows: list[Row], top: int, size: int) -> list[Row]:
    """The row of someone without a friend has no tick, and looks like a blank line."""
    if len(rows) < size and rows[-1][0] <= top + size and any("" in cells for _, cells in rows):
        given = dict(rows)
        return [(number, given.get(number, [""])) for number in range(top + 1, top + size + 1)]
    return rows


def _labelled_at_the_side(rows: list[Row], nodes: Nodes) -> Iterator[Grid]:
    if len(rows) == len(nodes) > 2 and any(len(cells) >= len(rows) or "" in cells for _, cells in rows):
        sides = [nodes.name(cells[0]) for _, cells in rows]
        if len(set(sides)) == len(sides) and all(side in nodes.known for side in sides):
            tops = dict(enumerate(sides, 1))
            yield Grid(rows, sides, tops, len(sides) + 1, "its columns are in the order of its rows")


def _unlabelled(rows: list[Row], nodes: Nodes) -> Iterator[Grid]:
    size, blanks = len(nodes), any("" in cells for _, cells in rows)
    width = max(len(cells) for _, cells in rows)
    if (
        width <= size
        and (blanks or width >= size - 1)
        and len(rows := _with_blank_rows(rows, 0, size)) == size
    ):
        yield Grid(rows, [*nodes], dict(enumerate(nodes)), size, IN_ORDER)
