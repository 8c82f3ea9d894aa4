"""Tables that fit one reading, and tables that fit two."""

import pytest

from swapreach import InputError, Market
from tests.formats.forms import meaning
from tests.formats.samples import edges, lists

MEANT = {"Ida": ("Oak", ["Elm", "Fir"]), "Jo": ("Elm", ["Fir", "Oak"]), "Kim": ("Fir", ["Oak", "Elm"])}
CHOICES = "\nIda,Oak,Elm,Fir\nJo,Elm,Fir,Oak\nKim,Fir,Oak,Elm\n"
RANKS = "\nIda,Oak,,1,2\nJo,Elm,2,,1\nKim,Fir,1,2,\n"
ONE_CELL = "\nIda,Oak,Elm;Fir\nJo,Elm,Fir;Oak\nKim,Fir,Oak;Elm\n"
BY_ROWS = "\nIda,Oak,Fir,2\nJo,Elm,Fir,1\nIda,Oak,Elm,1\nJo,Elm,Oak,2\nKim,Fir,Oak,1\nKim,Fir,Elm,2\n"
BACKWARDS = {agent: (own, above[::-1]) for agent, (own, above) in MEANT.items()}


def beside(body, *cells):
    return "\n" + "".join(f"{row},{cell}\n" for row, cell in zip(body.split(), cells, strict=True))


@pytest.mark.parametrize(
    "table",
    [
        "Name,Hut,1st choice,2nd choice" + CHOICES,
        "Who are you?,Your hut,Which hut would you like to have?,2nd choice" + CHOICES,
        "Name,Hütte,1. Wunsch,2. Wunsch" + CHOICES,
        "Owner,Hut name,Top choice,Backup choice" + CHOICES,
        "Name,Has,1st choice (most wanted),2nd choice (least wanted)" + CHOICES,
        "Name,Has,Choices,\n,,1st,2nd" + CHOICES,
        "Name,Your hut,1st choice,2nd choice,Do you have a dog?" + beside(CHOICES, "yes", "no", "maybe"),
        "What is your name?,Has,1,2,Town" + beside(CHOICES, "Ely", "Rye", "Ayr"),
        "Your name,Has,1,2,Name" + beside(CHOICES, *["anonymous"] * 3),
        "Name,Hut,Oak,Elm,Fir" + RANKS,
        "Name,Has,Rank – Oak,Rank - Elm,Rank - Fir" + RANKS,
        "Name,Sleeping hut,Oak,Elm,Fir" + RANKS,
        "Name,Has,Oak,Elm,Fir,Age" + beside(RANKS, 31, 45, 19),
        "Name,Has,Rank: Oak,Rank: Elm,Rank: Fir,Rank: Yew\nIda,Oak,,2,3,1\nJo,Elm,3,,2,1\nKim,Fir,1,2",
        "Name,Has,Rank the huts,,\nOpen-Ended Response,Response,Oak,Elm,Fir" + RANKS,
        "Name,Has,Q3_1,Q3_2,Q3_3\nYour name,Current hut,Rank - Oak,Rank - Elm,Rank - Fir" + RANKS,
        "Name,Has,Oak,Elm,Fir" + RANKS.replace("1", "1 - top choice").replace("2", "2 (worst)"),
        "Name,Has,Wants" + ONE_CELL.replace(";", " "),
        "Name,Has,Wants" + ONE_CELL.replace(";", "|"),
        "Name,Has,Which huts would you want?" + ONE_CELL,
        "Name;Has;Wants\nIda;Oak;1. Elm 2. Fir\nJo;Elm;['Fir', 'Oak']\nKim;Fir;Oak, Elm",
        "Name,Has,Hut,Rank" + BY_ROWS,
        "Name,Has,Wants,Priority\nIda,Oak,Elm,1\n,,Fir,2\nJo,Elm,Fir,1\nJo,,Oak,2\nKim,Fir,Oak,1\n,,Elm,2",
    ],
)
def test_one_reading_fits(read, table):
    assert meaning(read("m.csv", table)) == MEANT


