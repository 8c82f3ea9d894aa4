"""Everything that each agent can reach. Each sequence of swaps that is found answers many questions."""

from swapreach.model.reach import Reach
from swapreach.solvers.table.tabulating import Tabulation, certified_table, tabulate

__all__ = ["Reach", "Tabulation", "certified_table", "tabulate"]
