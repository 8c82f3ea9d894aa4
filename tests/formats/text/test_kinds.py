import pytest

from swapreach import InputError
from tests.formats.forms import meaning
from tests.formats.samples import TEXT, edges, lists

RANKED = {"1": ("1", ["3"]), "2": ("2", ["3", "1"]), "3": ("3", ["1"])}


@pytest.mark.parametrize(
    "text",
    [
        "1: 3 1 2\n2: 3 1 2\n3: 1 3 2",
        "1: 3, 1, 2\n2: 3, 1, 2\n3: 1, 3, 2\nnetwork: path",
        "# best first\n1: [3, 1, 2]\n2: [3, 1, 2]\n3: [1, 3, 2]",
        "1: 3 > 1 > 2\n2: 3 > 1 > 2\n3: 1 > 3 > 2",
        "1 3 1 2\n2 3 1 2\n3 1 3 2",
        "1: 3\n2: 3 1\n3: 1",
        "1: 3 1\n2: 3 1\n3: 1",
    ],
)
def test_rankings_and_want_lists(read, text):
    assert meaning(read("m.txt", text)) == RANKED


def test_rankings_from_the_worst(read):
    text = "# from worst to best\n1: 2 1 3\n2: 2 1 3\n3: 2 3 1"
    with pytest.raises(InputError, match=r"line 1: .*--list-order worst-first"):
        read("m.txt", text)
    assert meaning(read("m.txt", text, list_order="worst-first")) == RANKED


def test_an_object_of_her_own_name_or_the_last(read):
    text = "1: 3 > 1 > 2\n2: 1 > 2 > 3\n3: 2 > 3 > 1"
    with pytest.raises(InputError, match=r"--format rankings.*--format text"):
        read("m.txt", text)
    assert read("m.txt", text, format="text").objects == ("2", "3", "1")
    assert read("m.txt", text, format="rankings").objects == ("1", "2", "3")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1: 3 1 2\n2: 3 1\n3: 1 3 2", "--format rankings.*--format wants"),
        ("1: 3, 2\n2: 3, 1\n3: 1", "do not say what each agent holds"),
        ("1 2\n1 3\n2 3\n3 1", "as in a list of edges"),
        ("3 2 1\n1 3 2\n2 1 3", "rows of a matrix"),
        ("3: 1,3,2\n2: 1,3,2\n1: 3,2,1", "could count voters"),
        ("item wishes\nA B C\nB A\nC A B", "could be a heading"),
        ("3\n0 1 2\n1 0\n2 0", "could be a heading"),
        ("Ann (a): c > b\nBo (b): a > c\nCy (c): b > a", "'Ann .a.' could hold 'a', or the last"),
        ("Ann: [Room 2, Room 1]\nBo: [Room 1, Room 2]", "line 1: .* could be one object, or a list"),
        ("Ann: [b c a]\nBo: [a b]\nCy: [c]", "line 1: 'b c a' could be one object"),
        ("Ann: Room 2 Room 1\nBo: Room 1 Room 2", "could be one object"),
        (TEXT + "Cy: [Room 1, Room 2]", "line 5: .* could be one object"),
        (TEXT + "Cy: [Room 1, Room 5]", "line 5: .* could be one object"),
        (TEXT + "Cy: Room 1 > [Room 2, Room 5]", "line 5: .* could be one object"),
        (TEXT + "Cy: Room 9 > [Room 5]", "unknown object 'Room 9'"),
    ],
)
def test_what_fits_another_reading_is_refused(read, text, message):
    with pytest.raises(InputError, match=message):
        read("m.txt", text)


@pytest.mark.parametrize("name", ["[Hall, east]", "[Room 7]", '["a, b"]'])
def test_a_single_name_of_several_words(read, name):
    assert lists(read("m.txt", f"A: b > [a]\nB: [b]\nC: {name}"))["C"] == [name.strip('["]')]


def test_a_saved_name_can_be_made_of_other_names(read):
    assert read("m.txt", "A: b > [a]\nB: [b]\nC: [a b]\nnetwork: path").objects == ("a", "b", "a b")
    saved = "A: [b c a]\nB: [a b]\nC: [a c]\nnetwork: path"
    assert read("m.txt", saved).objects == ("b c a", "a b", "a c")
    assert "no one wants to swap" in read.notes
    with pytest.raises(InputError, match="could be one object"):
        read("m.txt", "# Typed, and not saved\n" + saved)


def test_repeats_loops_and_vacant_objects_are_dropped(read):
    market = read("m.txt", "A: x2 > x9 > x2 > [x1]\nB: x1 > [x2]\nnetwork: A - A - B", network=None)
    assert (lists(market)["A"], len(edges(market))) == (["x2", "x1"], 1)
    assert all(
        cause in read.notes for cause in ("no one holds: 'x9'", "first: 'x2'", "herself: 'A' (line 3)")
    )


def test_brackets_round_a_whole_list_are_no_tie(read):
    market = read("m.txt", "1: [2, 3, 1],\n2: [1, 3, 2],\n3: [1, 2, 3]")
    assert market.beyond_the_paper is None


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Ann: Bob ~ Cy\nBob: Ann\nCy: Ann ~ Bob", "--format rankings"),
        ("Ann: Bob (not Cy) Ann\nBob: Ann Bob\nCy: Ann Cy", "line 1: 'not', 'Cy' are not all agents"),
        ("Ann: Bob = 2, Cy = 1, Ann\nBob: Ann, Bob\nCy: Ann, Cy", "line 1: 'Bob', '2' are not all agents"),
    ],
)
def test_no_tie_is_lost_or_invented(read, text, message):
    with pytest.raises(InputError, match=message):
        read("m.txt", text)


@pytest.mark.parametrize(
    "text",
    [
        "Ann (has Mon): Tue ~ Wed\nBob (has Tue): Wed, Mon\nCy (has Wed): Mon",
        "# Shifts\nAnn (Mon): Tue = Wed\n\nBob (Tue): Wed > Mon > Tue\nCy (Wed): Mon\nnetwork: path",
        "Ann：Tue ～ Wed ＞ [Mon]\nBob：Wed＞Mon＞Tue\nCy：Mon ＞ ［Wed］",
        "Ann（Mon）：Tue ～ Wed\nBob（Tue）：Wed＞Mon\nCy（Wed）：Mon",
    ],
)
def test_other_ways_to_type_the_lists(read, text):
    meant = read("m.txt", "Ann: Tue ~ Wed > Mon\nBob: Wed > Mon > Tue\nCy: Mon > Wed", network="path")
    assert read("m.txt", text, network="path") == meant


def test_a_single_wish_is_not_what_she_holds(read):
    assert read("m.txt", "Ann (a): b\nBo (b): a").objects == ("a", "b")


def test_brackets_stay_in_a_name_where_the_lists_say_what_is_held(read):
    assert read("m.txt", "Ann (a): b > a\nBo (b): a > b").agents == ("Ann (a)", "Bo (b)")
    assert read("m.txt", "Ann (CS): b > a\nBo (Law): a > b").agents == ("Ann (CS)", "Bo (Law)")
