"""What every kind of no has in common."""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import Literal

import attrs

from swapreach.model import Market
from swapreach.solvers.reasons import Kind
from swapreach.views.text.reasons import Reason


@attrs.frozen
class Refusal(ABC):
    """Its reason is worked out once, when it is first asked for."""

    market: Market = attrs.field(repr=False)
    algorithm: str

    @abstractmethod
    def _explain(self) -> Reason: ...

    @cached_property
    def _reason(self) -> Reason:
        return self._explain()

    @property
    def reachable(self) -> Literal[False]:
        return False

    @property
    def reason(self) -> str:
        """Why not, in a sentence or two."""
        return self._reason.text

    @property
    def blockers(self) -> tuple[str, ...]:
        """The agents behind a hard no. `blocked_by` says what is known of them."""
        blocking = self._reason.blocking
        return () if blocking is None else tuple(self.market.agents[i] for i in blocking.agents)

    @property
    def blocked_by(self) -> Kind | None:
        blocking = self._reason.blocking
        return None if blocking is None else blocking.kind

    def __bool__(self) -> bool:
        # Otherwise `if solve(...)` would read every "no" as a "yes".
        return False
