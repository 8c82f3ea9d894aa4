"""Rows of cells, seen as columns and as lists of agents."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import attrs

from swapreach.formats.common.proposal import ColumnRole
from swapreach.formats.common.reading import Reading, listing
from swapreach.formats.networks.marks import is_tick
from swapreach.formats.networks.nodes import Nodes
from swapreach.formats.networks.rows.headings import means
from swapreach.formats.sheets.delimited import Row, cell_at
from swapreach.model.names import quoted


@attrs.frozen
class Looks:
    """How rows look as lists of neighbours. Each field says more than the one before."""

    one_each: bool = False
    """No agent has two rows."""
    clean: bool = False
    """No one names herself, or a neighbour twice."""
    regular: bool = False
    """Each edge is there once, or each twice, or else every agent has a row."""
    mutual: bool = False
    """Every neighbour names her back, which chance would not bring about."""


@attrs.frozen
class Table:
    header: list[str]
    """Empty if there is none."""
    rows: list[Row]
    nodes: Nodes
    directed: bool = False
    arrows: frozenset[int] = frozenset()
    """The rows that had an arrow between their agents."""
    reading: Reading = attrs.field(factory=lambda: Reading(note=lambda note: None))

    @cached_property
    def columns(self) -> list[set[str]]:
        """The different cells of each column."""
        found: list[set[str]] = [set() for _ in self.header]
        for _, cells in self.rows:
            found.extend(set() for _ in range(len(found), len(cells)))
            for column, cell in zip(found, cells, strict=False):
                column.add(cell)
        return found

    @cached_property
    def ticked(self) -> set[int]:
        """Columns such as `Chess, Choir`, in which a tick makes a member. One alone could count floors."""
        headed = (k for k, heading in enumerate(self.header) if heading and not means(heading, "group"))
        columns = {k for k in headed if any(self.columns[k]) and all(map(is_tick, self.columns[k]))}
        return columns if len(columns) > 1 else set()

    @property
    def asked(self) -> str | None:
        return self.reading.network_layout

    @property
    def is_told(self) -> bool:
        """Has the user said what the rows are? Then they are not doubted."""
        return bool(self.asked or self.reading.network_columns)

    def are_apart(self, columns: Sequence[int]) -> bool:
        """Are there several rows, and no name in two of them?"""
        names = [name for k in columns for name in self.cells(k) if name]
        return len(self.rows) > 1 and len(set(names)) == len(names)

    def cells(self, column: int) -> list[str]:
        return [cell_at(cells, column) for _, cells in self.rows]

    def heading(self, column: int) -> str:
        return cell_at(self.header, column)

    def named(self, columns: Sequence[int]) -> str:
        return listing(
            [quoted(self.heading(k)) if self.heading(k) else f"column {k + 1}" for k in columns], 4, str
        )

    def choosing(self, columns: Sequence[int]) -> tuple[str, ...]:
        """What --network-column calls the columns: by heading, or by number if that is not theirs alone."""
        folded = [cell.casefold() for cell in self.header]
        return tuple(
            heading if (heading := self.heading(k)) and folded.count(folded[k]) == 1 else f"#{k + 1}"
            for k in columns
        )

    def roles(self, **columns: Sequence[int]) -> list[ColumnRole]:
        given = {k: role for role, some in columns.items() for k in some}
        return [ColumnRole(k + 1, self.heading(k), given.get(k, "ignored")) for k in range(len(self.columns))]

    def lists(self, head: int, others: Sequence[int]) -> Iterator[tuple[int, str, list[str]]]:
        """Each row's number, its agent, and the names beside her."""
        name, listed, wanted = self.nodes.name, self.nodes.listed, set(others)
        for number, cells in self.rows:
            names = [other for k, cell in enumerate(cells) if k in wanted for other in listed(cell)]
            yield number, name(cell_at(cells, head)), names

    def returned(self, head: int, others: Sequence[int]) -> float:
        """The share of the neighbours who name her back."""
        arcs = {
            (agent, name) for _, agent, names in self.lists(head, others) for name in names if name != agent
        }
        return sum(arc[::-1] in arcs for arc in arcs) / max(1, len(arcs))

    def has_lists(self, column: int) -> bool:
        cells = self.columns[column] if column < len(self.columns) else ()
        return any(len(self.nodes.listed(cell)) > 1 for cell in cells)

    def as_lists(self, head: int, others: Sequence[int]) -> Looks:
        lists: dict[str, set[str]] = {}
        clean = True
        for _, agent, names in self.lists(head, others):
            if agent in lists:
                return Looks()
            lists[agent] = set(names)
            clean &= agent not in names and len(lists[agent]) == len(names)
        returned = {agent in lists.get(other, ()) for agent, names in lists.items() for other in names}
        regular = clean and (len(returned) < 2 or len(lists) >= len(self.nodes))
        return Looks(True, clean, regular, clean and False not in returned)
