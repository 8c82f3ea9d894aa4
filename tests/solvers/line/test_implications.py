from itertools import pairwise, product

from hypothesis import given, settings
from hypothesis import strategies as st

from swapreach.solvers.line.implications import contradiction, satisfying

LITERALS = [-4, -3, -2, -1, 1, 2, 3, 4]


@settings(max_examples=300)
@given(st.lists(st.tuples(st.sampled_from(LITERALS), st.sampled_from(LITERALS)), min_size=4, max_size=14))
def test_against_a_truth_table(clauses):
    implied = {u: [] for u in LITERALS}
    for u, v in clauses:
        implied[-u].append(v)
        implied[-v].append(u)
    tables = map(set, product(*((k, -k) for k in range(1, 5))))
    solutions = [true for true in tables if all(true & set(clause) for clause in clauses)]
    if solutions:
        assert set(satisfying(implied)) in solutions
    else:
        assert satisfying(implied) is None
        walk = contradiction(implied)
        assert -walk[0] in walk
        assert all(v in implied[u] for u, v in pairwise([*walk, walk[0]]))
