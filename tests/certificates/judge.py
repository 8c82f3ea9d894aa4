"""What is true of a small market, by exhaustive search. It uses neither the checker nor `model.goal`."""

from functools import cache

import attrs

from swapreach.certificates import values as kinds
from swapreach.certificates.ticks import no_limit
from swapreach.model import CertificateError, Graph, PreferenceList
from swapreach.solvers import exhaustive
from swapreach.solvers.budget import DEFAULT_BUDGET
from swapreach.solvers.closure.forward import Forward


@cache
def fewest_swaps(market):
    """For each reachable assignment."""
    fewest = {}
    for sigma, origin in exhaustive.explore(market):
        fewest[sigma.objects] = 0 if origin is None else fewest[origin[0].objects] + 1
    return fewest


@cache
def histories(market):
    """Every sequence of swaps, up to their order: the set of its moves, and where it ends."""
    found, seen = [(frozenset(), market.initial)], set()
    for moves, sigma in found:
        for swap in exhaustive.admitted_swaps(market, sigma):
            if (longer := moves | {swap.move}) not in seen:
                seen.add(longer)
                found.append((longer, market.apply(sigma, swap)))
    return [(moves, sigma.objects) for moves, sigma in found]


def places(market, final):
    return [
        [a in tier for tier in listed.tiers].index(True) + 1
        for listed, a in zip(market.preferences, final, strict=True)
    ]


def cost_of(market, measure, final, swaps=0):
    return {
        "improved": sum(market.own[i] == a for i, a in enumerate(final)),
        "utilitarian": sum(places(market, final)),
        "egalitarian": max(places(market, final)),
        "swaps": swaps,
    }[measure]


def meets(market, goal, final, swaps):
    return (
        all(final[i] == a for i, a in goal.gets)
        and all(market.ranks[i][final[i]] <= market.ranks[i][a] for i, a in goal.floors)
        and (goal.measure is None or cost_of(market, goal.measure, final, swaps) <= goal.most)
    )


def can_meet(market, goal):
    return any(meets(market, goal, final, swaps) for final, swaps in fewest_swaps(market).items())


def _after(market, swaps):
    """Where the swaps end, or None if one is not admitted."""
    held, agents, objects = list(market.own), market.agent_ids, market.object_ids
    for swap in swaps:
        i, a, j, b = agents[swap.i], objects[swap.a], agents[swap.j], objects[swap.b]
        gain = market.prefers(i, b, a) and market.prefers(j, a, b)
        if not (gain and (held[i], held[j]) == (a, b) and market.network.adjacent(i, j)):
            return None
        held[i], held[j] = b, a
    return tuple(held)


def _lengths(market, gets):
    """For each reachable assignment that has these pairs of names, the fewest swaps."""
    pairs = [(market.agent_ids[agent], market.object_ids[obj]) for agent, obj in gets]
    return {final: k for final, k in fewest_swaps(market).items() if all(final[i] == a for i, a in pairs)}


def _is_true_plan(market, plan):
    if (final := _after(market, plan.swaps)) is None:
        return False
    if any(exhaustive.admitted_swaps(market, attrs.evolve(market.initial, objects=final))):
        return False
    if plan.aim == "pareto":
        mine = places(market, final)
        others = (places(market, other) for other in fewest_swaps(market) if places(market, other) != mine)
        return not plan.optimal or not any(all(map(int.__le__, other, mine)) for other in others)
    least = min(cost_of(market, plan.aim, other) for other in fewest_swaps(market))
    return plan.bound <= least and plan.cost == cost_of(market, plan.aim, final)


def _is_true_table(market, table):
    said, unknown = (
        {(row[0], a) for row in rows for a in row[1:]} for rows in (table.reachable, table.unknown)
    )
    real = {
        (market.agents[i], market.objects[a])
        for final in fewest_swaps(market)
        for i, a in enumerate(final)
        if market.own[i] != a
        and table.agent in (None, market.agents[i])
        and table.object in (None, market.objects[a])
    }
    return said <= real <= said | unknown


def is_true(market, certificate):
    """Is all that the certificate claims true of this market?"""
    match certificate:
        case kinds.Witness(agent, obj, swaps):
            return _after(market, swaps) in _lengths(market, [(agent, obj)])
        case kinds.Refutation(agent, obj):
            return not _lengths(market, [(agent, obj)])
        case kinds.TargetWitness(target, swaps, none_shorter):
            lengths = _lengths(market, target.gets)
            return (
                _after(market, swaps) in lengths
                and (target.max_swaps is None or len(swaps) <= target.max_swaps)
                and (none_shorter is None or len(swaps) == min(lengths.values()))
            )
        case kinds.TargetRefutation(target):
            lengths = _lengths(market, target.gets).values()
            return all(target.max_swaps is not None and k > target.max_swaps for k in lengths)
        case kinds.PlanCertificate():
            return _is_true_plan(market, certificate)
        case kinds.TableCertificate():
            return _is_true_table(market, certificate)


def nearby(market):
    """Every market with one object moved or added in a list, or one edge added or removed."""
    for i, listed in enumerate(market.preferences):
        for obj in set(range(len(market.objects))) - {market.own[i]}:
            rest = listed.only(obj.__ne__).tiers
            for place in range(len(rest)):
                for tiers in [[obj], rest[place]], [[obj, *rest[place]]]:
                    lists = list(market.preferences)
                    lists[i] = PreferenceList.of_tiers([*rest[:place], *tiers, *rest[place + 1 :]])
                    if len(tiers) == 2 or market.beyond_the_paper:
                        yield attrs.evolve(market, preferences=lists)
        for j in range(i):
            yield attrs.evolve(market, network=Graph(market.size, set(market.network.pairs()) ^ {(j, i)}))


def forward_space(market):
    forward = Forward(market, range(market.size), DEFAULT_BUDGET)
    forward.grow()
    return forward.space


def passes(check, *arguments):
    try:
        check(*arguments, no_limit)
    except CertificateError:
        return False
    return True
