"""Markets as tables. Roles and layout are decided first; this reads the rows by them."""

from collections.abc import Sequence

import attrs

from swapreach.formats.common.draft import Draft, keyword_in
from swapreach.formats.common.proposal import ColumnRole, Findings
from swapreach.formats.common.reading import Reading
from swapreach.formats.common.saved import SHARED_LINE
from swapreach.formats.networks.friends import friends_columns, read_friends
from swapreach.formats.sheets.delimited import (
    SEPARATORS,
    Row,
    best_separator,
    cell_at,
    check_rows,
    delimited_rows,
    rows_listing,
)
from swapreach.formats.sheets.headings import find_header, header_rows, header_score
from swapreach.formats.sheets.holdings import holdings_in
from swapreach.formats.sheets.layout import by_rows, layout_of
from swapreach.formats.sheets.roles import names_in
from swapreach.formats.sheets.row_checks import (
    answered_twice,
    check_no_row_is_mistaken,
    check_rows_are_filled,
    newer_answer,
    replaced_answers,
)
from swapreach.formats.sheets.sheet import Layout, Sheet, sheet_of
from swapreach.formats.sheets.sideways import turned
from swapreach.formats.sheets.table import Column, Table, labels, span, table_in
from swapreach.formats.sheets.wish_rows import WishRows
from swapreach.model import InputError
from swapreach.model.errors import located
from swapreach.model.limits import MAX_AGENTS
from swapreach.model.names import quoted


def has_header(rows: list[Row], reading: Reading) -> bool:
    header = find_header(rows, reading)
    return header is not None and header.roles > 1


def header_fit(rows: list[Row], reading: Reading) -> int:
    """3 if a row heads names and holdings, 2 if either of them and wishes, 1 if only the cells fit, or 0."""
    if (header := find_header(rows, reading)) is not None and header.roles > 1:
        return 2 + header.complete
    try:
        holdings_in(table_in(rows, reading), attrs.evolve(reading, findings=Findings()))
    except InputError:
        return 0
    return 1


def csv_top(text: str, reading: Reading) -> tuple[str, list[Row]]:
    return best_separator(text, lambda rows: header_score(rows, reading), SEPARATORS)


def read_csv(text: str, reading: Reading) -> Draft:
    separator, top = csv_top(text, reading)
    if header := find_header(top, reading):
        check_rows(text, separator, MAX_AGENTS, header.index + len(header_rows(top, header, reading)))
    return read_table(delimited_rows(text, separator), reading)


def read_table(rows: list[Row], reading: Reading) -> Draft:
    if (columns := turned(rows, reading)) is None:
        return _read_rows(rows, reading)
    reading.note("read with a column for each agent, so 'row' here counts the file's columns")
    with located("with rows and columns exchanged"):
        return _read_rows(columns, reading)


def _read_rows(rows: list[Row], reading: Reading) -> Draft:
    if rows and rows[0][1] == [SHARED_LINE]:
        rows, reading = rows[1:], attrs.evolve(reading, shared=True)
    table = table_in(rows, reading)
    if table.above:
        reading.note(f"ignored what is above the header: {rows_listing(table.above)}")
    has = holdings_in(table, reading)
    name = names_in(table, has, reading)
    sheet, friends = _without_friends(_with_one_answer_each(table, name, has, reading))
    layout = layout_of(sheet)
    draft = _draft(sheet, layout)
    described = layout.describe()
    words = f"names in {labels(name)}, holdings in {has.label}, {described.words}"
    roles = dict.fromkeys(name, "name") | {has: "holding"} | described.roles
    if friends and read_friends(sheet, friends, draft):
        words += f", friends in {span(friends)}"
        roles |= dict.fromkeys(friends, "friends")
    elif reading.directed is not None and not reading.network_given:
        raise InputError("--directed is for a network file, which --network names, or a column of friends")
    used = {column.index: role for column, role in roles.items()}
    columns = (ColumnRole(c.index + 1, c.heading, used.get(c.index, "ignored")) for c in table.columns)
    reading.findings.describe(described.layout, columns, described.order)
    reading.tell(words)
    if ignored := [column for column in (*sheet.free, *friends) if column.index not in used and column.cells]:
        reading.note(f"ignored the column{'s' * (len(ignored) > 1)} {labels(ignored)}")
        draft.network_advice = ", or name a column that lists each agent's neighbours with --friends-column"
    draft.drop_strays(sheet.dropped)
    draft.drop_loops(sheet.dropped)
    sheet.ties.report()
    for note in sheet.dropped.notes():
        reading.note(note)
    reading.tell(draft.summary())
    return draft


