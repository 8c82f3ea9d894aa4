"""The kinds of argument for a no."""

from typing import NamedTuple

import attrs

from swapreach.certificates.values.proofs import Proof
from swapreach.certificates.values.shapes import items, of, rows
from swapreach.model import CertificateError


class NamedSwap(NamedTuple):
    """Agent i gives a to agent j, and gets b."""

    i: str
    a: str
    j: str
    b: str


@attrs.frozen
class Barrier:
    """The object never leaves these agents."""

    holders: tuple[str, ...] = attrs.field(converter=items, validator=of(tuple, str))


@attrs.frozen
class Centre:
    """The centre of a star holds no objects but these."""

    objects: tuple[str, ...] = attrs.field(converter=items, validator=of(tuple, str))


@attrs.frozen
class Walk:
    """Why the last swap cannot be with the neighbour `via`, for the object from `behind` places back."""

    via: str = attrs.field(validator=of(str))
    behind: int = attrs.field(validator=of(int))
    literals: tuple[int, ...] = attrs.field(converter=items, validator=of(tuple, int))


@attrs.frozen
class Crossings:
    """On a path or a cycle, every choice of the last swap is contradictory."""

    walks: tuple[Walk, ...] = attrs.field(converter=items, validator=of(tuple, Walk))


@attrs.frozen
class Closure:
    """No swap leads out of these (agent, object) pairs. Bit q of `together[p]` lets p and q coincide."""

    holdings: tuple[tuple[str, ...], ...] = attrs.field(converter=rows, validator=of(tuple, tuple, str))
    together: tuple[int, ...] = attrs.field(converter=items, validator=of(tuple, int), default=())


@attrs.frozen
class Cases:
    """One closure for each way in which these agents could make their first swaps."""

    agents: tuple[str, ...] = attrs.field(converter=items, validator=of(tuple, str))
    closures: tuple[Closure, ...] = attrs.field(converter=items, validator=of(tuple, Closure))


@attrs.frozen
class Narrowed:
    """The argument holds in the market that is left of the swaps which the goal depends on."""

    closure: Closure = attrs.field(validator=of(Closure))
    argument: Barrier | Centre | Crossings | Cases


@attrs.frozen
class Clausal:
    """The formula of the closure's swaps, with these cycles forbidden, has this DRUP refutation."""

    closure: Closure = attrs.field(validator=of(Closure))
    cycles: tuple[tuple[int, ...], ...] = attrs.field(converter=rows, validator=of(tuple, tuple, int))
    proof: tuple[str, ...] = attrs.field(converter=items, validator=of(tuple, str))


@attrs.frozen
class Hinted:
    """Among the swaps of the closure, this proof rules the goal out."""

    closure: Closure = attrs.field(validator=of(Closure))
    proof: Proof = attrs.field(validator=of(Proof))


@attrs.frozen
class Prices:
    """At these prices, all that the agents could end with is too dear. No closure allows any object."""

    closure: Closure | None = attrs.field(validator=of(Closure | None))
    objects: tuple[str, ...] = attrs.field(converter=items, validator=of(tuple, str))
    prices: tuple[int, ...] = attrs.field(converter=items, validator=of(tuple, int, small=True))

    def __attrs_post_init__(self) -> None:
        if not len(set(self.objects)) == len(self.objects) == len(self.prices):
            raise CertificateError("prices: expected one price for each object")


@attrs.frozen
class Potentials:
    """A number for each holding of the closure, by its place, in units of 1 / `scale` of a cost."""

    closure: Closure = attrs.field(validator=of(Closure))
    scale: int = attrs.field(validator=of(int, small=True))
    potentials: tuple[int, ...] = attrs.field(converter=items, validator=of(tuple, int, small=True))


@attrs.frozen
class Distance:
    """The objects start too far from their targets for so few swaps."""


@attrs.frozen
class Stuck:
    """On a forest these swaps are forced, and after them no object can get nearer to its target."""

    swaps: tuple[NamedSwap, ...] = attrs.field(converter=items, validator=of(tuple, NamedSwap))


Argument = Barrier | Centre | Crossings | Closure | Cases | Narrowed | Clausal | Hinted
"""Why one agent cannot get one object."""
