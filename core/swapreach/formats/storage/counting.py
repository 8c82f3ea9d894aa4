"""Counting the lines and words of a huge text in about a second, to refuse it before it is parsed."""

from collections import Counter
from collections.abc import Container, Iterable, Sequence
from itertools import islice

from swapreach.model.limits import MAX_ENTRIES, check_limit

_STEP = 2**24


def count_lines(text: str, comments: str = "#") -> int:
    """The lines that are neither blank nor comments.

    >>> count_lines("a\\r\\n\\r\\n # b\\n,,\\n c")
    2
    """
    return _count(text, b"\nx", _classes("", skipped=comments), b' \t,;|"')


def count_later_words(text: str, separators: str, ignored: str = "", starts: str = "") -> int:
    """The words after the first of each line; with `starts`, those that begin with one of its characters.

    >>> count_later_words("a,b,,c\\n,d,e", ",")
    3
    """
    classes, dropped = _classes(separators, "#%-", starts), ignored.encode()
    # An indented line's first word is no later one.
    return _count(text, b",x", classes, dropped) - _count(text, b"\n,", classes, dropped)


def check_cells(columns: Sequence[Counter[str]], blanks: Container[str], objects: Iterable[str]) -> None:
    """For columns whose cells hold lists. Few have enough characters to be worth counting."""
    most = sum(cells.total() * ((max(map(len, cells), default=0) + 1) // 2) for cells in columns)
    if most > MAX_ENTRIES:
        lists = (cell.lower() for cells in columns for cell in cells.elements())
        check_entries((cell for cell in lists if cell not in blanks), objects)


def check_entries(lists: Iterable[str], objects: Iterable[str]) -> None:
    """For lists with any sign or space between their names. What stands in a name separates nothing."""
    in_names = "".join(objects)
    signs = [sign for sign in " \t,;|>≻→~∼≈" if sign not in in_names]
    count, rest, classes = 0, iter(lists), _classes("", skipped="-")
    while some := list(islice(rest, 1000)):
        text = "\n".join(some)
        for sign in signs:
            text = text.replace(sign, "\n")
        # The numbers of a numbered list are no entries, nor are dashes and brackets.
        numbers = sum(text.count(mark + gap) for mark in ".)" if mark in text for gap in " \n")
        count += _count(text, b"\nx", classes, b" \t[](){}") - numbers
        check_limit(count, MAX_ENTRIES, "list entries or more")


def _classes(separators: str, skipped: str, starts: str = "") -> bytes:
    """For `translate`: a line's end, a comma for a separator, and x for what starts a counted word."""

    def class_of(char: str) -> str:
        if char in "\r\n":
            return "\n"
        if char in separators:
            return ","
        return "x" if (char in starts if starts else char not in skipped) else "?"

    return "".join(class_of(chr(byte)) for byte in range(256)).encode()


def _count(text: str, pair: bytes, classes: bytes, ignored: bytes) -> int:
    count, last = 0, b"\n"
    for start in range(0, len(text), _STEP):
        piece = last + text[start : start + _STEP].encode(errors="replace").translate(classes, ignored)
        count, last = count + piece.count(pair), piece[-1:]
    return count
