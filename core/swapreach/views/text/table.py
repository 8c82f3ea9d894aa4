"""The table of who can get what, as text, JSON and CSV, each in pieces."""

import json
from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from swapreach.formats.sheets.safe_csv import csv_text
from swapreach.model import Market
from swapreach.views.rounds import assignment_after
from swapreach.views.terminal import plain

Rows = Mapping[str, Sequence[str]]

# With more unknown pairs than these, the text names only the first few of each agent.
_MOST_UNKNOWN, _FEW = 10_000, 10


def table_text(market: Market, reachable: Rows, unknown: Rows) -> Iterator[str]:
    """One line for each agent, best object first, with her own in brackets."""
    if not reachable and not unknown:
        yield "nothing that was asked about is reachable\n"
    most = _FEW if sum(map(len, unknown.values())) > _MOST_UNKNOWN else _MOST_UNKNOWN
    for agent, own in assignment_after(market).items():
        parts = [", ".join(f"[{obj}]" if obj == own else obj for obj in reachable.get(agent, ()))]
        if agent in unknown:
            more = f" and {len(unknown[agent]) - most:,} more" if len(unknown[agent]) > most else ""
            parts.append(f"(unknown: {', '.join(unknown[agent][:most])}{more})")
        if any(parts):
            yield plain(f"{agent}: {' '.join(filter(None, parts))}") + "\n"


def table_json(reachable: Rows, unknown: Rows) -> Iterator[str]:
    for start, rows in ('{"reachable": {', reachable), ('}, "unknown": {', unknown):
        yield start
        for number, (agent, objects) in enumerate(rows.items()):
            yield f"{', ' if number else ''}{json.dumps(agent)}: {json.dumps(objects)}"
    yield "}}\n"


def table_csv(market: Market, reachable: Rows, unknown: Rows) -> Iterator[str]:
    """One line for each pair."""
    spelled = cache(lambda name: csv_text([[plain(name)]]).removesuffix("\n"))
    yield "Agent,Object,Status\n"
    for agent, own in assignment_after(market).items():
        for obj in reachable.get(agent, ()):
            yield f"{spelled(agent)},{spelled(obj)},{'initial' if obj == own else 'reachable'}\n"
        if agent in unknown:
            start, end = f"{spelled(agent)},", ",unknown\n"
            yield start + (end + start).join(map(spelled, unknown[agent])) + end
