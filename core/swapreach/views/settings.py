"""The choices and defaults of pictures and reports. The command reads them without loading either."""

from collections.abc import Mapping
from pathlib import PurePath
from typing import Literal

from swapreach.formats.storage.files import Source, label
from swapreach.model import InputError

View = Literal["auto", "network", "routes"]
Language = Literal["svg", "tikz", "latex"]

MOST_AGENTS = 36
MOST_AGENTS_RANGE = (4, 200)
TABLE_SECONDS = 10.0

_ENDINGS: Mapping[str, Language] = {".svg": "svg", ".tikz": "tikz", ".tex": "tikz"}


def language_of(target: Source) -> Language:
    if (ending := PurePath(target).suffix.lower()) not in _ENDINGS:
        raise InputError(f"{label(target)}: a picture's file ends in one of {', '.join(_ENDINGS)}")
    return _ENDINGS[ending]
