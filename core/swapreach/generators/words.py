"""Solutions on a path as words, and the lists that make several words solutions at once.

Letter k of a word says whether object k moves right (R) or left (L), and every R crosses every later L.
The last L is x. Number the Rs from 0, and the Ls too: R number i and L number j then cross between agents
i + j and i + j + 1. So agent p holds R number i at time 2(p - i) and L number j at time 2j + 1, and her
list only has to put later objects first.
"""

from collections.abc import Iterable, Sequence
from random import Random

import attrs

from swapreach.generators.numbering import numbered
from swapreach.generators.ties import NO_TIES, Ties
from swapreach.model import InputError, Market
from swapreach.model.network import shaped

Numbers = dict[int, int]
"""For each object that can move one way, how many earlier objects then move that way too."""


@attrs.frozen
class Refusal:
    """The left (side 0) or right (side 1) agent of the swap of these two objects will not make it."""

    right_mover: int
    left_mover: int
    side: int


def choose(piece: str, early: int) -> str:
    """A word for a balanced piece such as RRLRLL, in which R number k and L number k are rivals for a type.

    Of the first `early` pairs the R moves right, and of the others the L.
    """
    seen = {"R": 0, "L": 0}
    letters = []
    for letter in piece:
        letters.append("R" if (letter == "R") == (seen[letter] < early) else "L")
        seen[letter] += 1
    return "".join(letters)


def numbers(words: Sequence[str], letter: str) -> Numbers:
    """Each object takes its number from the first word that gives it this letter."""
    found: Numbers = {}
    for word in reversed(words):
        found.update({k: number for number, k in enumerate(k for k, c in enumerate(word) if c == letter)})
    return found


def _refused(
    refusals: Iterable[Refusal], rights: Numbers, lefts: Numbers, size: int
) -> dict[int, tuple[int, int]]:
    """For each agent who refuses a swap, the object that she would give and the one that she would get."""
    found = {}
    for refusal in refusals:
        a, b = refusal.right_mover, refusal.left_mover
        if a in rights and b in lefts and a <= (edge := rights[a] + lefts[b]) < b:
            given, taken = (b, a) if refusal.side else (a, b)
            found[(edge + refusal.side) % size] = given % size, taken % size
    return found


def merge(
    words: Sequence[str],
    rng: Random,
    *,
    extras: float = 0,
    refusals: Iterable[Refusal] = (),
    cycle: int | None = None,
    ties: Ties = NO_TIES,
) -> Market:
    """The market in which the first word is a solution, unless a refusal spoils it.

    So is any other word that gives its objects the same numbers. An agent lists an object that no word
    brings her with probability `extras`. One refusal an agent counts, the last. With `cycle`, the words go
    round a cycle of that many agents, and repeat themselves if they are longer.
    `ties` spare only the first word.
    """
    shapes = {(len(word), word.count("L")) for word in words}
    if len(shapes) != 1 or any(word.strip("RL") or "L" not in word for word in words):
        raise InputError("expected words over R and L, all of one length and with the same number of Ls")
    ((span, total),) = shapes
    size = cycle or span
    rights, lefts = numbers(words, "R"), numbers(words, "L")
    refused = _refused(refusals, rights, lefts, size)
    ids = list(range(size))
    # On a cycle an object can reach an agent from both sides. The first word is applied last, so it wins.
    layers = [
        (
            [(k, ids[k % size], i) for k, i in rights.items() if (words[0][k] == "R") == first],
            [(k, ids[k % size], j) for k, j in lefts.items() if (words[0][k] == "L") == first],
        )
        for first in (False, True)
    ]
    lap = 2 * words[0][:size].count("L")
    random = rng.random
    lists = []
    for agent in ids:
        times: dict[int, float] = {}
        for rs, ls in layers:
            brought: dict[int, float] = {}
            for p in range(agent, span, size):
                now = -lap * (p // size)
                brought |= {a: now + 2 * (p - i) + random() / 4 for k, a, i in rs if k < p <= i + total}
                brought |= {a: now + 2 * j + 1 + random() / 4 for k, a, j in ls if j <= p < k}
            times |= brought
        if extras:
            low, high = min(times.values(), default=0) - 1, max(times.values(), default=0) + 1
            times |= {a: rng.uniform(low, high) for a in ids if a not in times and random() < extras}
        times.pop(agent, None)
        lists.append(ties.cut(_ranked(agent, times, refused.get(agent)), brought | {agent: 0}))
    network = shaped("cycle" if cycle else "path", size)
    return numbered(lists, network, (total - 1) % size, words[0].rindex("L") % size)


def _ranked(own: int, times: dict[int, float], refused: tuple[int, int] | None) -> tuple[int, ...]:
    below = []
    if refused is not None and refused[1] in times:
        given, taken = refused
        if given == own:
            del times[taken]
            below.append(taken)
        elif given in times:
            # Both move to the gap between their times, so that no other needed comparison changes.
            middle = (times[given] + times[taken]) / 2
            times[given], times[taken] = middle + 0.1, middle - 0.1
    return (*sorted(times, key=times.__getitem__, reverse=True), own, *below)
