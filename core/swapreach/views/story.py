"""What a picture or a report is about: a market, perhaps a question, and what is known of the answer."""

from collections.abc import Mapping, Sequence
from enum import Enum
from functools import cached_property

import attrs

from swapreach.certificates import Certificate, Witness, verify
from swapreach.model import Agent, Holding, Market, Move, Object, Question
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget
from swapreach.solvers.reasons import Blocking
from swapreach.views.labels import Labels, counted, visible
from swapreach.views.text.obstacles import LEGENDS
from swapreach.views.text.reasons import reason_of


class Verdict(Enum):
    UNASKED = "unasked"
    YES = "yes"
    NO = "no"
    UNKNOWN = "unknown"
    PLAN = "plan"


@attrs.frozen
class Story:
    """`why` is the reason for a no, or the limit behind an unknown. Labels have `longest` characters.

    A plan or a target has a `title` of its own, and the round of each move. `gets` are a target's pairs.
    """

    market: Market
    question: Question | None = None
    verdict: Verdict = Verdict.UNASKED
    moves: tuple[Move, ...] = ()
    why: str = ""
    longest: int = 34
    title: str = ""
    rounds: tuple[int, ...] = ()
    gets: tuple[Holding, ...] = ()
    blocking: Blocking | None = None

    @classmethod
    def of(
        cls, market: Market, certificate: Certificate | None = None, budget: Budget = DEFAULT_BUDGET
    ) -> "Story":
        """A witness is replayed here. A refutation can be costly to check, so the caller vouches for it."""
        if certificate is None:
            return cls(market)
        question = market.question(certificate.agent, certificate.object)
        if not isinstance(certificate, Witness):
            reason = reason_of(market, certificate, budget)
            return cls(market, question, Verdict.NO, why=visible(reason.text), blocking=reason.blocking)
        verify(market, certificate)
        agents, objects = market.agent_ids, market.object_ids
        moves = tuple((agents[i], objects[a], agents[j], objects[b]) for i, a, j, b in certificate.swaps)
        return cls(market, question, Verdict.YES, moves)

    @classmethod
    def undecided(cls, market: Market, question: Question, limit: str) -> "Story":
        return cls(market, question).stopped_by(limit)

    def stopped_by(self, limit: str) -> "Story":
        why = f"The search stopped: {limit}. This is not a no."
        return attrs.evolve(self, verdict=Verdict.UNKNOWN, why=why)

    @cached_property
    def agents(self) -> Labels:
        return Labels(self.market.agents, "agent", self.longest)

    @cached_property
    def objects(self) -> Labels:
        return Labels(self.market.objects, "object", self.longest)

    @property
    def asker(self) -> Agent | None:
        return None if self.question is None else self.question.agent

    @property
    def target(self) -> Object | None:
        return None if self.question is None else self.question.object

    @cached_property
    def wanted(self) -> Mapping[Agent, Object]:
        """What each agent of a target is to get."""
        return dict(self.gets)

    @property
    def numbers(self) -> Sequence[int]:
        """The number that each move is shown with: its round, or else its turn."""
        return self.rounds or range(1, len(self.moves) + 1)

    @cached_property
    def route(self) -> tuple[Agent, ...]:
        """The agents who hold the object of the question, in turn."""
        if self.question is None:
            return ()
        x = self.question.object
        return (self.question.owner, *(j if a == x else i for i, a, j, b in self.moves if x in (a, b)))

    @cached_property
    def final(self) -> tuple[Object, ...]:
        return self.held_after(len(self.moves))

    def held_after(self, steps: int) -> tuple[Object, ...]:
        held = list(self.market.initial.objects)
        for i, a, j, b in self.moves[:steps]:
            held[i], held[j] = b, a
        return tuple(held)

    @property
    def blockers(self) -> tuple[Agent, ...]:
        return () if self.blocking is None else self.blocking.agents

    @property
    def blockers_legend(self) -> str:
        return "" if self.blocking is None else LEGENDS[self.blocking.kind]

    def refuses(self, agent: Agent) -> bool:
        """Is the answer no, and this agent one who would never take the object?"""
        x = self.target
        return self.verdict is Verdict.NO and x is not None and not self.market.accepts(agent, x)

    @property
    def headline(self) -> str:
        if self.title:
            return self.title
        if self.question is None:
            return f"A market of {counted(self.market.size, 'agent')}"
        agent, obj = self.question.agent, self.objects.phrase(self.question.object)
        if self.verdict is Verdict.UNKNOWN:
            return f"Unknown whether {self.agents.phrase(agent)} can get {obj}"
        who = self.agents.phrase(agent, opening=True)
        if self.verdict is Verdict.NO:
            return f"{who} cannot get {obj}"
        if not self.moves:
            return f"{who} already has {obj}"
        return f"{who} can get {obj} in {counted(len(self.moves), 'swap')}"

    def sentence(self, move: Move) -> str:
        """One swap in words, from the side of the agent who passes on the object of the question."""
        i, a, j, b = move
        if b == self.target:
            i, a, j, b = j, b, i, a
        giver, taker = self.agents.phrase(i, opening=True), self.agents.phrase(j)
        return f"{giver} gives {self.objects.phrase(a)} to {taker} for {self.objects.phrase(b)}."
