"""Closures for one question: a single one, or one for each way in which some first swaps could go."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import product

from swapreach.certificates.closure.checking import (
    MAX_SWAPS,
    Places,
    Space,
    initial_holdings,
    listed_holdings,
)
from swapreach.certificates.ticks import Tick
from swapreach.certificates.values import Cases, Closure
from swapreach.model import Agent, CertificateError, Market, Move, Object, Question
from swapreach.model.names import look_up

_MOST_AGENTS = 16

First = Mapping[Agent, tuple[Object, bool]]
"""What some agents take in their first swaps, and whether they take it from the agent who asks."""


def _choices(market: Market, i: Agent) -> list[tuple[Object, bool]]:
    """Equals go by name, so that the order of a file does not matter."""
    wishes = sorted(market.wishes(i), key=lambda a: (market.ranks[i][a], market.objects[a]))
    return list(product(wishes or [market.own[i]], (False, True)))


def first_swaps(market: Market, agents: Sequence[Agent]) -> Iterator[First]:
    """Every way in which these agents could make their first swaps."""
    for case in product(*(_choices(market, i) for i in agents)):
        yield dict(zip(agents, case, strict=True))


def departs(move: Move, first: First, asker: Agent, own: Sequence[Object] | None = None) -> bool:
    """Is the move the first swap of an agent for whom `first` lays down another? `own` is the market's."""
    i, a, j, b = move
    for agent, old, partner, new in (i, a, j, b), (j, b, i, a):
        if (
            agent in first
            and old == (agent if own is None else own[agent])
            and first[agent] != (new, partner == asker)
        ):
            return True
    return False


def _places(market: Market, question: Question, closure: Closure) -> Places:
    """Format 1 adds the initial holdings of the asker's component only."""
    initial = initial_holdings(market, [question.agent])
    return Places(listed_holdings(market, closure), initial, closure.together)


def _check_case(market: Market, question: Question, places: Places, first: First, tick: Tick) -> list[Move]:
    """The closure lacks the goal, and only swaps that depart from the case lead out of it. Returns those."""
    if (question.agent, question.object) in places.of:
        raise CertificateError("closure: it contains the goal")
    leading_out = []

    def is_excused(move: Move) -> bool:
        leading_out.append(move)
        return departs(move, first, question.agent, market.own)

    places.check_closed(market, tick, is_excused)
    return leading_out


def read(
    market: Market,
    question: Question,
    closure: Closure,
    tick: Tick,
    first: First | None = None,
    most: int = MAX_SWAPS,
) -> Space:
    """The checked closure and its swaps. With `first` it is checked as that case, and keeps no swaps."""
    places = _places(market, question, closure)
    if first is None:
        return places.space(market, tick, most=most)
    _check_case(market, question, places, first, tick)
    return Space(places.holdings, [])


def _is_one_closure_a_case(market: Market, agents: Sequence[Agent], cases: Cases) -> bool:
    return math.prod(len(_choices(market, i)) for i in agents) == len(cases.closures)


def check_cases(market: Market, question: Question, cases: Cases, tick: Tick) -> None:
    agents = list(dict.fromkeys(look_up(name, market.agent_ids, "agent") for name in cases.agents))
    if len(agents) > _MOST_AGENTS or not _is_one_closure_a_case(market, agents, cases):
        raise CertificateError(
            f"cases: expected at most {_MOST_AGENTS} agents, and one closure for each case"
        )
    leading_out: dict[Closure, list[Move]] = {}
    for first, closure in zip(first_swaps(market, agents), cases.closures, strict=True):
        tick()
        moves = leading_out.get(closure)
        if moves is None or not all(departs(move, first, question.agent, market.own) for move in moves):
            leading_out[closure] = _check_case(
                market, question, _places(market, question, closure), first, tick
            )
