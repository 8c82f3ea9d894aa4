"""The swaps on a path as a grid: a column for each agent, and rows for time."""

from collections.abc import Mapping, Sequence

import attrs

from swapreach.model import Agent
from swapreach.model.lines import line_through
from swapreach.views.story import Story

_MOST_NUMBERED, _MARGIN = 24, 2

Corner = tuple[int, int]


@attrs.frozen
class Timeline:
    """`crossings` has the left column and the row of each swap. If `numbered`, each number has a row."""

    agents: tuple[Agent, ...]
    crossings: tuple[Corner, ...]
    rows: int
    numbered: bool


def path_of(story: Story) -> tuple[Agent, ...] | None:
    """The path on which the story takes place, starting from the end that comes first in the file."""
    line = line_through(story.market.network, story.asker or Agent(0))
    if line is None or line.closed:
        return None
    on_path = set(line.agents)
    if any(i not in on_path for i, _, _, _ in story.moves):
        return None
    return min(line.agents, line.agents[::-1])


def timeline_of(story: Story, path: Sequence[Agent], whole: bool) -> Timeline:
    """Unless it is wanted whole, the path is cut a little beyond the outermost agents who matter."""
    matter = {k for move in story.moves for k in move[::2]}
    if story.question is not None:
        matter |= {story.question.agent, story.route[0]}
    if matter and not whole:
        places = [k for k, agent in enumerate(path) if agent in matter]
        path = path[max(0, places[0] - _MARGIN) : places[-1] + _MARGIN + 1]
    column = {agent: k for k, agent in enumerate(path)}
    numbered = len(story.moves) <= _MOST_NUMBERED
    free = [0] * len(path)
    crossings = []
    for step, (i, _, j, _) in enumerate(story.moves):
        left = min(column[i], column[j])
        row = story.numbers[step] - 1 if numbered else max(free[left], free[left + 1])
        free[left] = free[left + 1] = row + 1
        crossings.append((left, row))
    return Timeline(tuple(path), tuple(crossings), max(free), numbered)


def routes_of(timeline: Timeline) -> Mapping[Agent, Sequence[Corner]]:
    """For each agent, the corners of the route of the copy that she starts with, from row 0 to the last."""
    held = list(timeline.agents)
    routes: dict[Agent, list[Corner]] = {owner: [(k, 0)] for k, owner in enumerate(held)}
    for left, row in timeline.crossings:
        for start, end in (left, left + 1), (left + 1, left):
            _extend(routes[held[start]], (start, row))
            _extend(routes[held[start]], (end, row + 1))
        held[left], held[left + 1] = held[left + 1], held[left]
    for k, owner in enumerate(held):
        _extend(routes[owner], (k, timeline.rows))
    return routes


def _extend(route: list[Corner], corner: Corner) -> None:
    if corner == route[-1]:
        return
    if len(route) > 1:
        (ax, ay), (bx, by) = route[-2:]
        if (bx - ax) * (corner[1] - by) == (by - ay) * (corner[0] - bx):
            route.pop()
    route.append(corner)
