"""Paths and cycles with planted solutions. Uniform lists hardly ever give a block two live selections."""

from random import Random

from swapreach.generators.ties import Ties
from swapreach.generators.words import Refusal, choose, merge, numbers
from swapreach.model import InputError, Market
from swapreach.model.limits import MAX_ENTRIES, check_limit


def _piece(types: int, rng: Random) -> str:
    """A balanced word, no proper prefix of which is balanced: the shape of a block."""
    word, opened, closed = "R", 1, 0
    while opened < types:
        if opened - closed == 1 or rng.random() < 0.5:
            word, opened = word + "R", opened + 1
        else:
            word, closed = word + "L", closed + 1
    return word + "L" * (types - closed)


def random_words(size: int, rng: Random, flexible: float = 0.6, most_types: int = 3) -> list[str]:
    """Three words from z to x: the planted one, and the two that take every piece one way or the other.

    About the share `flexible` of the objects lie in pieces. Half of all letters are R, rounded down.
    """
    if size < 2:
        raise InputError("a planted solution needs at least 2 agents")
    check_limit(size * size, MAX_ENTRIES, "list entries in full lists")
    if not 0 <= flexible <= 1 or most_types < 1:
        raise InputError("expected a share from 0 to 1 for flexible, and at least 1 for most_types")
    parts = []
    pairs = (size - 2) // 2
    while pairs:
        types = rng.randint(1, min(most_types, pairs))
        pairs -= types
        if rng.random() < flexible:
            piece = _piece(types, rng)
            early = rng.randint(0, types) if rng.random() < 0.25 else rng.choice((0, types))
            parts.append((choose(piece, early), piece, choose(piece, 0)))
        else:
            parts += [("R",) * 3, ("L",) * 3] * types
    parts += [("L",) * 3] * (size % 2)
    rng.shuffle(parts)
    return ["R" + "".join(part[k] for part in parts) + "L" for k in range(3)]


def _fixed(words: list[str], letter: str) -> list[int]:
    return [k for k, letters in enumerate(zip(*words, strict=True)) if set(letters) == {letter}]


def _miss(words: list[str], seed: int) -> Refusal:
    """A refusal that spoils every word. It is harder to spot if it concerns neither z nor x."""
    # Its own stream keeps the rest of the market as it is without the miss.
    rng = Random(f"near miss {seed}")
    rights, lefts = _fixed(words, "R"), _fixed(words, "L")
    inner = [a for a in rights[1:] if len(lefts) > 1 and a < lefts[-2]]
    a = rng.choice(inner or rights)
    return Refusal(a, rng.choice([b for b in (lefts[:-1] if inner else lefts) if b > a]), rng.randrange(2))


def _conflicts(words: list[str], count: int, rng: Random) -> list[Refusal]:
    """Refusals between objects in pieces, none of which touches the first word."""
    loose = [k for k, (one, other) in enumerate(zip(*words[1:], strict=True)) if one != other]
    rights, lefts = numbers(words, "R"), numbers(words, "L")
    found = []
    for _ in range(count if loose else 0):
        a, b = sorted(rng.sample(loose, 2))
        # An owner who refuses strikes the other object off her list, and the first word may need it.
        if a < rights[a] + lefts[b] < b - 1 and words[0][a] + words[0][b] != "RL":
            found.append(Refusal(a, b, rng.randrange(2)))
    return found


def planted_path(
    agents: int,
    seed: int = 0,
    *,
    full: bool = False,
    near_miss: bool = False,
    flexible: float = 0.6,
    most_types: int = 3,
    conflicts: int | None = None,
    ties: float = 0,
) -> Market:
    """A path on which the last object can travel to the middle, while half of the objects move right.

    With `full`, everyone ranks everything. About the share `flexible` of the objects lie in blocks of up to
    `most_types` types, most with two selections, and up to `conflicts` pairs of selections (by default one
    for ten agents) exclude each other. With `near_miss`, one swap that all these solutions need is refused.
    `ties` is as in `generate`, and spares one solution.

    >>> planted_path(10, seed=1).query
    Question(agent=4, object=9)
    """
    rng = Random(seed)
    words = random_words(agents, rng, flexible, most_types)
    refusals = _conflicts(words, agents // 10 if conflicts is None else conflicts, rng)
    if near_miss:
        refusals.append(_miss(words, seed))
    return merge(words, rng, extras=full, refusals=refusals, ties=Ties(ties, seed))


def planted_cycle(
    agents: int,
    seed: int = 0,
    *,
    full: bool = False,
    near_miss: bool = False,
    wrap: bool = True,
    ties: float = 0,
) -> Market:
    """The same on a cycle. With `wrap`, and room for it, some objects cross x twice on its way."""
    rng = Random(seed)
    words = random_words(agents, rng)
    # x is a left-mover of the second lap. No object may complete a lap.
    twice = words[0] * 2
    ends = [agents + k + 1 for k in _fixed(words, "L")] if wrap else []
    ends = [end for end in ends if max(twice.count("R", 0, end), twice.count("L", 0, end)) < agents]
    end = rng.choice(ends or [agents])
    words = [(word * 2)[:end] for word in words]
    refusals = [_miss(words, seed)] if near_miss else []
    return merge(words, rng, extras=full, refusals=refusals, cycle=agents, ties=Ties(ties, seed))
