"""What the facts of a proof mean, read from their docstrings."""

from swapreach.certificates.values import Count, Ends, Held, Leap, Swapped


def _value(market, holdings, fact, moves, final, earlier):
    def as_good(i, a, b):
        return (
            a == b
            or market.prefers(i, a, b)
            or any({a, b} <= set(tier) for tier in market.preferences[i].tiers)
        )

    steps = {step for i, a, j, b in moves for step in ((i, a, b), (j, b, a))}
    match fact:
        case Held(k):
            i, a = holdings[k]
            return market.own[i] == a or any((j, new) == (i, a) for j, _, new in steps)
        case Swapped(one, other):
            return not moves.isdisjoint([holdings[one] + holdings[other], holdings[other] + holdings[one]])
        case Leap(old, new):
            i, b = holdings[new]
            return any((j, a) == holdings[old] and as_good(i, got, b) for j, a, got in steps)
        case Ends(k):
            i, a = holdings[k]
            return as_good(i, final[i], a)
        case Count(least, literals):
            return len(earlier.intersection(literals)) >= least


def true_literals(market, holdings, facts, moves, final):
    true = set()
    for variable, fact in enumerate(facts, 1):
        true.add(variable if _value(market, holdings, fact, moves, final, true) else -variable)
    return true
