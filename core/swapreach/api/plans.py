"""What should we all do?"""

from collections.abc import Callable, Mapping
from types import MappingProxyType

import attrs

from swapreach.certificates import NamedSwap, PlanCertificate
from swapreach.model import Market
from swapreach.model.goal import Aim
from swapreach.solvers.budget import DEFAULT_MEMORY_MB, Budget
from swapreach.views.rounds import Rounds, assignment_after, rounds_of
from swapreach.views.text.plans import plan_text
from swapreach.views.text.verdicts import verdict


@attrs.frozen(repr=False)
class Plan:
    """Swaps after which no further swap is possible. `str` gives the text for the people involved.

    `stopped` says what ended the search before the plan was proved best, and is otherwise None.
    """

    market: Market
    certificate: PlanCertificate
    stopped: str | None = None

    @property
    def aim(self) -> Aim:
        return self.certificate.aim

    @property
    def cost(self) -> int | None:
        """Lower is better. `pareto` has none."""
        return self.certificate.cost

    @property
    def bound(self) -> int | None:
        """A cost that no plan can beat."""
        return self.certificate.bound

    @property
    def optimal(self) -> bool:
        """Has the checker accepted a proof that no plan is better for this aim?"""
        return self.certificate.optimal

    @property
    def swaps(self) -> tuple[NamedSwap, ...]:
        return self.certificate.swaps

    @property
    def rounds(self) -> Rounds:
        """The same swaps, grouped so that those of one round can happen at the same time."""
        return rounds_of(self.swaps)

    @property
    def assignment(self) -> Mapping[str, str]:
        """What every agent ends with."""
        return MappingProxyType(assignment_after(self.market, self.swaps))

    def __str__(self) -> str:
        return "".join(plan_text(self.market, self.certificate, self.stopped)).removesuffix("\n")

    def __repr__(self) -> str:
        return f"<Plan: {verdict(self.market, self.certificate).removesuffix('.')}>"

    def _repr_svg_(self) -> str:
        from swapreach.api.pictures import draw

        return draw(self).svg


def _standing_first(progress: Callable[[str], None]) -> Callable[[str], None]:
    """A display shows only some of the messages, so each begins with the latest cost and bound."""
    standing = ""

    def report(message: str) -> None:
        nonlocal standing
        if message.startswith(("cost ", "sum of places ")):
            standing = message
            progress(message)
        else:
            progress(f"{standing}; {message}" if standing else message)

    return report


def plan(
    market: Market,
    aim: str = "improved",
    timeout: float | None = None,
    *,
    memory_mb: float = DEFAULT_MEMORY_MB,
    progress: Callable[[str], None] | None = None,
) -> Plan:
    """The best plan that is found for the aim: improved, utilitarian, egalitarian or pareto.

    The search ends with a proof, at the timeout, at Ctrl-C, or without a timeout after a fixed amount of
    work. The plan and its bound are checked before they are returned.

    >>> import swapreach
    >>> best = plan(swapreach.load("introduction"), "utilitarian")
    >>> best.optimal, best.cost == best.bound
    (True, True)
    """
    from swapreach.solvers.plan.planning import best_plan

    shown = None if progress is None else _standing_first(progress)
    found = best_plan(market, aim, Budget.of(timeout, memory_mb, shown))
    return Plan(market, found.certificate, found.stopped)
