"""Knowing the text and the tables that swapreach writes. Their names can be anything, and raise no doubt."""

import re
from collections.abc import Sequence

from swapreach.formats.common.spelling import LITERAL

BARE = re.compile(r"\w[\w.'’&+/()!?$ -]*+")
"""What a name must be like to go without quotes in text."""

SHARED_LINE = "# shared objects"
"""As the first line of a text or a table, this does what --shared does."""

_NAME = rf"(?:{BARE.pattern}|{LITERAL.pattern} ?)"
_LIST = rf"{_NAME}: (?:{_NAME}[>~] )*+\[{_NAME}\](?: ?[>~] {_NAME})*+\r?\n"
_TEXT = re.compile(rf"(?:{SHARED_LINE}\r?\n)?(?:{_LIST})++network: ")


def _ordinal(number: int) -> str:
    ending = "th" if 11 <= number % 100 <= 13 else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number}{ending}"


def saved_header(choices: int) -> list[str]:
    return ["Name", "Has", *(f"{_ordinal(k + 1)} choice" for k in range(choices))]


def is_saved_text(text: str) -> bool:
    return bool(_TEXT.match(text))


def says_shared(text: str) -> bool:
    return [line.strip() for line in text[:200].lstrip().splitlines()[:1]] == [SHARED_LINE]


def is_saved_table(first: Sequence[str], last: Sequence[str]) -> bool:
    """Judged by the cells of its first and last rows."""
    return last[0] in ("network:", "query:") and first == saved_header(len(first) - 2)
