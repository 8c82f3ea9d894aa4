"""Users' names as pictures and pages show them: visible, not too long, and never mistaken for each other."""

import unicodedata
from collections import Counter
from collections.abc import Sequence

from swapreach.formats.common.reading import counted as counted
from swapreach.views.terminal import plain

# Between these two, a name written from right to left cannot reorder the sentence round it.
ISOLATE, END_ISOLATE = "\u2068", "\u2069"

_MOST_NAMED = 6


def visible(text: str) -> str:
    """The text on one line, with escapes for control characters and all else that XML forbids."""
    return plain(text).replace("\ufffe", r"\ufffe").replace("\uffff", r"\uffff")


def listed(names: Sequence[str], word: str = "and", most: int = _MOST_NAMED) -> str:
    if len(names) > most:
        names = [*names[: most - 1], f"{len(names) - most + 1:,} others"]
    return names[0] if len(names) == 1 else f"{', '.join(names[:-1])} {word} {names[-1]}"


def named_agents(names: Sequence[str], most: int = _MOST_NAMED) -> str:
    """With the noun, since a name may be a bare number, or the name of an object too."""
    return f"{'agent' if len(names) == 1 else 'agents'} {listed(names, most=most)}"


class Labels:
    """The label of each name. A long one loses its middle, and gains a number if it then has a twin."""

    def __init__(self, names: Sequence[str], kind: str, longest: int) -> None:
        self._names, self._kind, self._longest = names, kind, longest
        self._uses = Counter(map(self._cut, names))

    def _cut(self, name: str) -> str:
        text = visible(name)
        if len(text) <= self._longest:
            return text
        tail = self._longest // 3
        return f"{text[: self._longest - tail - 1]}…{text[-tail:]}"

    def __getitem__(self, k: int) -> str:
        text = self._cut(self._names[k])
        if self._uses[text] > 1:
            text += f" #{k + 1}"
        if any(unicodedata.bidirectional(char) in ("R", "AL", "AN") for char in text):
            return ISOLATE + text + END_ISOLATE
        return text

    def full(self, k: int) -> str:
        return visible(self._names[k])

    def phrase(self, k: int, opening: bool = False) -> str:
        """The label for a sentence, in which a bare number would not read as a name."""
        text = self[k]
        if text.isdigit() or text == "I":
            return f"{self._kind.capitalize() if opening else self._kind} {text}"
        return text
