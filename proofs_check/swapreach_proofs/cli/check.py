"""swapreach-proofs check"""

from pathlib import Path

import click

from swapreach.cli import options
from swapreach.cli.market_input import market_input
from swapreach.model import Market
from swapreach.model.names import look_up
from swapreach.solvers.budget import Budget
from swapreach_proofs.cli import reporting


@click.command()
@market_input
@click.option(
    "--claim", "patterns", metavar="CLAIM", multiple=True, help="Only this id or pattern. Repeatable."
)
@options.agent
@options.obj
@reporting.timeout(10, "Leave a claim as unknown after this long (exit 3).")
@options.memory
@reporting.save
@options.as_json
def check(
    market: Market,
    patterns: tuple[str, ...],
    agent: str | None,
    obj: str | None,
    timeout: float,
    memory: float,
    save: Path,
    as_json: bool,
) -> None:
    """Check every claim that fits on a market of your own.

    The question is the market's query. If it has none, every question is checked. Claims whose premise is
    not met are only counted, unless --claim or --json asks for them.
    """
    from swapreach_proofs.claims import checking
    from swapreach_proofs.claims.registry import select

    claims = select(patterns)
    only_agent = None if agent is None else look_up(agent, market.agent_ids, "agent")
    only_object = None if obj is None else look_up(obj, market.object_ids, "object")
    agents, objects = market.size if agent is None else 1, len(market.objects) if obj is None else 1
    asked = 1 if market.query else agents * objects
    report = reporting.Report([claim.id for claim in claims], "question", save, as_json)
    for number, claim in enumerate(claims, 1):
        budget = Budget.of(timeout, memory)
        with reporting.bar(asked, "question", f"{number}/{len(claims)} {claim.id}") as bar:
            outcome = checking.check(claim, market, budget, only_agent, only_object, bar.update)
        report.add(outcome, shown=bool(patterns) or outcome.status != "premise not met")
    report.finish(questions=asked)
