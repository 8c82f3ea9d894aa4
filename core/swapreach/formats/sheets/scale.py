"""What stands beside an object to place it: a rank, a score, a word of a rating, or a tick."""

from collections import Counter
from collections.abc import Sequence
from typing import Literal

import attrs

from swapreach.formats.common.ties import Listed, by_rank
from swapreach.formats.sheets.cells import rank_in, score_in
from swapreach.formats.sheets.sheet import Sheet
from swapreach.formats.sheets.table import Column
from swapreach.model import InputError
from swapreach.model.names import quoted

_EXPECTED = {"ranks": "a rank from 1", "scores": "a score", "ratings": "a word of --scale", "ticks": "a tick"}


@attrs.frozen
class Scale:
    kind: Literal["ranks", "scores", "ratings", "ticks"] = "ranks"
    places: dict[str, int | None] = attrs.Factory(dict)
    """For ratings and ticks, the rank that each cell stands for. A box that is not ticked has none."""

    @property
    def order(self) -> str:
        return {"scores": "worst-first", "ticks": "tied"}.get(self.kind, "best-first")

    @property
    def in_words(self) -> str:
        if self.kind == "ratings":
            return f"{quoted(min(self.places, key=lambda cell: self.places[cell] or 0, default=''))} is best"
        return {"ranks": "1 is best", "scores": "more is better", "ticks": "all ticked are equal"}[self.kind]

    def number(self, cell: str, column: Column, sheet: Sheet, row: int) -> float | None:
        """The cell's rank or score, or None if it counts as empty."""
        if cell in self.places:
            return self.places[cell]
        number = None
        if self.kind == "ranks":
            number = rank_in(cell) or (score_in(cell) if has_unit(cell) else None) or None
        elif self.kind == "scores":
            number = score_in(cell)
        if number is None and not sheet.is_blank(cell, row):
            is_score = self.kind == "ranks" and score_in(cell) is not None
            raise InputError(
                f"column {column.label}: expected {_EXPECTED[self.kind]}, or an empty cell for an object that"
                f" she does not want, found {quoted(cell)}"
                + "; for scores, pass --table-layout scores"
                * is_score
            )
        return number

    def listed(self, numbered: list[tuple[float, str]], own: str, sheet: Sheet) -> Listed:
        if self.kind == "scores":
            # No points are no wish. An own object without a score has none either.
            floor = min(0, next((score for score, name in numbered if name == own), 0))
            numbered = [(-score, name) for score, name in numbered if score > floor or name == own]
        return sheet.ties.listed(by_rank(numbered), own)


def is_number(cell: str) -> bool:
    return rank_in(cell) is not None or score_in(cell) is not None


def has_unit(cell: str) -> bool:
    """`3 stars`, or an ordinal that we do not know."""
    return cell[-1].isalpha() and rank_in(cell) is None and is_number(cell)


def holds_numbers(column: Column) -> bool:
    return any(map(is_number, column.cells))


def _counts_from_one(numbers: Sequence[float]) -> bool:
    """Is this 1, 2, 3 and so on, in one of the usual ways to write ties?"""
    before = 0
    for number, tied in sorted(Counter(numbers).items()):
        if number > before + (tied + 1) / 2:
            return False
        before += tied
    return True


def look_like_ranks(rows: Sequence[Sequence[float]]) -> bool:
    """One agent in four may have skipped a number."""
    filled = list(filter(None, rows))
    return 4 * sum(map(_counts_from_one, filled)) >= 3 * len(filled)
