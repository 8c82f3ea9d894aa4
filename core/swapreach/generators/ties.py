"""Ties in generated lists."""

from collections.abc import Container, Sequence
from random import Random
from typing import cast

from swapreach.model import InputError, Object, PreferenceList


class Ties:
    """Each two neighbours on a list are equal with this probability. Its own stream keeps the orders."""

    def __init__(self, share: float = 0, seed: int = 0) -> None:
        if not 0 <= share <= 1:
            raise InputError(f"ties: expected a number from 0 to 1, found {share}")
        self.share, self._rng = share, Random(f"ties {seed}")

    def cut(self, order: Sequence[int], apart: Container[int] = ()) -> PreferenceList:
        """The order in tiers, none of which has two of the objects `apart`."""
        sizes, has_one = list[int](), False
        for obj in order if self.share else ():
            if self._rng.random() < self.share and sizes and not (has_one and obj in apart):
                sizes[-1] += 1
                has_one |= obj in apart
            else:
                sizes.append(1)
                has_one = obj in apart
        return PreferenceList(cast("Sequence[Object]", order), sizes)


NO_TIES = Ties()
