"""Hypothesis strategies for markets. Every market that they draw has a query."""

from swapreach.generators.numbering import numbered
from swapreach_proofs.strategies.beyond import loosened
from swapreach_proofs.strategies.general import (
    contested_markets,
    degree_two_networks,
    markets,
    networks,
    traded_markets,
)

__all__ = [
    "contested_markets",
    "degree_two_networks",
    "loosened",
    "markets",
    "networks",
    "numbered",
    "traded_markets",
]
