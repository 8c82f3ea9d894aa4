"""A table whose names and holdings are known. Each layout is tested against it."""

from collections.abc import Iterator, Sequence
from typing import Protocol

import attrs

from swapreach.formats.common.reading import Reading, Tally
from swapreach.formats.common.ties import Listed, Ties
from swapreach.formats.sheets.cells import BLANKS, Lists
from swapreach.formats.sheets.table import Column, Table


@attrs.frozen
class Sheet:
    table: Table
    name: Column
    has: Column
    free: list[Column]
    """The columns that have no role yet."""
    lists: Lists
    reading: Reading
    ties: Ties
    dropped: Tally

    def holds_objects(self, column: Column) -> bool:
        return any(map(self.lists.held, column.cells))

    def is_blank(self, cell: str, number: int) -> bool:
        if blank := cell.casefold() in BLANKS:
            self.dropped.add("read as an empty cell", cell, f"row {number}")
        return blank

    def own(self, cells: list[str]) -> str:
        return self.lists.names[cells[self.has.index]]


@attrs.frozen
class Answer:
    """What one agent said, and the row that has her name and her object."""

    number: int
    cells: list[str]
    order: Listed


class Layout(Protocol):
    """One way to read the wishes."""

    @property
    def columns(self) -> Sequence[Column]: ...

    def in_words(self, sheet: Sheet) -> str: ...

    def check(self, sheet: Sheet) -> None:
        """Raise if the same columns could mean something else."""

    def answers(self, sheet: Sheet) -> Iterator[Answer]: ...
