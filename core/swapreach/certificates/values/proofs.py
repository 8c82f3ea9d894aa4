"""Proofs with hints. Their variables are facts about one sequence of swaps.

A fact names holdings by their places in a closure, from 0. Variable k is the k-th fact, from 1, and the
literal -k is its opposite. Clauses are numbered from 0: first the premises, then the lemmas.
"""

import attrs

from swapreach.certificates.values.shapes import items, of, rows
from swapreach.model import CertificateError


@attrs.frozen
class Held:
    """The holding occurs at some time."""

    holding: int


@attrs.frozen
class Swapped:
    """The agents of these two holdings swap those objects with each other."""

    one: int
    other: int


@attrs.frozen
class Leap:
    """In one swap an agent goes from her holding `old` to one at least as good as `new`."""

    old: int
    new: int


@attrs.frozen
class Ends:
    """The agent of the holding ends with an object at least as good as that one."""

    holding: int


@attrs.frozen
class Count:
    """At least so many of these literals, which are of earlier facts, are true."""

    least: int = attrs.field(validator=of(int, small=True))
    literals: tuple[int, ...] = attrs.field(converter=items, validator=of(tuple, int, small=True))


Fact = Held | Swapped | Leap | Ends | Count


@attrs.frozen
class Proof:
    """Each premise is true by its rule, and each lemma follows from the clauses that its hints name.

    `cores` are variables of Count facts that the proof derives. Each raises the bound on the cost.
    """

    facts: tuple[Fact, ...] = attrs.field(converter=items, validator=of(tuple, Fact))
    rules: tuple[str, ...] = attrs.field(converter=items, validator=of(tuple, str))
    premises: tuple[tuple[int, ...], ...] = attrs.field(
        converter=rows, validator=of(tuple, tuple, int, small=True)
    )
    lemmas: tuple[tuple[int, ...], ...] = attrs.field(
        converter=rows, validator=of(tuple, tuple, int, small=True)
    )
    hints: tuple[tuple[int, ...], ...] = attrs.field(
        converter=rows, validator=of(tuple, tuple, int, small=True)
    )
    cores: tuple[int, ...] = attrs.field(converter=items, validator=of(tuple, int, small=True), default=())

    def __attrs_post_init__(self) -> None:
        if len(self.rules) != len(self.premises) or len(self.lemmas) != len(self.hints):
            raise CertificateError("proof: expected one rule for each premise, and hints for each lemma")

    def __repr__(self) -> str:
        return f"<Proof of {len(self.premises)} premises and {len(self.lemmas)} lemmas>"
