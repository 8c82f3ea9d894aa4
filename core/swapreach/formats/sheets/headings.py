"""Finding the header of a table. It can take several rows, and have titles above it."""

import re
from collections.abc import Sequence

import attrs

from swapreach.formats.common.draft import keyword_in
from swapreach.formats.common.reading import Reading, listing
from swapreach.formats.common.saved import is_saved_table
from swapreach.formats.common.spelling import tidy
from swapreach.formats.sheets.delimited import TOP_ROWS, Row, cell_at
from swapreach.formats.sheets.wording import Evidence, as_holdings, as_names, hints_at_wishes
from swapreach.formats.sheets.wording import is_about_choices as is_about_choices
from swapreach.formats.sheets.wording import is_bookkeeping as is_bookkeeping
from swapreach.formats.sheets.wording import position as position
from swapreach.formats.sheets.wording import subject as subject
from swapreach.formats.sheets.wording import words as words
from swapreach.model import InputError
from swapreach.model.names import quoted

# What SurveyMonkey puts below a question that has one column.
_PLACEHOLDERS = ("", "Response", "Open-Ended Response")
_MOST_LAYERS = 4
_WIDEST = 200
"""How many cells at each end of a row are searched for the headings of names and holdings."""


@attrs.frozen
class Header:
    """`index` counts the rows above the header. `names` and `holdings` are the columns worded as such."""

    index: int
    row: Row
    names: tuple[int, ...]
    holdings: tuple[int, ...]
    has_wishes: bool = False

    @property
    def complete(self) -> bool:
        return bool(self.names and self.holdings)

    @property
    def roles(self) -> int:
        return bool(self.names) + bool(self.holdings) + self.has_wishes

    def column(self, candidates: Sequence[int], what: str, option: str) -> int:
        """The only candidate for a role."""
        if len(candidates) == 1:
            return candidates[0]
        cells = self.row[1]
        among = listing([cells[k] for k in candidates] or list(filter(None, cells)))
        cause = "several columns could be" if candidates else "no column is headed as"
        raise InputError(f"row {self.row[0]}: {cause} {what}; choose among {among} with {option}")


def column_number(heading: str) -> int | None:
    """An option can give a column as `#3`."""
    return int(heading[1:]) if re.fullmatch("#[0-9]{1,9}", heading) else None


def columns_headed(cells: Sequence[str], heading: str) -> tuple[int, ...]:
    wanted = tidy(heading).casefold()
    return tuple(k for k, cell in enumerate(cells) if tidy(cell[:2000]).casefold() == wanted)


def _as_header(index: int, row: Row, reading: Reading) -> Header:
    cells = row[1]
    ends = {k: cell for k, cell in enumerate(cells) if min(k, len(cells) - k) < _WIDEST and cell}
    if not reading.name_column or column_number(reading.name_column[0]):
        names = tuple(k for k, cell in ends.items() if as_names(cell) >= Evidence.HINT)
    else:
        names = columns_headed(cells, reading.name_column[0])
    if reading.has_column is None or column_number(reading.has_column):
        holdings = tuple(k for k, cell in ends.items() if as_holdings(cell) >= Evidence.HINT)
        holdings = () if len({*names, *holdings}) == 1 and names else holdings
    else:
        holdings = columns_headed(cells, reading.has_column)
    wishes = any(hints_at_wishes(cell) and not cell.isdigit() for cell in ends.values())
    return Header(index, row, names, holdings, wishes)


def find_header(rows: Sequence[Row], reading: Reading) -> Header | None:
    """The first row that heads both the agents and what they hold, or else the first that spans the table."""
    top = rows[:TOP_ROWS]
    widest = max((len(cells) for _, cells in top), default=0)
    partial: list[Header] = []
    spanning = None
    for index, row in enumerate(top):
        if len(set(row[1]) - {""}) < 2:
            continue
        header = _as_header(index, row, reading)
        # An agent's row can sound like a header: `Ann, I have a cat, 2nd choice`.
        if spanning and (header.roles < 2 or is_agents_row(row[1], [r for r in top if r is not row])):
            continue
        if header.complete and len(row[1]) > 2:
            return header
        partial.append(header)
        if spanning is None and len(row[1]) > 2 and 2 * sum(map(bool, row[1])) > widest:
            spanning = header
    return max(partial, key=lambda h: (h.roles > 1, h is spanning, h.roles, len(h.row[1]) > 2), default=None)


def is_agents_row(cells: Sequence[str], others: Sequence[Row]) -> bool:
    """Could a cell as well stand in another row? An object that heads a column of ranks could not."""
    cells = cells[:30]
    columns = [{cell_at(row, k) for _, row in others[:TOP_ROWS]} - {""} for k in range(len(cells))]
    all_numbers = all(cell.isdecimal() for cell in cells[1:] if cell)
    return any(
        cell in column and not own.isdisjoint(column)
        for cell, own in zip(cells, columns, strict=True)
        if all_numbers or not cell.isdecimal()
        for column in columns
    )


def header_score(rows: Sequence[Row], reading: Reading) -> tuple[int, ...]:
    """How much these rows look like the top of a market's table."""
    header = find_header(rows, reading)
    if header is None:
        return (0,)
    if header.complete:
        return 2, -header.row[0], len(header.row[1])
    return 1, sum(len(cells) > 1 for _, cells in rows), header.roles, len(header.row[1])


def header_rows(rows: Sequence[Row], header: Header, reading: Reading) -> list[list[str]]:
    """The cells of the header's row, and of the rows below it that are headings too."""
    layers = [header.row[1]]
    if is_saved_table(header.row[1], rows[-1][1]):
        return layers
    below = rows[header.index + 1 : header.index + _MOST_LAYERS]
    for count, (_, cells) in enumerate(below):
        # Qualtrics ends its header with codes for importing.
        if 2 * sum(cell.startswith('{"ImportId"') for cell in cells) > len(cells):
            return [*layers, *(cells for _, cells in below[:count]), []]
    for row in below:
        if keyword_in(next(filter(None, row[1]))) or not _is_more_header(row, rows, header, reading):
            break
        layers.append([cell * (cell not in _PLACEHOLDERS) for cell in row[1]])
    return layers


def _is_more_header(row: Row, rows: Sequence[Row], header: Header, reading: Reading) -> bool:
    """Is there no agent in this row: nothing below `Name` and `Has`, or the same said again?"""
    above, cells = header.row[1], row[1]
    keys = [*header.names, *header.holdings] or [k for k, cell in enumerate(above) if cell][:2]
    if all(cell_at(cells, k) in (*_PLACEHOLDERS, above[k]) for k in keys):
        # An answer with neither is a fault. A second row of headings divides a question above it.
        spanned = (k for k, cell in enumerate(cells) if cell and k > 0)
        return any(cell_at(above, k) in ("", cell_at(above, k - 1)) for k in spanned) or cells == above
    again = _as_header(0, row, attrs.evolve(reading, name_column=(), has_column=None))
    data = {cell for other in rows[header.index + 1 : TOP_ROWS] if other is not row for cell in other[1]}
    return again.complete and again.has_wishes and data.isdisjoint(filter(None, cells))


def column_label(cells: Sequence[str], column: int) -> str:
    """How messages name a column: by its heading, or else by its number."""
    return quoted(cells[column]) if cell_at(cells, column) else f"{column + 1} (no heading)"
