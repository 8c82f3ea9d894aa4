"""The options that say what is asked: one pair, or a target."""

from collections.abc import Mapping

import attrs
import click

from swapreach import api
from swapreach.api.questions import check_max_swaps
from swapreach.cli.files import readable
from swapreach.cli.running import Progress, note
from swapreach.formats.targets.loading import load_target
from swapreach.formats.targets.pairs import gets_of
from swapreach.model import Market


@attrs.frozen
class Asking:
    """The options as they were typed."""

    agent: str | None
    obj: str | None
    gets: tuple[tuple[str, str], ...]
    target_file: str | None
    target_sheet: str | None
    max_swaps: int | None
    fewest: bool
    algorithm: str
    timeout: float | None
    memory: float

    def __attrs_post_init__(self) -> None:
        if self.target_sheet is not None and self.target_file is None:
            raise click.UsageError("--target-sheet is for the workbook that --target names")

    @property
    def target_flags(self) -> list[str]:
        flags = {
            "--gets": bool(self.gets),
            "--target": self.target_file is not None,
            "--max-swaps": self.max_swaps is not None,
            "--fewest": self.fewest,
        }
        return [flag for flag, is_given in flags.items() if is_given]

    def inquiry(self, market: Market, explain: bool = False) -> api.Inquiry:
        check_max_swaps(self.max_swaps, "--max-swaps")
        if self.target_flags and (explain or self.algorithm != "auto"):
            raise click.UsageError(
                f"{'--explain' if explain else '--algorithm'} does not go with {self.target_flags[0]}"
            )
        gets = self._gets(market) if self.gets or self.target_file is not None else None
        return api.ask(
            market,
            self.agent,
            self.obj,
            self.algorithm,
            gets=gets,
            max_swaps=self.max_swaps,
            fewest=self.fewest,
            explain=explain,
        )

    def _gets(self, market: Market) -> Mapping[str, str]:
        if self.gets and self.target_file is not None:
            raise click.UsageError("--gets and --target both give the target; leave one out")
        if self.agent is not None or self.obj is not None:
            raise click.UsageError(f"--agent and --object do not go with {self.target_flags[0]}")
        if self.target_file is None:
            return gets_of(market, (("--gets", *pair) for pair in self.gets))
        return _loaded(self.target_file, self.target_sheet, market)

    def attempt(self, inquiry: api.Inquiry) -> api.Answer | api.TargetAnswer | api.Unknown:
        with Progress() as progress:
            return inquiry.attempt(self.timeout, memory_mb=self.memory, progress=progress)


def _loaded(source: str, sheet: str | None, market: Market) -> Mapping[str, str]:
    typed = click.get_current_context().params
    if source == "-" and "-" in (typed["source"], typed["reading_network"]):
        raise click.UsageError(
            "only one of the market, the network and the target can come from standard input"
        )
    return load_target(
        source,
        market,
        sheet=sheet,
        encoding=typed["reading_encoding"],
        notes=lambda text: note(f"note: {text}"),
        summary=None if typed["quiet"] else lambda text: note(f"read: {text}"),
    )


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
