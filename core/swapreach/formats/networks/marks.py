"""Cells that say whether two agents are joined."""

import math
import re

from swapreach.formats.networks.found import as_number

CROSS = re.compile("[x×✗✘✕✖☒]\ufe0f?", re.IGNORECASE)
_YES = re.compile("yes|y|true|t|ja|oui|s[ií]|sim|wahr|vrai|[✓✔☑✅√•●■*+]\ufe0f?", re.IGNORECASE)
_NO = re.compile(
    "no|n|false|f|nein|non|nee|n[aã]o|falsch|faux|nan|n/?a|none|null|[-–—.·☐□❌]*", re.IGNORECASE
)


def says_yes(cell: str) -> bool | None:
    """True for a tick, a cross or a positive number; None for what is no mark at all."""
    if _NO.fullmatch(cell):
        return False
    if _YES.fullmatch(cell) or CROSS.fullmatch(cell):
        return True
    number = as_number(cell)
    return None if number is None or not math.isfinite(number) else number > 0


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
