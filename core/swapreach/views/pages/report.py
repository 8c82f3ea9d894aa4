"""The report: one HTML file that needs nothing else."""

import base64
import hashlib
from collections.abc import Mapping, Sequence
from html import escape

import attrs

from swapreach.formats.storage.files import Source, write_text
from swapreach.model import Agent, Object
from swapreach.model.goal import place
from swapreach.model.pickles import defaulted
from swapreach.model.reach import Reach
from swapreach.views.pages.lists import entries_of
from swapreach.views.pages.people import people_of
from swapreach.views.pages.reach_table import reach_table, with_answer
from swapreach.views.pages.templates import LONGEST_NAME, asset, render
from swapreach.views.pictures.cards import live_cards, object_lines
from swapreach.views.pictures.figure import Figure, framed
from swapreach.views.pictures.focus import focus_on
from swapreach.views.pictures.network import network_figure
from swapreach.views.pictures.routes import Routes, routes_figure
from swapreach.views.pictures.svg import to_svg
from swapreach.views.pictures.timeline import path_of
from swapreach.views.story import EQUAL, EQUAL_NOTE, Story

MOST_STEPS = 50_000


@defaulted
@attrs.frozen(repr=False)
class Report:
    """A finished page. It displays by itself in a notebook. `unknown` counts the open pairs of its table."""

    title: str
    html: str
    unknown: int = attrs.field(default=0, eq=False, kw_only=True)

    def save(self, target: Source) -> None:
        write_text(target, self.html)

    def __repr__(self) -> str:
        return f"<Report: {self.title}>"

    def _repr_html_(self) -> str:
        # A frame keeps the page's style and keys apart from the notebook's.
        return (
            f'<iframe title="{escape(self.title)}" sandbox="allow-scripts" srcdoc="{escape(self.html)}"'
            ' style="width:100%;height:720px;border:0"></iframe>'
        )


def report_of(story: Story, reach: Reach | None) -> Report:
    """`reach` is the table of the whole market, if the page is to have it."""
    wordy = attrs.evolve(story, longest=LONGEST_NAME)
    focus = focus_on(story)
    skipped = max(0, len(story.moves) - MOST_STEPS)
    ever_held = _ever_held(story, focus.agents, skipped)
    network = network_figure(story, focus, live_cards(story, ever_held))
    path = path_of(story) if story.moves else None
    routes = None if path is None else routes_figure(story, path)
    people = people_of(wordy)
    reach = None if reach is None else with_answer(reach, story)
    script = asset("report.js") + (asset("people.js") if people else "")
    lists = {i: entries_of(story, i, ever_held[i]) for i in _swappers_first(story, focus.agents)}
    tied = any(EQUAL in (entry.before, entry.after) for entries in lists.values() for entry in entries)
    html = render(
        "report.html",
        story=wordy,
        network=_inline(story, network),
        routes=None if routes is None else _inline(story, routes.figure),
        routes_first=routes is not None and len(focus.agents) < len({k for m in story.moves for k in m[::2]}),
        lists=lists,
        ties=EQUAL_NOTE if tied else "",
        people=people,
        table=None if reach is None else reach_table(story.market, reach, whole=True),
        steps=_steps(story, wordy, ever_held, routes, skipped),
        style=asset("report.css")
        + (asset("people.css") if people else "")
        + (asset("ties.css") if tied else ""),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
    return Report(wordy.headline, html, unknown=0 if reach is None else reach.count_unknown(story.market))


def _inline(story: Story, figure: Figure) -> Mapping[str, object]:
    scene = framed(story, attrs.evolve(figure, notes=()), caption=False)
    return {"svg": to_svg(scene), "notes": figure.notes, "width": round(scene.bounds.width)}


def _ever_held(story: Story, agents: Sequence[Agent], skipped: int) -> Mapping[Agent, Sequence[Object]]:
    """What each of these agents holds in turn, once the skipped swaps are done."""
    start = story.held_after(skipped)
    held = {i: [start[i]] for i in agents}
    for i, a, j, b in story.moves[skipped:]:
        for agent, obj in (i, b), (j, a):
            if agent in held:
                held[agent].append(obj)
    return held


def _swappers_first(story: Story, agents: Sequence[Agent]) -> Sequence[Agent]:
    chief = {story.asker, *story.route, *story.wanted, *story.blockers}
    return sorted(agents, key=lambda i: i not in chief and story.final[i] == story.market.own[i])


def _steps(
    story: Story,
    wordy: Story,
    ever_held: Mapping[Agent, Sequence[Object]],
    routes: Routes | None,
    skipped: int,
) -> Mapping[str, object]:
    """What report.js needs. A swap is [i, a, j, b], the places of a and b on i's list, and then on j's."""
    moves, market = story.moves[skipped:], story.market
    on_cards = sorted(set().union(*ever_held.values()))
    return {
        "skipped": skipped,
        "target": story.target,
        "rounds": story.rounds[skipped:],
        "swaps": [
            (i, a, j, b, *(place(market, k, obj) for k in (i, j) for obj in (a, b))) for i, a, j, b in moves
        ],
        "spots": [(round(x, 1), round(y, 1)) for x, y in routes.spots[skipped:]] if routes else [],
        "start": {i: objects[0] for i, objects in ever_held.items()},
        "agents": {
            i: wordy.agents.phrase(i, opening=True) for i in sorted({k for m in moves for k in m[::2]})
        },
        "objects": {a: wordy.objects[a] for a in sorted({obj for m in moves for obj in m[1::2]})},
        "lines": {a: object_lines(story, a) for a in on_cards},
    }
