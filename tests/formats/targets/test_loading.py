import gzip
from itertools import permutations

import pytest

from swapreach import InputError, Market, ReadingNote, load_target

openpyxl = pytest.importorskip("openpyxl")


def market_with(agents, objects):
    lists = {agent: [own] for agent, own in zip(agents, objects, strict=True)}
    return Market.from_dict({"preferences": lists, "network": "complete"})


ROOMS = market_with(["Zoë", "Ann Lee", "Bob"], ["Room 1", "Room 2", "Attic"])
NUMBERS = market_with("123", "123")
MEANT = {"Zoë": "Attic", "Ann Lee": "Room 1"}


@pytest.fixture
def read(tmp_path):
    def read_text(text, market=ROOMS, name="target.csv", **options):
        (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return dict(load_target(tmp_path / name, market, **options))

    return read_text


@pytest.mark.parametrize(
    "text",
    [
        "Zoë,Attic\nAnn Lee,Room 1\n",
        "Attic,Zoë\r\nRoom 1,Ann Lee",
        "Agent;Object\nZoë;Attic\n\nAnn Lee;Room 1;\n",
        "Room\tName\nAttic\tZoë\nRoom 1\tAnn  Lee\n",
        "Name,Zimmer\nZoe\u0308,Attic\nAnn Lee,Room 1\nZoë,Attic\n",
        ",Zoë,Attic\n,Ann Lee,Room 1\n",
        "Zoë: Attic\nAnn Lee: Room 1\n",
        'Zoë Attic\n"Ann Lee" "Room 1"\n',
        "Name,Current room,New room,Note\nZoë,Room 1,Attic,Bob\nAnn Lee,Room 2,Room 1,\n",
        "Zoë,Attic\nAnn Lee,Room 1\n".encode("utf-16"),
        gzip.compress("Zoë,Attic\nAnn Lee,Room 1\n".encode(), mtime=0),
        '{"Zoë": "Attic", "Ann Lee": "Room 1"}',
        '[["Zoë", "Attic"], {"object": "Room 1", "agent": "Ann Lee"}]',
        '{"aim": "pareto", "cost": null, "assignment": {"Zoë": "Attic", "Ann Lee": "Room 1"}, "swaps": []}',
    ],
)
def test_these_all_mean_the_same(read, text):
    assert read(text) == MEANT


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "the file is empty"),
        ("Agent,Object\n", "the target is empty"),
        ("{}", "the target is empty"),
        ("Zoe,Attic\nBob,Room 1", "row 1: unknown agent 'Zoe'; did you mean 'Zoë'"),
        ("Zoe,Atic\nBob,Room 1", "row 1: unknown agent 'Zoe'; if this row is a header"),
        ("Zoe\nBob,Room 1", "row 1: unknown agent 'Zoe'"),
        ("Cy,Room 9\nBob,Room 1", "row 1: unknown agent 'Cy'"),
        ("Zoë,Attic\nRoom 1,Bob", "row 2: unknown agent 'Room 1'"),
        ("Zoë,Attic\n,Room 1", "row 2: no agent is named"),
        ("Zoë,Attic\nBob,Attic", "row 2: agents 'Zoë' and 'Bob' are both to get 'Attic'"),
        ("Zoë,Attic\nZoë,Room 2", "row 2: agent 'Zoë' is to get both 'Attic' and 'Room 2'"),
        ("Agent,Object\nAttic,Zoë", "row 2: unknown agent 'Attic'"),
        ("Name,Current room\nZoë,Room 1", "'Current room' says what agents have now"),
        ("Name,Has,Gets\nZoë,Room 1,Atic", "row 2: unknown object 'Atic'"),
        ("Name,Has,1st choice\nZoë,Room 1,Attic", "found 3 columns"),
        ("Name,Room,Wish\nZoë,Room 1,Attic", "found 3 columns"),
        ("Name,Wants,Gets\nZoë,Room 2,Attic", "found 3 columns"),
        ("Name,Room\nZoë,Room 1,Attic", "more cells than headings in row 2"),
        ("Name,,Room\nZoë,Attic,Room 1", "found 3 columns"),
        ("Zoë,Room 1,Attic", "found 3 columns"),
        ("Zoë\nBob", "found 1 column"),
        ('{"Zoë": "Attic", "Zoë": "Room 2"}', "the key 'Zoë' is repeated"),
        ('{"Attic": "Zoë"}', "unknown agent 'Attic'"),
        ('{"Zoë": ["Attic"]}', "pair 1: expected a name, found a list"),
        ('{"format": "swapreach-certificate/2", "answer": "plan"}', "a market or a certificate"),
    ],
)
def test_doubt_is_refused(read, text, message):
    with pytest.raises(InputError, match=f"target.csv: .*{message}"):
        read(text)


