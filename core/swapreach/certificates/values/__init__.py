"""What a certificate is. It speaks in the user's names, so it does not depend on the order of a file."""

from swapreach.certificates.values.answers import (
    GoalArgument,
    PlanCertificate,
    Refutation,
    Target,
    TargetRefutation,
    TargetWitness,
    Witness,
    named,
)
from swapreach.certificates.values.arguments import (
    Argument,
    Barrier,
    Cases,
    Centre,
    Clausal,
    Closure,
    Crossings,
    Distance,
    Hinted,
    NamedSwap,
    Narrowed,
    Potentials,
    Prices,
    Stuck,
    Walk,
)
from swapreach.certificates.values.proofs import Count, Ends, Fact, Held, Leap, Proof, Swapped
from swapreach.certificates.values.shapes import T
from swapreach.certificates.values.tables import Component, Entry, Run, Spread, TableCertificate

Certificate = Witness | Refutation
"""The answer about one agent and one object."""

Solved = Certificate | TargetWitness | TargetRefutation
"""Any answer of `solve`."""

AnyCertificate = Solved | PlanCertificate | TableCertificate

__all__ = [
    "AnyCertificate",
    "Argument",
    "Barrier",
    "Cases",
    "Centre",
    "Certificate",
    "Clausal",
    "Closure",
    "Component",
    "Count",
    "Crossings",
    "Distance",
    "Ends",
    "Entry",
    "Fact",
    "GoalArgument",
    "Held",
    "Hinted",
    "Leap",
    "NamedSwap",
    "Narrowed",
    "PlanCertificate",
    "Potentials",
    "Prices",
    "Proof",
    "Refutation",
    "Run",
    "Solved",
    "Spread",
    "Stuck",
    "Swapped",
    "T",
    "TableCertificate",
    "Target",
    "TargetRefutation",
    "TargetWitness",
    "Walk",
    "Witness",
    "named",
]
