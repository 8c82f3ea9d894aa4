"""Networks as rows: what is read, what is refused, and the option that then settles it."""

import pytest
from click.testing import CliRunner

from swapreach import InputError
from swapreach.cli.main import main
from tests.formats.networks.conftest import NAMED, NUMBERED, pairs
from tests.formats.samples import edges, workbook


def market_for(meant):
    return NUMBERED if meant[0].isdigit() else NAMED


@pytest.mark.parametrize(
    ("content", "meant"),
    [
        # Headers
        ("Wer;Kennt\nAnn;Bob\nBob;Cyd", "AB BC"),
        ("Foo,Bar\n1,2", "12"),
        ("0,1\nAnn,Bob", "AB"),
        (",0,1\n0,2,4\n1,4,3\n2,1,3", "24 43 13"),
        ("von,nach,Gewicht\n1,2,3\n2,3,4\n3,4,1", "12 23 34"),
        ("Time,Who,Whom\n10:15,Ann,Bob\n10:20,Cyd,Bob", "AB BC"),
        ("Name,Friend,Enemy\nAnn,Bob,Cyd\nBob,Dee,Cyd", "AB BD"),
        ("Person A,Person B,Mutual friend\nAnn,Bob,Cyd\nBob,Dee,Ann", "AB BD"),
        ("| From | To |\n|---|---|\n| Ann | Bob |\n| Bob | Dee |", "AB BD"),
        ('Q1,Q2,Q3\nDate,Name,Friends\n{"Id":1},{"Id":2},{"Id":3}\n5 May,Ann,"Bob,Cyd"', "AB AC"),
        ('Date,Name,Friend\nWhen?,Who?,Whom?\n"{""Id"":1}",a,b\n5 May,Ann,Bob', "AB"),
        # Ids, loops, and people without a friend
        ("1.0 2.0\n2 3.00", "12 23"),
        ("1.000e+00 2.000e+00\n2E+00 3E+00", "12 23"),
        ("1 2\n3 3", "12"),
        ("friend 2,friend 1,id\n3,2,1\n,1,2\n,1,3", "12 13"),
        ("source,target\nAnn,Bob\nCyd,\nDee,none", "AB"),
        # Lists
        ("Name,Friend 1,Friend 2\nAnn,Bob,\nBob,Ann,Cyd\nCyd,,Bob\nDee,-,-", "AB BC"),
        ("id,floor,friend_1,friend_2\n1,1,2.0,3.0\n2,1,1.0,\n3,2,1.0,\n4,2,,", "12 13"),
        ("Room,Left neighbour,Right neighbour\n1,,3\n3,1,2\n2,3,4\n4,2,", "13 32 24"),
        ("Name,Number of friends,Friends\n1,2,3;4\n3,1,1\n4,1,1", "13 14"),
        ("Friends,Name\nBob & Cyd,Ann\nAnn,Bob\nAnn,Cyd", "AB AC"),
        ("Name,Friends\nAnn,Bob,Cyd\nBob,Dee", "AB AC BD"),
        ('node,neighbours\n1,"[2, 3]"\n4,[]', "12 13"),
        ("name\tknows\nAnn\t['Bob', 'Cyd']", "AB AC"),
        ("Who,Knows\nAnn,Bob\n,Dee\nBob,Ann\nCyd,\nDee,Ann", "AB AD"),
        ("Name,Person 1,Person 2\n,Ann,Bob\n,Bob,Cyd", "AB BC"),
        ("Friend 1,Friend 2,Club name\nAnn,Bob,Chess\nBob,Cyd,Choir", "AB BC"),
        ("Label,Friend 1,Friend 2\n,Ann,Bob\n,Bob,Cyd", "AB BC"),
        ("Ann: Bob, Cyd and Dee\nBob:", "AB AC AD"),
        ("Ann：Bob、Cyd\nBob：Ann\nCyd：Ann", "AB AC"),
        *((f"Ann{sign}Bob\nBob{sign}Cyd", "AB BC") for sign in (" & ", " + ", "，", "、", "\u3000")),
        ("1: 2 3\n2: 3 4", "12 13 23 24"),
        ("Ann Bob Cyd\nBob Dee", "AB AC BD"),
        ("1 2 4\n2 1 3\n3 2 4\n4 1 3", "12 23 34 41"),
        ("1 2 3\n2 4\n3\n4", "12 13 24"),
        ('{"Ann": ["Bob", "Cyd"], "Bob": ["Ann"], "Cyd": ["Ann"]}', "AB AC"),
        # Counts
        ("4 5\n1 2\n1 3\n1 4\n2 3\n2 4", "12 13 14 23 24"),
        ("4 2\nAnn Bob\nBob Cyd", "AB BC"),
        ("4 2\n1 2 0.5\n2 3 0.5", "12 23"),
        ("4\n1 2\n2 3", "12 23"),
        ("%%MatrixMarket matrix coordinate pattern symmetric\n4 4 2\n2 1\n3 2", "12 23"),
        ("4 3\n2\n1 3\n2 4\n3", "12 23 34"),
        ("4 3\n1 2\n2 3", "43 12 23"),
        # Matrices
        (",Bob,Ann,Cyd,Total\nAnn,1,0,0,1\nBob,0,1,1,2\nCyd,1,0,0,1\nTotal,2,1,1", "AB BC"),
        ("Ann,Bob,Cyd,\n0,1,0,Ann\n1,0,1,Bob\n0,1,0,Cyd", "AB BC"),
        ("Time,Name,Friends [Ann],Friends [Bob],Friends [Cyd]\n1,Ann,,Yes,\n2,Bob,Yes,,\n3,Cyd,,,", "AB"),
        (";Ann;Bob;Cyd\nAnn;—;✓;✗\nBob;✓;—;✓\nCyd;✗;✓;—", "AB BC"),
        (",Ann,Bob,Cyd\nAnn,,x,\nBob,,,x\nCyd,,,", "AB BC"),
        ("    Ann Bob Cyd\nAnn 1 1 0\nBob 1 1 1\nCyd 0 1 1", "AB BC"),
        ("0 1 0 0\n1 0 1 0\n0 1 0 0\n0 0 0 0", "AB BC"),
        ("V1,V2,V3,V4\n0,2,0,0\n2,0,3,0\n0,3,0,0\n0,0,0,0", "12 23"),
        (",,,\n,,x,\n,x,,x\n,,x,", "BC CD"),
        ("a,b,ok\n1,2,1\n1,3,0\n1,4,0\n2,3,1\n2,4,0\n3,4,0", "12 23"),
    ],
)
def test_one_layout_fits(network, content, meant):
    assert edges(network("n", content, market_for(meant))) == pairs(meant)


