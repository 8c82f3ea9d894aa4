"""What a heading says about a column of a network. It can confirm what the cells show, or raise a doubt."""

import re
from functools import lru_cache

from swapreach.formats.common.vocabulary import is_just, said, without, words

_NUMBER = re.compile(r"\d+(?:(?:st|nd|rd|th|[eè]re?|[eè]me|[eaoºª])\b)?|(?<= )[a-e]$|[一二三四五六七八九十]")
# Forms number their questions, and then the parts of each: Q2_1 and Q3_1 answer different ones.
_QUESTION = re.compile(r"[a-z]{1,2} ?\d+(?= \d+$)")
_SIGN = re.compile(r"[^\w\s.,:#°()\[\]?]")
_CAMEL = re.compile("(?<=[a-z])(?=[A-Z])")


@lru_cache(maxsize=2**12)
def stem(heading: str) -> str:
    """The heading without its number.

    >>> stem("Friend 1"), stem("2nd friend"), stem("Friend C"), stem("友達2"), stem("Q2_1")
    ('friend', 'friend', 'friend', '友達', 'q2')
    """
    text = words(heading)
    if question := _QUESTION.match(text):
        return question[0]
    return without(_NUMBER.sub(" ", text), "nth", "nth_choice", "counting_word")


def is_numbered(heading: str) -> bool:
    return stem(heading) != words(heading)


@lru_cache(maxsize=2**12)
def means(heading: str, *meanings: str) -> bool:
    """Is the heading a known word, but for its number and words such as `left`, `your` and `id`?"""
    core = without(stem(_CAMEL.sub(" ", heading[:200])), "column_qualifier")
    return any(is_just(text, *meanings) for text in (heading, stem(heading), core))


def kind_of(heading: str, known: bool = True) -> str:
    """The same for headings that differ only by a number, and if `known` for all that mean neighbours."""
    # `Choice +` and `Choice -` differ.
    signs = "".join(_SIGN.findall(heading[:1000]))
    return ("neighbours" if known and means(heading, "neighbours") else stem(heading)) + signs


def source_and_target(header: list[str]) -> tuple[int, int] | None:
    cores = [without(_CAMEL.sub(" ", cell[:200]), "edge_end", "column_qualifier") for cell in header]
    sources, targets = (
        [k for k, core in enumerate(cores) if is_just(core, end)] for end in ("edge_source", "edge_target")
    )
    return (sources[0], targets[0]) if sources and targets else None


def plain_ends(header: list[str]) -> tuple[int, int] | None:
    """The columns of an edge's two ends, if the headings alone name them."""
    if ends := source_and_target(header):
        return ends
    columns = [k for k, cell in enumerate(header) if means(cell, "edge_end")]
    # Before two other ends, `id` is the edge's own number.
    if len(columns) > 2 and words(header[0]) == "id":
        del columns[0]
    return (columns[0], columns[1]) if len(columns) > 1 else None


def is_person(heading: str) -> bool:
    return means(heading, "person", "foreign_name", "given_name", "other_person")


def is_against(heading: str) -> bool:
    """Could it head those with whom one may not swap?"""
    return bool(said(heading, "hostile", "turned_round"))


def is_hostile(text: str) -> bool:
    """The same for a title or a cell, where a mere "not" or "former" says too little."""
    return bool(said(without(text, "notice"), "hostile"))
