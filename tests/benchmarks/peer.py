"""The answer-set model that swapreach races against, given the swaps of the forward closure."""

import time

import clingo

from swapreach.solvers.budget import DEFAULT_BUDGET
from swapreach.solvers.closure.forward import Forward
from tests.benchmarks.timing import SHARED


def closure(market, budget=DEFAULT_BUDGET):
    forward = Forward(market, range(market.size), budget)
    forward.grow()
    return forward.space


def prepare(market, model="peer.lp", budget=DEFAULT_BUDGET):
    """The program without its goal, and the holdings of the closure."""
    holdings, trades = closure(market, budget)
    facts = "".join(f"c{holdings[p] + holdings[q]}." for p, q, _, _ in trades)
    return f"{(SHARED / 'bench' / model).read_text()} agent(0..{market.size - 1}). {facts}", holdings


def ask(program, goal, deadline=None):
    """True or False, or None if the deadline passes first."""
    control = clingo.Control(["--warn=none"])
    control.add("base", [], f"{program} goal{goal}.")
    control.ground([("base", [])])
    if deadline is None:
        return control.solve().satisfiable
    with control.solve(async_=True) as handle:
        return handle.get().satisfiable if handle.wait(max(0.0, deadline - time.monotonic())) else None


def solve(market, timeout=None):
    deadline = None if timeout is None else time.monotonic() + timeout
    return ask(prepare(market)[0], (market.query.agent, market.query.object), deadline)


def table(market):
    program, holdings = prepare(market)
    return {(i, a) for i, a in holdings if i == a or ask(program, (i, a))}
