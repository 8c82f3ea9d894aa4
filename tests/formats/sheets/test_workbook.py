import datetime
import io
import re
import struct
import sys
import tracemalloc
import zipfile

import openpyxl
import pytest
import xlwt

from swapreach import InputError
from swapreach.formats.common.reading import Reading
from swapreach.formats.sheets import workbook as module
from tests.formats.samples import CHOICES, GRID, ROOMS, lists, workbook

SHEET = "xl/worksheets/sheet1.xml"


def altered(data, change, part=SHEET):
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            content = old.read(name)
            if name == part:
                content, before = change(content), content
                assert content != before
            new.writestr(name, content)
    return copy.getvalue()


@pytest.mark.parametrize("table", [CHOICES, GRID, "Title\n\n" + CHOICES])
def test_both_layouts_whatever_the_ending(read, table):
    assert read("m.xlsx", workbook(Form=table)) == read("m.csv", workbook(Form=table)) == ROOMS


def test_numbers_and_dates_are_names_as_typed(read):
    day, shift = datetime.date(2026, 3, 1), datetime.datetime(2026, 3, 2, 9, 30)
    rows = [["Name", "Has", "1st choice"], [1, 101.0, day], [2, day, shift], [3, shift, "101"]]
    assert lists(read("m.xlsx", workbook(S=rows))) == {
        "1": ["2026-03-01", "101"],
        "2": ["2026-03-02 09:30", "2026-03-01"],
        "3": ["101", "2026-03-02 09:30"],
    }


def test_a_date_formula_in_an_xls_is_the_same_name_as_the_date(read):
    sheet, day = (book := xlwt.Workbook()).add_sheet("S"), datetime.date(2026, 3, 1)
    rows = [["Name", "Has", "1st choice"], ["A", day, "b"], ["B", "b", xlwt.Formula("B2")]]
    for number, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(number, column, value, xlwt.easyxf(num_format_str="yyyy-mm-dd"))
    book.save(old := io.BytesIO())
    # xlwt saves an empty text as the value of every formula.
    data = old.getvalue().replace(b"\3\0\0\0\0\0\xff\xff", struct.pack("<d", 46082))
    assert lists(read("m.xls", data)) == {"A": ["b", "2026-03-01"], "B": ["2026-03-01", "b"]}


def test_the_only_sheet_with_a_market_is_taken(read):
    assert read("m.xlsx", workbook(About="Read me", Form=CHOICES, Blank=[])) == ROOMS
    assert "read the sheet 'Form', and not 'About'" in read.notes


def test_two_markets_need_a_choice(read):
    data = workbook(Old="Name,Has,1st choice\nA,a", New=CHOICES)
    assert read("m.xlsx", data, sheet="New") == ROOMS
    with pytest.raises(InputError, match="sheets 'Old', 'New'; choose one with --sheet"):
        read("m.xlsx", data)
    with pytest.raises(InputError, match="unknown sheet 'Nw'; did you mean 'New'"):
        read("m.xlsx", data, sheet="Nw")


def test_formulas_count_by_their_saved_values(read):
    data = workbook(S=CHOICES.replace("Bob,Room 4,Room 1", "Bob,Room 4,=B2"))
    with pytest.raises(InputError, match="cell C5 is a formula with no saved value"):
        read("m.xlsx", data)

    def with_value(xml):
        return re.sub(rb"</f><v ?/?>(</v>)?", b"</f><v>Room 1</v>", xml.replace(b'r="C5"', b'r="C5" t="str"'))

    assert read("m.xlsx", altered(data, with_value)) == ROOMS


@pytest.mark.parametrize("declared", [b"A1:B2", b"A1:XFD1048576"])
def test_the_declared_size_is_not_trusted(read, declared):
    assert read("m.xlsx", altered(workbook(S=CHOICES), lambda xml: xml.replace(b"A1:E5", declared))) == ROOMS


def test_a_row_number_past_the_last(read):
    data = altered(workbook(S=CHOICES), lambda xml: re.sub(rb'(r="[A-E]?)5"', rb'\g<1>1048577"', xml))
    with pytest.raises(InputError, match="rows, but the limit is 1,048,576"):
        read("m.xlsx", data)


def test_cells_far_to_the_right_count_toward_the_limit(read, monkeypatch):
    monkeypatch.setattr(module, "MAX_CELLS", 10_000)
    with pytest.raises(InputError, match="cells, but the limit"):
        read("m.xlsx", altered(workbook(S=CHOICES), lambda xml: xml.replace(b'r="C5"', b'r="XFD5"')))


def test_a_zip_bomb_is_refused_unopened(read):
    with pytest.raises(InputError, match="bytes when unpacked, but the limit"):
        read("m.xlsx", altered(workbook(S=CHOICES), lambda xml: xml + b" " * 2**24))


