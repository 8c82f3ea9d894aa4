"""Refusing a network that is past a limit before any edge is read. Each count is a lower bound."""

from swapreach.formats.networks.marks import says_yes
from swapreach.formats.networks.nodes import Nodes
from swapreach.formats.sheets.delimited import Row
from swapreach.formats.storage.counting import count_later_words, count_lines
from swapreach.model import InputError
from swapreach.model.limits import MAX_AGENTS, MAX_EDGES

_YES_STARTS = "123456789xXyYtT"
_LONG_ROW = 5
_MOST_SCANNED = 2**25


def check_edges(count: int) -> None:
    if count > MAX_EDGES:
        raise InputError(f"more edges than the limit of {MAX_EDGES:,}")


def check_pajek(text: str) -> None:
    if len(text) > 2 * MAX_EDGES:
        check_edges(sum(map(_count_section, text.split("\n*"))))


def _count_section(section: str) -> int:
    heading, _, lines = section.partition("\n")
    kind = "".join(heading.lower().split()[:1])
    if kind in ("edges", "arcs"):
        return count_lines(lines, "%")
    if kind in ("edgeslist", "arcslist", "matrix") and "%" not in lines:
        return count_later_words(lines, " \t", starts=_YES_STARTS * (kind == "matrix"))
    return 0


def check_rows(text: str, separator: str, top: list[Row], nodes: Nodes) -> None:
    """The top rows show whether a line is one edge, a list of neighbours, or a row of a matrix."""
    start = next((k for k, (_, cells) in enumerate(top) if any(cell in nodes for cell in cells)), 0)
    body = [cells for _, cells in top[start + 1 :]]
    # An edge takes two characters at least.
    if len(text) > 2 * MAX_EDGES:
        check_edges(count_lines(text, "#%-") - start)
        header = sum(len(cell) + 1 for _, cells in top[:start] for cell in cells)
        check_edges(_count_in_long_rows(text, separator, body, nodes) - header)
    if len(text) > 2 * MAX_AGENTS and {len(cells) for cells in body} == {2} and body[-1][0] not in nodes:
        _check_nodes(text, separator)


def _count_in_long_rows(text: str, separator: str, body: list[list[str]], nodes: Nodes) -> int:
    if not any(sum(len(nodes.listed(cell)) or 1 for cell in row) >= _LONG_ROW for row in body):
        return 0
    cells = {cell for row in body for cell in row[1:]} - {":"}
    said = set(map(says_yes, cells))
    if min(map(len, body)) > len(nodes) // 2 and None not in said and (False in said or len(cells) == 1):
        # A matrix's labels and diagonal are no edges.
        return count_later_words(text, separator, '"', _YES_STARTS) - 2 * len(nodes)
    lists = all(name in nodes.known for cell in cells for name in nodes.listed(cell))
    if not lists or len({row[0] for row in body}) < len(body):
        return 0
    in_names = set("".join(nodes))
    separators = "".join(set(separator + ",;|: ") - in_names)
    return count_later_words(text, separators, '"' if " " in separators else '" ')


def _check_nodes(text: str, separator: str) -> None:
    """For pairs among which there are strangers, which would be reported only after minutes."""
    # Lines are whole, and the start of a text is enough to show that it has too many.
    lines = text[: text.rfind("\n", 0, _MOST_SCANNED) + 1] if len(text) > _MOST_SCANNED else text
    names = set(lines.replace("\r", "\n").replace(separator, "\n").split("\n"))
    if len(names) - ("" in names) > MAX_AGENTS:
        raise InputError(f"more nodes than the limit of {MAX_AGENTS:,}")
