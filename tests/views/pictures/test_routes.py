from itertools import pairwise

import pytest

import swapreach
from swapreach import InputError, Market
from swapreach.generators import generate
from swapreach.views.pictures.drawing import picture_of
from swapreach.views.pictures.marks import marks_for
from swapreach.views.pictures.routes import routes_figure
from swapreach.views.pictures.scene import Label, Stroke
from swapreach.views.pictures.timeline import path_of, routes_of, timeline_of
from swapreach.views.story import Story
from tests.views.markets import crossing, numbered_relay, prose


def solved(market):
    return Story.of(market, swapreach.solve(market).certificate)


def column_at(route, row):
    (ax, ay), (bx, by) = next(pair for pair in pairwise(route) if pair[0][1] <= row <= pair[1][1])
    return ax + (bx - ax) * (row - ay) / (by - ay)


def rows_of_text(figure):
    rows = {}
    for label in sorted((s for s in figure.shapes if isinstance(s, Label)), key=lambda s: s.at[::-1]):
        rows.setdefault(label.at[1], []).append(label.runs[0].text)
    return list(rows.values())


@pytest.mark.parametrize("size", [6, 10, 30])
def test_the_routes_cross_at_each_swap_and_no_two_share_a_place(size):
    story = solved(generate("planted", size, "path", seed=size))
    timeline = timeline_of(story, path_of(story), whole=True)
    routes = routes_of(timeline)
    for (_, a, _, b), (left, row) in zip(story.moves, timeline.crossings, strict=True):
        assert column_at(routes[a], row + 0.5) == column_at(routes[b], row + 0.5) == left + 0.5
    for row in range(timeline.rows + 1):
        assert sorted(column_at(route, row) for route in routes.values()) == list(range(size))
    assert [routes[story.final[i]][-1][0] for i in timeline.agents] == list(range(size))


def test_the_diagram_names_the_objects_before_and_after():
    story = solved(numbered_relay(3))
    rows = rows_of_text(routes_figure(story, path_of(story)).figure)
    assert rows == [["a0", "a1", "a2"], ["x0", "x1", "x2"], ["1"], ["2"], ["x2", "x0", "x1"]]


def test_swaps_on_a_path_are_drawn_as_routes_unless_the_network_is_asked_for():
    answer = swapreach.solve(numbered_relay(3))
    assert "Time runs downwards" in prose(swapreach.draw(answer))
    assert "Time runs downwards" not in prose(swapreach.draw(answer, "network"))


def test_a_large_diagram_stays_small_and_says_what_it_leaves_out():
    picture = picture_of(crossing(150))
    assert sum(len(s.points) for s in picture.scene.shapes if isinstance(s, Stroke)) < 2000
    assert picture.scene.bounds.width < 1200 and picture.scene.bounds.height < 1100
    assert "22,500 swaps" in prose(picture) and "one in 3 is drawn" in prose(picture)


def test_a_long_path_is_cut_to_the_swaps():
    picture = swapreach.draw(swapreach.solve(numbered_relay(200), "a197", "x199"))
    assert "Shows 5 of the 200 agents" in prose(picture)


def test_the_types_of_figure_3():
    story = solved(swapreach.load("figure-3"))
    marks = marks_for(story, story.question)
    named = {story.market.objects[obj]: text for obj, text in marks.types.items()}
    assert named == {"a": "(1)", "b": "0", "c": "z", "d": "2ℓ"}
    assert marks.blocks == ((story.market.object_ids["d"],),)


@pytest.mark.parametrize("seed", range(5))
def test_an_object_that_meets_x_does_so_on_the_edge_of_its_type(seed):
    story = solved(generate("planted", 16, "path", seed))
    marks = marks_for(story, story.question)
    met = [b if a == story.target else a for _, a, _, b in story.moves if story.target in (a, b)][::-1]
    assert [marks.types[obj].rstrip("ℓr") for obj in met] == ["z", *map(str, range(2, len(met) + 1))]
    assert set(met[1:]) <= {obj for block in marks.blocks for obj in block}


def test_with_blocks_x_is_on_the_right_as_in_the_paper():
    description = swapreach.load("figure-3").to_dict()
    description["preferences"] = dict(reversed(description["preferences"].items()))
    story = solved(Market.from_dict(description))
    assert list("54I21") in rows_of_text(routes_figure(story, path_of(story)).figure)
    marked = routes_figure(story, path_of(story), marks_for(story, story.question)).figure
    assert rows_of_text(marked)[:2] == [["type", "(1)", "0", "z", "2ℓ"], list("12I45")]


@pytest.mark.parametrize(("agent", "obj"), [("1", "x"), ("5", "x"), ("5", "a")])
def test_blocks_can_be_asked_for_whatever_the_answer(agent, obj):
    picture = swapreach.draw(swapreach.solve(swapreach.load("figure-3"), agent, obj), blocks=True)
    assert "type" in prose(picture)


def test_blocks_need_a_question():
    with pytest.raises(InputError, match="depend on the question"):
        swapreach.draw(swapreach.load("figure-3"), blocks=True)
