"""What the first bytes of a file show. No reader is needed for this."""

import re

from swapreach.model import InputError

ZIP_START = b"PK\x03\x04"
XLS_START = b"\xd0\xcf\x11\xe0"
ENDINGS = {
    ".json": "json",
    **dict.fromkeys((".csv", ".tsv", ".tab"), "csv"),
    **dict.fromkeys((".soc", ".soi", ".toc", ".toi", ".cat"), "preflib"),
}

_UNREADABLE = {
    b"\x1f\x8b": "this file is gzipped twice; unpack it once",
    b"%PDF-": "this is a PDF; save the table as .xlsx or .csv",
    b"{\\rtf": "this is rich text (RTF); save it as plain text",
}
_JSON = re.compile(r'\s*+(?:\{\s*+(?:["}]|\Z)|\[\s*+[\[\]{"])')


def is_workbook(data: bytes) -> bool:
    """Raises for the binary files that people mistake for readable ones."""
    for start, advice in _UNREADABLE.items():
        if data.startswith(start):
            raise InputError(advice)
    return data.startswith((ZIP_START, XLS_START))


def is_json(ending: str, text: str) -> bool:
    return ENDINGS[ending] == "json" if ending in ENDINGS else bool(_JSON.match(text))
