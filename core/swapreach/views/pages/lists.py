"""Preference lists, cut to the entries that matter."""

from collections.abc import Collection
from itertools import pairwise

import attrs

from swapreach.model import Agent, Object
from swapreach.views.story import Story

_MOST_ENTRIES, _HEAD, _FEW_HELD, _SHORT_TEXT = 100, 2, 6, 70


@attrs.frozen
class Entry:
    """An object on a list, and how many are left out just before it. A minor entry is folded away.

    `before` and `after` are the signs on its two sides in the whole list.
    """

    object: Object
    skipped: int
    minor: bool
    before: str
    after: str


def entries_of(story: Story, i: Agent, held: Collection[Object]) -> tuple[Entry, ...]:
    """The list down to her own object. However long it is, the target and all that she holds are kept."""
    order = story.ranked(i)
    major = {
        *order[:_HEAD],
        story.target,
        story.wanted.get(i),
        order[-1],
        *(held if len(held) <= _FEW_HELD else ()),
    }
    if sum(len(story.objects[obj]) + 3 for obj in order[:_MOST_ENTRIES]) <= _SHORT_TEXT:
        major.update(order)
    kept = {*order[:_MOST_ENTRIES], *held, *major}
    positions = [k for k, obj in enumerate(order) if obj in kept]

    def sign_before(k: int) -> str:
        return story.sign(i, order[k - 1], order[k]) if 0 < k < len(order) else ""

    return tuple(
        Entry(order[k], k - last - 1, order[k] not in major, sign_before(k), sign_before(k + 1))
        for last, k in pairwise([-1, *positions])
    )
