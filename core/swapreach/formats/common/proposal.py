"""The reading that is proposed for a file, its doubts, and the options that confirm it."""

import shlex
from collections.abc import Iterable

import attrs

from swapreach.model import InputError

Value = str | int | bool | tuple[str, ...]
"""That of a keyword of `load`. A tuple is an option that is repeated, and True one that takes no value."""


@attrs.frozen
class ColumnRole:
    number: int
    """From 1."""
    heading: str
    role: str
    """name, holding, wish, rank, score, friends or ignored; in a network also agent, neighbour, group,
    tick or direction."""


@attrs.frozen
class Doubt:
    text: str
    options: tuple[tuple[str, Value], ...]
    """The keywords of `load` that settle it as proposed. With none, nothing can be proposed."""


@attrs.frozen(kw_only=True)
class Proposal:
    """How a market's file would be read. `network` says the same of its network's file."""

    source: str
    layout: str | None = None
    order: str | None = None
    columns: tuple[ColumnRole, ...] = ()
    words: tuple[str, ...] = ()
    """The whole reading, as the `read:` lines say it."""
    own_doubts: tuple[Doubt, ...] = ()
    network: "Proposal | None" = None

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        """Those about either file."""
        return self.own_doubts + (self.network.doubts if self.network else ())

    @property
    def keywords(self) -> dict[str, Value]:
        """What to pass to `load`, besides the options that were given, to confirm this reading."""
        found: dict[str, Value] = {}
        for keyword, value in (option for doubt in self.doubts for option in doubt.options):
            before = found.get(keyword)
            if isinstance(before, tuple) and isinstance(value, tuple):
                value = tuple(dict.fromkeys(before + value))
            found[keyword] = value
        return found

    @property
    def arguments(self) -> tuple[str, ...]:
        """The same as words to append to the command."""
        return tuple(word for option in self.keywords.items() for word in _as_words(*option))

    def lines(self) -> list[str]:
        """The reading and its doubts, in words."""
        lines = [f"read: {self.source}: {line}" for line in self.words]
        lines += [f"doubt: {self.source}: {doubt.text}" for doubt in self.own_doubts]
        return lines + (self.network.lines() if self.network else [])


def _as_words(keyword: str, value: Value) -> Iterable[str]:
    flag = "--" + keyword.replace("_", "-").replace("-columns", "-column")
    if value is True:
        return [flag]
    return [word for each in (value if isinstance(value, tuple) else [value]) for word in (flag, str(each))]


class DoubtfulReading(InputError):
    """A file could be meant otherwise than `proposal` says. `fault` is why even that reading fails."""

    def __init__(self, proposal: Proposal, fault: str | None = None) -> None:
        super().__init__(proposal, fault)
        self.proposal, self.fault = proposal, fault

    def lines(self) -> list[str]:
        proposal = self.proposal
        if self.fault is not None:
            return [self.fault, *proposal.lines()]
        source = proposal.network.source if proposal.network and not proposal.own_doubts else proposal.source
        if not all(doubt.options for doubt in proposal.doubts):
            return [f"{source}: this reading is in doubt, and no other can be proposed", *proposal.lines()]
        return [
            f"{source}: this reading is in doubt; if it is what you mean, add the options of the last line",
            *proposal.lines(),
            f"try: {shlex.join(proposal.arguments)}",
        ]

    def __str__(self) -> str:
        return "\n".join(self.lines())


class Findings:
    """Collects the proposal for one file. Its reader reports each doubt, and reads on as it proposes."""

    def __init__(self, source: str = "") -> None:
        self.proposal = Proposal(source=source)

    def describe(self, layout: str, columns: Iterable[ColumnRole] = (), order: str | None = None) -> None:
        self.proposal = attrs.evolve(self.proposal, layout=layout, columns=tuple(columns), order=order)

    def tell(self, line: str) -> None:
        self.proposal = attrs.evolve(self.proposal, words=(*self.proposal.words, line))

    def doubt(self, text: str, **options: Value) -> None:
        """With `options` appended, the reader must take the same reading, and not have this doubt."""
        doubts = (*self.proposal.own_doubts, Doubt(text, tuple(options.items())))
        self.proposal = attrs.evolve(self.proposal, own_doubts=doubts)


class NoDoubts(Findings):
    """For a reader that is called without `load`, where no one would look at the doubts afterwards."""

    def doubt(self, text: str, **options: Value) -> None:
        raise InputError(text)
