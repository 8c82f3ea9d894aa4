"""What a certificate of any kind proves, in words and as plain data. The caller escapes the names."""

from swapreach.certificates import values as kinds
from swapreach.model import Market
from swapreach.views.labels import counted

_MOST_NAMED = 4

_COSTS = {
    "improved": "the number of agents who keep their own object",
    "utilitarian": "the sum of the places",
    "egalitarian": "the worst place",
}


def target_claim(target: kinds.Target, reachable: bool) -> str:
    """Such as "agent 1 can get x3 while agent 2 gets x1, in at most 4 swaps"."""
    verb = "can" if reachable else "cannot"
    if not 0 < len(target.gets) <= _MOST_NAMED:
        claim = f"the {counted(len(target.gets), 'agent')} of the target {verb} all get their objects"
    else:
        (agent, obj), *others = target.gets
        meanwhile = " and ".join(f"agent {other} gets {wish}" for other, wish in others)
        claim = f"agent {agent} {verb} get {obj}" + (f" while {meanwhile}" if others else "")
    return claim if target.max_swaps is None else f"{claim} in at most {counted(target.max_swaps, 'swap')}"


def _plan_claim(plan: kinds.PlanCertificate) -> str:
    swaps = f"the plan of {counted(len(plan.swaps), 'swap')}"
    if plan.aim == "pareto":
        verdict = "and is Pareto optimal" if plan.optimal else "but is not proved Pareto optimal"
        return f"{swaps} leaves no further swap, {verdict}"
    verdict = "no plan does better" if plan.optimal else f"no plan gets below {plan.bound:,}"
    return f"after {swaps}, {_COSTS[plan.aim]} is {plan.cost:,}, and {verdict}"


def _table_counts(market: Market, table: kinds.TableCertificate) -> dict[str, int]:
    agents = market.agent_ids.values() if table.agent is None else [market.agent_ids[table.agent]]
    reachable, unknown = ({row[0]: row[1:] for row in rows} for rows in (table.reachable, table.unknown))
    counts = {"reachable": 0, "unreachable": 0, "unknown": 0}
    for i in agents:
        left = {market.objects[a] for a in market.wishes(i)}
        if table.object is not None:
            left &= {table.object}
        for status, rows in ("reachable", reachable), ("unknown", unknown):
            before = len(left)
            left.difference_update(rows.get(market.agents[i], ()))
            counts[status] += before - len(left)
        counts["unreachable"] += len(left)
    return counts


def _table_claim(market: Market, table: kinds.TableCertificate) -> str:
    whose = "" if table.agent is None else f" of agent {table.agent}"
    what = "" if table.object is None else f" for {table.object}"
    counts = _table_counts(market, table)
    listed = ", ".join(
        f"{count:,} {status}" for status, count in counts.items() if count or status != "unknown"
    )
    return f"the table of all wishes{whose}{what}: {listed}"


def proved(market: Market, certificate: kinds.AnyCertificate) -> str:
    """The certificate must have been accepted on this market."""
    match certificate:
        case kinds.Witness(agent, obj) | kinds.Refutation(agent, obj):
            return target_claim(kinds.Target([(agent, obj)]), isinstance(certificate, kinds.Witness))
        case kinds.TargetWitness(target, swaps, none_shorter):
            fewest = f"; that takes {counted(len(swaps), 'swap')}, and no fewer"
            return target_claim(target, True) + ("" if none_shorter is None else fewest)
        case kinds.TargetRefutation(target):
            return target_claim(target, False)
        case kinds.PlanCertificate():
            return _plan_claim(certificate)
        case kinds.TableCertificate():
            return _table_claim(market, certificate)


def target_data(target: kinds.Target) -> dict[str, object]:
    return {"gets": {pair[0]: pair[1] for pair in target.gets}, "max_swaps": target.max_swaps}


def proved_data(market: Market, certificate: kinds.AnyCertificate) -> dict[str, object]:
    """The same for `verify --json`."""
    match certificate:
        case kinds.Witness(agent, obj):
            return {"answer": "reachable", "query": {"agent": agent, "object": obj}}
        case kinds.Refutation(agent, obj):
            return {"answer": "unreachable", "query": {"agent": agent, "object": obj}}
        case kinds.TargetWitness(target, swaps, none_shorter):
            fewest = None if none_shorter is None else len(swaps)
            return {"answer": "reachable", "target": target_data(target), "fewest": fewest}
        case kinds.TargetRefutation(target):
            return {"answer": "unreachable", "target": target_data(target)}
        case kinds.PlanCertificate(aim, _, cost, bound):
            return {
                "answer": "plan",
                "aim": aim,
                "cost": cost,
                "bound": bound,
                "optimal": certificate.optimal,
            }
        case kinds.TableCertificate(agent, obj):
            return {
                "answer": "table",
                "query": {"agent": agent, "object": obj},
                **_table_counts(market, certificate),
            }
