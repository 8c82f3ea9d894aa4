import math
from itertools import combinations, pairwise

import pytest

import swapreach
from swapreach import CertificateError, InputError, Market, Witness
from swapreach.generators import NETWORKS, generate
from swapreach.model import Complete
from swapreach.views.pictures.drawing import picture_of
from swapreach.views.pictures.scene import Box, Ink, Label, Stroke
from swapreach.views.story import Story
from tests.views.markets import HOSTILE, crossing, numbered_relay, prose, relay, words


def cards(picture):
    boxes = (shape for shape in picture.scene.shapes if shape.key.startswith("agent-"))
    return {int(box.key.split("-")[1]): box for box in boxes}


def agent_at(picture, point):
    return next((i for i, box in cards(picture).items() if box.bounds.grown(3).holds(point)), None)


def lines(picture, *inks):
    """The agents at the two ends of each line, read off the geometry. An arrow ends at its head's tip."""
    strokes = [shape for shape in picture.scene.shapes if isinstance(shape, Stroke) and shape.ink in inks]
    found = set()
    for line, after in pairwise([*strokes, None]):
        end = after.points[0] if after is not None and after.solid else line.points[-1]
        ends = agent_at(picture, line.points[0]), agent_at(picture, end)
        if not line.solid and None not in ends:
            found.add(ends)
    return found


def test_the_introduction():
    picture = swapreach.draw(swapreach.solve(swapreach.load("introduction")))
    text = words(picture.svg)
    assert text[0] == "Agent 1 can get x3 in 2 swaps"
    assert {"x1 ≻ x3 ≻ x4 ≻ [x2]", "Agent 3 gives x3 to agent 2 for x2."} <= set(text)
    assert lines(picture, Ink.TARGET) == {(2, 1), (1, 0)}
    assert lines(picture, Ink.RULE) == {(2, 3), (3, 4), (4, 5), (0, 5)}


@pytest.mark.parametrize("network", NETWORKS)
def test_the_picture_shows_the_answer(network):
    answer = swapreach.solve(generate("planted", 12, network, seed=2))
    market, picture = answer.market, swapreach.draw(answer, "network")
    x, ids = answer.certificate.object, market.agent_ids
    passes = {(ids[i], ids[j]) if a == x else (ids[j], ids[i]) for i, a, j, b in answer.swaps if x in (a, b)}
    swapped = {frozenset((ids[i], ids[j])) for i, _, j, _ in answer.swaps}
    assert lines(picture, Ink.TARGET) == passes
    assert set(map(frozenset, lines(picture, Ink.TARGET, Ink.SWAP))) == swapped
    if not isinstance(market.network, Complete):
        drawn = lines(picture, Ink.TARGET, Ink.SWAP, Ink.RULE)
        assert set(map(frozenset, drawn)) == set(map(frozenset, market.network.pairs()))


@pytest.mark.parametrize("network", NETWORKS)
@pytest.mark.parametrize("size", [1, 2, 5, 20])
def test_cards_never_overlap(network, size):
    boxes = cards(swapreach.draw(generate("uniform", size, network, seed=size))).values()
    assert len(boxes) == size
    assert not any(a.bounds.meets(b.bounds) for a, b in combinations(boxes, 2))


def test_text_stays_in_its_card():
    picture = swapreach.draw(swapreach.solve(relay(HOSTILE)), "network")
    inside = [s for s in picture.scene.shapes if isinstance(s, Label) and agent_at(picture, s.at) is not None]
    assert len(inside) > 24
    for label in inside:
        card = cards(picture)[agent_at(picture, label.at)].bounds
        assert card.holds(label.bounds[:2]) and card.holds(label.bounds[2:])


def test_the_same_market_gives_the_same_picture():
    assert (
        swapreach.draw(generate("uniform", 9, "grid")).svg
        == swapreach.draw(generate("uniform", 9, "grid")).svg
    )


def test_a_no_gives_its_reason_and_marks_who_refuses():
    answer = swapreach.solve(swapreach.load("introduction"), "2", "x6")
    picture = swapreach.draw(answer)
    assert words(picture.svg)[0] == "Agent 2 cannot get x6"
    assert answer.reason in prose(picture)
    assert {i for i, box in cards(picture).items() if box.dashed} == {0, 1, 2, 3}


def test_a_bare_market_marks_the_swaps_that_are_open():
    picture = swapreach.draw(swapreach.load("introduction"))
    assert words(picture.svg)[0] == "A market of 6 agents"
    assert lines(picture, Ink.SWAP) == {(1, 2), (2, 3)}


def test_a_large_complete_market_shows_those_who_swap():
    lists = {f"a{k}": [f"x{k}"] for k in range(3000)} | {"a7": ["x2999", "x7"], "a2999": ["x7", "x2999"]}
    market = Market.from_dict({"preferences": lists, "network": "complete"})
    for subject in market, swapreach.solve(market, "a7", "x2999"):
        picture = swapreach.draw(subject)
        assert set(cards(picture)) == {7, 2999}
        assert "Shows 2 of the 3,000 agents" in prose(picture)


def test_a_long_route_keeps_its_two_ends_and_counts_the_gap():
    picture = swapreach.draw(swapreach.solve(numbered_relay(100)), "network", most_agents=10)
    assert set(cards(picture)) == {*range(5), *range(95, 100)}
    assert "90 more agents" in words(picture.svg)
    assert "leaves out 90 agents with a part in the swaps" in prose(picture)


def test_a_no_in_a_large_market_shows_the_way_between_the_two():
    picture = swapreach.draw(swapreach.solve(numbered_relay(100, "cycle"), "a95", "x3"))
    assert set(cards(picture)) >= {*range(95, 100), *range(4)}


def test_without_a_caption_it_still_says_what_is_left_out():
    text = prose(picture_of(crossing(30), "network", caption=False))
    assert "can get" not in text and "Shows 36 of the 60 agents" in text


def test_badges_sit_on_their_edges():
    shapes = swapreach.draw(swapreach.solve(swapreach.load("section-2"))).scene.shapes
    badges = [(box, text) for box, text in pairwise(shapes) if isinstance(box, Box) and "edge" in box.key]
    assert sorted(text.runs[0].text for _, text in badges) == list("123456")
    for box, _ in badges:
        line = next(s for s in shapes if isinstance(s, Stroke) and s.key == box.key)
        start, end = line.points[0], line.points[-1]
        assert math.dist(start, box.at) + math.dist(box.at, end) == pytest.approx(math.dist(start, end))


def test_a_false_witness_is_never_drawn():
    with pytest.raises(CertificateError):
        Story.of(swapreach.load("introduction"), Witness("1", "x3", []))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"view": "route"}, "did you mean 'routes'"),
        ({"view": "routes"}, "for a path"),
        ({"view": "network", "blocks": True}, "on the routes"),
        ({"most_agents": 1}, "from 4 to 200"),
    ],
)
def test_bad_choices_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        swapreach.draw(swapreach.load("introduction"), **options)


def test_only_markets_and_answers_are_drawn():
    with pytest.raises(InputError, match="expected a market or an answer"):
        swapreach.draw("introduction")
