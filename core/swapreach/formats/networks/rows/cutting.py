"""Cutting the text of a network into rows of cells, in the way that shows the most agents."""

import re
from collections.abc import Callable, Collection
from functools import partial

from swapreach.formats.common.remarks import denies_edges
from swapreach.formats.common.spelling import SPREADSHEET_ERRORS
from swapreach.formats.networks.counting import check_rows
from swapreach.formats.networks.marks import says_yes
from swapreach.formats.networks.nodes import Nodes
from swapreach.formats.networks.rows.bare import JOINS
from swapreach.formats.sheets.delimited import SEPARATORS, TOP_ROWS, Row, best_separator, delimited_rows
from swapreach.formats.storage.decoding import numbered_lines

_SAYS_DIRECTED = re.compile(r"#\s*directed graph|%\s*asym\b|%%MatrixMarket.*\bgeneral\b", re.IGNORECASE)
_COMMENT = re.compile(r"(?<![^\r\n])[^\S\r\n]*+([#%][^\s,;|]*+)[^\r\n]*+")
_FIRST_CELL = re.compile(r"[\s,;|]")
_BEFORE_COLON = re.compile(r"(?<![^\r\n])([^:：\r\n]*+)[:：]")
_JOINED = re.compile(" (--?|–|—|->|→|<->|↔) ")
_SAMPLE = 2**16
_CELLS_JUDGED = 30


def _spaced(text: str) -> str:
    return text.replace("\t", " ").replace("\xa0", " ").replace("\u3000", " ")


# The plainest first: how to prepare the text, and the separators to try on it.
_CUTS: list[tuple[Callable[[str], str], str]] = [
    (str, SEPARATORS),
    (_spaced, " "),
    (partial(_JOINED.sub, "\t\\1\t"), "\t"),
    (lambda text: _spaced(text).replace(",", " "), " "),
    (lambda text: _BEFORE_COLON.sub("\\1\t:\t", _spaced(text)), "\t"),
    (str, "，、"),
]


def count_edges(rows: list[Row], agents: Collection[str]) -> int:
    """How many of the rows name two agents."""
    nodes = Nodes.of(agents)
    return sum(sum(cell in nodes for cell in cells[:_CELLS_JUDGED]) > 1 for _, cells in rows)


def edge_rows(text: str, agents: Collection[str]) -> tuple[list[Row], bool]:
    """The rows without comments, and whether one calls the graph directed, as SNAP's and KONECT's do."""
    nodes = Nodes.of(agents)
    directed = any(_SAYS_DIRECTED.match(line) for _, line in numbered_lines(text[:4096]))
    starts = {_FIRST_CELL.split(name, maxsplit=1)[0] for name in nodes if name.startswith(("#", "%"))}
    # A row that opens with `#REF!` is a broken edge, and no comment.
    starts |= SPREADSHEET_ERRORS

    def without_comments(text: str) -> str:
        if "#" not in text and "%" not in text:
            return text
        return _COMMENT.sub(lambda match: match[0] if match[1] in starts else "", text)

    size = _SAMPLE
    while not (sample := without_comments(text[:size])).strip() and size < len(text):
        size *= 4
    tried = []
    for prepare, separators in _CUTS:
        separator, top = best_separator(prepare(sample), partial(_score, nodes=nodes), separators)
        starting, *others = _score(top, nodes)
        # Spaces also cut headings, dates and lists apart, so such cuts must win by how rows start.
        rank = (starting, *(count > 0 and not starting for count in others))
        tried.append((rank, prepare, separator, top))
    _, prepare, separator, top = max(tried, key=lambda option: option[0])
    check_rows(text, separator, top[:-1], nodes)
    return delimited_rows(prepare(without_comments(text)), separator), directed


def hostile_comment(text: str, nodes: Nodes) -> str | None:
    """A comment that may announce those who cannot swap. One that names an agent is about her alone."""
    sample = text[:_SAMPLE]
    for match in _COMMENT.finditer(sample):
        if denies_edges(match[0]) and not _names_an_agent(match[0], nodes):
            rows_follow = _COMMENT.sub("", sample[match.end() :]).strip() or len(text) > _SAMPLE
            return match[0].strip() if rows_follow else None
    return None


def _names_an_agent(comment: str, nodes: Nodes) -> bool:
    words = re.findall(r"[\w'’-]+", comment[:1000])
    phrases = {" ".join(words[k : k + length]) for k in range(len(words)) for length in (1, 2, 3)}
    named = [phrase for phrase in phrases if phrase in nodes]
    # A lone number is rather a count.
    return len(named) > 1 or not all(map(str.isdigit, named))


def _score(rows: list[Row], nodes: Nodes) -> tuple[int, ...]:
    """Rows that start with two agents; groups; agents in rows of several; rows with one; with marks; cut."""
    filled = [
        [cell for cell in cells[:_CELLS_JUDGED] if cell and cell not in JOINS] for _, cells in rows[:TOP_ROWS]
    ]
    cut = [cells for cells in filled if len(cells) > 1]
    return (
        sum(
            cells[0] in nodes and any(name in nodes.known for name in nodes.listed(cells[1])) for cells in cut
        ),
        all(_is_a_group(cells, nodes) for _, cells in rows[:TOP_ROWS]),
        sum(count for cells in filled[1:] if (count := nodes.count_in(cells)) > 1),
        sum(any(cell in nodes for cell in cells) for cells in filled[1:]),
        sum(len(row) > 1 and None not in map(says_yes, row[:_CELLS_JUDGED]) for _, row in rows),
        sum(len(cells) > 1 for _, cells in rows),
    )


def _is_a_group(cells: list[str], nodes: Nodes) -> bool:
    """As `Floor 1: Ann, Bob` is, and `10:15,1,2` is not."""
    return (
        len(cells) == 3 and cells[1] == ":" and not cells[2][:1].isdigit() and nodes.count_in(cells[2:]) > 0
    )
