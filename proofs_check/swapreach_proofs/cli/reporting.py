"""What the commands share: progress bars, saved counterexamples, reports and the exit status."""

import hashlib
import shlex
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

import click

from swapreach.cli.running import FAULT, LIMIT, REJECTED, emit
from swapreach.formats.common import spelling
from swapreach.formats.json.market import market_json
from swapreach.model import InputError, Market
from swapreach.views.terminal import plain
from swapreach_proofs.evidence.branches import Branches, share

if TYPE_CHECKING:
    from tqdm import tqdm

    from swapreach_proofs.claims.outcome import Outcome

save = click.option(
    "--save",
    type=click.Path(file_okay=False, path_type=Path),
    default="counterexamples",
    show_default=True,
    metavar="FOLDER",
    help="Where counterexamples go.",
)


ties = click.option("--ties", is_flag=True, help="Take each list with every choice of ties too.")
branches = click.option(
    "--branches", is_flag=True, help="Also say which branches of the code ran. It takes about twice as long."
)


def branch_lines(found: Branches) -> list[str]:
    return [f"branches run: {share(found)}", *(f"    missed: {branch}" for branch in found["missed"])]


def timeout(seconds: float, explanation: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    kind = click.FloatRange(min=0)
    return click.option(
        "--timeout", type=kind, default=seconds, show_default=True, metavar="SECONDS", help=explanation
    )


def bar(total: int | None, unit: str, description: str = "") -> "tqdm[NoReturn]":
    """A progress bar on standard error. In a log it appears only for long runs, and seldom."""
    from tqdm import tqdm

    pause = 0.2 if sys.stderr.isatty() else 30
    return tqdm(
        desc=description,
        total=total,
        unit=unit,
        file=sys.stderr,
        leave=False,
        delay=pause,
        mininterval=pause,
        miniters=0,
    )


def saved(folder: Path, name: str, market: Market, why: str, command: str) -> dict[str, object]:
    """Write the market, and beside it the reason and the command, in which {} stands for the file."""
    text = "".join(market_json(market))
    # The checksum keeps one counterexample from replacing another.
    file = folder / f"{name}-{hashlib.sha256(text.encode()).hexdigest()[:8]}.json"
    replay = command.replace("{}", shlex.quote(f"./{file}" if str(file).startswith("-") else str(file)))
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder}: cannot hold the counterexample to {name}: {error.strerror}") from None
    emit(text, str(file))
    emit(f"# {plain(why)}\n{replay}\n", str(file.with_suffix(".txt")))
    return {"file": str(file), "replay": replay, "agents": market.size, "why": why}


def emit_json(report: object) -> None:
    emit(spelling.as_json(report, indent=2) + "\n")


def emit_lines(lines: Iterable[str]) -> None:
    emit(plain(line.rstrip()) + "\n" for line in lines)


def exit_status(outcome: "Outcome") -> int:
    if outcome.status == "refuted":
        return 0 if outcome.expected == "refuted" else REJECTED
    return {"fell short": REJECTED, "unknown": LIMIT, "error": FAULT}.get(outcome.status, 0)


class Report:
    """Shows each outcome as it comes, or all of them at the end as JSON."""

    def __init__(self, ids: Sequence[str], unit: str, folder: Path, as_json: bool) -> None:
        self._width, self._unit, self._folder, self._as_json = max(map(len, ids)), unit, folder, as_json
        self._rows: list[dict[str, object]] = []
        self._outcomes: list[Outcome] = []

    def add(self, outcome: "Outcome", replay: str | None = None, shown: bool = True, **more: object) -> None:
        file = None
        if outcome.market is not None:
            replay = replay or f"swapreach-proofs check {{}} --claim {outcome.id}"
            file = saved(self._folder, outcome.id, outcome.market, outcome.detail, replay)
        fields = ("id", "expected", "status", "detail", "tried", "met", "distinct")
        row = {field: getattr(outcome, field) for field in fields}
        self._rows.append({**row, "cases": dict(outcome.cases), **more, "counterexample": file})
        self._outcomes.append(outcome)
        if self._as_json or not shown:
            return
        status: str = outcome.status
        if status == "refuted":
            status = "refuted, as expected" if outcome.expected == "refuted" else "REFUTED"
        share = (
            f"premise met by {outcome.met:,} of {outcome.tried:,} {self._unit}{'s' * (outcome.tried != 1)}"
        )
        details = [outcome.detail] if outcome.detail else []
        details += [f"replay: {file['replay']}"] if file else []
        emit_lines(
            [f"{outcome.id:{self._width}}  {status:20}  {share}", *(f"    {line}" for line in details)]
        )

    def finish(self, **more: object) -> NoReturn:
        statuses = {exit_status(outcome) for outcome in self._outcomes}
        status = next((worst for worst in (REJECTED, FAULT, LIMIT) if worst in statuses), 0)
        if self._as_json:
            emit_json({**more, "as_expected": status == 0, "claims": self._rows})
        else:
            kinds = Counter(
                outcome.status + " as expected" * (outcome.status == outcome.expected == "refuted")
                for outcome in self._outcomes
            )
            emit_lines([", ".join(f"{kind}: {count}" for kind, count in sorted(kinds.items()))])
        raise click.exceptions.Exit(status)
