"""A whole assignment on a forest (Gourvès, Lesca and Wilczynski 2017). Each object has only one route."""

from swapreach.certificates.routes import destinations
from swapreach.model import Agent, Goal, Market, Move, SwapSequence
from swapreach.model.trees import Forest
from swapreach.solvers.budget import Budget

_BYTES_A_SWAP = 200


def forced_swaps(market: Market, forest: Forest, goal: Goal, budget: Budget) -> SwapSequence:
    """Swap across any edge that both objects must cross next, until the target is reached or none is left."""
    network, ranks = market.network, market.ranks
    ends = destinations(market, forest, goal)
    held, moves = list(market.initial.objects), list[Move]()

    def next_agent(i: Agent) -> Agent | None:
        end = ends[i]
        if end != i:
            for j in [end] if network.adjacent(i, end) else network.neighbours(i):
                if forest.leads_to(i, j, end):
                    return j
        return None

    ahead = [next_agent(Agent(i)) for i in range(market.size)]
    waiting = list(map(Agent, range(market.size)))
    while waiting:
        i = waiting.pop()
        if (j := ahead[i]) is None or ahead[j] != i:
            continue
        a, b = held[i], held[j]
        if ranks[i][b] < ranks[i][a] and ranks[j][a] < ranks[j][b]:
            held[i], held[j], ends[i], ends[j] = b, a, ends[j], ends[i]
            moves.append((i, a, j, b))
            ahead[i], ahead[j] = next_agent(i), next_agent(j)
            waiting += i, j
            if len(moves) % 4096 == 0:
                budget.report(f"{len(moves):,} forced swaps")
                budget.hold(len(moves) * _BYTES_A_SWAP)
    return SwapSequence(moves)