@pytest.mark.parametrize("part", [SHEET, "xl/workbook.xml", "xl/styles.xml", "[Content_Types].xml"])
def test_entities_are_refused(read, part):
    data = altered(workbook(S=CHOICES), lambda xml: b'<!DOCTYPE x [<!ENTITY a "aaaa">]>' + xml, part)
    with pytest.raises(InputError, match="defines entities"):
        read("m.xlsx", data)


def test_damaged_and_foreign_files(read):
    with pytest.raises(InputError, match="not a readable xlsx workbook"):
        read("m.xlsx", workbook(S=CHOICES)[:2000])
    with pytest.raises(InputError, match="not a readable xlsx workbook"):
        read("m.xlsx", altered(workbook(S=CHOICES), lambda xml: xml[:-40]))
    with pytest.raises(InputError, match="the workbook is empty"):
        read("m.xlsx", workbook(S=[]))
    with pytest.raises(InputError, match=r"old \.xls file"):
        read("m.xls", b"\xd0\xcf\x11\xe0" + bytes(100))
    with zipfile.ZipFile(archive := io.BytesIO(), "w") as other:
        other.writestr("content.xml", "<a/>")
    with pytest.raises(InputError, match="not an xlsx workbook"):
        read("m.ods", archive.getvalue())


MERGED = [["Swap"], ["Name", "Has", "1st choice"], ["A", "a", "c"], ["B", "b"], ["C", "c", "a"]]
SPREAD = {"A": ["c", "a"], "B": ["c", "b"], "C": ["a", "c"]}


def changed(data, change):
    book = openpyxl.load_workbook(io.BytesIO(data))
    change(book)
    book.save(copy := io.BytesIO())
    return copy.getvalue()


def ods(rows, columns="", **other_sheets):
    """A cell or a row may be a pair, whose second part is its attributes."""

    def cell(value):
        text, more = value if isinstance(value, tuple) else (value, "")
        if text is None:
            return f"<table:table-cell {more}/>"
        kind = 'office:value-type="string"'
        return f"<table:table-cell {kind} {more}><text:p>{text}</text:p></table:table-cell>"

    def row(value):
        cells, more = value if isinstance(value, tuple) else (value, "")
        return f"<table:table-row {more}>{''.join(map(cell, cells))}</table:table-row>"

    body = "".join(
        f'<table:table table:name="{name}">{columns}{"".join(map(row, table))}</table:table>'
        for name, table in (other_sheets | {"S": rows}).items()
    )
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr("content.xml", f"<office:document-content>{body}</office:document-content>")
    return data.getvalue()


def test_a_merged_range_gives_its_value_to_all_its_cells(read):
    data = changed(workbook(S=MERGED), lambda book: [book["S"].merge_cells(at) for at in ("A1:C1", "C3:C4")])
    assert lists(read("m.xlsx", data)) == SPREAD

    sheet = (book := xlwt.Workbook()).add_sheet("S", cell_overwrite_ok=True)
    for number, row in enumerate(MERGED):
        for column, value in enumerate(row):
            sheet.write(number, column, value)
    sheet.merge(2, 3, 2, 2)
    book.save(old := io.BytesIO())
    assert lists(read("m.xls", old.getvalue())) == SPREAD

    rows = [*MERGED[:2], ["A", "a", ("c", 'table:number-rows-spanned="2"')], *MERGED[3:]]
    assert lists(read("m.ods", ods(rows))) == SPREAD


def test_merged_headings(read):
    rows = [["Name", "Has", "Rank the rooms"], [None, None, "a", "b"], ["A", "a", 2, 1], ["B", "b", 1]]
    data = changed(
        workbook(S=rows), lambda book: [book["S"].merge_cells(at) for at in ("A1:A2", "B1:B2", "C1:D1")]
    )
    assert lists(read("m.xlsx", data)) == {"A": ["b", "a"], "B": ["a", "b"]}


def test_a_hidden_sheet_yields_to_a_visible_one(read):
    def hide(book):
        book["Old"].sheet_state = "hidden"

    assert read("m.xlsx", changed(workbook(New=CHOICES, Old=MERGED), hide)) == ROOMS
    assert read("m.xlsx", changed(workbook(About="Read me", Old=CHOICES), hide)) == ROOMS
    assert read("m.xlsx", changed(workbook(New=MERGED, Old=CHOICES), hide), sheet="Old") == ROOMS


def test_an_error_is_no_empty_cell(read):
    with pytest.raises(InputError, match="unknown object '#N/A'"):
        read("m.xlsx", workbook(S=CHOICES + "Cy,Room 5,#N/A"))
    error = ("#N/A", 'office:string-value="" calcext:value-type="error"')
    with pytest.raises(InputError, match="unknown object '#ERROR!'"):
        read("m.ods", ods([*MERGED, ["D", "d", error]]))


