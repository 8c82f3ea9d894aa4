"""Choosing the picture for a story, and handing it over."""

from typing import get_args

import attrs

from swapreach.formats.storage.files import Source, write_text
from swapreach.model import InputError
from swapreach.model.names import look_up
from swapreach.views.pictures.cards import still_cards
from swapreach.views.pictures.figure import framed
from swapreach.views.pictures.focus import focus_on
from swapreach.views.pictures.marks import marks_for
from swapreach.views.pictures.network import network_figure
from swapreach.views.pictures.routes import routes_figure
from swapreach.views.pictures.scene import Scene
from swapreach.views.pictures.svg import to_svg
from swapreach.views.pictures.tikz import to_document, to_tikz
from swapreach.views.pictures.timeline import path_of
from swapreach.views.settings import MOST_AGENTS, MOST_AGENTS_RANGE, Language, View, language_of
from swapreach.views.story import Story


@attrs.frozen(repr=False)
class Picture:
    """A finished drawing. It displays by itself in a notebook."""

    scene: Scene

    @property
    def svg(self) -> str:
        return to_svg(self.scene)

    @property
    def tikz(self) -> str:
        """A fragment to \\input into a document that loads the tikz package."""
        return to_tikz(self.scene)

    @property
    def latex(self) -> str:
        """A whole document, whose one page is the picture."""
        return to_document(self.scene)

    def written_as(self, language: Language) -> str:
        return look_up(language, {"svg": to_svg, "tikz": to_tikz, "latex": to_document}, "language")(
            self.scene
        )

    def save(self, target: Source, to: Language | None = None) -> None:
        """Write the file in the language that `to` names, or else that its ending does."""
        write_text(target, self.written_as(to or language_of(target)))

    def __repr__(self) -> str:
        return f"<Picture: {self.scene.description}>"

    def _repr_svg_(self) -> str:
        return self.svg


def check_view(story: Story, view: View, blocks: bool) -> None:
    """Refuse what cannot be drawn. It needs no answer, so the command asks before it solves."""
    look_up(view, dict.fromkeys(get_args(View)), "view")
    if blocks and view == "network":
        raise InputError("types and blocks are drawn on the routes, not on the network")
    if blocks and story.market.beyond_the_paper is not None:
        raise InputError(
            "types and blocks are the paper's, and need strict lists and one copy of each object,"
            f" but {story.market.beyond_the_paper}"
        )
    if (blocks or view == "routes") and path_of(story) is None:
        raise InputError("routes, types and blocks are drawn for a path, and this network is not one")
    if blocks and story.question is None:
        raise InputError("types and blocks depend on the question, so name an agent and an object")


def picture_of(
    story: Story, view: View = "auto", blocks: bool = False, caption: bool = True, most: int = MOST_AGENTS
) -> Picture:
    """`auto` is the routes if there are swaps on a path or blocks are wanted, and otherwise the network."""
    check_view(story, view, blocks)
    low, high = MOST_AGENTS_RANGE
    if not isinstance(most, int) or not low <= most <= high:
        raise InputError(f"most_agents: expected a whole number from {low} to {high}, found {most!r}")
    path = path_of(story)
    if path is not None and (view == "routes" or blocks or (view == "auto" and story.moves)):
        marks = marks_for(story, story.question) if blocks and story.question else None
        figure = routes_figure(story, path, marks).figure
    else:
        focus = focus_on(story, most)
        figure = network_figure(story, focus, still_cards(story, focus.agents))
    return Picture(framed(story, figure, caption))