@pytest.mark.parametrize(
    ("table", "message", "options", "meant"),
    [
        (
            "Camper,Has,1,2,Name of your tutor" + beside(CHOICES, "Lu", "Mo", "Ned"),
            "so could 'Name of your tutor'\ntry: --name-column Camper$",
            {"name_column": "Camper"},
            MEANT,
        ),
        (
            "Name,Hut,Cabin,Wants" + CHOICES,
            "'Hut' could be what each agent holds, but so could 'Cabin'",
            {"has_column": "Hut", "wish_columns": ["Cabin", "Wants"]},
            MEANT,
        ),
        (
            "Name,Has,Ranking (worst first)" + ONE_CELL,
            "--list-order",
            {"list_order": "worst-first"},
            BACKWARDS,
        ),
        (
            "Name,Has,Backup choice,Top choice" + CHOICES,
            "try: --wish-column 'Top choice' --wish-column 'Backup choice'$",
            {"list_order": "worst-first"},
            BACKWARDS,
        ),
        (",,Least wanted,\nName,Has,1,2" + CHOICES, "worst first", {"list_order": "worst-first"}, BACKWARDS),
        (
            "Name,Has,Stars [Oak],Stars [Elm],Stars [Fir]" + RANKS,
            "says 'stars'",
            {"table_layout": "scores"},
            BACKWARDS,
        ),
        (
            "Name,Has,Oak,Elm,Fir" + RANKS.replace("1", "7"),
            "do not count 1, 2, 3",
            {"table_layout": "scores"},
            MEANT,
        ),
        (
            "Name,Has,Oak,Elm,Fir" + RANKS.replace("2", "2 (best)"),
            "scores",
            {"table_layout": "scores"},
            BACKWARDS,
        ),
        ("Name,Has,Joy [Oak],Joy [Elm],Joy [Fir]" + RANKS, "not know", {"table_layout": "ranks"}, MEANT),
        ("Name,Has,Day [Oak],Day [Elm],Day [Fir]" + RANKS, "not ask", {"table_layout": "ranks"}, MEANT),
        ("Give points\nName,Has,Oak,Elm,Fir" + RANKS, "the title", {"table_layout": "ranks"}, MEANT),
        (
            "Name,Has,Wants,Score" + BY_ROWS,
            "ranks or --table-layout scores",
            {"table_layout": "scores"},
            BACKWARDS,
        ),
        (
            "Name,Has,Wants\nIda,Oak,Elm\nIda,Oak,Fir\nJo,Elm,Fir\nJo,Elm,Oak\nKim,Fir,Oak\nKim,Fir,Elm",
            "each row could be one wish.*\ntry: --list-order best-first$",
            {"list_order": "best-first"},
            MEANT,
        ),
    ],
)
def test_two_readings_fit_until_an_option_settles_it(read, table, message, options, meant):
    with pytest.raises(InputError, match=message):
        read("m.csv", table)
    assert meaning(read("m.csv", table, **options)) == meant


def test_an_agent_who_answered_twice(read):
    table = "Name,Has,1,2\nJo,Elm,Oak" + CHOICES
    with pytest.raises(InputError, match=r"row 4: agent 'Jo' already has a list, in row 2.*--keep-answer"):
        read("m.csv", table)
    assert meaning(read("m.csv", table, keep_answer="first")) == MEANT | {"Jo": ("Elm", ["Oak"])}
    assert meaning(read("m.csv", table, keep_answer="last")) == MEANT
    assert "dropped row 2 ('Jo')" in read.notes


def test_ticked_boxes_are_ties(read):
    table = "Name,Has,Which huts would you want?\nIda,Oak,Elm;Fir\nJo,Elm,Oak;Fir\nKim,Fir,Oak;Elm"
    with pytest.raises(InputError, match="as ticked boxes do"):
        read("m.csv", table)
    assert lists(read("m.csv", table, list_order="tied"))["Jo"] == [["Oak", "Fir"], "Elm"]
    assert lists(read("m.csv", table, list_order="tied", break_ties="name"))["Jo"] == ["Fir", "Oak", "Elm"]


def test_a_grid_of_numbered_objects_is_not_one_row_for_each_wish(read):
    table = "Name,Has,Rate - 1,Rate - 2,Rate - 3\nA,1,,1,2\nB,2,,1,2\nC,3,,1,"
    assert lists(read("m.csv", table, table_layout="scores"))["A"] == ["3", "2", "1"]


def test_numbered_agents_are_not_passed_over_for_their_addresses(read):
    assert read("m.csv", "Owner,Current room,Email,1st choice\n1,2,a@b,1\n2,1,c@d,2").agents == ("1", "2")


def test_no_points_are_no_wish(read):
    table = "Name,Has,a,b,c\nA,a,,0,5\nB,b,0,-1,-2\nC,c,3,9,4"
    assert lists(read("m.csv", table, table_layout="scores")) == {
        "A": ["c", "a"],
        "B": ["a", "b"],
        "C": ["b", "c", "a"],
    }


def test_a_name_with_a_comma_in_a_list_with_commas(read):
    table = "Name;Has;Wants\nA;Hall, east;Loft\nB;Loft;Barn, Hall, east\nC;Barn;Hall, east"
    assert lists(read("m.csv", table))["B"] == ["Barn", "Hall, east", "Loft"]
    with pytest.raises(InputError, match="could name 'Hall' or 'Hall, east'"):
        read("m.csv", table + "\nD;Hall")


