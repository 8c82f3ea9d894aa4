"""A network that is in doubt is refused once, and the options of the last line read it as proposed."""

import json
import shlex

import pytest
from click.testing import CliRunner

import swapreach
from swapreach import InputError, Market
from swapreach.cli.main import main
from swapreach.formats.networks import counting
from tests.formats.networks.conftest import NAMED, NUMBERED, pairs
from tests.formats.samples import edges, workbook

RING = "Ann,Bob,Dee,Cyd\nBob,Ann,Cyd,Dee\nCyd,Bob,Dee,Ann\nDee,Cyd,Ann,Bob"
FLOORS = "Ann,First\nBob,Second\nCyd,First\nDee,Second"


@pytest.mark.parametrize(
    ("content", "meant"),
    [
        # Headings that differ by more than a number
        (f"Oppilas,Valinta 1,Valinta 2,Torjunta 1\n{RING}", "AB BC CD DA"),
        (f"生徒,第一希望,第二希望,対象外\n{RING}", "AB BC CD DA"),
        (f"Nimi,Valinnat,,Torjunnat,Muuta\n,1.,2.,1.\n{RING}", "AB BC CD DA"),
        (f"Q1,Q2_1,Q2_2,Q3_1\n{RING}", "AB BC CD DA"),
        (f"Name,Friend 1,Friend 2,Fake friend\n{RING}", "AB BC CD DA"),
        (f"Oppilas,+ 1,+ 2,- 1\n{RING}", "AB BC CD DA"),
        (f",Valinta,Valinta,Torjunta\n{RING}", "AB BC CD DA"),
        ("Oppilas,Torjunta 1,Valinta 1,Valinta 2\nAnn,Cyd,Bob,Dee\nCyd,Ann,Bob,Dee", "AB AD CB CD"),
        ("Oppilas,Valinta,Torjunta\nAnn,Bob,Cyd\nCyd,Dee,Bob", "AB CD"),
        ("Oppilas,Vasen,Oikea\nAnn,,Bob\nBob,Ann,Cyd\nCyd,Bob,", "AB BC"),
        ("Oppilas,Eka,Toka\nAnn,Bob,Cyd\nBob,Ann,Cyd\nCyd,Ann,Bob", "AB AC BC"),
        # A column that says which rows are edges
        ("Kuka,Kenen,Ystävä\nAnn,Bob,kyllä\nBob,Cyd,ei", "AB"),
        ("From,To,Agreed\nAnn,Bob,yes\nBob,Cyd,no\nCyd,Dee,maybe", "AB"),
        ("Ann,Bob,jah\nBob,Cyd,ei\nCyd,Dee,jah", "AB CD"),
        ("Kuka,Kenen,Arvio\nAnn,Bob,2\nBob,Cyd,-2\nCyd,Dee,1", "AB CD"),
        # Groups
        (f"Name,Floor\n{FLOORS}", "AC BD"),
        (FLOORS, "AC BD"),
        ("Kerros,Nimi\n1,Ann\n1.0,Bob\n2,Cyd\n-,Dee", "AB"),
        ("Name,Sex,Floor\nAnn,f,top\nBob,m,Ｔop.\nCyd,f,\nDee,m,", "AB"),
        ("Nimi,Kerros,Ikä\nAnn,1,20\nBob,1,21\nCyd,2,20", "AB"),
        ("Name,Club 1,Club 2\nAnn,Chess,Choir\nBob,Choir,\nCyd,Chess,Golf\nDee,,Golf", "AB AC CD"),
        ("Name,Clubs\nAnn,Chess; Choir\nBob,Choir\nCyd,Chess", "AB AC"),
        ('Name,Where\nAnn,"House A, top"\nBob,"House A, top"\nCyd,"House B, top"', "AB"),
        ("Team,Members\nRed,Ann; Bob; Cyd\nBlue,Dee", "AB AC BC"),
        ("Red,Ann,Bob,Cyd\nBlue,Dee", "AB AC BC"),
        ("Jäsen 1,Jäsen 2,Jäsen 3\nAnn,Bob,Cyd\nDee", "AB AC BC"),
        ("id,floor\n1,1\n2,1\n3,2\n4,2", "12 34"),
        ("Nro,Kerros\n1,1\n2,1\n3,2\n4,2", "12 34"),
        ("Name,Team\nAnn,Dee\nBob,Dee\nDee,Dee", "AB AD BD"),
        ("Ryhmä,Jäsen 1,Jäsen 2,Jäsen 3\nRed,Ann,Bob,Cyd\nBlue,Cyd,Dee", "AB AC BC CD"),
        ("Name,Chess,Choir\nAnn,1,0\nBob,1,1\nCyd,0,1\nDee,0,0", "AB BC"),
        ("Name,Chess,Choir\nAnn,x,\nBob,x,x\nCyd,,x\nDee,,", "AB BC"),
        ("Floor 1,Floor 2\nAnn,Dee\nBob,\nCyd,", "AB AC BC"),
        ("Floor 1: Ann, Bob, Cyd\nFloor 2: Dee", "AB AC BC"),
        # A word between names that we do not know
        ("Nimi,Kaverit\nAnn,Bob ja Cyd", "AB AC"),
        # Several doubts at once
        ("Oppilas,Valinta 1,Valinta 2,Torjunta\nAnn,Bob,Cyd,Dee\nBob,Ann,,Cyd", "AB AC"),
        ("from,to,way\n0,1,->\n1,2,->", "AB BC"),
        ("Nimi,Kaveri 1,Kaveri 2,Muu\nAnn,Bob,,Dee\nAnn,Cyd,,Dee", "AB AC"),
    ],
)
def test_the_last_line_reads_the_file(read, content, meant):
    market = read.file("m.txt", NUMBERED if meant[0].isdigit() else NAMED)
    command = ["convert", str(market), "--network", str(read.file("n", content))]
    refusal = CliRunner().invoke(main, command)
    word, *options = shlex.split(refusal.stderr.splitlines()[-1])
    assert (refusal.exit_code, word) == (2, "try:")
    result = CliRunner().invoke(main, command + options)
    assert edges(Market.from_dict(json.loads(result.stdout))) == pairs(meant)


