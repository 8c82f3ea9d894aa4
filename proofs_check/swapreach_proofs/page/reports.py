"""The recorded reports in the manual's folder `evidence`, and whether each is of the latest sources.

"Latest" is the dated record `sources.json` and never the code at hand. So a page stays true when the code
changes, and only says more once the record is renewed.
"""

import json
from pathlib import Path
from typing import TypedDict, cast

import attrs

from swapreach_proofs.evidence.branches import Branches
from swapreach_proofs.evidence.sources import RanOn
from swapreach_proofs.sweeps.plan import Plan

LATEST = "sources.json"


class Hunted(TypedDict):
    id: str
    status: str
    tried: int
    met: int
    distinct: int
    cases: dict[str, int]
    counterexample: dict[str, object] | None


class Hunt(TypedDict):
    seed: int
    effort: float
    ran_on: RanOn
    processor_seconds: float
    claims: list[Hunted]


class Proved(TypedDict):
    id: str
    status: str
    branches: Branches


class Contracts(TypedDict):
    ran_on: RanOn
    processor_seconds: float
    contracts: list[Proved]


@attrs.frozen
class Scope:
    """What a sweep finished, in the words of the manual's table, and the command that repeats it."""

    subject: str
    networks: str
    lists: str
    bound: str
    command: str
    claim_id: str


@attrs.frozen
class Sweep:
    file: Path
    scope: Scope
    ran_on: RanOn
    branches: Branches | None
    covered: int
    runs: int
    processor_seconds: float


def _of_markets(plan: Plan) -> Scope:
    command = f"sweep {plan.algorithm} --agents {plan.agents} --network {plan.network} --lists {plan.lists}"
    command += " --renumbered" * plan.renumbered + " --ties" * plan.ties + " --workers 1"
    networks = plan.network + ", renumbered" * plan.renumbered
    lists = plan.lists + ", ties" * plan.ties
    return Scope(plan.algorithm, networks, lists, f"{plan.agents} agents", command, plan.claim_id)


def _of_formulas(reduction: str, literals: int) -> Scope:
    command = f"sweep-formulas {reduction} --literals {literals}"
    return Scope(reduction, "as built", "as built", f"{literals} literals", command, reduction)


def _of_claim(
    claim: str, agents: int, network: str, lists: str, distinct: bool, ties: bool, shared: bool
) -> Scope:
    command = f"sweep-claim {claim} --agents {agents} --network {network} --lists {lists}"
    command += " --distinct" * distinct + " --ties" * ties + " --shared" * shared
    networks, lists = network + ", distinct" * distinct, lists + ", ties" * ties + ", shared" * shared
    return Scope(claim, networks, lists, f"{agents} agents", command, claim)


def _sweep(file: Path) -> Sweep:
    """The report of any kind of sweep, cut down to the sizes that it finished."""
    report = json.loads(file.read_text("utf-8"))
    if report["status"] == "refuted":
        raise ValueError(f"{file} records a counterexample")
    if "reduction" in report:
        sizes, counted = report["sizes"], ("markets", "markets")
        scope = _of_formulas(report["reduction"], sizes[-1]["literals"])
    elif "claim" in report:
        sizes, counted = report["sizes"], ("met", "runs")
        options = report["network"], report["lists"], report["distinct"]
        beyond = report.get("ties", False), report.get("shared", False)
        scope = _of_claim(report["claim"], sizes[-1]["agents"], *options, *beyond)
    else:
        sizes = [size for size in report["sizes"] if size["agents"] <= report["bound"]]
        scope, counted = (
            _of_markets(Plan(**{**report["plan"], "agents": report["bound"]})),
            ("covered", "runs"),
        )
    totals = (sum(size[field] for size in sizes) for field in (*counted, "processor_seconds"))
    return Sweep(file, scope, report["ran_on"], report.get("branches"), *totals)


@attrs.frozen
class Reports:
    folder: Path

    def _read(self, name: str) -> object:
        return json.loads((self.folder / name).read_text("utf-8"))

    @property
    def hunt(self) -> Hunt:
        return cast(Hunt, self._read("hunt.json"))

    @property
    def contracts(self) -> Contracts:
        return cast(Contracts, self._read("contracts.json"))

    @property
    def latest(self) -> RanOn:
        return cast(RanOn, self._read(LATEST))

    @property
    def sweeps(self) -> list[Sweep]:
        found = map(_sweep, sorted(self.folder.glob("sweep-*.json")))
        return sorted(found, key=lambda sweep: (sweep.scope.subject, -sweep.covered))

    def changed(self, ran_on: RanOn) -> list[str]:
        """The parts that differed, when sources were last compared, from those that a report ran on."""
        latest = self.latest["sources"]
        return [part for part, checksum in ran_on["sources"].items() if latest.get(part) != checksum]

    def standing(self, ran_on: RanOn) -> str:
        """A sentence on what a report is of."""
        compared = f"On {self.latest['date']}"
        if changed := self.changed(ran_on):
            return f"**It is of earlier code.** {compared} these parts had changed: {short(changed)}."
        return f"{compared} the sources were the same as in that run."


def short(parts: list[str]) -> str:
    return ", ".join(f"`{part.rpartition('.')[2]}`" for part in parts)
