"""What a heading says about its column, by the words in `words.toml`. The cells have to agree."""

import re
from enum import IntEnum
from functools import lru_cache

from swapreach.formats.common.direction import is_negated
from swapreach.formats.common.unknown import unknown_word
from swapreach.formats.common.vocabulary import (
    around,
    as_numbers,
    is_just,
    opens_with,
    said,
    with_plain_numbers,
    without,
)
from swapreach.formats.common.vocabulary import words as words


class Evidence(IntEnum):
    AGAINST = 0
    """The heading says that the column is something else."""
    NONE = 1
    HINT = 2
    """The heading has a telling word among others that we do not know."""
    PLAIN = 3
    """We know every word, but for the noun in `Which desk do you have?`."""
    WORD = 4
    EXACT = 5


_BRACKETED = re.compile(r"\[([^\[\]]+)\]$")
_NUMBER = re.compile(r"\d{1,9}")
_ORDINAL = re.compile(r"(\d{1,9})(?:st|nd|rd|th|er|e)?")


def subject(heading: str) -> str:
    """A form's grid question puts each of its lines in brackets: `Rank the rooms [Room 1]`."""
    match = _BRACKETED.search(heading[-1100:])
    return match[1] if match else heading


@lru_cache(maxsize=2**12)
def position(text: str) -> int | None:
    """The number in `2nd choice`, `Choice 2`, `second` or `2`."""
    text = subject(text)
    if alone := _ORDINAL.fullmatch(as_numbers(text, "nth_choice")):
        return int(alone[1])
    places = around(with_plain_numbers(text), "choice", "foreign_wish")
    beside = [before.rpartition(" ")[2] for before, _, _ in places]
    beside += [after.partition(" ")[0] for _, _, after in places]
    return next(map(int, filter(_NUMBER.fullmatch, beside)), None)


def is_about_choices(heading: str) -> bool:
    return bool(said(heading, "wish"))


def hints_at_wishes(heading: str) -> bool:
    return bool(said(heading, "wish", "foreign_wish")) or position(heading) is not None


def says_more(text: str, has: str = "") -> bool:
    """Is there more in it than a place and the objects' name? In `2 - fine` there is, in `2nd choice` not."""
    rest, nouns = without(with_plain_numbers(text), "foreign_wish", "filler", "thing"), words(has).split()
    return any(word not in nouns and word.removesuffix("s") not in nouns for word in rest.split())


def confirms_wishes(heading: str, has: str) -> bool:
    """`has` is the heading of the holdings."""
    return hints_at_wishes(heading) and unknown_word(heading, has) is None


def is_bookkeeping(heading: str) -> bool:
    return is_just(heading, "serial") or bool(said(heading, "bookkeeping"))


def heads_people(heading: str) -> bool:
    """`Owner`, `Current tenant` and `Held by` do, while `Student's room` does not."""
    last = words(heading).removesuffix(" name").rpartition(" ")[2]
    return last == "by" or (last != "name" and is_just(last, "agent", "other_person", "foreign_name"))


def is_about_friends(heading: str) -> bool:
    return bool(said(heading, "friends_heading")) and not said(heading, "count") and not is_negated(heading)


def _asks_for_someone_else(heading: str) -> bool:
    """`Name a friend` and `Tutor's name` do, while `Student's name` does not."""
    owners = re.findall(r"(\w+) s name", words(heading))
    return bool(said(heading, "someone_else")) or any(not is_just(w, "agent", "filler") for w in owners)


@lru_cache(maxsize=2**12)
def as_names(heading: str) -> Evidence:
    """How strongly the heading says that its column holds the agents' names."""
    if re.fullmatch("(your |full )*(name|agent)", words(heading)):
        return Evidence.EXACT
    if is_just(heading, "agent"):
        return Evidence.WORD
    if is_bookkeeping(heading):
        return Evidence.NONE if said(heading, "identifier") else Evidence.AGAINST
    if said(heading, "friends_heading") or position(heading) is not None:
        return Evidence.AGAINST
    if _asks_for_someone_else(heading):
        return Evidence.NONE
    if said(heading, "name"):
        return Evidence.HINT if without(heading, "agent", "filler") else Evidence.PLAIN
    names = "other_person", "given_name", "family_name"
    is_name = said(heading, *names) and not without(heading, *names, "filler", "joining")
    return Evidence.HINT if is_name or said(heading, "foreign_name") else Evidence.NONE


def asks_for_wish(heading: str) -> bool:
    """`Would like to have` and `Current favourite` do. `Current room you want to swap` does not."""
    if position(heading) is not None:
        return True
    holdings = around(heading, "has", "holding")
    if holdings and not hints_at_wishes(holdings[0][0]):
        return opens_with(holdings[0][2], "wish", "foreign_wish")
    return hints_at_wishes(heading)


@lru_cache(maxsize=2**12)
def as_holdings(heading: str) -> Evidence:
    """How strongly the heading says that its column holds what each agent starts with."""
    if is_just(words(heading).removeprefix("i "), "has"):
        return Evidence.EXACT if words(heading) == "has" else Evidence.WORD
    question = re.split(r"[?(]", heading)[0]
    is_other = is_bookkeeping(heading) or subject(heading) != heading or asks_for_wish(heading)
    if is_other or said(question, "friends_heading", "past") or is_negated(question):
        return Evidence.AGAINST
    if not said(heading, "has", "holding"):
        return Evidence.AGAINST if said(heading, "future") else Evidence.NONE
    nouns = without(heading, "has", "holding", "filler", "name").split()
    return Evidence.PLAIN if len(nouns) <= 1 and not said(heading, "future") else Evidence.HINT
