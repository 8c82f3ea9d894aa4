"""Pictures and pages of answers."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from swapreach.api.results import Drawable
from swapreach.api.tables import table
from swapreach.model import InputError, Market
from swapreach.model.names import kind_of
from swapreach.solvers.budget import DEFAULT_MEMORY_MB
from swapreach.views.settings import MOST_AGENTS, TABLE_SECONDS, View
from swapreach.views.story import Story, Verdict

if TYPE_CHECKING:
    from swapreach.views.pages.report import Report
    from swapreach.views.pictures.drawing import Picture

Subject = Drawable | Market


def _story(subject: Subject) -> Story:
    if not isinstance(subject, Subject):
        raise InputError(f"expected a market or an answer of solve, or a plan, found {kind_of(subject)}")
    return Story(subject) if isinstance(subject, Market) else subject.story()


def check_drawing(subject: Subject, view: View = "auto", *, blocks: bool = False) -> None:
    """Refuse what `draw` would. An Inquiry will do, so that no search is wasted."""
    from swapreach.views.pictures.drawing import check_view

    check_view(_story(subject), view, blocks)


def draw(
    subject: Subject,
    view: View = "auto",
    *,
    blocks: bool = False,
    caption: bool = True,
    most_agents: int = MOST_AGENTS,
) -> "Picture":
    """A picture of an answer, a plan or a bare market. It has `.svg`, `.tikz`, `.latex` and `.save(file)`.

    >>> import swapreach
    >>> draw(swapreach.solve(swapreach.load("introduction")))
    <Picture: Agent 1 can get x3 in 2 swaps>
    """
    from swapreach.views.pictures.drawing import picture_of

    return picture_of(_story(subject), view, blocks, caption, most_agents)


def report(
    subject: Subject,
    *,
    table_timeout: float | None = TABLE_SECONDS,
    memory_mb: float = DEFAULT_MEMORY_MB,
    progress: Callable[[str], None] | None = None,
) -> "Report":
    """One offline page about an answer, a plan or a bare market. It has `.html` and `.save(file)`.

    Its table of who can get what shows as unknown whatever `table_timeout` seconds do not settle. The page
    of a plan has no such table.
    """
    from swapreach.views.pages.report import report_of

    story = _story(subject)
    if story.verdict is Verdict.PLAN:
        return report_of(story, None)
    return report_of(
        story, table(story.market, timeout=table_timeout, memory_mb=memory_mb, progress=progress).reach
    )
