"""The certificate of a table: entries, each of which settles some of the pairs."""

import attrs

from swapreach.certificates.values.answers import Refutation
from swapreach.certificates.values.arguments import Centre, Closure
from swapreach.certificates.values.proofs import Proof
from swapreach.certificates.values.shapes import items, of, rows
from swapreach.model import CertificateError


@attrs.frozen
class Run:
    """After the first `keep` swaps of the run before, these agents swap: first with second, and so on."""

    keep: int = attrs.field(validator=of(int, small=True))
    agents: tuple[str, ...] = attrs.field(converter=items, validator=of(tuple, str))


@attrs.frozen
class Component:
    """What can be held in this agent's component."""

    agent: str = attrs.field(validator=of(str))
    argument: Centre | Closure = attrs.field(validator=of(Centre | Closure))


@attrs.frozen
class Spread:
    """The object gets only to agents who are joined to an owner of it by others who can hold it."""

    object: str = attrs.field(validator=of(str))


Entry = Run | Refutation | Component | Proof | Spread
"""A proof is about the last closure before it."""


@attrs.frozen(repr=False)
class TableCertificate:
    """Of the wishes asked about, those in `reachable` are reachable, and those in neither field are not.

    A row is an agent followed by objects. `agent` and `object`, if given, narrow what is asked about.
    """

    agent: str | None = attrs.field(validator=of(str | None))
    object: str | None = attrs.field(validator=of(str | None))
    reachable: tuple[tuple[str, ...], ...] = attrs.field(converter=rows, validator=of(tuple, tuple, str))
    unknown: tuple[tuple[str, ...], ...] = attrs.field(converter=rows, validator=of(tuple, tuple, str))
    entries: tuple[Entry, ...] = attrs.field(converter=items, validator=of(tuple, Entry))

    def __attrs_post_init__(self) -> None:
        for listed in self.reachable, self.unknown:
            if len({row[0] for row in listed if row}) != len(listed):
                raise CertificateError("table: each row starts with an agent of its own")

    def __repr__(self) -> str:
        return f"<TableCertificate of {len(self.entries)} entries>"
