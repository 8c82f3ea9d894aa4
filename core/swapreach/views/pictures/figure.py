"""The words round a drawing: its headline, its legend, its notes, and the swaps."""

from collections.abc import Iterable, Sequence
from enum import Enum, auto

import attrs

from swapreach.model import Move
from swapreach.views.labels import counted
from swapreach.views.pictures.measure import text_width, wrapped
from swapreach.views.pictures.scene import (
    Bounds,
    Box,
    Ink,
    Label,
    Point,
    Run,
    Scene,
    Shape,
    Stroke,
    arrow,
    badge,
)
from swapreach.views.story import Story

_MOST_LISTED, _MOST_LINES = 12, 12
_LEAST_WIDTH = 480

ROUNDS_NOTE = "Numbers give the rounds; the swaps of one round can happen at the same time."


class Sample(Enum):
    """What a legend can explain."""

    ROUTE = auto()
    SWAP = auto()
    MOVER = auto()
    EDGE = auto()
    ASKER = auto()
    REFUSER = auto()
    BLOCKER = auto()
    HOLLOW = auto()
    BLOCK = auto()


@attrs.frozen
class Figure:
    """A drawing without its words. The notes say how to read it and what it leaves out."""

    shapes: tuple[Shape, ...]
    legend: tuple[tuple[Sample, str], ...]
    notes: tuple[str, ...]


class _Column:
    """Text that grows downwards."""

    def __init__(self, left: float, top: float, width: float) -> None:
        self.left, self.y, self.width = left, top, width
        self.shapes: list[Shape] = []

    def write(
        self, text: str, size: float, ink: Ink = Ink.TEXT, bold: bool = False, indent: float = 0
    ) -> None:
        lines = wrapped(text, self.width - indent, size, bold)
        for line in lines if len(lines) <= _MOST_LINES else (*lines[: _MOST_LINES - 1], "…"):
            at = (self.left + indent, self.y + 0.7 * size)
            self.shapes.append(Label(at, (Run(line, ink, bold),), size, "start", room=self.width - indent))
            self.y += 1.4 * size

    def explain(self, legend: Iterable[tuple[Sample, str]]) -> None:
        x = 0.0
        for sample, text in legend:
            width = 36 + text_width(text, 12.5)
            if x and x + width > self.width:
                x, self.y = 0, self.y + 21
            self.shapes += _sample(sample, (self.left + x, self.y + 9))
            self.shapes.append(
                Label((self.left + x + 36, self.y + 9), (Run(text, Ink.MUTED),), 12.5, "start")
            )
            x += width + 20
        self.y += 22 if x else 0


def framed(story: Story, figure: Figure, caption: bool = True) -> Scene:
    """Without the caption, the legend and the notes stay: they say what is left out."""
    body = Bounds.of(figure.shapes)
    width = max(body.width, _LEAST_WIDTH)
    left = body.left - (width - body.width) / 2
    below = _Column(left, body.bottom + 18, width)
    heading: Sequence[Shape] = ()
    if caption:
        lines = len(wrapped(story.headline, width, 19, bold=True))
        above = _Column(left, body.top - 14 - 1.4 * 19 * lines, width)
        above.write(story.headline, 19, bold=True)
        heading = above.shapes
        if story.why:
            below.write(story.why, 14)
            below.y += 8 if story.moves else 0
        _list_swaps(story, below)
        below.y += 8 if below.shapes else 0
    below.explain(figure.legend)
    if figure.notes:
        below.write(" ".join(figure.notes), 12.5, Ink.MUTED)
    return Scene((*heading, *figure.shapes, *below.shapes), story.headline)


def _list_swaps(story: Story, column: _Column) -> None:
    if len(story.moves) > _MOST_LISTED and story.question is None:
        return
    if len(story.moves) > _MOST_LISTED:
        column.write(
            f"The last of the {counted(len(story.moves), 'swap')}: {story.sentence(story.moves[-1])}", 14
        )
        return
    sentences = [story.sentence(move) for move in story.moves]
    halved = len(sentences) > 3 and all(text_width(text, 14) + 44 < column.width / 2 for text in sentences)
    width, rows = (column.width / 2, (len(sentences) + 1) // 2) if halved else (column.width, len(sentences))
    halves = [_Column(column.left + k * width, column.y, width) for k in range(2)]
    for step, move in enumerate(story.moves):
        half = halves[step // rows]
        half.shapes += badge((half.left + 12, half.y + 10), str(story.numbers[step]), swap_ink(story, move))
        half.write(sentences[step], 14, indent=32)
        half.y += 4
    column.shapes += [*halves[0].shapes, *halves[1].shapes]
    column.y = halves[0].y


def swap_ink(story: Story, move: Move) -> Ink:
    return Ink.TARGET if story.is_on_route(move) else Ink.SWAP


def blocker_mark(at: Point, key: str = "") -> Sequence[Shape]:
    return badge(at, "!", Ink.TEXT, key)


def _sample(sample: Sample, at: Point) -> Sequence[Shape]:
    x, y = at
    line, centre = (at, (x + 28, y)), (x + 14, y)
    match sample:
        case Sample.ROUTE:
            return arrow(line, Ink.TARGET, 3.6)
        case Sample.SWAP:
            return [Stroke(line, Ink.SWAP, 2.4)]
        case Sample.MOVER:
            return [Stroke(line, Ink.MUTED, 1.2)]
        case Sample.EDGE:
            return [Stroke(line, Ink.RULE)]
        case Sample.ASKER:
            return [Box(centre, 26, 14, Ink.GLOW, Ink.TARGET, 2, radius=4)]
        case Sample.REFUSER:
            return [Box(centre, 26, 14, Ink.PAPER, Ink.MUTED, radius=4, dashed=True)]
        case Sample.BLOCKER:
            return blocker_mark((x + 18, y))
        case Sample.HOLLOW:
            return [Box((x + 22, y), 11, 11, Ink.PAPER, Ink.TEXT, radius=5.5)]
        case Sample.BLOCK:
            return [Box(centre, 26, 14, Ink.SKY, Ink.SWAP, radius=4)]
