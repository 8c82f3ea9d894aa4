"""A thin wrapper round python-sat's Glucose."""

from collections.abc import Sequence
from concurrent.futures import Future
from itertools import chain

from swapreach.apart.waiting import in_background, result_of
from swapreach.solvers.budget import Budget
from swapreach.solvers.sat.drup import DrupLog
from swapreach.solvers.sat.scratch import proof_file_errors
from swapreach.solvers.sat.trimming import Log

# Work between two counts of the conflicts. Slicing by work, not by time, keeps the answers repeatable.
_PROPAGATIONS = 400_000
_BYTES_A_CONFLICT = 1000


class Engine:
    """Glucose, which starts quickly and writes plain DRUP proofs across repeated calls."""

    def __init__(self, clauses: Sequence[Sequence[int]], budget: Budget, with_proof: bool) -> None:
        from pysat.solvers import Glucose4

        with proof_file_errors():
            self._solver = Glucose4(with_proof=with_proof)
        self._budget = budget
        self._running: Future[bool | None] | None = None
        self._given: list[Sequence[int]] = []
        self.extend(clauses)

    def extend(self, clauses: Sequence[Sequence[int]]) -> None:
        self._given += clauses
        # Units go last, or Glucose would put each clause that they shorten into the proof.
        ordered = chain((c for c in clauses if len(c) != 1), (c for c in clauses if len(c) == 1))
        for count, clause in enumerate(ordered):
            if count % 4096 == 0:
                self._budget.report("building the formula")
            self._solver.add_clause(clause)

    def add(self, clause: Sequence[int]) -> None:
        self.extend([clause])

    @property
    def conflicts(self) -> int:
        return int(self._solver.accum_stats()["conflicts"])

    @property
    def propagations(self) -> int:
        return int(self._solver.accum_stats()["propagations"])

    def solve(self, assumptions: Sequence[int], most_conflicts: int | None) -> bool | None:
        """Is there a solution? None if the engine has had `most_conflicts` conflicts in its life."""
        while most_conflicts is None or self.conflicts < most_conflicts:
            self._budget.hold(self.conflicts * _BYTES_A_CONFLICT)
            if (result := self._slice(assumptions, f"searching: {self.conflicts:,} conflicts")) is not None:
                return result
        return None

    def _slice(self, assumptions: Sequence[int], status: str) -> bool | None:
        """Glucose stops only when it restarts, which can take seconds. So it runs on a thread of its own."""
        self._budget.report(status)
        self._solver.prop_budget(_PROPAGATIONS)
        # This flag makes python-sat release the interpreter lock and leave Ctrl-C alone.
        self._running = in_background(lambda: self._solver.solve_limited(assumptions, expect_interrupt=True))
        return result_of(self._running, lambda: self._budget.report(status))

    def model(self) -> Sequence[int]:
        return list(self._solver.get_model())

    def core(self) -> Sequence[int]:
        """After a no: some of the assumptions that cannot all be true."""
        return list(self._solver.get_core() or ())

    def proof(self) -> Sequence[str]:
        """The added clauses, and the deletions of those."""
        with proof_file_errors():
            written = self._solver.get_proof()
            # Glucose does not say if a write has failed, but then this one fails too.
            with open(self._solver.prfile.fileno(), "ab", buffering=0, closefd=False) as file:
                file.write(b"\n")
        lines, added = [], set()
        for line in filter(None, written):
            self._budget.tick()
            clause = frozenset(line.removeprefix("d ").split())
            # Glucose writes the empty clause after any "no", also one that rests on an assumption.
            if line != "0" and (clause in added or not line.startswith("d ")):
                added.add(clause)
                lines.append(line)
        return lines

    def log(self) -> Log:
        return DrupLog(self._given, self.proof(), self._budget)

    def close(self) -> None:
        """Free the solver, now or as soon as an abandoned slice ends."""
        if self._running is None:
            self._solver.delete()
        else:
            self._running.add_done_callback(lambda _: self._solver.delete())
