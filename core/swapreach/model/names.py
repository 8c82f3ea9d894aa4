"""Users' names for agents and objects."""

from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from itertools import islice
from typing import TypeVar
from unicodedata import normalize

from swapreach.model.errors import InputError
from swapreach.model.limits import MAX_NAME_LENGTH, check_limit

T = TypeVar("T")

_MOST_COMPARED = 10_000


def quoted(name: str) -> str:
    """The name as messages show it: in quotes, on one line, and cut if it is long."""
    return repr(name if len(name) <= 80 else name[:77] + "...")


def kind_of(value: object) -> str:
    """What a wrong value is, in the words of JSON."""
    if value is None:
        return "null"
    if isinstance(value, bool | float):
        return str(value).lower()
    if isinstance(value, str):
        return f"the text {quoted(value)}"
    words = {int: "a number", list: "a list", tuple: "a list", dict: "a mapping"}
    return words.get(type(value), f"a {type(value).__name__}")


def as_name(value: object) -> str:
    """A name is text; a bare integer stands for its decimal string."""
    if type(value) is str and 0 < len(value) <= MAX_NAME_LENGTH and value.isascii():
        return value
    if isinstance(value, int) and not isinstance(value, bool):
        check_limit(value.bit_length() * 3 // 10, MAX_NAME_LENGTH, "characters in a name")
        value = str(value)
    if not isinstance(value, str):
        raise InputError(f"expected a name, found {kind_of(value)}")
    if not value:
        raise InputError("a name is empty")
    check_limit(len(value), MAX_NAME_LENGTH, "characters in a name")
    try:
        value.encode()
    except UnicodeEncodeError:
        raise InputError(f"the name {quoted(value)} is not valid Unicode") from None
    return value


def suggestion(name: str, known: Iterable[str]) -> str:
    """The end of a message that offers the nearest known name, if one is near."""
    folded = {other[:80].casefold(): other for other in islice(known, _MOST_COMPARED)}
    near = get_close_matches(name[:80].casefold(), folded, n=1, cutoff=0.5)
    if not near:
        return ""
    nearest = folded[near[0]]
    # "ë" can be one character or two, and the two names would look the same.
    alike = nearest != name and normalize("NFC", nearest) == normalize("NFC", name)
    return f"; did you mean {ascii(nearest) if alike else quoted(nearest)}?"


def look_up(value: object, index: Mapping[str, T], what: str) -> T:
    if isinstance(value, str) and value in index:
        return index[value]
    name = as_name(value)
    if name not in index:
        raise InputError(f"unknown {what} {quoted(name)}{suggestion(name, index)}")
    return index[name]
