"""Typed rankings such as `1: 3 2 1 4`, in which each agent holds the object of her own name."""

import re
from collections.abc import Sequence

from swapreach.formats.common import direction
from swapreach.formats.common.draft import KEYWORDS, Draft
from swapreach.formats.common.reading import Reading, Tally, listing
from swapreach.formats.common.remarks import denies_wishes
from swapreach.formats.common.spelling import tidy
from swapreach.formats.common.ties import Listed, Ties
from swapreach.formats.storage.counting import check_entries
from swapreach.formats.storage.decoding import numbered_lines
from swapreach.formats.text.notation import TIED, check_counts, read_keyword_lines
from swapreach.model import InputError
from swapreach.model.errors import located
from swapreach.model.limits import MAX_ENTRIES
from swapreach.model.names import quoted

_SIGNS = re.compile("[>≻,;]")
_COMMENT = re.compile(r"\s#(?![0-9]).*")
# Equally good objects stand in brackets of any kind. Those of `Bob (room 2)` are part of a name.
_BRACKETED = r"[{(\[]([^{}()\[\]]*+)[})\]]"
_GROUP = re.compile(rf"(?<!\S){_BRACKETED}(?!\S)")
_GROUP_BETWEEN_SIGNS = re.compile(rf"(?<![^>≻,;]) ?{_BRACKETED}(?= ?(?:[>≻,;]|$))")
_OPENS_WITH_GROUP = re.compile(rf"{_BRACKETED}.")


def _head_and_rest(line: str) -> tuple[str, str]:
    line = _COMMENT.sub("", line) if "#" in line else line
    head, rest, *_ = *line.split(":" if ":" in line else None, 1), "", ""
    return head.strip(), rest.strip()


def ranking_in(line: str) -> tuple[str, list[str]]:
    """The same as `tiers_in`, for programs that know no ties."""
    head, listed = tiers_in(line)
    return head, list(listed.order)


def tiers_in(line: str) -> tuple[str, Listed]:
    """The name that opens the line, and the names after it. Spaces separate them only where no sign does.

    >>> tiers_in("1: 5 (2 4) 3 ~ 1")[1].tiers
    [['5'], ['2', '4'], ['3', '1']]
    """
    head, rest = _head_and_rest(line)
    head = tidy(head)
    # Brackets round the whole list, as in a program's `1: [2, 3, 1],`, are no tie.
    whole = rest.rstrip(",;. ")
    if whole[:1] + whole[-1:] in ("[]", "()") and not _OPENS_WITH_GROUP.match(whole):
        rest = whole[1:-1]
    if not any(sign in rest for sign in "~∼≈={[("):
        return head, Listed(_names(rest, " " not in head and not _SIGNS.search(rest)))
    spaced = " " not in head and not _SIGNS.search(_GROUP.sub("", rest))

    def joined(group: re.Match[str]) -> str:
        names = _names(group[1], spaced and not _SIGNS.search(group[1]))
        return "~".join(names) if len(names) > 1 or group[0][0] == "{" else group[0]

    rest = (_GROUP if spaced else _GROUP_BETWEEN_SIGNS).sub(joined, tidy(rest))
    steps = _names("~".join(map(str.strip, TIED.split(rest))), spaced)
    return head, Listed.of_tiers(list(filter(None, step.split("~"))) for step in steps)


def _names(text: str, spaced: bool) -> list[str]:
    return list(filter(None, map(tidy, text.split() if spaced else _SIGNS.split(text))))


def is_keyword_line(line: str) -> bool:
    return ":" in line and line.partition(":")[0].strip().casefold() in KEYWORDS


def _check_size(text: str) -> None:
    check_counts(text)
    if len(text) > 2 * MAX_ENTRIES:
        lines = (line for _, line in numbered_lines(text) if line[0] != "#" and not is_keyword_line(line))
        lists = list(map(_head_and_rest, lines))
        check_entries((rest for _, rest in lists), (head for head, _ in lists))


def read_rankings(text: str, reading: Reading) -> Draft:
    _check_size(text)
    draft, ties, dropped = Draft(), Ties(reading), Tally()
    keyword_lines = []
    unsure: list[tuple[str, Sequence[str]]] = []
    for number, line in numbered_lines(text):
        with located(place := f"line {number}"):
            if line[0] == "#":
                if reading.list_order is None and (direction.says_worst_first(line) or denies_wishes(line)):
                    raise InputError(
                        f"the lists could run from best to worst, but {quoted(line)} seems to say otherwise;"
                        " say which with --list-order best-first or --list-order worst-first"
                    )
            elif is_keyword_line(line):
                keyword_lines.append((number, line))
            else:
                agent, listed = tiers_in(line)
                if "(" in line or "=" in line:
                    unsure += [(place, tier) for tier in listed.tiers if len(tier) > 1]
                if reading.list_order == "tied":
                    listed = ties.listed([[name for name in listed.order if name != agent]], agent)
                elif reading.list_order == "worst-first":
                    listed = ties.listed(listed.tiers[::-1], agent)
                elif listed.sizes:
                    listed = ties.listed(listed.tiers, agent)
                draft.add_agent(place, agent, agent, listed)
    for place, tier in unsure:
        # `(not Cy)` is a remark, and `Cy = 2` a rank.
        if 0 < sum(name in draft.agents for name in tier) < len(tier):
            raise InputError(f"{place}: {listing(tier)} are not all agents; for a tie, put ~ between them")
    read_keyword_lines(keyword_lines, draft)
    draft.drop_strays(dropped)
    draft.drop_loops(dropped)
    ties.report()
    for note in dropped.notes():
        reading.note(note)
    reading.tell(
        f"rankings, {reading.list_order or 'best-first'}; each agent holds the object of her own name"
    )
    reading.tell(draft.summary())
    return draft
