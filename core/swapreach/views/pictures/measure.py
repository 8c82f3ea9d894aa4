"""How wide text will be. The reader's font is unknown, so these are Helvetica's widths, rounded up."""

import re
import unicodedata

_WIDTHS = {
    char: width
    for chars, width in [
        ("ijl'|", 0.24),
        (" !,./:;I[\\]ft", 0.29),
        ('()-r`{}"*', 0.36),
        ("cksvxyzJ", 0.51),
        ("abdeghnopquL0123456789#$?_", 0.57),
        ("ABEFKPSTVXYZ&+<=>^~", 0.67),
        ("CDGHNOQRUw", 0.76),
        ("mM%≻∼", 0.88),
        ("W@…→", 1.0),
    ]
    for char in chars
}


def _em(char: str) -> float:
    if char in _WIDTHS:
        return _WIDTHS[char]
    if unicodedata.category(char) in ("Mn", "Me", "Cf"):
        return 0
    if unicodedata.east_asian_width(char) in "WF":
        return 1.25 if unicodedata.category(char) == "So" else 1.02
    return _WIDTHS.get(unicodedata.normalize("NFD", char)[0], 0.8 if char.isupper() else 0.68)


def text_width(text: str, size: float, bold: bool = False) -> float:
    return sum(map(_em, text)) * size * (1.1 if bold else 1.01)


def wrapped(text: str, room: float, size: float, bold: bool = False) -> tuple[str, ...]:
    """The text in lines no wider than `room`, broken at spaces where that is enough."""
    lines = [""]
    for word in re.findall(r" *[^ ]+| +", text):
        if lines[-1] and text_width(lines[-1] + word, size, bold) > room:
            lines.append("")
            word = word.lstrip(" ")
        for char in word:
            if lines[-1] and text_width(lines[-1] + char, size, bold) > room:
                lines.append("")
            lines[-1] += char
    return tuple(lines)
