"""What a program written against the releases does with ties and a draft."""

import pytest

from swapreach import InputError
from swapreach.formats.common.draft import Draft
from swapreach.formats.common.reading import Reading
from swapreach.formats.common.ties import Ties
from tests.formats.samples import lists


def test_a_strict_list_needs_a_rule_for_its_ties():
    groups = [["c", "b"], ["a"]]
    assert Ties(Reading(note=print, break_ties="name")).strict(groups, "a") == ["b", "c", "a"]
    with pytest.raises(InputError, match=r"'c' and 'b' are tied.*--break-ties"):
        Ties(Reading(note=print)).strict(groups, "a")


def test_a_draft_takes_a_plain_list():
    draft = Draft()
    draft.add_agent("row 1", "A", "a", order=["b"])
    draft.add_agent("row 2", "B", "b", ["a", "b"])
    assert lists(draft.market("path")) == {"A": ["b", "a"], "B": ["a", "b"]}
