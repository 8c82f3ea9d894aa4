"""What a table found, as pairs or with a row for each agent."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

import attrs

from swapreach.model.ids import Agent, Holding, Object
from swapreach.model.market import Market

Rows = Mapping[Agent, Sequence[Object]]
"""Agents in the market's order, each with at least one object, best first."""


def by_agent(market: Market, holdings: Iterable[Holding]) -> Rows:
    rows: dict[Agent, list[Object]] = {}
    for i, a in holdings:
        rows.setdefault(i, []).append(a)
    return {i: sorted(rows[i], key=market.positions[i].__getitem__) for i in sorted(rows)}


def named_rows(market: Market, rows: Rows) -> dict[str, tuple[str, ...]]:
    names = market.objects
    return {market.agents[i]: tuple([names[a] for a in row]) for i, row in rows.items()}


@attrs.frozen(slots=False)
class Reach:
    """Of the holdings asked about, those that are reachable (initial ones too) and those left open."""

    reachable: frozenset[Holding]
    unknown: frozenset[Holding]

    @classmethod
    def of(cls, reachable: frozenset[Holding], unknown: Rows) -> "Reach":
        """A limit can leave millions of pairs open, so their set is built only if someone reads it."""
        reach = cls.__new__(cls)
        vars(reach).update(reachable=reachable, rows=unknown)
        return reach

    if not TYPE_CHECKING:  # Or mypy would allow any attribute.

        def __getattr__(self, name: str) -> frozenset[Holding]:
            if name != "unknown":
                return object.__getattribute__(self, name)
            return vars(self).setdefault(name, frozenset((i, a) for i, row in self.rows.items() for a in row))

    def unknown_rows(self, market: Market) -> Rows:
        return vars(self).get("rows") or by_agent(market, self.unknown)

    def count_unknown(self, market: Market) -> int:
        return sum(map(len, self.unknown_rows(market).values()))
