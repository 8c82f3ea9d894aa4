"""Looking up the words that we know. They are in `words.toml`, by meaning."""

import re
import tomllib
from functools import cache, lru_cache
from importlib.resources import files
from itertools import zip_longest

from swapreach.formats.common.spelling import tidy

# Chinese, Japanese and Thai put no spaces between words, and Korean none before an ending.
_UNSPACED = re.compile("[\u0e00-\u0e7f\u3040-\u9fff\uac00-\ud7af]")


@lru_cache(maxsize=2**12)
def words(heading: str) -> str:
    """The heading in lower case, without punctuation.

    >>> words("Rooms you don't want (1st)")
    'rooms you don t want 1st'
    """
    return " ".join(re.findall(r"[^\W_]+", tidy(heading[:1000]).casefold().replace("\u0307", "")))


@cache
def _table() -> dict[str, dict[str, str]]:
    return tomllib.loads(files(__package__).joinpath("words.toml").read_text("utf-8"))


def lines(meaning: str) -> list[list[str]]:
    """The entries of each language."""
    return [[entry.strip() for entry in line.split(",")] for line in _table()[meaning].values()]


def entries(meaning: str) -> list[str]:
    return [entry for line in lines(meaning) for entry in line]


@cache
def english() -> frozenset[str]:
    """Every English word in the table, whatever it means."""
    return frozenset(re.findall("[a-z]+", " ".join(line.get("en", "") for line in _table().values())))


def _expression(entry: str) -> str:
    plain = " ".join(re.findall(r"(?:[^\W_]|[*#])+", entry.casefold()))
    return plain.replace("*", r"\w*").replace("#", r"\d+")


def _any_of(listed: list[str]) -> re.Pattern[str]:
    """Finds the entry with the most words."""
    listed = sorted(listed, key=lambda entry: (entry.count(" "), len(entry)), reverse=True)
    spaced = "|".join(_expression(entry) for entry in listed if not _UNSPACED.search(entry))
    unspaced = map(_expression, filter(_UNSPACED.search, listed))
    return re.compile("|".join([rf"\b(?:{spaced or '(?!)'})\b", *unspaced]))


@cache
def _pattern(*meanings: str) -> re.Pattern[str]:
    return _any_of([entry for meaning in meanings for entry in entries(meaning)])


@cache
def _by_place(meaning: str) -> list[re.Pattern[str]]:
    return [_any_of(list(filter(None, same))) for same in zip_longest(*lines(meaning))]


def as_numbers(text: str, meaning: str) -> str:
    """The words of the text, with each that has the meaning replaced by its place in its line.

    >>> as_numbers("Segunda opción", "nth")
    '2 opción'
    """
    text = words(text)
    for place, pattern in enumerate(_by_place(meaning), 1):
        text = pattern.sub(f" {place} ", text)
    return " ".join(text.split())


def with_plain_numbers(text: str) -> str:
    """`2nd`, `second` and `第2` all become `2`."""
    text = as_numbers(as_numbers(text, "nth_choice"), "nth")
    return without(re.sub(r"(?<![q\d])\d+", r" \g<0> ", text), "numbering")


def meanings_in(text: str, *meanings: str) -> list[str]:
    """Those of the meanings that the text's words have, from left to right."""
    found = _pattern(*meanings).findall(words(text))
    return [next(meaning for meaning in meanings if _pattern(meaning).fullmatch(each)) for each in found]


def around(text: str, *meanings: str) -> list[tuple[str, str, str]]:
    """Each word or phrase that has one of the meanings, between the words before it and those after it."""
    text = words(text)
    matches = _pattern(*meanings).finditer(text)
    return [(text[: match.start()].strip(), match[0], text[match.end() :].strip()) for match in matches]


def opens_with(text: str, *meanings: str) -> bool:
    return bool(_pattern(*meanings).match(words(text)))


def said(text: str, *meanings: str) -> str | None:
    """The first word or phrase in the text that has one of the meanings.

    >>> said("Rooms to AVOID", "negation"), said("Rooms", "negation")
    ('avoid', None)
    """
    match = _pattern(*meanings).search(words(text))
    return match[0] if match else None


def is_just(text: str, *meanings: str) -> bool:
    """Is the whole text one word or phrase that has one of the meanings?"""
    return bool(_pattern(*meanings).fullmatch(words(text)))


def without(text: str, *meanings: str) -> str:
    """The words of the text that have none of the meanings."""
    return " ".join(_pattern(*meanings).sub(" ", words(text)).split())