@pytest.mark.parametrize(
    ("content", "option", "meanings"),
    [
        ("4 2\n1 2\n2 3", "network_first_row", {"counts": "12 23", "data": "42 12 23"}),
        ("1 2 3\n2 3 4", "network_layout", {"edges": "12 23", "lists": "12 13 23 24"}),
        ("1 2\n2 3 4", "network_layout", {"edges": "12 23", "lists": "12 23 24"}),
        ("id,friend 1,friend 2\n1,2,3\n2,3,4", "network_layout", {"edges": "23 34", "lists": "12 13 23 24"}),
        ("Ann,Bob,1\nBob,Cyd,0", "network_layout", {"edges": "AB BC", "ticked": "AB"}),
        ("from,to,agreed\nAnn,Bob,x\nBob,Cyd,", "network_layout", {"edges": "AB BC", "ticked": "AB"}),
        ("u,v,weight\n1,2,5\n1,3,0\n2,3,2", "network_layout", {"edges": "12 13 23", "ticked": "12 23"}),
        ("from,to,Type\nAnn,Bob,friend\nBob,Cyd,enemy", "network_layout", {"ticked": "AB"}),
        ("Ann,Bob,\nBob,Cyd,declined", "network_layout", {"edges": "AB BC", "ticked": "AB"}),
        ("Pairs who must not swap\nAnn,Bob", "network_layout", {"edges": "AB"}),
        ("Met via,Friend A,Friend B\nAnn,Bob,Cyd", "network_layout", {"edges": "BC", "lists": "AB AC"}),
        ("a,b,Blocked\n1,2,no\n2,3,yes", "network_layout", {"edges": "12 23", "ticked": "12"}),
        ("Keep these from conflict\nAnn Bob", "network_layout", {"edges": "AB"}),
        ("Name,Friend\nAnn,Bob\n,Cyd\nBob,Dee", "network_layout", {"lists": "AB AC BD"}),
        ("Ann,Bob,Cyd", "network_layout", {"lists": "AB AC"}),
        (",Ann,Bob,Cyd\nAnn,0,1,2\nBob,1,0,1\nCyd,2,1,0", "network_layout", {"matrix": "AB AC BC"}),
        (",Ann,Bob,Cyd\nAnn,0,1,-1\nBob,1,0,0\nCyd,-1,0,0", "network_layout", {"matrix": "AB"}),
        ("Anne,Other\nAnn,Bob", "network_first_row", {"header": "AB"}),
        ("9 9\n1 2", "network_first_row", {"counts": "12"}),
        (
            "Source,Target,Type\n1,2,suunnattu\n2,1,suunnattu\n2,3,suunnattu",
            "directed",
            {"either": "12 23", "both": "12"},
        ),
        ("Name,Friends\nAnn,Bob;Cyd\nBob,Ann", "directed", {"either": "AB AC", "both": "AB"}),
        (",Ann,Bob,Cyd\nAnn,0,1,1\nBob,1,0,0\nCyd,0,0,0", "directed", {"either": "AB AC", "both": "AB"}),
        ("a,b,directed\n1,2,FALSE\n2,3,TRUE", "directed", {"either": "12 23", "both": "12"}),
        ("a,b,way\n1,2,->\n1,2,<-\n2,3,<-", "directed", {"either": "12 23", "both": "12"}),
    ],
)
def test_a_refusal_names_the_option_that_settles_it(network, content, option, meanings):
    market = market_for(next(iter(meanings.values())))
    with pytest.raises(InputError) as refusal:
        network("n", content, market)
    for value, meant in meanings.items():
        assert f"--{option.replace('_', '-')} {value}" in str(refusal.value)
        assert edges(network("n", content, market, **{option: value})) == pairs(meant)


