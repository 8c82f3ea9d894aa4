"""The table of a star, a path or a cycle, by their polynomial algorithms."""

from collections.abc import Iterable

from swapreach.certificates.values import Centre, Component, Refutation, Run, Spread
from swapreach.model import Agent, Object, Question, SwapSequence
from swapreach.model.lines import Line
from swapreach.solvers import line, star
from swapreach.solvers.table.book import Book


def fill_star(book: Book, member: Agent, centre: Agent) -> None:
    """Of two agents, the centre is the one who is not the `member` that the star is known by."""
    market, names = book.market, book.market.agents
    paid = star.prices(market, centre, book.budget)
    book.enter(Component(names[member], Centre(market.objects[obj] for obj in paid)))
    for x in paid:
        if askers := [
            i for i in book.ledger.open_askers(x) if i == centre or market.network.adjacent(i, centre)
        ]:
            moves = star.purchases(market, centre, paid, x)
            book.enter(Run(0, [names[k] for _, _, leaf, _ in moves for k in (centre, leaf)]))
            for asker in askers:
                if (asker, x) in book:
                    book.enter(Run(len(moves), [names[centre], names[asker]]))


def fill_line(book: Book, shape: Line) -> None:
    """An object moves outwards one agent at a time, so the first no on each side settles the rest."""
    market, agents, size = book.market, shape.agents, len(shape.agents)
    start_of = {agent: start for start, agent in enumerate(agents)}
    for x in sorted(set[Object]().union(*map(book.ledger.open_wishes, agents))):
        for start in (start_of[owner] for owner in market.owners[x] if owner in start_of):
            for step in 1, -1:
                end = start + step * size if shape.closed else (size if step > 0 else -1)
                _follow(book, x, (agents[place % size] for place in range(start + step, end, step)))
        if book.is_wanted(x):
            book.enter(Spread(market.objects[x]))


def _follow(book: Book, x: Object, outwards: Iterable[Agent]) -> None:
    market = book.market
    for agent in outwards:
        book.budget.tick()
        if not market.prefers(agent, x, market.own[agent]) or not book.is_wanted(x):
            return
        if (agent, x) in book:
            found = line.solve(market, Question(agent, x), book.budget)
            if not isinstance(found, SwapSequence):
                book.enter(Refutation(market.agents[agent], market.objects[x], found))
                return
            book.record(found)
