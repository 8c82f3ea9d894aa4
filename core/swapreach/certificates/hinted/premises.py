"""The rules for premises. Each accepts only clauses that are true of every sequence that meets the goal."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, cached_property
from itertools import pairwise

from swapreach.certificates.closure import Space, Trade
from swapreach.certificates.hinted.facts import Facts, precedes
from swapreach.certificates.narrowing import producers
from swapreach.certificates.ticks import Tick
from swapreach.certificates.values import Count, Ends, Fact, Held, Leap, Swapped
from swapreach.model import Agent, Goal, Holding, Market, Object
from swapreach.model.preferences import UNLISTED

Clause = Sequence[int]


def _give_up_the_same(one: Fact | None, other: Fact | None) -> bool:
    """Are these two different swaps with a holding in common?"""
    if isinstance(one, Swapped) and isinstance(other, Swapped):
        return len({one.one, one.other, other.one, other.other}) == 3
    return False


class Origins:
    """The holdings of a space, and the swaps that produce each. All proofs about one closure share this."""

    def __init__(self, space: Space, tick: Tick) -> None:
        self.holdings, self._space, self._tick = space.holdings, space, tick
        self.possible = set(space.holdings)
        # The places of the holdings that earlier proofs have ruled out.
        self.never: set[int] = set()

    @cached_property
    def _producers(self) -> dict[Holding, list[Trade]]:
        return dict(zip(self.holdings, producers(self._space, self._tick), strict=True))

    def of(self, holding: Holding) -> Iterator[tuple[int, int]]:
        return (trade[:2] for trade in self._producers.get(holding, ()) if self.never.isdisjoint(trade))


class Rules:
    """The space must have every holding and swap of the sequences, in the components that it touches."""

    def __init__(self, market: Market, space: Space | Origins, goal: Goal, facts: Facts, tick: Tick) -> None:
        self._market, self._goal, self._facts = market, goal, facts
        self._origins = space if isinstance(space, Origins) else Origins(space, tick)
        self._literals: dict[int, frozenset[int]] = {}
        self._by_name: dict[str, Callable[[Clause], bool]] = {
            "origin": self.origin,
            "consequence": self.consequence,
            "exclusion": self.exclusion,
            "cycle": self.cycle,
            # These can take far longer than their clauses are, so a repeated clause is checked once.
            "ending": cache(self.ending),
            "goal": cache(self.goal),
            "count": cache(self.count),
        }

    def accept(self, rule: str, clause: Clause) -> bool:
        return rule in self._by_name and len(clause) > 0 and self._by_name[rule](tuple(clause))

    def origin(self, clause: Clause) -> bool:
        """(¬u, s, t, ...): u needs a holding that is not initial, and these are all swaps that produce it."""
        listed = map(self._facts.asserted, clause[1:])
        swaps = {(fact.one, fact.other) for fact in listed if isinstance(fact, Swapped)}
        for i, a in self._facts.certain_holdings(self._facts.denied(clause[0])):
            if a != self._market.own[i] and swaps.issuperset(self._origins.of((i, a))):
                return True
        return False

    def consequence(self, clause: Clause) -> bool:
        """(¬u, v): v is a holding that u makes certain, or a leap that is no longer than a step of u."""
        if len(clause) != 2:
            return False
        cause, effect = self._facts.denied(clause[0]), self._facts.asserted(clause[1])
        if isinstance(effect, Held):
            return self._facts.holdings[effect.holding] in self._facts.certain_holdings(cause)
        return isinstance(effect, Leap) and self._leaps_as_far(cause, effect)

    def _leaps_as_far(self, cause: Fact | None, effect: Leap) -> bool:
        (leap,) = self._facts.certain_steps(effect)
        for i, old, new in self._facts.certain_steps(cause):
            if (i, old) == (leap.agent, leap.old) and self._at_least_as_good(i, new, leap.new):
                return True
        return False

    def exclusion(self, clause: Clause) -> bool:
        """(¬u, ¬v): two swaps give up the same holding, or u jumps past an object that v needs."""
        if len(clause) != 2:
            return False
        one, other = map(self._facts.denied, clause)
        return _give_up_the_same(one, other) or self._jumps_past(one, other)

    def _jumps_past(self, jump: Fact | None, other: Fact | None) -> bool:
        prefers = self._market.prefers
        for i, old, new in self._facts.certain_steps(jump):
            for j, skipped in self._facts.certain_holdings(other):
                if i == j and prefers(i, new, skipped) and prefers(i, skipped, old):
                    return True
        return False

    def cycle(self, clause: Clause) -> bool:
        """(¬s, ¬t, ...): each of these swaps would have to precede the next, and the last the first."""
        moves = []
        for fact in map(self._facts.denied, clause):
            if not isinstance(fact, Swapped):
                return False
            moves.append(self._facts.move(fact))
        return all(precedes(self._market, move, later) for move, later in pairwise([*moves, moves[0]]))

    def ending(self, clause: Clause) -> bool:
        """(¬e, ...): whatever the agent ends with so that e is true, one of the other literals is true."""
        ends = self._facts.denied(clause[0])
        if not isinstance(ends, Ends):
            return False
        i, floor = self._facts.holdings[ends.holding]
        endings = [a for a in self._market.preferences[i].order if self._at_least_as_good(i, a, floor)]
        return self._covers(clause[1:], i, endings)

    def goal(self, clause: Clause) -> bool:
        """Whatever the goal lets the agent of the first literal end with, one of the literals is true."""
        first = self._facts.asserted(clause[0])
        if not isinstance(first, Held | Ends):
            return False
        i, _ = self._facts.holdings[first.holding]
        return self._covers(clause, i, self._goal.endings(self._market, i))

    def count(self, clause: Clause) -> bool:
        """(¬u, ¬v, ..., c): u, v, ... vouch for separate parts of c's literals, and for enough of them."""
        total = self._facts.asserted(clause[-1])
        if not isinstance(total, Count):
            return False
        if clause[-1] not in self._literals:
            self._literals[clause[-1]] = frozenset(total.literals)
        literals, counted, vouched = self._literals[clause[-1]], set[int](), 0
        for literal in clause[:-1]:
            part = self._facts.denied(literal)
            if -literal in literals and -literal not in counted:
                counted.add(-literal)
                vouched += 1
            elif (
                isinstance(part, Count)
                and literals.issuperset(part.literals)
                and counted.isdisjoint(part.literals)
            ):
                counted.update(part.literals)
                vouched += part.least
            else:
                return False
        return vouched >= total.least

    def _at_least_as_good(self, i: Agent, a: Object, b: Object) -> bool:
        ranks = self._market.ranks[i]
        return a == b or ranks[a] <= ranks[b] < UNLISTED

    def _covers(self, literals: Clause, i: Agent, endings: Iterable[Object]) -> bool:
        """Is one of the literals true, whichever of these objects agent i ends with?"""
        held, floors = set[Object](), set[Object]()
        for fact in map(self._facts.asserted, literals):
            if isinstance(fact, Held | Ends):
                j, b = self._facts.holdings[fact.holding]
                if j == i and isinstance(fact, Held):
                    held.add(b)
                elif j == i:
                    floors.add(b)
        # No object counts as better than one that she does not list.
        ranks = self._market.ranks[i]
        lowest = max((ranks[b] for b in floors if ranks[b] != UNLISTED), default=-1)
        return all(a in held or ranks[a] <= lowest for a in endings if (i, a) in self._origins.possible)
