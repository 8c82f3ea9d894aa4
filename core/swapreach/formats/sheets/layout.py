"""Testing each layout against a table's cells, and proposing the one that fits best."""

from swapreach.formats.sheets.cells import BLANKS, rank_in
from swapreach.formats.sheets.choices import Choices, choices_in
from swapreach.formats.sheets.grid import Ranks, grid_in
from swapreach.formats.sheets.scale import holds_numbers, look_like_ranks
from swapreach.formats.sheets.sheet import Layout, Sheet
from swapreach.formats.sheets.table import span
from swapreach.formats.sheets.wish_rows import WishRows, wish_rows_in


def _grid(sheet: Sheet) -> Ranks | None:
    return None if sheet.reading.table_layout == "choices" or sheet.reading.wish_columns else grid_in(sheet)


def by_rows(sheet: Sheet) -> list[WishRows]:
    """The ways to read each row as one wish, if that is the layout."""
    found = wish_rows_in(sheet) if sheet.reading.table_layout != "choices" else []
    return found if found and _grid(sheet) is None else []


def layout_of(sheet: Sheet) -> Layout:
    """The layout, with each of its doubts reported."""
    if found := by_rows(sheet):
        return _likeliest_rows(sheet, *found[:2]).settled(sheet)
    reading, told, grid = sheet.reading, sheet.reading.table_layout, _grid(sheet)
    if told in ("ranks", "scores") or reading.scale is not None:
        if grid is None:
            raise sheet.table.fail(
                f"no column is headed by an object, as a grid of {told or 'ratings'} needs"
            )
        return grid.settled(sheet)
    choices = choices_in(sheet)
    if grid is not None:
        return _grid_or_choices(grid, choices, sheet)
    if choices is None:
        raise sheet.table.fail(
            f"the table lacks the wishes: no column names the objects in {sheet.has.label}"
        )
    return choices.settled(sheet)


def _likeliest_rows(sheet: Sheet, first: WishRows, rival: WishRows | None = None) -> WishRows:
    if rival is not None and rival.rank is not None:
        why = f"this could be {first.describe().words}, or {rival.describe().words}"
        if rival.rank is first.wish:
            sheet.doubt(why, wish_columns=sheet.keys([first.wish]))
        else:
            sheet.doubt(why, skip_columns=(*sheet.reading.skip_columns, sheet.table.key(rival.rank)))
    return first


def _grid_or_choices(grid: Ranks, choices: Choices | None, sheet: Sheet) -> Layout:
    cells = {cell for column in grid.columns for cell in column.cells if cell.casefold() not in BLANKS}
    # Where objects are numbers, ranks can pass for objects whatever their columns are called.
    as_objects = any(map(sheet.lists.held, cells))
    elsewhere = [
        c for c in (choices.columns if choices else ()) if c not in grid.objects and sheet.holds_objects(c)
    ]
    if choices is None or not (as_objects or elsewhere):
        return grid.settled(sheet)
    if not any(map(holds_numbers, grid.columns)):
        return choices.settled(sheet)
    if not as_objects and all(column.position is None for column in elsewhere):
        return grid.settled(sheet)
    doubt = (
        f"the wishes could be choices in {span(choices.columns)}, or numbers in {span(grid.columns)} with"
        " a column for each object (--table-layout choices or --table-layout ranks)"
    )
    if as_objects and _is_likelier(grid, sheet):
        grid = grid.settled(sheet)
        sheet.doubt(doubt, table_layout="scores" if grid.scale.kind == "scores" else "ranks")
        return grid
    choices = choices.settled(sheet)
    sheet.doubt(doubt, wish_columns=sheet.keys(choices.columns), list_order=choices.order)
    return choices


def _is_likelier(grid: Ranks, sheet: Sheet) -> bool:
    """A grid has a column for every object. Choices leave no gap, and name nothing twice."""
    rows = list(grid.rows(sheet))
    has_gaps = any("" in row[: sum(map(bool, row))] for row in rows)
    has_repeats = any(len(set(row) - {""}) < sum(map(bool, row)) for row in rows)
    counting = look_like_ranks([list(filter(None, map(rank_in, row))) for row in rows])
    is_whole = len(grid.objects) == len(sheet.lists.objects) and any(grid.questions)
    return has_gaps or has_repeats or (counting and is_whole) or not any(c.serial for c in grid.columns)
