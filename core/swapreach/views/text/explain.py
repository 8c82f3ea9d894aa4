"""The stages of the paper's two algorithms, in the user's names."""

from collections.abc import Iterable, Iterator
from itertools import groupby

import attrs

from swapreach.model import Market, Question, UnsuitableAlgorithm
from swapreach.solvers import path_blocks, short_lists
from swapreach.solvers.budget import DEFAULT_BUDGET, Budget
from swapreach.solvers.path_blocks.blocks import Block, Selection
from swapreach.solvers.path_blocks.candidates import Drop, NoSolution, by_type
from swapreach.solvers.path_blocks.compatibility import Clash
from swapreach.solvers.path_blocks.formula import Formula
from swapreach.solvers.path_blocks.route import Route, Types
from swapreach.views.labels import counted


@attrs.frozen
class _Words:
    """Names for the places and results of path-blocks."""

    route: Route

    def agent(self, place: int) -> str:
        return self.route.market.agents[self.route.agents[place]]

    def objects(self, places: Iterable[int]) -> str:
        return ", ".join(self.route.market.objects[self.route.object(y)] for y in places)

    def obj(self, place: int) -> str:
        return self.objects([place])

    def edge(self, edge: int) -> str:
        return f"{self.agent(edge)} and {self.agent(edge + 1)}"

    def selection(self, selection: Selection) -> str:
        return f"{{{self.objects(selection.right_movers)}}}"

    def clash(self, clash: Clash) -> str:
        pair = f"{self.obj(clash.right_mover)} and {self.obj(clash.left_mover)}"
        return f"agents {self.edge(clash.edge)} would have to swap {pair}, and do not both gain"

    def drop(self, drop: Drop) -> str:
        if drop.because is not None:
            return f"on the wrong side of {self.obj(drop.because)}, which has type 0"
        return {
            "type-1": "z is the only right-mover of type 1",
            "lemma-6": "another object of the type has to move right",
            "order": "right-movers start in the order of their types",
        }[drop.rule]

    def failure(self, failure: NoSolution) -> str:
        named = self.objects(failure.objects)
        return {
            "no-edge": f"{named} has to move left, but cannot be swapped with z",
            "unordered": f"in type {failure.type}, subtype r comes before subtype ℓ ({named})",
            "too-far": f"{named} has to move left, but too few objects move right for it to meet z",
            "no-candidate": f"no object of type {failure.type} can move right",
            "no-selection": f"every selection of the block {named} is ruled out",
            "unsatisfiable": "the formula is unsatisfiable",
        }[failure.cause]


def _span(block: Block) -> str:
    return f"[{block.alpha}, {block.beta}]"


def _drops(words: _Words, title: str, drops: tuple[Drop, ...]) -> Iterator[str]:
    yield f"{title}:" if drops else f"{title}: nothing changes."
    for why, group in groupby(drops, words.drop):
        yield f"  set to type 0: {words.objects(drop.object for drop in group)} ({why})"


def _formula(words: _Words, formula: Formula) -> Iterator[str]:
    yield f"2-SAT: {counted(len(formula.choices), 'variable')}, {counted(len(formula.clauses), 'clause')}"
    if formula.forced:
        yield f"  forced: {', '.join(map(words.selection, formula.forced))}"
    for v, (all_r, other) in enumerate(formula.choices, 1):
        yield f"  v{v} is true for {words.selection(all_r)}, and false for {words.selection(other)}"
    for clause in formula.clauses:
        yield "  " + " or ".join(f"{'' if value else 'not '}v{v + 1}" for v, value in clause)


def _stages(words: _Words, types: Types, tried: path_blocks.Attempt) -> Iterator[str]:
    lettered = [(y, letter) for y, letter in enumerate(tried.subtypes.letters) if letter]
    yield "Subtypes (Definition 4):" + ("" if lettered else " no object has one.")
    for y, letter in lettered:
        h = tried.subtypes.h[y]
        meets = "cannot be swapped with z" if h is None else f"meets z after {counted(h, 'step')} left"
        yield f"  {words.obj(y)}: type {types[y]}, subtype {letter.replace('l', 'ℓ')}; {meets}"
    if tried.pruned is not None:
        yield from _drops(words, "At most two of each type (Lemma 6)", tried.pruned.drops)
    if tried.settled is None:
        return
    yield from _drops(words, "Objects of type 0, and order", tried.settled.drops)
    yield "Blocks and their selections (Lemmas 8 to 10):" + ("" if tried.blocks else " none.")
    for block, group in groupby(tried.selections, lambda pair: pair[0].block):
        yield f"  block {_span(block)}: {words.objects(block.objects)}"
        for selection, clash in group:
            verdict = "is consistent" if clash is None else f"is not consistent: {words.clash(clash)}"
            yield f"    {words.selection(selection)} {verdict}"
    yield "Conflicts (Definition 11):" + ("" if tried.conflicts else " none.")
    for conflict in tried.conflicts:
        pair = f"{words.selection(conflict.left)} with {words.selection(conflict.right)}"
        yield f"  {pair}: {words.clash(conflict.clash)}"
    if tried.formula is not None:
        yield from _formula(words, tried.formula)


