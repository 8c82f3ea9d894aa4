"""What else columns of objects could be than wishes from the best to the worst."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import combinations, pairwise

from swapreach.formats.common import direction
from swapreach.formats.common.direction import Objection
from swapreach.formats.common.remarks import denies_wishes
from swapreach.formats.common.vocabulary import said, words
from swapreach.formats.sheets.cells import rank_in
from swapreach.formats.sheets.delimited import cell_at
from swapreach.formats.sheets.scale import look_like_ranks
from swapreach.formats.sheets.sheet import Sheet
from swapreach.formats.sheets.table import Column
from swapreach.formats.sheets.wording import Evidence, as_names, heads_people, is_about_choices
from swapreach.model.names import quoted

_NUMBER = re.compile(r"\b([0-9]+(st|nd|rd|th)?|first)\b(?= ?(choice|pref|pick|wish|\]|$))", re.IGNORECASE)


def objection_to_lists(columns: Sequence[Column], sheet: Sheet) -> Objection | None:
    """The first objection that says what else they are, or else the first."""
    found = list(_objections(columns, sheet))
    return min(found, key=lambda objection: objection.likely in ("best-first", "scores"), default=None)


def _unlike(columns: Sequence[Column]) -> list[Column]:
    """The later columns that have headings of their own, and no number."""
    first, *later = columns
    return [
        c for c in later if c.position is None and not c.serial and c.headings not in ((), first.headings)
    ]


def _objections(columns: Sequence[Column], sheet: Sheet) -> Iterator[Objection]:
    first, *later = columns
    # The number of a choice is no legend: `2nd choice (most wanted)` does not put the best at 2.
    texts = [_NUMBER.sub("", text).strip() if first.position and later else text for text in first.headings]
    if objection := direction.objection_to(*texts, *sheet.table.groups_over(columns)):
        yield objection
    for title in sheet.table.titles:
        if direction.says_worst_first(title):
            yield Objection("a title seems to put the worst first", "worst-first")
        if denies_wishes(title):
            yield Objection(f"the title {quoted(title)} may announce what is not wanted", "no wishes")
    # `Book, Owner, Requests` has the cells of a market too, but one in which books hold people.
    by_object = sheet.has.says(heads_people) and sheet.name.evidence(as_names) < Evidence.PLAIN
    if by_object and sheet.reading.has_column is None:
        why = f"each row could be an object, with its holder in {sheet.has.label} and those who want it"
        yield Objection(why, "no wishes")
    unlike = _unlike(columns)
    for column in later:
        if column.says(direction.is_negated):
            yield Objection(
                f"{column.label} has a negation", "best-first" if column.position else "no wishes"
            )
    for column in unlike:
        if column.says(direction.speaks_of_scores):
            yield Objection(f"{column.label} speaks of scores", "no wishes")
    if len(unlike) > 1 and all(len(column.cells) <= 1 for column in columns):
        yield Objection("each column has one object only, as ticked boxes do", "tied")
    if unlike and _could_be_ranks(columns, sheet):
        yield Objection("they could be ranks, with a column for each object", "no wishes")
    yield from _objections_to_cells(columns, sheet)
    if not later and (ticks := _could_be_ticks(first, sheet)):
        yield ticks


def _objections_to_cells(columns: Sequence[Column], sheet: Sheet) -> Iterator[Objection]:
    lists = sheet.lists
    for column in columns:
        several = [cell for cell in column.cells if cell not in lists.objects and len(lists[cell]) > 1]
        if odd := next((cell for cell in several if cell in lists.odd), None):
            why = f"{quoted(odd)} has {quoted(lists.odd[odd])} between its objects"
            yield Objection(why, "worst-first" if lists.odd[odd] in ("<", "≺") else "best-first")
        is_vague = len(columns) > 1 and column.position is None and not sheet.reading.wish_columns
        if is_vague and sheet.reading.break_ties is None and not all(map(lists.is_ordered, several)):
            why = f"the objects in one cell of {column.label} count as equal, without --break-ties listed"
            yield Objection(why, "best-first")


def unknown_order(columns: Sequence[Column]) -> Column | None:
    """The column to put first, unless the words that tell the headings apart put the first one there."""
    first, unlike = columns[0], _unlike(columns)
    if not unlike or first.says(direction.names_the_best):
        return None
    if best := next((column for column in unlike if column.says(direction.names_the_best)), None):
        return best
    leading, *others = (set(words(column.heading).split()) for column in (first, *unlike))
    own_words = leading - set.intersection(*others)
    if first.position == 1 or said(" ".join(own_words), "leading") or all(map(is_about_choices, own_words)):
        return None
    if all(said(column.heading, "further") for column in unlike):
        return None
    return next(
        (c for c in unlike if said(" ".join(set(words(c.heading).split()) - leading), "leading")), first
    )


def _could_be_ranks(columns: Sequence[Column], sheet: Sheet) -> bool:
    if any(rank_in(cell) is None for column in columns for cell in column.cells):
        return False
    rows = ((rank_in(cell_at(cells, column.index)) for column in columns) for _, cells in sheet.table.body)
    return look_like_ranks([list(filter(None, row)) for row in rows])


def _could_be_ticks(column: Column, sheet: Sheet) -> Objection | None:
    """A form writes ticked boxes in its own order. A question that asks for no order may have had those."""
    is_short = all(len(words(text).split()) <= 2 and is_about_choices(text) for text in column.headings)
    if column.says(direction.asks_for_order) or (
        is_short and not re.match("(?i)accept|possib", column.heading)
    ):
        return None
    lists = [sheet.lists[cell] for cell in column.cells.elements() if not sheet.lists.is_ordered(cell)]
    pairs = {pair for names in lists for pair in pairwise(names)}
    if not pairs or not _fit_one_order(pairs, sheet):
        return None
    # A few short lists fit one order by chance.
    counts = Counter(pair for names in lists[:1000] for pair in combinations(names[:20], 2))
    places = {name: place for place, name in enumerate(sheet.lists.objects)}
    as_held = all(places.get(one, -1) < places.get(other, len(places)) for one, other in pairs)
    is_likely = counts.total() - len(counts) >= 3 or (len(counts) >= 3 and (as_held or _are_sorted(pairs)))
    return Objection(
        "all of them keep to one order, as ticked boxes do", "tied" if is_likely else "best-first"
    )


def _are_sorted(pairs: set[tuple[str, str]]) -> bool:
    """A form lists `Room 1` to `Room 12` by number or by alphabet."""
    by_number = all((len(one), one) < (len(other), other) for one, other in pairs)
    return by_number or all(one < other for one, other in pairs)


def _fit_one_order(pairs: set[tuple[str, str]], sheet: Sheet) -> bool:
    if len({re.sub("[0-9]+", "", name) for name in sheet.lists.objects}) == 1:
        return _are_sorted(pairs)
    order: TopologicalSorter[str] = TopologicalSorter()
    for pair in pairs:
        order.add(*pair)
    try:
        order.prepare()
    except CycleError:
        return False
    return True
