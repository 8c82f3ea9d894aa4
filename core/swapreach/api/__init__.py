"""Every operation, in the user's own names. The command does nothing that a program cannot do from here."""

from swapreach.api.answers import (
    Answer,
    Reachable,
    TargetAnswer,
    TargetReachable,
    TargetUnreachable,
    Unreachable,
)
from swapreach.api.checking import Accepted, check
from swapreach.api.pictures import check_drawing, draw, report
from swapreach.api.plans import Plan, plan
from swapreach.api.questions import Inquiry, Unknown, ask, question_for, solve
from swapreach.api.tables import Table, table
from swapreach.solvers.budget import DEFAULT_MEMORY_MB, MOST_JOBS
from swapreach.solvers.choice import ALGORITHMS

__all__ = [
    "ALGORITHMS",
    "DEFAULT_MEMORY_MB",
    "MOST_JOBS",
    "Accepted",
    "Answer",
    "Inquiry",
    "Plan",
    "Reachable",
    "Table",
    "TargetAnswer",
    "TargetReachable",
    "TargetUnreachable",
    "Unknown",
    "Unreachable",
    "ask",
    "check",
    "check_drawing",
    "draw",
    "plan",
    "question_for",
    "report",
    "solve",
    "table",
]
