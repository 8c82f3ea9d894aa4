"""What a sweep covers."""

import functools
import hashlib
from collections.abc import Iterator
from itertools import combinations, pairwise, permutations, product
from pathlib import Path

import attrs

import swapreach
from swapreach.model import Agent, Graph, InputError, Network, Object, PreferenceList, Question
from swapreach.model.network import SHAPES, shaped
from swapreach_proofs.sweeps.blocks import members

NETWORKS = (*SHAPES, "any")
LISTS = ("all", "trimmed", "blocks")
MOST_AGENTS, MOST_AGENTS_ON_ANY_NETWORK = 7, 5
MOST_AGENTS_WITH_TIES, MOST_AGENTS_IN_BLOCKS = 6, 14

_ONLY_SHAPE = {"path-blocks": "path", "path": "path", "cycle": "cycle", "star": "star"}
_CLAIM_OF = {"short-lists": "theorem-1", "path-blocks": "theorem-2"}


def usual_network(algorithm: str) -> str:
    return _ONLY_SHAPE.get(algorithm, "any")


@attrs.frozen
class Plan:
    """Every question on every market of up to `agents` agents with these networks and lists."""

    algorithm: str
    agents: int
    network: str
    renumbered: bool = False
    """Whether the shape is taken with its agents in every order, or only in the order of the file."""
    lists: str = "all"
    """A trimmed list ends at the agent's own object. "all" has lists that go on below it as well.

    "blocks" takes only the family of the module `blocks`, with one question for each market.
    """
    ties: bool = False
    """Whether each list is also taken with every choice of ties. In a trimmed one, nothing equals her own."""

    def __attrs_post_init__(self) -> None:
        if self.network not in NETWORKS or self.lists not in LISTS:
            raise InputError(f"a sweep takes a network of {NETWORKS} and lists of {LISTS}")
        if usual_network(self.algorithm) not in ("any", self.network):
            raise InputError(
                f"{self.algorithm} is swept on the network '{usual_network(self.algorithm)}' only"
            )
        if self.ties and (self.algorithm in _CLAIM_OF or self.lists == "blocks"):
            raise InputError("short-lists, path-blocks and the blocks follow the paper, which has no ties")
        if self.lists == "blocks":
            if self.network != "path" or self.renumbered or self.algorithm == "short-lists":
                raise InputError("the blocks lie on the network 'path', not renumbered, and have long lists")
            if self.agents not in range(2, MOST_AGENTS_IN_BLOCKS + 1, 2):
                raise InputError(
                    f"a sweep of blocks takes an even number of 2 to {MOST_AGENTS_IN_BLOCKS} agents"
                )
            return
        most = MOST_AGENTS_ON_ANY_NETWORK if self.network in ("any", "complete") else MOST_AGENTS
        most = min(most, MOST_AGENTS_WITH_TIES) if self.ties else most
        if not self.sizes.start <= self.agents <= most:
            raise InputError(
                f"a sweep on the network '{self.network}' takes {self.sizes.start} to {most} agents"
            )

    @property
    def claim_id(self) -> str:
        """The claim that the algorithm is right."""
        return _CLAIM_OF.get(self.algorithm, f"algorithm-{self.algorithm}")

    @property
    def sizes(self) -> range:
        if self.lists == "blocks":
            return range(2, self.agents + 1, 2)
        return range(3 if self.network == "cycle" else 1, self.agents + 1)

    def questions(self, size: int) -> tuple[Question, ...]:
        if self.lists == "blocks":
            return (Question(Agent(size // 2 - 1), Object(size - 1)),)
        return tuple(Question(Agent(i), Object(a)) for i, a in product(range(size), repeat=2))

    def choices(self, size: int) -> tuple[int, ...]:
        """How many choices each variable of a market has: the lists and the network, or else the member."""
        if self.lists == "blocks":
            return (len(members(size)),)
        return (*[len(self.preferences_of(0, size))] * size, len(self.networks(size)))

    def networks(self, size: int) -> tuple[Network, ...]:
        if self.network == "any":
            pairs = list(combinations(range(size), 2))
            return tuple(
                Graph(size, edges) for k in range(len(pairs) + 1) for edges in combinations(pairs, k)
            )
        network = shaped(self.network, size)
        if not self.renumbered or not isinstance(network, Graph):
            return (network,)
        places = permutations(range(size))
        return tuple(dict.fromkeys(Graph(size, [(to[i], to[j]) for i, j in network.edges]) for to in places))

    def lists_of(self, own: int, size: int) -> tuple[tuple[int, ...], ...]:
        """Every list that the agent may have, complete or not, shortest first."""
        others = [k for k in range(size) if k != own]
        most_above = 2 if self.algorithm == "short-lists" else size
        return tuple(
            (*chosen[:above], own, *chosen[above:])
            for length in range(size)
            for chosen in permutations(others, length)
            for above in range(length if self.lists == "trimmed" else 0, min(length, most_above) + 1)
        )

    def preferences_of(self, own: int, objects: int) -> tuple[PreferenceList, ...]:
        """Those lists, with every choice of ties if the sweep has them."""
        orders = [tuple(map(Object, order)) for order in self.lists_of(own, objects)]
        if not self.ties:
            return tuple(map(PreferenceList, orders))
        tied = (PreferenceList.of_tiers(tiers) for order in orders for tiers in _cuts(order))
        return tuple(listed for listed in tied if self.lists == "all" or listed.tiers[-1] == (own,))


def _cuts(order: tuple[Object, ...]) -> Iterator[list[tuple[Object, ...]]]:
    """Each way to cut the order into tiers that ascend, so that no weak order comes twice."""
    ascents = [k for k in range(1, len(order)) if order[k - 1] < order[k]]
    for count in range(len(ascents) + 1):
        for joined in combinations(ascents, count):
            ends = [k for k in range(len(order) + 1) if k not in joined]
            yield [order[start:end] for start, end in pairwise(ends)]


@functools.cache
def code_digest() -> str:
    """One checksum for all that any sweep runs. Workers and saved states have to match it."""
    library = Path(swapreach.__file__).parent
    digest = hashlib.sha256()
    folders = [library / name for name in ("model", "certificates", "solvers", "generators")]
    for folder in *folders, Path(__file__).parent:
        for path in sorted(folder.rglob("*.py"), key=Path.as_posix):
            digest.update(f"{path.relative_to(folder).as_posix()}\0{path.read_text('utf-8')}\0".encode())
    return digest.hexdigest()[:16]
