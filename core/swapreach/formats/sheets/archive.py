"""The zip archive of an xlsx or ods workbook: its limits, and what calamine would pass over in silence."""

import html
import io
import re
import zipfile
from functools import partial

from swapreach.formats.storage.decoding import check_xml
from swapreach.model import InputError
from swapreach.model.limits import MAX_FILE_BYTES, check_limit
from swapreach.model.names import quoted

Range = tuple[tuple[int, int], tuple[int, int]]
"""The row and column, from 0, of the first and the last cell."""

NO_VALUE = "#FORMULA WITH NO SAVED VALUE!"

_MOST_PARTS = 10_000
# Real workbooks unpack to some ten times their size.
_MOST_GROWTH, _ALWAYS_ALLOWED = 100, 8 * 2**20
_XLSX_ERROR = re.compile(rb"""(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(?=["'])""")
_XLSX_UNSAVED = re.compile(
    rb"<((?:\w+:)?)c(?=[\s>])((?:\s++(?!t=)[\w:]++=\"[^\"<]*+\"|\s++t=\"n\")*+)\s*+>"
    rb"\s*+<\1f\b(?:[^<>]*/>|[^<>]*+>[^<]*+</\1f>)"
    rb"\s*+(?:<\1v\s*+/>|<\1v></\1v>)?\s*+</\1c>"
)
_ODS_SHEET = re.compile(rb'<table:table\s[^<]*?table:name="([^"<]*+)"[^<]*+')
_ODS_ERROR = b'office:string-value="" calcext:value-type="error"'
_ODS_UNSAVED = re.compile(
    rb"<table:table-cell(?=[^<>]*\stable:formula=)(?![^<>]*office:value-type)(?=[^<>]*/>)"
)
_MARKED_IN_ODS = b'<table:table-cell office:value-type="string" office:string-value="%b"' % NO_VALUE.encode()


def unpacked(data: bytes) -> dict[str, bytes]:
    """The parts, unpacked in small steps so that none can outgrow the size that it declares."""
    contents = {}
    with zipfile.ZipFile(io.BytesIO(data)) as packed:
        parts = {part.filename: part for part in packed.infolist()}
        if "[Content_Types].xml" not in parts and not {"content.xml", "mimetype"} <= parts.keys():
            raise InputError(
                "this zip archive is not an xlsx workbook, nor an ods one; save the table as .csv"
            )
        check_limit(len(parts), _MOST_PARTS, "parts in the workbook")
        allowed = min(MAX_FILE_BYTES, max(_ALWAYS_ALLOWED, _MOST_GROWTH * len(data)))
        check_limit(sum(part.file_size for part in parts.values()), allowed, "bytes when unpacked")
        for name, part in parts.items():
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise InputError(f"the part {quoted(name)} is compressed in a way that workbooks do not use")
            with packed.open(part) as source:
                contents[name] = b"".join(iter(partial(source.read, 2**20), b""))
            if "/media/" not in name and not name.startswith("Pictures/"):
                check_xml(contents[name])
    return contents


def repacked(parts: dict[str, bytes], sheet: str | None = None) -> bytes:
    """The archive with errors and unsaved formulas as text. calamine reads both as empty cells."""
    with zipfile.ZipFile(copy := io.BytesIO(), "w") as plain:
        for name, content in parts.items():
            if name == "content.xml":
                content = content if sheet is None else _only(sheet, content)
                content = content.replace(_ODS_ERROR, b'office:string-value="#ERROR!"')
                content = _ODS_UNSAVED.sub(_MARKED_IN_ODS, content)
            elif name.endswith(".xml"):
                if b'"e"' in content or b"'e'" in content:
                    content = _XLSX_ERROR.sub(rb"\1str", content)
                if re.search(rb"[<:]f[ >/]", content):
                    content = _XLSX_UNSAVED.sub(_marked_in_xlsx, content)
            plain.writestr(name, content)
    return copy.getvalue()


def _only(sheet: str, content: bytes) -> bytes:
    """The ods with its other sheets emptied. calamine would read them all, and fail if one is too large."""
    pieces = re.split(rb"(?=</?table:table[\s>])", content)
    tags = [_ODS_SHEET.match(piece) for piece in pieces]
    return b"".join(
        tag[0] if tag and html.unescape(tag[1].decode()) != sheet else piece
        for tag, piece in zip(tags, pieces, strict=True)
    )


def _marked_in_xlsx(cell: re.Match[bytes]) -> bytes:
    fields = {b"prefix": cell[1], b"attributes": cell[2].replace(b' t="n"', b""), b"text": NO_VALUE.encode()}
    return b'<%(prefix)bc%(attributes)b t="str"><%(prefix)bv>%(text)b</%(prefix)bv></%(prefix)bc>' % fields
