import pytest

from swapreach import InputError
from swapreach.formats.wants import market as wants
from tests.formats.samples import lists


def wishes(market):
    """Each item's list without the item itself, which must come last."""
    assert market.agents == market.objects
    assert all(order[-1] == item for item, order in lists(market).items())
    return {item: " ".join(order[:-1]) for item, order in lists(market).items()}


def test_plain_lists(read):
    market = read("w.txt", "# trade\r\nAx c B\r\nB : aX ; C\r\nC\r\n\x1a")
    assert wishes(market) == {"Ax": "C B", "B": "Ax C", "C": ""}
    assert "written order" in read.notes


def test_what_is_dropped_is_reported(read):
    market = read(
        "w.txt", "#! FANCY SEED=1\n(u v) A: B A X b C\n(w) B: A\n(U V) C:\n(w) B: C\n", format="wants"
    )
    assert wishes(market) == {"A": "B", "B": "A", "C": ""}
    for note in (
        "unknown options: 'FANCY' (line 1)\n",
        "own lists: 'A' (line 2)",
        "unknown items: 'X' (line 2)",
        "keeping the first: 'b' (line 2)",
        "user's own items: 'C' (line 2)",
        "later lists, keeping its first: 'B' (line 5)",
    ):
        assert note in read.notes


def test_letter_case_by_option(read):
    assert wishes(read("w.txt", "#! case-sensitive\na A\nA a\n")) == {"a": "A", "A": "a"}


def test_official_names(read):
    names = "!BEGIN-OFFICIAL-NAMES\nAa ==> Game #1 (new)\nB: other\nC\n!END-OFFICIAL-NAMES\n"
    assert wishes(read("w.txt", names + "AA C D B\nB aa\nD B\n")) == {"Aa": "B", "B": "Aa"}
    assert "no official name: 'D' (line 8)" in read.notes
    assert "official items that have no want list: 'C' (line 4)" in read.notes


def test_dummies_nest_loop_and_belong_to_their_users(read):
    text = """#! ALLOW-DUMMIES
        (u) A : D %x C
        (u) %X : B %y E
        (u) %Y : %X C D
        (v) %X : A
        (v) B : %X %Y
        (w) C
        (w) D
        (w) E
    """
    assert wishes(read("w.txt", text)) == {"A": "D B C E", "B": "A", "C": "", "D": "", "E": ""}
    assert "'at most one of these' is not enforced" in read.notes
    assert wishes(read("w.txt", text.replace("#! ALLOW-DUMMIES", "")))["A"] == "D C"
    assert "for lack of '#! ALLOW-DUMMIES'" in read.notes


def test_dummies_nest_deeper_than_the_stack(read):
    chain = "".join(f"(u) %{k} : %{k + 1}\n" for k in range(3000))
    assert wishes(read("w.txt", f"#! ALLOW-DUMMIES\n(u) A : %0\n{chain}(u) %3000 : B\n(v) B"))["A"] == "B"


def test_dummies_cannot_multiply_past_the_limit(read, monkeypatch):
    monkeypatch.setattr(wants, "MAX_ENTRIES", 300)
    lines = [f"(u) A{k} : %D\n(v) B{k}\n" for k in range(20)]
    with pytest.raises(InputError, match="once the dummies are replaced, but the limit"):
        read("w.txt", f"#! ALLOW-DUMMIES\n{''.join(lines)}(u) %D : {' '.join(f'B{k}' for k in range(20))}")


REST = "\nB\nC\nD\n"


def test_explicit_priorities_reorder(read):
    assert wishes(read("w.txt", "#! EXPLICIT-PRIORITIES\nA : B=10 C D=2" + REST))["A"] == "D B C"
    assert "written order" not in read.notes


@pytest.mark.parametrize(
    "start",
    [
        "#! LINEAR-PRIORITIES SMALL-STEP=0\nA : D ; C B",
        "#! SMALL-STEP=0\nA : D;C B",
        "#! EXPLICIT-PRIORITIES\nA : C=2 D=1 B",
    ],
)
def test_equal_priorities_are_ties(read, start):
    assert lists(read("w.txt", start + REST))["A"] == ["D", ["C", "B"], "A"]
    assert wishes(read("w.txt", start + REST, break_ties="name"))["A"] == "D B C"


@pytest.mark.parametrize(
    ("wants", "meant"),
    [
        ("(u) A : %X=1 D=2\n(u) %X : B=1 C=1", [["B", "C"], "D"]),
        ("(u) A : %X=1 D=1\n(u) %X : B=1 C=2", [["B", "D"], "C"]),
        ("(u) A : B %X\n(u) %X : %Y=1 B=1 D=1\n(u) %Y : C %X", ["B", ["D", "C"]]),
    ],
)
def test_ties_within_and_between_dummies(read, wants, meant):
    market = read("w.txt", f"#! ALLOW-DUMMIES EXPLICIT-PRIORITIES\n{wants}{REST}")
    assert lists(market)["A"] == [*meant, "A"]


@pytest.mark.parametrize("cash", ["$20", "€7.50", "20€", "US$5"])
def test_a_cash_bid_is_no_item(read, cash):
    market = read("w.txt", f"(u) A : {cash} 4-CA$ $1 $2 $3\n(v) {cash} : A\n(w) 4-CA$ : A {cash}")
    assert wishes(market) == {"A": "4-CA$", "4-CA$": "A"}
    assert f"dropped cash bids, which are no items: '{cash}' (line 2), '{cash}' (line 1)" in read.notes


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("#! REQUIRE-COLONS\nA B", "line 2: no colon"),
        ("#! REQUIRE-USERNAMES\nA : B", "line 2: no .user name."),
        ("A : B : C", "line 1: expected"),
        ("A B : C", "line 1: expected"),
        ("(u A : B", "line 1: expected"),
        ("A B # nice", "line 1: a comment"),
        ("A B=1\nB", "line 1: 'B=1' needs the option"),
        ("#! EXPLICIT-PRIORITIES\nA B=0\nB", "line 2: expected ITEM=PRIORITY"),
        ("A\n#! CASE-SENSITIVE", "line 2: options"),
        ("!BEGIN-OFFICIAL-NAMES\nA", "cut off"),
        ("# nothing", "there are no agents"),
    ],
)
def test_faults(read, text, message):
    with pytest.raises(InputError, match=message):
        read("w.txt", text, format="wants")
