"""`table` is right, in whole and narrowed to an agent or an object."""

from collections.abc import Set
from itertools import product

from swapreach.certificates import TableCertificate, verify
from swapreach.model import Agent, CertificateError, Holding, InternalError, LimitReached, Market, Object
from swapreach.solvers.budget import Budget
from swapreach.solvers.exhaustive import reachable_assignments
from swapreach.solvers.table import certified_table
from swapreach_proofs.claims.agreement import any_markets
from swapreach_proofs.claims.claim import Claim, Counterexample, Holds, Verdict, in_general
from swapreach_proofs.claims.sequences import NO_QUERY, NO_SWAP


def _certifies(
    market: Market, table: TableCertificate, agent: Agent | None, obj: Object | None, reachable: Set[Holding]
) -> bool:
    asked = None if agent is None else market.agents[agent], None if obj is None else market.objects[obj]
    said = {(market.agent_ids[i], market.object_ids[a]) for i, *objects in table.reachable for a in objects}
    gained = {(i, a) for i, a in reachable if a != market.own[i]}
    return (table.agent, table.object) == asked and said == gained and not table.unknown


def _check(market: Market, budget: Budget) -> Verdict:
    if (question := market.query) is None:
        return NO_QUERY
    truth = {
        (Agent(i), a) for sigma in reachable_assignments(market, budget) for i, a in enumerate(sigma.objects)
    }
    for agent, obj in product((None, question.agent), (None, question.object)):
        try:
            table = certified_table(market, agent, obj, budget)
            verify(market, table.certificate, budget.tick)
        except (CertificateError, InternalError) as error:
            return Counterexample(market, f"table fails: {error}")
        reach = table.reach
        if reach.unknown:
            raise LimitReached("a limit left part of the table open")
        if wrong := reach.reachable ^ {(i, a) for i, a in truth if agent in (None, i) and obj in (None, a)}:
            i, a = min(wrong)
            return Counterexample(
                market, f"the table is wrong on agent {market.agents[i]} and {market.objects[a]}"
            )
        if not _certifies(market, table.certificate, agent, obj, reach.reachable):
            return Counterexample(market, "the certificate is that of another table")
    return Holds() if len(truth) > market.size else NO_SWAP


CLAIMS = (
    in_general(
        Claim(
            "algorithm-table",
            "swapreach",
            "`table` lists exactly what exhaustive search reaches, also for one agent or one object, and its"
            " certificate is accepted.",
            ("swapreach.solvers.table.certified_table",),
            _check,
            any_markets(),
            floor=0.7,
            examples=300,
        )
    ),
)
