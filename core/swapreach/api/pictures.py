"""Pictures and pages of answers."""

from typing import TYPE_CHECKING

from swapreach.api.plans import Plan
from swapreach.api.questions import Answer
from swapreach.api.tables import table
from swapreach.api.targets import TargetAnswer, TargetReachable
from swapreach.model import InputError, Market
from swapreach.model.names import kind_of
from swapreach.views.settings import MOST_AGENTS, TABLE_SECONDS, View

if TYPE_CHECKING:
    from swapreach.views.pages.report import Report
    from swapreach.views.pictures.drawing import Picture
    from swapreach.views.story import Story

Subject = Answer | TargetAnswer | Plan | Market


def _story(subject: Subject) -> "Story":
    from swapreach.views.stories import plan_story, target_story
    from swapreach.views.story import Story

    if isinstance(subject, Plan):
        return plan_story(subject.market, subject.certificate)
    if isinstance(subject, TargetAnswer):
        limit = subject.limit if isinstance(subject, TargetReachable) else None
        return target_story(subject.market, subject.certificate, limit)
    if isinstance(subject, Market):
        return Story(subject)
    if not isinstance(subject, Answer):
        raise InputError(f"expected a market or an answer of solve, or a plan, found {kind_of(subject)}")
    return Story.of(subject.market, subject.certificate)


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


def report(subject: Subject, *, table_timeout: float | None = TABLE_SECONDS) -> "Report":
    """One offline page about an answer, a plan or a bare market. It has `.html` and `.save(file)`.

    Its table of who can get what shows as unknown whatever `table_timeout` seconds do not settle. The page
    of a plan has no such table.
    """
    from swapreach.views.pages.report import report_of

    story = _story(subject)
    reach = None if isinstance(subject, Plan) else table(story.market, timeout=table_timeout).reach
    return report_of(story, reach)
