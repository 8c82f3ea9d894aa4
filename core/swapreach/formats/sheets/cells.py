"""What one cell can hold: an object, a list of objects, a rank or a score."""

import re
from collections.abc import Collection
from functools import cached_property, lru_cache

from swapreach.formats.common.spelling import LITERAL, Names
from swapreach.formats.common.vocabulary import is_just
from swapreach.formats.sheets.wording import position, says_more
from swapreach.model import InputError
from swapreach.model.names import quoted

BLANKS = frozenset({"-", "--", "–", "—", "n/a", "na", "none", "null", "nan"})

_WHOLE = re.compile("([0-9]+)[.,]00?")
# `1,000` and `1.000` are left out: each is one in some countries and a thousand in others.
_NUMBER = re.compile(r"\d{1,9}([.,]\d{1,2})?([eE]\+?0?[0-9])?")
_SCORE = re.compile(r"([-+]?\d{1,12}(?:[.,]\d{1,2}|[.,]\d{4,})?|-?0[.,]\d+) ?(?:%|[^\W\d]+)?")
_RANK_IN_WORDS = re.compile(r"#?[0-9]{1,9}(st|nd|rd|th)?( [a-z]+)?|[a-z]+( [a-z]+)?|[a-z]+ #?[0-9]{1,9}")
_LABELLED = re.compile(r"([0-9]{1,9})(?:st|nd|rd|th)?(?: choice)? ?[-–—:=(.] ?([^\W\d]\D{0,60})")
_BETTER, _EQUAL = "->|→|[>≻＞]", "[~∼≈=＝]"
_SEPARATORS = tuple(map(re.compile, (f"{_BETTER}|[;；؛]", r"[\r\n]", "[|｜]", "[、，،]")))
_WEAK_SEPARATOR = re.compile("[/・·•]")
_TIE = re.compile(_EQUAL)
_AMONG_EQUALS = re.compile(rf"(?:^|~)\s*+({LITERAL.pattern}\s*+(?=~|$)|[^~]++)")
_QUOTED_EQUALS = re.compile(f"{LITERAL.pattern}(?: ~ {LITERAL.pattern})++")
_COUNTED = re.compile(r"(?:^|(?<=[\s,;]))([0-9]{1,4})[.)] +")
_LONGEST_NAME = 4
"""The most parts, between commas, of one name inside a list."""


@lru_cache(maxsize=2**14)
def rank_in(cell: str) -> float | None:
    """The rank in a cell: `2`, `2.5`, `2nd`, `2nd choice` or `1 (best)`."""
    if _NUMBER.fullmatch(cell):
        return float(cell.replace(",", "."))
    if len(cell) <= 40 and (place := position(cell)) is not None and not says_more(cell):
        return place
    if labelled := _LABELLED.fullmatch(cell):
        return float(labelled[1])
    return position(cell) if _RANK_IN_WORDS.fullmatch(cell[:40].casefold()) else None


@lru_cache(maxsize=2**14)
def score_in(cell: str) -> float | None:
    """The score in a cell: `7`, `-0.5`, `40%`, `3 stars`, `★★★` or `5 (love it)`."""
    if not cell.strip("★⭐☆\ufe0f"):
        return cell.count("★") + cell.count("⭐")
    match = _SCORE.fullmatch(cell) or _LABELLED.fullmatch(cell)
    return float(match[1].replace(",", ".")) if match else None


def legend_in(cell: str) -> str | None:
    """What a cell such as `1 - best` or `3 stars` says about the scale."""
    if (match := _LABELLED.fullmatch(cell)) and says_more(cell):
        return f"{match[1]} = {match[2].rstrip(')')}"
    return cell if rank_in(cell) is None and score_in(cell) is not None else None


def object_in(cell: str, objects: Collection[str], names: Names) -> str:
    """The name in a cell. A column with gaps is often exported as decimals, so that 101 becomes 101.0."""
    name = names[cell]
    if name not in objects and (whole := _WHOLE.fullmatch(name)) and whole[1] in objects:
        return whole[1]
    return name


