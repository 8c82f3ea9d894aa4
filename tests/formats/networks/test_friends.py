import pytest

from swapreach import DoubtfulReading, InputError
from swapreach.formats.common.reading import Reading
from swapreach.formats.networks.friends import friends_network
from swapreach.formats.networks.nodes import Nodes
from tests.formats.networks.conftest import pairs
from tests.formats.samples import edges

AGENTS = ["Ann", "Lee", "Ann Lee", "Ray, Bob", "Tom and Jo", "7"]


@pytest.mark.parametrize(
    ("cell", "names"),
    [
        ("Ann Lee", ["Ann Lee"]),
        ("Ann, Lee,", ["Ann", "Lee"]),
        ("Ray, Bob; Ann  Lee", ["Ray, Bob", "Ann Lee"]),
        ("Tom and Jo, Ann", ["Tom and Jo", "Ann"]),
        ("Lee Ann 7.0", ["Lee", "Ann", "7"]),
        ("Ann\nLee\n7", ["Ann", "Lee", "7"]),
        ("Ann\nLee", ["Ann", "Lee"]),
        ("No one", []),
        ("7 Ann Lee", None),
        ("Ann, lee", None),
        ("not Ann", None),
        *(
            (f"Lee{sign}Ann", ["Lee", "Ann"])
            for sign in ["、", "，", "، ", "・", " und ", " y ", "と", " • ", " + "]
        ),
        ("Lee not Ann", None),
        ("Lee, Eve, Ann", None),
        ("Lee, ann, 7", None),
        ("Lee-Ann", None),
        ("7.7", None),
        ("7:7", None),
    ],
)
def test_the_friends_in_a_cell(cell, names):
    nodes = Nodes(AGENTS)
    found = nodes.listed(cell)
    assert (found if all(name in nodes for name in found) else None) == names


def test_the_network_of_a_column():
    rows = [("row 2", "Ann", ["Lee", "7; Ann"]), ("row 3", "Lee", ["Ann", ""])]
    notes = []
    with pytest.raises(InputError, match=r"'Ann' to '7' \(row 2\) has no reverse"):
        friends_network(rows, AGENTS, Reading(note=notes.append))
    assert friends_network(rows, AGENTS, Reading(note=notes.append, directed="both")) == [("Ann", "Lee")]
    assert any("dropped 1 loop" in note for note in notes)


@pytest.mark.parametrize(
    "headings",
    ["Valinta 1,Valinta 2,Torjunta 1", "Elección 1,Elección 2,Rechazo 1", "Friend 1,Friend 2,Fake friend"],
)
def test_a_table_takes_one_series_of_friends(read, headings):
    rows = "Ann,a,b,Bob,Dee,Cyd\nBob,b,a,Ann,Cyd,Dee\nCyd,c,d,Bob,Dee,Ann\nDee,d,c,Cyd,Ann,Bob"
    text = f"Name,Has,1st choice,{headings}\n{rows}"
    with pytest.raises(DoubtfulReading) as refusal:
        read("m.csv", text, network=None)
    assert edges(read("m.csv", text, network=None, **refusal.value.proposal.keywords)) == pairs("AB BC CD DA")


@pytest.mark.parametrize(
    ("headings", "friends"),
    [
        ("Torjunta 1,Valinta 1,Valinta 2", ["Cyd,Bob,Dee", "Dee,Ann,Cyd", "Ann,Bob,Dee", "Bob,Cyd,Ann"]),
        ("Vasen,Oikea", ["Dee,Bob", "Ann,Cyd", "Bob,Dee", "Cyd,Ann"]),
    ],
)
def test_a_table_chooses_among_series_as_a_network_does(read, headings, friends):
    rows = map(",".join, zip(["Ann,a,b", "Bob,b,a", "Cyd,c,d", "Dee,d,c"], friends, strict=True))
    text = "\n".join([f"Name,Has,1st choice,{headings}", *rows])
    with pytest.raises(DoubtfulReading) as refusal:
        read("m.csv", text, network=None)
    assert edges(read("m.csv", text, network=None, **refusal.value.proposal.keywords)) == pairs("AB BC CD DA")
