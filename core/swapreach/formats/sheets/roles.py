"""Which column has the agents' objects, and which their names.

The cells say which columns could. A heading only chooses among those, and the choice is a doubt without one.
"""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import islice

from swapreach.formats.common.reading import Reading
from swapreach.formats.common.spelling import Names, tidy
from swapreach.formats.common.vocabulary import is_just, said, words
from swapreach.formats.sheets.cells import BLANKS, Lists, rank_in
from swapreach.formats.sheets.delimited import cell_at
from swapreach.formats.sheets.grid import ways_to_name
from swapreach.formats.sheets.scale import holds_numbers, is_number
from swapreach.formats.sheets.table import Column, Table, labels
from swapreach.formats.sheets.wording import (
    Evidence,
    as_holdings,
    as_names,
    asks_for_wish,
    confirms_wishes,
    hints_at_wishes,
    subject,
)

_SAMPLE = 30
"""How many columns, and how many cells of each, are tested against each other."""
_MOST_WORDS_IN_A_NAME = 6


def holdings_in(table: Table, reading: Reading) -> Column:
    if reading.has_column is not None:
        return table.only(reading.has_column, "--has-column")
    wishes = table.all_headed(reading.wish_columns, "--wish-column")
    taken = {*wishes, *table.all_headed(reading.name_column, "--name-column")}
    free = [column for column in table.columns if column.cells and column not in taken]
    fitting = [column for column in free if column.evidence(as_holdings) >= Evidence.WORD]
    fitting = fitting or _could_be_holdings(table, free, wishes)
    if not fitting:
        raise table.fail(
            "the table lacks the holdings: no column says which object each agent starts with; add one,"
            " headed 'Has'"
        )
    has, *others = sorted(fitting, key=_fit_as_holdings, reverse=True)
    evidence = has.evidence(as_holdings)
    # Every object has one holder. A column with a slip or two is still a rival.
    rivals = [c for c in others if 2 * len(c.cells) > len(has.cells) and not table.are_twins(c, has)]
    if evidence >= Evidence.PLAIN:
        rivals = [column for column in rivals if column.evidence(as_holdings) == evidence]
    wished = {c.position for c in table.columns if c.says(lambda text: confirms_wishes(text, has.heading))}
    doubt = f"{has.label} could be what she holds, but"
    if rivals:
        reading.findings.doubt(f"{doubt} so could {labels(rivals, 5)}", has_column=table.key(has))
    elif evidence < Evidence.PLAIN and not others and 2 in wished and wished.isdisjoint({None, 1}):
        reading.findings.doubt(f"{doubt} it seems to be her first choice; if it is not, pass --has-column")
    elif evidence == Evidence.AGAINST or not (evidence > Evidence.NONE or wished or _heading(table, [has])):
        reading.findings.doubt(f"{doubt} its heading does not say so", has_column=table.key(has))
    return has


def _heading(table: Table, columns: Sequence[Column]) -> list[Column]:
    """Those of the columns whose cells head other columns, as the objects do in a grid."""
    headed = {tidy(name) for column in table.columns for _, name in ways_to_name(column)}
    found = [c for c in columns if 2 * sum(tidy(cell) in headed for cell in c.cells) > len(c.cells) > 1]
    # Ranks and other numbers can pass for the ends of headings such as `Room 1`.
    return [column for column in found if not all(map(is_number, column.cells))] or found


def _fit_as_holdings(column: Column) -> tuple[int, ...]:
    is_serial = column.index == 0 and column.counts_rows
    return (
        column.evidence(as_holdings),
        not is_serial,
        column.cells.total(),
        _is_distinct(column),
        -column.index,
    )


def _is_distinct(column: Column) -> bool:
    """An agent or two may have answered twice."""
    return 4 * len(column.cells) >= 3 * column.cells.total()


def _could_be_holdings(table: Table, free: list[Column], told: Sequence[Column]) -> list[Column]:
    """The columns whose cells head other columns, or fill them."""
    asked = Counter(c.heading.rpartition("[")[0] for c in free if subject(c.heading) != c.heading)
    possible = [
        column
        for column in free
        if column.headings
        and not (column.says(asks_for_wish) or column.serial or column.evidence(as_names) >= Evidence.PLAIN)
        and asked[column.heading.rpartition("[")[0] or "["] < 2
        and (column.evidence(as_holdings) > Evidence.AGAINST or _is_distinct(column))
    ]
    fitting = _heading(table, possible)
    worded = told or [c for c in table.columns if c not in possible and (c.says(hints_at_wishes) or c.serial)]
    others = [c for c in worded if c.position or not fitting or (c.serial and not holds_numbers(c))]
    others = (others if worded or fitting else free)[:_SAMPLE]
    for column in sorted(possible, key=_fit_as_holdings, reverse=True)[:_SAMPLE]:
        if column not in fitting and _fills(column, others) and (worded or not _is_in_a_grid(column, table)):
            fitting.append(column)
    # The names fill a column of friends. They are no holdings if nothing else could be the names.
    people = [c for c in free if _is_distinct(c) and _looks_like_names(c)]
    if len(fitting) > 1 and people and people[0] in fitting and not any(c not in fitting for c in people):
        fitting.remove(people[0])
    plain = [c for c in fitting if c.evidence(as_holdings) > Evidence.AGAINST]
    hinted = [c for c in possible if c.evidence(as_holdings) >= Evidence.HINT and _is_distinct(c)]
    return plain or hinted or fitting


