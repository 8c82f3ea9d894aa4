"""Checking a DRUP proof: each new clause follows from the earlier ones by unit propagation."""

from collections.abc import Iterable, Sequence

from swapreach.certificates.ticks import Tick
from swapreach.model import CertificateError


class _Clauses:
    """A growing set of clauses. Tables are indexed by literal; negative ones count from the end."""

    def __init__(self, variables: int) -> None:
        self.true = [False] * (2 * variables + 1)
        self.implied: list[list[int]] = [[] for _ in self.true]
        self.watching: list[list[list[int]]] = [[] for _ in self.true]
        self.refuted = False

    def conflicts(self, literals: Iterable[int], keep: bool = False) -> bool:
        """Does making these literals true lead to a conflict? They stay true only with `keep`."""
        trail = [literal for literal in literals if not self.true[literal]]
        for literal in trail:
            self.true[literal] = True
        found = any(self.true[-literal] for literal in trail) or self._propagate(trail)
        if not keep:
            for literal in trail:
                self.true[literal] = False
        return found

    def _propagate(self, trail: list[int]) -> bool:
        """Add to the trail what its literals force. True if a clause becomes false."""
        true = self.true
        for literal in trail:
            for forced in self.implied[literal] + self._rewatch(-literal):
                if true[-forced]:
                    return True
                if not true[forced]:
                    true[forced] = True
                    trail.append(forced)
        return False

    def _rewatch(self, false: int) -> list[int]:
        """Let the clauses that watch this literal watch another. Returns the last hopes of those that can't.

        A clause watches its first two literals. A deleted one is empty, and drops out here.
        """
        true, watching = self.true, self.watching
        clauses, watching[false] = watching[false], []
        forced = []
        for clause in filter(None, clauses):
            other = clause[1] if clause[0] == false else clause[0]
            if true[other]:
                watching[false].append(clause)
                continue
            for k in range(2, len(clause)):
                if not true[-clause[k]]:
                    clause[0], clause[1], clause[k] = other, clause[k], false
                    watching[clause[1]].append(clause)
                    break
            else:
                watching[false].append(clause)
                forced.append(other)
        return forced

    def add(self, literals: Sequence[int]) -> list[int]:
        clause = [literal for literal in dict.fromkeys(literals) if not self.true[-literal]]
        if len(clause) < 2:
            self.refuted = self.refuted or not clause or self.conflicts(clause, keep=True)
        elif len(clause) == 2:
            self.implied[-clause[0]].append(clause[1])
            self.implied[-clause[1]].append(clause[0])
        else:
            self.watching[clause[0]].append(clause)
            self.watching[clause[1]].append(clause)
        return clause


def check(variables: int, formula: Iterable[Sequence[int]], proof: Iterable[str], tick: Tick) -> None:
    """Raise unless the formula implies every line of the proof. A last line "0" makes it a refutation."""
    clauses, lemmas = _Clauses(variables), dict[frozenset[int], list[int]]()
    for clause in formula:
        tick()
        clauses.add(clause)
    for number, line in enumerate(proof, 1):
        tick()
        try:
            *literals, end = map(int, line.removeprefix("d ").split())
        except ValueError:
            literals, end = [], 1
        if end != 0 or not all(0 < abs(literal) <= variables for literal in literals):
            raise CertificateError(f"clausal: line {number} is not a clause over the formula's variables")
        if line.startswith("d "):
            lemmas.pop(frozenset(literals), []).clear()
        elif (
            clauses.refuted
            or frozenset(literals) in lemmas
            or clauses.conflicts(-literal for literal in literals)
        ):
            lemmas[frozenset(literals)] = clauses.add(literals)
        else:
            raise CertificateError(f"clausal: line {number} does not follow by unit propagation")
