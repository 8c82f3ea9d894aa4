"""The table of who can get what, as text and as rows for a spreadsheet."""

from collections.abc import Iterator, Mapping, Sequence

from swapreach.model import Market
from swapreach.views.terminal import plain

Rows = Mapping[str, Sequence[str]]


def table_text(market: Market, reachable: Rows, unknown: Rows) -> Iterator[str]:
    """One line for each agent, best object first, with her own in brackets."""
    if not reachable and not unknown:
        yield "nothing that was asked about is reachable\n"
    for agent, own in zip(market.agents, market.objects, strict=True):
        parts = [", ".join(f"[{obj}]" if obj == own else obj for obj in reachable.get(agent, ()))]
        if agent in unknown:
            parts.append(f"(unknown: {', '.join(unknown[agent])})")
        if any(parts):
            yield plain(f"{agent}: {' '.join(filter(None, parts))}") + "\n"


def table_rows(market: Market, reachable: Rows, unknown: Rows) -> Iterator[Sequence[str]]:
    """One row for each pair, for a spreadsheet."""
    yield "Agent", "Object", "Status"
    for agent, own in zip(market.agents, market.objects, strict=True):
        for status, rows in ("reachable", reachable), ("unknown", unknown):
            for obj in rows.get(agent, ()):
                yield plain(agent), plain(obj), "initial" if obj == own else status
