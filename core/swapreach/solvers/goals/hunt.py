"""What is asked, and the best that has been found for it so far. A single pair is the smallest target."""

import attrs

from swapreach.certificates import Refutation, Target, TargetRefutation, TargetWitness, Witness
from swapreach.certificates import values as kinds
from swapreach.certificates.targets import goal_of
from swapreach.model import Goal, Market, Question, SwapSequence


@attrs.frozen
class TooFew:
    """The argument rules out fewer swaps than `bound`. With None it rules out any number."""

    argument: kinds.GoalArgument
    bound: int | None = None


Finding = SwapSequence | TooFew


def about_pair(market: Market, question: Question, found: SwapSequence | kinds.Argument) -> Finding:
    """A pair that is unreachable rules out every target that has it."""
    if isinstance(found, SwapSequence):
        return found
    return TooFew(Refutation(market.agents[question.agent], market.objects[question.object], found))


class Hunt:
    """`question` is None for a Target. The two differ in the certificates that answer them."""

    def __init__(self, market: Market, asked: Question | Target, fewest: bool = False) -> None:
        self.market, self._asked, self._fewest = market, asked, fewest
        self.question = None if isinstance(asked, Target) else asked
        if isinstance(asked, Target):
            self.goal = goal_of(market, asked)
        else:
            market.check_question(asked)
            self.goal = Goal(gets=[(asked.agent, asked.object)])
        self._too_many = self.goal.most + 1 if self.goal.measure == "swaps" else None
        self.counts_swaps = fewest or self._too_many is not None
        self.shortest: SwapSequence | None = None
        self._too_few: TooFew | None = None

    def is_settled_by(self, bound: int | None) -> bool:
        """Is it enough to know that it takes at least so many swaps?"""
        if bound is None or (self._too_many is not None and bound >= self._too_many):
            return True
        return self.shortest is not None and bound >= len(self.shortest)

    @property
    def is_over(self) -> bool:
        return self._argument is not None or (self._swaps is not None and not self._fewest)

    @property
    def _swaps(self) -> SwapSequence | None:
        """The shortest, if they are few enough."""
        is_long = self._too_many is not None and len(self.shortest or ()) >= self._too_many
        return None if is_long else self.shortest

    @property
    def _argument(self) -> kinds.GoalArgument | None:
        too_few = self._too_few
        return too_few.argument if too_few is not None and self.is_settled_by(too_few.bound) else None

    def take(self, found: Finding) -> kinds.Solved | None:
        """The certificate so far, if the finding makes it a better one."""
        if isinstance(found, TooFew):
            self._too_few = found
            return None if self._argument is None else self._certificate()
        if self.shortest is not None and len(found) >= len(self.shortest):
            return None
        self.shortest = found
        return self._certificate()

    def _certificate(self) -> kinds.Solved | None:
        market, asked, swaps, argument = self.market, self._asked, self._swaps, self._argument
        if swaps is not None and isinstance(asked, Target):
            return TargetWitness(asked, kinds.named(market, swaps.moves), argument if self._fewest else None)
        if isinstance(asked, Target):
            return None if argument is None else TargetRefutation(asked, argument)
        if swaps is not None:
            return Witness.of(market, asked, swaps)
        if isinstance(argument, kinds.Closure | kinds.Hinted):
            return Refutation(market.agents[asked.agent], market.objects[asked.object], argument)
        return argument if isinstance(argument, Refutation) else None
