"""Which columns of objects are wishes, and which of them comes first."""

import re
from collections.abc import Sequence
from itertools import islice, pairwise

from swapreach.formats.common import direction
from swapreach.formats.common.vocabulary import is_just, said, words
from swapreach.formats.sheets.cells import BLANKS
from swapreach.formats.sheets.list_doubts import unknown_order
from swapreach.formats.sheets.sheet import Sheet
from swapreach.formats.sheets.table import Column, labels, span
from swapreach.formats.sheets.wording import hints_at_wishes, is_about_choices


def wish_columns(sheet: Sheet) -> tuple[Column, ...]:
    """The columns that name held objects. Headings pick among them, and give their order."""
    if told := sheet.told_wishes():
        return tuple(told)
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
    return _run_on(columns, plausible) if columns else ()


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
    """Under headings that we do not know: the first series, or else one column. The next may be dislikes."""
    columns = [column for column in plausible if _is_full_of_objects(column, sheet)]
    series = [c for c in columns if c.serial and not c.says(direction.is_negated)]
    same = [c for c in series if re.split(r"\d+", c.heading) == re.split(r"\d+", series[0].heading)]
    if same:
        return sorted(same, key=lambda column: column.serial or 0)
    columns = [column for column in columns if not column.says(_is_unwanted)] or columns
    if not columns:
        return []
    # Where objects are numbers, so are years and counters. Those hold no lists, and mostly stand in front.
    lists = [column for column in columns if max(map(sheet.lists.held, column.cells)) > 1]
    first = max(lists or columns, key=lambda column: column.index > sheet.has.index)
    alike = [c for c in columns if _differ_by_a_word(c.heading, first.heading)]
    # Two such headings can be opposites, while three rather count in words that we do not know.
    if len(alike) > 2:
        return alike
    return [column for column in alike if column.heading == first.heading or said(column.heading, "nth")]


def _differ_by_a_word(one: str, other: str) -> bool:
    """`Fyrsta val` and `Annað val` do, and so do `Förstahandsval` and `Andrahandsval`."""
    these, those = words(one).split(), words(other).split()
    if len(these) == len(those) == 1:
        return one[-3:] == other[-3:] or one[:3] == other[:3] or bool(said(one, "nth") and said(other, "nth"))
    return len(these) == len(those) and sum(map(str.__ne__, these, those)) <= 1


def _run_on(columns: Sequence[Column], plausible: Sequence[Column]) -> tuple[Column, ...]:
    """Lists that are longer than the header run on to the right."""
    longer = list(columns)
    for column in plausible:
        if not column.headings and column.index == longer[-1].index + 1 and column not in columns:
            longer.append(column)
    return tuple(longer)


def settled_columns(columns: tuple[Column, ...], sheet: Sheet) -> tuple[Column, ...]:
    """The columns as they are proposed, with each doubt about them reported."""
    for one, other in pairwise(columns):
        if one.position is not None and one.position == other.position and one.cells != other.cells:
            raise sheet.table.fail(
                f"the columns {one.label} and {other.label} are both choice {one.position}; name each choice"
                " in order with --wish-column"
            )
    reading, doubts, used = sheet.reading, [], set(columns)
    unknown = _why_unknown(columns, sheet)
    if unknown and reading.table_layout is None and (len(columns) > 1 or reading.list_order is None):
        doubts.append(
            f"the objects in {span(columns)} are taken as wanted, with the best first, but {unknown};"
            " --skip-column leaves out what is not wanted, and --list-order gives another order"
        )
    rest = [c for c in sheet.free if c not in used and not c.is_bookkeeping and _names_objects(c, sheet)]
    if further := [
        column for column in rest if column.index > columns[-1].index and _is_further(column, sheet)
    ]:
        doubts.append(f"the column {labels(further)} holds objects, which could be further wishes")
        columns += tuple(further)
    if rest := [column for column in rest if column not in further]:
        doubts.append(
            f"the column {labels(rest)} holds objects, but is left out, since they may be unwanted;"
            " if they are further wishes, add it"
        )
    if reading.list_order is None and reading.table_layout is None and (best := unknown_order(columns)):
        doubts += [f"the headings of {span(columns)} may give another order than this"] * (not doubts)
        columns = (best, *(column for column in columns if column is not best))
    order = {"list_order": reading.list_order or "best-first"} if unknown else {}
    for doubt in doubts:
        sheet.doubt(f"{doubt} (--wish-column names each in turn)", wish_columns=sheet.keys(columns), **order)
    return columns


def _why_unknown(columns: Sequence[Column], sheet: Sheet) -> str | None:
    """Why the headings do not confirm that these are wishes."""
    if not all(column.says(hints_at_wishes) for column in columns if column.headings):
        return "no word that swapreach knows says so"
    texts = [*(text for column in columns for text in column.headings), *sheet.table.groups_over(columns)]
    # Over bare numbers, the title is the question.
    return sheet.unknown_in([*texts, *sheet.foreign_titles * all(map(str.isdecimal, texts))])


def _names_objects(column: Column, sheet: Sheet) -> bool:
    """A list of objects that she does not want can only repeat what her wishes say."""
    is_list = column.says(direction.is_negated) and not column.says(is_about_choices)
    longest = 1 if is_list else len(sheet.lists.objects)
    return any(len(sheet.lists[cell]) == sheet.lists.held(cell) <= longest for cell in column.cells)


def _is_further(column: Column, sheet: Sheet) -> bool:
    worded = column.says(hints_at_wishes) or said(column.heading, "further")
    objection = direction.objection_to(*column.headings)
    is_unwanted = objection and objection.likely == "no wishes"
    return bool(worded) and not is_unwanted and not sheet.unknown_in(column.headings)
