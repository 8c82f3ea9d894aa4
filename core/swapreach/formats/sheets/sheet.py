"""A table whose names and holdings are known. Each layout is tested against it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Protocol, Self

import attrs

from swapreach.formats.common.proposal import Value
from swapreach.formats.common.reading import Reading, Tally
from swapreach.formats.common.spelling import SPREADSHEET_ERRORS, Names, as_json
from swapreach.formats.common.ties import Listed, Ties
from swapreach.formats.common.unknown import unknown_word
from swapreach.formats.common.vocabulary import english, words
from swapreach.formats.sheets.cells import BLANKS, Lists
from swapreach.formats.sheets.delimited import Row, cell_at
from swapreach.formats.sheets.table import Column, Table
from swapreach.model import InputError
from swapreach.model.errors import located
from swapreach.model.names import quoted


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

    def doubt(self, text: str, **options: Value) -> None:
        self.reading.findings.doubt(text, **options)

    def keys(self, columns: Sequence[Column]) -> tuple[str, ...]:
        return tuple(map(self.table.key, columns))

    def told_wishes(self) -> list[Column]:
        return self.table.all_headed(self.reading.wish_columns, "--wish-column")

    def unknown_in(self, questions: Iterable[str]) -> str | None:
        """Why one of these is not understood. A code such as `RoomQ_1` says nothing."""
        for text in questions:
            if not re.fullmatch(r"(?a)\w*[\d_]\w*", text) and (word := unknown_word(text, self.has.heading)):
                return f"{quoted(text)} has the word {quoted(word)}, which swapreach does not know"
        return None

    @property
    def foreign_titles(self) -> list[str]:
        """A title is mostly a name, so its words are taken for English if the holdings' heading is."""
        return self.table.titles if english().isdisjoint(words(self.has.heading).split()) else []

    def agent(self, cells: list[str]) -> str:
        return self.lists.names[cell_at(cells, self.name.index)]

    def holds_objects(self, column: Column) -> bool:
        return any(map(self.lists.held, column.cells))

    def is_blank(self, cell: str, number: int) -> bool:
        if blank := cell.casefold() in BLANKS:
            self.dropped.add("read as an empty cell", cell, f"row {number}")
        return blank

    def own(self, cells: list[str]) -> str:
        return self.lists.names[cell_at(cells, self.has.index)]


def sheet_of(table: Table, name: Sequence[int], has: int, reading: Reading) -> Sheet:
    """`name` and `has` are indices of columns. The parts of a name are joined in the first of theirs."""
    names, columns = Names(), {column.index: column for column in table.columns}
    for number, cells in table.body:
        for index in *name, has:
            if (cell := cell_at(cells, index)) in SPREADSHEET_ERRORS:
                raise InputError(f"row {number}: the column {columns[index].label} holds the error {cell}")
        if cell.startswith('"'):
            # Only a name in quotes can be misspelt, and the error should have its row.
            with located(f"row {number}"):
                names[cell]
    objects = dict.fromkeys(names[cell] for cell in columns[has].cells)
    if len(name) > 1:
        table = table.with_body([_joined(row, name, names) for row in table.body])
        columns = {column.index: column for column in table.columns}
    roles = [columns[index] for index in (*name, has)]
    free = [
        column
        for column in table.columns
        if not any(column.headings == role.headings and table.are_twins(column, role) for role in roles)
    ]
    return Sheet(table, roles[0], roles[-1], free, Lists(objects, names), reading, Ties(reading), Tally())


def _joined(row: Row, parts: Sequence[int], names: Names) -> Row:
    number, cells = row
    name = " ".join(filter(None, (names[cell_at(cells, index)] for index in parts)))
    cells = cells + [""] * (parts[0] + 1 - len(cells))
    cells[parts[0]] = name if names[name] == name else as_json(name)
    return number, cells


@attrs.frozen
class Answer:
    """What one agent said, and the row that has her name and her object."""

    number: int
    cells: list[str]
    order: Listed


@attrs.frozen
class Description:
    layout: str
    order: str
    roles: dict[Column, str]
    words: str


class Layout(Protocol):
    """One way to read the wishes."""

    @property
    def columns(self) -> Sequence[Column]: ...

    def settled(self, sheet: Sheet) -> Self:
        """Report each doubt, and return the layout as it is proposed."""

    def describe(self) -> Description: ...

    def answers(self, sheet: Sheet) -> Iterator[Answer]: ...
