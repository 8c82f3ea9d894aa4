"""What `draw` and `report` show: the answer to a question or a target, a plan, or a saved certificate."""

from collections.abc import Callable
from typing import TYPE_CHECKING

import attrs
import click

from swapreach import api, certificates
from swapreach.api.targets import solve_target
from swapreach.cli import options, telling
from swapreach.cli.running import Progress
from swapreach.cli.targets import TARGET_OPTIONS, TargetOptions
from swapreach.formats.json.certificate import load_certificate
from swapreach.model import InputError, LimitReached, Market
from swapreach.model.goal import AIMS
from swapreach.solvers.budget import Budget

if TYPE_CHECKING:
    from swapreach.views.story import Story

Told = tuple["Story", str | None]
"""A story, and the limit that left its question open, if any."""


@attrs.frozen
class Subject(TargetOptions):
    """The options as they were typed."""

    agent: str | None
    obj: str | None
    no_question: bool
    planned: bool
    aim: str | None
    saved: str | None
    algorithm: str
    timeout: float | None
    memory: float

    def told(self, market: Market, check: Callable[["Story"], None] = lambda story: None) -> Told:
        """`check` sees the story before any search, and may refuse it."""
        from swapreach.views import stories
        from swapreach.views.story import Story

        self._check_only_one()
        target = self.target(market, self.agent, self.obj, self.algorithm)
        if self.saved is not None:
            return self._from_file(market, self.saved), None
        if self.planned or self.aim is not None:
            check(Story(market))
            with Progress() as progress:
                aim = self.aim or "improved"
                found = api.plan(market, aim, self.timeout, memory_mb=self.memory, progress=progress)
            return stories.plan_story(market, found.certificate), None
        if target is not None:
            check(stories.asking(market, target))
            return self._of_target(market, target)
        story = telling.bare_story(market, self.agent, self.obj, self.no_question)
        check(story)
        return telling.solved(story, self.algorithm, self.timeout, self.memory)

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
            self.given + [flag for flag, is_given in asking.items() if is_given],
        ]
        first, *others = [flags[0] for flags in subjects if flags] or [""]
        if others:
            raise click.UsageError(f"{first} does not go with {others[0]}")

    def _of_target(self, market: Market, target: certificates.Target) -> Told:
        from swapreach.views import stories

        try:
            with Progress() as progress:
                answer = solve_target(
                    market, target, self.fewest, Budget.of(self.timeout, self.memory, progress)
                )
        except LimitReached as limit:
            return stories.undecided_target(market, target, str(limit)), str(limit)
        cut_short = answer.limit if isinstance(answer, api.TargetReachable) else None
        return stories.target_story(market, answer.certificate, cut_short), cut_short

    def _from_file(self, market: Market, source: str) -> "Story":
        from swapreach.views import stories
        from swapreach.views.story import Story

        if source == click.get_current_context().params["source"] == "-":
            raise click.UsageError("the market and the certificate cannot both come from standard input")
        certificate = load_certificate(source)
        if isinstance(certificate, certificates.TableCertificate):
            raise InputError("--saved takes a certificate of solve or plan, and this is one of table")
        with Progress() as progress:
            budget = Budget.of(self.timeout, progress=progress)
            certificates.verify(market, certificate, budget.ticks("checking the certificate"))
        if isinstance(certificate, certificates.PlanCertificate):
            return stories.plan_story(market, certificate)
        if isinstance(certificate, certificates.Certificate):
            return Story.of(market, certificate, budget)
        return stories.target_story(market, certificate)


subject_options = options.bundled(
    "subject",
    Subject,
    options.agent,
    options.obj,
    telling.no_question,
    *TARGET_OPTIONS,
    click.option("--plan", "planned", is_flag=True, help="Show a plan for everyone, as `plan` finds it."),
    click.option("--aim", type=click.Choice(AIMS), help="The aim of the plan. It implies --plan."),
    click.option("--saved", metavar="CERTIFICATE", help="Check this plan or answer, and show it."),
    options.algorithm,
    options.timeout,
    options.memory,
)
