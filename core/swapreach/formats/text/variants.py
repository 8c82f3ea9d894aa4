"""Other ways to type the lists, which are rewritten as the notation, line for line."""

import re
from itertools import islice

from swapreach.formats.common.draft import keyword_in
from swapreach.formats.common.spelling import tidy
from swapreach.formats.storage.decoding import numbered_lines

_FULL_WIDTH = str.maketrans("：＞［］（）＝", ":>[]()=")
_FULL_WIDTH_LIST = re.compile(r'[^:：,;\t"]++：[^>＞\[［]*+[>＞\[［]')
_HOLDING = re.compile(r'([^:(\["]++)\(((?:has|holds|owns) )?([^()\[\]"]++)\)\s*+:([^\[\]"#{]*+)')
_STEPS, _EQUALS = re.compile("[>≻,;]"), re.compile(r"[~∼≈]|\s=\s")


def _lists(text: str, most: int | None = None) -> list[tuple[int, str]]:
    lines = (item for item in numbered_lines(text) if item[1][0] != "#")
    return [item for item in islice(lines, most) if not keyword_in(item[1].partition(":")[0] + ":")]


def with_plain_signs(text: str) -> str | None:
    """For full-width signs. Without spaces round it, as in `9時～10時`, a tilde is part of a name."""
    top = [line for _, line in _lists(text[: 2**16], 20)]
    if not all("：" in line.partition(":")[0] for line in top) or not any(map(_FULL_WIDTH_LIST.match, top)):
        return None
    return re.sub(r"(?<=\s)[～〜](?=\s)", "~", text.translate(_FULL_WIDTH))


def with_holdings_in_lists(text: str) -> str | None:
    """For lines such as `Ann (has Mon): Tue, Wed`, if every object that they list is held so."""
    if not any(_HOLDING.fullmatch(line) for _, line in _lists(text[: 2**16], 1)):
        return None
    rows, has_verb = {}, False
    for number, line in _lists(text):
        if not (match := _HOLDING.fullmatch(line)):
            return None
        tiers = [list(map(tidy, _EQUALS.split(step))) for step in _STEPS.split(match[4]) if step.strip()]
        rows[number] = match[1], tidy(match[3]), tiers
        has_verb |= bool(match[2])
    held = [own for _, own, _ in rows.values()]
    if not {name for _, _, tiers in rows.values() for tier in tiers for name in tier} <= set(held):
        return None
    # In the notation each holds the last object of her list, and the brackets are part of her name.
    last = [tiers[-1][0] for _, _, tiers in rows.values() if tiers and len(tiers[-1]) == 1]
    has_wishes = any(tiers[1:] for _, _, tiers in rows.values())
    if last == held or (has_wishes and not has_verb and len(set(last)) == len(held)):
        return None
    lines = dict(numbered_lines(text))
    for number, (agent, own, tiers) in rows.items():
        tiers += [[own]] * (not any(own in tier for tier in tiers))
        steps = (" ~ ".join(f"[{name}]" if name == own else name for name in tier) for tier in tiers)
        lines[number] = f"{agent}: {' > '.join(steps)}"
    return "\n".join(lines.get(number, "") for number in range(1, max(lines) + 1))
