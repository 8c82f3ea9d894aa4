import pytest

from swapreach import InputError
from tests.formats.samples import CHOICES, GRID, ROOMS, lists


def headed(header, table=CHOICES):
    return header + "\n" + table.split("\n", 1)[1]


def with_column(table, heading, value, first=False):
    header, *rows = table.splitlines()
    lines = [(header, heading), *((row, value) for row in rows)]
    return "\n".join(f"{cell},{line}" if first else f"{line},{cell}" for line, cell in lines)


@pytest.mark.parametrize("table", [CHOICES, GRID])
@pytest.mark.parametrize(
    "change",
    [
        lambda text: text,
        lambda text: text.replace(",", ";"),
        lambda text: text.replace(",", "\t"),
        lambda text: "sep=;\n" + text.replace(",", ";"),
        lambda text: text.replace(",", " ,  "),
        lambda text: text.replace("Zoë,", '"Zoë" , '),
        lambda text: text.replace("\n", "\n,,,\n\n"),
        lambda text: "Room swap, by name\n\n" + text,
        lambda text: headed(text.split("\n")[0].upper(), text),
        lambda text: with_column(text, "Timestamp", "2026-01-02 10:00", first=True),
        lambda text: with_column(text, "", "7", first=True),
        lambda text: with_column(text, "Comments", '"I have\na cat, ""Tom"""'),
        lambda text: "\n".join(",".join(reversed(line.split(","))) for line in text.splitlines()),
    ],
)
def test_tables_as_people_save_them(read, table, change):
    assert read("m.csv", change(table)) == ROOMS
    assert read("export", change(table)) == ROOMS


@pytest.mark.parametrize(
    "header",
    [
        "agent,holds,Choice 1,Choice 2,Choice 3",
        "Student,Current room,First preference,Second preference,Third preference",
        "Your name?,Which room do you have now?,Rank [1st choice],Rank [2nd choice],Rank [3rd choice]",
        "Name,Has,1,2,3",
        "Name,Has,Wants",
    ],
)
def test_headings_of_choices(read, header):
    assert read("m.csv", headed(header)) == ROOMS


def test_a_forms_grid_question(read):
    header = "Name,Has," + ",".join(f"Rank the rooms [Room {k}]" for k in (1, 2, 3, 4))
    assert (
        read("m.csv", headed(header, GRID.replace(",1,", ",1st choice,").replace(",2,", ",second,"))) == ROOMS
    )
    assert "1 is best" in read.notes


def test_a_forms_ranking_in_one_cell(read):
    market = read("m.csv", "Name,Has,Your ranking\nA,a,c;b;\nB,b,a > c\nC,c,a\n")
    assert lists(market) == {"A": ["c", "b", "a"], "B": ["a", "c", "b"], "C": ["a", "c"]}


def test_what_is_left_out_is_reported(read):
    read(
        "m.csv",
        "Title\n" + with_column(CHOICES.replace("Room 1,,", "Room 1,n/a,"), "Why your 1st choice?", "sun"),
    )
    assert "row 1 ('Title')" in read.notes
    assert "ignored the column 'Why your 1st choice?'" in read.notes
    assert "empty cell: 'n/a' (row 6)" in read.notes


def test_columns_by_option(read):
    table = with_column(headed("Wer,Zimmer,Wunsch A,Wunsch B,Wunsch C"), "Vorjahr", "Room 2")
    options = {"name_column": "wer", "has_column": "Zimmer", "skip_columns": ["Vorjahr"]}
    assert read("m.csv", table, table_layout="choices", **options) == ROOMS
    with pytest.raises(InputError, match=r"are taken as wanted.*--wish-column"):
        read("m.csv", table, **options)


NUMBERED = "Name,Has,1,2,3\nA,1,2,3,1\nB,2,3,1,2\nC,3,1,2,3\n"


@pytest.mark.parametrize("table", [NUMBERED, NUMBERED.replace("A,1,2", "A,1,22")])
def test_the_layout_is_never_guessed(read, table):
    with pytest.raises(InputError, match=r"--table-layout choices or --table-layout ranks"):
        read("m.csv", table)


