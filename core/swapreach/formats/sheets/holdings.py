"""Which column has the agents' objects: the one whose cells fill other columns, or head them."""

from collections import Counter
from collections.abc import Sequence
from itertools import islice

from swapreach.formats.common.reading import Reading
from swapreach.formats.common.spelling import Names, tidy
from swapreach.formats.common.vocabulary import is_just
from swapreach.formats.sheets.cells import BLANKS, Lists, rank_in
from swapreach.formats.sheets.delimited import cell_at
from swapreach.formats.sheets.grid import ways_to_name
from swapreach.formats.sheets.roles import looks_like_names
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
    doubt = f"{has.label} could be what each agent holds, but"
    if rivals:
        reading.findings.doubt(f"{doubt} so could {labels(rivals, 5)}", has_column=table.key(has))
    elif evidence < Evidence.PLAIN and not others and 2 in wished and wished.isdisjoint({None, 1}):
        reading.findings.doubt(f"{doubt} it seems to be the first choice; if it is not, pass --has-column")
    elif evidence == Evidence.AGAINST or not (
        evidence > Evidence.NONE or wished or _heading_others(table, [has])
    ):
        reading.findings.doubt(f"{doubt} its heading does not say so", has_column=table.key(has))
    return has


def _heading_others(table: Table, columns: Sequence[Column]) -> list[Column]:
    """Those of the columns whose cells head other columns, as the objects do in a grid."""
    headed = {tidy(name) for column in table.columns for _, name in ways_to_name(column)}
    found = [c for c in columns if 2 * sum(tidy(cell) in headed for cell in c.cells) > len(c.cells) > 1]
    # Ranks and other numbers can pass for the ends of headings such as `Room 1`.
    return [column for column in found if not all(map(is_number, column.cells))] or found


def _fit_as_holdings(column: Column) -> tuple[int, ...]:
    evidence, filled = column.evidence(as_holdings), column.cells.total()
    return evidence, not _counts_answers(column), filled, _is_distinct(column), -column.index


def _counts_answers(column: Column) -> bool:
    return column.index == 0 and column.counts_rows


def _holds_lists(column: Column) -> bool:
    """Is some cell a ranking, or a list of other cells?"""
    cells = {cell[:2000] for cell in islice(column.cells, _SAMPLE)}
    cut = ((cell, Lists(cells - {cell}, Names(), strict=False)) for cell in cells)
    return any(lists.held(cell) > 1 or (lists.held(cell) and lists.is_ordered(cell)) for cell, lists in cut)


def _is_headed(column: Column, holdings: Sequence[Column]) -> bool:
    return any(subject(column.heading) in has.cells for has in holdings)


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
    possible = [column for k, column in enumerate(possible) if k >= _SAMPLE or not _holds_lists(column)]
    fitting = _heading_others(table, possible)
    if _head_by_chance(fitting, possible, told or [column for column in free if column.serial]):
        fitting = []
    worded = told or [c for c in table.columns if c not in possible and (c.says(hints_at_wishes) or c.serial)]
    numbered = [c for c in worded if c.position or c.serial]
    others = [c for c in numbered if not holds_numbers(c) or (c.position and not _is_headed(c, fitting))]
    others = [c for c in (others if fitting else worded or free)[:_SAMPLE] if not _counts_answers(c)]
    for column in sorted(possible, key=_fit_as_holdings, reverse=True)[:_SAMPLE]:
        if column not in fitting and _fills(column, others) and (worded or not _is_in_a_grid(column, table)):
            fitting.append(column)
    if len(fitting) > 1:
        fitting = _beside_names(table, fitting, [c for c in free[:_SAMPLE] if looks_like_names(c)])
    plain = [c for c in fitting if c.evidence(as_holdings) > Evidence.AGAINST]
    hinted = [c for c in possible if c.evidence(as_holdings) >= Evidence.HINT and _is_distinct(c)]
    return plain or hinted or fitting


def _head_by_chance(heading: list[Column], possible: list[Column], series: Sequence[Column]) -> bool:
    """Years can pass for the ends of `Option 1` to `Option 3`, whose cells fit another column better."""
    if not heading or not all(is_number(cell) for column in heading for cell in column.cells):
        return False
    filling = [c for c in possible[:_SAMPLE] if not _counts_answers(c) and _fills(c, series[:_SAMPLE])]
    if filling and not any("1" in column.cells for column in series):
        return True
    return any(map(_is_distinct, filling)) and all(_counts_answers(c) or not _is_distinct(c) for c in heading)


def _beside_names(table: Table, fitting: list[Column], people: list[Column]) -> list[Column]:
    """Those that can be the holdings, given that one of `people` has the names."""
    others = [column for column in people if column not in fitting]
    for name in others[:1]:
        # With one row for each wish, what she holds is the same in all her rows.
        steady = [column for column in fitting if len(set(table.pairs(name, column))) == len(name.cells)]
        if steady and 2 * name.cells.total() >= 3 * len(name.cells):
            return steady
    # The names fill a column of friends. They are no holdings if nothing else could be the names.
    names = [] if any(map(_is_distinct, others)) else list(filter(_is_distinct, people))[:1]
    return [column for column in fitting if column not in names]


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
