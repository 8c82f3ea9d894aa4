"""Local search, for plans and for targets. It finds swaps, and never concludes a no."""
