"""Columns whose cells name objects: one for each choice, or one for the whole list."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise

import attrs

from swapreach.formats.common import direction
from swapreach.formats.common.vocabulary import is_just, said
from swapreach.formats.sheets.cells import BLANKS
from swapreach.formats.sheets.list_doubts import objection_to_lists, unknown_order
from swapreach.formats.sheets.sheet import Answer, Description, Sheet
from swapreach.formats.sheets.table import Column, labels, span
from swapreach.formats.sheets.wording import confirms_wishes, hints_at_wishes, is_about_choices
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
        columns = self.columns if sheet.reading.wish_columns else _settled_columns(self.columns, sheet)
        order = sheet.reading.list_order
        if order is None and sheet.reading.table_layout is None:
            order = settled_order(columns, sheet)
        return Choices(columns, order or "best-first")

    def answers(self, sheet: Sheet) -> Iterator[Answer]:
        # By column, so that a short row costs little under a long header.
        places = {column.index: k for k, column in enumerate(self.columns)}
        lists = sheet.lists
        for number, cells in sheet.table.body:
            with located(f"row {number}"):
                groups: list[list[str]] = []
                filled = [k for k, cell in enumerate(cells) if cell and k in places]
                for cell in map(cells.__getitem__, sorted(filled, key=places.__getitem__)):
                    is_list = len(names := lists[cell]) > 1 and (len(places) == 1 or lists.is_ordered(cell))
                    groups += lists.tiers(cell) if is_list else [names]
                groups = [g for g in groups if g[0] in lists.objects or not sheet.is_blank(g[0], number)]
                if self.order == "worst-first":
                    groups.reverse()
                elif self.order == "tied":
                    groups = [[name for group in groups for name in group]]
                wishes = sheet.ties.listed(groups, sheet.own(cells))
            yield Answer(number, cells, wishes)


def choices_in(sheet: Sheet) -> Choices | None:
    """The columns that name held objects. Headings pick among them, and give their order."""
    if told := sheet.told_wishes():
        return Choices(tuple(told))
    plausible = [column for column in sheet.free if not column.is_bookkeeping]
    unnumbered = [c for c in plausible if c.position is None and c.says(is_about_choices)]
    filled = list(filter(sheet.holds_objects, unnumbered))
    columns = _numbered(sheet)
    if not any(map(sheet.holds_objects, columns)) and filled:
        columns = filled
    elif columns and columns[0].position == 2:
        first = filled or [c for c in plausible if c.position is None and _is_full_of_objects(c, sheet)]
        columns = first * (len(first) == 1) + columns
    if not columns and sheet.reading.table_layout:
        columns = plausible
    elif sheet.reading.table_layout and columns == filled:
        columns = list(filter(sheet.holds_objects, plausible))
    columns = columns or _by_cells(plausible, sheet) or unnumbered
    if not sheet.reading.table_layout:
        plain = [column for column in columns if not column.says(_is_unwanted)]
        # `2nd choice, not the same` goes on from the first, while `Not wanted` stands beside them.
        places = {None, *(column.position for column in plain)}
        columns = [c for c in columns if not plain or c.position not in places or not c.says(_is_unwanted)]
    return Choices(_run_on(columns, plausible)) if columns else None


def _is_unwanted(heading: str) -> bool:
    """`Worst` is, while `Worst choice` and `Last resort` still end a list."""
    return direction.is_negated(heading) or (is_just(heading, "bad") and " " not in heading)


def _numbered(sheet: Sheet) -> list[Column]:
    numbered = {column: place for column in sheet.free if (place := column.position) is not None}
    # "Why is that your 1st choice?" is no choice.
    real = set(filter(sheet.holds_objects, numbered))
    settled = {numbered[column] for column in real}
    columns = [c for c in numbered if c in real or not (numbered[c] in settled or c.is_bookkeeping)]
    return sorted(columns, key=numbered.__getitem__)


def _is_full_of_objects(column: Column, sheet: Sheet) -> bool:
    cells = [cell for cell in islice(column.cells, 100) if cell.casefold() not in BLANKS]
    return 2 * sum(bool(sheet.lists.held(cell)) for cell in cells) >= len(cells) > 0


def _by_cells(plausible: Sequence[Column], sheet: Sheet) -> list[Column]:
    """Under headings that we do not know: the first numbered series, or else all from left to right."""
    columns = [column for column in plausible if _is_full_of_objects(column, sheet)]
    series = [c for c in columns if c.serial and not c.says(direction.is_negated)]
    same = [c for c in series if re.split(r"\d+", c.heading) == re.split(r"\d+", series[0].heading)]
    return sorted(same, key=lambda column: column.serial or 0) or columns


def _run_on(columns: Sequence[Column], plausible: Sequence[Column]) -> tuple[Column, ...]:
    """Lists that are longer than the header run on to the right."""
    longer = list(columns)
    for column in plausible:
        if not column.headings and column.index == longer[-1].index + 1 and column not in columns:
            longer.append(column)
    return tuple(longer)


def _settled_columns(columns: tuple[Column, ...], sheet: Sheet) -> tuple[Column, ...]:
    """Which columns are wishes, and which of them comes first."""
    for one, other in pairwise(columns):
        if one.position is not None and one.position == other.position and one.cells != other.cells:
            raise sheet.table.fail(
                f"the columns {one.label} and {other.label} are both choice {one.position}; name each choice"
                " in order with --wish-column"
            )
    reading, doubts, used = sheet.reading, [], set(columns)
    unknown = [
        c for c in columns if c.headings and not c.says(lambda h: confirms_wishes(h, sheet.has.heading))
    ]
    if unknown and reading.table_layout is None and (len(columns) > 1 or reading.list_order is None):
        doubts.append(
            f"the objects in {span(unknown)} could be wishes, best first, but no word that we know says so"
        )
    rest = [c for c in sheet.free if c not in used and not c.is_bookkeeping and _names_objects(c, sheet)]
    if further := [column for column in rest if column.index > columns[-1].index and _is_further(column)]:
        doubts.append(f"the column {labels(further)} holds objects, which could be further wishes")
        columns += tuple(further)
    if rest := [column for column in rest if column not in further]:
        doubts.append(
            f"the column {labels(rest)} holds objects, but is left out, since they may be no wishes"
        )
    if reading.list_order is None and reading.table_layout is None and (best := unknown_order(columns)):
        doubts += [f"the headings of {span(columns)} may give another order than this"] * (not doubts)
        columns = (best, *(column for column in columns if column is not best))
    order = {"list_order": reading.list_order or "best-first"} if unknown else {}
    for doubt in doubts:
        sheet.doubt(f"{doubt} (--wish-column names each in turn)", wish_columns=sheet.keys(columns), **order)
    return columns


def _names_objects(column: Column, sheet: Sheet) -> bool:
    """A list of objects that she does not want can only repeat what her wishes say."""
    is_list = column.says(direction.is_negated) and not column.says(is_about_choices)
    longest = 1 if is_list else len(sheet.lists.objects)
    return any(len(sheet.lists[cell]) == sheet.lists.held(cell) <= longest for cell in column.cells)


def _is_further(column: Column) -> bool:
    worded = column.says(hints_at_wishes) or said(column.heading, "further")
    objection = direction.objection_to(*column.headings)
    return bool(worded) and not (objection and objection.likely == "no wishes")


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
