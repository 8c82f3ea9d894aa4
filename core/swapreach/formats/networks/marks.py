"""Cells that say whether two agents are joined."""

import math
import re
from functools import lru_cache

from swapreach.formats.common.vocabulary import is_just
from swapreach.formats.networks.found import as_number

CROSS = re.compile("[x×✗✘✕✖☒]\ufe0f?", re.IGNORECASE)
_YES = re.compile("[✓✔☑✅√•●■○◯〇◎*+]\ufe0f?")
_NO = re.compile("[-–—.·☐□❌]*")


@lru_cache(maxsize=2**12)
def says_yes(cell: str) -> bool | None:
    """True for a tick, a cross or a positive number; None for what is no mark at all."""
    if (number := as_number(cell)) is not None and math.isfinite(number):
        return number > 0
    # `#N/A` and `yes?` are no answers.
    word = cell if cell.replace("/", "").isalpha() else ""
    if _NO.fullmatch(cell) or is_just(word, "no", "mark_no"):
        return False
    return True if _YES.fullmatch(cell) or CROSS.fullmatch(cell) or is_just(word, "yes", "mark_yes") else None


def is_tick(cell: str) -> bool:
    """Is this a plain yes or no, and no amount?"""
    return says_yes(cell) is not None and (not says_yes(cell) or as_number(cell) in (None, 1))


def meanings(cells: set[str]) -> dict[str, bool | None]:
    """What each of the cells says. Beside ticks a cross says no, unless other cells already do."""
    said = {cell: says_yes(cell) for cell in cells}
    crosses = [cell for cell in cells if CROSS.fullmatch(cell)]
    if crosses and any(yes for cell, yes in said.items() if cell not in crosses):
        said |= dict.fromkeys(crosses, None if False in said.values() else False)
    return said
