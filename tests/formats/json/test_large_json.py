"""Large files and long answers take quicker ways, which must make no difference."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import swapreach
from swapreach import InputError
from swapreach.formats.json import parsing
from swapreach.formats.json.swaps import swaps_json
from swapreach.generators.planted import planted_path

VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(),
    lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner),
    max_leaves=8,
)


def assert_read_alike(text):
    outcomes = []
    for large in 0, len(text) + 1:
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(parsing, "_LARGE", large)
            try:
                outcomes.append(repr(parsing.parse_json(text)))
            except InputError as error:
                outcomes.append(f"refused: {error}")
    assert outcomes[0] == outcomes[1]


@pytest.mark.parametrize(
    "text",
    [
        '{"a": 1, "\\u0061": 2}',
        '{"a": {"b": 1, "b": 1}}',
        '["\\ud800"]',
        '["\ud800"]',
        '["a\tb"]',
        "[-0, -0.0, 1e400, NaN, -Infinity, 18446744073709551616]",
        "[01]",
        "[1,]",
        "[1] 2",
        '{"a": ["b", "c',
        pytest.param("9" * 5000, id="digits"),
        pytest.param("[" * 300 + "]" * 300, id="deep"),
        pytest.param("[" * 100_000, id="too deep"),
    ],
    ids=ascii,
)
def test_awkward_text_is_read_alike(text):
    assert_read_alike(text)


@settings(max_examples=150)
@given(VALUES, st.booleans(), st.integers(0, 40), st.text('"\\[]{},:0-e. ', max_size=1), st.integers(0, 1))
@pytest.mark.slow
def test_whole_and_damaged_text_is_read_alike(value, escaped, place, inserted, dropped):
    text = json.dumps(value, ensure_ascii=escaped)
    assert_read_alike(text)
    assert_read_alike(text[:place] + inserted + text[place + dropped :])


def test_swaps_are_written_alike_with_and_without_their_market():
    market = planted_path(200, seed=3)
    swaps = swapreach.solve(market).swaps
    text = "".join(swaps_json(swaps, market))
    assert len(swaps) > 4096
    assert text == "".join(swaps_json(iter(swaps)))
    assert json.loads(text) == [{"agents": [i, j], "objects": [a, b]} for i, a, j, b in swaps]
