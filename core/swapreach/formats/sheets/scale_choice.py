"""Which scale the cells beside the objects are on, and the doubts about it."""

import re
from collections.abc import Iterable, Sequence
from typing import Literal

from swapreach.formats.common import direction
from swapreach.formats.common.reading import listing
from swapreach.formats.common.remarks import denies_wishes
from swapreach.formats.common.spelling import tidy
from swapreach.formats.common.vocabulary import is_just, lines, said, words
from swapreach.formats.sheets.cells import BLANKS, legend_in, rank_in, score_in
from swapreach.formats.sheets.scale import Scale, has_unit, is_number, look_like_ranks
from swapreach.formats.sheets.sheet import Sheet
from swapreach.formats.sheets.table import Column, span
from swapreach.formats.sheets.wording import says_more
from swapreach.model import InputError
from swapreach.model.names import quoted

_TICK = re.compile("[✓✔☑✅√○◯〇●]\ufe0f?")
_CROSS = re.compile("[xX×✗✘✕✖❌☐]\ufe0f?")


def scale_of(
    sheet: Sheet, columns: Sequence[Column], question: Sequence[str], rows: Iterable[list[str]]
) -> Scale:
    """`rows` has the cells of each agent."""
    reading = sheet.reading
    cells = dict.fromkeys(cell for column in columns for cell in column.cells)
    if reading.scale is not None:
        return Scale("ratings", _places(reading.scale, cells))
    if reading.table_layout == "scores" or reading.list_order == "worst-first":
        return Scale("scores")
    ticks, filled = _ticks(cells), [cell for cell in cells if cell.casefold() not in BLANKS]
    if reading.list_order == "tied":
        if ticks is None:
            raise sheet.table.fail(
                f"--list-order tied is for lists or ticks, but {span(columns)} has neither"
            )
        return Scale("ticks", ticks)
    if reading.table_layout == "ranks" or reading.list_order is not None:
        return Scale()
    texts = [*question, *sheet.table.groups_over(columns)]
    objection = direction.objection_to(*texts, *sorted(filter(None, map(legend_in, cells))))
    if title := next(filter(denies_wishes, sheet.table.titles), None):
        objection = direction.Objection(f"the title {quoted(title)} speaks against that", "no wishes")
    unwanted = f", but {objection.why}" if objection and objection.likely == "no wishes" else ""
    if ticks is not None and filled not in ([], ["1"]):
        why = f"{span(columns)} could be ticked boxes, for wishes that are all equal (--list-order tied)"
        sheet.doubt(why + unwanted, **({} if unwanted else {"list_order": "tied"}))
        return Scale("ticks", ticks)
    if filled and not any(map(is_number, filled)):
        scale = _known_scale(filled, columns, sheet)
        why = f"{span(columns)} could be ratings, from best to worst {scale} (--scale)"
        sheet.doubt(why + unwanted, **({} if unwanted else {"scale": scale}))
        return Scale("ratings", _places(scale, cells))
    if objection is None or objection.likely == "best-first":
        objection = _objection_to_ranks(sheet, texts, filled, rows) or objection
    if objection is None:
        return Scale()
    why = f"{span(columns)} could be ranks (1 is best) or scores (more is better): {objection.why}"
    if unwanted:
        sheet.doubt(f"{why}; if they are wishes, pass --table-layout ranks or --table-layout scores")
        return Scale("scores")
    scale_kind: Literal["ranks", "scores"] = "ranks" if objection.likely == "best-first" else "scores"
    sheet.doubt(f"{why} (--table-layout ranks or --table-layout scores)", table_layout=scale_kind)
    return Scale(scale_kind)