def test_repeats_and_vacant_objects_are_dropped_with_a_note(read):
    assert meaning(read("m.csv", "Name,Has,Wants" + ONE_CELL.replace("Elm;Fir", "Elm;Yew;Elm;Fir"))) == MEANT
    assert "no one holds: 'Yew' (row 2)" in read.notes
    assert "keeping the first: 'Elm' (row 2)" in read.notes


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("Name,Has,1,2" + CHOICES.replace("Oak,Elm,Fir", "Oak,elm,Fir"), "did you mean 'Elm'"),
        ("Name,Has,1,2" + CHOICES.replace("Oak,Elm,Fir", "Oak,Elm,anything"), "unknown object 'anything'"),
        ("Name,Has,Wants\nIda,Oak,Elm\nJo,Elm,Red;Green\nKim,Fir,Blue;Pink", "4 of the 5 wishes"),
        ("Name,Has,1,2\n(camper),(hut),(dream),(spare)" + CHOICES, "row 2: .*a heading or a total"),
        ("Name,Has,1,2" + CHOICES + "Total,3", "row 5: .*a heading or a total"),
        ("Ida,Oak,Elm,Fir\nName,Has,1,2\nJo,Elm,Fir,Oak\nKim,Fir,Oak,Elm", "row 1: this is above the header"),
        ("Name,Has,Oak,Elm,Pine" + RANKS, "'Pine' holds ranks, but no one holds"),
        (
            "Name,Has,Wants,Rank" + BY_ROWS.replace("Ida,Oak,Elm", "Ida,Yew,Elm"),
            "holds 'Yew' here, but 'Oak'",
        ),
        ("Name,Has,Wants,Rank" + BY_ROWS.replace("Fir,2", "Fir,"), "row 2: the wish 'Fir' has nothing"),
        ("Name,Traumhütte,2. Wunsch,3. Wunsch" + CHOICES, "it seems to be the first choice"),
        ("Name,Has,Oak,Elm,Third hut" + RANKS.replace("Fir", "Fir 3"), "'Third hut' holds ranks"),
        ("Name,Has,Wants,,\n,,Oak,Elm,Fir\nIda,Oak,,Elm,Fir\nJo,Elm,Oak\nKim,Fir,Oak,Elm", "ticked boxes"),
        ("Name,Has,1,2\n,Oak,Elm\n,Elm,Oak", "row 2: the column 'Name' is empty"),
        ("Name,Favourite hut,2nd choice,3rd choice" + CHOICES, "the table lacks the holdings"),
    ],
)
def test_dropping_hides_no_fault(read, table, message):
    with pytest.raises(InputError, match=message):
        read("m.csv", table)


FRIENDS = "Name,Has,1,2,Who are your friends?" + beside(CHOICES, "Jo", '"Ida, Kim"', "Jo")
LINE = {frozenset({"Ida", "Jo"}), frozenset({"Jo", "Kim"})}


def test_a_column_of_friends_is_the_network_unless_another_is_given(read):
    assert edges(read("m.csv", FRIENDS, network=None)) == LINE
    assert edges(read("m.csv", FRIENDS.replace('"', ""), network=None)) == LINE
    for table, network in (FRIENDS, "complete"), (FRIENDS + "network:,complete", None):
        assert len(edges(read("m.csv", table, network=network))) == 3
        assert "ignored the column 'Who are your friends?'" in read.notes


@pytest.mark.parametrize("heading", ["Rivals", "Who would you not swap with?"])
def test_other_columns_of_agents_are_the_network_only_by_option(read, heading):
    table = FRIENDS.replace("Who are your friends?", heading)
    with pytest.raises(InputError, match=r"has no network.*--friends-column"):
        read("m.csv", table, network=None)
    assert edges(read("m.csv", table, network=None, friends_columns=heading)) == LINE


def test_friends_that_are_not_mutual(read):
    table = FRIENDS.removesuffix("Jo\n") + '"Jo, Ida"'
    with pytest.raises(InputError, match="--directed"):
        read("m.csv", table, network=None)
    assert edges(read("m.csv", table, network=None, directed="both")) == LINE
    with pytest.raises(InputError, match="--directed is for"):
        read("m.csv", "Name,Has,1,2" + CHOICES + "network:,path", network=None, directed="both")


def test_the_summary_is_no_note(read):
    told = []
    assert isinstance(read("m.csv", FRIENDS, network=None, summary=told.append), Market)
    assert [line.partition("m.csv: ")[2] for line in told] == [
        "names in 'Name', holdings in 'Has', wishes in '1', '2', best first,"
        " friends in 'Who are your friends?'",
        "3 agents with 6 wishes, and 2 edges; Ida has Oak, and most wants Elm",
    ]
    assert read.notes == ""


