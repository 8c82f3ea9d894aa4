"""Results that release 0436eb2 pickled are the same values today."""

import pickle
from pathlib import Path

import attrs
import pytest

import swapreach

MARKET = swapreach.load("introduction")
# The release wrote each result of these calls, with its positional fields, into results.pickle.
CALLS = {
    "yes": lambda: swapreach.solve(MARKET),
    "no": lambda: swapreach.solve(MARKET, "1", "x6"),
    "target yes": lambda: swapreach.solve(MARKET, fewest=True),
    "target no": lambda: swapreach.solve(MARKET, max_swaps=0),
    "table": lambda: swapreach.table(MARKET, timeout=0),
}
RELEASED = pickle.loads((Path(__file__).parents[1] / "released" / "results.pickle").read_bytes())


@pytest.mark.parametrize("name", RELEASED)
def test_a_released_result_is_built_copied_and_pickled_as_it_was(name):
    old, positional = RELEASED[name]
    assert type(old).__match_args__ == positional
    assert type(old)(*(getattr(old, field) for field in positional)) == old
    assert attrs.evolve(old) == pickle.loads(pickle.dumps(old)) == old


@pytest.mark.parametrize("name", CALLS)
def test_a_released_result_reads_as_a_new_one(name):
    old, new = RELEASED[name][0], CALLS[name]()
    assert old == new
    assert list(old.as_text()) == list(new.as_text())


def test_a_report_equals_one_built_from_its_title_and_page():
    page = swapreach.report(MARKET, table_timeout=0)
    assert page.unknown > 0
    assert type(page)(page.title, page.html) == page
