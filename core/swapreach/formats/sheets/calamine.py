"""A thin wrapper round python-calamine, which gives the sheets of a workbook as text.

That library fills the whole rectangle round a sheet's cells, and aborts the process when two far corners or a
damaged file ask for too much. So it runs in a child, with a limit on its memory.
"""

import datetime
import io
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

Sheet = tuple[int, list[tuple[int, list[str]]], list[tuple[tuple[int, int], tuple[int, int]]]]
"""Its size in cells, its rows unless that is too many, and its merged ranges."""

_BYTES_A_CELL, _BYTES_BESIDES = 64, 2**30


class Unreadable(Exception):
    """What the library raised, in a form that can be pickled."""


@contextmanager
def _errors() -> Iterator[None]:
    try:
        yield
    except KeyboardInterrupt:
        raise
    except BaseException as error:  # A panic in Rust is no Exception.
        raise Unreadable(str(error)[:200].strip() or type(error).__name__) from None


def as_text(value: object) -> str:
    """The cell as one would type it: 101 and not 101.0, a date without a time of midnight."""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() and abs(value) <= 2**53 else f"{value:.15g}"
    if isinstance(value, datetime.datetime):
        return f"{value.date()} {as_text(value.time())}".removesuffix(" 00:00")
    if isinstance(value, datetime.time):
        return value.isoformat("seconds" if value.second else "minutes")
    return str(value).strip()


def rows_of(sheet: CalamineSheet) -> list[tuple[int, list[str]]]:
    top, left = sheet.start or (0, 0)
    shared: dict[str, str] = {}
    rows = []
    for number, values in enumerate(sheet.to_python(), top + 1):
        if values.count("") < len(values):
            cells = [value and as_text(value) if type(value) is str else as_text(value) for value in values]
            rows.append((number, [""] * left + list(map(shared.setdefault, cells, cells))))
    return rows


class Book:
    def __init__(self, data: bytes, most_cells: int | None) -> None:
        """`most_cells` limits the memory of the whole process, so it is for a child only."""
        # Windows has no such limit, and a lower one may be in force.
        with suppress(ImportError, ValueError, OSError):
            if most_cells is not None:
                import resource

                resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
                memory = _BYTES_A_CELL * most_cells + _BYTES_BESIDES
                resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
        with _errors():
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))

    def visible(self) -> dict[str, bool]:
        """For each worksheet, whether it is visible."""
        sheets = (about for about in self._book.sheets_metadata if about.typ == SheetTypeEnum.WorkSheet)
        return {about.name: about.visible == SheetVisibleEnum.Visible for about in sheets}

    def sheet(self, name: str, most_cells: int) -> Sheet:
        with _errors():
            sheet = self._book.get_sheet_by_name(name)
            size = 0 if sheet.end is None else sheet.height * (sheet.end[1] + 1)
            return size, rows_of(sheet) if size <= most_cells else [], sheet.merged_cell_ranges or []

    def close(self) -> None:
        self._book.close()
