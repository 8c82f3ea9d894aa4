"""The part of a page in which each person finds her own steps."""

import re
import unicodedata
from collections.abc import Mapping, Sequence

import attrs

from swapreach.model import Agent, Object
from swapreach.model.goal import place
from swapreach.views.story import Story, Verdict
from swapreach.views.text.verdicts import ordinal

MOST_PEOPLE, MOST_SWAPS = 5000, 10_000


@attrs.frozen
class Turn:
    """One swap as one of the two sees it."""

    round: int
    gives: Object
    partner: Agent
    gets: Object


@attrs.frozen
class Person:
    """`before` and `after` say which choice of hers she starts and ends with, such as "3rd"."""

    agent: Agent
    starts_with: Object
    ends_with: Object
    before: str
    after: str
    turns: Sequence[Turn]


@attrs.frozen
class People:
    """Everyone by name, and the swaps of each round. Both are empty where a page has no room for them."""

    everyone: Sequence[Person]
    rounds: Mapping[int, Sequence[str]]


def _alphabetical(name: str) -> tuple[str | int, ...]:
    """Room 2 comes before Room 10, and Émile beside Emil."""
    pieces = re.split("([0-9]{1,18})", unicodedata.normalize("NFKD", name).casefold())
    return tuple(int(piece) if k % 2 else piece for k, piece in enumerate(pieces))


def people_of(story: Story) -> People | None:
    """None unless the story is a plan, or reaches a target with some swaps."""
    market = story.market
    if not story.rounds and story.verdict is not Verdict.PLAN:
        return None
    if market.size > MOST_PEOPLE or len(story.moves) > MOST_SWAPS:
        return People((), {})
    turns: dict[Agent, list[Turn]] = {Agent(i): [] for i in range(market.size)}
    rounds: dict[int, list[str]] = {}
    for number, move in zip(story.rounds, story.moves, strict=True):
        i, a, j, b = move
        turns[i].append(Turn(number, a, j, b))
        turns[j].append(Turn(number, b, i, a))
        rounds.setdefault(number, []).append(story.sentence(move))
    everyone = []
    for i in sorted(turns, key=lambda i: _alphabetical(market.agents[i])):
        before, after = (ordinal(place(market, i, a)) for a in (market.own[i], story.final[i]))
        everyone.append(Person(i, market.own[i], story.final[i], before, after, turns[i]))
    return People(everyone, rounds)
