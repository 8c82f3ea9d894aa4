"""Whether a question lets us take its answers as wishes, with the best first or at rank 1.

Whatever it says about order must be understood, and must agree. The words are in `words.toml`.
"""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby
from typing import Literal

import attrs

from swapreach.formats.common.unknown import (
    unknown_ends,
    unknown_measure,
    unknown_superlative,
    unknown_verb,
    without_asides,
)
from swapreach.formats.common.vocabulary import around, meanings_in, opens_with, said, without
from swapreach.model.names import quoted

Sense = Literal["best-first", "worst-first", "tied", "scores", "no wishes"]

_SUGGESTS: dict[Sense, str] = {
    "best-first": "which swapreach does not understand",
    "worst-first": "which suggests that the worst comes first",
    "tied": "which suggests that all are equal",
    "scores": "which suggests that more is better",
    "no wishes": "which suggests that these are no wishes",
}
_FORWARD = ({"start", "good"}, {"end", "bad"})
_RANGE = re.compile(r"\b\d+ ?(?:-|–|to|\.\.+) ?[0-9n]+\b")
_NUMBER = re.compile(r"(?<![\w.])(\d+)\b(?: ?\()?|\((\d+)\)")
_LONE_END = re.compile(r"\bat the (top|end)\b|\w (first|last)$")
_CLAUSE = re.compile(r"[,;?!/()]|\.(?! ?\d)|\b(?:where|and|then)\b|(?=\bfrom\b)(?<!ing )")


@attrs.frozen
class Objection:
    why: str
    likely: Sense
    """What the answers most likely are, then. For "no wishes", no reading is proposed."""


def _number_as_end(number: re.Match[str]) -> str:
    """In `1 = best` or `give 4 to your favourite`, a number is an end of the list. In `3 rooms` it is not."""
    before, after = number.string[: number.start()].rstrip(), number.string[number.end() :].lstrip()
    if number[2] and not said(before, "good", "bad"):
        return number[0]
    has_sign = "(" in number[0] or after.startswith("=") or before.endswith("=")
    has_word = opens_with(after, "means") or any(not rest for _, _, rest in around(before, "gets"))
    opens_legend = before[-1:] in ("(", ",", ";") and opens_with(after, "good", "bad")
    if has_sign or has_word or opens_legend:
        return " at the top " if (number[1] or number[2]) == "1" else " at the end "
    return number[0]


@lru_cache(maxsize=2**10)
def _clauses(text: str) -> list[str]:
    text = _NUMBER.sub(_number_as_end, _RANGE.sub(",", without_asides(text)))
    text = re.sub("=(?! *at the)", " is ", text)
    return [without(clause, "harmless") for clause in _CLAUSE.split(text)]


def _statements(text: str) -> Iterator[str]:
    """`forward` or `backward` for each pair such as "best first", and the meaning of a word that is alone."""
    for clause in _clauses(text):
        clause = clause.replace("first to last", "best to worst")
        marks = [mark for mark, _ in groupby(meanings_in(clause, "good", "bad", "start", "end"))]
        while marks:
            pair, marks = marks[:2], marks[2:]
            if len(pair) == 1 or set(pair) == {"start", "end"}:
                yield pair[0]
                marks = pair[1:] + marks
            else:
                yield "forward" if set(pair) in _FORWARD or pair == ["good", "bad"] else "backward"


def _places_the_best_unclearly(text: str) -> bool:
    """`(build up to your favourite)`."""
    remarks = re.findall(r"\(([^()]*)\)", without_asides(text))
    return any(names_the_best(remark) and len(without(remark, "good").split()) > 2 for remark in remarks)


def _first(text: str, *meanings: str) -> str | None:
    return next(filter(None, (said(clause, *meanings) for clause in _clauses(text))), None)


def negation_in(text: str) -> str | None:
    """`Room no.` and `out of 10` have none."""
    return _first(re.sub(r"(?i)\bno\.?$|\bout of\b", "", text[:1000]), "negation")


def is_negated(text: str) -> bool:
    return negation_in(text) is not None


def scores_in(text: str) -> str | None:
    return _first(text, "points", "amount") or next((sign for sign in "%★⭐" if sign in text), None)


def speaks_of_scores(text: str) -> bool:
    return scores_in(text) is not None


def says_best_first(texts: Iterable[str]) -> bool:
    return any("forward" in _statements(text) for text in texts)


def says_worst_first(text: str) -> bool:
    return "backward" in _statements(text)


def asks_for_order(text: str) -> bool:
    return bool(said(without_asides(text), "ranking")) or says_best_first([text])


def names_the_best(text: str) -> bool:
    return list(_statements(text)) == ["good"]


def _objections(text: str, settled: bool) -> Iterator[Objection]:
    """The gravest first. `settled` is whether some part of the question plainly puts the best first."""

    def says(word: str | None, likely: Sense) -> list[Objection]:
        return [Objection(f"{quoted(text)} says {quoted(word)}, {_SUGGESTS[likely]}", likely)] if word else []

    statements = set(_statements(text))
    yield from says(_first(text, "unordered"), "tied")
    if "backward" in statements:
        yield Objection(f"{quoted(text)} seems to put the worst first", "worst-first")
    yield from says(negation_in(text) or _first(text, "not_hers"), "no wishes")
    yield from says(_first(text, "reversed"), "worst-first")
    if "bad" in statements:
        yield Objection(f"{quoted(text)} seems to put the worst first", "no wishes")
    if not settled:
        # `Rate the rooms, 1 = best` are ranks by another name.
        yield from says(scores_in(text), "scores")
    for clause in _clauses(text):
        yield from says(unknown_measure(clause) or unknown_superlative(clause), "no wishes")
        yield from says(None if settled else unknown_ends(clause), "no wishes")
        yield from says(unknown_verb(clause), "best-first")
    # `4 = love it` names an end of the list, and a quality that we do not know. It is mostly a good one.
    is_legend = any(_LONE_END.search(clause) or opens_with(clause, "end") for clause in _clauses(text))
    ends = statements & {"start", "end"} if is_legend else set()
    if not settled and (ends or _places_the_best_unclearly(text)):
        why = f"{quoted(text)} does not plainly put the best first"
        yield Objection(why, "best-first" if "start" in ends else "worst-first")


@lru_cache(maxsize=2**10)
def objection_to(*texts: str) -> Objection | None:
    """Why the question that these texts make up could mean something else than wishes, best first."""
    settled = says_best_first(texts)
    return next((objection for text in texts for objection in _objections(text, settled)), None)
