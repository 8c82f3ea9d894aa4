"""Columns whose cells name objects: one for each choice, or one for the whole list."""

from collections.abc import Iterator, Sequence

import attrs

from swapreach.formats.common.ties import Listed
from swapreach.formats.sheets.cells import BLANKS
from swapreach.formats.sheets.list_doubts import objection_to_lists
from swapreach.formats.sheets.sheet import Answer, Description, Sheet
from swapreach.formats.sheets.table import Column, span
from swapreach.formats.sheets.wish_columns import settled_columns, wish_columns
from swapreach.formats.storage.counting import check_cells
from swapreach.model.errors import located

_ORDERS = {"best-first": "best first", "worst-first": "worst first", "tied": "all tied"}


@attrs.frozen
class Choices:
    columns: tuple[Column, ...]
    """In the order of the list."""
    order: str = "best-first"

    def describe(self) -> Description:
        words = f"wishes in {span(self.columns)}, {_ORDERS[self.order]}"
        return Description("choices", self.order, dict.fromkeys(self.columns, "wish"), words)

    def settled(self, sheet: Sheet) -> "Choices":
        check_cells([column.cells for column in self.columns], BLANKS, sheet.lists.objects)
        columns = self.columns if sheet.reading.wish_columns else settled_columns(self.columns, sheet)
        order = sheet.reading.list_order
        if order is None and sheet.reading.table_layout is None:
            order = settled_order(columns, sheet)
        return Choices(columns, order or "best-first")

    def answers(self, sheet: Sheet) -> Iterator[Answer]:
        # By column, so that a short row costs little under a long header.
        places = {column.index: k for k, column in enumerate(self.columns)}
        plain = {cell for cell in sheet.has.cells if cell[0] != '"' and cell == sheet.lists.names[cell]}
        for number, cells in sheet.table.body:
            filled = [k for k, cell in enumerate(cells) if cell and k in places]
            said = [cells[k] for k in sorted(filled, key=places.__getitem__)]
            # Most rows have just one object in each cell, and need no cutting.
            if self.order == "best-first" and plain.issuperset(said):
                yield Answer(number, cells, Listed(said))
                continue
            with located(f"row {number}"):
                wishes = sheet.ties.listed(self._tiers(said, sheet, number), sheet.own(cells))
            yield Answer(number, cells, wishes)

    def _tiers(self, cells: list[str], sheet: Sheet, row: int) -> list[list[str]]:
        lists = sheet.lists
        tiers: list[list[str]] = []
        for cell in cells:
            is_list = len(names := lists[cell]) > 1 and (len(self.columns) == 1 or lists.is_ordered(cell))
            tiers += lists.tiers(cell) if is_list else [names]
        tiers = [tier for tier in tiers if tier[0] in lists.objects or not sheet.is_blank(tier[0], row)]
        if self.order == "tied":
            return [[name for tier in tiers for name in tier]]
        return tiers[::-1] if self.order == "worst-first" else tiers


def choices_in(sheet: Sheet) -> Choices | None:
    columns = wish_columns(sheet)
    return Choices(columns) if columns else None


def settled_order(columns: Sequence[Column], sheet: Sheet) -> str | None:
    objection = objection_to_lists(columns, sheet)
    if objection is None:
        return None
    why = f"the lists in {span(columns)} could be wishes from best to worst, but {objection.why}"
    if objection.likely == "no wishes":
        sheet.doubt(f"{why}; if they are wishes, give their order with --list-order {'|'.join(_ORDERS)}")
        return None
    order = objection.likely if objection.likely in _ORDERS else "best-first"
    sheet.doubt(f"{why} (--list-order {'|'.join(_ORDERS)})", list_order=order)
    return order
