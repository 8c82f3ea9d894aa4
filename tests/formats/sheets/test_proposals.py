"""One refusal, whose last line reads the file as it was proposed."""

import json
import random
import shlex

import pytest
from click.testing import CliRunner

import swapreach
from swapreach import ColumnRole, DoubtfulReading, InputError, Market
from swapreach.cli.main import main
from tests.formats.forms import WIDE, random_form
from tests.formats.samples import edges, lists, workbook
from tests.formats.typical import TYPICAL, tiers_above

CHOICES = "\nIda,Oak,Elm,Fir\nJo,Elm,Fir,Oak\nKim,Fir,Oak,Elm\n"


def converted(path, *options):
    """The market, at once or with the options of the refusal's last line, and those options."""
    result = CliRunner().invoke(main, ["convert", str(path), *options])
    more = []
    if result.exit_code:
        first, *more = shlex.split(result.stderr.splitlines()[-1])
        assert (result.exit_code, first) == (2, "try:"), result.stderr
        result = CliRunner().invoke(main, ["convert", str(path), *options, *more])
    assert result.exit_code == 0, result.stderr
    return Market.from_dict(json.loads(result.stdout)), more


@pytest.mark.parametrize("name", TYPICAL)
def test_a_typical_table_takes_one_refusal_at_most(read, name):
    market, _ = converted(read.file("m.csv", TYPICAL[name].text), "--network", "path")
    assert tiers_above(market) == TYPICAL[name].meant


@pytest.mark.parametrize("kind", [*WIDE, "wish rows"])
def test_the_proposed_options_read_the_file_as_was_said(read, kind):
    """Even where the headings mean nothing, and the proposal is wrong."""
    rng, confirmed = random.Random(kind), 0
    for _ in range(25):
        header, body = random_form(rng, kind).text.split("\n", 1)
        path = read.file("m.csv", header.translate(str.maketrans("aeio", "αειο")) + "\n" + body)
        try:
            proposal = swapreach.propose(path, network="path")
        except InputError:
            continue
        if all(doubt.options for doubt in proposal.doubts):
            again = swapreach.propose(path, network="path", **proposal.keywords)
            assert (again.doubts, again.words, again.columns) == ((), proposal.words, proposal.columns)
            confirmed += 1
    assert confirmed


def test_the_proposal_is_a_value(read):
    path = read.file("m.csv", "Nimi,Maja,Toive 2,Toive 1" + CHOICES + "Lu,Oak,Fir,Elm")
    proposal = swapreach.propose(path, network="path")
    assert (proposal.layout, proposal.order) == ("choices", "best-first")
    assert proposal.columns[:3] == (
        ColumnRole(1, "Nimi", "name"),
        ColumnRole(2, "Maja", "holding"),
        ColumnRole(3, "Toive 2", "wish"),
    )
    assert proposal.keywords["wish_columns"] == ("Toive 1", "Toive 2")
    assert proposal.arguments[-1] == "--shared"
    with pytest.raises(DoubtfulReading) as refusal:
        swapreach.load(path, network="path")
    assert {refusal.value.proposal} == {proposal}
    assert all(doubt.text in str(refusal.value) for doubt in proposal.doubts)


@pytest.mark.parametrize("header", ["Kdo,Má,Chce,Chce", 'Kdo,"-it\'s $HOME\n!",\x1b1,\x1b2', "Kdo,Má,Chce,"])
def test_any_heading_can_be_confirmed(read, header):
    market, options = converted(read.file("m.csv", header + CHOICES), "--network", "path")
    assert lists(market)["Ida"] == ["Elm", "Fir", "Oak"]
    assert all(map(str.isprintable, options))


def test_options_that_were_given_stay(read):
    path = read.file("m.csv", "Ime,Prezime,Soba,Lista\nA,X,a,b;c\nA,Y,b,c;a\nB,Z,c,a;b")
    market, _ = converted(path, "--network", "path", "--name-column", "Ime", "--list-order", "worst-first")
    assert lists(market) == {"A X": ["c", "b", "a"], "A Y": ["a", "c", "b"], "B Z": ["b", "a", "c"]}


