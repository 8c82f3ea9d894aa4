"""A thin wrapper round the CaDiCaL inside python-sat, whose public classes cannot write LRAT."""

import tempfile
from collections.abc import Iterable, Sequence


class Cadical:
    def __init__(self) -> None:
        import pysolvers

        self._api = pysolvers
        self._file = tempfile.TemporaryFile()  # noqa: SIM115 (it lives as long as the solver)
        self._read = 0
        self._solver = pysolvers.cadical195_new()
        # "lucky" would start afresh in every call.
        for option, value in {
            "lrat": 1,
            "binary": 0,
            "lucky": 0,
            "ilb": 0,
            "ilbassumptions": 0,
            "restartint": 20,
        }.items():
            pysolvers.cadical195_set(self._solver, option, value)
        self._stream = pysolvers.cadical195_tracepr(self._solver, self._file)

    def add(self, clauses: Iterable[Sequence[int]]) -> None:
        add, solver = self._api.cadical195_add_cl, self._solver
        for clause in clauses:
            add(solver, clause)

    def solve(self, assumptions: Sequence[int], conflicts: int) -> tuple[bool | None, int, int]:
        """The verdict, if so many more conflicts bring one; and all conflicts and propagations so far."""
        self._api.cadical195_cbudget(self._solver, conflicts)
        # The last argument leaves Ctrl-C to Python.
        status = self._api.cadical195_solve_lim(self._solver, assumptions, 0)
        counts = self._api.cadical195_acc_stats(self._solver)
        return None if status == 0 else status > 0, counts["conflicts"], counts["propagations"]

    def model(self) -> Sequence[int]:
        return list(self._api.cadical195_model(self._solver) or ())

    def core(self, assumptions: Sequence[int]) -> Sequence[int]:
        return list(self._api.cadical195_core(self._solver, assumptions) or ())

    def proof_size(self) -> int:
        """Raises OSError if the proof could not be written, which CaDiCaL itself would not say."""
        self._api.flushpr(self._stream)
        with open(self._file.fileno(), "ab", buffering=0, closefd=False) as file:
            file.write(b"\n")
            return file.tell()

    def new_lines(self) -> bytes:
        """The proof since the last call."""
        self.proof_size()
        with open(self._file.fileno(), "rb", buffering=0, closefd=False) as file:
            file.seek(self._read)
            lines = file.readall()
        self._read += len(lines)
        return lines

    def close(self) -> None:
        self._api.cadical195_del(self._solver, self._file)
        self._file.close()
