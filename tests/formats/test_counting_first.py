"""Input past a limit is refused before it is parsed, and input at the limit is read."""

import pytest

from swapreach import InputError
from swapreach.formats.common import draft
from swapreach.formats.json import counting as json_counting
from swapreach.formats.networks import counting, gml
from swapreach.formats.preflib import profile
from swapreach.formats.storage import counting as text_counting
from swapreach.formats.text import notation, rankings
from swapreach.formats.wants import lines as wants

SIX = "".join(f"{k}: [o{k}]\n" for k in range(1, 7))
NODES = "".join(f"node [ id {k} ] " for k in range(1, 7))
LISTS = '{"preferences": {"a[,]": ["x\\\\", "y\\":[,"], "b": ["x\\\\"]}'
LISTS += ', "network": [["a[,]", "b"], ["b", "a[,]"]]}'
TIERS = '{"preferences": {"A": [["a", "b"]], "B": [["a", "b"]]}, "initial": {"A": "a", "B": "b"}'
TIERS += ', "network": [["A", "B"]]}'


def at_the_limit(monkeypatch, modules, limit, count, load):
    """Only the quick count gets the small limit, so a refusal can come from nowhere else."""
    for module in modules:
        monkeypatch.setattr(module, limit, count)
    load()
    for module in modules:
        monkeypatch.setattr(module, limit, count - 1)
    with pytest.raises(InputError, match="the limit"):
        load()


@pytest.mark.parametrize(
    ("content", "modules", "count"),
    [
        ("# one\n\n1 2\r\n\r\n2 3\r3 4\n% two\n", [counting], 3),
        ("Title\nsource,target,a,b,c\n1,2,3,4,5\n1,3,3,4,5\n1,4,3,4,5\n,,\n", [counting], 3),
        ("1: 2, 3, 4, 5, 6\n2: 3, 4, 5, 6\n3: 4, 5\n4: 5\n", [counting], 12),
        (" 1 2 3 4 5 6\n 2 3 4 5 6\n 3 4\n", [counting], 10),
        ('*Vertices 6\n1 "1"\n*Edges\n1 2\n\n2 3\n*Edgeslist\n4 5 6\n', [counting], 4),
        ("*Vertices 3\n*Matrix\n0 1 1\n0 0 1\n0 0 0", [counting], 3),
        (f"graph [ {NODES} edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]", [counting], 2),
        ('[["1", "2"], [2, 3], ["3", 4]]', [json_counting], 3),
    ],
)
def test_the_edges_of_a_network(read, monkeypatch, content, modules, count):
    monkeypatch.setattr(gml, "MAX_AGENTS", 6)
    file = read.file("n", content)
    at_the_limit(
        monkeypatch, modules, "MAX_EDGES", count, lambda: read("m", SIX, network=file, directed="either")
    )


def test_the_edges_of_a_matrix(read, monkeypatch):
    monkeypatch.setattr(counting, "MAX_EDGES", 12)
    rows = (",".join("01"[i != j] for j in range(6)) for i in range(6))
    with pytest.raises(InputError, match="more edges than the limit"):
        read("m", SIX, network=read.file("n", "\n".join(rows)))


@pytest.mark.parametrize(
    ("content", "module", "limit", "count"),
    [
        (LISTS, json_counting, "MAX_AGENTS", 2),
        (LISTS, json_counting, "MAX_ENTRIES", 3),
        (LISTS, json_counting, "MAX_EDGES", 2),
        (TIERS, json_counting, "MAX_ENTRIES", 4),
        (TIERS, json_counting, "MAX_EDGES", 1),
        ("A: a ~ b > [c]\nB: {a, c} > b\nC: b = c > a", notation, "MAX_ENTRIES", 6),
        (SIX + "# 1 - 6\nnetwork: 1 - 2 - 3, 4 - 5\nedges: 5 - 6", notation, "MAX_EDGES", 4),
        (SIX + "network: 1-2, 2-3, 4-5", notation, "MAX_EDGES", 3),
        ("# NUMBER ALTERNATIVES: 2\n1: 1,2\n1: 2,1\n\n1: 1", profile, "MAX_AGENTS", 3),
        ("2\n1,a\n2,b\n3,3,3\n1,1,2\n1,2,1\n1,1", profile, "MAX_AGENTS", 3),
        ("!BEGIN-OFFICIAL-NAMES\nA a\nB b\n!END-OFFICIAL-NAMES\nA : B\nB : A", wants, "MAX_AGENTS", 2),
        ("#! ALLOW-DUMMIES\n(Ann Lee) A : B C\n# no one\n(Bob) B : A\n(Cy)C: A", wants, "MAX_ENTRIES", 4),
    ],
)
def test_a_market(read, monkeypatch, content, module, limit, count):
    monkeypatch.setattr(wants, "MAX_AGENTS", 3)
    monkeypatch.setattr(json_counting, "MAX_AGENTS", 2)
    at_the_limit(monkeypatch, [module], limit, count, lambda: read("m", content))


def test_the_edge_rows_of_a_table(monkeypatch):
    text = "Name,Has\n" + "network:,a,b\n" * 3
    at_the_limit(monkeypatch, [draft], "MAX_EDGES", 3, lambda: draft.check_edge_lines(text))


@pytest.mark.parametrize(
    "content",
    [
        "# a b c\n1: 3 2 1 # d e\n2: 1  2\n3:\t1\t3\nnetwork: 1 - 2 - 3",
        "1 3 2 1\n2 1 2\n3 1 3",
        "1: [3, 2, 1]\n2: [ 1; 2 ]\n3: (1,3)",
        "A a: C c, B b, A a\nB b: A a, B b\nC c: A a, C c",
        *(
            "Name,Has,Wishes,Comment\n" + f'A,a,"c{sign}b{sign}a",x y z\nB,b,"a{sign}b",\nC,c,"a{sign}c",'
            for sign in (" ", ", ", ";", " > ", " -> ", "→", "|", "\n")
        ),
        "Name,Has,Wishes\nA,a,1. c 2. b 3. a\nB,b,1) a 2) b\nC,c,1. a 2. c\nD,d,None",
        'Name,Has,Wishes\nA,"a, 1","c 3; b 2; a, 1"\nB,b 2,"a, 1; b 2"\nC,c 3,"a, 1; b 2"',
        "Name,Has,1st choice,2nd choice,3rd choice\nA,a,c,b,a\nB,b,a,b,N/A\nC,c,a,c,-",
    ],
)
def test_seven_entries_in_rankings_and_cells(read, monkeypatch, content):
    options = {} if content.startswith("Name") else {"format": "rankings"}
    at_the_limit(
        monkeypatch, [rankings, text_counting], "MAX_ENTRIES", 7, lambda: read("m", content, **options)
    )


def test_entries_add_up_over_many_lists(read, monkeypatch):
    text = "Name,Has,Wishes\n" + "".join(f"a{k},o{k},o{(k + 1) % 2500} o{k}\n" for k in range(2500))
    at_the_limit(monkeypatch, [text_counting], "MAX_ENTRIES", 5000, lambda: read("m.csv", text))


def test_cells_that_are_too_short_to_pass_the_limit_are_not_counted(read, monkeypatch):
    counted = []
    monkeypatch.setattr(text_counting, "_count", lambda text, *_: counted.append(text) or 0)
    read("m.csv", "Name,Has,1st choice,2nd choice\nA,apple,pear,plum\nB,pear,plum,apple\nC,plum,apple,pear")
    assert not [text for text in counted if "pear\nplum" in text]