@pytest.mark.parametrize(
    ("content", "columns", "meant"),
    [
        ("Name,Will not swap with\nAnn,Bob", ["Name", "Will not swap with"], "AB"),
        ("Host,Guest,Cook\nAnn,Bob,Cyd\nAnn,Dee,Bob", ["guest", "Cook"], "BC DB"),
        ("Person 1,Person 2,Person 3\nAnn,Bob,Cyd", ["Person 2", "Person 1", "Person 3"], "AB BC"),
    ],
)
def test_the_user_may_name_the_columns(network, content, columns, meant):
    with pytest.raises(InputError, match="--network-"):
        network("n", content, NAMED)
    assert edges(network("n", content, NAMED, network_columns=columns)) == pairs(meant)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (",ANN,BOB\nAnn,0,1\nBob,1,0", "not agents: 'ANN'"),
        ("source,target\nAnn,\nBob,", "row 2: an end of the edge is missing"),
        ("Ann\nBob\nCyd", "could be meant as a path"),
        ("ann,bob\nBob,Cyd", "not agents: 'ann'"),
        ("Ann Lee,Bob Ray\nBob,Cyd", "not agents: 'Ann Lee'"),
        ("Eve,Fay\nGus,Hal\nAnn,Bob", "not agents: 'Eve'"),
        ("Name,Friend 1,Friend 2\nAnn,Bob,Cid\nBob,Ann,", r"'Cid' \(row 2\).*did you mean 'Cyd'"),
        ("Name,Friends\nAnn,Bob; cyd", "not agents: 'cyd'"),
        ("Ann,Bob,Cydd\nBob,Dee", "'Cydd' is close to an agent's name"),
        (",Ann,Bob,Syd\nAnn,0,1,1\nBob,1,0,0\nCyd,1,0,0", "not agents: 'Syd'"),
        (",Ann,Bob,Cyd\nAnn,,1,?\nBob,1,,\nCyd,,,", r"row 2: '\?' under 'Cyd'"),
        (",Ann,Bob,Cyd\nAnn,,1,x\nBob,1,,\nCyd,x,,", "row 2: 'x' under 'Cyd'"),
        (",Ann,Bob,Cyd\nAnn,0,1,0\nBob,1,0,0\nAnn,0,0,1", "row 4: 'Ann' already has a row"),
        ("Name Ann Bob Cyd\nAnn         x\nBob\nCyd  x", "differ in length"),
        ("0 1 0\n1 0 1\n0 1 0", "each of the 4 agents, but this is 3 by 3"),
        ("Ann - Bob - Cyd\nBob - Dee", "row 1: 'Cyd' is a third agent"),
        ("Ann,Bob\n,Cyd", "row 2: an end of the edge is missing"),
        ("Name,Friend 1,Friend 2\nAnn,Bob,Cyd\nAnn,Dee,", "someone has two rows"),
        ("from,to\nAnn,Bob\n,Cyd\nAnn,Dee", "row 3: an end of the edge is missing"),
        (
            "Kept apart,Ann,Bob,Cyd\nAnn,0,1,2\nBob,1,0,1\nCyd,2,1,0",
            "(?s)every pair has a number.*cannot swap",
        ),
        ("4 3\nAnn Bob\nBob Cyd", "not agents: '4'"),
    ],
)
def test_what_is_not_guessed(network, content, message):
    with pytest.raises(InputError, match=message):
        network("n", content, NAMED)


