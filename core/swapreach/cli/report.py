"""swapreach report"""

import click

from swapreach import api
from swapreach.cli import options
from swapreach.cli.market_input import market_input
from swapreach.cli.running import Progress, emit
from swapreach.cli.subject import Subject, subject_options
from swapreach.model import LimitReached, Market
from swapreach.views.labels import counted
from swapreach.views.settings import TABLE_SECONDS


@click.command()
@market_input
@subject_options
@options.output
@click.option(
    "--table-timeout",
    type=click.FloatRange(min=0),
    default=TABLE_SECONDS,
    show_default=True,
    metavar="SECONDS",
    help="Time for the table of who can get what. What is left shows as unknown (exit 3).",
)
def report(market: Market, subject: Subject, output: str | None, table_timeout: float) -> None:
    """Write one HTML page that works offline: the network, the lists, the swaps, and who can get what.

    In place of that table, the page of a plan gives each person her own steps.
    """
    shown, limit = subject.told(market)
    with Progress() as progress:
        page = api.report(shown, table_timeout=table_timeout, memory_mb=subject.memory, progress=progress)
    emit(page.html, output)
    if limit is not None:
        raise LimitReached(f"{limit}, and the report says so")
    if page.unknown:
        left = counted(page.unknown, "pair")
        raise LimitReached(f"the report is written, with {left} of its table left open; see --table-timeout")
