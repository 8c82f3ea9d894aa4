"""Telling which cells of a file name agents."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Sequence
from decimal import Decimal
from difflib import get_close_matches
from functools import cached_property
from itertools import islice, pairwise

from swapreach.formats.common.spelling import Names, tidy
from swapreach.formats.common.vocabulary import is_just, said
from swapreach.formats.sheets.cells import Lists
from swapreach.model.names import quoted

_FLOAT = re.compile(r"-?[0-9]{1,30}\.0{1,30}|[0-9](\.[0-9]{1,30})?[eE]\+[0-9]{2}")
_DECIMAL = re.compile(r"-?[0-9]*\.?[0-9]+")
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
        self._cutter = Lists(self.known, self._spelt, strict=False)
        self._lists: dict[str, list[str]] = {}
        self._odd_words: dict[str, str] = {}
        """For a cell that was cut at a word that we do not know, that word."""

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
            self._lists[cell] = self._names_in(cell)
        return self._lists[cell]

    def _names_in(self, cell: str) -> list[str]:
        """If no cut makes all the names known, the one that comes nearest."""
        whole = self.name(cell)
        for sign in "\n" if whole in self.known else "\n;,":
            if sign in cell and all(map(self.known.__contains__, names := self._cut_at(sign, cell))):
                return names
        if whole in self.known or _DECIMAL.fullmatch(cell):
            return [whole]
        text = f"[{cell[1:-1]}]" if cell[:1] + cell[-1:] in ("{}", "()") else cell
        if is_nobody(text.strip("[]")):
            # With an agent called Nan, "nan" is a slip and not an empty cell.
            return [cell] if self.alike(cell) else []
        names, sign = list(map(plain_id, self._cutter[text])), self._cutter.odd.get(text, "")
        if any(both in self.known and both in whole for both in map(" ".join, pairwise(names))):
            return [whole]
        if sign and not self._can_join(sign, names):
            return self._cut_at(",", re.sub("[;、]", ",", cell))
        if sign.isalpha():
            self._odd_words.setdefault(cell, sign)
        return names if any(name in self.known for name in names) else [whole]

    def _cut_at(self, sign: str, cell: str) -> list[str]:
        parts = filter(None, map(str.strip, cell.split(sign)))
        return [
            part if self.known.get(part) == part and part[0] != '"' else self.name(part) for part in parts
        ]

    def _can_join(self, sign: str, names: list[str]) -> bool:
        """Not so in `Jean-Luc`, `10:15`, `Bob not Cy`, or where a name has a slip."""
        if sign.isalpha():
            return not (sign[0].isupper() or self.near(sign) or said(sign, "negation"))
        return sign in "&+/" or not ("-" in sign or any(map(is_number, names)))

    def doubt_about(self, cells: Iterable[str]) -> str:
        cell = next((cell for cell in cells if self.listed(cell) and cell in self._odd_words), None)
        return f"{quoted(self._odd_words[cell])} in {quoted(cell)} is taken to mean 'and'" if cell else ""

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
        if is_just(cell, "yes", "no"):
            return False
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
