"""SAT solvers that keep a proof: CaDiCaL where its LRAT can be read, and Glucose otherwise."""

from collections.abc import Sequence
from contextlib import closing
from functools import cache

from swapreach.apart.child import start_child
from swapreach.apart.hosted import Hosted
from swapreach.certificates.hinted.hints import follows
from swapreach.model import InternalError
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget
from swapreach.solvers.sat.cadical import Cadical
from swapreach.solvers.sat.lrat import MARKER, LratLog
from swapreach.solvers.sat.scratch import proof_file_errors
from swapreach.solvers.sat.trimming import Lemma, Log

# On a formula up to this size a slice of conflicts is short, and a second process is not worth starting.
_SMALL = 10_000
_SLICE, _CLAUSES_A_CALL = 1000, 50_000
_BYTES_A_PROOF_BYTE = 4


class Prover:
    """CaDiCaL, with the methods of `Engine`."""

    def __init__(self, size: int, budget: Budget) -> None:
        """`size` is about how many clauses it will get."""
        child = start_child("the SAT solver's process", budget.tick) if size > _SMALL else None
        with proof_file_errors():
            self._solver = Hosted(child, Cadical, budget.tick)
        self._budget, self._log = budget, LratLog(budget)
        self._assumptions: Sequence[int] = ()
        self._checked_at = self.conflicts = self.propagations = 0

    def extend(self, clauses: Sequence[Sequence[int]]) -> None:
        for start in range(0, len(clauses), _CLAUSES_A_CALL):
            self._budget.tick()
            batch = clauses[start : start + _CLAUSES_A_CALL]
            self._log.expect(batch)
            with proof_file_errors():
                self._solver.call(Cadical.add, [MARKER, *batch])

    def solve(self, assumptions: Sequence[int], most_conflicts: int | None) -> bool | None:
        self._assumptions = assumptions
        while most_conflicts is None or self.conflicts < most_conflicts:
            self._budget.report(f"searching: {self.conflicts:,} conflicts")
            allowed = _SLICE if most_conflicts is None else min(_SLICE, most_conflicts - self.conflicts)
            with proof_file_errors():
                found, self.conflicts, self.propagations = self._solver.call(
                    Cadical.solve, assumptions, allowed
                )
                if self.conflicts >= self._checked_at + _SLICE:
                    self._checked_at = self.conflicts
                    self._budget.hold(self._solver.call(Cadical.proof_size) * _BYTES_A_PROOF_BYTE)
            if found is not None:
                return found
        return None

    def model(self) -> Sequence[int]:
        return self._solver.call(Cadical.model)

    def core(self) -> Sequence[int]:
        return self._solver.call(Cadical.core, self._assumptions)

    def log(self) -> Log:
        with proof_file_errors():
            text = self._solver.call(Cadical.new_lines)
        self._log.read(text)
        return self._log

    def close(self) -> None:
        self._solver.close()


@cache
def writes_lrat() -> bool:
    """Try it on a small case, since it rests on internals of python-sat."""
    clauses = [(-3, 4), (-3, -4), (3, 5), (3, -5)]
    try:
        with closing(Prover(len(clauses), DEFAULT_BUDGET)) as prover:
            prover.extend(clauses[:2])
            prover.solve([3], None)
            prover.extend(clauses[2:])
            prover.solve([], None)
            log = prover.log()
            return _derived(log, log.conclusion(None), clauses) == frozenset()
    except (AttributeError, ImportError, InternalError, LookupError, TypeError, ValueError):
        return False


def _derived(log: Log, number: int, clauses: Sequence[Sequence[int]]) -> frozenset[int]:
    found = log.clause(number)
    if not isinstance(found, Lemma):
        return frozenset(clauses[found])
    hints = [_derived(log, hint, clauses) for hint in found.hints]
    if not follows(found.literals, range(len(hints)), hints):
        raise InternalError("the hints are wrong")
    return frozenset(found.literals)