def _fills(column: Column, others: Sequence[Column]) -> bool:
    """If this column has the objects, are most names in some other column among them?"""
    lists = Lists(set(map(tidy, column.cells)), Names(), strict=False)
    for other in others:
        cells = [cell for cell in islice(other.cells, _SAMPLE) if cell.casefold() not in BLANKS]
        named = {name for cell in cells for name in lists[cell[:2000]]}
        if other is not column and 2 * sum(name in lists.objects for name in named) >= len(named) > 0:
            return True
    return False


def _is_in_a_grid(column: Column, table: Table) -> bool:
    """The columns of a grid fill each other too, but with ranks that count from 1, or with ratings."""
    if len(column.cells) == column.cells.total() or column.evidence(as_holdings) >= Evidence.HINT:
        return False
    if not all(is_number(cell) and (rank_in(cell) or 0) <= 100 for cell in column.cells):
        return all(is_just(cell, "rating", "yes", "no") for cell in column.cells)
    alike = [c.index for c in table.columns[:_SAMPLE] if not c.counts_rows and holds_numbers(c)]
    rows = [list(filter(None, (rank_in(cell_at(row, k)) for k in alike))) for _, row in table.body[:_SAMPLE]]
    return all(1 in row for row in rows) or 4 * sum(len(set(row)) < len(row) for row in rows) > len(rows)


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
    half = _other_half(table, name, possible, bool(reading.name_column)) if len(names) == 1 else None
    if half is not None:
        names = [name, half] if reading.name_column or name.index < half.index else [half, name]
        why = f"the name could be {labels(names)} together"
    elif rivals:
        why = f"{name.label} could be the agent's name, but so could {labels(rivals, 5)}"
    elif not (reading.name_column or _is_hinted(name) or name.is_bookkeeping or _looks_like_names(name)):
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
    if (
        column.says(hints_at_wishes)
        or column.serial
        or column.has_times
        or len(column.cells) <= 2 < len(lists.objects)
    ):
        return False
    # Numbers do not count, since agents and objects are often both numbered from 1.
    sample = list(islice(column.cells, _SAMPLE))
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
    if not any(_is_hinted(c) or c.is_bookkeeping or _looks_like_names(c) for c in fitting):
        # An empty `Name` is then the fault to report.
        fitting = [c for c in table.columns if not c.cells and c.evidence(as_names) >= plain] or fitting
    if not fitting:
        raise table.fail(
            f"no column could be the agent's name; add one, or choose among {labels(table.columns)} with"
            " --name-column"
        )
    most = max((len(c.cells) for c in fitting if _looks_like_names(c)), default=0)

    def fit(c: Column) -> tuple[int, ...]:
        return (
            is_full(c),
            2 * len(c.cells) > most,
            _is_hinted(c),
            _looks_like_names(c),
            len(c.cells),
            -c.index,
        )

    name, *others = sorted(fitting, key=fit, reverse=True)
    others = [c for c in others if is_full(c) and not table.are_twins(c, name)]
    rivals = [c for c in others if _is_hinted(c) or len(c.cells) >= len(name.cells)]
    return [name], [c for c in rivals if _is_hinted(c) or _looks_like_names(c) or not _is_hinted(name)]


def _other_half(table: Table, name: Column, possible: list[Column], is_told: bool) -> Column | None:
    """The last names that go with first names, or the other way round."""
    for other in possible:
        is_part = any(said(c.heading, "given_name", "family_name") for c in (other, name))
        is_beside = abs(other.index - name.index) == 1
        if other is name or not (is_beside or is_part) or not _looks_like_names(other):
            continue
        pairs = set(table.pairs(name, other))
        if any(not two or two in one.split() or one in two for one, two in pairs if one):
            continue
        is_worded = is_part and _is_hinted(other) and _is_hinted(name)
        are_words = is_beside and all(" " not in one + two for one, two in pairs)
        if len({pair for pair in pairs if pair[0]}) > len(name.cells):
            if is_worded or are_words:
                return other
        elif not is_told:
            # Beside `Vorname`, `Name` is a last name.
            is_last = words(name.heading) == "name" and said(other.heading, "given_name")
            if is_worded and (name.evidence(as_names) < Evidence.WORD or is_last):
                return other
            if (
                are_words
                and not (_is_hinted(name) or _is_hinted(other))
                and len(other.cells) > len(pairs) / 2
            ):
                return other
    return None


def _is_hinted(column: Column) -> bool:
    return column.evidence(as_names) >= Evidence.HINT


def _looks_like_names(column: Column) -> bool:
    return not (column.is_bookkeeping or column.has_times) and all(
        re.match(r"\W*[^\W\d]", cell) and len(cell.split()) <= _MOST_WORDS_IN_A_NAME for cell in column.cells
    )
