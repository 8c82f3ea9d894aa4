"""The swaps that a goal depends on. A solution stays one if all other swaps are left out."""

from collections.abc import Sequence

from swapreach.certificates.closure import Space, Trade
from swapreach.certificates.ticks import Tick
from swapreach.model import Graph, Holding, Market, Question


def producers(space: Space, tick: Tick) -> list[list[Trade]]:
    """For each holding, the swaps that result in it."""
    found: list[list[Trade]] = [[] for _ in space.holdings]
    for trade in space.trades:
        tick()
        _, _, new_i, new_j = trade
        found[new_i].append(trade)
        found[new_j].append(trade)
    return found


def needed(space: Space, goals: Sequence[Holding], tick: Tick) -> tuple[list[int], list[Trade]]:
    """The goals and the holdings that they depend on, and all swaps that produce one of those."""
    producing, wanted = producers(space, tick), set(goals)
    queue = [k for k, holding in enumerate(space.holdings) if holding in wanted]
    seen, trades = set(queue), set[Trade]()
    for k in queue:
        tick()
        trades.update(producing[k])
        for old_i, old_j, _, _ in producing[k]:
            for old in old_i, old_j:
                if old not in seen:
                    seen.add(old)
                    queue.append(old)
    return sorted(seen), sorted(trades)


def narrowed(market: Market, space: Space, question: Question, tick: Tick) -> Market:
    """The market with only the edges and the list entries that those swaps use."""
    _, trades = needed(space, [(question.agent, question.object)], tick)
    used = [{own} for own in market.own]
    for i, a in {space.holdings[k] for trade in trades for k in trade}:
        used[i].add(a)
    lists = [row.only(hers.__contains__) for row, hers in zip(market.preferences, used, strict=True)]
    agent_of = [i for i, _ in space.holdings]
    edges = {(agent_of[old_i], agent_of[old_j]) for old_i, old_j, _, _ in trades}
    return Market(market.agents, market.objects, lists, Graph(market.size, edges), shared=market.shared)