def _path_blocks(market: Market, question: Question, budget: Budget) -> Iterator[str]:
    trace = path_blocks.trace(market, question, budget)
    asker, x = market.agents[question.agent], market.objects[question.object]
    if (route := trace.route) is None:
        yield f"{x} does not start on the path of agent {asker}."
        return
    words = _Words(route)
    yield f"The path from left to right, up to {x}:"
    yield "  " + " – ".join(f"{words.agent(k)} [{words.obj(k)}]" for k in range(route.x + 1))
    yield f"Types (Definition 3), by the two agents who could swap the object with {x}:"
    zeros, *groups = by_type(trace.types[:-1], route.last_type)
    for alpha, group in enumerate(groups, 1):
        yield f"  type {alpha} ({words.edge(route.target + alpha - 1)}): {words.objects(group) or 'none'}"
    yield f"  type 0: {words.objects(zeros) or 'none'}"
    if not trace.attempts:
        yield f"No object has type 1, so agent {asker} has nothing to give for {x}."
    for tried in trace.attempts:
        yield f"With z = {words.obj(tried.z)} as the object that agent {asker} gives for {x}:"
        yield from (f"  {line}" for line in _stages(words, trace.types, tried))
        if isinstance(tried.outcome, NoSolution):
            yield f"  No solution: {words.failure(tried.outcome)}."
        elif right := tried.right_movers:
            left = (y for y in range(tried.z, route.x + 1) if y not in right)
            yield f"  Solution: move right {words.objects(sorted(right))}; move left {words.objects(left)}."


_DIGRAPHS = {
    "D": "{obj} comes straight to agent {asker}",
    "D1": "agent {asker} first gets {obj}, her second choice",
    "D2": "{obj} follows, after a first swap that both routes share",
    "D3": "{obj} follows, through agents whom the first route left alone",
}


def _short_lists(market: Market, question: Question, budget: Budget) -> Iterator[str]:
    trace = short_lists.trace(market, question, budget)
    names, near = market.agents, set(market.network.component(question.agent))
    yield "Algorithm 1. An arc i → j says that agent i could pass the travelling object to agent j."
    for search in trace.searches:
        budget.tick()
        aim = _DIGRAPHS[search.name].format(obj=market.objects[search.moves], asker=names[question.agent])
        arcs = [f"{names[i]} → {names[j]}" for i, heads in search.arcs.items() if i in near for j in heads]
        yield f"{search.name}, in which {aim}:"
        yield f"  arcs: {', '.join(arcs) or 'none'}"
        if search.path is None:
            yield f"  no suitable path from agent {names[search.moves]} to agent {names[question.agent]}"
        else:
            yield f"  path: {' → '.join(names[i] for i in search.path)}"
    if trace.swaps is None and len(trace.searches) == 1:
        x = market.objects[question.object]
        yield f"Agent {names[question.agent]} ranks nothing between {x} and her own object to get first."


def _check_covered(market: Market) -> None:
    if market.beyond_the_paper is not None:
        raise UnsuitableAlgorithm(
            "explain shows the paper's algorithms, which need strict lists and one copy of each object,"
            f" but {market.beyond_the_paper}"
        )


def explainable(market: Market, question: Question, algorithm: str) -> str:
    """The algorithm to run: only the paper's two have stages to show."""
    _check_covered(market)
    misfits = {"path-blocks": path_blocks.misfit, "short-lists": short_lists.misfit}
    for name, misfit in misfits.items():
        if algorithm == name or (algorithm == "auto" and misfit(market, question) is None):
            return name
    raise UnsuitableAlgorithm(
        "explain needs path-blocks (on a path) or short-lists (on lists of at most three)"
    )


def explain(market: Market, question: Question, algorithm: str, budget: Budget = DEFAULT_BUDGET) -> list[str]:
    """Lines of plain text with raw names in them: the caller escapes each for its medium."""
    if algorithm not in ("path-blocks", "short-lists"):
        raise UnsuitableAlgorithm("only path-blocks and short-lists have stages to show")
    _check_covered(market)
    if question.agent == question.owner:
        return [f"Agent {market.agents[question.agent]} starts with {market.objects[question.object]}."]
    return list((_path_blocks if algorithm == "path-blocks" else _short_lists)(market, question, budget))
