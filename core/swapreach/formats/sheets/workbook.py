"""Rows of cells from an xlsx, xls or ods workbook."""

import re
import signal
from bisect import bisect, bisect_left
from collections.abc import Callable, Collection, Iterator
from contextlib import closing, contextmanager
from functools import partial

import attrs

from swapreach.apart.child import Ended, start_child
from swapreach.apart.hosted import Hosted
from swapreach.formats.common.reading import Reading, counted, listing
from swapreach.formats.sheets.archive import NO_VALUE, Range, repacked, unpacked
from swapreach.formats.sheets.delimited import MAX_CELLS, TOP_ROWS, Row, cell_at, trimmed
from swapreach.formats.sheets.marks import Marks, marks_in_ods, marks_in_xlsx, size_in_xlsx
from swapreach.formats.storage.signatures import XLS_START
from swapreach.formats.storage.signatures import ZIP_START as ZIP_START
from swapreach.model import InputError
from swapreach.model.errors import located
from swapreach.model.limits import check_limit
from swapreach.model.names import quoted, suggestion

_LAST_ROW = 1_048_576
_MOST_SHEETS = 200
# The exit status after an abort in Rust, on POSIX and on Windows.
_ABORTED = -signal.SIGABRT, 0xC0000409


@attrs.frozen
class _Sheet:
    name: str
    visible: bool
    rows: list[Row]
    merged: list[Range]

    @property
    def is_a_table(self) -> bool:
        return sum(sum(map(bool, cells)) > 2 for _, cells in self.rows[:TOP_ROWS]) > 2


def workbook_rows(
    data: bytes, reading: Reading, sheet: str | None, fits: Callable[[list[Row]], int], advice: str
) -> list[Row]:
    """The rows of the sheet that was asked for, or of the only one whose top rows fit best."""
    kind = "ods workbook" if b"opendocument" in data[:100] else "xlsx workbook"
    parts, in_ods = dict[str, bytes](), dict[str, Marks]()
    if data.startswith(XLS_START):
        kind = "old .xls file, or it has a password"
    else:
        with _unreadable(kind):
            parts = unpacked(data)
            data, in_ods = repacked(parts, sheet), marks_in_ods(parts)
    # calamine reads all of an ods at once, and does not say why that fails.
    names, size = [name for name in in_ods if sheet in (None, name)], 0
    for name in names:
        with _one_of(names, name, advice):
            check_limit(size := size + in_ods[name].height * in_ods[name].width, MAX_CELLS, "cells")
    sheets = _sheets(data, parts, sheet, kind, advice)
    if sheet is None:
        filled = [found for found in sheets.values() if found.rows]
        sheet = _only_fitting(filled, fits, advice)
        if others := [found.name for found in filled if found.name != sheet]:
            reading.note(f"read the sheet {quoted(sheet)}, and not {listing(others)}")
    chosen = sheets[sheet]
    with located(f"sheet {quoted(sheet)}"):
        for number, cells in chosen.rows:
            if NO_VALUE in cells:
                raise InputError(
                    f"cell {_letters(cells.index(NO_VALUE))}{number} is a formula with no saved value;"
                    " open the file in a spreadsheet program and save it"
                )
        with _unreadable(kind):
            marks = in_ods.get(sheet) or marks_in_xlsx(parts, sheet)
        if hidden := _hidden(chosen.rows, marks):
            reading.note(f"read what is hidden or filtered out like the rest: {hidden}")
        return _spread(chosen.rows, chosen.merged or marks.merged)


def _only_fitting(sheets: list[_Sheet], fits: Callable[[list[Row]], int], advice: str) -> str:
    if not sheets:
        raise InputError("the workbook is empty")
    fit = {sheet.name: fits(sheet.rows[:TOP_ROWS]) for sheet in sheets}
    # A hidden sheet is often last year's. It counts only where no visible one could be meant.
    if any(sheet.visible and (fit[sheet.name] or sheet.is_a_table) for sheet in sheets):
        fit = {sheet.name: fit[sheet.name] for sheet in sheets if sheet.visible}
    fitting = [name for name in fit if fit[name] == max(fit.values())]
    if len(fitting) > 1:
        raise InputError(f"the workbook has the sheets {listing(fitting)}; {advice}")
    return fitting[0]


