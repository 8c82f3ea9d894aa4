"""The answers of `solve`. Those about one pair and those about a target differ in their certificates."""

from collections.abc import Iterator
from functools import cached_property
from typing import Literal

import attrs

from swapreach.api.results import Drawable, WithSwaps
from swapreach.certificates import Refutation, TargetRefutation, TargetWitness, Witness
from swapreach.certificates.values import Solved
from swapreach.model import Market
from swapreach.model.pickles import defaulted
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget
from swapreach.solvers.reasons import Kind
from swapreach.views.story import Story
from swapreach.views.text.answers import answer_json, answer_text
from swapreach.views.text.reasons import Reason, reason_of


@attrs.frozen
class _Decided(Drawable):
    """`stage` is for one pair that `sat` decided. `limit` is what cut short a search for fewer swaps."""

    market: Market = attrs.field(repr=False)
    algorithm: str
    certificate: Solved
    stage: str | None = attrs.field(default=None, eq=False, repr=False, kw_only=True)
    limit: str | None = attrs.field(default=None, eq=False, repr=False, kw_only=True)
    explanation: tuple[str, ...] | None = attrs.field(default=None, eq=False, repr=False, kw_only=True)
    _budget: Budget = attrs.field(default=DEFAULT_BUDGET, eq=False, repr=False, kw_only=True)

    @property
    def _reason(self) -> Reason | None:
        return None

    def as_text(self) -> Iterator[str]:
        """What the command prints, in pieces."""
        why = None if self._reason is None else self._reason.text
        return answer_text(
            self.market, self.algorithm, self.certificate, self.stage, why, self.limit, self.explanation
        )

    def as_json(self) -> Iterator[str]:
        return answer_json(
            self.market,
            self.algorithm,
            self.certificate,
            self.stage,
            self._reason,
            self.limit,
            self.explanation,
        )

    def story(self) -> Story:
        return Story.of(self.market, self.certificate, self._budget, self.limit)


@attrs.frozen
class Consent(_Decided, WithSwaps):
    """Yes, and the certificate holds the swaps."""

    certificate: Witness | TargetWitness

    @property
    def reachable(self) -> Literal[True]:
        return True

    @property
    def shortest(self) -> bool:
        """Does the certificate prove that no sequence is shorter? Only `fewest` asks for that."""
        return isinstance(self.certificate, TargetWitness) and self.certificate.none_shorter is not None


@attrs.frozen
class Refusal(_Decided):
    """No, and the certificate holds the argument. The reason is worked out when it is first asked for."""

    certificate: Refutation | TargetRefutation

    @cached_property
    def _reason(self) -> Reason:
        return reason_of(self.market, self.certificate, self._budget)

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


@defaulted
@attrs.frozen
class Reachable(Consent):
    """The agent can get the object."""

    certificate: Witness
    stage: str | None = attrs.field(default=None, eq=False, repr=False)


@defaulted
@attrs.frozen
class Unreachable(Refusal):
    """The agent cannot get the object."""

    certificate: Refutation = attrs.field(repr=False)
    stage: str | None = attrs.field(default=None, eq=False, repr=False)


@defaulted
@attrs.frozen
class TargetReachable(Consent):
    """The agents can hold their objects at the same time."""

    certificate: TargetWitness = attrs.field(repr=False)
    limit: str | None = None


@defaulted
@attrs.frozen
class TargetUnreachable(Refusal):
    """They cannot, or not within so many swaps."""

    certificate: TargetRefutation = attrs.field(repr=False)


Answer = Reachable | Unreachable
TargetAnswer = TargetReachable | TargetUnreachable
