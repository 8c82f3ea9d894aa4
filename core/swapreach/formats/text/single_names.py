"""A list with no `>` in it is one object's name, unless it fits as a list of several too."""

import re
from collections.abc import Mapping

from swapreach.formats.common.draft import Draft
from swapreach.formats.common.spelling import tidy
from swapreach.model import InputError
from swapreach.model.names import quoted

_WORD = re.compile(r"\w+")


def check_single_names(draft: Draft, unquoted: Mapping[str, bool]) -> None:
    """`unquoted` has the agents whose own object has no quotes round it, and whether it has brackets."""
    wished = draft.wished()
    held = {entry.own for entry in draft.agents.values()}
    known = wished | held
    several = {agent for agent in unquoted if len(_WORD.findall(draft.agents[agent].own)) > 1}
    # `[1 2 3]` and `[3 1 2]` have no more words than there are objects. `[Room 1]` and `[Room 2]` do.
    words = {word for agent in unquoted for word in _WORD.findall(draft.agents[agent].own)}
    recurring = len(several) > 1 and len(words) <= len(held)
    # A saved market that was edited still has its network and all its brackets, and any names with spaces.
    may_be_saved = draft.has_network and all(unquoted.values())
    only_lists = not wished and len(several) == len(words) == len(draft.agents) > 2
    for agent, entry in draft.agents.items():
        if agent not in several or entry.own in wished:
            continue
        parts = [tidy(part) for part in re.split("[,;]", entry.own)]
        if len(parts) > 1:
            is_list = not wished or not known.isdisjoint(parts)
        elif may_be_saved:
            is_list = only_lists and entry.own.count(" ") > 1
        elif " " not in entry.own:
            is_list = not wished and recurring and not unquoted[agent]
        elif wished:
            is_list = known.issuperset(entry.own.split()[:-1]) and len(entry.order) == 1
        else:
            is_list = recurring or not unquoted[agent]
        if is_list:
            raise InputError(
                f"{entry.place}: {quoted(entry.own)} could be one object, or a list of several; put > between"
                " objects and brackets round her own alone, or double quotes round a single name"
            )
