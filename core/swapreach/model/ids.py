"""Agents and objects are dense integers. Objects are numbered in the order of their first owners."""

from typing import NewType

from swapreach.model.errors import InputError

Agent = NewType("Agent", int)
Object = NewType("Object", int)

Holding = tuple[Agent, Object]


def check_ids(ids: tuple[int, ...], what: str) -> None:
    """Raise unless all of `ids` are integers from 0."""
    try:
        # The sum is an int only if every term is, and costs far less than a test of each.
        valid = isinstance(sum(ids), int) and (not ids or min(ids) >= 0)
    except TypeError:
        valid = False
    if not valid:
        raise InputError(f"{what}: expected integers from 0")
