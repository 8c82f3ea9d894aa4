"""The answer about a target as text for a terminal."""

from collections.abc import Iterator

from swapreach.certificates import TargetRefutation, TargetWitness
from swapreach.model import Market
from swapreach.views.labels import counted
from swapreach.views.terminal import plain
from swapreach.views.text.answers import swap_lines
from swapreach.views.text.claims import target_claim
from swapreach.views.text.target_reasons import target_reason


def target_text(
    market: Market, algorithm: str, certificate: TargetWitness | TargetRefutation, limit: str | None
) -> Iterator[str]:
    """`limit` is what cut short the search for fewer swaps."""
    reachable = isinstance(certificate, TargetWitness)
    claim = plain(target_claim(certificate.target, reachable))
    yield f"{'reachable' if reachable else 'unreachable'}: {claim}\nalgorithm: {algorithm}\n"
    if not isinstance(certificate, TargetWitness):
        yield f"reason: {plain(target_reason(market, certificate).text)}\n"
        return
    length = counted(len(certificate.swaps), "swap")
    if certificate.none_shorter is not None:
        yield f"fewest: {length}, and no sequence is shorter\n"
    elif limit is not None:
        yield f"fewest: unproved; the shortest found has {length}, and then {limit}\n"
    yield "swaps:\n" if certificate.swaps else "swaps: none, since that is so from the start\n"
    yield from swap_lines(certificate.swaps)