@pytest.mark.parametrize("layout", [None, "lists"])
def test_dislikes_are_never_edges(network, layout):
    known = network("n", f"Alumno,Elección 1,Elección 2,Rechazo 1\n{RING}", NAMED, network_layout=layout)
    assert edges(known) == pairs("AB BC CD DA")
    with pytest.raises(InputError, match="agents also stand in 'Torjunta 1'"):
        network("n", f"Oppilas,Valinta 1,Valinta 2,Torjunta 1\n{RING}", NAMED, network_layout=layout)


@pytest.mark.parametrize("content", ["Name,Rechazo\nAnn,Bob", "Conflicts\nAnn,Bob"])
def test_nothing_is_proposed_for_a_file_of_dislikes(network, content):
    with pytest.raises(InputError, match="may mean those who cannot swap") as refusal:
        network("n", content, NAMED)
    assert "try:" not in str(refusal.value)


@pytest.mark.parametrize(
    ("content", "advice"),
    [
        ("Kas,Su kuo,Draugai\nAnn,Bob,taip\nBob,Cyd,nė\nCyd,Dee,taip", "--network-layout edges"),
        ("Kas,Su kuo,Draugai\nAnn,Bob,taip\nBob,Cyd,\nCyd,Dee,taip", "--network-layout edges"),
        ("Ann,Bob,taip\nBob,Cyd,nė\nCyd,Dee,taip", "--network-layout edges"),
        ("From,To,Tie\nAnn,Bob,positive\nBob,Cyd,negative", "--network-layout edges"),
        ("Oppilas,Torjunta,Valinta\nAnn,Cyd,Bob\nBob,Dee,Ann", "give --network-column for 'Oppilas'"),
    ],
)
def test_nothing_is_proposed_that_is_as_likely_to_be_wrong(network, content, advice):
    with pytest.raises(InputError, match=advice) as refusal:
        network("n", content, NAMED)
    assert "try:" not in str(refusal.value)


def test_the_proposal_has_the_layout_and_the_roles(read):
    network = read.file("n", "Name,Age,Floor\nAnn,20,top\nBob,21,top")
    proposal = swapreach.propose(read.file("m.txt", NAMED), network=network)
    assert proposal.network.layout == "groups"
    assert [column.role for column in proposal.network.columns] == ["agent", "ignored", "group"]
    assert proposal.keywords == {"network_layout": "groups"}


def test_a_slip_in_a_group_shows_in_a_note(read, network):
    network("n", "Ann,top\nBob,top\nCyd,tpo", NAMED, network_layout="groups")
    assert "alone in a group: 'Cyd'" in read.notes


def test_groups_on_request(network):
    def groups(name, content, market=NAMED, **options):
        return edges(network(name, content, market, network_layout="groups", **options))

    assert groups("n", "1 1\n2 2\n3 1\n4 2", NUMBERED) == pairs("13 24")
    assert groups("n", "Ann Bob Cyd\nCyd Dee") == pairs("AB AC BC CD")
    assert groups("n.xlsx", workbook(A="Read me", B=f"Name,Floor\n{FLOORS}")) == pairs("AC BD")
    assert groups("n", "Name,Floor,Sex\nAnn,1,f\nBob,1,m\nCyd,2,f", network_columns=["Name", "Sex"]) == pairs(
        "AC"
    )


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Floor,Name\nFirst,Ann\n,Bob\nSecond,Cyd", "no column puts two agents into one group"),
        ("Name,Floor\nAnn,1\n,1\nBob,1", "row 3: a group is given, but no agent"),
        ("Name,Floor\nAnn,1\nBob,1\nCid,1", r"not agents: 'Cid' \(row 4\)"),
    ],
)
def test_faults_in_groups(network, content, message):
    with pytest.raises(InputError, match=message):
        network("n", content, NAMED, network_layout="groups")


def test_a_group_that_is_too_large_is_refused_before_its_edges_are_made(network, monkeypatch):
    monkeypatch.setattr(counting, "MAX_EDGES", 5)
    with pytest.raises(InputError, match="more edges than the limit"):
        network("n", "Ann,x\nBob,x\nCyd,x\nDee,x", NAMED, network_layout="groups")


@pytest.mark.parametrize(
    ("content", "layout"),
    [
        ("Vorname,Nachname,Etage\nAnn,Lee,1\nBob,Lee,1\nCyd,Fox,2", "groups"),
        ("Sukunimi;Etunimi;Kaveri\nLee;Ann;Bob Lee", None),
        ("Ann,Lee,Bob,Lee\nBob,Lee,Ann,Lee", None),
    ],
)
def test_first_and_last_names_are_joined(network, content, layout):
    market = network("n", content, "Ann Lee: a\nBob Lee: b\nCyd Fox: c", network_layout=layout)
    assert edges(market) == {frozenset(["Ann Lee", "Bob Lee"])}
