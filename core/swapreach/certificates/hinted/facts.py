"""What each fact of a proof says for certain about the sequence of swaps, if it is true."""

from collections.abc import Sequence
from typing import NamedTuple

from swapreach.certificates.values import Count, Ends, Fact, Held, Leap, Swapped
from swapreach.model import Agent, CertificateError, Holding, Market, Move, Object


class Step(NamedTuple):
    """In one swap the agent gives up `old`, and gets something at least as good as `new`."""

    agent: Agent
    old: Object
    new: Object


class Facts:
    """The facts of a proof, each well formed, over the holdings of a closure."""

    def __init__(self, facts: Sequence[Fact], holdings: Sequence[Holding]) -> None:
        self._facts, self.holdings = facts, holdings
        for variable, fact in enumerate(facts, 1):
            if not self._is_well_formed(fact, variable):
                raise CertificateError(f"proof: fact {variable} is malformed")

    def _is_well_formed(self, fact: Fact, variable: int) -> bool:
        match fact:
            case Swapped():
                return self._is_place(fact.one) and self._is_place(fact.other) and fact.one < fact.other
            case Held() | Ends():
                return self._is_place(fact.holding)
            case Leap():
                in_closure = self._is_place(fact.old) and self._is_place(fact.new)
                return in_closure and self.holdings[fact.old][0] == self.holdings[fact.new][0]
            case Count():
                distinct = len(set(fact.literals)) == len(fact.literals)
                earlier = all(0 < abs(literal) < variable for literal in fact.literals)
                return distinct and earlier

    def _is_place(self, place: object) -> bool:
        return type(place) is int and 0 <= place < len(self.holdings)

    def asserted(self, literal: int) -> Fact | None:
        """The fact that the literal says is true. None for a negative literal, or one of no fact."""
        return self._facts[literal - 1] if 0 < literal <= len(self._facts) else None

    def denied(self, literal: int) -> Fact | None:
        return self.asserted(-literal)

    def move(self, swap: Swapped) -> Move:
        return self.holdings[swap.one] + self.holdings[swap.other]

    def certain_holdings(self, fact: Fact | None) -> tuple[Holding, ...]:
        """The holdings that occur at some time if the fact is true."""
        match fact:
            case Swapped():
                i, a, j, b = self.move(fact)
                return (i, a), (j, b), (i, b), (j, a)
            case Held():
                return (self.holdings[fact.holding],)
            case Leap():
                return (self.holdings[fact.old],)
        return ()

    def certain_steps(self, fact: Fact | None) -> tuple[Step, ...]:
        """The steps that agents take if the fact is true."""
        match fact:
            case Swapped():
                i, a, j, b = self.move(fact)
                return Step(i, a, b), Step(j, b, a)
            case Leap():
                (i, a), (_, b) = self.holdings[fact.old], self.holdings[fact.new]
                return (Step(i, a, b),)
        return ()


def precedes(market: Market, first: Move, second: Move) -> bool:
    """Does an agent of both swaps give up a worse object in the first? Then it has to come first."""
    for i, a in first[:2], first[2:]:
        for j, b in second[:2], second[2:]:
            if i == j and market.prefers(i, b, a):
                return True
    return False
