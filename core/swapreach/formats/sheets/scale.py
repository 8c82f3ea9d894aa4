"""Numbers beside objects: ranks, of which 1 is best, or scores, of which more is better."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby

from swapreach.formats.common import direction
from swapreach.formats.common.remarks import denies_wishes
from swapreach.formats.common.ties import Listed, by_rank
from swapreach.formats.sheets.cells import legend_in, rank_in, score_in
from swapreach.formats.sheets.sheet import Sheet
from swapreach.formats.sheets.table import Column, span
from swapreach.formats.sheets.wording import words
from swapreach.model import InputError
from swapreach.model.names import quoted

_SCORED = re.compile(r"\b(points|scor(e|es|ing)|rat(e|ings?)|stars|bids)\b", re.IGNORECASE)
_RANKED = re.compile(
    r"\b(ran[kg]|order|orden|sort|prio|pr[eé]f|choice|pick|want|wish|place|position|classe|reihen)"
)
_SAYS_NOTHING = re.compile(r"(q|question|[0-9]+|q[0-9]+|the|(room|object|item|desk|shift|slot|option)s?)")


def are_scores(sheet: Sheet) -> bool:
    return sheet.reading.table_layout == "scores" or sheet.reading.list_order == "worst-first"


def scale_in_words(sheet: Sheet) -> str:
    return "more is better" if are_scores(sheet) else "1 is best"


def holds_numbers(column: Column) -> bool:
    return any(rank_in(cell) is not None or score_in(cell) is not None for cell in column.cells)


def _counts_from_one(numbers: Sequence[float]) -> bool:
    """Is this 1, 2, 3 and so on, in one of the usual ways to write ties?"""
    before = 0
    for number, group in groupby(sorted(numbers)):
        tied = len(list(group))
        if number > before + (tied + 1) / 2:
            return False
        before += tied
    return True


def look_like_ranks(rows: Sequence[Sequence[float]]) -> bool:
    """One agent in four may have skipped a number."""
    filled = list(filter(None, rows))
    return 4 * sum(map(_counts_from_one, filled)) >= 3 * len(filled)


def check_scale(
    sheet: Sheet, columns: Sequence[Column], question: Sequence[str], rows: Iterable[list[str]]
) -> None:
    """Take numbers as ranks only if neither the question nor the numbers themselves speak for scores."""
    reading = sheet.reading
    if reading.list_order == "tied":
        raise sheet.table.fail(f"--list-order tied is for lists of objects, but {span(columns)} has numbers")
    if reading.table_layout in ("ranks", "scores") or reading.list_order is not None:
        return
    cells = {cell for column in columns for cell in column.cells}
    texts = [*question, *sheet.table.groups_over(columns), *sorted(filter(None, map(legend_in, cells)))]
    doubt = direction.doubt_about(*texts)
    titles = sheet.table.titles
    settled = direction.says_best_first([*texts, *titles])
    for title in titles:
        if (
            direction.says_worst_first(title)
            or denies_wishes(title)
            or (_SCORED.search(title) and not settled)
        ):
            doubt = doubt or f"the title {quoted(title)} speaks against that"
    # `2nd choice` is no score.
    if doubt is None and not settled and any(cell[-1].isdigit() for cell in cells):
        numbers = [list(filter(None, map(rank_in, row))) for row in rows]
        asked = any(word.startswith("rank") for text in texts for word in words(text).split())
        if unknown := _unknown_scale(question, sheet):
            doubt = f"{quoted(unknown)} does not ask for ranks"
        elif not (look_like_ranks(numbers) or _only_skip_numbers(numbers, asked, sheet)):
            doubt = "they do not count 1, 2, 3 for each agent"
    if doubt is not None:
        raise sheet.table.fail(
            f"the numbers in {span(columns)} could be ranks (1 is best), but {doubt}, so they could be"
            " scores (more is better); say which with --table-layout ranks or --table-layout scores"
        )


def _unknown_scale(question: Sequence[str], sheet: Sheet) -> str | None:
    """A question such as `Happiness`, which has words of its own and none for an order."""
    if any(_RANKED.search(words(text)) for text in question):
        return None
    nouns = {word for text in sheet.has.headings for word in words(text).split()}
    for text in question:
        for word in words(text).split():
            if not _SAYS_NOTHING.fullmatch(word) and not {word, word.removesuffix("s")} & nouns:
                return text
    return None


def _only_skip_numbers(rows: list[list[float]], asked_to_rank: bool, sheet: Sheet) -> bool:
    """Does everyone give 1 to something, on a scale that is no longer than the list of objects?"""
    filled = list(filter(None, rows))
    starts = set(map(min, filled))
    if asked_to_rank:
        return len(starts) == 1
    return starts == {1} and max(map(max, filled)) <= len(sheet.lists.objects)


def number_in(cell: str, column: Column, sheet: Sheet, row: int) -> float | None:
    """The cell's rank or score, or None if it counts as empty."""
    scores = are_scores(sheet)
    number = score_in(cell) if scores else rank_in(cell) or None
    if number is None and not sheet.is_blank(cell, row):
        raise InputError(
            f"column {column.label}: expected {'a score' if scores else 'a rank from 1'}, or an empty cell"
            f" for an object that she does not want, found {quoted(cell)}"
            + ("" if scores or score_in(cell) is None else "; for scores, pass --table-layout scores")
        )
    return number


def in_order(numbered: list[tuple[float, str]], own: str, sheet: Sheet) -> Listed:
    if are_scores(sheet):
        # No points are no wish. An own object without a score has none either.
        floor = min(0, next((score for score, name in numbered if name == own), 0))
        numbered = [(-score, name) for score, name in numbered if score > floor or name == own]
    return sheet.ties.listed(by_rank(numbered), own)
