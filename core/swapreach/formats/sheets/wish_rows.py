"""One row for each wish, with its rank or score beside it."""

from collections.abc import Iterator

import attrs

from swapreach.formats.common import direction
from swapreach.formats.common.vocabulary import said
from swapreach.formats.sheets.cells import BLANKS, rank_in
from swapreach.formats.sheets.choices import settled_order
from swapreach.formats.sheets.delimited import Row, cell_at
from swapreach.formats.sheets.scale import Scale, is_number, look_like_ranks
from swapreach.formats.sheets.scale_choice import scale_of
from swapreach.formats.sheets.sheet import Answer, Description, Sheet
from swapreach.formats.sheets.table import Column
from swapreach.model import InputError
from swapreach.model.errors import located
from swapreach.model.names import quoted

_OF_RANKS = "choice", "foreign_wish", "ranking", "place"


@attrs.frozen
class WishRows:
    wish: Column
    rank: Column | None
    """Without one, the order of the rows counts."""
    scale: Scale = attrs.Factory(Scale)

    @property
    def columns(self) -> list[Column]:
        return [self.wish] if self.rank is None else [self.wish, self.rank]

    def describe(self) -> Description:
        roles, how = {self.wish: "wish"}, self.scale.order
        if self.rank is not None:
            roles[self.rank] = "score" if self.scale.kind == "scores" else "rank"
            how = f"by {self.rank.label}, where {self.scale.in_words}"
        return Description("rows", self.scale.order, roles, f"one wish a row in {self.wish.label}, {how}")

    def settled(self, sheet: Sheet) -> "WishRows":
        if (rank := self.rank) is None:
            order = sheet.reading.list_order
            if order is None:
                order = settled_order([self.wish], sheet) or "best-first"
                why = f"each row could be one wish in {self.wish.label}, of an agent who has several rows"
                sheet.doubt(f"{why} (--list-order)", list_order=order)
            # The numbers of the rows are the ranks, or the scores.
            scale = Scale("ticks" if order == "tied" else "scores" if order == "worst-first" else "ranks")
            return attrs.evolve(self, scale=scale)
        # A wish with no number spoils the count, and is the fault to report.
        for number, row in sheet.table.body if sheet.reading.scale is None else ():
            if cell_at(row, self.wish.index) and not is_number(cell_at(row, rank.index)):
                with located(f"row {number}"):
                    self._wishes(sheet, number, row)
        cells = ([cell_at(row, rank.index) for _, row in rows] for rows in _by_agent(sheet))
        questions = [*rank.headings, *self.wish.headings]
        return attrs.evolve(self, scale=scale_of(sheet, [rank], questions, cells))

    def answers(self, sheet: Sheet) -> Iterator[Answer]:
        for rows in _by_agent(sheet):
            numbered = []
            for number, cells in rows:
                with located(f"row {number}"):
                    numbered += self._wishes(sheet, number, cells)
            number, cells = rows[0]
            order = self.scale.listed(list(dict.fromkeys(numbered)), sheet.own(cells), sheet)
            yield Answer(number, cells, order)

    def _wishes(self, sheet: Sheet, row: int, cells: list[str]) -> list[tuple[float, str]]:
        wish = cell_at(cells, self.wish.index)
        if not wish or (not sheet.lists.held(wish) and sheet.is_blank(wish, row)):
            return []
        number: float | None = 1 if self.scale.kind == "ticks" else row
        if self.rank is not None:
            cell = cell_at(cells, self.rank.index)
            number = self.scale.number(cell, self.rank, sheet, row) if cell else None
            if number is None and cell not in self.scale.places:
                raise InputError(f"the wish {quoted(wish)} has nothing in the column {self.rank.label}")
        return [] if number is None else [(number, name) for name in sheet.lists[wish]]


def _by_agent(sheet: Sheet) -> list[list[Row]]:
    """Each agent's rows. Her first has her name and her object, which the rows below it need not repeat."""
    agent = ""
    grouped: dict[str, list[Row]] = {}
    for number, cells in sheet.table.body:
        name, own = sheet.agent(cells), sheet.own(cells)
        rows = grouped.setdefault(agent := name or agent, [])
        if not rows and not (name and own):
            empty = sheet.has if name else sheet.name
            raise InputError(f"row {number}: the column {empty.label} is empty, but every agent needs one")
        if rows and own and own != sheet.own(rows[0][1]):
            raise InputError(
                f"row {number}: agent {quoted(agent)} holds {quoted(own)} here, but"
                f" {quoted(sheet.own(rows[0][1]))} in row {rows[0][0]}"
            )
        rows.append((number, cells))
    return list(grouped.values())


def wish_rows_in(sheet: Sheet) -> list[WishRows]:
    """Each pair of columns that can be the wishes and their ranks, the likeliest first."""
    free = [column for column in sheet.free if not column.is_bookkeeping]
    wishes = sheet.told_wishes() or [column for column in free if sheet.holds_objects(column)]
    if len(wishes) > 2 or any(column.position is not None or column.serial for column in wishes):
        return []
    rows, agents = len(sheet.table.body), len(sheet.name.cells)
    ranks = [c for c in free if c.position is None and (agents < rows or set(c.cells) == {"1"})]
    pairs = [
        WishRows(wish, rank)
        for rank in ranks
        for wish in wishes
        if wish is not rank and set(wishes) <= {wish, rank} and _places_wishes(rank, sheet)
    ]
    if len(pairs) > 1:
        # Numbered objects can pass for ranks.
        pairs = [pair for pair in pairs if _counts_from_one(pair.columns[1], sheet)] or pairs
        pairs.sort(key=lambda pair: not pair.columns[1].says(direction.asks_for_order))
    if pairs or len(wishes) != 1 or agents == rows or any(len(sheet.lists[c]) > 1 for c in wishes[0].cells):
        return pairs
    # An agent or two with a second row have rather answered twice.
    is_likely = 2 * rows >= 3 * agents or sheet.name.cells.total() < rows == wishes[0].cells.total()
    return [WishRows(wishes[0], None)] if is_likely or sheet.reading.list_order is not None else []


def _places_wishes(column: Column, sheet: Sheet) -> bool:
    cells = [cell for cell in column.cells if cell.casefold() not in BLANKS]
    if sheet.reading.scale is not None:
        return any(cell.casefold() in sheet.reading.scale.casefold() for cell in cells)
    if 2 * sum(map(is_number, cells)) <= len(cells):
        return False
    if column.says(direction.speaks_of_scores) or said(column.heading, *_OF_RANKS):
        return True
    # An age or a floor is the same in all her rows, and the number of a row is never the same.
    varies = len(set(sheet.table.pairs(sheet.name, column))) > len(sheet.name.cells) + 1
    return varies and len(cells) < column.cells.total()


def _counts_from_one(rank: Column, sheet: Sheet) -> bool:
    rows = [[rank_in(cell_at(cells, rank.index)) or 0 for _, cells in rows] for rows in _by_agent(sheet)]
    return look_like_ranks(rows)
