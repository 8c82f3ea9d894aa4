"""The targets to ask about on a market, and the judging of one answer."""

from collections.abc import Iterator, Sequence
from itertools import combinations, permutations
from random import Random

import attrs

from swapreach.certificates import Certificate, Target, TargetWitness, verify
from swapreach.model import (
    Agent,
    CertificateError,
    Holding,
    IllegalSwap,
    InternalError,
    LimitReached,
    Market,
    Object,
)
from swapreach.solvers.budget import Budget
from swapreach.solvers.choice import decide
from swapreach_proofs.claims.agreement import NO, YES
from swapreach_proofs.claims.claim import Counterexample
from swapreach_proofs.claims.own.goals.truth import Final, after, fewest_swaps

MOST_ASKED_ALL, _SAMPLES = 4, 6


@attrs.frozen
class Asked:
    """A question, and the fewest swaps for its pairs by exhaustive search: None if no swaps will do."""

    gets: Sequence[Holding]
    least: int | None
    max_swaps: int | None = None
    fewest: bool = False


def _assignments(market: Market, finals: Sequence[Final], rng: Random) -> Iterator[Sequence[Object]]:
    """Reachable ones, and near misses in which an agent gets what she has in another."""
    for _ in range(_SAMPLES):
        final, other = rng.choices(finals, k=2)
        i, mixed = rng.randrange(market.size), list(final)
        mixed[i], mixed[rng.choice([k for k, a in enumerate(final) if a == other[i]])] = other[i], final[i]
        yield from (final, mixed)


def _targets(market: Market, finals: Sequence[Final], whole: bool) -> Iterator[list[Holding]]:
    everyone = list(map(Agent, range(market.size)))
    sizes = [market.size] if whole else range(1, market.size + 1)
    if market.size <= MOST_ASKED_ALL:
        for size in sizes:
            for agents in combinations(everyone, size):
                for objects in dict.fromkeys(permutations(market.own, size)):
                    yield list(zip(agents, objects, strict=True))
        return
    # The market is the seed, so that a counterexample can be replayed.
    rng = Random(repr([listed.order for listed in market.preferences]))
    for final in _assignments(market, finals, rng):
        yield [(i, final[i]) for i in rng.sample(everyone, rng.choice(sizes))]


def questions(market: Market, budget: Budget, whole: bool = False) -> Iterator[Asked]:
    fewest = fewest_swaps(market, budget)
    for gets in _targets(market, list(fewest), whole):
        lengths = (swaps for final, swaps in fewest.items() if all(final[i] == a for i, a in gets))
        yield Asked(gets, min(lengths, default=None))


def _fault(market: Market, asked: Asked, swaps: int | None) -> str | None:
    """What is wrong with an answer of so many swaps, or with a no."""
    possible = asked.least is not None and (asked.max_swaps is None or asked.least <= asked.max_swaps)
    if possible != (swaps is not None):
        return f"solve says {NO if possible else YES}, against exhaustive search"
    if swaps is not None and asked.max_swaps is not None and swaps > asked.max_swaps:
        return f"solve takes {swaps} swaps"
    if asked.fewest and swaps is not None and swaps != asked.least:
        return f"solve takes {swaps} swaps, and exhaustive search {asked.least}"
    return None


def answer(market: Market, asked: Asked, budget: Budget) -> str | Counterexample:
    """The name of the kind of argument that the right answer came with."""
    target = Target([(market.agents[i], market.objects[a]) for i, a in asked.gets], asked.max_swaps)

    def wrong(why: str) -> Counterexample:
        limit = "" if asked.max_swaps is None else f" in at most {asked.max_swaps} swaps"
        return Counterexample(market, f"for {', '.join(map(' gets '.join, target.gets))}{limit}: {why}")

    try:
        decision = decide(market, target, budget=budget, fewest=asked.fewest)
        verify(market, certificate := decision.certificate, budget.tick)
        swaps = certificate.swaps if isinstance(certificate, TargetWitness) else None
        final = after(market, swaps or ())
    except (CertificateError, IllegalSwap, InternalError) as error:
        return wrong(f"solve fails: {error}")
    if decision.limit is not None:
        raise LimitReached(decision.limit)
    if (
        isinstance(certificate, Certificate)
        or certificate.target != target
        or (swaps is not None and any(final[i] != a for i, a in asked.gets))
    ):
        return wrong("solve answers another question")
    if (fault := _fault(market, asked, None if swaps is None else len(swaps))) is not None:
        return wrong(fault)
    argument = certificate.none_shorter if isinstance(certificate, TargetWitness) else certificate.argument
    if asked.fewest and argument is None:
        return wrong("solve does not prove that its swaps are the fewest")
    return type(argument).__name__
