"""Small markets for the solvers of general networks, and what exhaustive search knows about them."""

from functools import cache

from swapreach.generators import generate
from swapreach.solvers import exhaustive
from tests.certificates.judge import fewest_swaps
from tests.support import lively


@cache
def busy(seed, size=6, shape=None):
    return lively(seed, size, shape)


@cache
def grid(seed, size=9):
    """Its closure has much that cannot happen."""
    return generate("uniform", size, "grid", seed=seed, own_last=True)


def tricky():
    """Four holdings of its closure cannot be reached."""
    return busy(15, 7, "sparse")


def contested():
    """For each aim, prices alone do not prove the best plan."""
    return busy(374, 7, "sparse")


CLASH = (6, 3), (5, 4)
"""In `tricky()` each of these can be reached, and only a search shows that both together cannot."""


@cache
def reachable(market):
    return frozenset(holding for final in fewest_swaps(market) for holding in enumerate(final))


def gains(space):
    """The holdings that are not initial."""
    return [(i, a) for i, a in space.holdings if i != a]


def after(market, moves):
    """What the agents hold after these swaps, each of which must be admitted."""
    held = list(market.own)
    for i, a, j, b in moves:
        assert (held[i], held[j]) == (a, b) and market.network.adjacent(i, j)
        assert market.prefers(i, b, a) and market.prefers(j, a, b)
        held[i], held[j] = b, a
    return tuple(held)


def passed(market, moves):
    """The holdings that these swaps give, each of which must be admitted."""
    after(market, moves)
    return {holding for i, a, j, b in moves for holding in ((i, b), (j, a))}


def moves_of(space, trades):
    return [space.holdings[p] + space.holdings[q] for p, q, _, _ in trades]


def is_stuck(market, final):
    return not any(exhaustive.admitted_swaps(market, type(market.initial)(final, shared=True)))
