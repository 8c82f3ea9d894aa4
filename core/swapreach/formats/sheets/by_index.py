"""A table's layout in column numbers, for a program that has found the names and holdings itself."""

from collections import Counter
from collections.abc import Collection, Sequence

import attrs

from swapreach.formats.common.reading import Reading, Tally
from swapreach.formats.common.spelling import Names
from swapreach.formats.common.ties import Ties
from swapreach.formats.sheets import choices, grid
from swapreach.formats.sheets.cells import Lists, object_in, rank_in
from swapreach.formats.sheets.delimited import Row
from swapreach.formats.sheets.headings import Header
from swapreach.formats.sheets.layout import layout_of
from swapreach.formats.sheets.sheet import Sheet
from swapreach.formats.sheets.table import Column, Table, columns_in, labels

__all__ = ["Choices", "Columns", "Ranks", "object_in", "rank_in"]


@attrs.frozen
class Choices:
    """Columns that hold objects, from the best choice to the worst."""

    columns: tuple[int, ...]


@attrs.frozen
class Ranks:
    """Columns that hold ranks, each with its object."""

    columns: tuple[tuple[int, str], ...]


class Columns:
    """The columns besides those that are `taken`."""

    def __init__(
        self, header: Row, body: Sequence[Row], taken: Collection[int], objects: Collection[str], names: Names
    ) -> None:
        rows = list(body)
        self._table = Table(Header(0, header, (), ()), columns_in([header[1]], rows), [], rows, [])
        self._free = [column for column in self._table.columns if column.index not in taken]
        self._lists = Lists(objects, names)

    def layout(self, reading: Reading) -> Choices | Ranks:
        table, lists = self._table, self._lists
        # The caller keeps the roles, so a column that tells the rows apart stands for both.
        rows = Column(-1, ("Has",), Counter(str(number) for number, _ in table.body), False)
        sheet = Sheet(table, rows, rows, self._free, lists, reading, Ties(reading), Tally())
        layout = layout_of(sheet)
        if ignored := [column for column in self._free if column.cells and column not in layout.columns]:
            reading.note(f"ignored the column{'s' * (len(ignored) > 1)} {labels(ignored)}")
        if isinstance(layout, grid.Ranks):
            return Ranks(tuple((column.index, name) for column, name in layout.objects.items()))
        if isinstance(layout, choices.Choices):
            return Choices(tuple(column.index for column in layout.columns))
        raise table.fail("there is one row for each wish, which only `load` reads")
