"""Columns whose cells name objects: one for each choice, or one for the whole list."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import attrs

from swapreach.formats.common import direction
from swapreach.formats.sheets.list_doubts import doubt_about_lists
from swapreach.formats.sheets.sheet import Answer, Sheet
from swapreach.formats.sheets.table import Column, span
from swapreach.formats.sheets.wording import Evidence, as_holdings, is_about_choices
from swapreach.model.errors import located

_ORDERS = {None: "best first", "best-first": "best first", "worst-first": "worst first", "tied": "all tied"}


@attrs.frozen
class Choices:
    columns: tuple[Column, ...]
    """In the order of the list."""

    def in_words(self, sheet: Sheet) -> str:
        return f"wishes in {span(self.columns)}, {_ORDERS[sheet.reading.list_order]}"

    def check(self, sheet: Sheet) -> None:
        for one, other in pairwise(self.columns):
            if one.position is not None and one.position == other.position and one.cells != other.cells:
                raise sheet.table.fail(
                    f"the columns {one.label} and {other.label} are both choice {one.position}"
                )
        reading = sheet.reading
        guessed = reading.has_column is None and sheet.has.evidence(as_holdings) < Evidence.PLAIN
        if guessed and self.columns[0].position == 2:
            raise sheet.table.fail(
                f"the column {sheet.has.label} could be what she holds, or her first choice;"
                " name what she holds with --has-column"
            )
        if (
            reading.list_order is None
            and reading.table_layout is None
            and (doubt := doubt_about_lists(self.columns, sheet))
        ):
            raise sheet.table.fail(
                f"the lists in {span(self.columns)} could be wishes from best to worst, but {doubt};"
                " if they are wishes, give their order with --list-order best-first, worst-first or tied"
            )
        if not reading.wish_columns:
            self._check_the_rest(sheet)

    def _check_the_rest(self, sheet: Sheet) -> None:
        used = set(self.columns)
        for column in sheet.free:
            if column in used or column.is_bookkeeping:
                continue
            lists = [sheet.lists[cell] for cell in column.cells]
            # A list of objects that she does not want can only repeat what her wishes say.
            longest = 1 if column.says(direction.is_negated) else len(sheet.lists.objects)
            if any(len(names) <= longest and all(n in sheet.lists.objects for n in names) for names in lists):
                raise sheet.table.fail(
                    f"the column {column.label} holds objects, but its heading does not say which choice it"
                    " is; leave it out with --skip-column, or name each choice in order with --wish-column"
                )

    def answers(self, sheet: Sheet) -> Iterator[Answer]:
        # By column, so that a short row costs little under a long header.
        places = {column.index: k for k, column in enumerate(self.columns)}
        lists, order = sheet.lists, sheet.reading.list_order
        for number, cells in sheet.table.body:
            with located(f"row {number}"):
                filled = sorted(
                    (k for k, cell in enumerate(cells) if cell and k in places), key=places.__getitem__
                )
                groups = [lists[cells[k]] for k in filled]
                if len(places) == 1:
                    groups = [[name] for group in groups for name in group]
                groups = [g for g in groups if g[0] in lists.objects or not sheet.is_blank(g[0], number)]
                if order == "worst-first":
                    groups.reverse()
                elif order == "tied":
                    groups = [[name for group in groups for name in group]]
                wishes = sheet.ties.listed(groups, sheet.own(cells))
            yield Answer(number, cells, wishes)


def choices_in(sheet: Sheet) -> Choices | None:
    """The columns that are worded as choices, unless they name no held object."""
    if sheet.reading.wish_columns:
        named = (sheet.table.headed(text, "--wish-column") for text in sheet.reading.wish_columns)
        return Choices(tuple(dict.fromkeys(column for columns in named for column in columns)))
    plausible = [column for column in sheet.free if not column.is_bookkeeping]
    unnumbered = [c for c in plausible if c.position is None and c.says(is_about_choices)]
    filled = list(filter(sheet.holds_objects, unnumbered))
    columns = _numbered(sheet)
    if not any(map(sheet.holds_objects, columns)) and filled:
        columns = filled
    elif columns and columns[0].position == 2 and len(filled) == 1:
        columns = filled + columns
    if not columns and sheet.reading.table_layout:
        columns = plausible
    elif sheet.reading.table_layout and columns == filled:
        columns = list(filter(sheet.holds_objects, plausible))
    columns = columns or unnumbered
    return Choices(_run_on(columns, plausible)) if columns else None


def _numbered(sheet: Sheet) -> list[Column]:
    numbered = {column: place for column in sheet.free if (place := column.position) is not None}
    # "Why is that your 1st choice?" is no choice.
    real = set(filter(sheet.holds_objects, numbered))
    settled = {numbered[column] for column in real}
    columns = [c for c in numbered if c in real or not (numbered[c] in settled or c.is_bookkeeping)]
    return sorted(columns, key=numbered.__getitem__)


def _run_on(columns: Sequence[Column], plausible: Sequence[Column]) -> tuple[Column, ...]:
    """Lists that are longer than the header run on to the right."""
    longer = list(columns)
    for column in plausible:
        if not column.headings and column.index == longer[-1].index + 1 and column not in columns:
            longer.append(column)
    return tuple(longer)
