"""`solve` is right about targets, budgets of swaps and the fewest swaps."""

from collections.abc import Callable, Iterable
from functools import partial
from itertools import chain

import attrs

from swapreach.model import (
    Agent,
    Market,
)
from swapreach.solvers.budget import Budget
from swapreach_proofs.claims.claim import Claim, Counterexample, Holds, PremiseNotMet, Verdict, in_general
from swapreach_proofs.claims.own.goals.asking import MOST_ASKED_ALL, Asked, answer, questions
from swapreach_proofs.claims.own.goals.truth import drawn, goal_markets
from swapreach_proofs.strategies import traded_markets

_PROOF, _NO_PROOF = "some answer has a proof with hints", "no proof with hints"
_ASKED = f" The checker asks every target on up to {MOST_ASKED_ALL} agents, and beyond that a sample."
_STUCK, _NOT_STUCK = "some assignment gets stuck", "none gets stuck"


def _kinds(market: Market, all_asked: Iterable[Asked], budget: Budget) -> set[str] | Counterexample:
    kinds = set()
    for asked in all_asked:
        if isinstance(kind := answer(market, asked, budget), Counterexample):
            return kind
        kinds.add(kind)
    return kinds


def _plainly(asked: Asked) -> list[Asked]:
    return [asked]


def _for_the_fewest(asked: Asked) -> list[Asked]:
    return [attrs.evolve(asked, fewest=True)]


def _at_the_limit(asked: Asked) -> list[Asked]:
    limits = [len(asked.gets)] if asked.least is None else range(max(asked.least - 1, 0), asked.least + 1)
    return [attrs.evolve(asked, max_swaps=limit) for limit in limits]


def _check(ways: Callable[[Asked], list[Asked]], market: Market, budget: Budget) -> Verdict:
    kinds = _kinds(market, chain.from_iterable(map(ways, questions(market, budget))), budget)
    return kinds if isinstance(kinds, Counterexample) else Holds(_PROOF if "Hinted" in kinds else _NO_PROOF)


def _is_forest(market: Market) -> bool:
    network, agents = market.network, list(map(Agent, range(market.size)))
    edges = sum(map(network.degree, agents)) // 2
    return edges < market.size and edges == market.size - len({min(network.component(i)) for i in agents})


def _check_on_a_forest(market: Market, budget: Budget) -> Verdict:
    if not _is_forest(market):
        return PremiseNotMet("the network has a cycle", on_any_question=True)
    all_asked = (attrs.evolve(asked, fewest=True) for asked in questions(market, budget, whole=True))
    kinds = _kinds(market, all_asked, budget)
    return kinds if isinstance(kinds, Counterexample) else Holds(_STUCK if "Stuck" in kinds else _NOT_STUCK)


def _claim(name: str, statement: str, ways: Callable[[Asked], list[Asked]]) -> Claim:
    return Claim(
        name,
        "swapreach",
        f"{statement}, and its certificate is accepted.{_ASKED}",
        ("swapreach.solvers.goals.stages",),
        partial(_check, ways),
        goal_markets(),
        floor=1.0,
        cases=(_PROOF, _NO_PROOF),
        examples=150,
        reads_query=False,
    )


_CLAIMS = (
    _claim("target", "`solve --gets` answers as exhaustive search does", _plainly),
    _claim(
        "target-budget",
        "`solve --max-swaps` answers as exhaustive search does, with just enough swaps and with one too few",
        _at_the_limit,
    ),
    _claim("target-fewest", "`solve --fewest` takes as few swaps as exhaustive search", _for_the_fewest),
    Claim(
        "target-on-trees",
        "swapreach",
        "On a forest, `solve` decides a whole assignment as exhaustive search does and in as few swaps,"
        f" and its certificate is accepted.{_ASKED}",
        ("swapreach.solvers.goals.forest",),
        _check_on_a_forest,
        drawn(["tree", "path", "star"], 9) | traded_markets(4, 8, "path") | traded_markets(4, 6, "star"),
        floor=1.0,
        cases=(_STUCK, _NOT_STUCK),
        examples=150,
        reads_query=False,
    ),
)

CLAIMS = tuple(map(in_general, _CLAIMS))
