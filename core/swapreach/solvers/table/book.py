"""The table so far. Whatever a solver finds counts only once the checker's ledger has taken it."""

from collections.abc import Iterable

from swapreach.certificates.tables import Ledger
from swapreach.certificates.values import Entry, Run
from swapreach.model import Agent, Holding, Market, Object, SwapSequence
from swapreach.solvers.budget import Budget

_BYTES_A_SWAP, _BYTES_AN_ENTRY = 16, 200


class Book:
    """A limit can strike at any point and leave a true partial table. `holding in book` if it is open."""

    def __init__(self, market: Market, agent: Agent | None, obj: Object | None, budget: Budget) -> None:
        self.market, self.budget = market, budget
        self.ledger = Ledger(market, agent, obj, budget.tick)
        self.entries: list[Entry] = []
        self._stored = 0

    def __contains__(self, holding: object) -> bool:
        return isinstance(holding, tuple) and self.ledger.is_open(*holding)

    def has_open(self, agents: Iterable[Agent]) -> bool:
        return any(True for i in agents for _ in self.ledger.open_wishes(i))

    def is_wanted(self, obj: Object) -> bool:
        return any(True for _ in self.ledger.open_askers(obj))

    def enter(self, entry: Entry) -> None:
        self._stored += _BYTES_AN_ENTRY + (
            len(entry.agents) // 2 * _BYTES_A_SWAP if isinstance(entry, Run) else 0
        )
        self.budget.hold(self._stored)
        self.budget.report(f"table: {len(self.ledger.reached):,} pairs reached")
        self.ledger.enter(entry)
        self.entries.append(entry)

    def record(self, swaps: SwapSequence) -> bool:
        """Enter the swaps if they reach something that is open, and say whether they do."""
        is_new = any((i, b) in self or (j, a) in self for i, a, j, b in reversed(swaps.moves))
        if is_new:
            names = self.market.agents
            self.enter(Run(0, [names[k] for i, _, j, _ in swaps.moves for k in (i, j)]))
        return is_new

    def open_among(self, holdings: Iterable[Holding]) -> list[int]:
        """The places of those that are open."""
        return [k for k, holding in enumerate(holdings) if holding in self]
