"""Can these agents hold these objects at the same time?"""

from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Literal

import attrs

from swapreach.api.refusals import Refusal
from swapreach.certificates import NamedSwap, Target, TargetRefutation, TargetWitness
from swapreach.certificates.values.shapes import MAX_DIGITS
from swapreach.formats.targets.pairs import entries_in, gets_of
from swapreach.model import InputError, Market
from swapreach.model.errors import located
from swapreach.solvers.budget import Budget
from swapreach.views.rounds import Rounds, assignment_after, rounds_of
from swapreach.views.text.reasons import Reason

Gets = Mapping[str, str | int] | Mapping[int, str | int] | Iterable[Sequence[str | int]]
"""The object that each of some agents is to get: a mapping, or pairs."""


@attrs.frozen
class TargetReachable:
    """Yes, and the certificate holds the swaps. `limit` is what cut short a search for fewer, if anything."""

    market: Market = attrs.field(repr=False)
    algorithm: str
    certificate: TargetWitness = attrs.field(repr=False)
    limit: str | None = None

    @property
    def reachable(self) -> Literal[True]:
        return True

    @property
    def swaps(self) -> tuple[NamedSwap, ...]:
        return self.certificate.swaps

    @property
    def rounds(self) -> Rounds:
        """The same swaps, grouped so that those of one round can happen at the same time."""
        return rounds_of(self.swaps)

    @property
    def assignment(self) -> Mapping[str, str]:
        """What every agent holds after the swaps."""
        return MappingProxyType(assignment_after(self.market, self.swaps))

    @property
    def shortest(self) -> bool:
        """Does the certificate prove that no sequence is shorter? Only `fewest` asks for that."""
        return self.certificate.none_shorter is not None

    def _repr_svg_(self) -> str:
        from swapreach.api.pictures import draw

        return draw(self).svg


@attrs.frozen
class TargetUnreachable(Refusal):
    """No, or not within so many swaps, and the certificate holds the argument."""

    certificate: TargetRefutation = attrs.field(repr=False)

    def _explain(self) -> Reason:
        from swapreach.views.text.target_reasons import target_reason

        return target_reason(self.market, self.certificate)

    def _repr_svg_(self) -> str:
        from swapreach.api.pictures import draw

        return draw(self).svg


TargetAnswer = TargetReachable | TargetUnreachable


def check_max_swaps(max_swaps: object, name: str) -> None:
    if max_swaps is not None and not (type(max_swaps) is int and 0 <= max_swaps < 10**MAX_DIGITS):
        raise InputError(f"{name}: expected a whole number from 0, of at most {MAX_DIGITS} digits")


def target_for(market: Market, gets: Gets, max_swaps: int | None) -> Target:
    check_max_swaps(max_swaps, "max_swaps")
    with located("gets"):
        return Target(gets_of(market, entries_in(gets)).items(), max_swaps)


def solve_target(market: Market, target: Target, fewest: bool, budget: Budget) -> TargetAnswer:
    from swapreach.solvers.goals.targets import decide_target

    decision = decide_target(market, target, fewest, budget)
    if isinstance(decision.certificate, TargetRefutation):
        return TargetUnreachable(market, decision.algorithm, decision.certificate)
    is_open = fewest and decision.certificate.none_shorter is None
    return TargetReachable(
        market, decision.algorithm, decision.certificate, decision.limit if is_open else None
    )
