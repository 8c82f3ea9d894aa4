"""The paper's notation, typed: `Zoë: Room 3 > Room 2 > [Room 1]`."""

import re
from itertools import pairwise

from swapreach.formats.common.draft import KEYWORDS, NO_EDGES, Draft, check_edge_lines
from swapreach.formats.common.reading import Reading, Tally
from swapreach.formats.common.saved import is_saved_text, says_shared
from swapreach.formats.common.spelling import LITERAL, Names
from swapreach.formats.common.ties import Listed, Ties
from swapreach.formats.storage.decoding import check_count, numbered_lines
from swapreach.formats.text.single_names import check_single_names
from swapreach.formats.text.variants import with_holdings_in_lists, with_plain_signs
from swapreach.model import InputError
from swapreach.model.errors import located
from swapreach.model.limits import MAX_AGENTS, MAX_EDGES, MAX_ENTRIES, check_limit
from swapreach.model.names import as_name, quoted
from swapreach.model.network import SHAPES

_QUOTED = re.compile(r"(?<![^\s:>≻\[{,;~∼≈–—-])" + LITERAL.pattern)
_MASK = re.compile("\0([0-9]+)\0")
# `C#` and `Room #3` are names.
_COMMENT = re.compile(r"^#|(?<=[\]\0])#|\s#(?![0-9])")
_BETTER = re.compile("[>≻]")
_AGENTS_LINE = re.compile(rf"^[ \t]*+(?!{'|'.join(KEYWORDS)})[^#\s]", re.MULTILINE | re.IGNORECASE)
_NO_EDGES_LINE = re.compile(r"\n(?![ \t]*+(?:network|edges))[^\n]*+", re.IGNORECASE)
TIED = re.compile(r"[~∼≈]|\s=\s")
_BRACES = re.compile(r'\{[^{}"\n]*+\}')
_NOT_STRICT = re.compile("[≥⪰≽≿<≺≤]|>=")
_DASH = re.compile(r"\s[-–—]++\s|--|[–—]")
_ARROW = re.compile("->|<-|[→←]")
_QUERY_SEPARATORS = (re.compile(r"\sgets\s", re.IGNORECASE), re.compile("->|→"), re.compile(","))


class _Line:
    """A line without its comment. Quoted names are masked, so that nothing inside them is a separator."""

    def __init__(self, number: int, text: str, names: Names) -> None:
        self.place = f"line {number}"
        self._names = names
        self._literals: list[str] = []
        masked = _QUOTED.sub(self._mask, text) if '"' in text else text
        comment = _COMMENT.search(masked) if "#" in masked else None
        self.text = masked[: comment.start()] if comment else masked
        self.comment = self._unmasked(masked[len(self.text) :]).strip()
        self.head, self.colon, self.rest = self.text.partition(":")

    def _mask(self, match: re.Match[str]) -> str:
        self._literals.append(match[0])
        return f"\0{len(self._literals) - 1}\0"

    def _unmasked(self, text: str) -> str:
        return _MASK.sub(lambda match: self._literals[int(match[1])], text) if self._literals else text

    def name(self, text: str) -> str:
        return self._names[self._unmasked(text)]


def check_counts(text: str) -> None:
    check_limit(entries := sum(map(text.count, ">≻~∼≈")), MAX_ENTRIES, "list entries or more")
    if len(text) > MAX_ENTRIES and ("{" in text or "=" in text):
        in_braces = sum(tier[0].count(",") for tier in _BRACES.finditer(text))
        check_limit(entries + text.count(" = ") + in_braces, MAX_ENTRIES, "list entries or more")
    check_edge_lines(text)
    if len(text) > 4 * MAX_EDGES and text.count("-") > MAX_EDGES:
        check_limit(
            _count_edges(text) - _count_edges("".join(_NO_EDGES_LINE.findall("\n" + text))),
            MAX_EDGES,
            "edges",
        )
    check_count(text, _AGENTS_LINE, MAX_AGENTS, "agents")


def _count_edges(text: str) -> int:
    """A lower bound, since a name may have hyphens too."""
    return text.count(" - ") or min(text.count("-"), text.count(",") + text.count("\n"))


def read_keyword_lines(lines: list[tuple[int, str]], draft: Draft) -> None:
    """The network and the query. They come last: only the agents' names tell whether a hyphen joins two."""
    names = Names()
    for number, written in lines:
        line = _Line(number, written, names)
        with located(line.place):
            (_read_network if KEYWORDS[line.head.strip().casefold()] == "network" else _read_query)(
                line, draft
            )