def test_the_layout_as_told(read):
    assert lists(read("m.csv", NUMBERED, table_layout="choices"))["A"] == ["2", "3", "1"]
    assert lists(read("m.csv", NUMBERED, table_layout="ranks"))["A"] == ["3", "1", "2"]


def test_numbered_objects_under_worded_headings_and_exported_as_decimals(read):
    market = read("m.csv", "Name,Has,1st choice,2nd choice\nA,1,2,3.0\nB,2,3,\nC,3,1,2.0\n")
    assert lists(market) == {"A": ["2", "3", "1"], "B": ["3", "2"], "C": ["1", "2", "3"]}


def test_ranks_are_compared_as_numbers(read):
    table = "Name;Has;a;b;c\nA;a;10;9;2,5\nB;b\nC;c"
    assert lists(read("m.csv", table, table_layout="ranks"))["A"] == ["c", "b", "a"]


def test_equal_ranks(read):
    table = GRID.replace("Zoë,Room 1,3,2,1", "Zoë,Room 1,3,1,1")
    assert lists(read("m.csv", table))["Zoë"] == [["Room 2", "Room 3"], "Room 1"]
    assert lists(read("m.csv", table, break_ties="listed"))["Zoë"] == ["Room 2", "Room 3", "Room 1"]


def test_network_and_query_rows_survive_new_and_reordered_columns(read):
    table = with_column(CHOICES + "network:,path,,,\nQuery:,Zoë,Room 3,,\n", "Notes", "seen")
    table = "\n".join(",".join(reversed(line.split(","))) for line in table.splitlines())
    market = read("m.csv", table, network=None)
    assert (market.network, market.query) == (ROOMS.network, ROOMS.question("Zoë", "Room 3"))


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (CHOICES + "Bob,Room 5", "row 6: agent 'Bob' already has a list, in row 5"),
        (CHOICES + "Cy,Room 4", r"row 6: object 'Room 4' is held twice, by 'Bob' .row 5. and 'Cy' .row 6."),
        (CHOICES + "Cy,,Room 1", "row 6: the column 'Has' is empty"),
        (CHOICES + ",Room 5", "row 6: the column 'Name' is empty"),
        (CHOICES + "#REF!,Room 5", "row 6: the column 'Name' holds the error #REF!"),
        (CHOICES + "Cy,Room 5,Rom 1", "row 6: .*unknown object 'Rom 1'.*did you mean 'Room 1'"),
        (CHOICES + "network:,a,b,c", "row 6: expected a shape or two agents"),
        (CHOICES.replace("José", '"José'), "row 3: a quotation mark"),
        (CHOICES.split("\n")[0], "there are no agents below the header in row 1"),
        (CHOICES.split("\n", 1)[1], "row 1: this is an agent's row"),
        ("one\ntwo\n", "found no header"),
        (headed("Name,Last year,1st choice"), "'Last year' could be what each agent holds, but"),
        (headed("First name,Has,Last name"), "the name could be 'First name', 'Last name' together"),
        (headed("Name,Has,1st choice,Choice 1,3rd choice"), "row 1: .* are both choice 1"),
        (headed("Name,Has,1st choice,2nd choice,Backup"), "the column 'Backup' holds objects"),
        (headed("Name,Has,Room 1,Room 2,Room 3,Rom 4", GRID), "row 1: .*'Rom 4' holds ranks.*'Room 4'"),
        (headed("Name,Has,Room 1,Room 2,Room 3,Room 3", GRID), "row 1: the object 'Room 3' heads two"),
        (GRID.replace("1,,,", "1,0,,"), "row 5: column 'Room 2': expected a rank from 1.*'0'"),
        (GRID.replace("1,,,", "1,yes,,"), "row 5: column 'Room 2': expected a rank"),
        (GRID.replace("1,,,", "1,1.000,,"), "row 5: column 'Room 2': expected a rank"),
    ],
)
def test_faults_name_the_row_and_the_cause(read, table, message):
    with pytest.raises(InputError, match=f"m.csv: {message}"):
        read("m.csv", table)
