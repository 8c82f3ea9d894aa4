"""Theorem 2: all the stages for each z in turn, in O(n⁴)."""

from collections.abc import Iterator

import attrs

from swapreach.model import Market, Question, SwapSequence, UnsuitableAlgorithm
from swapreach.model.lines import line_through
from swapreach.model.names import quoted
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget
from swapreach.solvers.path_blocks.blocks import Block, Selection, blocks_of, selections_of
from swapreach.solvers.path_blocks.candidates import (
    Candidates,
    NoSolution,
    Subtypes,
    settle,
    subtypes_of,
    two_of_each_type,
)
from swapreach.solvers.path_blocks.compatibility import Clash, Conflict, conflicts_among, inconsistency
from swapreach.solvers.path_blocks.formula import Formula, choose, formula_for, swaps_for
from swapreach.solvers.path_blocks.route import Route, Types, route_for, types_of


@attrs.frozen
class Attempt:
    """What each stage gave for one z. The stages after a failure are empty."""

    subtypes: Subtypes
    outcome: tuple[Selection, ...] | NoSolution
    pruned: Candidates | None = None
    """After Lemma 6."""
    settled: Candidates | None = None
    """After the rules for type 0 and for order."""
    blocks: tuple[Block, ...] = ()
    selections: tuple[tuple[Selection, Clash | None], ...] = ()
    """Those of Lemma 10, each with what makes it inconsistent."""
    conflicts: tuple[Conflict, ...] = ()
    formula: Formula | None = None

    @property
    def z(self) -> int:
        return self.subtypes.z

    @property
    def consistent(self) -> tuple[Selection, ...]:
        return tuple(selection for selection, clash in self.selections if clash is None)

    @property
    def right_movers(self) -> frozenset[int] | None:
        """The objects that move right, z among them, if this z gives a solution."""
        if isinstance(self.outcome, NoSolution):
            return None
        return frozenset({self.z}).union(*(selection.right_movers for selection in self.outcome))


@attrs.frozen
class Trace:
    """The attempts up to the first that succeeds. There is no route if x is not on the agent's path."""

    route: Route | None
    types: Types
    attempts: tuple[Attempt, ...]
    swaps: SwapSequence | None


def misfit(market: Market, question: Question) -> str | None:
    """Why the algorithm does not apply. Other components than the agent's do not matter."""
    if market.beyond_the_paper is not None:
        return f"it is for the paper's model, but {market.beyond_the_paper}"
    network = market.network
    line = line_through(network, question.agent)
    if line is None:
        fork = next(i for i in network.component(question.agent) if network.degree(i) > 2)
        return (
            f"it needs a path, but agent {quoted(market.agents[fork])} has {network.degree(fork)} neighbours"
        )
    if line.closed:
        return f"it needs a path, but agent {quoted(market.agents[question.agent])} lies on a cycle"
    return None


def attempt(
    route: Route, types: Types, z: int, budget: Budget = DEFAULT_BUDGET, *, distance_test: bool = True
) -> Attempt:
    """Can agent I get x in exchange for z, an object of type 1?"""
    subtypes = subtypes_of(route, types, z, budget)
    pruned = two_of_each_type(route, types, subtypes)
    if isinstance(pruned, NoSolution):
        return Attempt(subtypes, pruned)
    settled = settle(route, pruned, subtypes, budget, distance_test=distance_test)
    if isinstance(settled, NoSolution):
        return Attempt(subtypes, settled, pruned)
    blocks = blocks_of(route, settled)
    selections = tuple(
        (selection, inconsistency(route, settled, subtypes, selection, budget))
        for block in blocks
        for selection in selections_of(route, block, budget)
    )
    consistent = [selection for selection, clash in selections if clash is None]
    conflicts = tuple(conflicts_among(route, consistent, budget))
    formula = formula_for(blocks, consistent, conflicts, budget)
    if isinstance(formula, NoSolution):
        return Attempt(subtypes, formula, pruned, settled, blocks, selections, conflicts)
    return Attempt(subtypes, choose(formula, budget), pruned, settled, blocks, selections, conflicts, formula)


def attempts(route: Route, types: Types, budget: Budget = DEFAULT_BUDGET) -> Iterator[Attempt]:
    """One attempt for each object of type 1, the nearest to agent I first."""
    zs = [z for z in range(route.target, -1, -1) if types[z] == 1]
    for number, z in enumerate(zs, 1):
        budget.report(f"path-blocks: object {number} of the {len(zs)} of type 1")
        yield attempt(route, types, z, budget)


def _run(market: Market, question: Question, budget: Budget, keep: bool) -> Trace:
    if (reason := misfit(market, question)) is not None:
        raise UnsuitableAlgorithm(f"path-blocks does not fit: {reason}")
    route = route_for(market, question)
    if route is None or route.x == route.target:
        return Trace(route, (), (), None if route is None else SwapSequence())
    types = types_of(route, budget)
    kept = []
    for tried in attempts(route, types, budget):
        if keep:
            kept.append(tried)
            budget.hold(len(kept) * len(types) * 200)
        if (right_movers := tried.right_movers) is not None:
            return Trace(route, types, tuple(kept), swaps_for(route, right_movers, budget))
    return Trace(route, types, tuple(kept), None)


def trace(market: Market, question: Question, budget: Budget = DEFAULT_BUDGET) -> Trace:
    """Run the algorithm, and keep the result of every stage."""
    return _run(market, question, budget, keep=True)


def solve(market: Market, question: Question, budget: Budget = DEFAULT_BUDGET) -> SwapSequence | None:
    return _run(market, question, budget, keep=False).swaps
