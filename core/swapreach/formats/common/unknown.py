"""The words of a question that we do not know, and that could therefore turn it round."""

import re

from swapreach.formats.common.vocabulary import (
    around,
    english,
    is_just,
    opens_with,
    said,
    with_plain_numbers,
    without,
    words,
)

_OF_QUESTIONS = "foreign_wish", "ranking", "place", "further", "good", "filler", "thing"
_ORDINAL = re.compile(r"\d+(st|nd|rd|th)")
_REMARK = re.compile(r"\(([^()]*)\)")


def without_asides(text: str) -> str:
    """`Wishes (leave out those you do not want)` is advice on filling in, and says nothing of the answers."""
    text = " ".join(text[:1000].casefold().replace("（", "(").replace("）", ")").split())

    first, *parts = re.split("(?=[(.?;,:)])", text)
    kept, skipping = [first], False
    for part in parts:
        # An aside runs to the end of its sentence or its brackets.
        skipping = (skipping and part[0] in ",:") or bool(said(part.replace("if you do", ""), "aside"))
        kept.append(part[0] if skipping else part)
    return "".join(kept)


def unknown_word(question: str, context: str = "") -> str | None:
    """A word that leaves the question open. `context` is another heading, which may name the objects.

    In English we know the words that turn a question round, so half of the words may be unknown. In any
    other language none may. What stands in brackets is judged alone.

    >>> unknown_word("Rank the kayaks"), unknown_word("Rang der Zimmer"), unknown_word("Ranking (omgekeerd)")
    (None, None, 'omgekeerd')
    """
    text, nouns = without_asides(question), words(context).split()
    for part, beside in (_REMARK.sub(" ", text), nouns), *((remark, []) for remark in _REMARK.findall(text)):
        rest = without(with_plain_numbers(part), *_OF_QUESTIONS).split()
        unknown = [w for w in rest if not (_is_english(w) or w in nouns or w.removesuffix("s") in nouns)]
        # Words as short as `do` and `is` are in many languages.
        known = sum(len(word) > 2 and _is_english(word) for word in words(part).split())
        is_english = known and len(unknown) <= known + sum(map(_is_english, beside))
        if unknown and not (is_english and "".join(unknown).isascii()):
            return unknown[0]
    return None


def _is_english(word: str) -> bool:
    return word in english() or word.removesuffix("s") in english() or bool(_ORDINAL.fullmatch(word))


# In an English question, these are the places where one unknown word is too many.


def unknown_verb(clause: str) -> str | None:
    """`you detest`, `want to dodge`."""
    for before, word, after in around(clause, "you", "want_to"):
        rest = without(after, "helper")
        if rest and not opens_with(rest, "verb") and not is_just(before.rpartition(" ")[2], "towards"):
            return f"{word} {rest.split()[0]}"
    return None


def unknown_measure(clause: str) -> str | None:
    """`by noise`, `Requested by`."""
    for _, word, after in around(clause, "by"):
        if not opens_with(after.removeprefix("your "), "by_liking"):
            return " ".join([word, *after.split()[:2]])
    return None


def unknown_superlative(clause: str) -> str | None:
    """`the noisiest`, `ugliest first`."""
    superlatives = map("".join, re.findall(r"\bthe (\w{3,}est)\b|(\w{3,}est) first", clause))
    return next((word for word in superlatives if not is_just(word, "good", "bad", "no_superlative")), None)


def unknown_ends(clause: str) -> str | None:
    """`from grim to lovely`."""
    ends = re.search(r"\bfrom ((?:\w+ ){1,3})to \w+", clause)
    return ends[0] if ends and not said(ends[1], "good", "start") and not ends[1][0].isdigit() else None
