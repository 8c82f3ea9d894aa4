"""swapreach table"""

from collections.abc import Iterable

import click

from swapreach import api
from swapreach.cli import options
from swapreach.cli.market_input import market_input
from swapreach.cli.running import Progress, emit
from swapreach.formats.json.certificate import certificate_json
from swapreach.formats.sheets.safe_csv import csv_text
from swapreach.model import LimitReached, Market
from swapreach.solvers.budget import MOST_JOBS
from swapreach.views.text.table import table_csv, table_json, table_text


def _text(result: api.Table, as_json: bool, as_csv: bool) -> Iterable[str]:
    reachable, unknown = result.reachable, result.unknown
    if as_json:
        return table_json(reachable, unknown)
    if as_csv:
        return table_csv(
            result.market, reachable, unknown, lambda name: csv_text([[name]]).removesuffix("\n")
        )
    return table_text(result.market, reachable, unknown)


@click.command()
@market_input
@options.agent
@options.obj
@options.timeout
@options.memory
@options.as_json
@click.option(
    "--csv", "as_csv", is_flag=True, help="Report as CSV. An output file ending in .csv implies it."
)
@options.output
@options.certificate
@click.option(
    "--jobs",
    type=click.IntRange(1, MOST_JOBS),
    default=1,
    show_default=True,
    metavar="N",
    help="Share the hard pairs among so many processes.",
)
def table(
    market: Market,
    agent: str | None,
    obj: str | None,
    timeout: float | None,
    memory: float,
    as_json: bool,
    as_csv: bool,
    output: str | None,
    target: str | None,
    jobs: int,
) -> None:
    """List everything that each agent can reach.

    What a limit leaves open is shown as unknown, with exit status 3.
    """
    if as_json and as_csv:
        raise click.UsageError("choose one of --json and --csv")
    if not as_json and not as_csv and output is not None:
        as_json, as_csv = output.lower().endswith(".json"), output.lower().endswith(".csv")
    with Progress() as progress:
        result = api.table(market, agent, obj, timeout, memory_mb=memory, progress=progress, jobs=jobs)
    if target is not None and result.certificate is not None:
        emit(certificate_json(result.certificate), target)
    if target != "-" or output not in (None, "-"):
        emit(_text(result, as_json, as_csv), output)
    if unknown := result.reach.count_unknown(market):
        raise LimitReached(f"a limit left {unknown:,} of the pairs open: {result.limit}")
