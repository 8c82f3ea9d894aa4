"""For a path: the route of each object over time. Two routes cross wherever there is a swap."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

import attrs

from swapreach.model import Agent, Object
from swapreach.views.labels import counted
from swapreach.views.pictures.figure import ROUNDS_NOTE, Figure, Sample, swap_ink
from swapreach.views.pictures.marks import Marks
from swapreach.views.pictures.measure import text_width, wrapped
from swapreach.views.pictures.scene import Bounds, Box, Ink, Label, Point, Run, Shape, Stroke, arrow, badge
from swapreach.views.pictures.timeline import Timeline, routes_of, timeline_of
from swapreach.views.story import Story

_SIZE, _LEADING, _ROOM = 14, 16, 108
_NARROWEST, _PAGE_WIDTH, _PAGE_HEIGHT = 22, 1000, 640
_MOST_LABELLED = 64
# More would be a blur on paper, and too much for TeX's memory.
_MOST_ROUTES, _MOST_CORNERS = 140, 5000


@attrs.frozen
class Routes:
    """The figure, and the place in it of each swap."""

    figure: Figure
    spots: tuple[Point, ...]


@attrs.frozen
class _Grid:
    """The width of a column, the height of a row, and the columns that get a label."""

    across: float
    down: float
    labelled: tuple[int, ...]
    turned: bool

    def at(self, column: float, row: float) -> Point:
        return column * self.across, row * self.down

    def labels(self, runs: Mapping[int, Run], y: float, upwards: bool) -> list[Label]:
        """A row of names that begins at height y."""
        labels = []
        for k, run in runs.items():
            if self.turned:
                labels.append(
                    Label((k * self.across, y), (run,), 13, "start" if upwards else "end", turned=True)
                )
                continue
            lines = wrapped(run.text, _ROOM, _SIZE, run.bold)
            for row, line in enumerate(lines):
                offset = (row + 0.5 - (len(lines) if upwards else 0)) * _LEADING
                at = (k * self.across, y + offset)
                labels.append(Label(at, (attrs.evolve(run, text=line),), _SIZE, room=self.across - 8))
        return labels


def routes_figure(story: Story, path: Sequence[Agent], marks: Marks | None = None) -> Routes:
    # Types and subtypes speak of left and right, with x at the right.
    path = path[::-1] if marks is not None and marks.mirrors(path) else path
    whole = len(path) <= _MOST_LABELLED and (
        marks is not None or len(path) * _column(story, path) <= _PAGE_WIDTH
    )
    timeline = timeline_of(story, path, whole)
    agents, grid = timeline.agents, _grid(story, timeline)
    notes = ["Time runs downwards, and a crossing is a swap."] if story.moves else []
    if story.rounds:
        notes.append(ROUNDS_NOTE if timeline.numbered else "Each row of crossings is a round.")
    elif not timeline.numbered:
        notes.append("Swaps that do not depend on each other can share a row.")
    if len(agents) < story.market.size:
        notes.append(f"Shows {len(agents):,} of the {counted(story.market.size, 'agent')}.")
    if len(grid.labelled) < len(agents):
        notes.append("Only some agents are named.")

    def object_labels(held: Sequence[Object], y: float, upwards: bool) -> list[Label]:
        return grid.labels({k: _object_run(story, held[agents[k]]) for k in grid.labelled}, y, upwards)

    starts = object_labels(story.market.initial.objects, -6, upwards=True)
    top = Bounds.of(starts).top - 16
    front: list[Shape] = [*starts, *_agent_row(story, agents, grid, top)]
    back: list[Shape] = []
    legend: list[tuple[Sample, str]] = []
    if story.moves:
        front += object_labels(story.final, grid.at(0, timeline.rows)[1] + 16, upwards=False)
        front += _route_strokes(story, timeline, grid, notes, legend)
        front += _step_numbers(story, timeline, grid)
    if story.question is not None:
        k, extent = agents.index(story.question.agent), Bounds.of(front).grown(5)
        centre = (k * grid.across, (extent.top + extent.bottom) / 2)
        back.append(Box(centre, max(grid.across - 4, 18), extent.height, Ink.GLOW, Ink.TARGET))
        legend.append((Sample.ASKER, f"asks for {story.objects.phrase(story.question.object)}"))
    if any(story.refuses(agents[k]) for k in grid.labelled):
        legend.append((Sample.HOLLOW, f"would never take {story.objects.phrase(story.target or 0)}"))
    if marks is not None:
        front += _mark_shapes(marks, agents, grid, Bounds.of([*back, *front]).top)
        legend += [(Sample.BLOCK, "a block")] if marks.blocks else []
        notes.append(marks.note)
    spots = tuple(grid.at(left + 0.5, row + 0.5) for left, row in timeline.crossings)
    return Routes(Figure((*back, *front), tuple(legend), tuple(notes)), spots)


def _names(story: Story, agents: Sequence[Agent]) -> list[str]:
    return [
        text for agent in agents for text in (story.agents[agent], story.objects[story.market.own[agent]])
    ]


def _column(story: Story, agents: Sequence[Agent]) -> float:
    """The width of a column if names are written level."""
    widest = max(text_width(text, _SIZE, bold=True) for text in _names(story, agents))
    return max(38, 640 / max(len(agents), 9), 14 + min(_ROOM, widest))


def _grid(story: Story, timeline: Timeline) -> _Grid:
    agents = timeline.agents
    down = min(46, max(26, 380 / max(timeline.rows, 1)), _PAGE_HEIGHT / max(timeline.rows, 1))
    if len(agents) > _MOST_LABELLED:
        across = _PAGE_WIDTH / len(agents)
        stride = math.ceil(2 * _NARROWEST / across)
        chief = [k for k, agent in enumerate(agents) if agent in (story.asker, *story.route[:1])]
        chief = chief[:1] if len(chief) == 2 and (chief[1] - chief[0]) * across < 14 else chief
        rest = (k for k in range(0, len(agents), stride) if all(abs(k - c) * across >= 20 for c in chief))
        return _Grid(across, down, (*chief, *rest), turned=True)
    across = _column(story, agents)
    words = max(text_width(word, _SIZE, True) for text in _names(story, agents) for word in text.split(" "))
    turned = words > _ROOM or across * len(agents) > 1.6 * _PAGE_WIDTH
    across = max(_NARROWEST, min(48, _PAGE_WIDTH / len(agents))) if turned else across
    return _Grid(across, down, tuple(range(len(agents))), turned)


def _object_run(story: Story, obj: Object) -> Run:
    return Run(story.objects[obj], Ink.TARGET, bold=True) if obj == story.target else Run(story.objects[obj])


def _agent_row(story: Story, agents: Sequence[Agent], grid: _Grid, y: float) -> Iterator[Shape]:
    yield Stroke(((0, y), ((len(agents) - 1) * grid.across, y)), Ink.MUTED, 1.6)
    for k in grid.labelled:
        fill = Ink.PAPER if story.refuses(agents[k]) else Ink.TEXT
        yield Box((k * grid.across, y), 11, 11, fill, Ink.TEXT, radius=5.5, hint=story.start_of(agents[k]))
    yield from grid.labels({k: Run(story.agents[agents[k]], bold=True) for k in grid.labelled}, y - 11, True)


def _route_strokes(
    story: Story, timeline: Timeline, grid: _Grid, notes: list[str], legend: list[tuple[Sample, str]]
) -> list[Stroke]:
    """Adds to the notes and the legend what it draws and leaves out. A route goes by its first holder."""
    routes = routes_of(timeline)
    x = story.route[0] if story.route else None
    others = [start for start in routes if start != x]
    corners = sum(len(routes[start]) for start in others)
    stride = math.ceil(max(len(others) / _MOST_ROUTES, corners / _MOST_CORNERS))
    if stride > 1:
        notes.append(f"Of the {'' if x is None else 'other '}objects' routes, one in {stride} is drawn.")

    def points(start: Agent) -> tuple[Point, ...]:
        # Corners this close are under a pixel apart.
        step = math.ceil(len(routes[start]) / (2 * _PAGE_WIDTH))
        corners = [grid.at(*corner) for corner in (*routes[start][:-1:step], routes[start][-1])]
        return ((corners[0][0], -2), *corners, (corners[-1][0], corners[-1][1] + 14))

    def heading(start: Agent) -> int:
        return routes[start][-1][0] - routes[start][0][0]

    weight = 2.4 if timeline.numbered else 1.8 if len(others) < _MOST_LABELLED else 1.3
    still = [Stroke(points(a), Ink.FAINT, weight) for a in others[::stride] if heading(a) == 0]
    if x is None:
        left = [Stroke(points(a), Ink.MUTED, weight / 2) for a in others[::stride] if heading(a) < 0]
        right = [Stroke(points(a), Ink.SWAP, weight) for a in others[::stride] if heading(a) > 0]
        legend += [(Sample.SWAP, "moves right"), (Sample.MOVER, "moves left")]
        return [*still, *left, *right]
    along = [
        Stroke(points(a), Ink.MUTED, weight / 2) for a in others[::stride] if heading(a) * heading(x) > 0
    ]
    against = [Stroke(points(a), Ink.SWAP, weight) for a in others[::stride] if heading(a) * heading(x) < 0]
    name = story.objects.phrase(story.market.own[x])
    legend.append((Sample.ROUTE, f"route of {name}"))
    legend += [(Sample.SWAP, "moves against it")] if against else []
    legend += [(Sample.MOVER, "moves the same way")] if along else []
    return [*still, *along, *against, *arrow(points(x), Ink.TARGET, 3.6)]


def _step_numbers(story: Story, timeline: Timeline, grid: _Grid) -> Iterable[Shape]:
    for step, (left, row) in enumerate(timeline.crossings if timeline.numbered else ()):
        column = left + 0.5 if grid.across >= 38 else -0.5 - 22 / grid.across
        yield from badge(
            grid.at(column, row + 0.5), str(story.numbers[step]), swap_ink(story, story.moves[step])
        )


def _mark_shapes(marks: Marks, agents: Sequence[Agent], grid: _Grid, top: float) -> Iterator[Shape]:
    """Above everything else: a row of types, in boxes that are the blocks."""
    column = {Object(agent): k for k, agent in enumerate(agents)}
    y, size = top - 20, 14 if grid.across >= 38 else 11
    # Where most objects have no label, a block is a bar under the row.
    middle, height = (y, 24) if len(grid.labelled) == len(agents) else (y + 13, 7)
    for block in marks.blocks:
        if places := [column[obj] for obj in block if obj in column]:
            x, width = (places[0] + places[-1]) / 2 * grid.across, (len(places) - 0.12) * grid.across
            yield Box((x, middle), width, height, Ink.SKY, Ink.SWAP, radius=min(width, height) / 4)
    yield Label((-max(grid.across / 2, 12) - 6, y), (Run("type", Ink.MUTED),), 13, "end")
    for k in grid.labelled:
        if text := marks.types.get(Object(agents[k])):
            yield Label((k * grid.across, y), (Run(text),), size)
