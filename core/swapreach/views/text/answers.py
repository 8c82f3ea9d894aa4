"""Answers as text for a terminal."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice

from swapreach.certificates import Certificate, NamedSwap, Witness
from swapreach.model import Market
from swapreach.views.terminal import plain
from swapreach.views.text.reasons import reason

# These three were released from this module.
from swapreach.views.text.table import Rows, table_text  # noqa: F401


def claim(certificate: Certificate) -> str:
    """What the certificate says, such as "agent 1 can get x3"."""
    verb = "can" if isinstance(certificate, Witness) else "cannot"
    return plain(f"agent {certificate.agent} {verb} get {certificate.object}")


def answer_text(
    market: Market, algorithm: str, certificate: Certificate, stage: str | None = None, why: str | None = None
) -> Iterator[str]:
    """`why` is the reason for a no, if the caller has it already."""
    word = "reachable" if isinstance(certificate, Witness) else "unreachable"
    yield f"{word}: {claim(certificate)}\nalgorithm: {algorithm}\n"
    if stage is not None:
        yield f"stage: {stage}\n"
    if not isinstance(certificate, Witness):
        yield f"reason: {plain(why or reason(market, certificate))}\n"
        return
    yield "swaps:\n" if certificate.swaps else "swaps: none, since she holds it from the start\n"
    yield from swap_lines(certificate.swaps)


def swap_lines(swaps: Sequence[NamedSwap]) -> Iterator[str]:
    width, shown = len(str(len(swaps))) + 2, cache(plain)
    steps = enumerate(swaps, 1)
    # A piece for each line would be a write for each line, wherever output is unbuffered.
    while lines := [
        f"{str(step).rjust(width)}. {shown(i)} gives {shown(a)} to {shown(j)} for {shown(b)}\n"
        for step, (i, a, j, b) in islice(steps, 4096)
    ]:
        yield "".join(lines)
