"""The options that ask about a target, and how `solve` answers them."""

from collections.abc import Iterator

import attrs
import click

from swapreach.api import TargetAnswer, TargetReachable, question_for
from swapreach.api.targets import check_max_swaps, solve_target
from swapreach.certificates import Target
from swapreach.cli import options
from swapreach.cli.files import readable
from swapreach.cli.running import LIMIT, Progress, emit, note
from swapreach.formats.common.spelling import as_json
from swapreach.formats.json.certificate import certificate_json
from swapreach.formats.json.swaps import swaps_json
from swapreach.formats.targets.pairs import gets_of
from swapreach.model import Market
from swapreach.solvers.budget import Budget
from swapreach.views.text.claims import target_data


@attrs.frozen
class TargetOptions:
    """The options as they were typed."""

    gets: tuple[tuple[str, str], ...]
    target_file: str | None
    target_sheet: str | None
    max_swaps: int | None
    fewest: bool

    def target(self, market: Market, agent: str | None, obj: str | None, algorithm: str) -> Target | None:
        """None if they ask nothing beyond whether one agent can get one object."""
        if self.target_sheet is not None and self.target_file is None:
            raise click.UsageError("--target-sheet is for the workbook that --target names")
        if not self.given:
            return None
        check_max_swaps(self.max_swaps, "--max-swaps")
        if algorithm != "auto":
            raise click.UsageError(f"--algorithm does not go with {self.given[0]}")
        if self.gets and self.target_file is not None:
            raise click.UsageError("--gets and --target both give the target; leave one out")
        if not self.gets and self.target_file is None:
            question = question_for(market, agent, obj)
            return Target([(market.agents[question.agent], market.objects[question.object])], self.max_swaps)
        if agent is not None or obj is not None:
            raise click.UsageError(f"--agent and --object do not go with {self.given[0]}")
        if self.target_file is None:
            return Target(gets_of(market, (("--gets", *pair) for pair in self.gets)).items(), self.max_swaps)
        return Target(_loaded(self.target_file, self.target_sheet, market), self.max_swaps)

    @property
    def given(self) -> list[str]:
        flags = {
            "--gets": bool(self.gets),
            "--target": self.target_file is not None,
            "--max-swaps": self.max_swaps is not None,
            "--fewest": self.fewest,
        }
        return [flag for flag, is_given in flags.items() if is_given]


def _loaded(source: str, sheet: str | None, market: Market) -> list[tuple[str, str]]:
    from swapreach.formats.targets.loading import load_target

    typed = click.get_current_context().params
    if source == "-" and "-" in (typed["source"], typed["reading_network"]):
        raise click.UsageError(
            "only one of the market, the network and the target can come from standard input"
        )
    gets = load_target(
        source,
        market,
        sheet=sheet,
        encoding=typed["reading_encoding"],
        notes=lambda text: note(f"note: {text}"),
        summary=None if typed["quiet"] else lambda text: note(f"read: {text}"),
    )
    return list(gets.items())


TARGET_OPTIONS = (
    click.option(
        "--gets",
        nargs=2,
        multiple=True,
        metavar="AGENT OBJECT",
        help="She is to hold it. Repeat it for all who are to hold theirs at the same time.",
    ),
    click.option(
        "--target",
        "target_file",
        metavar="FILE",
        callback=readable,
        help="The same pairs from a table or JSON.",
    ),
    click.option("--target-sheet", metavar="NAME", help="The sheet of a workbook that has the target."),
    click.option("--max-swaps", type=click.IntRange(min=0), metavar="K", help="Allow at most so many swaps."),
    click.option("--fewest", is_flag=True, help="Find a shortest sequence, and prove that none is shorter."),
)
target_options = options.bundled("wanted", TargetOptions, *TARGET_OPTIONS)


def _json(answer: TargetAnswer, fewest: bool) -> Iterator[str]:
    report: dict[str, object] = {
        "answer": "reachable" if answer else "unreachable",
        "algorithm": answer.algorithm,
        "target": target_data(answer.certificate.target),
    }
    if not isinstance(answer, TargetReachable):
        report["reason"] = answer.reason
        if answer.blocked_by is not None:
            report |= {"blockers": answer.blockers, "blocked_by": answer.blocked_by}
    elif fewest:
        report["shortest"] = answer.shortest
        if not answer.shortest:
            report["reason"] = f"it is unproved that no sequence is shorter: {answer.limit}"
    yield as_json(report)[:-1] + ', "swaps": '
    yield from swaps_json(answer.swaps if isinstance(answer, TargetReachable) else (), answer.market)
    yield "}\n"


def answer_target(
    market: Market,
    target: Target,
    fewest: bool,
    timeout: float | None,
    memory: float,
    certificate_file: str | None,
    wants_json: bool,
) -> None:
    """Raises LimitReached only if there is no answer. An unproved shortest one is printed, with exit 3."""
    from swapreach.views.text.target_text import target_text

    with Progress() as progress:
        answer = solve_target(market, target, fewest, Budget.of(timeout, memory, progress))
    limit = answer.limit if isinstance(answer, TargetReachable) else None
    if certificate_file is not None:
        emit(certificate_json(answer.certificate), certificate_file)
    if certificate_file != "-":
        emit(
            _json(answer, fewest)
            if wants_json
            else target_text(market, answer.algorithm, answer.certificate, limit)
        )
    if limit is not None:
        note(f"note: the swaps reach the target, but it is unproved that they are the fewest: {limit}")
        raise click.exceptions.Exit(LIMIT)
