"""Checking the answers about targets, and plans."""

from collections.abc import Sequence

import attrs

from swapreach.certificates.closure.swaps import possible_swaps
from swapreach.certificates.refutations import check_unmet
from swapreach.certificates.replay import check_holds, replay
from swapreach.certificates.ticks import Tick
from swapreach.certificates.values import PlanCertificate, Target, TargetWitness
from swapreach.model import Agent, CertificateError, Goal, Market, Object
from swapreach.model.goal import AIMS, Measure, cost, dominating
from swapreach.model.names import quoted


def goal_of(market: Market, target: Target) -> Goal:
    if target.max_swaps is not None and target.max_swaps < 0:
        raise CertificateError("target: max_swaps is negative")
    questions = [market.question(agent, obj) for agent, obj in target.gets]
    gets = [(question.agent, question.object) for question in questions]
    goal = Goal(gets, shared=bool(market.shared))
    return goal if target.max_swaps is None else within(goal, target.max_swaps)


def within(goal: Goal, swaps: int) -> Goal:
    """The same targets, in at most so many swaps."""
    return attrs.evolve(goal, measure="swaps", most=swaps)


def check_target_witness(market: Market, witness: TargetWitness, tick: Tick) -> None:
    goal, steps = goal_of(market, witness.target), len(witness.swaps)
    final = replay(market, witness.swaps, tick)
    check_holds(market, final, goal.gets, steps)
    if not goal.is_met(market, final, steps):
        raise CertificateError(f"it takes {steps} swaps, and the target allows {goal.most}")
    if witness.none_shorter is not None:
        check_unmet(market, within(goal, steps - 1), witness.none_shorter, tick)


def check_plan(market: Market, plan: PlanCertificate, tick: Tick) -> None:
    if plan.aim not in AIMS:
        raise CertificateError(f"plan: the aim must be one of {', '.join(AIMS)}")
    final = replay(market, plan.swaps, tick)
    _check_no_swap_is_left(market, final, tick)
    if plan.aim == "pareto":
        _check_undominated(market, final, plan, tick)
    else:
        _check_cost_and_bound(market, plan.aim, final, plan, tick)


def _check_undominated(market: Market, final: Sequence[Object], plan: PlanCertificate, tick: Tick) -> None:
    if plan.cost is not None or plan.bound is not None:
        raise CertificateError("plan: for pareto there is no cost and no bound")
    if plan.argument is not None:
        check_unmet(market, dominating(market, final), plan.argument, tick)


def _check_cost_and_bound(
    market: Market, measure: Measure, final: Sequence[Object], plan: PlanCertificate, tick: Tick
) -> None:
    if plan.cost != (true_cost := cost(market, measure, final)):
        raise CertificateError(f"plan: its cost is {true_cost}, not {plan.cost}")
    if plan.bound is None or plan.argument is None:
        raise CertificateError("plan: the bound or its argument is missing")
    if plan.bound < 0:
        raise CertificateError("plan: the bound is negative")
    check_unmet(market, Goal(measure=measure, most=plan.bound - 1), plan.argument, tick)


def _check_no_swap_is_left(market: Market, final: Sequence[Object], tick: Tick) -> None:
    for i, _, j, _ in possible_swaps(market, [(Agent(i), a) for i, a in enumerate(final)], tick):
        pair = f"{quoted(market.agents[i])} and {quoted(market.agents[j])}"
        raise CertificateError(f"plan: after the last step, agents {pair} would still swap")
