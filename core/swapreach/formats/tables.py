"""Markets as tables. Roles and layout are decided first; this reads the rows by them."""

import attrs

from swapreach.formats.common.draft import Draft, keyword_in
from swapreach.formats.common.reading import Reading, Tally
from swapreach.formats.common.spelling import SPREADSHEET_ERRORS, Names
from swapreach.formats.common.ties import Ties
from swapreach.formats.networks.friends import friends_columns, read_friends
from swapreach.formats.sheets.cells import BLANKS, Lists
from swapreach.formats.sheets.choices import Choices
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
from swapreach.formats.sheets.layout import layout_of
from swapreach.formats.sheets.roles import names_and_holdings
from swapreach.formats.sheets.row_checks import (
    check_no_row_is_mistaken,
    check_rows_are_agents,
    replaced_answers,
)
from swapreach.formats.sheets.sheet import Layout, Sheet
from swapreach.formats.sheets.sideways import turned
from swapreach.formats.sheets.table import Table, labels, span, table_in
from swapreach.formats.sheets.wish_rows import WishRows
from swapreach.formats.storage.counting import check_cells
from swapreach.model import InputError
from swapreach.model.errors import located
from swapreach.model.limits import MAX_AGENTS
from swapreach.model.names import quoted


def has_header(rows: list[Row], reading: Reading) -> bool:
    return header_fit(rows, reading) > 0


def header_fit(rows: list[Row], reading: Reading) -> int:
    """2 if a row heads names and holdings, 1 if one heads either of them and wishes, and else 0."""
    header = find_header(rows, reading)
    return 0 if header is None else 2 if header.complete else int(header.roles == 2)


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
    table = table_in(rows, reading)
    if table.above:
        reading.note(f"ignored what is above the header: {rows_listing(table.above)}")
    sheet = _sheet(table, reading)
    if reading.keep_answer is not None and (replaced := replaced_answers(sheet)):
        reading.note(f"kept each agent's {reading.keep_answer} answer, and dropped {rows_listing(replaced)}")
        numbers = {number for number, _ in replaced}
        table = table_in([row for row in rows if row[0] not in numbers], reading)
        sheet = _sheet(table, reading)
    friends = friends_columns(sheet)
    sheet = attrs.evolve(sheet, free=[column for column in sheet.free if column not in friends])
    layout = layout_of(sheet)
    if isinstance(layout, Choices):
        check_cells([column.cells for column in layout.columns], BLANKS, sheet.lists.objects)
    if not isinstance(layout, WishRows):
        check_rows_are_agents(sheet, layout)
    layout.check(sheet)
    draft = Draft()
    for answer in layout.answers(sheet):
        with located(place := f"row {answer.number}"):
            agent = sheet.lists.names[answer.cells[sheet.name.index]]
            draft.add_agent(place, agent, sheet.own(answer.cells), answer.order)
    check_no_row_is_mistaken(sheet, layout, draft)
    for row in table.closing:
        _read_keyword_row(row, sheet, layout, draft)
    roles = f"names in {sheet.name.label}, holdings in {sheet.has.label}, {layout.in_words(sheet)}"
    used = set(layout.columns)
    if friends and read_friends(sheet, friends, draft):
        roles += f", friends in {span(friends)}"
        used.update(friends)
    elif reading.directed is not None and not reading.network_given:
        raise InputError("--directed is for a network file, which --network names, or a column of friends")
    if ignored := [column for column in (*sheet.free, *friends) if column not in used and column.cells]:
        reading.note(f"ignored the column{'s' * (len(ignored) > 1)} {labels(ignored)}")
        draft.network_advice = ", or name a column that lists each agent's neighbours with --friends-column"
    draft.drop_strays(sheet.dropped)
    draft.drop_loops(sheet.dropped)
    sheet.ties.report()
    for note in sheet.dropped.notes():
        reading.note(note)
    reading.tell(roles)
    reading.tell(draft.summary())
    return draft


def _sheet(table: Table, reading: Reading) -> Sheet:
    name, has = names_and_holdings(table, reading)
    names = Names()
    objects: dict[str, None] = {}
    for number, cells in table.body:
        for column in name, has:
            if (cell := cell_at(cells, column.index)) in SPREADSHEET_ERRORS:
                raise InputError(f"row {number}: the column {column.label} holds the error {cell}")
        if cell:
            with located(f"row {number}"):
                objects[names[cell]] = None
    twins = {(column.headings, column.cells.total()) for column in (name, has)}
    free = [
        column
        for column in table.columns
        if column not in (name, has)
        and not ((column.headings, column.cells.total()) in twins and column.cells in (name.cells, has.cells))
    ]
    return Sheet(table, name, has, free, Lists(objects, names), reading, Ties(reading), Tally())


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
