"""PrefLib's ordinal and categorical files, in the format of 2022 and the one before."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain

import attrs

from swapreach.formats.common.reading import counted, whole_number
from swapreach.formats.common.spelling import tidy
from swapreach.formats.storage.counting import count_lines
from swapreach.formats.storage.decoding import numbered_lines
from swapreach.model import InputError
from swapreach.model.errors import located
from swapreach.model.limits import MAX_AGENTS, MAX_ENTRIES, check_limit
from swapreach.model.names import as_name, quoted

_NUMBER = re.compile("[0-9]{1,18}")
_ALTERNATIVE = "ALTERNATIVE NAME"
_TYPES = ("soc", "soi", "toc", "toi", "cat")


@attrs.frozen
class Ballot:
    """One order, and how many voters have it. It stays text until a voter needs it."""

    place: str
    count: int
    text: str


@attrs.frozen
class Profile:
    names: dict[int, str]
    """The alternatives by number, in ascending order."""
    ballots: tuple[Ballot, ...]
    renamed: tuple[str, ...]
    """Names that several alternatives share. Each of those has its number added."""
    complete: bool
    categories: tuple[str, ...] = ()
    """In a `cat` file, what the groups of each ballot are called."""

    @property
    def voters(self) -> int:
        return sum(ballot.count for ballot in self.ballots)

    def groups(self, ballot: Ballot) -> list[list[int]]:
        """The ballot's alternatives from best to worst, those that are tied in one group."""
        groups: list[list[int]] = []
        inside = False
        for item in map(str.strip, ballot.text.split(",") if ballot.text.strip() else ()):
            if not inside:
                groups.append([])
                inside, item = item.startswith("{"), item.removeprefix("{")
            if inside and item.endswith("}"):
                inside, item = False, item[:-1]
                if not item.strip() and not groups[-1]:
                    groups.pop()
                    continue
            if (number := whole_number(item, "an alternative's number")) not in self.names:
                raise InputError(f"there is no alternative {number}")
            groups[-1].append(number)
        if inside:
            raise InputError("a '{' is never closed; is the file cut off?")
        listed = Counter(chain.from_iterable(groups))
        if listed.total() > len(listed):
            raise InputError(f"alternative {listed.most_common(1)[0][0]} is listed twice")
        if self.complete and len(listed) < len(self.names):
            ranked = f"{len(listed)} of the {len(self.names)} alternatives are ranked"
            raise InputError(f"{ranked}, but the file's DATA TYPE has complete orders; is it cut off?")
        return groups


def read_profile(text: str) -> Profile:
    lines = numbered_lines(text)
    first = next((line for _, line in numbered_lines(text) if not line.startswith("#")), "")
    old = _NUMBER.fullmatch(first)
    if len(text) > MAX_AGENTS:
        # The old format has a line for each alternative, and two of totals.
        check_limit(count_lines(text) - (int(first) + 2 if old else 0), MAX_AGENTS, "different orders")
    return _old_format(lines) if old else _new_format(lines)


def _new_format(lines: Iterator[tuple[int, str]]) -> Profile:
    names: dict[int, str] = {}
    declared: dict[str, int] = {}
    ballots: list[Ballot] = []
    categories: list[str] = []
    kind = ""
    for number, line in lines:
        with located(place := f"line {number}"):
            head, colon, value = line.partition(":")
            if not line.startswith("#"):
                if not colon:
                    raise InputError(f"expected 'count: order', found {quoted(line)}")
                _add_ballot(ballots, place, head, value)
            elif (key := tidy(head[1:]).upper()).startswith(_ALTERNATIVE):
                _add_name(names, key.removeprefix(_ALTERNATIVE), value)
            elif key.startswith("CATEGORY NAME"):
                categories.append(tidy(value))
            elif key in ("NUMBER ALTERNATIVES", "NUMBER VOTERS"):
                declared[key] = whole_number(value, "a number")
            elif key == "DATA TYPE" and (kind := value.strip().lower()) not in _TYPES:
                raise InputError(f"the data type {quoted(kind)} is not one of {', '.join(_TYPES)}")
    count = declared.get("NUMBER ALTERNATIVES", len(names))
    check_limit(count, MAX_AGENTS, "alternatives")
    names = names or {k: str(k) for k in range(1, count + 1)}
    if len(names) != count:
        raise InputError(f"the header says {counted(count, 'alternative')}, but names {len(names):,}")
    profile = _profile(names, ballots, declared.get("NUMBER VOTERS"), complete=kind.endswith("c"))
    return attrs.evolve(profile, categories=tuple(categories))


def _old_format(lines: Iterator[tuple[int, str]]) -> Profile:
    names: dict[int, str] = {}
    ballots: list[Ballot] = []
    count = voters = None
    for number, line in lines:
        with located(place := f"line {number}"):
            head, _, rest = line.partition(",")
            if line.startswith("#"):
                continue
            if count is None:
                check_limit(count := int(line), MAX_AGENTS, "alternatives")
            elif len(names) < count:
                _add_name(names, head, rest)
            elif voters is None:
                # The number of voters, the sum of the counts, and the number of different orders.
                totals = [whole_number(total, "the three totals of the votes") for total in line.split(",")]
                if len(totals) != 3:
                    raise InputError(f"expected the three totals of the votes, found {quoted(line)}")
                voters = totals[1]
            else:
                _add_ballot(ballots, place, head, rest)
    return _profile(names, ballots, voters, complete=False)


def _add_name(names: dict[int, str], number: str, name: str) -> None:
    key = whole_number(number, "an alternative's number")
    if key in names:
        raise InputError(f"alternative {key} is named twice")
    check_limit(len(names) + 1, MAX_AGENTS, "alternatives")
    names[key] = as_name(tidy(name) or key)


def _add_ballot(ballots: list[Ballot], place: str, count: str, order: str) -> None:
    check_limit(len(ballots) + 1, MAX_AGENTS, "different orders")
    ballots.append(Ballot(place, whole_number(count, "a count of voters"), order))


def _profile(names: dict[int, str], ballots: list[Ballot], voters: int | None, complete: bool) -> Profile:
    shared = dict.fromkeys(name for name, count in Counter(names.values()).items() if count > 1)
    distinct = {k: f"{name} ({k})" if name in shared else name for k, name in sorted(names.items())}
    profile = Profile(distinct, tuple(ballots), tuple(shared), complete)
    if not names:
        raise InputError("no line '# ALTERNATIVE NAME 1: ...' or '# NUMBER ALTERNATIVES: ...' was found")
    if not profile.voters:
        raise InputError("there are no voters; is the file cut off?")
    if voters is not None and voters != profile.voters:
        raise InputError(
            f"the header says {counted(voters, 'voter')}, but there are {profile.voters:,}; is it cut off?"
        )
    check_limit(sum(ballot.text.count(",") + 1 for ballot in ballots), MAX_ENTRIES, "list entries")
    for ballot in ballots:
        with located(ballot.place):
            profile.groups(ballot)
    return profile
