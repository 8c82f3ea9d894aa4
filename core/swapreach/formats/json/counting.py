"""Refusing JSON that is past a limit before it is parsed, which would take gigabytes."""

import re
from collections.abc import Callable

from swapreach.model.limits import MAX_AGENTS, MAX_EDGES, MAX_ENTRIES, MAX_FILE_BYTES, check_limit

_MOST_VALUES = MAX_ENTRIES + 2 * MAX_EDGES + 2 * MAX_AGENTS
_ALL_BUT_SIGNS = bytes(set(range(256)) - set(b'"[]{},:'))
_LISTS_BY_NAME = re.compile(rb"\{:\[[^{}]*+\}")
_STEP = 2**20


def skeleton_of(data: bytes) -> bytes:
    """The brackets, commas and colons that stand outside strings.

    >>> skeleton_of(b'{"a[": ["b", "c,"]}')
    b'{:[,]}'
    """
    if b"\\" in data:
        data = data.replace(b"\\\\", b"").replace(b'\\"', b"")
    pieces, inside, end = [], 0, 0
    while (start := end) < len(data):
        # A comma is seldom inside a string.
        end = data.find(b",", start + _STEP, start + 2 * _STEP) + 1 or start + _STEP
        signs = data[start:end].translate(None, _ALL_BUT_SIGNS)
        # Dropping two neighbouring quotes leaves every other sign inside or outside a string, as it was.
        # Mostly that is all of them, and then `translate` is the quicker way.
        bare = signs.translate(None, b'"')
        all_paired = len(signs) - len(bare) == 2 * signs.count(b'""')
        parts = [bare] if all_paired else signs.replace(b'""', b"").split(b'"')
        pieces.append(b"".join(parts[inside::2]))
        inside = (inside + len(parts) - 1) % 2
    return b"".join(pieces)


def _or_text(check: Callable[[bytes], None]) -> Callable[[str | bytes], None]:
    """These checks were released for the text itself."""
    return lambda text: check(skeleton_of(text.encode(errors="replace")) if isinstance(text, str) else text)


def check_brackets(data: bytes, skeleton: bytes) -> None:
    """An empty list takes 20 times its text in memory. The limit grows, as a certificate can fill a file."""
    if (count := skeleton.count(b"[") + skeleton.count(b"{")) > MAX_AGENTS:
        size = len(data) - sum(map(data.count, b" \t\r\n"))
        check_limit(count, MAX_AGENTS + size // 5, f"lists and mappings in {size:,} bytes")


def check_values(skeleton: bytes) -> None:
    check_limit(skeleton.count(b","), _MOST_VALUES, "values")


def check_certificate_size(skeleton: bytes) -> None:
    """As many as we can write into a file: a digit, a comma and a space each."""
    check_limit(skeleton.count(b","), MAX_FILE_BYTES // 3, "values")


def _count_pairs(skeleton: bytes) -> int:
    return skeleton.count(b",[,]") + skeleton.count(b"[[,]")


@_or_text
def check_market_size(skeleton: bytes) -> None:
    if len(skeleton) <= min(MAX_AGENTS, MAX_EDGES, MAX_ENTRIES, _MOST_VALUES):
        return
    pairs = _count_pairs(skeleton)
    if lists := _LISTS_BY_NAME.search(skeleton):
        check_limit(lists[0].count(b":["), MAX_AGENTS, "agents")
        check_limit(lists[0].count(b",") + 1, MAX_ENTRIES, "list entries")
        # A tier of two is no edge.
        pairs -= _count_pairs(lists[0])
    check_values(skeleton)
    check_limit(pairs, MAX_EDGES, "edges")


@_or_text
def check_network_size(skeleton: bytes) -> None:
    """For a list of pairs, or a list of neighbours for each agent."""
    check_values(skeleton)
    check_limit(_count_pairs(skeleton), MAX_EDGES, "edges")
    if skeleton.startswith(b"{"):
        check_limit(skeleton.count(b":["), MAX_AGENTS, "nodes")
        check_limit(skeleton.count(b",") + 1 - skeleton.count(b"[]"), MAX_EDGES, "edges")
