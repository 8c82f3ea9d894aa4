"""A finer closure, over pairs of holdings: a swap is possible only if its two holdings can coincide."""

from collections.abc import Sequence
from typing import NamedTuple

from swapreach.certificates.closure import MAX_TOGETHER, Space, Trade, rivals, transposed
from swapreach.model import Holding
from swapreach.solvers.budget import Budget
from swapreach.solvers.closure.forward import are_initial

# Below the first bound search is quicker without this step. Beyond the others the step itself is too slow.
_FEWEST_SWAPS, _MOST_SWAPS, _MOST_ROUNDS = 1000, 200_000, 100


class Pairs(NamedTuple):
    """What is left of a space. Bit q of `together[p]` says that holdings p and q might coincide."""

    space: Space
    together: Sequence[int]


def prune(space: Space, budget: Budget) -> Pairs:
    """The finer closure where it is worth having, and else the space as it is."""
    fits = len(space.holdings) <= MAX_TOGETHER and _FEWEST_SWAPS <= len(space.trades) <= _MOST_SWAPS
    if fits and _depth(space) < _MOST_ROUNDS:
        return pair_closure(space, budget) or Pairs(space, ())
    return Pairs(space, ())


def _depth(space: Space) -> int:
    """The longest chain of swaps that a holding needs. It takes about so many rounds to get there."""
    depth = [0] * len(space.holdings)
    for p, q, u, v in space.trades:
        after = max(depth[p], depth[q]) + 1
        depth[u], depth[v] = depth[u] or after, depth[v] or after
    return max(depth)


def pair_closure(space: Space, budget: Budget) -> Pairs | None:
    initial = are_initial(space)
    start = sum(1 << k for k, own in enumerate(initial) if own)
    together = [start if own else 0 for own in initial]
    # Any object may count as shared: two holdings of a single copy never come to be together anyway.
    spared = [~ousted for ousted in rivals(space.holdings, {a for _, a in space.holdings})]
    live, changed = [False] * len(space.trades), initial
    # In this order each swap still comes after some way to its two holdings.
    found: list[Trade] = []
    for _ in range(_MOST_ROUNDS):
        budget.report(f"pairs of holdings: {len(found):,} of {len(live):,} swaps are possible")
        before = together[:]
        for number, (p, q, u, v) in enumerate(space.trades):
            # Until the end of the round only one of the two rows may know.
            if (changed[p] or changed[q]) and (live[number] or together[q] >> p & 1 or together[p] >> q & 1):
                if not live[number]:
                    live[number] = True
                    found.append((p, q, u, v))
                after = together[p] & together[q] & spared[p] & spared[q] | 1 << u | 1 << v
                together[u] |= after
                together[v] |= after
                changed[u] = changed[u] or together[u] != before[u]
                changed[v] = changed[v] or together[v] != before[v]
        together = [row | column for row, column in zip(together, transposed(together), strict=True)]
        changed = [row != old for row, old in zip(together, before, strict=True)]
        if not any(changed):
            return _without_impossible(space.holdings, found, together)
    return None


def _without_impossible(holdings: Sequence[Holding], live: Sequence[Trade], together: Sequence[int]) -> Pairs:
    kept = [k for k, row in enumerate(together) if row]
    place = {k: new for new, k in enumerate(kept)}
    columns = transposed([together[k] for k in kept] + [0] * (len(together) - len(kept)))
    trades = [(place[p], place[q], place[u], place[v]) for p, q, u, v in live]
    return Pairs(Space([holdings[k] for k in kept], trades), [columns[k] for k in kept])
