"""Who can get what?"""

from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Executor
from types import MappingProxyType

import attrs

from swapreach.certificates import TableCertificate
from swapreach.model import Market
from swapreach.model.names import look_up
from swapreach.model.pickles import defaulted
from swapreach.model.reach import Reach, by_agent, named_rows
from swapreach.solvers.budget import DEFAULT_MEMORY_MB, Budget
from swapreach.views.text.table import table_csv, table_json, table_text


@defaulted
@attrs.frozen
class Table:
    """Who can get what. A pair that was asked about and is in neither mapping is unreachable.

    `table` gives it the `certificate` of all that is decided, and the `limit` that left the rest open.
    """

    market: Market = attrs.field(repr=False)
    reach: Reach
    certificate: TableCertificate | None = attrs.field(default=None, eq=False, repr=False)
    limit: str | None = attrs.field(default=None, eq=False, repr=False)

    @property
    def reachable(self) -> Mapping[str, tuple[str, ...]]:
        """For each agent the objects that she can hold, best first. Her own is one of them."""
        return MappingProxyType(named_rows(self.market, by_agent(self.market, self.reach.reachable)))

    @property
    def unknown(self) -> Mapping[str, tuple[str, ...]]:
        """The pairs that a limit left open."""
        return MappingProxyType(named_rows(self.market, self.reach.unknown_rows(self.market)))

    def as_text(self) -> Iterator[str]:
        return table_text(self.market, self.reachable, self.unknown)

    def as_json(self) -> Iterator[str]:
        return table_json(self.reachable, self.unknown)

    def as_csv(self) -> Iterator[str]:
        return table_csv(self.market, self.reachable, self.unknown)

    def _repr_html_(self) -> str:
        from swapreach.views.pages.reach_table import table_html

        return table_html(self.market, self.reach)


def table(
    market: Market,
    agent: str | int | None = None,
    obj: str | int | None = None,
    timeout: float | None = None,
    *,
    memory_mb: float = DEFAULT_MEMORY_MB,
    progress: Callable[[str], None] | None = None,
    jobs: int | Executor = 1,
) -> Table:
    """Everything that each agent can reach, or only the part about one agent or one object.

    `jobs` is a number of processes, or any executor, to share the hard pairs among.
    """
    from swapreach.solvers.table import certified_table

    budget = Budget.of(timeout, memory_mb, progress)
    only_agent = None if agent is None else look_up(agent, market.agent_ids, "agent")
    only_object = None if obj is None else look_up(obj, market.object_ids, "object")
    found = certified_table(market, only_agent, only_object, budget, jobs)
    return Table(market, found.reach, found.certificate, found.limit)