def test_friends_under_an_unknown_heading_are_proposed(read):
    table = "Nimi,Maja,Toive,Ystävät\nIda,Oak,Elm,Jo\nJo,Elm,Fir,Ida;Kim\nKim,Fir,Oak,Jo"
    market, _ = converted(read.file("m.csv", table))
    assert edges(market) == {frozenset({"Ida", "Jo"}), frozenset({"Jo", "Kim"})}
    assert lists(market)["Ida"] == ["Elm", "Oak"]


@pytest.mark.parametrize("heading", ["Huts you do not want", "Hütten, die du nicht willst", "不想要的房间"])
def test_dislikes_are_not_proposed_as_wishes(read, heading):
    with pytest.raises(DoubtfulReading) as refusal:
        read("m.csv", f"Name;Has;{heading}\nIda;Oak;Elm\nJo;Elm;Oak")
    assert "try:" not in str(refusal.value)


@pytest.mark.parametrize(
    "table",
    [
        "Name,1st choice,2nd choice,3rd choice" + CHOICES,
        "Nimi,Toive 1,Toive 2\nIda,Oak,Elm\nJo,Elm,Fir\nKim,Fir,Oak",
        "Name,Oak,Elm,Fir\nIda,1,2,3\nJo,1,3,2\nKim,2,3,1\nLu,1,2,3",
        "Name,Rank [Oak],Rank [Elm]\nIda,1,2\nJo,2,1",
        "Name,Town,Ranking\nIda,Ely,Oak;Elm\nJo,Rye,Elm;Oak",
    ],
)
def test_a_table_without_holdings_is_told_so(read, table):
    with pytest.raises(InputError, match="lacks the holdings") as refusal:
        read("m.csv", table)
    assert "--has-column" not in str(refusal.value)


@pytest.mark.parametrize(
    "rows",
    [
        "Ida,i@x.org,Oak,Elm\nIda,i@x.org,Fir,Elm\nJo,j@x.org,Elm,Oak",
        "Ida,i@x.org,Oak,Elm\nIda,k@x.org,Oak,Elm\nJo,j@x.org,Elm,Oak",
    ],
)
def test_no_person_and_no_holding_is_dropped_by_advice(read, rows):
    with pytest.raises(InputError, match="already has a list") as refusal:
        read("m.csv", "Name,Email,Has,1st choice\n" + rows, shared=True)
    assert "--keep-answer" not in str(refusal.value)


def test_a_second_answer_is_proposed_with_the_other_doubts(read):
    rows = ["Ida,Oak,Elm;Fir", "Jo,Elm,Oak;Fir", "Kim,Fir,Oak", "Ida,Oak,Fir;Elm"]
    table = "Aika,Nimi,Maja,Toiveet" + "".join(f"\n1.3.2026 9:0{k},{row}" for k, row in enumerate(rows))
    market, options = converted(read.file("m.csv", table), "--network", "path")
    assert lists(market)["Ida"] == ["Fir", "Elm", "Oak"]
    assert "--shared" not in options


def listing(cell):
    return f'Name,Has,Ranking\nIda,Oak,"{cell}"\nJo,Elm,Oak\nKim,Fir,Oak\nLu,Old yew,Oak'


@pytest.mark.parametrize(
    ("cell", "order"),
    [
        *((f"Elm{sign}Fir", ["Elm", "Fir"]) for sign in ("、", "，", "؛ ", "・", " / ", " and ", " und ")),
        ("Elm, Fir and Old yew", ["Elm", "Fir", "Old yew"]),
        ("Elm Old yew Fir", ["Elm", "Old yew", "Fir"]),
        ("Elm ~ Fir", [["Elm", "Fir"]]),
        ("Old yew > Elm = Fir", ["Old yew", ["Elm", "Fir"]]),
        ("Elm ~ Fir; Old yew", [["Elm", "Fir"], "Old yew"]),
    ],
)
def test_a_cell_is_cut_between_held_names(read, cell, order):
    assert lists(read("m.csv", listing(cell)))["Ida"] == [*order, "Oak"]


