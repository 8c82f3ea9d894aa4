"""Columns of friends in a market's own table. They give its network, if nothing else does."""

from collections.abc import Iterable, Sequence

from swapreach.formats.common.direction import is_negated
from swapreach.formats.common.draft import Draft, keyword_in
from swapreach.formats.common.reading import Reading
from swapreach.formats.common.vocabulary import said
from swapreach.formats.networks.found import FoundNetwork, Link
from swapreach.formats.networks.matching import matched_edges
from swapreach.formats.networks.nodes import Nodes
from swapreach.formats.networks.rows.columns import neighbours_among
from swapreach.formats.networks.rows.headings import kind_of
from swapreach.formats.networks.rows.table import Table
from swapreach.formats.sheets.delimited import cell_at
from swapreach.formats.sheets.scale import holds_numbers
from swapreach.formats.sheets.sheet import Sheet
from swapreach.formats.sheets.table import Column, span
from swapreach.formats.sheets.wording import is_about_choices, is_about_friends


def friends_network(
    rows: Iterable[tuple[str, str, Sequence[str]]], agents: Sequence[str], reading: Reading
) -> list[tuple[str, str]]:
    """The edges, from each row's place, its agent, and the cells that list her friends."""
    nodes, found = Nodes(agents), FoundNetwork()
    found.nominations = True
    for place, agent, cells in rows:
        found.add_node(agent)
        for cell in cells:
            for friend in nodes.listed(cell):
                found.add_link(Link(agent, nodes.known.get(friend, friend), False, place))
    return matched_edges(found, agents, nodes.known, reading)


def friends_columns(sheet: Sheet) -> list[Column]:
    """The columns of friends, and the unheaded ones that they run on into."""
    if named := sheet.reading.friends_columns:
        chosen = [column for text in named for column in sheet.table.headed(text, "--friends-column")]
    else:
        chosen = _proposed(sheet)
    found: list[Column] = []
    for column in sheet.free:
        if column in chosen or (found and not column.headings and column.index == found[-1].index + 1):
            found.append(column)
    return found


def _proposed(sheet: Sheet) -> list[Column]:
    """Those that are worded so, or else any of other agents. Only one series of them is taken."""
    wishes = {c for text in sheet.reading.wish_columns for c in sheet.table.headed(text, "--wish-column")}
    columns = [
        c
        for c in sheet.free
        if c.says(is_about_friends) and c not in wishes and not _could_be_wishes(c, sheet)
    ]
    if not columns and sheet.reading.network_given:
        return []
    nodes = Nodes([sheet.lists.names[cell] for cell in sheet.name.cells])
    is_worded = any(_names_agents(column, nodes) for column in columns)
    if sheet.reading.network_given or _is_typed(sheet):
        return columns * is_worded
    if not is_worded:
        columns = [column for column in sheet.free if _holds_other_agents(column, sheet, nodes)]
    if not columns:
        return []
    taken, is_proposed = _one_series(sheet, columns, nodes)
    left = [c for c in columns if c not in taken and _names_agents(c, nodes)]
    doubts = [nodes.doubt_about(cell for c in taken for cell in c.cells)]
    if not is_worded or len({kind_of(c.heading) for c in taken}) > 1:
        doubts.append(
            f"the agents in {span(taken)} could be those with whom each can swap, but no word says so"
        )
    if left:
        doubts.append(
            f"agents also stand in {span(left)}; only those in {span(taken)} are taken for neighbours,"
            " since any column could hold dislikes; to say otherwise, name each with --friends-column"
        )
    for doubt in filter(None, doubts):
        sheet.doubt(doubt, **{"friends_columns": sheet.keys(taken)} if is_proposed else {})
    return taken


def _one_series(sheet: Sheet, columns: list[Column], nodes: Nodes) -> tuple[list[Column], bool]:
    kinds = dict.fromkeys(kind_of(c.heading) for c in columns if _names_agents(c, nodes))
    rivals = [[c.index for c in columns if kind_of(c.heading) == kind] for kind in kinds]
    indices, is_proposed = rivals[0], True
    if rivals[1:]:
        headings = {c.index: c.heading for c in columns}
        table = Table([headings.get(k, "") for k in range(max(headings) + 1)], list(sheet.table.body), nodes)
        indices, is_proposed = neighbours_among(table, sheet.name.index, rivals)
    return [c for c in columns if c.index in indices], is_proposed


def _names_agents(column: Column, nodes: Nodes) -> bool:
    return any(nodes.count_in([cell]) for cell in column.cells)


def _holds_other_agents(column: Column, sheet: Sheet, nodes: Nodes) -> bool:
    if sheet.holds_objects(column) or holds_numbers(column) or sheet.table.are_twins(column, sheet.name):
        return False
    if column.says(is_negated) or said(column.heading, "estranged", "hostile", "someone_else"):
        return False
    return 2 * sum(bool(nodes.count_in([cell])) for cell in column.cells) > len(column.cells)


def _is_typed(sheet: Sheet) -> bool:
    return any(keyword_in(cell) == "network" for _, cells in sheet.table.closing for cell in cells)


def _could_be_wishes(column: Column, sheet: Sheet) -> bool:
    """`Who do you want to swap with?` is a wish where objects have their holders' names."""
    return (column.says(is_about_choices) or column.position is not None) and sheet.holds_objects(column)


def read_friends(sheet: Sheet, columns: Sequence[Column], draft: Draft) -> bool:
    """Returns whether the columns were needed."""
    if sheet.reading.network_given or (_is_typed(sheet) and not sheet.reading.friends_columns):
        return False
    rows, agent = [], ""
    for number, cells in sheet.table.body:
        # With one row for each wish, a name need not be repeated.
        agent = sheet.lists.names[cell_at(cells, sheet.name.index)] or agent
        rows.append((f"row {number}", agent, [cell for c in columns if (cell := cell_at(cells, c.index))]))
    edges = friends_network(rows, list(draft.agents), sheet.reading)
    for one, other in edges:
        draft.add_edge(f"column {columns[0].label}", one, other)
    if not edges:
        draft.set_shape("none")
    return True
