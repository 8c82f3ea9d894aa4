"""Lists with ties, which are kept unless --break-ties says how to order them."""

import random
import re
from collections.abc import Iterable, Sequence
from itertools import accumulate, chain, groupby, pairwise
from operator import itemgetter

import attrs

from swapreach.formats.common.reading import Reading, counted
from swapreach.model import InputError, Market, PreferenceList
from swapreach.model.names import quoted

_RANDOM = re.compile(r"random(?::([0-9]{1,18}))?")


def seeded(choice: str) -> random.Random | None:
    """The generator that "random" or "random:SEED" asks for."""
    match = _RANDOM.fullmatch(choice)
    return random.Random(int(match[1] or 0)) if match else None


def by_rank(ranked: Iterable[tuple[float, str]]) -> list[list[str]]:
    """Groups of equal rank, the lowest first, each in its written order."""
    rank = itemgetter(0)
    return [[name for _, name in group] for _, group in groupby(sorted(ranked, key=rank), rank)]


@attrs.frozen
class Listed:
    """An agent's list, by name and best first."""

    order: Sequence[str]
    sizes: Sequence[int] = ()
    """Cuts the order into tiers. A strict list has none."""

    @classmethod
    def of_tiers(cls, tiers: Iterable[Sequence[str]]) -> "Listed":
        """Empty tiers are left out."""
        filled = list(filter(None, tiers))
        order = list(chain.from_iterable(filled))
        return cls(order, () if len(order) == len(filled) else list(map(len, filled)))

    @property
    def tiers(self) -> list[Sequence[str]]:
        if not self.sizes:
            return [[name] for name in self.order]
        return [self.order[start:end] for start, end in pairwise(accumulate(self.sizes, initial=0))]

    def above(self, own: str) -> int:
        """How many are better than `own`. If it is not listed, all are."""
        if own not in self.order:
            return len(self.order)
        position = self.order.index(own)
        if not self.sizes:
            return position
        return max(start for start in accumulate(self.sizes, initial=0) if start <= position)


class Ties:
    """Turns groups of equally good objects into a list: tiers, or under --break-ties a strict order."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._rule = reading.break_ties
        self._random = seeded(self._rule or "")
        self._lists = 0
        if self._rule not in (None, "listed", "name") and self._random is None:
            raise InputError(
                f"--break-ties: expected listed, name, random or random:SEED, found {self._rule!r}"
            )

    def listed(self, groups: Iterable[Sequence[str]], own: str | None) -> Listed:
        if self._rule is None:
            return Listed.of_tiers(groups)
        order: list[str] = []
        tied = False
        for group in groups:
            if len(group) > 1:
                group, tied = self._broken(group, own), True
            order += group
        self._lists += tied
        return Listed(order)

    def strict(self, groups: Iterable[Sequence[str]], own: str | None) -> list[str]:
        """For a caller that cannot keep ties."""
        listed = self.listed(groups, own)
        if listed.sizes:
            one, other, *_ = next(tier for tier in listed.tiers if len(tier) > 1)
            raise InputError(
                f"{quoted(one)} and {quoted(other)} are tied; say how to order them with --break-ties listed,"
                " name or random"
            )
        return list(listed.order)

    def applied(self, market: Market) -> Market:
        """For a market that was built with its ties, as one in JSON is."""
        if self._rule is None:
            return market
        names, lists = market.objects, []
        for own, listed in zip(market.own, market.preferences, strict=True):
            strict = self.strict(([names[obj] for obj in tier] for tier in listed.tiers), names[own])
            lists.append(PreferenceList(map(market.object_ids.__getitem__, strict)))
        self.report()
        return attrs.evolve(market, preferences=lists)

    def _broken(self, group: Sequence[str], own: str | None) -> list[str]:
        if self._rule == "name":
            group = sorted(group, key=lambda name: (name.casefold(), name))
        elif self._random is not None:
            group = self._random.sample(group, len(group))
        # An object that is only as good as her own is no gain, so it must not rank above her own.
        return sorted(group, key=lambda name: name != own)

    def report(self) -> None:
        if self._lists:
            self._reading.note(
                f"broke the ties in {counted(self._lists, 'list')} by the rule {self._rule!r}, with an"
                " agent's own object first among its equals; another order can give other answers"
            )
