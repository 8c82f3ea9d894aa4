"""swapreach-proofs sweep"""

import os
from collections.abc import Iterator
from pathlib import Path

import attrs
import click

from swapreach.cli import options
from swapreach.cli.running import LIMIT, REJECTED
from swapreach.model import InputError, Market
from swapreach.solvers.budget import Budget
from swapreach.solvers.choice import ALGORITHMS
from swapreach_proofs.cli import reporting
from swapreach_proofs.evidence.branches import branches as branches_run
from swapreach_proofs.evidence.sources import ran_on
from swapreach_proofs.sweeps import runner, targets
from swapreach_proofs.sweeps.plan import LISTS, NETWORKS, Plan, code_digest, usual_network
from swapreach_proofs.sweeps.state import State


def _sizes(state: State) -> list[dict[str, object]]:
    return [
        {
            "agents": size,
            "total": state.total(size),
            **attrs.asdict(attrs.evolve(count, processor_seconds=round(count.processor_seconds, 2))),
            "open_questions": state.open_questions(size),
        }
        for size, count in state.counts.items()
    ]


def _lines(state: State) -> Iterator[str]:
    yield f"{'agents':>6}  {'runs':>11}  {'markets × questions':>26}  {'reachable':>26}"
    for size, count in state.counts.items():
        left, asked = state.open_questions(size), len(state.plan.questions(size))
        unfinished = f"  unfinished: {left} of {asked} questions are open" if left else ""
        yield f"{size:6}  {count.runs:11,}  {count.covered:26,}  {count.reachable:26,}{unfinished}"
    if state.bound:
        yield f"{state.plan.algorithm} is right on every market of this kind with up to {state.bound} agents."


@click.command()
@click.argument("algorithm", type=click.Choice(ALGORITHMS), metavar="ALGORITHM")
@click.option("--agents", type=int, default=3, show_default=True, help="Sweep all sizes up to this.")
@click.option("--network", type=click.Choice(NETWORKS), help="[default: the algorithm's own shape, else any]")
@click.option("--renumbered", is_flag=True, help="Take the shape with its agents in every order.")
@click.option(
    "--lists",
    type=click.Choice(LISTS),
    default="all",
    show_default=True,
    help="trimmed leaves out the lists that go on below the agent's own object. blocks takes only planted"
    " paths, with every shape of blocks.",
)
@reporting.ties
@click.option(
    "--state",
    "folder",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="FOLDER",
    help="Keep the progress here, and resume from it.",
)
@click.option(
    "--workers", type=click.IntRange(1, 1024), help="Local processes.  [default: one for each core]"
)
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster (needs the extra 'dask').")
@reporting.branches
@options.timeout
@reporting.save
@options.as_json
def sweep(
    algorithm: str,
    agents: int,
    network: str | None,
    renumbered: bool,
    lists: str,
    folder: Path | None,
    workers: int | None,
    scheduler: str | None,
    timeout: float | None,
    save: Path,
    as_json: bool,
    branches: bool = False,
    ties: bool = False,
) -> None:
    """Check an algorithm on every question about every small market.

    ALGORITHM is one that `swapreach solve --algorithm` takes.
    """
    plan = Plan(algorithm, agents, network or usual_network(algorithm), renumbered, lists, ties)
    Budget.of(timeout)
    if scheduler is not None and workers is not None:
        raise InputError("--workers is for local processes; with --scheduler the cluster has its own")
    questions = sum(len(plan.questions(size)) for size in plan.sizes)
    sources = ran_on(targets.parts(plan))
    local = runner.local_workers(workers or os.cpu_count() or 1)
    with (
        local if scheduler is None else runner.dask_workers(scheduler) as (pool, count),
        reporting.bar(questions, "question", algorithm) as bar,
    ):

        def show(state: State) -> None:
            bar.set_postfix_str(f"{sum(count.runs for count in state.counts.values()):,} runs", refresh=False)
            bar.update(questions - sum(map(state.open_questions, plan.sizes)) - bar.n)

        state = runner.sweep(plan, pool, count, folder, timeout, show, branches=branches)
    file = None
    if state.fault is not None:
        replay = f"swapreach-proofs check {{}} --claim {plan.claim_id}"
        market = Market.from_dict(state.fault.market)
        file = reporting.saved(save, f"sweep-{algorithm}", market, state.fault.why, replay)
    status = "refuted" if file else "unknown" if state.pending else "holds"
    measured = branches_run(targets.target(plan), state.arcs) if branches else None
    if as_json:
        found = {"status": status, "bound": state.bound, "sizes": _sizes(state), "counterexample": file}
        reporting.emit_json(
            {
                "plan": attrs.asdict(plan),
                "code": code_digest(),
                "ran_on": sources,
                **found,
                "branches": measured,
            }
        )
    else:
        reporting.emit_lines(_lines(state))
        if measured is not None:
            reporting.emit_lines(reporting.branch_lines(measured))
        if file:
            reporting.emit_lines([f"REFUTED: {file['why']}", f"    replay: {file['replay']}"])
        elif state.pending:
            advice = "Run the same command to go on." if folder else "With --state a sweep can be resumed."
            reporting.emit_lines([f"The time limit was reached, so the rest is unknown. {advice}"])
    raise click.exceptions.Exit({"refuted": REJECTED, "unknown": LIMIT, "holds": 0}[status])
