"""Can this agent get that object, or can these agents hold those at the same time?"""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Literal, NoReturn, overload

import attrs

from swapreach.api.answers import (
    Answer,
    Reachable,
    TargetAnswer,
    TargetReachable,
    TargetUnreachable,
    Unreachable,
)
from swapreach.api.results import Drawable
from swapreach.certificates import Refutation, Target, TargetRefutation, TargetWitness, Witness
from swapreach.certificates.values.shapes import MAX_DIGITS
from swapreach.formats.targets.pairs import entries_in, gets_of
from swapreach.model import InputError, LimitReached, Market, Question
from swapreach.model.errors import located
from swapreach.solvers.budget import DEFAULT_MEMORY_MB, Budget
from swapreach.solvers.choice import decide
from swapreach.views.story import Story

Gets = Mapping[str, str | int] | Mapping[int, str | int] | Iterable[Sequence[str | int]]
"""The object that each of some agents is to get: a mapping, or pairs."""

_ANSWERS: Mapping[type, Callable[..., Answer | TargetAnswer]] = {
    Witness: Reachable,
    Refutation: Unreachable,
    TargetWitness: TargetReachable,
    TargetRefutation: TargetUnreachable,
}


@attrs.frozen
class Inquiry(Drawable):
    """A question that fits the market, and is not yet answered. `ask` makes one."""

    market: Market = attrs.field(repr=False)
    asked: Question | Target
    algorithm: str = "auto"
    fewest: bool = False
    explain: bool = False

    def attempt(
        self,
        timeout: float | None = None,
        *,
        memory_mb: float = DEFAULT_MEMORY_MB,
        progress: Callable[[str], None] | None = None,
    ) -> "Answer | TargetAnswer | Unknown":
        """As `solve`, but a limit gives Unknown, and the timeout covers the search for a reason too."""
        budget = Budget.of(timeout, memory_mb, progress)
        try:
            return attrs.evolve(_answer(self, budget), budget=attrs.evolve(budget, progress=None))
        except LimitReached as limit:
            return Unknown(self, str(limit))

    def story(self) -> Story:
        return Story.asking(self.market, self.asked)


@attrs.frozen
class Unknown(Drawable):
    """Time or memory ran out. It is neither true nor false."""

    inquiry: Inquiry
    limit: str

    def as_text(self) -> Iterator[str]:
        yield f"unknown: {self.limit}\n"

    def as_json(self) -> Iterator[str]:
        report = {"answer": "unknown", "algorithm": self.inquiry.algorithm, "reason": self.limit, "swaps": []}
        yield json.dumps(report) + "\n"

    def story(self) -> Story:
        return self.inquiry.story().stopped_by(self.limit)

    def __bool__(self) -> NoReturn:
        raise LimitReached(self.limit)


def _answer(inquiry: Inquiry, budget: Budget) -> Answer | TargetAnswer:
    market, asked, explanation = inquiry.market, inquiry.asked, None
    found = decide(market, asked, inquiry.algorithm, budget, inquiry.fewest)
    if inquiry.explain and isinstance(asked, Question):
        from swapreach.views.text.explain import explain

        explanation = tuple(explain(market, asked, inquiry.algorithm, budget))
    return _ANSWERS[type(found.certificate)](
        market,
        found.algorithm,
        found.certificate,
        stage=found.stage,
        limit=found.limit,
        explanation=explanation,
    )


def question_for(market: Market, agent: str | int | None, obj: str | int | None) -> Question:
    """The question with these names. The market's own query fills in for a name that is left out."""
    if market.query is not None:
        agent = market.agents[market.query.agent] if agent is None else agent
        obj = market.objects[market.query.object] if obj is None else obj
    if agent is None or obj is None:
        raise InputError("the market has no query, so name both the agent and the object")
    return market.question(agent, obj)


def check_max_swaps(max_swaps: object, name: str) -> None:
    if max_swaps is not None and not (type(max_swaps) is int and 0 <= max_swaps < 10**MAX_DIGITS):
        raise InputError(f"{name}: expected a whole number from 0, of at most {MAX_DIGITS} digits")


def target_for(market: Market, gets: Gets, max_swaps: int | None) -> Target:
    check_max_swaps(max_swaps, "max_swaps")
    with located("gets"):
        return Target(gets_of(market, entries_in(gets)).items(), max_swaps)


def ask(
    market: Market,
    agent: str | int | None = None,
    obj: str | int | None = None,
    algorithm: str = "auto",
    *,
    gets: Gets | None = None,
    max_swaps: int | None = None,
    fewest: bool = False,
    explain: bool = False,
) -> Inquiry:
    """The question of `solve`, before any search. `explain` asks for the stages of the paper's algorithm.

    >>> import swapreach
    >>> ask(swapreach.load("introduction"), "1", "x3").attempt(timeout=0).limit
    'the time limit was reached'
    """
    if gets is None and max_swaps is None and not fewest:
        question = question_for(market, agent, obj)
        if explain:
            from swapreach.views.text.explain import explainable

            algorithm = explainable(market, question, algorithm)
        return Inquiry(market, question, algorithm, explain=explain)
    if algorithm != "auto" or explain:
        raise InputError(
            f"{'explain' if explain else 'algorithm'} does not go with gets, max_swaps or fewest"
        )
    if gets is None:
        question = question_for(market, agent, obj)
        gets = {market.agents[question.agent]: market.objects[question.object]}
    elif agent is not None or obj is not None:
        raise InputError("agent and obj do not go with gets; make them one of its pairs")
    return Inquiry(market, target_for(market, gets, max_swaps), fewest=fewest)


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
    return _answer(ask(market, agent, obj, algorithm, gets=gets, max_swaps=max_swaps, fewest=fewest), budget)
