"""From an election to a market: which voters take part, and who starts with what."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from itertools import accumulate, chain

from swapreach.formats.common.draft import Draft
from swapreach.formats.common.reading import Reading, counted, listing, whole_number
from swapreach.formats.common.ties import Listed, Ties, seeded
from swapreach.formats.preflib.profile import Ballot, Profile, read_profile
from swapreach.model import InputError
from swapreach.model.errors import located
from swapreach.model.limits import MAX_ENTRIES, check_limit


def read_preflib(text: str, reading: Reading) -> Draft:
    profile = read_profile(text)
    names = profile.names
    voters = _voters(profile, reading)
    # A count can be in the billions, so the ballots are looked up and never repeated.
    ends = list(accumulate(ballot.count for ballot in profile.ballots))
    ballots = [profile.ballots[bisect_left(ends, voter)] for voter in voters]
    check_limit(sum(ballot.text.count(",") + 1 for ballot in ballots), MAX_ENTRIES, "list entries")
    with located("--initial"):
        starts = _starts(profile, ballots, reading)
    held = set(starts)
    draft, ties, unranked = Draft(), Ties(reading), []
    for voter, ballot, start in zip(voters, ballots, starts, strict=True):
        with located(ballot.place):
            groups = ([names[k] for k in group if k in held] for group in profile.groups(ballot))
            listed = ties.listed(groups, names[start])
            if profile.categories and len(listed.sizes) == 1 and names[start] in listed.order:
                # A voter who puts everything in one category has ranked nothing.
                listed = Listed([names[start]])
            draft.add_agent(ballot.place, str(voter), names[start], listed)
        if names[start] not in listed.order:
            unranked.append(str(voter))
    if profile.categories:
        reading.note(f"took the categories as tiers, from best to worst: {listing(profile.categories, 10)}")
    if dropped := [name for k, name in names.items() if k not in held]:
        reading.note(
            f"dropped {counted(len(dropped), 'alternative')} that no one holds: {listing(dropped, 5)}"
        )
    if unranked:
        reading.note(f"an unranked own object counts as worst, for voter {listing(unranked, 10, str)}")
    if profile.renamed:
        reading.note(f"added their numbers to alternatives that share a name: {listing(profile.renamed)}")
    ties.report()
    return draft


def _numbers(text: str, most: int) -> list[int]:
    """The numbers in `1-15,20`, in that order."""
    spans = []
    for item in text.split(","):
        first, dash, last = item.partition("-")
        low, high = (whole_number(end, "numbers such as 1-15,20") for end in (first, last if dash else first))
        spans.append(range(low, high + 1) if low <= high else range(low, high - 1, -1))
    if (count := sum(map(len, spans))) > most:
        raise InputError(f"{count:,} numbers, but there are only {counted(most, 'alternative')} to hold")
    numbers = list(chain.from_iterable(spans))
    if len(set(numbers)) < count:
        raise InputError(f"{Counter(numbers).most_common(1)[0][0]} is given twice")
    return numbers


def _voters(profile: Profile, reading: Reading) -> Sequence[int]:
    total, room = profile.voters, len(profile.names)
    if reading.voters is None:
        if total > room:
            reading.note(
                f"there are {counted(room, 'alternative')}, so took the first {room:,} of {total:,} voters"
                " and dropped the rest; --voters chooses others"
            )
        return range(1, min(total, room) + 1)
    with located("--voters"):
        voters = _numbers(reading.voters, room)
        for voter in voters:
            if not 1 <= voter <= total:
                raise InputError(f"there is no voter {voter}: they count from 1 to {total}")
    if len(voters) < total:
        reading.note(f"took {len(voters):,} of the {total:,} voters and dropped the rest")
    return voters


def _starts(profile: Profile, ballots: Sequence[Ballot], reading: Reading) -> list[int]:
    """The alternative that each voter starts with."""
    rule, alternatives = reading.initial, list(profile.names)
    if rule is None:
        reading.note(
            "the file has no initial objects, so the k-th voter starts with the k-th alternative;"
            " --initial chooses others"
        )
    if rule is None or rule == "in-order":
        return alternatives[: len(ballots)]
    if (generator := seeded(rule)) is not None:
        return generator.sample(alternatives, len(ballots))
    if rule == "worst":
        return _worst_free(profile, ballots)
    if not rule.lstrip()[:1].isdigit():
        raise InputError(
            f"expected in-order, worst, random, random:SEED or numbers such as 3,1,2, found {rule!r}"
        )
    starts = _numbers(rule, len(alternatives))
    for start in starts:
        if start not in profile.names:
            span = f"{alternatives[0]} to {alternatives[-1]}"
            raise InputError(f"there is no alternative {start}: the file numbers them from {span}")
    if len(starts) != len(ballots):
        raise InputError(
            f"{counted(len(starts), 'alternative')} for {counted(len(ballots), 'voter')}; see --voters"
        )
    return starts


def _worst_free(profile: Profile, ballots: Sequence[Ballot]) -> list[int]:
    """Each in turn takes the last free alternative of her order, or else the first free one of the file."""
    taken: dict[int, None] = {}
    spare = iter(profile.names)
    for ballot in ballots:
        order = list(chain.from_iterable(profile.groups(ballot)))
        taken[next(k for k in chain(reversed(order), spare) if k not in taken)] = None
    return list(taken)
