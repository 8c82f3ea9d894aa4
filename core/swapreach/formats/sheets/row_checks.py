"""Whether the rows below the header are the agents: all of them, and nothing else."""

import re

from swapreach.formats.common.draft import Draft
from swapreach.formats.sheets.delimited import Row, cell_at
from swapreach.formats.sheets.sheet import Layout, Sheet
from swapreach.formats.sheets.table import Column
from swapreach.formats.sheets.wording import Evidence, as_names
from swapreach.model import InputError
from swapreach.model.names import quoted

_TOTAL = re.compile(r"(grand )?totals?:?|sum|count|average", re.IGNORECASE)
# Deleting a legend is not enough: without it, the table would be read with the best first.
_REMARK = (
    "; if the row is a remark, delete it, and pass what it says about order as --table-layout or --list-order"
)


def replaced_answers(sheet: Sheet) -> list[Row]:
    """The rows that `--keep-answer` leaves out."""
    kept: dict[str, Row] = {}
    replaced = []
    for row in sheet.table.body[:: -1 if sheet.reading.keep_answer == "last" else 1]:
        if (agent := sheet.agent(row[1])) and kept.setdefault(agent, row) is not row:
            replaced.append(row)
    return sorted(replaced)


def newer_answer(sheet: Sheet) -> str:
    """`last`, unless a column of times shows that the newest row is at the top."""
    for column in sheet.free:
        if len(column.cells) > 1 and column.has_times:
            times = [list(map(int, re.findall(r"\d{1,9}", cell))) for cell in column.cells]
            # A date runs from the year, from the day or from the month.
            orders = [(0, 1, 2)] if times[0][0] > 31 else [(2, 1, 0), (2, 0, 1)]
            readings = [[[time[k] for k in order] + time[3:] for time in times] for order in orders]
            if all(read[0] > read[-1] for read in readings):
                return "first"
    return "last"


def check_rows_are_filled(sheet: Sheet) -> None:
    if sheet.name.cells.total() == sheet.has.cells.total() == len(sheet.table.body):
        return
    for number, cells in sheet.table.body:
        for column in sheet.name, sheet.has:
            if not cell_at(cells, column.index):
                raise InputError(
                    f"row {number}: the column {column.label} is empty, but every agent needs one"
                    + _REMARK * (len(set(cells) - {""}) == 1)
                )


def answered_twice(sheet: Sheet, layout: Layout) -> str | None:
    """Who has two rows. It is an error if leaving one out could drop another person, or another holding."""
    check_rows_are_filled(sheet)
    first_rows: dict[str, Row] = {}
    found = None
    telling = [c for c in sheet.free if c not in layout.columns and _tells_people_apart(c, sheet)]
    for number, cells in sheet.table.body:
        before, earlier = first_rows.setdefault(agent := sheet.agent(cells), (number, cells))
        if before != number:
            twice = f"row {number}: agent {quoted(agent)} already has a list, in row {before}"
            for column in *telling, sheet.has:
                one, other = (sheet.lists.names[cell_at(row, column.index)] for row in (earlier, cells))
                if one != other:
                    raise InputError(
                        f"{twice}, but {column.label} is {quoted(one)} there and {quoted(other)} here;"
                        " give two people two names, or add a column to the name with a second --name-column"
                    )
            found = found or twice
    return found


def _tells_people_apart(column: Column, sheet: Sheet) -> bool:
    """A last name, an address or a student's number does. A time, or the number of an answer, does not."""
    is_full = column.cells.total() == len(sheet.table.body) and 2 * len(column.cells) > len(sheet.name.cells)
    return (
        is_full
        and not (column.counts_rows or column.has_times)
        and column.evidence(as_names) > Evidence.AGAINST
    )


def check_no_row_is_mistaken(sheet: Sheet, layout: Layout, draft: Draft) -> None:
    """A wish for what no one holds is dropped. That must not hide a lost agent, nor a row that is none."""
    wished = draft.wished()
    for number, cells in sheet.table.above:
        own = sheet.lists.names[cell_at(cells, sheet.has.index)]
        if own in wished and own not in sheet.lists.objects:
            raise InputError(f"row {number}: this is above the header, but it holds the wanted {quoted(own)}")
    for agent, entry in draft.agents.items():
        if entry.own in wished or any(name in sheet.lists.objects for name in entry.order):
            continue
        # If no row names a held object, the fault is in the wishes, and not in the first row.
        first = agent == next(iter(draft.agents)) and not wished.isdisjoint(sheet.lists.objects)
        # A table that goes on with its network, as every saved one does, has no total.
        is_total = _TOTAL.fullmatch(agent) and entry.own.isdigit() and not sheet.table.closing
        if is_total or (first and len(entry.order) >= len(layout.columns)):
            raise InputError(
                f"{entry.place}: {quoted(agent)} could be an agent, or this row could be a heading or a"
                " total, since it names no object that others hold or want; delete the row, or mend it"
            )
