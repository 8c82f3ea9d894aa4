"""From bytes to lines of text, in one place for every format."""

import codecs
import json
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import islice

from swapreach.model import InputError
from swapreach.model.names import quoted

_DECLARED = re.compile(rb"""<\?xml[^>]{0,80}\sencoding\s?=\s?["']([\w.-]{1,40})["']""")
_LINE = re.compile(r"[^\r\n]++(?:\r\n?|\n)?|\r\n?|\n")
_CONTENT = re.compile(r"\S")
# Python counts these among its text encodings. They rewrite names, and the first two take quadratic time.
_NO_CHARACTER_SETS = ("punycode", "idna", "unicode-escape", "raw-unicode-escape")
_CTRL_Z = "\x1a"
_GUESSED = "not UTF-8, so read as Windows-1252"


def decode(
    data: bytes,
    encoding: str | None = None,
    note: Callable[[str], None] | None = None,
    *,
    maybe_xml: bool = False,
) -> str:
    """The text in the given encoding, or else the one that the file marks, or else UTF-8.

    A caller that takes notes also gets Windows-1252, for a file that is plainly not UTF-8.
    """
    marked: str = json.detect_encoding(data)
    if maybe_xml and not encoding and (declared := _DECLARED.match(data)):
        name = _character_set(declared[1].decode())
        # A file that was saved again as UTF-8 may still declare UTF-16.
        marked = name if declared[0].decode(name, "ignore").startswith("<?xml") else marked
    marked = _character_set(encoding or marked)
    try:
        text = _strictly(data, marked)
    except InputError as error:
        if note is None:
            raise
        # A mixture with good UTF-8 is damage, and reading it as Windows-1252 would garble names.
        if encoding or marked != "utf-8" or not data.decode(errors="ignore").isascii():
            raise InputError(f"{error}; name the file's encoding with --encoding") from None
        text = _as_windows(data, note)
    if _CTRL_Z in text[-16:]:
        text = text.rstrip(_CTRL_Z + " \t\r\n")
    return text.lstrip("\ufeff")


def _character_set(encoding: str) -> str:
    with suppress(LookupError, ValueError):
        if (name := codecs.lookup(encoding).name) not in _NO_CHARACTER_SETS:
            "".encode(name)  # This refuses rot13, zlib and the like.
            return name
    raise InputError(f"unknown encoding {quoted(encoding)}; --encoding names a character set, such as cp1250")


def _strictly(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"line {line}: not valid {error.encoding}") from None


def _as_windows(data: bytes, note: Callable[[str], None]) -> str:
    try:
        text = data.decode("cp1252")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"line {line}: neither UTF-8 nor Windows-1252; if this is text, name its encoding with --encoding"
        ) from None
    first = next(line for _, line in numbered_lines(text) if not line.isascii())
    note(f"{_GUESSED}, as in {quoted(first)}; --encoding names another")
    return text


@contextmanager
def naming_guessed_encodings(notes: Sequence[str]) -> Iterator[None]:
    """An error ends a reading before its notes are given, and a wrong encoding may be its cause."""
    try:
        yield
    except InputError as error:
        if guesses := [note for note in notes if _GUESSED in note]:
            raise InputError(f"{error} ({'; '.join(guesses)})") from None
        raise


def check_text(text: str) -> None:
    if not _CONTENT.search(text):
        raise InputError("the file is empty")
    if "\0" in text:
        raise InputError("this is not a text file: it holds NUL characters")


def check_xml(content: str | bytes) -> None:
    """Refuse the two declarations with which a small XML file can unfold into a huge one."""
    for word in "<!ENTITY", "<!ATTLIST":
        if word in content if isinstance(content, str) else word.encode() in content:
            raise InputError("the XML defines entities or default attributes, which can expand without bound")


def check_count(text: str, pattern: re.Pattern[str], limit: int, what: str) -> None:
    """Refuse a text with too many matches at once, and not after the slow reading of all that fit."""
    if len(text) > limit and next(islice(pattern.finditer(text), limit, None), None):
        raise InputError(f"more {what} than the limit of {limit:,}")


def raw_lines(text: str) -> Iterator[str]:
    """The lines with their endings, which may be LF, CRLF or CR."""
    return (match[0] for match in _LINE.finditer(text))


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, without the spaces round them."""
    # Joining two files can leave a byte-order mark at the start of any line.
    stripped = (line.lstrip("\ufeff").strip() for line in raw_lines(text))
    return ((number, line) for number, line in enumerate(stripped, 1) if line)
