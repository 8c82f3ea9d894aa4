"""Running the tasks of a table: here, or on the workers of any executor."""

import pickle
import threading
import time
import uuid
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from contextlib import contextmanager
from functools import cached_property

import attrs

from swapreach.apart.child import Ended
from swapreach.apart.pool import Pool
from swapreach.certificates.closure import Space
from swapreach.model import LimitReached, Market
from swapreach.solvers.budget import Budget
from swapreach.solvers.table.attacks import Attacker, Finding, Task

# A worker stops so many seconds early, so that what it has found still arrives in time.
_MARGIN = 0.5

# Each thread of a worker keeps the attacker of its last closure.
_kept = threading.local()

_Result = tuple[list[Finding], Exception | None]


def _work(key: str, pickled: bytes, task: Task, until: float, memory: Budget) -> _Result:
    """The findings, and what cut them short. `until` is a time of day, as workers may be afar."""
    findings: list[Finding] = []
    budget = attrs.evolve(memory, deadline=time.monotonic() + (until - time.time()))
    try:
        budget.tick()
        if getattr(_kept, "key", None) != key:
            market, space = pickle.loads(pickled)
            _kept.attacker, _kept.key = Attacker(market, space, budget), key
        for finding in _kept.attacker.run(task, budget):
            findings.append(finding)
    except Exception as error:
        return findings, error
    return findings, None


@contextmanager
def _executor_errors() -> Iterator[None]:
    """A task returns its own error. What is raised comes from the executor, and each has its own kinds."""
    try:
        yield
    except (BrokenExecutor, Ended):
        raise LimitReached("a worker was ended, perhaps for lack of memory") from None
    except Exception as error:
        raise LimitReached(f"the workers were lost: {str(error) or type(error).__name__}") from None


class Workers:
    """Tasks on one closure. Without an executor, or where no child can start, they run in this process."""

    def __init__(self, market: Market, space: Space, executor: Executor | None, budget: Budget) -> None:
        self._market, self._space, self._executor, self._budget = market, space, executor, budget
        self._key = uuid.uuid4().hex

    @cached_property
    def _attacker(self) -> Attacker:
        return Attacker(self._market, self._space, self._budget)

    @cached_property
    def _pickled(self) -> bytes:
        return pickle.dumps((self._market, self._space))

    def run(self, tasks: Sequence[Task]) -> Iterator[Finding]:
        executor = self._executor
        if executor is None or (
            isinstance(executor, Pool) and not executor.grow(len(tasks), self._budget.tick)
        ):
            for task in tasks:
                yield from self._attacker.run(task, self._budget)
        else:
            yield from self._run_on(executor, tasks)

    def _run_on(self, executor: Executor, tasks: Sequence[Task]) -> Iterator[Finding]:
        budget, limit = self._budget, None
        until = time.time() + budget.deadline - time.monotonic() - _MARGIN
        memory = attrs.evolve(budget, progress=None)
        pickled, running = self._pickled, set[Future[_Result]]()
        try:
            for task in tasks:
                with _executor_errors():
                    running.add(executor.submit(_work, self._key, pickled, task, until, memory))
            while running:
                budget.report(f"table: {len(running):,} tasks are running")
                done, running = wait(running, 0.1, FIRST_COMPLETED)
                for future in done:
                    with _executor_errors():
                        findings, error = future.result()
                    yield from findings
                    if error is not None and not isinstance(error, LimitReached | MemoryError):
                        raise error
                    limit = limit or error
        finally:
            for future in running:
                future.cancel()
        if limit is not None:
            raise limit