class Lists(dict[str, list[str]]):
    """`lists[cell]` is the names in a cell, cut in the way that finds most of the held objects."""

    def __init__(self, objects: Collection[str], names: Names, strict: bool = True) -> None:
        """Unless `strict`, a cell that could be cut in two ways is cut in one of them."""
        super().__init__()
        self.objects, self.names, self._strict = objects, names, strict
        self._tiers: dict[str, list[list[str]]] = {}
        self._held: dict[str, int] = {}
        self.odd: dict[str, str] = {}
        """For a cell that was cut at what need not mean "then", that sign or word."""

    def __missing__(self, cell: str) -> list[str]:
        whole = object_in(cell, self.objects, self.names)
        is_one = whole in self.objects and not (cell[0] == '"' and _QUOTED_EQUALS.fullmatch(cell))
        if is_one:
            return self.setdefault(cell, [whole])
        tiers = self._cut(cell) or [[whole]]
        found = self[cell] = [name for tier in tiers for name in tier]
        if len(tiers) < len(found):
            self._tiers[cell] = tiers
        return found

    def tiers(self, cell: str) -> list[list[str]]:
        names = self[cell]
        return self._tiers.get(cell) or [[name] for name in names]

    def is_ordered(self, cell: str) -> bool:
        """Does the cell say itself how its names compare?"""
        return len(self[cell]) > 1 and bool(re.search(f"{_BETTER}|{_EQUAL}", cell) or _COUNTED.match(cell))

    def held(self, cell: str) -> int:
        if cell not in self._held:
            self._held[cell] = sum(name in self.objects for name in self[cell])
        return self._held[cell]

    def _cut(self, cell: str) -> list[list[str]]:
        if "~" in cell and all(name in self.objects for name in self._named(_AMONG_EQUALS.findall(cell))):
            return list(filter(None, [self._named(_AMONG_EQUALS.findall(cell))]))
        text = cell
        if cell[0] + cell[-1] == "[]":
            text = re.sub(r"""(?:^|(?<=,))\s*['"]|['"]\s*(?=,|$)""", "", cell[1:-1])
        numbers, parts = _COUNTED.split(text)[1::2], _COUNTED.split(text)[::2]
        if numbers and not parts[0].strip() and numbers == [str(k + 1) for k in range(len(numbers))]:
            return self._tied(self._named([part.strip().rstrip(",;") for part in parts]))
        cuts = [self._named(separator.split(text)) for separator in _SEPARATORS if separator.search(text)]
        cuts.append(self._joined(text.split(",")))
        if "," not in text and len(cuts) == 1:
            cuts.append(self._named(_WEAK_SEPARATOR.split(text)))
        tiers = max(map(self._tied, cuts), key=self._fit)
        if all(name in self.objects for tier in tiers for name in tier):
            return tiers
        if all(name in self.objects for name in self._named(text.split())):
            return [[name] for name in self._named(text.split())]
        return self._between_held(cell, " ".join(text.split())) or tiers

    def _fit(self, tiers: list[list[str]]) -> int:
        return sum(name in self.objects for tier in tiers for name in tier)

    def _tied(self, names: list[str]) -> list[list[str]]:
        tiers = ([name] if name in self.objects else self._named(_TIE.split(name)) for name in names)
        return list(filter(None, tiers))

    @cached_property
    def _lengths(self) -> list[int]:
        return sorted(set(map(len, self.objects)), reverse=True)

    def _between_held(self, cell: str, text: str) -> list[list[str]]:
        """The names, if all are held, and only signs or one short word stand between each two."""
        names, gaps, at = [], [""], 0
        while at < len(text) and len(gaps[-1]) <= 12:
            ends = (at + n for n in self._lengths if text[at : at + n] in self.objects)
            end = next((end for end in ends if _is_break(text, at) and _is_break(text, end)), None)
            if end is None:
                gaps[-1], at = gaps[-1] + text[at], at + 1
            else:
                names.append(text[at:end])
                gaps.append("")
                at = end
        first, *inner, last = [gap.strip() for gap in gaps] if len(names) > 1 else ["?", "?"]
        if first.strip("{") or last.strip("}.,;。") or not all(gaps[1:-1]):
            return []
        signs = {gap.strip(", {}") if re.search(r"\w", gap) else gap.strip(" {}") for gap in inner}
        signs = {"," if is_just(sign, "joining") else sign for sign in signs}
        if not all(re.fullmatch(r"\W*|[^\W\d]+", sign) for sign in signs):
            return []
        if odd := signs - {"", ",", ";", "、", "，"}:
            self.odd[cell] = min(odd)
        tiers = [names[:1]]
        for gap, name in zip(inner, names[1:], strict=True):
            # In `a, b > c` and `a / b, c` the weaker sign joins equals.
            weaker = gap == "/" or (re.search(_BETTER, text) and not re.search(_BETTER, gap))
            if weaker or _TIE.fullmatch(gap) or is_just(gap, "either"):
                tiers[-1].append(name)
            else:
                tiers.append([name])
        return tiers

    def _named(self, parts: list[str]) -> list[str]:
        return [object_in(part, self.objects, self.names) for part in parts if part.strip()]

    def _joined(self, parts: list[str]) -> list[str]:
        """The names between commas, where a held name can have commas of its own."""
        found, start = [], 0
        while start < len(parts):
            ends = range(start + 1, min(len(parts), start + _LONGEST_NAME) + 1)
            fitting = [end for end in ends if self._is_held(",".join(parts[start:end]))]
            if len(fitting) > 1 and self._strict:
                one, other = (quoted(",".join(parts[start:end]).strip()) for end in fitting[:2])
                raise InputError(f"a list could name {one} or {other}; put semicolons between its objects")
            end = fitting[0] if fitting else start + 1
            found += self._named([",".join(parts[start:end])])
            start = end
        return found

    def _is_held(self, text: str) -> bool:
        return " ".join(text.split()) in self.objects


def _is_break(text: str, at: int) -> bool:
    """`Room 1` does not end within `Room 12`, but a name in Chinese may end anywhere."""
    return at == 0 or not re.fullmatch("[0-9A-Za-zÀ-ӿ]{2}", text[at - 1 : at + 1])