@pytest.mark.parametrize(
    ("cell", "order"),
    [
        ("Elm - Fir", ["Elm", "Fir"]),
        ("Elm sitten Fir", ["Elm", "Fir"]),
        ("Elm < Fir", ["Fir", "Elm"]),
        ("Elm or Fir", [["Elm", "Fir"]]),
        ("Elm, Fir > Old yew", [["Elm", "Fir"], "Old yew"]),
    ],
)
def test_an_unknown_sign_between_names_is_a_doubt(read, cell, order):
    market, options = converted(read.file("m.csv", listing(cell)), "--network", "path")
    assert options
    assert lists(market)["Ida"] == [*order, "Oak"]


RATINGS = "Name;Has;Oak;Elm;Fir\nIda;Oak;Nie;Ja, gern;ja, gern\nJo;Elm;Ja;Ja;Ja, gern\nKim;Fir;Ja"


def test_a_scale_of_words(read):
    meant = {"Ida": [["Elm", "Fir"], "Oak"], "Jo": ["Fir", ["Oak", "Elm"]], "Kim": ["Oak", "Fir"]}
    for scale in "Ja, gern,Ja,Egal,Nie", ["Ja, gern", "Ja", "Nie"]:
        assert lists(read("m.csv", RATINGS, scale=scale)) == meant
    with pytest.raises(InputError, match=r"'Nie'.*--scale"):
        read("m.csv", RATINGS)
    with pytest.raises(InputError, match=r"row 2: column 'Oak': expected a word of --scale.*'Nie'"):
        read("m.csv", RATINGS, scale="Ja, gern,Ja")


def test_numbers_that_are_mostly_tied_could_be_a_rating(read):
    with pytest.raises(DoubtfulReading, match="as in a rating"):
        read("m.csv", "Name,Has,Oak,Elm,Fir\nIda,Oak,1,2,2\nJo,Elm,1,1,2\nKim,Fir,2,2,1")


@pytest.mark.parametrize(
    "names", [("a", "b", "c"), ("a, b", "a", "b"), ("a ~ b", "a", "b"), ('"', "=1", "a>b")]
)
def test_ties_and_shared_objects_are_written_and_read_back(tmp_path, names):
    a, b, c = names
    preferences = {"A": [[b, c], a], "B": [a, [c, b]], "C": [[a, b, c]], "D": [b, a]}
    initial = {"A": a, "B": b, "C": c, "D": a}
    market = Market.from_dict({"preferences": preferences, "initial": initial, "network": "path"})
    swapreach.save(market, tmp_path / "m.csv")
    assert swapreach.load(tmp_path / "m.csv") == market


def test_the_cells_show_which_file_or_sheet_is_a_table(read):
    table = "Nimi,Maja,Toive 1,Toive 2" + CHOICES
    for name, content in ("export", table), ("m.xlsx", workbook(Ohje="Lue,tämä\nensin,nyt", Taul1=table)):
        market, _ = converted(read.file(name, content), "--network", "path")
        assert lists(market)["Ida"] == ["Elm", "Fir", "Oak"]


def test_the_worst_is_not_proposed_as_a_second_choice(read):
    market, _ = converted(read.file("m.csv", "Name,Has,Best,Worst" + CHOICES), "--network", "path")
    assert lists(market)["Ida"] == ["Elm", "Oak"]


def test_one_refusal_covers_the_table_and_its_network(read):
    network = read.file("n.csv", "Nimi,Kaveri 1,Kaveri 2\nIda,Jo,Kim\nJo,Ida,\nKim,Jo,")
    table = read.file("m.csv", "Nimi,Maja,Toive 1,Toive 2" + CHOICES)
    proposal = swapreach.propose(table, network=network)
    assert proposal.own_doubts
    assert proposal.network.doubts
    market, _ = converted(table, "--network", str(network))
    assert frozenset({"Ida", "Jo"}) in edges(market)