def _objection_to_ranks(
    sheet: Sheet, texts: Sequence[str], cells: Sequence[str], rows: Iterable[list[str]]
) -> direction.Objection | None:
    """What the titles and the numbers themselves say, if the question says nothing against ranks."""
    titles = sheet.table.titles
    settled = direction.says_best_first([*texts, *titles, *filter(None, map(legend_in, cells))])
    for title in titles:
        if direction.says_worst_first(title) or (said(title, "points") and not settled):
            return direction.Objection(f"the title {quoted(title)} speaks for scores", "scores")
    # `2nd choice` is no score.
    if (settled and not any(map(has_unit, cells))) or all(
        rank_in(cell) and not cell[-1].isdigit() for cell in cells
    ):
        return None
    numbers = [list(filter(None, (rank_in(cell) or score_in(cell) for cell in row))) for row in rows]
    numbers = list(filter(None, numbers))
    asked = any(said(text, "ranking") for text in texts)
    likely: direction.Sense = "best-first" if asked or look_like_ranks(numbers) else "scores"
    if unit := next(filter(has_unit, cells), None):
        return direction.Objection(f"{quoted(unit)} need not be a rank", likely)
    if unknown := sheet.unknown_in([*texts, *([] if asked else sheet.foreign_titles)]):
        return direction.Objection(unknown, likely)
    others = [text for text in texts if says_more(text, sheet.has.heading)]
    if others and not asked and not any(said(text, "place") for text in texts):
        return direction.Objection(f"{quoted(others[0])} does not ask for ranks", likely)
    tied = sum(len(set(row)) < len(row) for row in numbers)
    starts = set(map(min, numbers))
    # Ranks may skip numbers, if all start alike and the scale is no longer than the list of objects.
    is_short = starts == {1} and max(map(max, numbers)) <= len(sheet.lists.objects)
    if not look_like_ranks(numbers) and not (len(starts) == 1 if asked else is_short and not tied):
        return direction.Objection("they do not count 1, 2, 3 for each agent", likely)
    if 2 * tied > len(numbers) and not asked and sheet.reading.break_ties is None:
        return direction.Objection("most agents give a number twice, for ties or as in a rating", likely)
    return None


def _ticks(cells: Iterable[str]) -> dict[str, int | None] | None:
    """What each cell says, if all are ticks or their absence. Beside ticks, a cross says no."""
    crosses = set(filter(_CROSS.fullmatch, cells))
    yes = {cell for cell in cells if _TICK.fullmatch(cell) or is_just(cell, "yes")} - crosses - {"-1"}
    no = {cell for cell in cells if is_just(cell, "no") or cell.casefold() in BLANKS}
    if not {*yes, *no, *crosses}.issuperset(cells) or (yes and crosses and no - BLANKS):
        return None
    return {cell: 1 if cell in (yes or crosses) else None for cell in cells}


def _known_scale(cells: Sequence[str], columns: Sequence[Column], sheet: Sheet) -> str:
    if len({re.sub(r"\d+", "#", cell) for cell in cells}) == 1 < len(cells):
        # `Platz 1`, `Platz 2`.
        return ",".join(sorted(map(tidy, cells), key=lambda cell: (len(cell), cell)))
    spelt = {words(cell) or cell: tidy(cell) for cell in cells}
    for line in lines("rating"):
        if all(word in line for word in spelt):
            return ",".join(spelt[word] for word in sorted(spelt, key=line.index))
    raise sheet.table.fail(
        f"{span(columns)} could be ratings in the words {listing(cells, 10)}; give them from best to worst,"
        ' as in --scale "Great,OK,Rather not"'
    )


def _places(scale: str, cells: Iterable[str]) -> dict[str, int | None]:
    """The place of each cell that is on the scale. A word of the scale may have a comma of its own."""

    def key(text: str) -> tuple[str, ...]:
        return tuple(tidy(part).casefold() for part in text.split(","))

    parts, used, start = key(scale), set(map(key, cells)), 0
    places: dict[tuple[str, ...], int] = {}
    while start < len(parts):
        ends = range(min(len(parts), start + 4), start, -1)
        end = next((end for end in ends if parts[start:end] in used), start + 1)
        if parts[start:end] in places:
            raise InputError(f"--scale: {quoted(parts[start])} is given twice")
        places[parts[start:end]], start = start + 1, end
    return {cell: places[key(cell)] for cell in cells if key(cell) in places}
