"""Swaps go both ways, so a link that goes one way needs the user's decision."""

from collections.abc import Callable

from swapreach.formats.common.reading import Reading, counted
from swapreach.formats.networks.found import FoundNetwork, Link

_CHOICE = "--directed either makes an edge of every arc, and --directed both only of mutual ones"


def undirected(
    links: list[Link], found: FoundNetwork, reading: Reading, ends: Callable[[Link], str]
) -> list[Link]:
    """The links that are edges. `ends` puts one in words."""
    marked = any(link.directed for link in links)
    if not marked and not found.nominations:
        return links
    arcs = {(link.source, link.target) for link in links}
    if marked:
        arcs.update((link.target, link.source) for link in links if not link.directed)
    one_way = [link for link in links if (link.target, link.source) not in arcs]
    if not one_way:
        if marked and not (found.lists_both_ways or found.unknown_type):
            reading.note("the network is directed, but every arc has its reverse; each pair is one edge")
        return links
    lonely = f"{counted(len(one_way), 'arc')} with no reverse"
    if reading.directed == "both":
        reading.note(f"the network is directed; dropped {lonely}")
        return [link for link in links if (link.target, link.source) in arcs]
    if reading.directed == "either":
        reading.note(f"the network is directed; made edges of {lonely}")
    elif not marked and len(one_way) == len(links):
        reading.note("no two agents list each other, so each edge is taken to be listed once")
    else:
        doubt = f"{_cause(found, marked)}: the arc from {ends(one_way[0])} has no reverse; {_CHOICE}"
        reading.findings.doubt(doubt, directed="either")
    return links


def _cause(found: FoundNetwork, marked: bool) -> str:
    if found.unknown_type:
        return f"{found.unknown_type} could mean an edge both ways, or an arc one way"
    if not marked:
        return "some friends list each other, and others do not"
    return "the network is directed, but swaps are not"
