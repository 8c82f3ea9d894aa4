"""Looking up the words that we know. They are in `words.toml`, by meaning."""

import re
import tomllib
from functools import cache
from importlib.resources import files

from swapreach.formats.common.spelling import tidy

# Chinese, Japanese and Thai put no spaces between words, and Korean none before an ending.
_UNSPACED = re.compile("[\u0e00-\u0e7f\u3040-\u9fff\uac00-\ud7af]")


def words(text: str) -> str:
    """The text in lower case, without punctuation.

    >>> words("Rooms you don't want (1st)")
    'rooms you don t want 1st'
    """
    return " ".join(re.findall(r"[^\W_]+", tidy(text[:1000]).casefold().replace("\u0307", "")))


@cache
def _table() -> dict[str, dict[str, str]]:
    return tomllib.loads(files(__package__).joinpath("words.toml").read_text("utf-8"))


def entries(meaning: str) -> list[str]:
    return [entry.strip() for listed in _table()[meaning].values() for entry in listed.split(",")]


@cache
def _pattern(*meanings: str) -> re.Pattern[str]:
    spaced: list[str] = []
    unspaced: list[str] = []
    for entry in sorted((entry for meaning in meanings for entry in entries(meaning)), key=len, reverse=True):
        plain = r"\w*" * entry.startswith("*") + words(entry) + r"\w*" * entry.endswith("*")
        (unspaced if _UNSPACED.search(entry) else spaced).append(plain)
    return re.compile("|".join([rf"\b(?:{'|'.join(spaced)})\b", *unspaced]))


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
