"""What attacking one claim came to."""

from collections import Counter
from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import Literal

import attrs

from swapreach.model import LimitReached, Market
from swapreach.solvers.budget import Budget
from swapreach_proofs.claims.claim import Counterexample, Holds, Verdict

Status = Literal["holds", "refuted", "premise not met", "fell short", "unknown", "error"]


@attrs.frozen
class Outcome:
    """`tried` inputs were checked, `met` of them met the premise, and `distinct` of those were different."""

    id: str
    expected: str
    status: Status
    detail: str
    tried: int
    met: int
    distinct: int
    cases: Mapping[str, int] = attrs.field(hash=False)
    market: Market | None = None
    """The market on which the claim was refuted, or on which its checker broke."""


@attrs.frozen
class Crash:
    """The checker raised. That refutes nothing, not even a claim that is expected to be false."""

    market: Market
    why: str


Result = Verdict | Crash | LimitReached


def attempt(check: Callable[[Market, Budget], Verdict], market: Market, budget: Budget) -> Result:
    try:
        budget.tick()
        return check(market, budget)
    except LimitReached as limit:
        return limit
    except MemoryError:
        return LimitReached("the machine ran out of memory")
    except Exception as error:
        return Crash(market, f"{type(error).__name__}: {error}")


class Tally:
    """Counts results up to the first failure, and keeps the latest, which shrinking makes smallest."""

    def __init__(self) -> None:
        self.tried = self.met = 0
        self.cases = Counter[str]()
        self.failure: Counterexample | Crash | None = None
        self.limit: LimitReached | None = None
        self.why_not = ""
        self._seen = set[int]()

    def add(self, key: object, result: Result) -> None:
        if self.failure is None:
            self.tried += 1
            if isinstance(result, Holds | Counterexample):
                self.met += 1
                self._seen.add(hash(key))
                if isinstance(result, Holds):
                    self.cases.update(filter(None, (result.case, *result.traits)))
            elif isinstance(result, LimitReached):
                self.limit = result
            else:
                self.why_not = result.why
        # A crash is never hidden by a counterexample that comes after it.
        crashed = isinstance(self.failure, Crash)
        if isinstance(result, Crash) or (isinstance(result, Counterexample) and not crashed):
            self.failure = result

    def outcome(self, claim_id: str, expected: str, status: Status, detail: str = "") -> Outcome:
        """A failure or a limit overrides the status that is offered."""
        if self.failure is not None:
            status, detail = "error" if isinstance(self.failure, Crash) else "refuted", self.failure.why
        elif self.limit is not None:
            status, detail = "unknown", str(self.limit)
        cases = MappingProxyType(dict(sorted(self.cases.items())))
        market = None if self.failure is None else self.failure.market
        return Outcome(
            claim_id, expected, status, detail, self.tried, self.met, len(self._seen), cases, market
        )