@pytest.mark.parametrize("header", ["", "Name,Gives to\n", "Agent,Zimmer\n", "Agent,Agent\n"])
def test_names_that_could_be_either_need_headings(read, header):
    with pytest.raises(InputError, match="'1' names both an agent and an object"):
        read(header + "1,2\n2,3\n3,1\n", NUMBERS)


def test_headings_or_symmetry_settle_such_names(read):
    assert read("Agent,Gets\n1,2\n2,3\n", NUMBERS) == {"1": "2", "2": "3"}
    assert read("Item,Recipient\n1,2\n2,3\n", NUMBERS) == {"2": "1", "3": "2"}
    assert read("1,2\n2,1\n", NUMBERS) == {"1": "2", "2": "1"}
    assert read('{"1": 2}', NUMBERS) == {"1": "2"}


@pytest.mark.parametrize("objects", ["123", "234", "345", "456"])
def test_no_target_is_ever_read_the_wrong_way_round(read, objects):
    market, read_rightly = market_with("123", objects), 0
    for size in 1, 2, 3:
        for order in permutations(objects, size):
            meant = dict(zip("123", order, strict=False))
            for step in 1, -1:
                try:
                    found = read("".join(",".join(pair[::step]) + "\n" for pair in meant.items()), market)
                except InputError as error:
                    assert objects != "456" and "names both" in str(error)
                    continue
                assert found == meant
                read_rightly += 1
    assert read_rightly


def test_names_that_look_like_headings_or_like_each_other(read):
    assert read("Agent 1,Room 2\n", market_with(["Agent 1", "B"], ["r", "Room 2"])) == {"Agent 1": "Room 2"}
    with pytest.raises(InputError, match="row 1 could be the header or a pair"):
        read("Student,Room\nB,r", market_with(["Student", "B"], ["r", "Room"]))
    with pytest.raises(InputError, match="'Ann' could be any of 'Ann', 'Ann '"):
        read("Ann,y", market_with(["Ann", "Ann "], "xy"))
    assert read('{"assignment": "y"}', market_with(["assignment", "B"], "xy")) == {"assignment": "y"}


def test_what_is_left_out_is_noted(read):
    notes, summary = [], []
    text = "Spring moves\nName,Gets\nZoë,Attic\nBob,\nAnn Lee,Room 1\n"
    assert read(text, notes=notes.append, summary=summary.append) == MEANT
    assert [note.split(": ", 1)[1] for note in notes] == [
        "skipped above the header: row 1 ('Spring moves')",
        "no object is named, so she may end with any: row 4 ('Bob')",
    ]
    assert summary[0].endswith("column 'Name', with their objects in column 'Gets'; 'Zoë' is to get 'Attic'")
    with pytest.warns(ReadingNote, match="row 2"):
        read("Zoë,Attic\nBob\n")


def test_workbooks(tmp_path):
    def saved(**sheets):
        book = openpyxl.Workbook()
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        book.save(tmp_path / "book.xlsx")
        return tmp_path / "book.xlsx"

    lists, notes = [["Name", "Has", "1st choice"], ["Zoë", "Room 1", "Attic"]], []
    book = saved(lists=lists, friends=[["Zoë", "Bob"]], target=list(MEANT.items()))
    assert load_target(book, ROOMS, notes=notes.append) == MEANT
    assert "read the sheet 'target'" in notes[0]
    book = saved(old=[["Bob", "Room 1"]], new=list(MEANT.items()))
    with pytest.raises(InputError, match="the sheets 'old', 'new'; choose one with --target-sheet"):
        load_target(book, ROOMS)
    assert load_target(book, ROOMS, sheet="new") == MEANT
    assert load_target(saved(only=[["Agent", "Object"], [1, 2.0]]), NUMBERS) == {"1": "2"}


def test_a_shared_object_can_go_to_as_many_as_hold_it(read):
    initial = {"A": "Mon", "B": "Mon", "C": "Tue", "D": "Wed"}
    market = Market.from_dict(
        {"preferences": dict.fromkeys(initial, ()), "initial": initial, "network": "path"}
    )
    assert read("Agent,Gets\nC,Mon\nD,Mon", market) == {"C": "Mon", "D": "Mon"}
    with pytest.raises(InputError, match="row 4: 3 agents are to get 'Mon', but only 2 can hold it"):
        read("Agent,Gets\nC,Mon\nD,Mon\nB,Mon", market)
