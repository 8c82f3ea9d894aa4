"""A table cut into titles, columns and rows, before any column has a role."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property

import attrs

from swapreach.formats.common.draft import keyword_in
from swapreach.formats.common.reading import Reading, listing
from swapreach.formats.common.spelling import tidy
from swapreach.formats.sheets.delimited import Row, cell_at
from swapreach.formats.sheets.headings import (
    Header,
    find_header,
    header_rows,
    is_agents_row,
)
from swapreach.formats.sheets.wording import Evidence, is_bookkeeping, position
from swapreach.model import InputError
from swapreach.model.limits import MAX_AGENTS, check_limit
from swapreach.model.names import quoted

_EXAMPLE = "'Name, Has, 1st choice, 2nd choice'"
_TIME = re.compile(r"\d{1,4}\D{1,2}\d{1,2}\D{1,2}\d{1,4}\D.{0,8}\d[:.]\d\d")
_ADDRESS = re.compile(r"[\w.+-]++@[\w-]++\.[a-z][\w.-]*+")
_NUMBERED = re.compile(r"(\D*)(\d{1,9})(\D*)")


@attrs.frozen(eq=False)
class Column:
    index: int
    headings: tuple[str, ...]
    """One from each row of the header that says something about this column, from the top down."""
    cells: Counter[str]
    """The cells that are not empty."""
    is_bookkeeping: bool
    serial: int | None = None
    """Its number in a series such as `Želja 1`, `Želja 2`, whose columns have like cells."""

    @property
    def heading(self) -> str:
        return " - ".join(self.headings)

    @property
    def counts_rows(self) -> bool:
        """Does it number the answers? Some may have been deleted."""
        numbers = [int(cell) for cell in self.cells if cell.isdecimal() and len(cell) < 9]
        return len(numbers) == self.cells.total() > max(numbers, default=0) / 2 and numbers == sorted(numbers)

    @property
    def has_times(self) -> bool:
        return all(map(_TIME.match, self.cells))

    @property
    def label(self) -> str:
        return quoted(self.heading) if self.headings else f"{self.index + 1} (no heading)"

    @property
    def position(self) -> int | None:
        """Which choice the heading says this is."""
        return next((place for text in self.headings[::-1] if (place := position(text)) is not None), None)

    def says(self, test: Callable[[str], bool]) -> bool:
        return any(map(test, self.headings))

    def evidence(self, role: Callable[[str], Evidence]) -> Evidence:
        """A heading that speaks for the role counts. One that says nothing does not outweigh one against."""
        found = set(map(role, self.headings)) - {Evidence.NONE}
        return max(found, default=Evidence.NONE)


def labels(columns: Iterable[Column], most: int = 20) -> str:
    return listing([column.label for column in columns], most, str)


def span(columns: Sequence[Column]) -> str:
    return labels(columns) if len(columns) < 3 else f"{columns[0].label} to {columns[-1].label}"


@attrs.frozen
class Table:
    header: Header
    columns: list[Column]
    """Without those that the user skips."""
    above: list[Row]
    body: list[Row]
    closing: list[Row]
    """The rows about the network and the query."""

    def fail(self, cause: str) -> InputError:
        return InputError(f"row {self.header.row[0]}: {cause}")

    @cached_property
    def _by_heading(self) -> dict[str, list[Column]]:
        found: dict[str, list[Column]] = {}
        for column in self.columns:
            for text in {tidy(text[:2000]).casefold() for text in (*column.headings, column.heading)}:
                found.setdefault(text, []).append(column)
        return {f"#{column.index + 1}": [column] for column in self.columns} | found

    def headed(self, heading: str, option: str) -> list[Column]:
        """The columns that the user means by a heading, or by a number such as `#3`."""
        found = self._by_heading.get(tidy(heading).casefold())
        if not found:
            among = labels(column for column in self.columns if column.headings)
            raise self.fail(f"{option}: no column is headed {quoted(heading)}; there are {among}")
        return found

    def all_headed(self, headings: Iterable[str], option: str) -> list[Column]:
        return list(dict.fromkeys(column for text in headings for column in self.headed(text, option)))

    def only(self, heading: str, option: str) -> Column:
        columns = self.headed(heading, option)
        first, *others = [column for column in columns if column.cells] or columns
        if not all(self.are_twins(first, other) for other in others):
            numbers = " or ".join(f"'#{column.index + 1}'" for column in columns)
            raise self.fail(f"{option}: several columns are headed {quoted(heading)}; give {numbers}")
        return first

    def key(self, column: Column) -> str:
        """What to give an option so that it means this column, and no other."""
        for text in map(tidy, column.headings):
            if text and text.isprintable() and len(text) <= 100 and self.headed(text, "") == [column]:
                return text
        return f"#{column.index + 1}"

    def pairs(self, one: Column, other: Column) -> Iterator[tuple[str, str]]:
        return ((cell_at(cells, one.index), cell_at(cells, other.index)) for _, cells in self.body)

    def are_twins(self, one: Column, other: Column) -> bool:
        """A heading that is merged over two columns gives the same column twice."""
        return one is other or all(cell == same for cell, same in self.pairs(one, other))

    def with_body(self, body: list[Row]) -> "Table":
        cells = _cells_in(body)
        columns = [attrs.evolve(column, cells=Counter(cells[column.index])) for column in self.columns]
        return attrs.evolve(self, columns=columns, body=body)

    def groups_over(self, columns: Iterable[Column]) -> list[str]:
        """What the row just above the header says about some of the columns, unless it is a title."""
        cells = self.above[-1][1] if self.above else []
        first = self.columns[0].index
        if len(set(cells) - {""}) == 1 and cell_at(cells, first):
            return []
        return list(dict.fromkeys(filter(None, (cell_at(cells, column.index) for column in columns))))

    @property
    def titles(self) -> list[str]:
        return [cell for _, cells in self.above for cell in dict.fromkeys(cells) if cell]


def table_in(rows: list[Row], reading: Reading) -> Table:
    header = find_header(rows, reading)
    if header is None:
        raise InputError(f"found no header, such as {_EXAMPLE}")
    layers = header_rows(rows, header, reading)
    above: list[Row] = []
    body: list[Row] = []
    closing: list[Row] = []
    for index, row in enumerate(rows):
        if header.index <= index < header.index + len(layers):
            continue
        cells = row[1]
        if keyword_in(next(filter(None, cells))) or any(keyword_in(cell_at(cells, k)) for k in header.names):
            closing.append(row)
        else:
            (above if index < header.index else body).append(row)
    check_limit(len(body), MAX_AGENTS, "agents")
    if not body:
        raise InputError(f"there are no agents below the header in row {header.row[0]}")
    if not header.roles and is_agents_row(header.row[1], body):
        raise InputError(f"row {header.row[0]}: this is an agent's row; add a header, such as {_EXAMPLE}")
    table = Table(header, columns_in(layers, body), above, body, closing)
    skipped = table.all_headed(reading.skip_columns, "--skip-column")
    return attrs.evolve(table, columns=[column for column in table.columns if column not in skipped])


def _cells_in(body: list[Row]) -> dict[int, list[str]]:
    values: dict[int, list[str]] = defaultdict(list)
    for _, cells in body:
        for index, cell in enumerate(cells):
            if cell:
                values[index].append(cell)
    return values


def columns_in(layers: list[list[str]], body: list[Row]) -> list[Column]:
    values = _cells_in(body)
    headed = {index for layer in layers for index, cell in enumerate(layer) if cell}
    first_headed = min(headed)
    columns: list[Column] = []
    question = ""
    for index in sorted({*values, *headed}):
        top, *lower = (cell_at(layer, index) for layer in layers)
        # A question stands once, over the first of the columns that it is divided into.
        question = top or (question if any(lower) else "")
        headings = tuple(dict.fromkeys(filter(None, (question, *lower))))
        # pandas and R number the rows in a first column that has no heading.
        kept = index < first_headed or any(map(is_bookkeeping, headings))
        cells = Counter(values.pop(index, ()))
        columns.append(
            Column(index, headings, cells, kept or (bool(cells) and all(map(_ADDRESS.fullmatch, cells))))
        )
    return _with_serials(columns)


def _are_alike(one: Column, other: Column, columns: list[Column]) -> bool:
    """Has some column cells of both? `Q1` and `Q2` have nothing in common."""
    thirds = (column.cells.keys() for column in (one, *columns[:30]))
    return any(not (cells.isdisjoint(one.cells) or cells.isdisjoint(other.cells)) for cells in thirds)


def _with_serials(columns: list[Column]) -> list[Column]:
    series: dict[tuple[str, str], dict[int, Column]] = defaultdict(dict)
    for column in columns:
        if match := _NUMBERED.fullmatch(column.heading):
            series[match[1], match[3]][int(match[2])] = column
    serials = {
        column: number
        for members in series.values()
        if 1 in members and 2 in members and _are_alike(members[1], members[2], columns)
        for number, column in members.items()
    }
    return [attrs.evolve(column, serial=serials.get(column)) for column in columns]