@pytest.mark.parametrize(
    ("header", "owner"),
    [
        ("Name,Friend 1,Friend 2", ""),
        ("Name,Friend 1,Friend 2", "anonymous"),
        ("Your name,Left neighbour,Right neighbour", ""),
        ("Student,Buddy A,Buddy B", "s1042"),
        ("Nimi,Kaveri 1,Kaveri 2", ""),
    ],
)
def test_friends_of_no_one_are_not_friends_of_each_other(network, header, owner):
    content, (name, *ends) = f"{header}\n{owner},Bob,Cyd\n{owner},Ann,Dee", header.split(",")
    with pytest.raises(InputError, match=f"friends of someone in '{name}'.*\ntry: --network-column"):
        network("n", content, NAMED)
    assert edges(network("n", content, NAMED, network_columns=ends)) == pairs("BC AD")


def test_a_matrix_without_labels_needs_an_order_that_is_not_in_doubt(network):
    market, content = "2: b\n1: a\n3: c", "0 0 1\n0 0 0\n1 0 0"
    with pytest.raises(InputError, match="market's order, not in that of the numbers"):
        network("n", content, market)
    assert edges(network("n", content, market, network_layout="matrix")) == pairs("23")


def test_an_unknown_type_does_not_matter_if_every_arc_has_its_reverse(network):
    assert edges(network("n", "Source,Target,Type\n1,2,ami\n2,1,ami", NUMBERED)) == pairs("12")


def test_a_workbook_may_have_any_layout(network):
    for sheet in "Name,Friends\nAnn,Bob; Cyd", ",Ann,Bob,Cyd\nAnn,,1,1\nBob,1,,\nCyd,1,,":
        assert edges(network("n.xlsx", workbook(A="Read me", B=sheet), NAMED)) == pairs("AB AC")


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("*Vertices 4", {"network_layout": "lists"}, "for rows of cells"),
        ("1 2", {"network_layout": "matrix"}, "do not have the shape"),
        ("1 2", {"network_layout": "tree"}, "expected one of edges"),
        ("a,b\n1,2", {"network_columns": ["a", "c"]}, "no row has each of the headings"),
        ("a,b\n1,2", {"network_columns": "a"}, "and then each of their neighbours"),
    ],
)
def test_an_option_that_cannot_apply_is_an_error(network, content, options, message):
    with pytest.raises(InputError, match=message):
        network("n", content, NUMBERED, **options)


