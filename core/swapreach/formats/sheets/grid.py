"""A column for each object, whose cells are its ranks or scores."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

import attrs

from swapreach.formats.common.reading import listing
from swapreach.formats.common.strays import Strays
from swapreach.formats.sheets.cells import object_in, rank_in
from swapreach.formats.sheets.delimited import cell_at
from swapreach.formats.sheets.scale import Scale, holds_numbers, look_like_ranks
from swapreach.formats.sheets.scale_choice import scale_of
from swapreach.formats.sheets.sheet import Answer, Description, Sheet
from swapreach.formats.sheets.table import Column, span
from swapreach.formats.sheets.wording import subject, words
from swapreach.model.errors import located
from swapreach.model.names import quoted, suggestion

_NTH_CHOICE = re.compile("[0-9]+(st|nd|rd|th) choice")
_BREAK = re.compile(r"[\s_(\[（【「：—]+")
_MOST_WORDS = 12


def ways_to_name(column: Column) -> Iterator[tuple[str, str]]:
    """Each way to cut the heading into a question and an object's name, the longest name first."""
    heading = column.headings[-1][-1100:] if column.headings else ""
    if not heading or _NTH_CHOICE.fullmatch(heading):
        return
    yield "", heading
    if (inner := subject(heading)) != heading:
        yield heading[: -len(inner) - 2].strip(), inner
    breaks = list(_BREAK.finditer(heading))
    for match in breaks[-_MOST_WORDS:]:
        rest = heading[match.end() :]
        yield heading[: match.start()], rest[:-1] if match[0][-1] in "([（【「" else rest.removesuffix("]")
    for match in reversed(breaks[:_MOST_WORDS]):
        yield heading[match.end() :], heading[: match.start()].rstrip(":")


@attrs.frozen
class Ranks:
    objects: dict[Column, str]
    questions: tuple[str, ...]
    """What the headings say besides the objects' names."""
    scale: Scale = attrs.Factory(Scale)

    @property
    def columns(self) -> list[Column]:
        return list(self.objects)

    def describe(self) -> Description:
        scale = self.scale
        roles = dict.fromkeys(self.objects, "score" if scale.kind == "scores" else "rank")
        text = f"{scale.kind} in {span(self.columns)}, where {scale.in_words}"
        return Description(scale.kind, scale.order, roles, text)

    def rows(self, sheet: Sheet) -> Iterator[list[str]]:
        return ([cell_at(cells, column.index) for column in self.objects] for _, cells in sheet.table.body)

    def settled(self, sheet: Sheet) -> "Ranks":
        name, count = Counter(self.objects.values()).most_common(1)[0]
        if count > 1:
            raise sheet.table.fail(f"the object {quoted(name)} heads two columns")
        seen = set(self.objects.values())
        unranked = [name for name in sheet.lists.objects if name not in seen]
        others = self._other_numbers(sheet, unranked)
        # A vacant room takes a rank like any other, while a column of ages does not.
        used = {c.index for c in (*self.objects, *others) if c in self.objects or self._is_vacant(c, sheet)}
        rows = ([cell for k, cell in enumerate(cells) if cell and k in used] for _, cells in sheet.table.body)
        scale = scale_of(sheet, self.columns, self.questions, rows)
        if scale.kind == "ranks":
            sheet.reading.note("read as a grid of ranks, in which 1 is best")
        if unranked:
            sheet.reading.note(f"no column, and so no rank, for {listing(unranked)}")
        return attrs.evolve(self, scale=scale)

    def _is_vacant(self, column: Column, sheet: Sheet) -> bool:
        in_range = all((rank_in(cell) or 0) <= len(sheet.free) for cell in column.cells)
        return in_range and any(question in self.questions for question, _ in ways_to_name(column))

    def _other_numbers(self, sheet: Sheet, unranked: list[str]) -> list[Column]:
        """The other columns of numbers. None may be that of a held object under another name."""
        used = {cell for column in self.objects for cell in column.cells}
        others = [c for c in sheet.free if c not in self.objects and not c.is_bookkeeping and not c.has_times]
        others = [c for c in others if holds_numbers(c) or (c.cells and c.cells.keys() <= used)]
        strays = Strays(sheet.lists.objects)
        for column in others:
            named = [name for question, name in ways_to_name(column) if question in self.questions]
            if unranked or (named and not strays.is_vacant(named[0])):
                raise sheet.table.fail(
                    f"the column {column.label} holds ranks, but no one holds such an object (--skip-column"
                    f" leaves it out){suggestion(named[0] if named else '', unranked or sheet.lists.objects)}"
                )
        return others

    def answers(self, sheet: Sheet) -> Iterator[Answer]:
        grid = {column.index: (column, name) for column, name in self.objects.items()}
        for number, cells in sheet.table.body:
            with located(f"row {number}"):
                numbered = []
                for index, cell in enumerate(cells):
                    if cell and index in grid:
                        column, name = grid[index]
                        if (value := self.scale.number(cell, column, sheet, number)) is not None:
                            numbered.append((value, name))
                order = self.scale.listed(numbered, sheet.own(cells), sheet)
            yield Answer(number, cells, order)


def grid_in(sheet: Sheet) -> Ranks | None:
    """The columns that an object heads: alone, in brackets, or beside a question that several share."""
    objects, names = sheet.lists.objects, sheet.lists.names
    folded = Counter(name.casefold() for name in objects)
    by_fold = {name.casefold(): name for name in objects if folded[name.casefold()] == 1}
    sharing = Counter(text for column in sheet.free for text in {words(q) for q, _ in ways_to_name(column)})
    grid: dict[Column, str] = {}
    questions: dict[str, None] = {}
    for column in sheet.free:
        for question, text in ways_to_name(column):
            name = object_in(text, objects, names)
            name = name if name in objects else by_fold.get(name.casefold(), "")
            if name and (sharing[words(question)] > 1 or _stands_alone(column, text)):
                grid[column] = name
                questions |= dict.fromkeys((*column.headings[:-1], question))
                break
    if not grid or (sheet.reading.table_layout is None and _are_numbered_choices(grid, sheet)):
        return None
    return Ranks(grid, tuple(questions))


def _stands_alone(column: Column, name: str) -> bool:
    return name in (column.headings[-1], subject(column.headings[-1]))


def _are_numbered_choices(grid: dict[Column, str], sheet: Sheet) -> bool:
    """`Choice 2` is no column about object 2, unless its cells look more like ranks than like a list."""
    if any(str(column.position) != name or _stands_alone(column, name) for column, name in grid.items()):
        return False
    cells = {cell for column in grid for cell in column.cells}
    if any(rank_in(cell) and not sheet.lists.held(cell) and not cell.isdigit() for cell in cells):
        return False
    if not any(map(sheet.lists.held, cells)):
        return not cells
    columns = sorted(grid, key=lambda column: column.position or 0)
    rows = [[rank_in(cell_at(cells, column.index)) for column in columns] for _, cells in sheet.table.body]
    has_holes = any(before is None and after for row in rows for before, after in pairwise(row))
    says_rank = len(grid) == len(sheet.lists.objects) and "rank" in columns[0].label.casefold()
    return not ((has_holes or says_rank) and look_like_ranks([list(filter(None, row)) for row in rows]))
