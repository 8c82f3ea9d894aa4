"""swapreach solve"""

import json
from collections.abc import Iterator
from typing import NoReturn

import click

from swapreach.api import question_for
from swapreach.certificates import Witness
from swapreach.cli import options
from swapreach.cli.market_input import market_input
from swapreach.cli.running import LIMIT, Progress, emit
from swapreach.cli.targets import TargetOptions, answer_target, target_options
from swapreach.formats.json.certificate import certificate_json, swaps_json
from swapreach.model import LimitReached, Market, Question
from swapreach.solvers.budget import Budget
from swapreach.solvers.choice import Decision, decide
from swapreach.views.terminal import plain
from swapreach.views.text.answers import answer_text
from swapreach.views.text.obstacles import blocking_json
from swapreach.views.text.reasons import Reason, reason_of


def _explainable(market: Market, question: Question, algorithm: str) -> str:
    """The algorithm to run under --explain: only the paper's two have stages to show."""
    # These are imported on use, since every command would otherwise wait for them.
    from swapreach.solvers import path_blocks, short_lists

    if algorithm in ("short-lists", "path-blocks"):
        return algorithm
    if algorithm == "auto" and path_blocks.misfit(market, question) is None:
        return "path-blocks"
    if algorithm == "auto" and short_lists.misfit(market, question) is None:
        return "short-lists"
    raise click.UsageError(
        "--explain needs path-blocks (on a path) or short-lists (on lists of at most three)"
    )


def _json(market: Market, decision: Decision, why: Reason | None, stages: list[str] | None) -> Iterator[str]:
    certificate = decision.certificate
    report: dict[str, object] = {
        "answer": "reachable" if isinstance(certificate, Witness) else "unreachable",
        "algorithm": decision.algorithm,
        "query": {"agent": certificate.agent, "object": certificate.object},
    }
    if decision.stage is not None:
        report["stage"] = decision.stage
    if why is not None:
        report |= {"reason": why.text, **blocking_json(market, why.blocking)}
    if stages is not None:
        report["explanation"] = stages
    yield json.dumps(report)[:-1] + ', "swaps": '
    yield from swaps_json(certificate.swaps if isinstance(certificate, Witness) else (), market)
    yield "}\n"


def _give_up(limit: LimitReached, algorithm: str, as_json: bool) -> NoReturn:
    unknown = {"answer": "unknown", "algorithm": algorithm, "reason": str(limit), "swaps": []}
    emit(json.dumps(unknown) + "\n" if as_json else f"unknown: {limit}\n")
    raise click.exceptions.Exit(LIMIT) from None


@click.command()
@market_input
@options.agent
@options.obj
@target_options
@options.algorithm
@options.certificate
@click.option("--explain", "explained", is_flag=True, help="Show the stages of the paper's algorithm.")
@options.timeout
@options.memory
@options.as_json
def solve(
    market: Market,
    agent: str | None,
    obj: str | None,
    wanted: TargetOptions,
    algorithm: str,
    target: str | None,
    explained: bool,
    timeout: float | None,
    memory: float,
    as_json: bool,
) -> None:
    """Decide whether the agent can ever get the object, or several agents theirs at the same time.

    Without --agent and --object, --gets or --target, the market's own query is asked.
    """
    if explained and wanted.given:
        raise click.UsageError(f"--explain does not go with {wanted.given[0]}")
    if (asked := wanted.target(market, agent, obj, algorithm)) is not None:
        try:
            answer_target(market, asked, wanted.fewest, timeout, memory, target, as_json)
        except LimitReached as limit:
            _give_up(limit, algorithm, as_json)
        return
    question = question_for(market, agent, obj)
    if explained:
        from swapreach.views.text.explain import explain

        algorithm = _explainable(market, question, algorithm)
    try:
        with Progress() as progress:
            budget = Budget.of(timeout, memory, progress)
            decision = decide(market, question, algorithm, budget)
            stages = explain(market, question, algorithm, budget) if explained else None
    except LimitReached as limit:
        _give_up(limit, algorithm, as_json)
    if target is not None:
        emit(certificate_json(decision.certificate), target)
    if target == "-":
        return
    certificate = decision.certificate
    why = None if isinstance(certificate, Witness) else reason_of(market, certificate, budget)
    if as_json:
        emit(_json(market, decision, why, stages))
    else:
        emit(answer_text(market, decision.algorithm, certificate, decision.stage, why.text if why else None))
        emit(f"{plain(line)}\n" for line in (["", *stages] if stages else []))
