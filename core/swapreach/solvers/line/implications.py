"""2-SAT on an implication graph, by strongly connected components, in linear time.

`path-blocks` has a 2-SAT of its own, so that it and `path` share no code when they check each other.
"""

from collections.abc import Mapping, Sequence

Implications = Mapping[int, Sequence[int]]
"""For each literal, those that it implies. With u → v it also has -v → -u."""


def _finishing_order(implied: Implications) -> list[int]:
    order: list[int] = []
    seen: set[int] = set()
    stack = [(0, iter(implied))]
    while stack:
        u, successors = stack[-1]
        if v := next((v for v in successors if v not in seen), 0):
            seen.add(v)
            stack.append((v, iter(implied[v])))
        else:
            order.append(u)
            stack.pop()
    return order[:-1]


def components(implied: Implications) -> dict[int, int]:
    """Each literal's strongly connected component, numbered so that no arc leads to a lower number."""
    component: dict[int, int] = {}
    for number, root in enumerate(reversed(_finishing_order(implied))):
        queue = [] if root in component else [root]
        component.setdefault(root, number)
        for u in queue:
            for v in implied[-u]:
                if -v not in component:
                    component[-v] = number
                    queue.append(-v)
    return component


def _route_to_opposite(implied: Implications, start: int) -> list[int]:
    """A shortest chain of implications from a literal to its opposite, without the last."""
    parent, queue = {start: 0}, [start]
    for u in queue:
        for v in implied[u]:
            if v not in parent:
                parent[v] = u
                queue.append(v)
    route, u = [], -start
    while u := parent[u]:
        route.append(u)
    return route[::-1]


def satisfying(implied: Implications) -> list[int] | None:
    """The true literals of a solution, if there is one."""
    component = components(implied)
    if any(component[u] == component[-u] for u in implied):
        return None
    return [u for u in implied if component[u] > component[-u]]


def contradiction(implied: Implications) -> list[int]:
    """For a graph without a solution: a closed walk through some literal and its opposite."""
    component = components(implied)
    u = next(u for u in implied if component[u] == component[-u])
    return _route_to_opposite(implied, u) + _route_to_opposite(implied, -u)