def _with_one_answer_each(table: Table, name: Sequence[Column], has: Column, reading: Reading) -> Sheet:
    indices = [column.index for column in name]
    sheet = sheet_of(table, indices, has.index, reading)
    if reading.keep_answer is None and (twice := _answered_twice(sheet)):
        newer = newer_answer(sheet)
        why = f"{twice}, so she may have answered twice; the {newer} of her rows is kept (--keep-answer)"
        sheet.doubt(why, keep_answer=newer)
        sheet = attrs.evolve(sheet, reading=attrs.evolve(reading, keep_answer=newer))
    keep = sheet.reading.keep_answer
    if keep is None or not (replaced := replaced_answers(sheet)):
        return sheet
    reading.note(f"kept each agent's {keep} answer, and dropped {rows_listing(replaced)}")
    numbers = {number for number, _ in replaced}
    kept = [row for row in table.body if row[0] not in numbers]
    return sheet_of(table.with_body(kept), indices, has.index, reading)


def _answered_twice(sheet: Sheet) -> str | None:
    """Who has several rows, unless they are one for each wish."""
    if len(sheet.name.cells) == sheet.name.cells.total():
        return None
    # The layout is only tried here. Its doubts are those that remain without the dropped rows.
    trial = attrs.evolve(sheet.reading, findings=Findings(), note=lambda note: None)
    tried, _ = _without_friends(attrs.evolve(sheet, reading=trial))
    return None if by_rows(tried) else answered_twice(tried, layout_of(tried))


def _without_friends(sheet: Sheet) -> tuple[Sheet, Sequence[Column]]:
    friends = friends_columns(sheet)
    return attrs.evolve(sheet, free=[column for column in sheet.free if column not in friends]), friends


def _draft(sheet: Sheet, layout: Layout) -> Draft:
    if not isinstance(layout, WishRows):
        check_rows_are_filled(sheet)
    draft = Draft()
    for answer in layout.answers(sheet):
        with located(place := f"row {answer.number}"):
            draft.add_agent(place, sheet.agent(answer.cells), sheet.own(answer.cells), answer.order)
    if not sheet.reading.shared and (twice := draft.held_twice()):
        sheet.doubt(twice, shared=True)
    check_no_row_is_mistaken(sheet, layout, draft)
    for row in sheet.table.closing:
        _read_keyword_row(row, sheet, layout, draft)
    return draft


def _read_keyword_row(row: Row, sheet: Sheet, layout: Layout, draft: Draft) -> None:
    number, cells = row
    # Under `Name`, the keyword's names stand where objects do, however the columns are ordered.
    if keyword_in(cell_at(cells, sheet.name.index)):
        beyond = range(len(sheet.table.header.row[1]), len(cells))
        indices = (sheet.name.index, sheet.has.index, *(c.index for c in layout.columns[:10]), *beyond)
        cells = [cell_at(cells, index) for index in dict.fromkeys(indices)]
    first, *rest = filter(None, cells)
    with located(place := f"row {number}"):
        keyword, given = keyword_in(first), [sheet.lists.names[cell] for cell in rest]
        if keyword == "network" and len(given) == 1:
            draft.set_shape(given[0])
        elif len(given) != 2:
            wanted = "a shape or two agents" if keyword == "network" else "an agent and an object"
            raise InputError(f"expected {wanted} in the cells after {quoted(first)}")
        else:
            (draft.add_edge if keyword == "network" else draft.set_query)(place, *given)
