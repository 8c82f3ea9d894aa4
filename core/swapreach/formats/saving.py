"""Writing a market as JSON, text or CSV. Each reads back as an equal market, whatever the names."""

import os
import re
from collections.abc import Callable, Iterator
from pathlib import PurePath

from swapreach.formats.common.draft import KEYWORDS, NO_EDGES, keyword_in
from swapreach.formats.common.saved import BARE, SHARED_LINE, saved_header
from swapreach.formats.common.spelling import SPREADSHEET_ERRORS, as_json, tidy
from swapreach.formats.common.ties import Listed
from swapreach.formats.json.market import market_json
from swapreach.formats.sheets.safe_csv import csv_line, inert
from swapreach.formats.storage.files import Source, write_text
from swapreach.model import InputError, Market
from swapreach.model.names import look_up
from swapreach.model.network import given_shape

_ENDINGS = {".json": "json", ".txt": "text", ".text": "text", ".csv": "csv", ".tsv": "tsv"}

_LIKE_A_SEPARATOR = re.compile(r" -|- |--|-$|\bgets\b", re.IGNORECASE)


def _typed(name: str) -> str:
    bare = BARE.fullmatch(name) and not _LIKE_A_SEPARATOR.search(name) and name.casefold() not in KEYWORDS
    return name if bare and tidy(name) == name else as_json(name)


def _cell(name: str) -> str:
    special = name[0] == '"' or keyword_in(name) or name in SPREADSHEET_ERRORS
    if not special and name.isprintable() and tidy(name) == inert(name) == name:
        return name
    return _literal(name)


def _literal(name: str) -> str:
    # No spreadsheet takes a cell that opens with a quotation mark for a formula, unless it cuts the cell.
    return as_json(name).replace(";", "\\u003b").replace(",", "\\u002c")


def _closing_lines(market: Market, agents: list[str], objects: list[str]) -> Iterator[tuple[str, ...]]:
    """The network and the query, each line as a keyword and one or two names."""
    if (shape := given_shape(market.network)) is not None:
        yield "network:", shape
    elif next(market.network.pairs(), None) is None:
        yield "network:", NO_EDGES
    else:
        yield from (("network:", agents[i], agents[j]) for i, j in market.network.pairs())
    if market.query is not None:
        yield "query:", agents[market.query.agent], objects[market.query.object]


def _notation(market: Market) -> Iterator[str]:
    agents, objects = list(map(_typed, market.agents)), list(map(_typed, market.objects))
    if market.shared:
        yield f"{SHARED_LINE}\n"
    for agent, own, listed in zip(agents, market.own, market.preferences, strict=True):
        names = [f"[{objects[obj]}]" if obj == own else objects[obj] for obj in listed.order]
        if listed.sizes:
            names = list(map(" ~ ".join, Listed(names, listed.sizes).tiers))
        yield f"{agent}: {' > '.join(names)}\n"
    for keyword, *pair in _closing_lines(market, agents, objects):
        yield f"{keyword} {(' gets ' if keyword == 'query:' else ' - ').join(pair)}\n"


def _table(market: Market, separator: str) -> Iterator[str]:
    agents, objects = list(map(_cell, market.agents)), list(map(_cell, market.objects))

    # Among equals, a name in quotes cannot be taken for two.
    is_plain = not any("~" in name or '"' in name for name in market.objects)
    equals = objects if is_plain else list(map(_literal, market.objects))

    def choices(agent: int) -> list[str]:
        listed = market.preferences[agent]
        if listed.sizes:
            cells = [
                " ~ ".join(equals[k] for k in tier) if tier[1:] else objects[tier[0]] for tier in listed.tiers
            ]
        else:
            cells = list(map(objects.__getitem__, listed.order))
        return cells[:-1] if cells[-1] == objects[market.own[agent]] else cells

    if market.shared:
        yield f"{SHARED_LINE}\n"
    yield csv_line(saved_header(max(1, *(len(choices(agent)) for agent in range(market.size)))), separator)
    for agent, own in enumerate(market.own):
        yield csv_line([agents[agent], objects[own], *choices(agent)], separator)
    for line in _closing_lines(market, agents, objects):
        yield csv_line(line, separator)


_WRITERS: dict[str, Callable[[Market], Iterator[str]]] = {
    "json": market_json,
    "text": _notation,
    "csv": lambda market: _table(market, ","),
    "tsv": lambda market: _table(market, "\t"),
}
WRITTEN_FORMATS = tuple(_WRITERS)


def market_text(market: Market, format: str) -> Iterator[str]:
    """The market's file, in pieces."""
    return look_up(format, _WRITERS, "format")(market)


def format_for(target: Source | None) -> str:
    """The format that a file's ending asks for. Standard output, and a file with no ending, get JSON."""
    ending = "" if target is None else PurePath(target).suffix.lower()
    if ending and ending not in _ENDINGS:
        raise InputError(f"{os.fspath(target or '')}: a market is written as .json, .txt, .csv or .tsv")
    return _ENDINGS.get(ending, "json")


def save(market: Market, path: Source, *, format: str | None = None) -> None:
    """Write the market as "json", "text", "csv" or "tsv": by default, as the file's ending says."""
    write_text(path, market_text(market, format or format_for(path)))
