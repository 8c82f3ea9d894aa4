"""The network, with the swaps numbered on its edges."""

from collections.abc import Mapping, Sequence
from itertools import chain, combinations, pairwise

from swapreach.model import Agent, Complete
from swapreach.model.network import Edge
from swapreach.views.pictures.cards import Deck, card_shapes
from swapreach.views.pictures.cell import Cell, Places
from swapreach.views.pictures.figure import ROUNDS_NOTE, Figure, Sample, blocker_mark
from swapreach.views.pictures.focus import Focus, can_open
from swapreach.views.pictures.layouts import lay_out, ring
from swapreach.views.pictures.scene import Bounds, Box, Ink, Point, Shape, Stroke, arrow, badge
from swapreach.views.pictures.wires import point_on, wire
from swapreach.views.story import Story


def network_figure(story: Story, focus: Focus, deck: Deck) -> Figure:
    market, agents = story.market, focus.agents
    edges = [(i, j) for i, j in combinations(agents, 2) if market.network.adjacent(i, j)]
    complete = isinstance(market.network, Complete) or len(edges) == market.size * (market.size - 1) // 2 > 3
    numbers = _numbers(story, agents)
    openings = [] if story.moves else [edge for edge in edges if can_open(market, *edge)]
    crowded = len(edges) > (10 if complete else max(100, 3 * len(agents)))
    # In a crowd, the swaps that are possible at the start can be most of the edges.
    openings = openings if len(openings) <= 100 else []
    drawn = [*numbers, *openings] if crowded else edges
    gaps = {(min(i, j), max(i, j)): f"{count:,} more agents" for i, j, count in focus.gaps}

    widest = max(
        (badge((0, 0), text, Ink.SWAP)[0].width for text in (*numbers.values(), *gaps.values())), default=0
    )
    cell = Cell(deck.width, max(card.height for card in deck.cards), max(36, widest + 40))
    passes = set(pairwise(story.route))
    # A route that is too long to show whole is laid out alone, so that it folds into rows.
    way = [(i, j) for i, j in edges if (i, j) in passes or (j, i) in passes or not story.moves]
    places = (
        lay_out(agents, [*way, *gaps], cell) if gaps else _places(story, agents, edges, drawn, cell, complete)
    )
    cards = {card.agent: card_shapes(story, card, places[card.agent], deck.width) for card in deck.cards}
    boxes = [box for box, _ in cards.values()]

    lines: list[Stroke] = []
    badges: list[Shape] = []
    for i in filter(cards.__contains__, story.blockers):
        corner = cards[i][0].bounds
        badges += blocker_mark((corner.right - 2, corner.top + 2), f"blocker-{i}")
    taken = [box.bounds for box in boxes]
    for i, j in (*drawn, *gaps):
        key, text = f"edge-{i}-{j}", numbers.get((i, j)) or gaps.get((i, j))
        start, end = (j, i) if (j, i) in passes else (i, j)
        points = wire(cards[start][0], cards[end][0], boxes)
        if (i, j) in gaps:
            lines.append(Stroke(points, Ink.MUTED, 1.6, dashed=True))
        elif (start, end) in passes:
            lines += arrow(points, Ink.TARGET, 3.6, key)
        elif text or (i, j) in openings:
            lines.append(Stroke(points, Ink.SWAP, 2.4 if len(openings) <= 20 else 1.3, key=key))
        else:
            lines.insert(0, Stroke(points, Ink.RULE))
        if text:
            badges += _placed_badge(points, text, lines[-1], taken)

    order = ROUNDS_NOTE if story.rounds else "Numbers give the order of the swaps."
    notes = [order if len(story.moves) > (1 if story.rounds else 2) else "", deck.note, focus.note]
    if crowded:
        many = "Everyone is everyone's neighbour" if complete else f"These agents have {len(edges):,} edges"
        notes.append(f"{many}; only edges with a swap are drawn." if drawn else f"{many}; no edge is drawn.")
    elif complete and len(agents) < market.size:
        notes.append("Everyone is everyone's neighbour.")
    shapes = (*lines, *chain.from_iterable((box, *text) for box, text in cards.values()), *badges)
    return Figure(shapes, _legend(story, agents, lines), tuple(filter(None, notes)))


def _numbers(story: Story, agents: Sequence[Agent]) -> Mapping[Edge, str]:
    """What to write on each edge that carries swaps."""
    shown = set(agents)
    steps: dict[Edge, list[int]] = {}
    for step, (i, _, j, _) in zip(story.numbers, story.moves, strict=True):
        if i in shown and j in shown:
            steps.setdefault((min(i, j), max(i, j)), []).append(step)
    listed = {edge: ", ".join(map(str, found[:6])) for edge, found in steps.items()}
    return {edge: text if len(text) <= 12 else f"{len(steps[edge]):,} swaps" for edge, text in listed.items()}


def _places(
    story: Story,
    agents: Sequence[Agent],
    edges: Sequence[Edge],
    drawn: Sequence[Edge],
    cell: Cell,
    complete: bool,
) -> Places:
    if not complete:
        return lay_out(agents, edges, cell)
    if len(drawn) < len(edges) and len(drawn) <= 1.3 * len({k for edge in drawn for k in edge}):
        return lay_out(agents, drawn, cell)
    # Those who swap stand side by side, so that few edges cross.
    order = list(dict.fromkeys(k for k in story.route if k in agents))
    for i, j in drawn if len(drawn) < len(edges) else ():
        for new, partner in (i, j), (j, i):
            if new not in order:
                order.insert(order.index(partner) + 1 if partner in order else len(order), new)
    return ring([*order, *(k for k in agents if k not in order)], cell)


def _placed_badge(points: Sequence[Point], text: str, line: Stroke, taken: list[Bounds]) -> Sequence[Shape]:
    """As near the middle of the edge as other badges and cards allow. Its place is added to `taken`."""
    shares = (0.42 if line.solid else 0.5, 0.35, 0.62, 0.25, 0.72, 0.15, 0.82)
    choices = [badge(point_on(points, share), text, line.ink, line.key) for share in shares]

    def clashes(box: Box) -> int:
        return sum(map(box.bounds.grown(2).meets, taken))

    best = min(choices, key=lambda choice: clashes(choice[0]))
    taken.append(best[0].bounds)
    return best


def _legend(story: Story, agents: Sequence[Agent], lines: Sequence[Stroke]) -> tuple[tuple[Sample, str], ...]:
    inks = {line.ink for line in lines}
    x = "" if story.target is None else story.objects.phrase(story.target)
    swaps = "swaps" if story.target is None else "other swaps"
    entries = [
        (Ink.TARGET in inks, Sample.ROUTE, f"route of {x}"),
        (Ink.SWAP in inks, Sample.SWAP, swaps if story.moves else "can swap at the start"),
        (Ink.RULE in inks, Sample.EDGE, "neighbours"),
        (story.asker is not None, Sample.ASKER, f"asks for {x}"),
        (story.asker is None and any(i in story.wanted for i in agents), Sample.ASKER, "has a target"),
        (not set(agents).isdisjoint(story.blockers), Sample.BLOCKER, story.blockers_legend),
        (any(map(story.refuses, agents)), Sample.REFUSER, f"would never take {x}"),
    ]
    return tuple((sample, text) for present, sample, text in entries if present)
