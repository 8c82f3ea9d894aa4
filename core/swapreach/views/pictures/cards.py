"""An agent as a card: her name, and her list or what she holds."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import attrs

from swapreach.model import Agent, Object
from swapreach.views.pictures.measure import wrapped
from swapreach.views.pictures.scene import Box, Ink, Label, Point, Run, Shape, runs_width
from swapreach.views.story import EQUAL, EQUAL_NOTE, Story

_SIZE, _LEADING, _PADDING = 14, 17, 9
_ROOM, _LIST_ROOM = 132, 190


@attrs.frozen
class Card:
    """Lines of text. In a live card, a script rewrites the last `live` of them as the swaps go by."""

    agent: Agent
    lines: tuple[tuple[Run, ...], ...]
    live: int = 0

    @property
    def height(self) -> float:
        return len(self.lines) * _LEADING + 2 * _PADDING - 3


@attrs.frozen
class Deck:
    """The cards of a picture, their common width, and how to read them."""

    cards: tuple[Card, ...]
    width: float
    note: str


def object_lines(story: Story, obj: Object) -> tuple[str, ...]:
    return wrapped(story.objects[obj], _ROOM, _SIZE, bold=obj == story.target)


def still_cards(story: Story, agents: Sequence[Agent]) -> Deck:
    """With whole lists if they are all short, and else with the first and last object of each agent."""
    if len(agents) <= 16 and all(len(story.ranked(i)) <= 8 for i in agents):
        lists = {i: _list(story, i) for i in agents}
        if all(runs_width(runs, _SIZE) <= _LIST_ROOM for runs in lists.values()):
            ends = {i: _outcome(story, i) if story.question is None else [] for i in agents}
            listed = tuple(Card(i, (*_name(story, i), lists[i], *ends[i])) for i in agents)
            order = "Lists run from best to worst, down to the [object] that the agent starts with"
            order += _ending(story) if any(ends.values()) else "."
            tied = any(_between(EQUAL) in runs for runs in lists.values())
            return _deck(listed, f"{order} {EQUAL_NOTE}" if tied else order)
    # In a want list an agent is an item, and to write its name twice says nothing.
    namesakes = all(story.agents[i] == story.objects[story.market.own[i]] for i in agents)
    cards = []
    for i in agents:
        a = story.market.own[i]
        own = [(_styled(story, a, line),) for line in object_lines(story, a)]
        name = _name(story, i, Ink.TARGET if namesakes and a == story.target else Ink.TEXT)
        cards.append(Card(i, (*name, *([] if namesakes else own), *_outcome(story, i))))
    start = "of the same name" if namesakes else "under her name"
    return _deck(tuple(cards), f"Each agent starts with the object {start}{_ending(story)}")


def live_cards(story: Story, ever_held: Mapping[Agent, Sequence[Object]]) -> Deck:
    """With room for anything that the agent comes to hold."""
    lines = {obj: object_lines(story, obj) for obj in set().union(*ever_held.values())}
    cards = []
    for i, objects in ever_held.items():
        count = max(len(lines[obj]) for obj in objects)
        own = (*lines[objects[0]], *[""] * count)[:count]
        cards.append(
            Card(i, (*_name(story, i), *((_styled(story, objects[0], text),) for text in own)), count)
        )
    widest = max(runs_width([_styled(story, a, text)], _SIZE) for a in lines for text in lines[a])
    return _deck(tuple(cards), "Under each agent is the object that she holds.", widest)


def card_shapes(story: Story, card: Card, at: Point, width: float) -> tuple[Box, list[Shape]]:
    i = card.agent
    box = Box(at, width, card.height, Ink.WASH, Ink.MUTED, key=f"agent-{i}", hint=story.start_of(i))
    if i == story.asker or i in story.wanted:
        box = attrs.evolve(box, fill=Ink.GLOW, ink=Ink.TARGET, weight=2.6)
    if story.refuses(i):
        box = attrs.evolve(box, fill=Ink.GLOW if i == story.asker else Ink.PAPER, dashed=True)
    top, fixed = at[1] - (len(card.lines) - 1) * _LEADING / 2, len(card.lines) - card.live
    return box, [
        Label(
            (at[0], top + k * _LEADING), runs, _SIZE, room=width - 12, key=f"held-{i}" if k >= fixed else ""
        )
        for k, runs in enumerate(card.lines)
    ]


def _deck(cards: tuple[Card, ...], note: str, least: float = 0) -> Deck:
    widest = max(runs_width(line, _SIZE) for card in cards for line in card.lines)
    return Deck(cards, max(widest, least, 34) + 2 * _PADDING, note)


def _name(story: Story, i: Agent, ink: Ink = Ink.TEXT) -> list[tuple[Run, ...]]:
    return [(Run(line, ink, bold=True),) for line in wrapped(story.agents[i], _ROOM, _SIZE, bold=True)]


def _styled(story: Story, obj: Object, text: str, ink: Ink = Ink.TEXT) -> Run:
    return Run(text, Ink.TARGET, bold=True) if obj == story.target else Run(text, ink)


def _between(sign: str) -> Run:
    return Run(f" {sign} ", Ink.MUTED)


def _list(story: Story, i: Agent) -> tuple[Run, ...]:
    runs, own = list[Run](), story.market.own[i]
    for a, b in pairwise(story.ranked(i)):
        runs += _styled(story, a, story.objects[a]), _between(story.sign(i, a, b))
    return (*runs, _styled(story, own, f"[{story.objects[own]}]"))


def _ending(story: Story) -> str:
    """The end of the note that explains the cards."""
    return "; → marks what she ends with." if story.moves else "."


def _outcome(story: Story, i: Agent) -> list[tuple[Run, ...]]:
    if i in story.wanted and story.question is None and not story.moves:
        lines = wrapped(f"target: {story.objects[story.wanted[i]]}", _ROOM + 16, _SIZE, bold=True)
        return [(Run(line, Ink.TARGET, bold=True),) for line in lines]
    if (last := story.final[i]) == story.market.own[i]:
        return []
    lines = wrapped(f"→ {story.objects[last]}", _ROOM + 16, _SIZE, bold=last == story.target)
    return [(_styled(story, last, line, Ink.SWAP),) for line in lines]
