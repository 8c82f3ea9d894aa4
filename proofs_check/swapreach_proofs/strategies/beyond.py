"""Markets with ties and shared objects, made from the paper's kind so that they stay lively."""

from random import Random

import attrs
from hypothesis import strategies as st

from swapreach.generators.numbering import numbered, renumbered
from swapreach.generators.ties import Ties
from swapreach.model import Market, Question
from swapreach_proofs.strategies.general import hard_question


def _merged(market: Market, merges: int, ties: Ties, rng: Random) -> Market:
    """Some objects become copies of others. A list with both keeps her own, or else either."""
    kinds = list(range(market.size))
    for _ in range(merges):
        kinds[rng.randrange(market.size)] = rng.choice(kinds)
    own, lists = renumbered(kinds), []
    for i, listed in enumerate(market.preferences):
        kept = {own[a]: a for a in (*rng.sample(listed.order, len(listed.order)), i)}
        lists.append(ties.cut([own[a] for a in listed.order if kept[own[a]] == a]))
    agent, obj = (market.query.agent, market.query.object) if market.query else (0, 0)
    return numbered(lists, market.network, agent, own[obj], own)


@st.composite
def loosened(draw: st.DrawFn, strict: st.SearchStrategy[Market]) -> Market:
    """One of these markets with some ties, some objects shared, or both. It may come out with neither.

    Half keep their query, and the others get a hard one, as in `contested_markets`.
    """
    market, seed = draw(strict), draw(st.integers(0, 2**32))
    rng = Random(seed)
    merges, share = rng.choice([(0, 0.1), (0, 0.3), (1, 0), (3, 0), (1, 0.1), (2, 0.25)])
    market = _merged(market, merges, Ties(share, seed), rng)
    return (
        market if rng.random() < 0.5 else attrs.evolve(market, query=Question(*hard_question(market, rng)[0]))
    )
