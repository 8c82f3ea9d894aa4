"""Which agents to show when there is no room for all."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

import attrs

from swapreach.model import Agent, Complete, Graph, Market, Network, Object
from swapreach.views.labels import counted
from swapreach.views.settings import MOST_AGENTS
from swapreach.views.story import Story, Verdict

# Bystanders are added only while the picture is smaller than this.
_ROOMY = 12


@attrs.frozen
class Focus:
    """The agents to show, and the stretches (from, to, how many) left out on the way of the object."""

    agents: tuple[Agent, ...]
    gaps: tuple[tuple[Agent, Agent, int], ...] = ()
    note: str = ""


def can_open(market: Market, i: Agent, j: Agent) -> bool:
    """Can these two swap at the very start?"""
    a, b = market.own[i], market.own[j]
    return market.network.adjacent(i, j) and market.prefers(i, b, a) and market.prefers(j, a, b)


def focus_on(story: Story, most: int = MOST_AGENTS) -> Focus:
    market = story.market
    if market.size <= most:
        return Focus(tuple(map(Agent, range(market.size))))
    if story.question is None and (story.moves or story.gets):
        return _focus_on_many(story, most)
    spine = _spine(story)
    ends = min(most, 2 * _ROOMY) // 2
    kept = spine if len(spine) <= most else (*spine[:ends], *spine[-ends:])
    gaps = () if kept is spine else ((spine[ends - 1], spine[-ends], len(spine) - 2 * ends),)
    # Later swaps are the nearer causes of the result. With a gap, the rest would be scattered pieces.
    swappers = dict.fromkeys(k for i, _, j, _ in reversed(story.moves) for k in (i, j))
    shown = kept if gaps else _first(chain(kept, swappers, story.blockers[:_ROOMY]), most)
    if not isinstance(market.network, Complete):
        start = shown or (max(map(Agent, range(market.size)), key=market.network.degree),)
        room = min(most, _ROOMY if shown else 2 * _ROOMY)
        shown = _first(_outwards(market.network, start), max(room, len(shown)))
    elif story.question is None:
        shown = _openers(market, min(most, 2 * _ROOMY)) or tuple(map(Agent, range(min(most, _ROOMY))))
    elif not story.moves:
        shown = _first(
            chain(shown, _interested(market, story.route[0], story.question.object)), min(most, _ROOMY)
        )
    hidden = len(swappers.keys() - set(shown))
    note = f"Shows {len(shown)} of the {market.size:,} agents"
    if hidden:
        note += f"; it leaves out {counted(hidden, 'agent')} with a part in the swaps."
    elif story.blockers:
        marked = len(set(story.blockers).intersection(shown))
        note += f", with {marked} of the {len(story.blockers):,} marked ones."
    elif story.moves:
        note += "; the others take no part in the swaps."
    elif not isinstance(market.network, Complete):
        note += f", those nearest to {'the question' if story.question else 'the best-connected one'}."
    elif story.question is None:
        note += ", beginning with those who can swap at the start."
    else:
        whose = "its owner" if len(market.owners[story.question.object]) == 1 else "one of its owners"
        note += f", beginning with those who want the object or hold what {whose} wants."
    return Focus(tuple(sorted(shown)), gaps, note)


def _focus_on_many(story: Story, most: int) -> Focus:
    """For a plan or a target: its agents, each followed by all whom her swaps connect her with."""
    market = story.market
    pairs = {(min(i, j), max(i, j)) for i, _, j, _ in story.moves}
    swapping = Graph(market.size, pairs)
    # After a yes, the swaps show whose copies are taken. Until then any owner may have a part.
    owners = {a: () if story.verdict is Verdict.YES else market.owners[a] for _, a in story.gets}
    chief = [
        *story.blockers[:_ROOMY],
        *(k for i, a in story.gets for k in (i, *owners[a][:1])),
        *chain.from_iterable(owners.values()),
        *(i for i, _, _, _ in story.moves),
    ]
    shown = _first(chain.from_iterable(_outwards(swapping, [i]) for i in dict.fromkeys(chief)), most)
    hidden = len({*chief, *chain.from_iterable(pairs), *story.blockers} - set(shown))
    part = "the plan" if not story.gets else "the target or its swaps" if story.moves else "the target"
    rest = f"it leaves out {counted(hidden, 'agent')} with a" if hidden else "the others have no"
    note = f"Shows {len(shown)} of the {market.size:,} agents; {rest} part in {part}."
    return Focus(tuple(sorted(shown)), note=note)


def _first(agents: Iterable[Agent], count: int) -> tuple[Agent, ...]:
    found: dict[Agent, None] = {}
    for agent in agents:
        found[agent] = None
        if len(found) == count:
            break
    return tuple(found)


def _spine(story: Story) -> tuple[Agent, ...]:
    """The way of the object, or a shortest way that it could have taken."""
    question, network = story.question, story.market.network
    if question is None or story.verdict is Verdict.YES or (owner := story.route[0]) == question.agent:
        return story.route
    if network.adjacent(owner, question.agent):
        return owner, question.agent
    nearness = {agent: k for k, agent in enumerate(network.component(question.agent))}
    if owner not in nearness:
        return owner, question.agent
    way = [owner]
    while way[-1] != question.agent:
        way.append(min(network.neighbours(way[-1]), key=nearness.__getitem__))
    return tuple(way)


def _outwards(network: Network, start: Sequence[Agent]) -> Iterator[Agent]:
    found, seen = list(start), set(start)
    for agent in found:
        yield agent
        fresh = [k for k in network.neighbours(agent) if k not in seen]
        seen.update(fresh)
        found += fresh


def _openers(market: Market, most: int) -> tuple[Agent, ...]:
    """Whole pairs who can swap at the start."""
    found: set[Agent] = set()
    for i in map(Agent, range(market.size)):
        # Of an object's owners one partner is enough, or they would fill the picture.
        for a in market.wishes(i):
            if (j := next((j for j in market.owners[a] if can_open(market, i, j)), None)) is not None:
                if len(found | {i, j}) > most:
                    return tuple(found)
                found |= {i, j}
    return tuple(found)


def _interested(market: Market, owner: Agent, x: Object) -> Iterator[Agent]:
    """On a complete network nobody is nearer than anybody else, so wishes decide."""
    yield from (market.owners[a][0] for a in market.wishes(owner)[: _ROOMY // 3])
    yield from (i for i in map(Agent, range(market.size)) if market.prefers(i, x, market.own[i]))
