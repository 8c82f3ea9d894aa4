"""What it means for an algorithm to agree with exhaustive search."""

from collections import Counter
from collections.abc import Callable
from functools import partial

from hypothesis import strategies as st
from hypothesis.strategies import SearchStrategy

from swapreach.certificates import Witness, verify
from swapreach.generators.planted import planted_cycle
from swapreach.model import (
    Agent,
    CertificateError,
    IllegalSwap,
    InternalError,
    Market,
    Question,
    SwapSequence,
    UnsuitableAlgorithm,
)
from swapreach.solvers import exhaustive
from swapreach.solvers.budget import Budget
from swapreach.solvers.choice import decide
from swapreach_proofs.claims.claim import Claim, Counterexample, Holds, PremiseNotMet, Verdict, in_general
from swapreach_proofs.claims.sequences import NO_QUERY, forward_closure, spelled
from swapreach_proofs.strategies import contested_markets, markets, traded_markets

YES, LONG_YES, SECOND_MEETING = "yes", "yes in 4 swaps or more", "yes with two objects meeting twice"
NO, NEAR_MISS = "no", "no within the forward closure"


def disagreement(name: str, says_yes: bool, truth: SwapSequence | None) -> str | None:
    if says_yes == (truth is not None):
        return None
    if truth is None:
        return f"{name} says reachable, but exhaustive search finds no swaps"
    return f"{name} says unreachable, but exhaustive search finds {len(truth)} swaps that do it"


def swaps_fault(market: Market, question: Question, swaps: SwapSequence) -> str | None:
    try:
        end = market.run(swaps)
    except IllegalSwap as error:
        return f"the swaps are not valid: {error}"
    return (
        None if end[question.agent] == question.object else f"({spelled(market, tuple(swaps))}) miss the goal"
    )


def _case(market: Market, question: Question, shortest: SwapSequence | None, budget: Budget) -> str:
    if shortest is None:
        return NEAR_MISS if (question.agent, question.object) in forward_closure(market, budget) else NO
    # Of shared objects, other copies may meet.
    if not market.shared and 2 in Counter(frozenset((tau.a, tau.b)) for tau in shortest).values():
        return SECOND_MEETING
    return LONG_YES if len(shortest) >= 4 else YES


def agrees(algorithm: str, market: Market, question: Question, budget: Budget) -> Verdict:
    """Does the algorithm answer as exhaustive search does, with a certificate that the checker accepts?"""
    try:
        certificate = decide(market, question, algorithm, budget).certificate
        verify(market, certificate)
    except (CertificateError, InternalError, UnsuitableAlgorithm) as error:
        return Counterexample(market, f"{algorithm} fails: {error}")
    truth = exhaustive.solve(market, question, budget)
    if (fault := disagreement(algorithm, isinstance(certificate, Witness), truth)) is not None:
        return Counterexample(market, fault)
    return Holds(_case(market, question, truth, budget))


def component_shapes(market: Market, agent: Agent) -> set[str]:
    """Which of path, cycle and star the agent's component is. It shares no code with the solvers' test."""
    degrees = sorted(map(market.network.degree, market.network.component(agent)))
    is_tree = sum(degrees) == 2 * (len(degrees) - 1)
    shapes = {"star"} if is_tree and degrees[-1] == len(degrees) - 1 else set()
    if degrees[-1] <= 2:
        shapes.add("path" if is_tree else "cycle")
    return shapes


def _check(algorithm: str, shape: str | None, market: Market, budget: Budget) -> Verdict:
    if (question := market.query) is None:
        return NO_QUERY
    if shape is not None and shape not in component_shapes(market, question.agent):
        return PremiseNotMet(f"the agent's component is not a {shape}")
    return agrees(algorithm, market, question, budget)


def algorithm_claim(
    algorithm: str,
    shape: str | None,
    code: str,
    markets: SearchStrategy[Market],
    cases: tuple[str, ...],
    proof: str | None = None,
) -> Claim:
    where = "On any network" if shape is None else f"If the agent's component is a {shape}"
    check: Callable[[Market, Budget], Verdict] = partial(_check, algorithm, shape)
    statement = f"{where}, `{algorithm}` answers as exhaustive search does, and its certificate is accepted."
    claim = Claim(
        f"algorithm-{algorithm}",
        "swapreach",
        statement,
        (code,),
        check,
        markets,
        1.0,
        cases=cases,
        proof=proof,
    )
    return in_general(claim)


def shaped_markets(shape: str, max_agents: int) -> SearchStrategy[Market]:
    return st.one_of(
        traded_markets(4, max_agents, shape, max_changes=3),
        contested_markets(5, max_agents, shape),
        markets(3, 6, shape),
    )


def planted(generator: Callable[..., Market], max_agents: int) -> SearchStrategy[Market]:
    """Markets from `planted_path` or `planted_cycle`: several solutions, or a near miss."""
    sizes, seeds = st.integers(5, max_agents), st.integers(0, 2**32)
    return st.builds(generator, sizes, seeds, full=st.booleans(), near_miss=st.booleans())


def any_markets() -> SearchStrategy[Market]:
    return st.one_of(
        traded_markets(4, 7, max_changes=3),
        traded_markets(4, 6, "complete", max_length=4, max_changes=3),
        traded_markets(4, 8, "degree-two", max_changes=3),
        contested_markets(5, 6),
        contested_markets(5, 8, "cycle"),
        markets(3, 6),
        planted(planted_cycle, 8),
    )
