"""A network as a file gives it, before its nodes are matched to agents."""

import attrs

from swapreach.formats.common.proposal import ColumnRole, Doubt, Value
from swapreach.model.errors import located
from swapreach.model.limits import MAX_AGENTS, MAX_EDGES, check_limit


@attrs.frozen
class Link:
    """An edge between two nodes' ids. `place` is empty where the reader cannot tell it."""

    source: str
    target: str
    directed: bool
    place: str = ""


class FoundNetwork:
    """Collects nodes and links within the limits."""

    def __init__(self, kind: str = "edges") -> None:
        self.kind = kind
        """What --network-layout calls it."""
        self.roles: list[ColumnRole] = []
        self.doubts: list[Doubt] = []
        self.labels: dict[str, str | None] = {}
        """Every node by id, with its label if it has one."""
        self.links: list[Link] = []
        self.weighted = False
        self.weightless: list[Link] = []
        self.layout = ""
        """What kind of file it was, in words."""
        self.notes: list[str] = []
        self.bare = False
        """The links come from rows that had no header."""
        self.nominations = False
        """Each agent listed her friends, so a link may be one-sided although none is marked as directed."""
        self.lists_both_ways = False
        """The layout has every edge twice, as a matrix does."""
        self.unknown_type = ""
        """The first word that was taken for "directed" only because it is not known."""

    def add_node(self, node: str, label: str | None = None) -> None:
        if label is not None or node not in self.labels:
            self.labels[node] = label
            check_limit(len(self.labels), MAX_AGENTS, "nodes")

    def add_link(self, link: Link, weight: object = None) -> None:
        self.add_node(link.source)
        self.add_node(link.target)
        self.links.append(link)
        if len(self.links) > MAX_EDGES:
            with located(link.place or "edges"):
                check_limit(len(self.links), MAX_EDGES, "edges")
        if weight is not None and (number := as_number(str(weight))) is not None:
            self.weighted = True
            if number <= 0:
                self.weightless.append(link)

    def doubt(self, text: str, **options: Value) -> None:
        self.doubts.append(Doubt(text, tuple(options.items())))

    def doubt_layout(self, text: str) -> None:
        self.doubt(text, network_layout=self.kind)

    def doubt_meaning(self, text: str) -> None:
        """For rows that may be the opposite of edges. That reading is not proposed."""
        self.doubt(f"{text} may mean those who cannot swap; if they can, pass --network-layout {self.kind}")

    def is_mutual(self) -> bool:
        arcs = {(link.source, link.target) for link in self.links}
        return all((target, source) in arcs for source, target in arcs)

    def pairs(self) -> set[frozenset[str]]:
        """The links without loops and directions."""
        return {frozenset((link.source, link.target)) for link in self.links if link.source != link.target}


def as_number(text: str) -> float | None:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return None
