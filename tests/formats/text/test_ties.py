"""Ties and shared objects in typed lists."""

import pytest

from swapreach import InputError
from tests.formats.samples import lists


@pytest.mark.parametrize("tie", ["b ~ c", "b~c", "b ∼ c", "b ≈ c", "b = c", "{b, c}", '"b" ~ "c"'])
def test_ties_in_the_notation(read, tie):
    assert lists(read("m", f"A: {tie} > a\nB: b\nC: c"))["A"] == [["b", "c"], "a"]


@pytest.mark.parametrize("tie", ["b=c", "b / c", "b or c", "(b c)", "(b, c)", "{b, c} ~ d", "b, c"])
def test_another_sign_for_a_tie_never_loses_the_wishes(read, tie):
    with pytest.raises(InputError, match="line 1"):
        read("m", f"A: {tie} > [a]\nB: c > a > [b]\nC: a > b > [c]\nD: [d]")


def test_an_object_as_good_as_ones_own_is_no_wish(read):
    market = read("m", "A: Room 2 ~ [Room 1]\nB: {[Room 2], Room 1}")
    assert lists(market) == {"A": [["Room 2", "Room 1"]], "B": [["Room 2", "Room 1"]]}
    assert not market.wishes(0)


def test_what_is_dropped_leaves_the_tiers_whole(read):
    market = read(
        "m", "A: Room 9 > Room 2 ~ Room 8 ~ Room 3 > Room 2 > [Room 1]\nB: Room 1 > [Room 2]\nC: [Room 3]"
    )
    assert lists(market)["A"] == [["Room 2", "Room 3"], "Room 1"]


@pytest.mark.parametrize(
    "line",
    [
        *("2 ~ 3 4 1", "2~3 4 1", "{2, 3} 4 1", "{2 3} {4} 1", "(2 3) 4 1", "2 ~ 3 > 4 > 1", "2 = 3, 4, 1"),
        *("{2,3},4,1", "(2, 3) > 4 > 1", "[[2, 3], 4, 1]"),
    ],
)
def test_ties_in_rankings(read, line):
    text = f"1: {line}\n2: 1 2 3\n3: 1 3\n4: 4 3"
    assert lists(read("m", text, format="rankings"))["1"] == [["2", "3"], "4", "1"]
    assert lists(read("m", text, format="rankings", break_ties="listed"))["1"] == ["2", "3", "4", "1"]
    assert lists(read("m", text, format="rankings", list_order="worst-first"))["1"] == ["1", "4", ["2", "3"]]


@pytest.mark.parametrize(
    "text", ["1: (2 3) (4 1)\n2: 1 2\n3: 3\n4: 4", "1: 2 ~ 3 > 4 ~ 1\n2: 1 > 2\n3: 3\n4: 4"]
)
def test_rankings_that_end_in_a_tie_are_recognised(read, text):
    assert lists(read("m", text))["1"] == [["2", "3"], ["4", "1"]]


def test_brackets_in_a_name_are_no_tie(read):
    market = read("m", "Ann: Bob (top floor), Ann\nBob (top floor): Ann, Bob (top floor)", format="rankings")
    assert lists(market)["Ann"] == ["Bob (top floor)", "Ann"]


def test_an_object_is_shared_only_on_request(read):
    text = "Ann: Tue > Mon\nBob: [Mon]\nCy: Mon > Tue"
    with pytest.raises(InputError, match=r"(?s)'Mon'.*--shared"):
        read("m", text)
    market = read("m", text, shared=True)
    assert market.to_dict()["initial"] == {"Ann": "Mon", "Bob": "Mon", "Cy": "Tue"}
    assert read("m", f"# shared objects \n{text}") == market


def test_sharing_is_proposed_where_brackets_say_who_holds_what(read):
    with pytest.raises(InputError, match=r"'Ann' \(line 1\) and 'Bob' \(line 2\).*\ntry: --shared$"):
        read("m", "Ann: Tue > [Mon]\nBob: [Mon]\nCy: Mon > [Tue]")
