"""What stands above a network's first agent: titles, and perhaps a header."""

import re
from collections.abc import Callable, Sequence
from itertools import takewhile

from swapreach.formats.common.reading import listing
from swapreach.formats.common.remarks import denies_edges
from swapreach.formats.networks.nodes import Nodes, is_number
from swapreach.formats.networks.rows import headings
from swapreach.formats.sheets.delimited import TOP_ROWS, Row, trimmed
from swapreach.formats.sheets.headings import column_number, columns_headed
from swapreach.model import InputError

_RULE = re.compile(":?[-=]{3,}:?")
_MOST_NAME_COLUMNS = 30


def without_trimmings(rows: list[Row]) -> list[Row]:
    """The rows without the rule of a typed table, and without comments at their ends."""
    kept = []
    for row in rows:
        number, cells = row
        if len(cells) > 2 and "#" in cells[2:] and any(cells[:2]):
            kept.append((number, trimmed(cells[: cells.index("#", 2)])))
        elif not (_RULE.fullmatch(cells[-1]) and all(_RULE.fullmatch(cell) for cell in cells if cell)):
            kept.append(row)
    return kept


def without_margin(rows: list[Row]) -> list[Row]:
    """The rows without the empty columns on their left."""
    if any(cells[0] for _, cells in rows):
        return rows
    margin = min(next(k for k, cell in enumerate(cells) if cell) for _, cells in rows)
    return [(number, cells[margin:]) for number, cells in rows]


def with_whole_names(rows: list[Row], nodes: Nodes, note: Callable[[str], None]) -> list[Row]:
    """The rows with first and last names in one cell, wherever two columns name agents only together."""
    for k in reversed(range(min(_MOST_NAME_COLUMNS, max(len(cells) for _, cells in rows[:TOP_ROWS]) - 1))):
        pairs = [cells[k : k + 2] for _, cells in rows[:TOP_ROWS] if len(cells) > k + 1 and cells[k]]
        for step in 1, -1:
            named = sum(
                all(pair) and pair[0] not in nodes and " ".join(pair[::step]) in nodes for pair in pairs
            )
            if named and 2 * named >= len(pairs):
                note(f"joined columns {k + 1} and {k + 2} as one name; they count as one column")
                rows = [(number, _joined(cells, k, step)) for number, cells in rows]
                break
    return rows


def _joined(cells: list[str], k: int, step: int) -> list[str]:
    return [*cells[:k], " ".join(cells[k : k + 2][::step]).strip(), *cells[k + 2 :]] if cells[k:] else cells


def count_titles(rows: list[Row], nodes: Nodes) -> int:
    """How many rows at the top are one cell that is no agent's name, or a lone count."""
    titles = takewhile(
        lambda row: len(row[1]) == 1 and (row[1][0] not in nodes or is_number(row[1][0])), rows
    )
    count = sum(1 for _ in titles)
    if count == len(rows) or (count > 2 and any(cells[0] in nodes for _, cells in rows[:count])):
        return 0
    return count


def hostile_title(rows: list[Row], nodes: Nodes, is_matrix: bool = False) -> str | None:
    """A matrix can also say what it holds in its corner, or in a question above each column."""
    above = list(takewhile(lambda row: not any(cell in nodes for cell in row[1]), rows[:TOP_ROWS]))
    widest = max((len(cells) for _, cells in rows[len(above) :][:TOP_ROWS]), default=0)
    # Spaces cut a title into more cells than a header of these rows would have.
    titles = [" ".join(cells) for _, cells in above if not 1 < len(cells) <= widest + 1]
    titles += [cell for cell in rows[0][1][:TOP_ROWS] if is_matrix and cell not in nodes]
    return next((t for t in titles if denies_edges(t) or headings.is_hostile(t.partition("[")[0])), None)


def header_at(rows: list[Row], nodes: Nodes) -> int | None:
    """A header has plain headings, or else has nothing that could be an agent above rows that do."""
    for index, (_, cells) in enumerate(rows[:TOP_ROWS]):
        if sum(cell in nodes or cell.isdigit() for cell in cells) > 1:
            break
        ends = headings.plain_ends(cells)
        # `Bob,x,x` is a row of ticks.
        if ends and not any(nodes.alike(cells[k]) for k in (0, *ends)):
            return index
    if _is_numbered_by_pandas(rows[0][1]) and len(rows) > 1 and rows[1][1][0]:
        return 0
    start = next((k for k, (_, cells) in enumerate(rows[:TOP_ROWS]) if nodes.count_in(cells)), 0)
    above = [k for k in range(start) if len(rows[k][1]) > 1]
    if not above or any(_may_be_data(rows[k][1], nodes) for k in above):
        return None
    # Several rows of two strangers are edges of another market; a survey's several headers are wider.
    if sum(len(rows[k][1]) == 2 for k in above) > 1:
        return None
    widest = max(len(cells) for _, cells in rows[start : start + TOP_ROWS])
    fitting = [k for k in above if len(rows[k][1]) == widest]
    return fitting[0] if fitting else above[-1]


def _is_numbered_by_pandas(cells: list[str]) -> bool:
    return len(cells) > 2 and cells == ["", *map(str, range(len(cells) - 1))]


def _may_be_data(cells: list[str], nodes: Nodes) -> bool:
    names = [nodes.name(cell) for cell in cells[:20] if cell]
    if all(map(is_number, names)):
        return names != ["0", "1"] or any(map(is_number, nodes))
    return any(map(nodes.near, names[:2])) or any(map(nodes.alike, names))


def row_with(wanted: Sequence[str], rows: list[Row]) -> tuple[int, list[int]]:
    """The first row that has all these headings, and their columns. `#3` is the third column."""
    width = max(len(cells) for _, cells in rows)
    numbers = {text: [k - 1] for text in wanted if 0 < (k := column_number(text) or 0) <= width}
    for index, (_, cells) in enumerate(rows[:TOP_ROWS]):
        columns = [columns_headed(cells, text) or numbers.get(text, ()) for text in wanted]
        if all(len(some) == 1 for some in columns):
            return index, [some[0] for some in columns]
    raise InputError(f"--network-column: no row has each of the headings {listing(wanted)} once")
