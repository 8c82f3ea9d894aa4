"""swapreach draw"""

from typing import get_args

import click

from swapreach import api
from swapreach.cli import options
from swapreach.cli.market_input import market_input
from swapreach.cli.running import emit
from swapreach.cli.subject import Subject, subject_options
from swapreach.model import LimitReached, Market
from swapreach.views.settings import MOST_AGENTS, MOST_AGENTS_RANGE, Language, View, language_of


@click.command()
@market_input
@subject_options
@options.output
@click.option(
    "--to",
    type=click.Choice(get_args(Language)),
    help="tikz is a fragment, and latex a whole document.  [default: by the file's ending, or svg]",
)
@click.option(
    "--view",
    type=click.Choice(get_args(View)),
    default="auto",
    help="routes shows a path over time.  [default: routes for swaps on a path, else network]",
)
@click.option("--blocks", is_flag=True, help="On a path, mark the objects' types and blocks.")
@click.option("--no-caption", is_flag=True, help="Leave out the headline, the reason and the swaps in words.")
@click.option(
    "--most-agents",
    type=click.IntRange(*MOST_AGENTS_RANGE),
    default=MOST_AGENTS,
    show_default=True,
    metavar="N",
    help="Of a larger network, show only the part that matters.",
)
def draw(
    market: Market,
    subject: Subject,
    output: str | None,
    to: Language | None,
    view: View,
    blocks: bool,
    no_caption: bool,
    most_agents: int,
) -> None:
    """Draw the market, with a plan or the answer to a question, as SVG or TikZ."""
    language = to or ("svg" if output in (None, "-") else language_of(str(output)))
    shown, limit = subject.told(market, lambda unsolved: api.check_drawing(unsolved, view, blocks=blocks))
    picture = api.draw(shown, view, blocks=blocks, caption=not no_caption, most_agents=most_agents)
    emit(picture.written_as(language), output)
    if limit is not None:
        raise LimitReached(f"{limit}, and the picture says so")
