from contextlib import closing

from swapreach.solvers.sat.cadical import Cadical
from tests.solvers.sat.formulas import pigeons


def test_the_proof_is_text_and_comes_in_pieces():
    with closing(Cadical()) as solver:
        solver.add(pigeons(5))
        pieces = []
        for _ in range(3):
            assert solver.solve([], 10)[0] is None
            pieces.append(solver.new_lines())
        assert not solver.new_lines().strip()
        assert 0 <= solver.proof_size() - len(b"".join(pieces)) < 5
    lemmas = [
        line for piece in pieces for line in piece.decode("ascii").split("\n") if line and "d" not in line
    ]
    assert all(piece.strip() for piece in pieces) and len(set(lemmas)) == len(lemmas)
    assert all(line.split().count("0") == 2 for line in lemmas)
