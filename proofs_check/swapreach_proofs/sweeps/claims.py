"""Checking any claim on every small market, one market at a time."""

import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import permutations, product

import attrs

from swapreach.generators.numbering import numbered, renumbered
from swapreach.model import InputError, Market, Network
from swapreach.solvers.budget import Budget
from swapreach_proofs.claims.checking import check
from swapreach_proofs.claims.claim import Claim
from swapreach_proofs.claims.outcome import Outcome
from swapreach_proofs.sweeps.plan import Plan

Profile = tuple[tuple[int, ...], ...]
Renumbering = Sequence[int]
"""Agent k and her object get the k-th number."""


def _edges(network: Network, to: Renumbering) -> frozenset[frozenset[int]]:
    return frozenset(frozenset((to[i], to[j])) for i, j in network.pairs())


def _renumbered(profile: Profile, to: Renumbering) -> Profile:
    return tuple(tuple(to[a] for a in profile[to.index(k)]) for k in range(len(profile)))


def _one_of_each_kind(
    networks: Iterable[Network], lists: Sequence[Profile], size: int
) -> Iterator[tuple[Profile, Network]]:
    """Of the markets that differ only in their numbering, the first network with the least profile."""
    renumberings, seen = list(permutations(range(size))), set[frozenset[frozenset[int]]]()
    for network in networks:
        if (edges := _edges(network, range(size))) not in seen:
            seen.update(_edges(network, to) for to in renumberings)
            symmetries = [to for to in renumberings if _edges(network, to) == edges]
            for profile in product(*lists):
                if all(profile <= _renumbered(profile, to) for to in symmetries[1:]):
                    yield profile, network


def _shared_starts(size: int) -> list[tuple[int, ...]]:
    """Each way in which the agents can start with fewer objects than they are."""
    return sorted({tuple(renumbered(own)) for own in product(range(size - 1), repeat=size)})


def markets_with(size: int, plan: Plan, distinct: bool, shared: bool = False) -> Iterator[Market]:
    """They have no query, so a claim that reads one is asked every question.

    `shared` takes the markets in which some object is shared, in place of the others.
    """
    if distinct and (shared or plan.ties):
        raise InputError("--distinct does not go with --ties or --shared")
    networks = plan.networks(size)
    if distinct:
        kinds = _one_of_each_kind(networks, [plan.lists_of(own, size) for own in range(size)], size)
        yield from (attrs.evolve(numbered(*kind, 0, 0), query=None) for kind in kinds)
        return
    for start in _shared_starts(size) if shared else [tuple(range(size))]:
        lists = [plan.preferences_of(own, max(start) + 1) for own in start]
        for network in networks:
            for profile in product(*lists):
                yield attrs.evolve(numbered(profile, network, 0, 0, start), query=None)


@attrs.frozen
class Swept:
    """All markets of one size. The claim's checker ran `runs` times, and the premise was met in `met`."""

    agents: int
    markets: int
    runs: int
    met: int
    processor_seconds: float


def sweep(
    claim: Claim,
    plan: Plan,
    distinct: bool,
    budget: Budget,
    progress: Callable[[], object] = lambda: None,
    shared: bool = False,
) -> Iterator[Swept | Outcome]:
    """A count for each size, unless the outcome of one market ends it: refuted, unknown or an error."""
    for size in plan.sizes:
        started, markets, runs, met = time.process_time(), 0, 0, 0
        for market in markets_with(size, plan, distinct, shared):
            outcome = check(claim, market, budget)
            if outcome.status not in ("holds", "premise not met"):
                yield outcome
                return
            markets, runs, met = markets + 1, runs + outcome.tried, met + outcome.met
            progress()
        yield Swept(size, markets, runs, met, round(time.process_time() - started, 2))