def read_notation(text: str, reading: Reading) -> Draft:
    check_counts(text := with_plain_signs(text) or text)
    if rewritten := with_holdings_in_lists(text):
        reading.note("each agent holds the object in round brackets after her name, and lists the best first")
        text = rewritten
    draft, names, ties, doubts = Draft(), Names(), Ties(reading), Tally()
    keyword_lines = []
    all_boxed = True
    bare: dict[str, bool] = {}
    for number, written in numbered_lines(text):
        line = _Line(number, written, names)
        if not line.text:
            continue
        if _BETTER.search(line.comment) or "]" in line.comment:
            doubts.add("read as a comment (put a name with # in double quotes)", line.comment, line.place)
        keyword = KEYWORDS.get(line.head.strip().casefold())
        with located(line.place):
            if not line.colon:
                raise InputError(
                    f"expected 'agent: best > next > [own]', found no colon in {quoted(written)};"
                    " a comment starts with #"
                )
            if keyword is not None:
                keyword_lines.append((number, written))
            else:
                boxed = _read_list(line, draft, ties)
                all_boxed &= boxed
                if "\0" not in line.rest:
                    bare[line.name(line.head)] = boxed
    if not (reading.shared or says_shared(text)) and (twice := draft.held_twice()):
        if not all_boxed:
            raise InputError(f"{twice} (--shared); without brackets, each holds the last object of her list")
        reading.findings.doubt(twice, shared=True)
    read_keyword_lines(keyword_lines, draft)
    if not is_saved_text(text):
        check_single_names(draft, bare)
    # Where the last object is taken for her own, one that no one holds may show that it is not.
    draft.drop_strays(doubts, vacant=all_boxed)
    draft.drop_loops(doubts)
    if len(draft.agents) > 1 and all(len(entry.order) == 1 for entry in draft.agents.values()):
        reading.note("every list has only one object, so no one wants to swap; > separates objects")
    ties.report()
    for note in doubts.notes():
        reading.note(note)
    return draft


def _read_list(line: _Line, draft: Draft, ties: Ties) -> bool:
    """Returns whether her own object is in brackets."""
    agent = line.name(line.head)
    if not line.rest.strip():
        raise InputError(f"agent {quoted(agent)} holds nothing: her list is empty")
    boxed: list[str] = []

    def object_in(text: str) -> str:
        text = text.strip()
        if text.startswith("[") and text.endswith("]"):
            boxed.append(name := line.name(text[1:-1]))
        elif "[" in text or "]" in text:
            raise InputError(
                f"in {quoted(line.name(text))}, brackets must enclose one whole name: is a '>' missing, or"
                " the line cut off? A name with brackets goes in double quotes"
            )
        else:
            name = line.name(text)
        if not name:
            raise InputError("an object's name is missing beside a '>' or between brackets")
        return name

    steps = _BETTER.split(line.rest)
    if sign := _NOT_STRICT.search(line.rest):
        raise InputError(f"found {sign[0]}, but a list runs from best to worst with > or ≻ between objects")
    if len(steps) == 1 and re.search("[,;]", line.rest) and not re.search("[\\[{]", line.rest):
        raise InputError("put > between objects, or brackets round a single one whose name has a comma")
    groups = None
    if TIED.search(line.rest) or "{" in line.rest:
        groups = [list(map(object_in, _equals(step.strip()))) for step in steps]
        last = groups[-1]
    else:
        order = list(map(object_in, steps))
        last = order[-1:]
    if len(boxed) > 1:
        raise InputError(
            f"both {quoted(boxed[0])} and {quoted(boxed[1])} are in brackets; an agent holds one"
        )
    if not boxed and len(last) > 1:
        raise InputError("the list ends in a tie, so put the agent's own object in square brackets")
    own = (boxed or last)[0]
    listed = Listed(order) if groups is None else ties.listed(groups, own)
    if listed.order.count(own) > 1:
        raise InputError(f"list of agent {quoted(agent)}: her own {quoted(own)} is listed twice")
    draft.add_agent(line.place, agent, own, listed)
    return bool(boxed)


def _equals(step: str) -> list[str]:
    """The objects of `a ~ b`, `a = b` or `{a, b}`."""
    return step[1:-1].split(",") if step.startswith("{") and step.endswith("}") else TIED.split(step)


def _read_network(line: _Line, draft: Draft) -> None:
    if _ARROW.search(line.rest):
        raise InputError("an arrow is directed, but a swap goes both ways; write 'Ann - Bob'")
    if _BETTER.search(line.rest) or not line.rest.strip():
        raise InputError(
            f"expected edges such as 'Ann - Bob, Bob - Cy', or one of {', '.join((*SHAPES, NO_EDGES))};"
            " an agent of this name goes in double quotes"
        )
    items = [item for item in re.split("[,;]", line.rest) if item.strip()]
    for item in items:
        chain = [line.name(end) for end in _DASH.split(item)]
        if len(chain) == 1 and chain[0] not in draft.agents:
            chain = [line.name(end) for end in (item.split("-") if "-" in item else item.split())]
        if len(chain) == len(items) == 1 and (
            chain[0] not in draft.agents or chain[0] in (*SHAPES, NO_EDGES)
        ):
            draft.set_shape(chain[0])
        elif len(chain) == 1:
            raise InputError(f"expected an edge such as 'Ann - Bob', found only {quoted(chain[0])}")
        for one, other in pairwise(chain):
            draft.add_edge(line.place, one, other)


def _read_query(line: _Line, draft: Draft) -> None:
    for separator in _QUERY_SEPARATORS:
        parts = separator.split(line.rest)
        if len(parts) == 2:
            draft.set_query(line.place, as_name(line.name(parts[0])), as_name(line.name(parts[1])))
            return
    raise InputError("expected 'query: AGENT gets OBJECT'; an agent of this name goes in double quotes")
