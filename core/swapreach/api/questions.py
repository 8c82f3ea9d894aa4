"""Can this agent get that object?"""

from collections.abc import Callable
from typing import Literal, overload

import attrs

from swapreach.api.refusals import Refusal
from swapreach.api.targets import Gets, TargetAnswer, solve_target, target_for
from swapreach.certificates import NamedSwap, Refutation, Witness
from swapreach.model import InputError, Market, Question
from swapreach.solvers.budget import DEFAULT_MEMORY_MB, Budget
from swapreach.solvers.choice import decide
from swapreach.views.text.reasons import Reason, reason_of


@attrs.frozen
class Reachable:
    """Yes, and the certificate holds the swaps."""

    market: Market = attrs.field(repr=False)
    algorithm: str
    certificate: Witness
    stage: str | None = attrs.field(default=None, eq=False, repr=False)

    @property
    def reachable(self) -> Literal[True]:
        return True

    @property
    def swaps(self) -> tuple[NamedSwap, ...]:
        return self.certificate.swaps

    def _repr_svg_(self) -> str:
        from swapreach.api.pictures import draw

        return draw(self).svg


@attrs.frozen
class Unreachable(Refusal):
    """No, and the certificate holds the argument."""

    certificate: Refutation = attrs.field(repr=False)
    stage: str | None = attrs.field(default=None, eq=False, repr=False)

    def _explain(self) -> Reason:
        return reason_of(self.market, self.certificate)

    def _repr_svg_(self) -> str:
        from swapreach.api.pictures import draw

        return draw(self).svg


Answer = Reachable | Unreachable


def question_for(market: Market, agent: str | int | None, obj: str | int | None) -> Question:
    """The question with these names. The market's own query fills in for a name that is left out."""
    if market.query is not None:
        agent = market.agents[market.query.agent] if agent is None else agent
        obj = market.objects[market.query.object] if obj is None else obj
    if agent is None or obj is None:
        raise InputError("the market has no query, so name both the agent and the object")
    return market.question(agent, obj)


@overload
def solve(
    market: Market,
    agent: str | int | None = None,
    obj: str | int | None = None,
    algorithm: str = "auto",
    timeout: float | None = None,
    *,
    gets: None = None,
    max_swaps: None = None,
    fewest: Literal[False] = False,
    memory_mb: float = DEFAULT_MEMORY_MB,
    progress: Callable[[str], None] | None = None,
) -> Answer: ...
@overload
def solve(
    market: Market,
    agent: str | int | None = None,
    obj: str | int | None = None,
    algorithm: str = "auto",
    timeout: float | None = None,
    *,
    gets: Gets,
    max_swaps: int | None = None,
    fewest: bool = False,
    memory_mb: float = DEFAULT_MEMORY_MB,
    progress: Callable[[str], None] | None = None,
) -> TargetAnswer: ...
@overload
def solve(
    market: Market,
    agent: str | int | None = None,
    obj: str | int | None = None,
    algorithm: str = "auto",
    timeout: float | None = None,
    *,
    gets: Gets | None = None,
    max_swaps: int,
    fewest: bool = False,
    memory_mb: float = DEFAULT_MEMORY_MB,
    progress: Callable[[str], None] | None = None,
) -> TargetAnswer: ...
@overload
def solve(
    market: Market,
    agent: str | int | None = None,
    obj: str | int | None = None,
    algorithm: str = "auto",
    timeout: float | None = None,
    *,
    gets: Gets | None = None,
    max_swaps: int | None = None,
    fewest: Literal[True],
    memory_mb: float = DEFAULT_MEMORY_MB,
    progress: Callable[[str], None] | None = None,
) -> TargetAnswer: ...
@overload
def solve(
    market: Market,
    agent: str | int | None = None,
    obj: str | int | None = None,
    algorithm: str = "auto",
    timeout: float | None = None,
    *,
    gets: Gets | None = None,
    max_swaps: int | None = None,
    fewest: bool = False,
    memory_mb: float = DEFAULT_MEMORY_MB,
    progress: Callable[[str], None] | None = None,
) -> Answer | TargetAnswer: ...
def solve(
    market: Market,
    agent: str | int | None = None,
    obj: str | int | None = None,
    algorithm: str = "auto",
    timeout: float | None = None,
    *,
    gets: Gets | None = None,
    max_swaps: int | None = None,
    fewest: bool = False,
    memory_mb: float = DEFAULT_MEMORY_MB,
    progress: Callable[[str], None] | None = None,
) -> Answer | TargetAnswer:
    """Can the agent ever hold the object? The certificate is checked before the answer is returned.

    `gets` asks instead whether several agents can hold their objects at the same time. `max_swaps` limits the
    swaps, and `fewest` asks for a shortest sequence. With any of these three, the answer is a TargetAnswer.

    Raises LimitReached if time or memory runs out, and UnsuitableAlgorithm if the algorithm does not fit.

    >>> import swapreach
    >>> solve(swapreach.load("introduction"), "1", "x3").reachable
    True
    >>> solve(swapreach.load("introduction"), gets={"1": "x3"}, fewest=True).shortest
    True
    """
    budget = Budget.of(timeout, memory_mb, progress)
    if gets is not None or max_swaps is not None or fewest:
        if algorithm != "auto":
            raise InputError("algorithm does not go with gets, max_swaps or fewest")
        if gets is None:
            question = question_for(market, agent, obj)
            gets = {market.agents[question.agent]: market.objects[question.object]}
        elif agent is not None or obj is not None:
            raise InputError("agent and obj do not go with gets; make them one of its pairs")
        return solve_target(market, target_for(market, gets, max_swaps), fewest, budget)
    decision = decide(market, question_for(market, agent, obj), algorithm, budget)
    if isinstance(decision.certificate, Witness):
        return Reachable(market, decision.algorithm, decision.certificate, decision.stage)
    return Unreachable(market, decision.algorithm, decision.certificate, decision.stage)