def test_strict_xlsx(read):
    old, new = (
        b"schemas.openxmlformats.org/spreadsheetml/2006/main",
        b"purl.oclc.org/ooxml/spreadsheetml/main",
    )
    data = workbook(S=CHOICES)
    for part in SHEET, "xl/workbook.xml":
        data = altered(data, lambda xml: xml.replace(old, new), part)
    assert read("m.xlsx", data) == ROOMS


@pytest.fixture(params=["in a child", "in this process"])
def anywhere(request, monkeypatch, children):
    if request.param == "in this process":
        monkeypatch.setattr(sys, "executable", None)
    yield
    assert bool(children) == (request.param == "in a child")


def test_two_far_corners_do_not_end_the_process(read, anywhere):
    with pytest.raises(InputError, match="the limit"):
        read("m.xlsx", changed(workbook(S=CHOICES), lambda book: book["S"].cell(1_048_576, 16_384, "x")))


def test_a_far_cell_that_is_only_styled_does_not_count(read, anywhere):
    def style(book):
        book["S"].cell(1_048_576, 16_384).number_format = "0.0"

    assert read("m.xlsx", changed(workbook(S=CHOICES), style)) == ROOMS


def test_a_stray_far_cell_on_another_sheet_names_the_option_that_helps(read, anywhere):
    data = changed(workbook(S=CHOICES, Notes="a"), lambda book: book["Notes"].cell(1_048_576, 16_384, "x"))
    with pytest.raises(
        InputError, match=r"sheet 'Notes': .*the limit.*'S', 'Notes', choose one with --sheet"
    ):
        read("m.xlsx", data)
    assert read("m.xlsx", data, sheet="S") == ROOMS


def test_a_stray_far_cell_on_another_sheet_of_an_ods(read):
    gap = [None], 'table:number-rows-repeated="1000000"'
    far = [["a"], gap, [(None, 'table:number-columns-repeated="16000"'), "x"]]
    data = ods([line.split(",") for line in CHOICES.splitlines()], Notes=far)
    with pytest.raises(InputError, match=r"sheet 'Notes': .*the limit.*with --sheet"):
        read("m.ods", data)
    assert read("m.ods", data, sheet="S") == ROOMS


def test_hidden_rows_and_columns_of_an_xlsx_are_read_with_a_note(read):
    def hide(book):
        rows, columns = book["S"].row_dimensions, book["S"].column_dimensions
        rows[3].hidden = rows[9].hidden = columns["D"].hidden = columns["H"].hidden = True
        rows[5].height, rows[2].height = 77, 30
        book["About"].row_dimensions[2].hidden = True

    data = workbook(About="Read\nme", S=CHOICES)
    assert read("m.xlsx", data) == ROOMS
    assert "filtered" not in read.notes
    flat = altered(changed(data, hide), lambda xml: xml.replace(b'ht="77', b'ht="0'), SHEET.replace("1", "2"))
    assert read("m.xlsx", flat) == ROOMS
    assert "hidden or filtered out like the rest: 2 rows (3, 5) and 1 column (D)" in read.notes


@pytest.mark.parametrize("how", ["collapse", "filter"])
def test_hidden_rows_and_columns_of_an_ods_are_read_with_a_note(read, how):
    rows, hidden = [line.split(",") for line in CHOICES.splitlines()], f'table:visibility="{how}"'
    rows[2:3] = ([None], f'table:number-rows-repeated="3" {hidden}'), (rows[2], hidden)
    columns = f'<table:table-column table:number-columns-repeated="3"/><table:table-column {hidden}/>'
    assert read("m.ods", ods(rows, columns, About=[(["Read me"], hidden)])) == ROOMS
    assert "hidden or filtered out like the rest: 1 row (6) and 1 column (D)" in read.notes


@pytest.mark.parametrize("corner", [b"C1048576", b"XFD4", b"XFD1048576"])
def test_a_huge_merged_range_costs_no_more_than_the_table(corner):
    data = changed(workbook(S=MERGED[:4]), lambda book: book["S"].merge_cells("C3:C4"))
    data = altered(data, lambda xml: xml.replace(b"C3:C4", b"C3:" + corner))
    module.workbook_rows(workbook(S=MERGED), Reading(note=print), None, len, "")  # The imports do not count.
    tracemalloc.start()
    try:
        rows = module.workbook_rows(data, Reading(note=print), None, len, "")
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert rows[2:] == [(3, ["A", "a", "c"]), (4, ["B", "b", "c"])] and peak < 2**20
