"""A whole table, component by component, with its certificate."""

from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager

import attrs

from swapreach.apart.pool import Pool
from swapreach.certificates import TableCertificate
from swapreach.model import (
    Agent,
    CertificateError,
    InputError,
    InternalError,
    LimitReached,
    Market,
    Object,
)
from swapreach.model.lines import line_through, star_centre
from swapreach.model.names import kind_of
from swapreach.model.reach import Reach, Rows, by_agent, named_rows
from swapreach.solvers.budget import DEFAULT_BUDGET, MOST_JOBS, Budget
from swapreach.solvers.table.book import Book
from swapreach.solvers.table.general import Jobs, fill_any, try_closure
from swapreach.solvers.table.shapes import fill_line, fill_star

# An executor does not say how many workers it has.
_SHARES_FOR_AN_EXECUTOR = 8


@attrs.frozen
class Tabulation:
    """A table, the certificate of all that it decides, and the limit that left the rest open."""

    reach: Reach
    certificate: TableCertificate
    limit: str | None


@contextmanager
def _started(jobs: int | Executor) -> Iterator[Jobs]:
    if isinstance(jobs, Executor):
        yield Jobs(jobs, _SHARES_FOR_AN_EXECUTOR)
    elif not isinstance(jobs, int) or not 1 <= jobs <= MOST_JOBS:
        found = jobs if isinstance(jobs, int) else kind_of(jobs)
        raise InputError(f"jobs: expected a number from 1 to {MOST_JOBS} or an executor, found {found}")
    elif jobs == 1:
        yield Jobs()
    else:
        with Pool(jobs) as pool:
            yield Jobs(pool, jobs)


def _fill_component(book: Book, asker: Agent, jobs: Jobs) -> None:
    network = book.market.network
    agents = network.component(asker)
    if not book.has_open(agents):
        return
    if (centre := star_centre(network, asker)) is not None:
        fill_star(book, asker, centre)
    elif (shape := line_through(network, asker)) is not None:
        try_closure(book, agents)
        fill_line(book, shape)
    else:
        fill_any(book, agents, jobs)


def _named(market: Market, rows: Rows) -> Iterator[tuple[str, ...]]:
    return ((agent, *objects) for agent, objects in named_rows(market, rows).items())


def certified_table(
    market: Market,
    agent: Agent | None = None,
    obj: Object | None = None,
    budget: Budget = DEFAULT_BUDGET,
    jobs: int | Executor = 1,
) -> Tabulation:
    """All holdings, or those of one agent or one object. What a limit leaves open comes back as unknown."""
    askers = list(map(Agent, range(market.size))) if agent is None else [agent]
    book, limit, seen = Book(market, agent, obj, budget), None, set[Agent]()
    with _started(jobs) as started:
        for asker in askers:
            if asker in seen:
                continue
            seen.update(market.network.component(asker))
            # One component may run out of memory and the next still fit.
            try:
                _fill_component(book, asker, started)
            except LimitReached as error:
                limit = limit or str(error)
            except MemoryError:
                limit = limit or "the machine ran out of memory"
            except CertificateError as error:
                raise InternalError(f"an entry of the table does not check: {error}") from error
    reached = book.ledger.reached
    unknown = {i: row for i in askers if (row := tuple(book.ledger.open_wishes(i)))}
    if unknown and limit is None:
        raise InternalError("the table left a pair open without reaching a limit")
    certificate = TableCertificate(
        None if agent is None else market.agents[agent],
        None if obj is None else market.objects[obj],
        _named(market, by_agent(market, reached)),
        _named(market, unknown),
        book.entries,
    )
    initial = {(i, market.own[i]) for i in askers if obj in (None, market.own[i])}
    reach = Reach.of(frozenset(reached | initial), unknown)
    return Tabulation(reach, certificate, limit if unknown else None)


def tabulate(
    market: Market, agent: Agent | None = None, obj: Object | None = None, budget: Budget = DEFAULT_BUDGET
) -> Reach:
    """The same without the certificate."""
    return certified_table(market, agent, obj, budget).reach
