"""Recognising a market's format from the file's ending and content."""

import re
from itertools import islice

from swapreach.formats.common.reading import FORMATS, Reading
from swapreach.formats.common.spelling import LITERAL
from swapreach.formats.storage.decoding import check_text, numbered_lines
from swapreach.formats.storage.signatures import ENDINGS, is_json
from swapreach.formats.storage.signatures import is_workbook as is_workbook
from swapreach.formats.tables import csv_top, has_header, header_fit
from swapreach.formats.text.kinds import SAMPLE, kind_with_signs, kind_without_signs
from swapreach.formats.text.rankings import is_keyword_line
from swapreach.formats.text.variants import with_holdings_in_lists, with_plain_signs
from swapreach.model import InputError

# No more is looked at to recognise a format, so that a huge line is refused quickly.
_LONGEST = 2**22
_PREFLIB = re.compile(r"#\s*(DATA TYPE|NUMBER ALTERNATIVES|ALTERNATIVE NAME [0-9]+)\s*:", re.IGNORECASE)
_WANTS = re.compile(r"#!\s*[a-z]+[-=]\w|!BEGIN-OFFICIAL-NAMES", re.IGNORECASE)
_NOTATION = re.compile(rf'(?:{LITERAL.pattern}\s*+|[^,;\t:"]*+):[^>≻\[]*+[>≻\[]')


def recognise(ending: str, text: str, reading: Reading) -> str:
    if is_json(ending, text):
        return "json"
    check_text(text)
    if ending in ENDINGS:
        return ENDINGS[ending]
    # PrefLib and TradeMaximizer announce themselves in the comments at the top, or just below them.
    for _, line in numbered_lines(text):
        if _PREFLIB.match(line):
            return "preflib"
        if _WANTS.match(line):
            return "wants"
        if line[0] != "#":
            break
    lines = list(islice((line[:_LONGEST] for _, line in numbered_lines(text) if line[0] != "#"), SAMPLE))
    if not lines:
        raise InputError("the file holds nothing but comments")
    if with_plain_signs(text) or with_holdings_in_lists(text):
        return "text"
    if _NOTATION.match(lines[0]):
        return kind_with_signs(text, lines)
    if lines[0].isdigit() and len(lines) > 1 and re.match(r"[0-9]+\s*,", lines[1]):
        return "preflib"
    if has_header(top := csv_top(text[:_LONGEST], reading)[1], reading):
        return "csv"
    if any(re.search("[>≻]", line) or is_keyword_line(line) for line in lines):
        return kind_with_signs(text, lines)
    if kind := kind_without_signs(text, lines):
        return kind
    if all(":" in line for line in lines):
        return "text"
    if text.lstrip().startswith(("{", "[")):
        return "json"
    if header_fit(top, reading):
        return "csv"
    raise InputError(
        f"cannot tell what kind of market file this is; name it with --format {'|'.join(FORMATS)}"
    )