def test_rows_are_counted_before_they_are_read(read, monkeypatch):
    table = "Title\nName,Has,1,2,Notes" + beside(CHOICES, '"two\nlines"', "", "") + ",,,\nnetwork:,path\n"
    monkeypatch.setattr("swapreach.formats.tables.MAX_AGENTS", 3)
    assert meaning(read("m.csv", table)) == MEANT
    monkeypatch.setattr("swapreach.formats.tables.delimited_rows", None)
    with pytest.raises(InputError, match="4 rows of agents, but the limit is 3"):
        read("m.csv", table + "Lu,Yew")


@pytest.mark.parametrize(
    "wishes",
    [
        "Choice A,Choice B",
        "Wants,Other wants",
        "Hut wish,Fallback wish",
        "Gold pick,Silver pick",
        "Wish,Spare wish",
    ],
)
def test_headings_without_numbers_can_show_their_order(read, wishes):
    assert meaning(read("m.csv", f"Name,Has,{wishes}{CHOICES}")) == MEANT


@pytest.mark.parametrize("wishes", ["Choice B,Choice A", "Safe pick,Bold pick", "Tin wish,Platinum wish"])
def test_headings_whose_order_is_unknown_need_an_option(read, wishes):
    table = f"Name,Has,{wishes}{CHOICES}"
    with pytest.raises(InputError, match=r"another order.*--wish-column"):
        read("m.csv", table)
    assert meaning(read("m.csv", table, wish_columns=wishes.split(",")[::-1])) == BACKWARDS


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("Hut,Tenant,Wishes\nOak,Ida,Jo\nElm,Jo,Ida", "each row could be an object"),
        ("Hut name,Currently held by,Wish 1\nOak,Ida,Jo\nElm,Jo,Ida", "each row could be an object"),
        ("Name,Has,Requested by\n1,1,2\n2,2,3\n3,3,1", "says 'by'"),
        ("Name,Has,Who wants it?\n1,1,2\n2,2,3\n3,3,1", "says 'who wants'"),
        ("Huts we do not want\nName,Has,1,2" + CHOICES, "may announce what is not wanted"),
        ("Huts to avoid\nName,Has,Oak,Elm,Fir" + RANKS, "the title 'Huts to avoid'"),
        ("Name,Has,Oak,Elm,Fir" + RANKS + "More is nicer", "row 5: .*a remark.*--table-layout"),
    ],
)
def test_a_table_that_may_mean_the_opposite_is_refused(read, table, message):
    with pytest.raises(InputError, match=message):
        read("m.csv", table)


@pytest.mark.parametrize(
    "top", ["Student,Current teacher,1,2", "Do not list huts that you don't want\nName,Has,1,2"]
)
def test_people_can_be_objects_and_advice_is_no_denial(read, top):
    assert meaning(read("m.csv", top + CHOICES)) == MEANT


@pytest.mark.parametrize(("rank", "message"), [("", "has nothing in"), ("#REF!", "found '#REF!'")])
def test_a_wish_without_a_rank_is_named(read, rank, message):
    with pytest.raises(InputError, match=f"row 2: .*{message}"):
        read("m.csv", f"Name,Has,Wants,Rank\nIda,Oak,Elm,{rank}\nIda,Oak,Fir,2\nJo,Elm,Oak,1\nKim,Fir,Oak,1")


SIDEWAYS = "Student,Ida,Jo,Kim\n2nd choice,Fir,Oak,Elm\nCurrent hut,Oak,Elm,Fir\n1st choice,Elm,Fir,Oak\n"


def test_agents_may_stand_side_by_side(read):
    assert meaning(read("m.csv", SIDEWAYS + "3rd choice")) == MEANT
    assert "a column for each agent" in read.notes
    with pytest.raises(InputError, match="exchanged: row 3: the column 'Current hut' is empty"):
        read("m.csv", SIDEWAYS.replace("Oak,Elm,Fir", "Oak,,Fir"))


@pytest.mark.parametrize("table", ["Huts to avoid\n" + SIDEWAYS, SIDEWAYS + "The worst comes first"])
def test_a_remark_is_not_lost_by_turning_the_table(read, table):
    with pytest.raises(InputError):
        read("m.csv", table)


def test_wishes_below_a_name_need_their_order(read):
    table = "Name,Has,Wants\nIda,Oak,Elm\n,,Fir\nJo,Elm,Fir\n,,Oak\nKim,Fir,Oak\n,,Elm"
    with pytest.raises(InputError, match=r"each row could be one wish.*--list-order"):
        read("m.csv", table)
    assert meaning(read("m.csv", table, list_order="best-first")) == MEANT


def test_the_first_row_is_not_blamed_for_a_fault_of_all(read):
    with pytest.raises(InputError, match=r"'Elm \(2\)'") as refusal:
        read("m.csv", "Name,Has,Wants\nIda,Oak,Elm (2); Fir (1)\nJo,Elm,Oak (1)\nKim,Fir,Oak (1)")
    assert "heading" not in str(refusal.value)
