"""The table of who can get what."""

from collections.abc import Sequence
from itertools import islice

import attrs

from swapreach.model import Agent, Market, Object
from swapreach.model.reach import Reach, by_agent
from swapreach.views.labels import counted
from swapreach.views.pages.templates import LONGEST_NAME, render
from swapreach.views.story import Story, Verdict

_EVERY_ROW, _MOST_ROWS, _MOST_ENTRIES = 40, 2000, 10_000


@attrs.frozen
class Entries:
    """The objects in one cell, best first, and how many more there are."""

    objects: tuple[Object, ...]
    more: int


@attrs.frozen
class Row:
    agent: Agent
    reachable: Entries
    unknown: Entries


@attrs.frozen
class ReachTable:
    rows: tuple[Row, ...]
    has_unknown: bool
    notes: tuple[str, ...]


def with_answer(reach: Reach, story: Story) -> Reach:
    """The table with what the answer settles, so that the two never seem to differ."""
    if story.verdict in (Verdict.UNASKED, Verdict.UNKNOWN):
        return reach
    asked = set() if story.question is None else {(story.question.agent, story.question.object)}
    unknown = dict(reach.unknown_rows(story.market))
    seen = {held for i, a, j, b in story.moves for held in [(i, b), (j, a)]} if unknown else set()
    settled = seen | asked
    for i in unknown.keys() & {i for i, _ in settled}:
        unknown[i] = [a for a in unknown[i] if (i, a) not in settled]
    return Reach.of(reach.reachable | seen, {i: row for i, row in unknown.items() if row})


def reach_table(market: Market, reach: Reach, whole: bool) -> ReachTable:
    """`whole` says that every pair was asked about. Only then does an absent pair mean unreachable."""
    gains = by_agent(market, ((i, a) for i, a in reach.reachable if a != market.own[i]))
    unknown = reach.unknown_rows(market)
    asked = {i for i, _ in reach.reachable}.union(unknown)
    agents = sorted(asked if len(asked) <= _EVERY_ROW else gains.keys() | unknown.keys())
    most = max(10, _MOST_ENTRIES // max(1, min(len(agents), _MOST_ROWS)))

    def entries(objects: Sequence[Object]) -> Entries:
        return Entries(tuple(objects[:most]), max(0, len(objects) - most))

    rows = (Row(i, entries(gains.get(i, ())), entries(unknown.get(i, ()))) for i in agents)
    notes = ["Objects run from best to worst. Each entry has its own swaps, which may rule out others."]
    if unknown:
        left = counted(reach.count_unknown(market), "pair")
        notes.append(f"A limit left {left} unknown, which is not a no.")
    if len(agents) > _MOST_ROWS:
        notes.append(f"Only the first {_MOST_ROWS:,} of {len(agents):,} rows are shown.")
    if whole and len(agents) < market.size:
        notes.append(f"No swap is ever open to the other {counted(market.size - len(agents), 'agent')}.")
    return ReachTable(tuple(islice(rows, _MOST_ROWS)), bool(unknown), tuple(notes))


def table_html(market: Market, reach: Reach) -> str:
    """A fragment for a notebook, which gives it its own style."""
    story = Story(market, longest=LONGEST_NAME)
    return render("table.html", story=story, table=reach_table(market, reach, whole=False))
