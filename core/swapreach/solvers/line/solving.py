"""`path` and `cycle`, both in O(n³): try each z, and let `directions` choose the right-movers."""

from bisect import bisect
from collections.abc import Sequence
from itertools import repeat

from swapreach.certificates.crossings import rows
from swapreach.certificates.values import Crossings, Walk
from swapreach.model import Market, Move, Question, SwapSequence, UnsuitableAlgorithm
from swapreach.model.lines import line_through
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget
from swapreach.solvers.line.directions import Contradiction, right_movers
from swapreach.solvers.line.row import Row


def path_misfit(market: Market, question: Question) -> str | None:
    line = line_through(market.network, question.agent)
    return "the agent's component of the network is not a path" if line is None or line.closed else None


def cycle_misfit(market: Market, question: Question) -> str | None:
    line = line_through(market.network, question.agent)
    # The shape "cycle" on one or two agents has no room for a closing edge.
    if line is None or not (line.closed or len(line.agents) < 3):
        return "the agent's component of the network is not a cycle"
    return None


def _swaps(row: Row, rights: Sequence[int], period: int, budget: Budget) -> SwapSequence:
    """Each right-mover crosses each later left-mover, nearest first."""
    agents, z = row.agents, rights[0]
    moving_right, in_first_lap = [row.objects[r] for r in rights], bisect(rights, z + period - 1)
    wraps = len(agents) - z > period
    moves: list[Move] = []
    widths: list[int] = []
    for left in sorted(set(range(z, len(agents))).difference(rights)):
        budget.tick()
        before = bisect(rights, left)
        # On a cycle, a crossing and its copy one lap further on are the same swap.
        crossed = min(before, in_first_lap)
        # Those who hold the left-mover in turn, over these crossings.
        holders = agents[left - before : left - before + crossed + 1][::-1]
        moves += zip(holders[1:], reversed(moving_right[:crossed]), holders, repeat(row.objects[left]))
        if wraps:
            widths += [left - r for r in reversed(rights[:crossed])]
    if wraps:
        moves = [moves[k] for k in sorted(range(len(moves)), key=widths.__getitem__)]
    return SwapSequence(moves)


def solve(market: Market, question: Question, budget: Budget = DEFAULT_BUDGET) -> SwapSequence | Crossings:
    line = line_through(market.network, question.agent)
    if line is None:
        raise UnsuitableAlgorithm("the agent's component of the network is neither a path nor a cycle")
    if market.own[question.agent] == question.object:
        return SwapSequence()
    walks = []
    for agents, at in rows(line, question, market.owners[question.object]):
        row = Row(market, agents, at)
        for z in range(at, -1, -1):
            budget.report(f"trying candidate {at - z + 1:,} of {at + 1:,} for the last swap")
            if row.count_right(z) != 0:
                continue
            try:
                return _swaps(row, right_movers(row, z, len(line.agents), budget), len(line.agents), budget)
            except Contradiction as contradiction:
                walks.append(Walk(market.agents[agents[at + 1]], at - z, contradiction.walk))
    return Crossings(walks)
