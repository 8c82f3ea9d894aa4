"""The reader of each format but JSON. `load` imports them only when it meets such a file."""

from functools import partial

from swapreach.formats.common.draft import Draft
from swapreach.formats.common.reading import Reading
from swapreach.formats.preflib.market import read_preflib
from swapreach.formats.sheets.workbook import workbook_rows
from swapreach.formats.storage.decoding import check_text
from swapreach.formats.tables import header_fit, read_csv, read_table
from swapreach.formats.text.notation import read_notation
from swapreach.formats.text.rankings import read_rankings
from swapreach.formats.wants.market import read_wants
from swapreach.model import InputError

_READERS = {
    "text": read_notation,
    "csv": read_csv,
    "preflib": read_preflib,
    "wants": read_wants,
    "rankings": read_rankings,
}


def read_workbook(data: bytes, reading: Reading) -> Draft:
    fits = partial(header_fit, reading=reading)
    return read_table(workbook_rows(data, reading, reading.sheet, fits, "choose one with --sheet"), reading)


def read_text(text: str, format: str, reading: Reading) -> Draft:
    check_text(text)
    draft = _READERS[format](text, reading)
    if not draft.agents:
        raise InputError("there are no agents")
    return draft
