"""swapreach-proofs sweep-claim"""

from pathlib import Path

import attrs
import click

from swapreach.cli import options
from swapreach.model import InputError
from swapreach.solvers.budget import Budget
from swapreach_proofs.cli import reporting
from swapreach_proofs.evidence.branches import branches as branches_run
from swapreach_proofs.evidence.branches import recording
from swapreach_proofs.evidence.sources import parts_behind, ran_on
from swapreach_proofs.sweeps.plan import NETWORKS, Plan


@click.command("sweep-claim")
@click.argument("pattern", metavar="CLAIM")
@click.option("--agents", type=int, default=3, show_default=True, help="Sweep all sizes up to this.")
@click.option("--network", type=click.Choice(NETWORKS), default="any", show_default=True)
@click.option(
    "--lists",
    type=click.Choice(["all", "trimmed"]),
    default="trimmed",
    show_default=True,
    help="trimmed leaves out the lists that go on below the agent's own object.",
)
@click.option("--distinct", is_flag=True, help="Of markets that differ only in their numbering, take one.")
@reporting.ties
@click.option("--shared", is_flag=True, help="Take the markets in which some object is shared instead.")
@reporting.branches
@options.timeout
@reporting.save
@options.as_json
def sweep_claim(
    pattern: str,
    agents: int,
    network: str,
    lists: str,
    distinct: bool,
    timeout: float | None,
    save: Path,
    as_json: bool,
    branches: bool,
    ties: bool = False,
    shared: bool = False,
) -> None:
    """Check one claim on every small market."""
    from swapreach_proofs.claims.registry import module_of, select
    from swapreach_proofs.sweeps.claims import Swept, sweep

    claim, *others = select([pattern])
    if others:
        raise InputError(f"a sweep takes one claim, but both {claim.id} and {others[0].id} match")
    plan, target = Plan("auto", agents, network, lists=lists, ties=ties), claim.code if branches else ()
    sources = ran_on([*parts_behind([module_of(claim)]), sweep.__module__, Plan.__module__])
    with reporting.bar(None, "market", claim.id) as bar, recording(target) as arcs:
        results = list(sweep(claim, plan, distinct, Budget.of(timeout), bar.update, shared))
    sizes, last, file = [result for result in results if isinstance(result, Swept)], results[-1], None
    if isinstance(last, Swept):
        status = "holds" if any(size.met for size in sizes) else "premise not met"
        ending = [f"{claim.id}: {status}, on every market of this kind with up to {agents} agents."]
    else:
        status, ending = last.status, [f"{claim.id}: {last.status}: {last.detail}"]
        if last.market is not None:
            replay = f"swapreach-proofs check {{}} --claim {claim.id}"
            file = reporting.saved(save, f"sweep-{claim.id}", last.market, last.detail, replay)
            ending.append(f"    replay: {file['replay']}")
    measured = branches_run(target, arcs) if branches else None
    if as_json:
        run: dict[str, object] = {"claim": claim.id, "network": network, "lists": lists, "distinct": distinct}
        run |= {"ties": ties, "shared": shared, "ran_on": sources}
        found = {"status": status, "sizes": [attrs.asdict(size) for size in sizes], "counterexample": file}
        reporting.emit_json({**run, **found, "branches": measured})
    else:
        rows = [f"{size.agents:6}  {size.markets:11,}  {size.runs:11,}  {size.met:11,}" for size in sizes]
        reporting.emit_lines(["agents      markets         runs  premise met", *rows, *ending])
        if measured is not None:
            reporting.emit_lines(reporting.branch_lines(measured))
    raise click.exceptions.Exit(0 if isinstance(last, Swept) else reporting.exit_status(last))
