"""What calamine does not tell of a sheet: its size in advance, what is hidden, and an ods's merged ranges."""

import re
from collections.abc import Callable
from xml.parsers import expat

import attrs

from swapreach.formats.sheets.archive import Range

# A parser would visit every cell as well, which takes many times as long.
_ROW_OR_COLUMN = re.compile(rb"<(?:\w++:)?(row|col)\b([^<>]*+)")
_ATTRIBUTE = re.compile(rb"""\s(\w++)\s*+=\s*+["']([^"']*+)""")
_FILLED_CELL = re.compile(rb"""<(?:\w++:)?c(?=[^<>]*?\sr=["']([A-Z]{1,3})(\d++))[^<>]*+(?<!/)>""")


@attrs.define
class Marks:
    """The hidden rows and columns count from 0. Only an ods has the rest."""

    rows: list[range] = attrs.Factory(list)
    columns: list[range] = attrs.Factory(list)
    merged: list[Range] = attrs.Factory(list)
    height: int = 0
    width: int = 0


def size_in_xlsx(parts: dict[str, bytes], sheet: str) -> int:
    """The number of cells in the rectangle round those that are filled."""
    rows, letters = set[int](), set[bytes]()
    for cell in _FILLED_CELL.finditer(_part_of(parts, sheet)):
        letters.add(cell[1])
        rows.add(int(cell[2]))
    last = max(letters, key=lambda word: (len(word), word), default=b"")
    width = sum((letter - ord("@")) * 26**k for k, letter in enumerate(reversed(last)))
    return width and width * (max(rows) - min(rows) + 1)


def _walk(xml: bytes, visit: Callable[[str, dict[str, str]], None]) -> None:
    parser = expat.ParserCreate()
    parser.StartElementHandler = visit
    parser.Parse(xml.lstrip(), True)


def _part_of(parts: dict[str, bytes], sheet: str) -> bytes:
    """The XML of a sheet in an xlsx. An xls or xlsb has none."""
    parts = {name.lower().replace("\\", "/"): part for name, part in parts.items()}
    ids, targets = list[str](), dict[str | None, str]()

    def visit(tag: str, attributes: dict[str, str]) -> None:
        if tag.endswith("sheet") and attributes.get("name") == sheet:
            ids.extend(value for key, value in attributes.items() if key.endswith(":id"))
        elif tag.endswith("Relationship"):
            targets[attributes.get("Id")] = attributes.get("Target", "").lower().lstrip("/")

    for name in "xl/workbook.xml", "xl/_rels/workbook.xml.rels":
        _walk(parts.get(name, b"<none/>"), visit)
    return parts.get("xl/" + targets.get(ids[0], "").removeprefix("xl/"), b"") if ids else b""


def marks_in_xlsx(parts: dict[str, bytes], sheet: str) -> Marks:
    marks, row = Marks(), 0
    for tag in _ROW_OR_COLUMN.finditer(_part_of(parts, sheet)):
        attributes = dict(_ATTRIBUTE.findall(tag[2]))
        size = float(attributes.get(b"ht") or attributes.get(b"width") or 1)
        hidden = attributes.get(b"hidden") in (b"1", b"true") or not size
        if tag[1] == b"row":
            row = int(attributes.get(b"r", row + 1))
            marks.rows.extend([range(row - 1, row)] * hidden)
        elif hidden:
            marks.columns.append(range(int(attributes[b"min"]) - 1, int(attributes[b"max"])))
    return marks


def marks_in_ods(parts: dict[str, bytes]) -> dict[str, Marks]:
    """Those of each sheet. Another kind of workbook gives none."""
    sheets, marks = dict[str, Marks](), Marks()
    rows = columns = range(0)
    column = top = 0

    def visit(tag: str, attributes: dict[str, str]) -> None:
        nonlocal marks, rows, columns, column, top

        def count(what: str) -> int:
            return int(attributes.get(f"table:number-{what}", 1))

        hidden = attributes.get("table:visibility", "visible") != "visible"
        if tag == "table:table":
            marks = sheets[attributes.get("table:name", "")] = Marks()
            rows = columns = range(0)
        elif tag == "table:table-column":
            columns = range(columns.stop, columns.stop + count("columns-repeated"))
            marks.columns.extend([columns] * hidden)
        elif tag == "table:table-row":
            rows, column = range(rows.stop, rows.stop + count("rows-repeated")), 0
            marks.rows.extend([rows] * hidden)
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            last = rows.start + count("rows-spanned") - 1, column + count("columns-spanned") - 1
            if last != (rows.start, column):
                marks.merged.append(((rows.start, column), (max(last[0], rows.stop - 1), last[1])))
            column += count("columns-repeated")
            if "office:value-type" in attributes:
                top = top if marks.height else rows.start
                marks.height, marks.width = rows.stop - top, max(marks.width, column)

    _walk(parts.get("content.xml", b"<none/>"), visit)
    return sheets