def test_the_command_says_what_it_understood(read):
    files = read.file("m.txt", NAMED), "--network", read.file("n", "Bob,Cyd\nDee,Bob\nAnn,Ann")
    loud, quiet = (
        CliRunner().invoke(main, ["convert", *map(str, files), *more]) for more in ([], ["--quiet"])
    )
    assert "an edge list; 2 edges among 3 of the 4 agents; Bob can swap with Cyd, Dee" in loud.stderr
    assert "can swap" not in quiet.stderr
    assert "dropped 1 loop: 'Ann' to 'Ann' (row 3)" in quiet.stderr


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("# These two must not swap\nAnn Bob\nBob Cyd", "must not swap"),
        ("% pairs who don't get along\nAnn,Bob\nBob,Cyd", "get along"),
        ("# friends\nAnn Bob\n# enemies\nBob Cyd", "'# enemies'"),
        ("Not on speaking terms\nAnn,Bob\nBob,Cyd", "speaking terms"),
        ("Conflicts,Ann,Bob,Cyd\nAnn,0,1,0\nBob,1,0,1\nCyd,0,1,0", "'Conflicts'"),
        ("Name,I avoid [Ann],I avoid [Bob],I avoid [Cyd]\nAnn,,x,\nBob,x,,x\nCyd,,x,", "I avoid"),
        (
            "Source,Target,Until\nAnn,Bob,\nBob,Cyd,3.5.24",
            "'Until' divides the pairs into 'dated', 'undated'",
        ),
        ("Kuka,Kenen,Suhde\nAnn,Bob,kaveri\nBob,Ann,kaveri\nBob,Cyd,vihamies", "'kaveri', 'vihamies'"),
        ("From,To,Status\nAnn,Bob,accepted\nBob,Cyd,pending", "'accepted', 'pending'"),
    ],
)
def test_rows_that_may_be_no_edges_need_an_option(network, content, cause):
    with pytest.raises(InputError, match=f"(?s){cause}.* --network-layout"):
        network("n", content, NAMED)
    layout = "matrix" if content.partition("\n")[0].count(",") == 3 else "edges"
    assert edges(network("n", content, NAMED, network_layout=layout)) == pairs("AB BC")


@pytest.mark.parametrize(
    "content",
    [
        "# Generated file, do not edit\nAnn Bob\nBob Cyd",
        "Floor plan (do not edit)\nAnn,Bob\nBob,Cyd",
        "# Next door in the apartment block; do not change these friends\nAnn Bob\nBob Cyd",
        "# Pairs that are not listed cannot swap\nAnn Bob\nBob Cyd",
        "# You may not swap unless you are friends\nAnn Bob\nBob Cyd",
        "Ann Bob\n# Dee does not know anyone\nBob Cyd",
        "Ann Bob\nBob Cyd\n# the last two never swap",
        "Name,Friend,Friends since\nAnn,Bob,2019\nBob,Cyd,",
        "Name,Friend,Last lunch\nAnn,Bob,2019-03-04\nBob,Cyd,2021-05-06",
        "Name,Friend,Relationship\nAnn,Bob,room-mate\nBob,Cyd,colleagues",
        "Name,Friend,Wing\nAnn,Bob,east\nBob,Ann,east\nBob,Cyd,west",
        "Wer,Wen,Bemerkung\nAnn,Bob,aus dem Chor\nBob,Cyd,",
    ],
)
def test_ordinary_remarks_and_columns_raise_no_doubt(network, content):
    assert edges(network("n", content, NAMED)) == pairs("AB BC")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("0,1,0,0\n1,0,#REF!,0\n0,1,0,0\n0,0,0,0", "row 2: '#REF!' under 'Cyd' could mean an edge or none"),
        ("0 1 0 0\n#N/A 0 1 0\n0 1 0 0\n0 0 0 0", "row 2: '#N/A' under 'Ann'"),
        ("Ann,Bob\n#N/A,Cyd", r"not agents: '#N/A' \(row 2\)"),
        ("DL n=4\nformat = edgelist1\ndata:\n1 2", "UCINET.*export it as Pajek"),
    ],
)
def test_the_real_fault_is_named(network, content, message):
    with pytest.raises(InputError, match=message):
        network("n", content, NAMED)
