"""Local search and the search for a bound take ever longer turns, until the bound meets the cost."""

import math
import time
from contextlib import ExitStack

import attrs

from swapreach.certificates import PlanCertificate
from swapreach.model import CertificateError, Goal, InternalError, LimitReached, Market, SwapSequence
from swapreach.model.goal import AIMS, Aim
from swapreach.model.names import look_up
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget
from swapreach.solvers.closure.forward import Forward
from swapreach.solvers.goals.setting import Setting, forward_for
from swapreach.solvers.local.annealing import Annealer
from swapreach.solvers.local.history import sequence_of
from swapreach.solvers.plan.exact import LeastSum, LeastWorst, Undominated
from swapreach.solvers.plan.pricing import bound_from_prices
from swapreach.solvers.plan.standing import Standing, measure_of

DEFAULT_WORK = 140_000_000
"""About ten seconds. Work is counted, not timed, so that each run gives the same plan."""

_FIRST_TURN, _LONG_TURN = 50_000, 1_000_000
# The work for each swap of a closure: to find it, to refine and check it, and to put it into a formula.
_TO_FIND, _TO_CHECK, _TO_ENCODE = 12, 60, 200
_SWAPS_A_STEP, _MOST_SWAPS = 1000, 1_000_000


@attrs.frozen
class Planned:
    """A checked plan. `stopped` says what ended the search before the plan was proved best."""

    certificate: PlanCertificate
    stopped: str | None


