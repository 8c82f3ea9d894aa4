"""Telling which cells of a file name agents."""

import re
import unicodedata
from collections.abc import Collection, Container, Iterator, Sequence
from decimal import Decimal
from difflib import get_close_matches
from functools import cached_property
from itertools import islice, pairwise

from swapreach.formats.common.spelling import Names, tidy
from swapreach.formats.common.vocabulary import is_just

_FLOAT = re.compile(r"-?[0-9]{1,30}\.0{1,30}|[0-9](\.[0-9]{1,30})?[eE]\+[0-9]{2}")
_BRACKETS = ("[]", "{}", "()")
# From the coarsest cut to the finest, because a name may hold what a finer one cuts at.
_BETWEEN_NAMES = [
    re.compile(pattern) for pattern in (r"[;|\n]", r"[,;|\n]", r"[,;|\n/&+]|\sand\s", r"\sand\s|[,;|/&+\s]")
]
_MOST_COMPARED = 2_000
_CELLS_JUDGED = 100


def plain_id(name: str) -> str:
    """pandas and spreadsheets save the id 10 as 10.0, and NumPy as 1.000e+01."""
    if _FLOAT.fullmatch(name) and (number := Decimal(name)) == int(number):
        return str(int(number))
    return name


def is_number(name: str) -> bool:
    return name.isascii() and name.isdigit() and len(name) <= 18


def is_nobody(cell: str) -> bool:
    return not cell.strip(" -–—./") or (cell[0].isalpha() and is_just(cell, "nobody"))


def spellings(agents: Sequence[str]) -> dict[str, str]:
    """Each agent by her name, and by its tidy form unless another agent shares that."""
    index: dict[str, str] = {}
    shared = set()
    for agent in agents:
        if index.setdefault(key := plain_id(tidy(agent)), agent) != agent:
            shared.add(key)
    return {key: agent for key, agent in index.items() if key not in shared} | {name: name for name in agents}


def names_in(cell: str, known: Container[str]) -> list[str]:
    """The names that a cell lists. If no cut makes them all known, the one that comes nearest."""
    spelt = Names()

    def name_of(text: str) -> str:
        name = spelt[text]
        return name if name in known else plain_id(name[1:-1] if name[:1] == name[-1:] == "'" else name)

    best = [name_of(cell)]
    lines = [name_of(line) for line in cell.splitlines() if line.strip()]
    if len(lines) > 1 and all(name in known for name in lines):
        return lines
    if best[0] in known:
        return best
    if cell[:1] + cell[-1:] in _BRACKETS:
        cell = cell[1:-1]
    if is_nobody(cell):
        return []
    if not _BETWEEN_NAMES[-1].search(cell):
        return [name_of(cell)]
    for between in _BETWEEN_NAMES:
        names = [name_of(part) for part in between.split(cell) if part.strip()]
        if between is _BETWEEN_NAMES[-1]:
            # Spaces also stand inside names, and between the words of a remark.
            sure = all(name in known for name in names)
            return names if sure and not any(" ".join(pair) in known for pair in pairwise(names)) else best
        if all(name in known for name in names):
            return names
        if sum(name in known for name in names) > sum(name in known for name in best):
            best = names
    return best


class Nodes(Collection[str]):
    """The names by which a file may call the agents, in the market's order. `in` takes a cell."""

    def __init__(self, agents: Collection[str], counted_from: int | None = None) -> None:
        self.counted = counted_from is not None
        self._order = [str(k) for k, _ in enumerate(agents, counted_from or 0)] if self.counted else [*agents]
        self.known = spellings(self._order)
        if self.counted:
            # igraph and yEd number their nodes n0, n1, ...
            self.known |= {f"n{number}": number for number in self._order}
        self._spelt = Names()
        self._lists: dict[str, list[str]] = {}

    @classmethod
    def of(cls, agents: Collection[str]) -> "Nodes":
        return agents if isinstance(agents, Nodes) else cls(agents)

    def __iter__(self) -> Iterator[str]:
        return iter(self._order)

    def __len__(self) -> int:
        return len(self._order)

    def __contains__(self, cell: object) -> bool:
        return isinstance(cell, str) and self.name(cell) in self.known

    def name(self, cell: str) -> str:
        name = self._spelt[cell]
        return name if name in self.known else plain_id(name)

    def listed(self, cell: str) -> list[str]:
        if cell not in self._lists:
            # With an agent called Nan, "nan" is a slip and not an empty cell.
            self._lists[cell] = names_in(cell, self.known) or ([cell] if self.alike(cell) else [])
        return self._lists[cell]

    def count_in(self, cells: Sequence[str]) -> int:
        """How many agents a row names, in those of its first cells that name no one else."""
        lists = map(self.listed, cells[:_CELLS_JUDGED])
        return sum(len(names) for names in lists if all(name in self.known for name in names))

    def alike(self, cell: str) -> bool:
        """Is this an agent's name but for letter case and accents?"""
        return _folded(cell) in self._folded

    def near(self, cell: str) -> bool:
        """Could this be an agent's name, written badly or more fully?"""
        if self.alike(cell):
            return True
        folded = _folded(cell)
        if any(len(word) > 2 and word.isalpha() and word in self._folded for word in folded.split()[:2]):
            return True
        # "Pupil" is a heading above "Pupil 1" and "Pupil 2", and no slip.
        numbered = any(map(str.isdigit, folded))
        names = islice(self._folded, _MOST_COMPARED)
        names_alike = [name for name in names if any(map(str.isdigit, name)) == numbered]
        return not is_number(folded) and bool(get_close_matches(folded, names_alike, 1, 0.8))

    @cached_property
    def _folded(self) -> dict[str, None]:
        return dict.fromkeys(filter(None, map(_folded, self._order)))


def _folded(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name[:80].casefold())
    return letters if letters.isascii() else "".join(c for c in letters if not unicodedata.combining(c))
