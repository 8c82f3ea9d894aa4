"""swapreach report"""

import click

from swapreach.api import table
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
    from swapreach.views.pages.reach_table import with_answer
    from swapreach.views.pages.report import report_of
    from swapreach.views.story import Verdict

    story, limit = subject.told(market)
    if story.verdict is Verdict.PLAN:
        emit(report_of(story, None).html, output)
        return
    with Progress() as progress:
        reach = table(market, timeout=table_timeout, memory_mb=subject.memory, progress=progress).reach
    emit(report_of(story, reach).html, output)
    if limit is not None:
        raise LimitReached(f"{limit}, and the report says so")
    if unknown := with_answer(reach, story).count_unknown(market):
        left = counted(unknown, "pair")
        raise LimitReached(f"the report is written, with {left} of its table left open; see --table-timeout")