class _Planner:
    def __init__(self, market: Market, aim: Aim, budget: Budget, stack: ExitStack) -> None:
        self._progress, self._latest = budget.progress, ""
        budget = attrs.evolve(budget, progress=self._show)
        self._market, self._aim, self._budget, self._stack = market, aim, budget, stack
        self._annealer = Annealer(market, measure_of(aim), budget)
        self.standing = Standing(market, aim, budget)
        self._annealer.adopt([])
        self.catch_up()
        self._forward: Forward | None = None
        self._setting: Setting | None = None
        self._exact: LeastSum | LeastWorst | Undominated | None = None
        self._priced: object = None
        self.hindrance: str | None = None
        self._may_prove, self._spent, self._start = True, 0, time.monotonic()

    def catch_up(self) -> None:
        self.standing.take_plan(*sequence_of(self._market, self._annealer.best))

    def _report(self) -> None:
        cost, bound = self._annealer.cost, self.standing.bound
        self._latest = (
            f"sum of places {cost:,}" if self._aim == "pareto" else f"cost {cost:,}, bound {bound:,}"
        )
        self._budget.report("")

    def _show(self, message: str) -> None:
        """A display shows only some of the messages, so each begins with the latest cost and bound."""
        if self._progress is not None:
            self._progress("; ".join(filter(None, (self._latest, message))))

    def _work_left(self, most: float) -> float:
        """With a deadline, an estimate. It lets the last turn of local search cool down in time."""
        if self._budget.deadline == math.inf:
            return most - self._spent
        now = time.monotonic()
        return max(
            _LONG_TURN, 0.95 * (self._budget.deadline - now) * self._spent / max(now - self._start, 1e-3)
        )

    def improve(self, most_work: float) -> None:
        turn, stale = _FIRST_TURN, 0
        while not self.standing.is_best and (left := self._work_left(most_work)) > 0:
            is_last, before = left < 4 * turn, self.standing.cost
            turn = int(left / 2) + 1 if is_last else turn
            # Each side gets less time while it seems to be the one that has nothing left to find.
            is_near = (
                self.standing.cost - self.standing.bound <= max(12, self.standing.cost // 6)
                or self._aim == "pareto"
            )
            proving = turn * (3 if stale else 2) // 2 if is_near or turn < _LONG_TURN else turn // 4
            self._prove(proving)
            if not self.standing.is_best:
                self._anneal(int(max(self._work_left(most_work), 1)) if is_last else 2 * turn - proving)
            turn, stale = 2 * turn, stale + 1 if self.standing.cost == before else 0

    def _anneal(self, work: int) -> None:
        start = self._annealer.work
        for _ in self._annealer.run(work):
            self._report()
            if self._annealer.cost <= self.standing.bound:
                break
        # With a long plan, a single try can take more than a whole turn.
        self._spent += max(work, self._annealer.work - start)
        self.catch_up()

    def _prove(self, work: int) -> None:
        try:
            if self._may_prove:
                self._grow_closure(work)
            if self._setting is not None or work >= _LONG_TURN // 4:
                self._price()
            if self._may_prove and self._setting is not None and not self.standing.is_best:
                self._search_exactly(self._setting, work)
        except (LimitReached, MemoryError) as error:
            # Unless time is up, this was a want of room, and local search needs little.
            self._budget.tick()
            self.hindrance = str(error) or "the machine ran out of memory"
            self._stack.close()
            self._may_prove, self._forward, self._exact = False, None, None

    def _grow_closure(self, work: int) -> None:
        if self._setting is not None:
            return
        self._forward = self._forward or forward_for(self._market, Goal(measure="improved"), self._budget)
        forward, until, is_complete = self._forward, self._spent + work, False
        size = len(forward.space.trades)
        while not is_complete and self._spent < until and size <= _MOST_SWAPS:
            known, tried = size, forward.tried
            is_complete = forward.grow(known + _SWAPS_A_STEP)
            size = len(forward.space.trades)
            self._spent += (size - known) * _TO_FIND + forward.tried - tried
        if size > _MOST_SWAPS:
            self._may_prove, self._forward = False, None
        elif is_complete and size * _TO_CHECK <= 4 * work:
            self._setting, self._forward = Setting.of(self._market, self._forward.space, self._budget), None
            self._spent += size * _TO_CHECK

    def _price(self) -> None:
        state = self._setting is None, self.standing.cost if self._aim == "pareto" else None
        if state != self._priced:
            self._priced = state
            standing = self.standing
            standing.take_bound(
                bound_from_prices(self._market, self._aim, standing, self._setting, self._budget)
            )
            self._report()

    def _search_exactly(self, setting: Setting, work: int) -> None:
        if self._exact is None:
            if len(setting.space.trades) * _TO_ENCODE > 2 * work:
                return
            self._spent += len(setting.space.trades) * _TO_ENCODE
            if self._aim == "pareto":
                self._exact = Undominated(setting, self._budget, self._stack)
            elif self._aim == "egalitarian":
                self._exact = LeastWorst(setting, self._budget)
            else:
                self._exact = LeastSum(setting, self._aim, self._budget, self._stack)
        for found in self._exact.run(self.standing, work):
            if not isinstance(found, SwapSequence):
                self.standing.take_bound(found)
            elif self._annealer.adopt([(i, j) for i, _, j, _ in found.moves]):
                self.catch_up()
            self._report()
        self._spent += work


def best_plan(market: Market, aim: str, budget: Budget = DEFAULT_BUDGET, work: int = DEFAULT_WORK) -> Planned:
    """The search goes on until the budget's deadline, or without one for so much work. Ctrl-C ends it too."""
    chosen = look_up(aim, {name: name for name in AIMS}, "aim")
    stopped = "the fixed amount of work is done"
    try:
        with ExitStack() as stack:
            planner = _Planner(market, chosen, budget, stack)
            try:
                planner.improve(work)
            except LimitReached as limit:
                stopped = str(limit)
            except KeyboardInterrupt:
                stopped = "it was interrupted"
        planner.catch_up()
        certificate = planner.standing.certificate()
    except CertificateError as error:
        raise InternalError(f"the certificate of the plan does not check: {error}") from error
    if planner.hindrance is not None:
        stopped += f", and the exact search was given up because {planner.hindrance}"
    return Planned(certificate, None if certificate.optimal else stopped)