def _sheets(
    data: bytes, parts: dict[str, bytes], wanted: str | None, kind: str, advice: str
) -> dict[str, _Sheet]:
    from swapreach.formats.sheets.calamine import Book

    child, sheets, cells = start_child("its reader"), {}, 0
    with _unreadable(kind):
        book = Hosted(child, partial(Book, data, MAX_CELLS if child else None))
    with closing(book):
        with _unreadable(kind):
            visible = book.call(Book.visible)
        check_limit(len(visible), _MOST_SHEETS, "sheets")
        if wanted is not None:
            if wanted not in visible:
                raise InputError(f"unknown sheet {quoted(str(wanted))}{suggestion(str(wanted), visible)}")
            visible = {wanted: visible[wanted]}
        for name in visible:
            with _one_of(visible, name, advice), _unreadable(kind):
                if child is None:  # An abort would end this very process.
                    check_limit(size_in_xlsx(parts, name), MAX_CELLS, "cells")
                size, rows, merged = book.call(Book.sheet, name, MAX_CELLS - cells)
                check_limit(cells := cells + size, MAX_CELLS, "cells")
            sheets[name] = _Sheet(name, visible[name], [row for row in rows if trimmed(row[1])], merged)
    return sheets


@contextmanager
def _one_of(names: Collection[str], name: str, advice: str) -> Iterator[None]:
    """An error names the sheet, and says how to avoid it if another may be meant."""
    try:
        yield
    except InputError as error:
        way_out = f"; of the sheets {listing(names)}, {advice}" if len(names) > 1 else ""
        raise InputError(f"sheet {quoted(name)}: {error}{way_out}") from None


@contextmanager
def _unreadable(kind: str) -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:  # A damaged file raises errors of a dozen kinds.
        cause = str(error)[:200].strip() or type(error).__name__
        if isinstance(error, Ended):
            cause = "memory allocation" if error.status in _ABORTED else f"{cause} (status {error.status})"
        if "row number overflow" in cause:
            raise InputError(f"too many rows, but the limit is {_LAST_ROW:,}") from None
        if re.search("memory allocation|MemoryError|Cell limit", cause):
            raise InputError(
                f"the cells span more than the limit of {MAX_CELLS:,} or than memory holds, or the workbook"
                " is damaged; delete any stray cell far from the table"
            ) from None
        raise InputError(f"not a readable {kind}: {cause.splitlines()[-1]}") from None


def _hidden(rows: list[Row], marks: Marks) -> str:
    """Names the hidden rows and columns that are not empty."""
    filled = {k for _, cells in rows for k, cell in enumerate(cells) if cell} if marks.columns else set()
    found = {
        "row": [str(k + 1) for k in _within(marks.rows, [number - 1 for number, _ in rows])],
        "column": [_letters(k) for k in _within(marks.columns, sorted(filled))],
    }
    return " and ".join(
        f"{counted(len(names), noun)} ({listing(names, show=str)})" for noun, names in found.items() if names
    )


def _within(spans: list[range], places: list[int]) -> list[int]:
    """Those of the sorted places that lie in a span."""
    found: list[int] = []
    done = 0
    for span in sorted(spans, key=lambda span: span.start):
        first, done = max(done, bisect_left(places, span.start)), max(done, bisect_left(places, span.stop))
        found += places[first:done]
    return found


def _spread(rows: list[Row], merged: list[Range]) -> list[Row]:
    """Each merged range gives its value to its cells in the table. A title across that stays one cell."""
    by_number, numbers = dict(rows), [number for number, _ in rows]
    width, spread = max((len(cells) for _, cells in rows), default=0), 0
    for (top, left), (bottom, right) in merged:
        first = by_number.get(top + 1, [])
        value, end = cell_at(first, left), min(right + 1, width)
        if not value or sum(map(bool, first)) == 1:
            continue
        covered = rows[bisect(numbers, top) : bisect(numbers, bottom + 1)]
        check_limit(spread := spread + len(covered) * end, MAX_CELLS, "cells in merged ranges")
        for _, cells in covered:
            cells += [""] * (end - len(cells))
            cells[left:end] = [value] * (end - left)
    return _without_copies(rows, merged)


def _without_copies(rows: list[Row], merged: list[Range]) -> list[Row]:
    """Where every cell of a row is merged with the one above, the two are one row."""
    below = {
        number for (top, _), (bottom, _) in merged for number in range(top + 2, min(bottom + 2, top + 100))
    }
    return [row for k, row in enumerate(rows) if not (k and row[0] in below and row[1] == rows[k - 1][1])]


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
