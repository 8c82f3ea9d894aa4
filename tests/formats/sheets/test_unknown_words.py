"""Headings that are only partly known, and what the cells say in spite of them."""

import pytest

from swapreach import DoubtfulReading
from tests.formats.samples import lists
from tests.formats.sheets.test_evidence import CHOICES, ONE_CELL, RANKS
from tests.formats.sheets.test_proposals import converted


def grid(question):
    return "Name,Zimmer," + ",".join(f'"{question} [{hut}]"' for hut in ("Oak", "Elm", "Fir")) + RANKS


def first_list(read, table):
    market, _ = converted(read.file("m.csv", table), "--network", "path")
    return lists(market)["Ida"]


@pytest.mark.parametrize(
    "table",
    [
        *map(grid, ["Ranking (hoog is goed)", "Preferenza più alto vince", "Rang umgedreht"]),
        "Name,Has,Ranking (omgekeerd)" + ONE_CELL,
        "Name,Has,Ranking od najgorszego do najlepszego" + ONE_CELL,
        "Name,Has,Ranking 嫌な順" + ONE_CELL,
        "Nom,Chambre,Choix 1 à fuir,Choix 2 à fuir" + CHOICES,
        ",,Abwahl,\nName,Has,1,2" + CHOICES,
        "Verhasste Zimmer\nName,Zimmer,1,2" + CHOICES,
        "Viel ist prima\nName,Zimmer,Oak,Elm,Fir" + RANKS,
    ],
)
def test_an_unknown_word_beside_a_known_one_is_a_doubt(read, table):
    with pytest.raises(DoubtfulReading):
        read("m.csv", table)


@pytest.mark.parametrize(
    "table",
    [
        *map(grid, ["Rangfolge der Zimmer", "Rank the kayaks (drag and drop)", "Rank (lowest = best)"]),
        *map(grid, ["Rank the larger rooms", "Rank the last three rooms"]),
        "Name,Has,Preferred allotment plots" + ONE_CELL,
        "Name,Has,1st choice (required),2nd choice (optional)" + CHOICES,
        "Name,Kajüte,Kajüte 1. Wahl,Kajüte 2. Wahl" + CHOICES,
        "Zimmertausch\nName,Zimmer,1. Wunsch,2. Wunsch" + CHOICES,
        "Maple Grove draw\nName,Room,1,2" + CHOICES,
    ],
)
def test_a_name_for_the_objects_is_no_doubt(read, table):
    assert lists(read("m.csv", table))["Ida"] == ["Elm", "Fir", "Oak"]


@pytest.mark.parametrize("legend", ["hoch ist gut", "high is good", "highest = best", "higher is nicer"])
def test_high_numbers_can_be_the_best(read, legend):
    assert first_list(read, grid(f"Rank ({legend})")) == ["Fir", "Elm", "Oak"]


@pytest.mark.parametrize("wishes", ["Toive,Inhokki", "Haluan,En halua", "Opción 1,Opción vetada"])
def test_an_unlike_heading_is_not_merged(read, wishes):
    assert first_list(read, f"Nimi,Maja,{wishes}{CHOICES}") == ["Elm", "Oak"]


def test_three_like_headings_count(read):
    table = "Nafn,Hús,Fyrsta ósk,Önnur ósk,Þriðja ósk,Vil ekki"
    table += "\nIda,a,b,c,d,e\nJo,b,a\nKim,c,a\nLu,d,a\nMo,e,a"
    assert first_list(read, table) == ["b", "c", "d", "a"]


def test_years_do_not_head_a_series_of_room_numbers(read):
    table = "ФИО,Курс,Комната,Вариант 1,Вариант 2\nIda,2,203,305,101\nJo,1,101,305,203\nKim,1,305,203,101"
    assert first_list(read, table) == ["305", "101", "203"]


@pytest.mark.parametrize("marks", ["⭐,⭐⭐⭐,⭐⭐", "×,◎,△"])
def test_marks_have_their_order(read, marks):
    table = f"Name,Has,Oak,Elm,Fir\nIda,Oak,{marks}\nJo,Elm,{marks}\nKim,Fir,{marks}"
    assert first_list(read, table) == ["Elm", "Fir", "Oak"]


@pytest.mark.parametrize("date", ["2026/03/0{} 9:00", "0{}.03.2026 9:00", "3/{}/2026 9:00"])
@pytest.mark.parametrize("step", [1, -1])
def test_the_newer_answer_is_proposed(read, date, step):
    rows = ["Ida,Oak,Fir", "Jo,Elm,Oak", "Kim,Fir,Oak", "Lu,Yew,Oak", "Ida,Oak,Elm"]
    timed = [f"\n{date.format(day)},{row}" for day, row in enumerate(rows, 1)]
    assert first_list(read, "Timestamp,Name,Has,Choice 1" + "".join(timed[::step])) == ["Elm", "Oak"]


@pytest.mark.parametrize(
    ("table", "meant"),
    [
        ("Nimi,Maja,Toiveet\nIda,a,b > c\nJo,a,c\nKim,b,a > c\nLu,c,b > a\nMo,c,a", ["b", "c", "a"]),
        ("№,Nimi,Maja,Toiveet\n1,Ida,2,3 > 1\n2,Jo,3,1 > 2\n3,Kim,1,2", ["3", "1", "2"]),
        ("Nimi,Vuosi,Maja,Toive 1,Toive 2\nIda,2,4,1,3\nJo,2,1,3,2\nKim,1,3,4\nLu,2,2,1", ["1", "3", "4"]),
        ("Nimi,Maja,Toive 1,Toive 2\nIda,a,b,c\nJo,b,a,c\nKim,c,a", ["b", "c", "a"]),
    ],
)
def test_lists_years_and_counters_are_neither_holdings_nor_first_choices(read, table, meant):
    assert first_list(read, table) == meant
