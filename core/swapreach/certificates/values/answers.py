"""The certificates of `solve` and `plan`."""

from collections.abc import Iterable, Iterator
from itertools import repeat

import attrs

from swapreach.certificates.values.arguments import (
    Argument,
    Closure,
    Distance,
    Hinted,
    NamedSwap,
    Potentials,
    Prices,
    Stuck,
)
from swapreach.certificates.values.shapes import items, of, rows
from swapreach.model import CertificateError, Market, Move, Question, SwapSequence
from swapreach.model.goal import Aim


def named(market: Market, moves: Iterable[Move]) -> Iterator[NamedSwap]:
    agents, objects = market.agents, market.objects
    names = ((agents[i], objects[a], agents[j], objects[b]) for i, a, j, b in moves)
    # NamedSwap(*fields), without a call in Python for each of a million swaps.
    return map(tuple.__new__, repeat(NamedSwap), names)


@attrs.frozen
class Target:
    """These agents hold these objects at the same time, after at most `max_swaps` swaps if that is given."""

    gets: tuple[tuple[str, ...], ...] = attrs.field(converter=rows, validator=of(tuple, tuple, str))
    max_swaps: int | None = attrs.field(validator=of(int | None, small=True), default=None)

    def __attrs_post_init__(self) -> None:
        if any(len(pair) != 2 for pair in self.gets):
            raise CertificateError("target: each entry is an agent and an object")


@attrs.frozen
class _AboutPair:
    agent: str
    object: str

    @property
    def target(self) -> Target:
        """One pair is the smallest target."""
        return Target([(self.agent, self.object)])


@attrs.frozen
class Witness(_AboutPair):
    """Why the object is reachable: after these swaps the agent holds it."""

    swaps: tuple[NamedSwap, ...] = attrs.field(converter=items, validator=of(tuple, NamedSwap))

    @classmethod
    def of(cls, market: Market, question: Question, swaps: SwapSequence) -> "Witness":
        return cls(market.agents[question.agent], market.objects[question.object], named(market, swaps.moves))


@attrs.frozen
class Refutation(_AboutPair):
    """Why the object is unreachable."""

    argument: Argument


GoalArgument = Refutation | Closure | Hinted | Prices | Potentials | Distance | Stuck
"""Why no sequence of swaps meets a goal."""


@attrs.frozen
class TargetWitness:
    """These swaps reach the target. `none_shorter`, if given, says why fewer cannot."""

    target: Target = attrs.field(validator=of(Target))
    swaps: tuple[NamedSwap, ...] = attrs.field(converter=items, validator=of(tuple, NamedSwap))
    none_shorter: GoalArgument | None = None


@attrs.frozen
class TargetRefutation:
    """Why the target is unreachable."""

    target: Target = attrs.field(validator=of(Target))
    argument: GoalArgument


@attrs.frozen
class PlanCertificate:
    """These swaps leave no further one and have this cost, and `argument` says why no plan beats the bound.

    For `pareto` there is no cost and no bound, and the argument, if given, says why no plan dominates this.
    """

    aim: Aim = attrs.field(validator=of(str))
    swaps: tuple[NamedSwap, ...] = attrs.field(converter=items, validator=of(tuple, NamedSwap))
    cost: int | None = attrs.field(validator=of(int | None, small=True))
    bound: int | None = attrs.field(validator=of(int | None, small=True))
    argument: GoalArgument | None = attrs.field(repr=False)

    @property
    def optimal(self) -> bool:
        """Does it claim that no plan is better?"""
        return self.argument is not None and self.cost == self.bound
