"""What a certificate of any kind proves, in words and as plain data."""

from collections.abc import Iterator, Sequence

from swapreach.certificates import values as kinds
from swapreach.model import Market
from swapreach.views.labels import counted
from swapreach.views.terminal import plain

_MOST_NAMED = 4

_COSTS = {
    "improved": "the number of agents who keep their own object",
    "utilitarian": "the sum of the places",
    "egalitarian": "the worst place",
}


def pairs_claim(pairs: Sequence[Sequence[str]], verb: str, most: int) -> str:
    """Such as "agent 1 can get x3 while agent 2 gets x1". More than `most` pairs are only counted."""
    if not 0 < len(pairs) <= most:
        return f"the {counted(len(pairs), 'agent')} of the target {verb} all get their objects"
    (agent, obj), *others = pairs
    meanwhile = " and ".join(f"{other} gets {wish}" for other, wish in others)
    return f"{agent} {verb} get {obj}" + (f" while {meanwhile}" if others else "")


def within(max_swaps: int | None) -> str:
    return "" if max_swaps is None else f" in at most {counted(max_swaps, 'swap')}"


def target_claim(target: kinds.Target, reachable: bool) -> str:
    pairs = [(f"agent {agent}", obj) for agent, obj in target.gets]
    return pairs_claim(pairs, "can" if reachable else "cannot", _MOST_NAMED) + within(target.max_swaps)


def word_for(certificate: kinds.Solved) -> str:
    return "reachable" if isinstance(certificate, kinds.Witness | kinds.TargetWitness) else "unreachable"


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
        case kinds.PlanCertificate():
            return _plan_claim(certificate)
        case kinds.TableCertificate():
            return _table_claim(market, certificate)
        case kinds.TargetWitness(target, swaps, none_shorter) if none_shorter is not None:
            return f"{target_claim(target, True)}; that takes {counted(len(swaps), 'swap')}, and no fewer"
    return target_claim(certificate.target, word_for(certificate) == "reachable")


def accepted_text(market: Market, certificate: kinds.AnyCertificate) -> Iterator[str]:
    """Pairs that the claim only counts are listed, or a trivial target would pass for the wanted one."""
    yield f"accepted: {plain(proved(market, certificate))}\n"
    if isinstance(certificate, kinds.Solved) and len(gets := certificate.target.gets) > _MOST_NAMED:
        for agent, obj in gets:
            is_own = market.own[market.agent_ids[agent]] == market.object_ids[obj]
            yield plain(f"  agent {agent} {'keeps' if is_own else 'gets'} {obj}") + "\n"


def target_data(target: kinds.Target) -> dict[str, object]:
    return {"gets": {pair[0]: pair[1] for pair in target.gets}, "max_swaps": target.max_swaps}


def asked_data(certificate: kinds.Solved) -> dict[str, object]:
    if isinstance(certificate, kinds.Certificate):
        return {"query": {"agent": certificate.agent, "object": certificate.object}}
    return {"target": target_data(certificate.target)}


def proved_data(market: Market, certificate: kinds.AnyCertificate) -> dict[str, object]:
    """The same for `verify --json`."""
    match certificate:
        case kinds.TargetWitness(_, swaps, none_shorter):
            fewest = None if none_shorter is None else len(swaps)
            return {"answer": "reachable", **asked_data(certificate), "fewest": fewest}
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
    return {"answer": word_for(certificate), **asked_data(certificate)}
