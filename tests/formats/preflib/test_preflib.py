import pytest

from swapreach import InputError
from tests.formats.samples import lists

HEADER = """\
# DATA TYPE: soi
# NUMBER ALTERNATIVES: 3
# ALTERNATIVE NAME 1: a
# ALTERNATIVE NAME 2: b: 2, or so
# ALTERNATIVE NAME 3: c
"""
B = "b: 2, or so"
NEW = HEADER + "# NUMBER VOTERS: 4\n2: 3,2,1\n1: 1\n1: 2,1\n"
OLD = f"3\n0,a \n1,{B} \n2,c \n4,4,3\n2,2,1,0\n1,0\n1,1,0\n"


@pytest.mark.parametrize("name", ["m.soi", "download"])
@pytest.mark.parametrize("content", [NEW, OLD])
def test_defaults_are_reported(read, name, content):
    market = read(name, content)
    assert lists(market) == {"1": ["c", B, "a"], "2": ["c", B, "a"], "3": ["a", "c"]}
    assert market.objects == ("a", B, "c")
    assert "first 3 of 4 voters" in read.notes
    assert "k-th voter starts with the k-th alternative" in read.notes
    assert "counts as worst, for voter 3" in read.notes


def test_chosen_voters_and_objects(read):
    market = read("m.soi", NEW, voters="4,2", initial="1,3")
    assert (lists(market), market.objects) == ({"4": ["a"], "2": ["c", "a"]}, ("a", "c"))
    assert f"dropped 1 alternative that no one holds: '{B}'" in read.notes
    assert "took 2 of the 4 voters" in read.notes
    assert read("m.soi", NEW, voters=[4, 2], initial=range(1, 4, 2)) == market


def test_rules_for_the_initial_objects(read):
    assert read("m.soi", NEW, initial="worst", voters="4,1,3").objects == ("a", B, "c")
    assert read("m.soi", NEW, initial="worst", voters="3,4,1").objects == ("a", B, "c")
    assert read("m.soi", HEADER + "3: 1,2,3", initial="worst").objects == ("c", B, "a")
    assert read("m.soi", NEW, initial="3-1").objects == ("c", B, "a")
    assert len({read("m.soi", NEW, initial=f"random:{seed}").objects for seed in range(40)}) == 6


def test_huge_counts_are_never_expanded(read):
    market = read("m.soi", HEADER + f"{10**17}: 1,2\n1: 3,1", voters=f"{10**17}-{10**17 + 1}", initial="1,3")
    assert list(lists(market).values()) == [["a"], ["c", "a"]]


def test_counts_cannot_multiply_a_small_file_past_the_limit(read):
    order = ",".join(map(str, range(1, 7001)))
    with pytest.raises(InputError, match="49,000,000 list entries, but the limit"):
        read("m.soc", f"# NUMBER ALTERNATIVES: 7000\n7000: {order}")


def test_ties(read):
    tied = HEADER.replace("soi", "toc") + "3: {3, 2},{1}"
    assert lists(read("m.toc", tied)) == {voter: [["c", B], "a"] for voter in "123"}
    market = read("m.toc", tied, break_ties="listed")
    assert lists(market) == {"1": ["c", B, "a"], "2": [B, "c", "a"], "3": ["c", B, "a"]}


@pytest.mark.parametrize("name", ["m.cat", "download"])
def test_categories_are_tiers(read, name):
    categories = "".join(f"# CATEGORY NAME {k}: {word}\n" for k, word in enumerate(["Yes", "Maybe", "No"], 1))
    market = read(
        name, HEADER.replace("soi", "cat") + categories + "1: {2, 3},{},1\n1: {},3,{1,2}\n1: {},{},{1,2,3}"
    )
    assert lists(market) == {"1": [[B, "c"], "a"], "2": ["c", ["a", B]], "3": ["c"]}
    assert "from best to worst: 'Yes', 'Maybe', 'No'" in read.notes


def test_alternatives_that_share_a_name_stay_apart(read):
    assert read("m.soi", NEW.replace("3: c", "3: a")).objects == ("a (1)", B, "a (3)")
    assert "share a name: 'a'" in read.notes


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (NEW[:-7], {}, "says 4 voters, but there are 3"),
        (OLD[:-6], {}, "says 4 voters, but there are 3"),
        (OLD[:10], {}, "cut off"),
        (HEADER, {}, "no voters"),
        (HEADER.replace("soi", "soc") + "1: 1,2", {}, "line 6: 2 of the 3 alternatives"),
        (HEADER.replace("soi", "wmd"), {}, "line 1: the data type 'wmd'"),
        (HEADER.replace("S: 3", "S: 4") + "1: 1", {}, "says 4 alternatives, but names 3"),
        (HEADER + "1: 1,0", {}, "line 6: there is no alternative 0"),
        (HEADER + "1: 1,2,1", {}, "line 6: alternative 1 is listed twice"),
        (HEADER + "1: 1,{2,3", {}, "line 6: a '{' is never closed"),
        (HEADER + "-1: 1", {}, "line 6: expected a count of voters"),
        (HEADER + "9" * 5000 + ": 1", {}, "line 6: expected a count of voters"),
        ("# NUMBER ALTERNATIVES: 99999999999\n1: 1", {}, "alternatives, but the limit"),
        ("99999999999\n1,a", {}, "alternatives, but the limit"),
        (NEW, {"voters": "0,1"}, "--voters: there is no voter 0"),
        (NEW, {"voters": "1-99999999999"}, "--voters: .* only 3 alternatives"),
        (NEW, {"voters": "1,1"}, "--voters: 1 is given twice"),
        (NEW, {"initial": "1,2"}, "--initial: 2 alternatives for 3 voters"),
        (OLD, {"initial": "1-3"}, "--initial: there is no alternative 3: the file numbers them from 0 to 2"),
        (NEW, {"initial": "best"}, "--initial: expected in-order"),
    ],
)
def test_faults(read, content, options, message):
    with pytest.raises(InputError, match=message):
        read("m.soi", content, **options)
