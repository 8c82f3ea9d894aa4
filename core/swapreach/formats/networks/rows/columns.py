"""Which columns hold agents, and which of them belong together."""

from collections import Counter
from itertools import islice

from swapreach.formats.networks.nodes import is_number
from swapreach.formats.networks.rows.headings import is_numbered, kind_of, means, plain_ends
from swapreach.formats.networks.rows.table import Table

_CELLS_JUDGED = 1_000
# Looking for a slip is slow.
_SLIPS_TRIED, _COLUMNS_TRIED = 3, 50


def holds_agents(table: Table, column: int) -> bool:
    """Slips count too: a column that has them must give an error, and not be passed over."""
    nodes = table.nodes
    if len(cells := table.columns[column]) > _CELLS_JUDGED:
        cells = set(islice(filter(None, table.cells(column)), _CELLS_JUDGED))
    names = {name for cell in cells for name in nodes.listed(cell)}
    known = {name for name in names if name in nodes.known}
    numbers = any(map(is_number, known))
    if column and _is_lone_group(table, column, numbers):
        return False
    if numbers and _holds_other_numbers(table, column, all_known=known == names):
        return False
    if known and (2 * len(known) >= len(names) + numbers or means(table.heading(column), "neighbours")):
        return True
    return (
        not numbers and column < _COLUMNS_TRIED and len(names) <= _SLIPS_TRIED and any(map(nodes.near, names))
    )


def _holds_other_numbers(table: Table, column: int, all_known: bool) -> bool:
    """Weights, floors, the rows' own numbers, or a 0 or 1 in every row."""
    heading, cells = table.heading(column), table.cells(column)
    if means(heading, "edge_weight", "edge_amount"):
        return True
    if column == 0 and table.header and (not heading or (means(heading, "row_number") and not all_known)):
        return any(cells == [str(k) for k, _ in enumerate(cells, first)] for first in (0, 1))
    return column > 1 and len(cells) > 2 and set(cells) <= {"0", "1"} and not is_numbered(heading)


def _is_lone_group(table: Table, column: int, numbers: bool) -> bool:
    """A floor may have an agent's number, and a team its leader's name. `Room 1` beside `Room 2` is none."""
    if means(heading := table.heading(column), "group"):
        return not is_numbered(heading) and (numbers or len(table.header) == 2)
    if not numbers or len(table.header) != 2 or plain_ends(table.header) or means(heading, "neighbours"):
        return False
    # In any language: every agent has one row, the numbers are few, and someone's is her own.
    is_few = len(table.columns[0]) == len(table.rows) == len(table.nodes) > len(table.columns[1]) * 3 / 2
    return is_few and any(cells[:1] == cells[1:] for _, cells in table.rows)


def all_series(table: Table, columns: list[int]) -> list[list[int]]:
    """The columns, each with all whose headings differ from its own only by a number, whatever those hold.

    Headings that are known to mean neighbours count as one, and a column with no heading goes on from the
    one before it.
    """
    alike: dict[str | None, list[int]] = {}
    key: str | None = "?"
    seen = Counter[str]()
    for k in range(len(table.columns)):
        if heading := table.heading(k):
            key = kind_of(heading, known=k in columns or is_numbered(heading))
            if is_numbered(heading):
                # Where the numbers start again, another question does.
                key += f" {seen[heading]}" * bool(seen[heading])
                seen[heading] += 1
            # In `Person, Person 1, Person 2` the first names the other two.
            if k == columns[0] and not (is_numbered(heading) or means(heading, "neighbours")):
                key = None
        alike.setdefault(key, []).append(k)
    return [some for some in alike.values() if not set(some).isdisjoint(columns)]


def in_numbers(table: Table, column: int) -> bool:
    """Where agents are numbers, so are weights, floors and years."""
    return all(is_number(table.nodes.name(cell)) for cell in table.columns[column] if cell)


def neighbours_among(table: Table, head: int, rivals: list[list[int]]) -> tuple[list[int], bool]:
    """The series that most likely has the neighbours, and whether the cells let us propose it."""

    def likelihood(some: list[int]) -> tuple[bool, int, bool]:
        # Forms ask for more friends than enemies, and for friends first.
        return means(table.heading(some[0]), "neighbours"), len(some), table.has_lists(some[0])

    best, every = max(rivals, key=likelihood), sorted(k for some in rivals for k in some)
    if best == every:
        return best, True
    # Friends name each other more often than enemies do. `Left` and `Right` do so only together.
    if (returned := table.returned(head, best)) < 1 == table.returned(head, every):
        return every, True
    equals = (some for some in rivals if likelihood(some) == likelihood(best))
    return best, in_numbers(table, head) or all(table.returned(head, some) <= returned for some in equals)
