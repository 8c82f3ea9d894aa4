"""A market that stands for a whole box of markets, and becomes more definite only when it is asked.

If the markets in the box differ on an answer, the box splits: the run goes on with the part that gives one
answer, and the rest is set aside for a later run. So when a run ends, it has been the run of every market
that is left in its box. Whatever is not provided for here raises, and never gives a made-up answer.
"""

import operator
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import TypeVar

from swapreach.model import Agent, Graph, Market, Object, PreferenceList, Question
from swapreach.model.network import Edge
from swapreach_proofs.sweeps.space import Box, Space, first_choice

T = TypeVar("T", bound=Hashable)


class Branch:
    """The box of one run. The parts that split off go to `set_aside`."""

    def __init__(self, space: Space, box: Box, set_aside: list[Box]) -> None:
        self.space, self.box, self.set_aside = space, list(box), set_aside

    def narrow(self, variable: int, choices: int) -> bool:
        """Go on with these choices, if the box has any of them."""
        mask = self.box[variable]
        kept = mask & choices
        if kept and kept != mask:
            self.box[variable] = mask ^ kept
            self.set_aside.append(tuple(self.box))
            self.box[variable] = kept
        return kept != 0

    def ask(self, variable: int, key: Hashable, probe: Callable[[Market], T]) -> T:
        """What the probe gives. It must read no other variable of the market."""
        value, alike = self.space.answers(variable, key, probe)[first_choice(self.box[variable])]
        self.narrow(variable, alike)
        return value


def _comparison(compare: Callable[[int, int], bool]) -> Callable[["_Rank", object], bool]:
    def method(self: "_Rank", other: object) -> bool:
        i, a = self.i, self.a
        if isinstance(other, _Rank) and other.i == i:
            b = other.a
            return self.branch.ask(i, (compare, a, b), lambda m: compare(m.ranks[i][a], m.ranks[i][b]))
        if not isinstance(other, _Rank | int):
            raise TypeError(f"a rank was compared with a {type(other).__name__}")
        bound = int(other)
        return self.branch.ask(i, (compare, a, "number", bound), lambda m: compare(m.ranks[i][a], bound))

    return method


class _Rank:
    """`ranks[i][a]`. Comparing it decides the comparison; using it as a number decides the number."""

    __slots__ = ("a", "branch", "i")

    def __init__(self, branch: Branch, i: int, a: int) -> None:
        self.branch, self.i, self.a = branch, i, a

    __lt__, __le__ = _comparison(operator.lt), _comparison(operator.le)
    __gt__, __ge__ = _comparison(operator.gt), _comparison(operator.ge)
    _equals = _comparison(operator.eq)

    def __eq__(self, other: object) -> bool:
        return self._equals(other)

    def __index__(self) -> int:
        return self.branch.ask(self.i, ("rank", self.a), lambda m: m.ranks[self.i][self.a])

    def __hash__(self) -> int:
        return hash(int(self))

    def __bool__(self) -> bool:
        return self != 0


class _Ranks:
    def __init__(self, branch: Branch, i: int) -> None:
        self.branch, self.i = branch, i

    def __getitem__(self, a: int) -> _Rank:
        return _Rank(self.branch, self.i, a)


class _Profile:
    """`preferences`. Taking a list out decides all of it."""

    def __init__(self, branch: Branch) -> None:
        self.branch = branch

    def __len__(self) -> int:
        return self.branch.space.size

    def __getitem__(self, index: int) -> PreferenceList:
        i = range(len(self))[index]
        return self.branch.ask(i, "list", lambda m: m.preferences[i])


class _Network(Graph):
    _branch: Branch

    def __init__(self, branch: Branch) -> None:
        vars(self)["_branch"] = branch
        object.__setattr__(self, "size", branch.space.size)

    def _ask(self, key: Hashable, probe: Callable[[Market], T]) -> T:
        return self._branch.ask(self.size, key, probe)

    def __getattr__(self, name: str) -> object:
        return getattr(self._ask("network", lambda m: m.network), name)

    def adjacent(self, i: Agent, j: Agent) -> bool:
        return self._ask((i, j), lambda m: m.network.adjacent(i, j))

    def degree(self, i: Agent) -> int:
        return self._ask(("degree", i), lambda m: m.network.degree(i))

    def neighbours(self, i: Agent) -> Sequence[Agent]:
        return self._ask(("neighbours", i), lambda m: tuple(m.network.neighbours(i)))

    def component(self, i: Agent) -> Sequence[Agent]:
        return self._ask(("component", i), lambda m: tuple(m.network.component(i)))

    def pairs(self) -> Iterator[Edge]:
        return self._ask("network", lambda m: m.network).pairs()


class LazyMarket(Market):
    """What it does not override, such as `accepts`, `objection` and `run`, is the code of Market itself."""

    _branch: Branch

    def __init__(self, branch: Branch, question: Question) -> None:
        space = branch.space
        specimen = space.specimens[0][0]
        alike = ["agents", "objects", "shared", "initial", "agent_ids", "object_ids"]
        alike += [] if space.ties else ["beyond_the_paper"]
        for name, value in (
            *((name, getattr(specimen, name)) for name in alike),
            ("_branch", branch),
            ("query", question),
            ("preferences", _Profile(branch)),
            ("ranks", tuple(_Ranks(branch, i) for i in range(space.size))),
            ("network", space.networks[0] if len(space.networks) == 1 else _Network(branch)),
        ):
            object.__setattr__(self, name, value)

    def __hash__(self) -> int:
        raise TypeError("a result that is cached by market could be reused for other markets")

    def prefers(self, i: Agent, a: Object, b: Object) -> bool:
        branch = self._branch
        return branch.narrow(i, branch.space.prefers[i][a][b])

    def wishes(self, i: Agent) -> tuple[Object, ...]:
        return self._branch.ask(i, "wishes", lambda m: m.wishes(i))

    def above(self, i: Agent, a: Object) -> tuple[Object, ...]:
        return self._branch.ask(i, ("above", a), lambda m: m.above(i, a))

    def below(self, i: Agent, a: Object) -> tuple[Object, ...]:
        return self._branch.ask(i, ("below", a), lambda m: m.below(i, a))
