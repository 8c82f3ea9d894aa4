"""Which column has the agents' names. The cells say which could, and a heading only chooses among those."""

import re
from itertools import islice

from swapreach.formats.common.reading import Reading
from swapreach.formats.common.spelling import Names, tidy
from swapreach.formats.common.vocabulary import said, words
from swapreach.formats.sheets.cells import Lists
from swapreach.formats.sheets.grid import ways_to_name
from swapreach.formats.sheets.scale import holds_numbers
from swapreach.formats.sheets.table import Column, Table, labels
from swapreach.formats.sheets.wording import (
    Evidence,
    as_names,
    hints_at_wishes,
)

_MOST_WORDS_IN_A_NAME = 6


def names_in(table: Table, has: Column, reading: Reading) -> list[Column]:
    """One column, or several to be joined."""
    wishes = table.all_headed(reading.wish_columns, "--wish-column")
    lists = Lists(set(map(tidy, has.cells)), Names(), strict=False)
    possible = [c for c in table.columns if c is not has and c not in wishes and _could_be_names(c, lists)]
    names = list(dict.fromkeys(table.only(text, "--name-column") for text in reading.name_column))
    rivals: list[Column] = []
    if not names:
        names, rivals = _likeliest_names(table, possible, has)
    name, why = names[0], ""
    halves = (other for other in possible if _are_halves(table, name, other, bool(reading.name_column)))
    if len(names) == 1 and (half := next(halves, None)):
        names = [name, half] if reading.name_column or name.index < half.index else [half, name]
        why = f"the name could be {labels(names)} together"
    elif rivals:
        why = f"{name.label} could be the agent's name, but so could {labels(rivals, 5)}"
    elif not (reading.name_column or _is_hinted(name) or name.is_bookkeeping or looks_like_names(name)):
        why = f"{name.label} could be the agent's name, but its heading does not say so"
    if why:
        reading.findings.doubt(why, name_column=tuple(map(table.key, names)))
    return names


def _could_be_names(column: Column, lists: Lists) -> bool:
    # A form can add a `Name` of its own, and leave it empty or fill it with `anonymous`.
    if not column.cells or (column.cells.keys() == {"anonymous"} and len(lists.objects) > 1):
        return False
    if _is_hinted(column):
        return True
    is_yes_or_no = len(column.cells) <= 2 < len(lists.objects)
    if is_yes_or_no or column.says(hints_at_wishes) or column.serial or column.has_times:
        return False
    # Numbers do not count, since agents and objects are often both numbered from 1.
    sample = list(islice(column.cells, 30))
    is_wish = 2 * sum(not cell.isdigit() and lists.held(cell[:2000]) > 0 for cell in sample) > len(sample)
    is_rank = any(name in lists.objects for _, name in ways_to_name(column)) and holds_numbers(column)
    return column.evidence(as_names) > Evidence.AGAINST and not (is_wish or is_rank)


def _likeliest_names(table: Table, possible: list[Column], has: Column) -> tuple[list[Column], list[Column]]:
    """The column, and its rivals."""

    def is_full(column: Column) -> bool:
        return column.cells.total() >= has.cells.total()

    plain = max([Evidence.PLAIN, *(column.evidence(as_names) for column in possible)])
    fitting = [column for column in possible if column.evidence(as_names) == plain]
    if not fitting:
        # There are at least as many agents as objects, but first names can repeat.
        fitting = [c for c in possible if _is_hinted(c) or (is_full(c) and 2 * len(c.cells) > len(has.cells))]
    if not any(_is_hinted(c) or c.is_bookkeeping or looks_like_names(c) for c in fitting):
        # An empty `Name` is then the fault to report.
        fitting = [c for c in table.columns if not c.cells and c.evidence(as_names) >= plain] or fitting
    if not fitting:
        raise table.fail(
            f"no column could be the agent's name; add one, or choose among {labels(table.columns)} with"
            " --name-column"
        )
    most = max((len(c.cells) for c in fitting if looks_like_names(c)), default=0)

    def fit(c: Column) -> tuple[int, ...]:
        is_varied = 2 * len(c.cells) > most
        return is_full(c), is_varied, _is_hinted(c), looks_like_names(c), len(c.cells), -c.index

    name, *others = sorted(fitting, key=fit, reverse=True)
    others = [c for c in others if is_full(c) and not table.are_twins(c, name)]
    rivals = [c for c in others if _is_hinted(c) or len(c.cells) >= len(name.cells)]
    return [name], [c for c in rivals if _is_hinted(c) or looks_like_names(c) or not _is_hinted(name)]


def _are_halves(table: Table, name: Column, other: Column, is_told: bool) -> bool:
    """Are these first and last names? Where `name` is plain and enough, the other half is not needed."""
    is_part = any(said(column.heading, "given_name", "family_name") for column in (name, other))
    is_worded = is_part and _is_hinted(name) and _is_hinted(other)
    if other is name or not (is_worded or abs(other.index - name.index) == 1) or not looks_like_names(other):
        return False
    pairs = {pair for pair in table.pairs(name, other) if pair[0]}
    if any(not two for _, two in pairs) or all(one in two or two in one for one, two in pairs):
        return False
    are_words = all(" " not in one + two for one, two in pairs)
    if len(pairs) > len(name.cells):
        return is_worded or are_words
    if is_told:
        return False
    if is_worded:
        # Beside `Vorname`, `Name` is a last name.
        is_last = words(name.heading) == "name" and bool(said(other.heading, "given_name"))
        return is_last or name.evidence(as_names) < Evidence.WORD
    return are_words and not (_is_hinted(name) or _is_hinted(other)) and 2 * len(other.cells) > len(pairs)


def _is_hinted(column: Column) -> bool:
    return column.evidence(as_names) >= Evidence.HINT


def looks_like_names(column: Column) -> bool:
    return not (column.is_bookkeeping or column.has_times) and all(
        re.match(r"\W*[^\W\d]", cell) and len(cell.split()) <= _MOST_WORDS_IN_A_NAME
        for cell in islice(column.cells, 1000)
    )
