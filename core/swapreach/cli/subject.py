"""What `draw` and `report` show: the answer to a question or a target, a plan, or a saved certificate."""

from collections.abc import Callable

import attrs
import click

from swapreach import TableCertificate, api, load_certificate
from swapreach.api.pictures import Subject as Shown
from swapreach.cli import options
from swapreach.cli.asking import TARGET_OPTIONS, Asking
from swapreach.cli.running import Progress
from swapreach.model import InputError, Market
from swapreach.model.goal import AIMS

Told = tuple[Shown, str | None]
"""What to show, and the limit that left its question open, if any."""


@attrs.frozen
class Subject(Asking):
    """The options as they were typed."""

    no_question: bool
    planned: bool
    aim: str | None
    saved: str | None

    def told(self, market: Market, check: Callable[[Shown], None] = lambda unsolved: None) -> Told:
        """`check` sees the subject before any search, and may refuse it."""
        self._check_only_one()
        if self.saved is not None:
            return self._from_file(market, self.saved), None
        if self.planned or self.aim is not None:
            check(market)
            with Progress() as progress:
                aim = self.aim or "improved"
                return api.plan(market, aim, self.timeout, memory_mb=self.memory, progress=progress), None
        is_asked = self.target_flags or self.agent is not None or self.obj is not None or market.query
        if self.no_question or not is_asked:
            return market, None
        check(inquiry := self.inquiry(market))
        answer = self.attempt(inquiry)
        return answer, answer.limit

    def _check_only_one(self) -> None:
        asking = {
            "--agent": self.agent is not None,
            "--object": self.obj is not None,
            "--algorithm": self.algorithm != "auto" and not self.no_question,
        }
        subjects = [
            ["--saved"] * (self.saved is not None),
            ["--plan"] * self.planned + ["--aim"] * (self.aim is not None),
            ["--no-question"] * self.no_question,
            self.target_flags + [flag for flag, is_given in asking.items() if is_given],
        ]
        first, *others = [flags[0] for flags in subjects if flags] or [""]
        if others:
            raise click.UsageError(f"{first} does not go with {others[0]}")

    def _from_file(self, market: Market, source: str) -> api.Accepted:
        if source == click.get_current_context().params["source"] == "-":
            raise click.UsageError("the market and the certificate cannot both come from standard input")
        certificate = load_certificate(source)
        if isinstance(certificate, TableCertificate):
            raise InputError("--saved takes a certificate of solve or plan, and this is one of table")
        with Progress() as progress:
            return api.check(market, certificate, self.timeout, progress=progress)


no_question = click.option("--no-question", is_flag=True, help="Ignore the question in the market's file.")

subject_options = options.bundled(
    "subject",
    Subject,
    options.agent,
    options.obj,
    no_question,
    *TARGET_OPTIONS,
    click.option("--plan", "planned", is_flag=True, help="Show a plan for everyone, as `plan` finds it."),
    click.option("--aim", type=click.Choice(AIMS), help="The aim of the plan. It implies --plan."),
    click.option("--saved", metavar="CERTIFICATE", help="Check this plan or answer, and show it."),
    options.algorithm,
    options.timeout,
    options.memory,
)
