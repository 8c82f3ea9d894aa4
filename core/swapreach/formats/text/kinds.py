"""Which kind of typed lists a text holds: the paper's notation, rankings, or want lists.

The three differ in what an agent holds, and in whether she wants what follows it. Each is tested against
the lines, and two that fit and disagree are refused.
"""

import re
from collections.abc import Iterable

import attrs

from swapreach.formats.common.saved import is_saved_text
from swapreach.formats.storage.decoding import numbered_lines
from swapreach.formats.text.notation import check_counts
from swapreach.formats.text.rankings import is_keyword_line, tiers_in
from swapreach.formats.wants.lines import is_cash
from swapreach.model import InputError
from swapreach.model.names import quoted

SAMPLE = 200
_ITEM = re.compile(r"(?:\([^()]*+\))?\s*+([^\s:;]++)")
_TRADERS_SIGNS = re.compile(r"^\([^()]++\)\s*+[^\s:]|\s%\w|\w=[0-9]")
_HOLDING = re.compile(r"[(\[](?:has |holds |owns )?([^()\[\]]+)[)\]]$| (?:has|holds|owns) (.+)")


@attrs.frozen
class _List:
    head: str
    names: list[str]
    ends_in_tie: bool

    @classmethod
    def of(cls, line: str) -> "_List":
        head, listed = tiers_in(line)
        return cls(head, list(listed.order), bool(listed.sizes) and listed.sizes[-1] > 1)

    @property
    def has_own(self) -> bool:
        return self.head in self.names

    @property
    def goes_on_below_own(self) -> bool:
        return self.head in self.names[:-1]


def _lists(lines: Iterable[str]) -> list[_List]:
    return [_List.of(line) for line in lines if not is_keyword_line(line)]


def _both(one: str, other: str) -> InputError:
    return InputError(f"these lists fit two readings: {one}, or {other}")


_AS_RANKINGS = (
    "each agent holds the object of her own name, and wants only what stands before it (--format rankings)"
)
_AS_NOTATION = "each holds the last object of her list (--format text)"
_AS_WANTS = "each item wants all the others in its line (--format wants)"


def _ends_differ(lists: list[_List]) -> bool:
    """Can every agent hold the last object of her list, and is that another market than the rankings'?"""
    last = [listed.names[-1] for listed in lists if listed.names and not listed.ends_in_tie]
    return len(set(last)) == len(lists) and last != [listed.head for listed in lists]


def kind_with_signs(text: str, lines: list[str]) -> str:
    """For lists with `>` or brackets."""
    if any(re.search(r'\[|"', line.partition(":")[2]) for line in lines if re.search("[>≻~∼≈]", line)):
        return "text"
    if not (lists := _lists(lines)):
        return "text"
    has_signs = any(re.search("[>≻]", line) for line in lines)
    if not has_signs and any(re.search(r"\[[^,; ]*\]", line) for line in lines):
        return "text"
    check_counts(text)
    if is_saved_text(text):
        return "text"
    listed = {name for entry in lists for name in entry.names}
    for entry in lists:
        held = _HOLDING.search(entry.head)
        if has_signs and held and (own := held[1] or held[2]) in listed and entry.names[-1:] != [own]:
            raise InputError(
                f"{quoted(entry.head)} could hold {quoted(own)}, or the last object of her list;"
                " put what each agent holds in square brackets, or pass --format text for the last"
            )
    if not any(len(entry.names) > 1 for entry in lists) or _unheaded(text, listed):
        return "text"
    if _ends_differ(lists):
        raise _both(_AS_RANKINGS, _AS_NOTATION)
    as_notation = has_signs and all(e.names[-1:] == [e.head] and not e.ends_in_tie for e in lists)
    return "rankings" if all(entry.has_own for entry in lists) and not as_notation else "text"


def _unheaded(text: str, names: set[str]) -> set[str]:
    """The names that open no line."""
    unseen = set(names)
    for _, line in numbered_lines(text):
        unseen.discard(" ".join(line.partition(":")[0].split()))
    return unseen


def kind_without_signs(text: str, lines: list[str]) -> str | None:
    """For lists whose names have only spaces, commas or semicolons between them."""
    if any(map(_TRADERS_SIGNS.search, lines)):
        return "wants" if _wants_its_own_items(text, lines) else None
    lists = _lists(lines)
    ranked = [entry for entry in lists if entry.names]
    if ranked and all(entry.has_own for entry in lists) and any(len(entry.names) > 1 for entry in lists):
        _check_heads(lists, lines, "rankings")
        if _ends_differ(lists):
            raise _both(_AS_RANKINGS, "each holds the last object of her list (put > between the objects)")
        return "rankings"
    if not _wants_its_own_items(text, lines):
        return None
    if any(re.search(r"[,\[]|\s[~∼≈]\s", line) for line in lines):
        raise InputError(
            "these lists do not say what each agent holds; if it is the object of her own name, pass --format"
            " rankings, and else put > between the objects and brackets round her own"
        )
    # One item in its own list is a trader's slip.
    with_own = sum(entry.has_own for entry in ranked)
    if any(entry.goes_on_below_own for entry in ranked) and with_own >= max(2, len(ranked) / 3):
        raise _both(_AS_RANKINGS, _AS_WANTS)
    _check_heads(lists, lines, "wants")
    return "wants"


def _check_heads(lists: list[_List], lines: list[str], kind: str) -> None:
    """Edge lists and matrices have words in lines too, but do not open each with an item of its own."""
    heads = [entry.head.upper() for entry in lists]
    named = {name.upper() for entry in lists for name in entry.names}
    colons = sum(":" in line for line in lines)
    first, size = lists[0], len(lists)
    cause = None
    if size - len(set(heads)) > (size // 4 if colons else size // 20):
        cause = "several lines open alike, as in a list of edges"
    elif not colons and all(len(entry.names) == size - 1 for entry in lists) and _are_unsorted_numbers(heads):
        cause = "they could be rows of a matrix, with no name in front"
    elif "," in lines[0] and _are_unsorted_numbers(heads) and not _are_unsorted_numbers(heads[::-1]):
        cause = "the numbers in front could count voters, as in PrefLib"
    elif size < SAMPLE and heads[0] not in named and _is_heading(first, heads):
        cause = f"{quoted(lines[0])} could be a heading (a comment starts with #)"
    elif not colons and first.head == str(size - 1) and heads[0] in heads[1:]:
        cause = f"{quoted(lines[0])} could be a count"
    if cause is not None:
        raise InputError(f"these lines could each be an item's list (--format {kind}), but {cause}")


def _are_unsorted_numbers(heads: list[str]) -> bool:
    return all(map(str.isdecimal, heads)) and heads != sorted(heads, key=lambda head: (len(head), head))


def _is_heading(first: _List, heads: list[str]) -> bool:
    if not first.names:
        return first.head == str(len(heads) - 1)
    return not any(name.upper() in heads for name in first.names)


def _wants_its_own_items(text: str, sample: list[str]) -> bool:
    """Is most of what follows the first word of a line the first word of another?"""
    matches = [match for line in sample if (match := _ITEM.match(line))]
    wanted = [
        word.upper() for match in matches for word in re.findall(r"[^\s:;,]+", match.string[match.end() :])
    ]
    heads = (_ITEM.match(line) for _, line in numbered_lines(text))
    wanted = [word for word in wanted if not is_cash(word)]
    unseen = set(wanted)
    for head in filter(None, heads):
        unseen.discard(head[1].upper())
    return 2 * sum(word in unseen for word in wanted) < len(wanted)
