import pytest

from swapreach import InputError
from tests.formats.samples import ROOMS, TEXT, edges, lists


def test_the_papers_notation(read):
    assert read("m.txt", TEXT) == read("m.txt", TEXT.replace(">", "≻")) == ROOMS
    assert read.notes == ""


def test_comments_end_a_line_but_leave_names_whole(read):
    market = read("m.txt", "# title\nA: C# > Room #3  # why\nB: Room #3 > [C#]#so\n#C: x\n")
    assert lists(market) == {"A": ["C#", "Room #3"], "B": ["Room #3", "C#"]}


def test_a_comment_that_swallows_part_of_a_list_is_reported(read):
    read("m.txt", "A: b > a #x > c\nB: a > b\n")
    assert "read as a comment" in read.notes
    assert "'#x > c' (line 1)" in read.notes


def test_objects_may_hold_colons_commas_and_inner_quotes(read):
    market = read("m.txt", 'A: Mon 9:00, "late" > [12" pizza]\nB: 12" pizza > [Mon 9:00, "late"]\n')
    assert market.objects == ('12" pizza', 'Mon 9:00, "late"')


def test_quoted_names_are_exact(read):
    market = read("m.txt", '"network": " a > b " > ["#\\n"]\nB: [" a > b "]\n')
    assert lists(market) == {"network": [" a > b ", "#\n"], "B": [" a > b "]}


@pytest.mark.parametrize(
    "lines",
    [
        "network: path",
        "Network: PATH # comment",
        "network: Zoë - José - Ann Lee - Bob",
        "edges: Zoë-José, José -- Ann Lee; Bob – Ann Lee,",
        'network: Zoë José\nnetwork: José - "Ann Lee"\nnetwork: Ann Lee - Bob, Bob - Ann Lee',
    ],
)
def test_network_lines_stand_anywhere(read, lines):
    assert read("m.txt", f"{lines}\n{TEXT}", network=None) == ROOMS
    assert read("m.txt", f"{TEXT}{lines}", network=None) == ROOMS


def test_hyphens_in_agents_names(read):
    market = read("m.txt", "A-B: [x]\nA: [y]\nB: [z]\nnetwork: A-B - A", network=None)
    assert edges(market) == {frozenset({"A-B", "A"})}


@pytest.mark.parametrize("line", ["query: Zoë gets Room 3", "Question: Zoë, Room 3", "query: Zoë -> Room 3"])
def test_query(read, line):
    assert read("m.txt", TEXT + line).query == ROOMS.question("Zoë", "Room 3")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("Cy Room 1 > Room 5", "line 5: .*no colon"),
        ("Cy:", "line 5: agent 'Cy' holds nothing"),
        (": Room 1 > Room 5", "line 5: a name is empty"),
        ("Bob: Room 5", "line 5: agent 'Bob' already has a list, in line 4"),
        (
            "Cy: Room 2 > Room 4",
            r"line 5: object 'Room 4' is held twice, by 'Bob' \(line 4\) and 'Cy'",
        ),
        ("Cy: room 2 > Room 5", "line 5: .*unknown object 'room 2', held by no one; did you mean 'Room 2'"),
        ("Cy: Room 5 > Room 1 > Room 5", "line 5: .*her own 'Room 5' is listed twice"),
        ("Cy: [Room 6] > [Room 5]", "line 5: both .* are in brackets"),
        ("Cy: Room 1 > [Room", "line 5: .*cut off"),
        ("Cy: Room 1 >", "line 5: an object's name is missing"),
        ("Cy: Room 1, [Room 5]", "line 5: .*is a '>' missing"),
        ("Cy: Room 1, Room 5", "line 5: put > between objects"),
        ("Cy: Room 1 >= Room 5", "line 5: found >="),
        ("Cy: Room 1 = Room 5", "line 5: the list ends in a tie"),
        ('Cy: "a\\q"', "line 5: .*backslash"),
        ("network: Zoë - Bobb", "line 5: unknown agent 'Bobb'; did you mean 'Bob'"),
        ("network: Bob -> Zoë", "line 5: an arrow is directed"),
        ("network: Bob", "line 5: expected an edge"),
        ("network: pth", "line 5: unknown shape 'pth'; did you mean 'path'"),
        ("network: a > b", "line 5: .*double quotes"),
        ("network: path\nnetwork: star", "line 6: the network is given twice"),
        ("network: path\nnetwork: Bob - Zoë", "line 6: the network is given twice"),
        ("network: path\nquery: Bob", "line 6: expected 'query: AGENT gets OBJECT'"),
        ("network: path\nquery: Bob gets Room 9", "line 6: unknown object 'Room 9'"),
        ("query: Bob, Room 1\nquery: Bob, Room 2", "line 6: there is already a query, in line 5"),
    ],
)
def test_faults_name_the_line_and_the_cause(read, line, message):
    with pytest.raises(InputError, match=f"m.txt: {message}"):
        read("m.txt", TEXT + line, network=None)


TIED = "A: d ~ c > e = [a] ~ b\nB: b\nC: c\nD: d\nE: e\n"


@pytest.mark.parametrize(("rule", "order"), [("listed", "dcaeb"), ("name", "cdabe")])
def test_an_object_as_good_as_ones_own_never_becomes_a_gain(read, rule, order):
    assert lists(read("m.txt", TIED, break_ties=rule))["A"] == list(order)
    assert "broke the ties in 1 list" in read.notes


def test_random_ties_follow_the_seed_and_stay_within_their_groups(read):
    def order(seed):
        return "".join(lists(read("m.txt", TIED, break_ties=f"random:{seed}"))["A"])

    assert {order(seed) for seed in range(30)} == {"cdabe", "cdaeb", "dcabe", "dcaeb"}
    assert [order(seed) for seed in range(8)] == [order(seed) for seed in range(8)]
