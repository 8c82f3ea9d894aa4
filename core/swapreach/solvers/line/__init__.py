"""`path` and `cycle`, with what only they use."""

from swapreach.solvers.line.solving import cycle_misfit, path_misfit, solve

__all__ = ["cycle_misfit", "path_misfit", "solve"]
