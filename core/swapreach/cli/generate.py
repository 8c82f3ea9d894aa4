"""swapreach generate."""

import click
from click.core import ParameterSource

from swapreach import generators
from swapreach.cli import options
from swapreach.cli.running import emit
from swapreach.formats.saving import WRITTEN_FORMATS, format_for, market_text
from swapreach.generators.kinds import DEFAULT_DEGREE, DEFAULT_PHI


@click.command(context_settings={"show_default": True})
@click.argument("kind", type=click.Choice(generators.KINDS))
@click.option("-n", "--agents", type=int, default=10, help="How many agents.")
@click.option("--network", type=click.Choice(generators.NETWORKS), default="path")
@click.option("--seed", type=int, default=0, help="The same seed gives the same market.")
@click.option("--length", type=int, help="Objects on each list, the agent's own among them.")
@click.option("--phi", type=float, default=DEFAULT_PHI, help="Mallows dispersion: 0 all agree, 1 uniform.")
@click.option("--degree", type=float, default=DEFAULT_DEGREE, help="Mean degree of the random network.")
@click.option("--own-last", is_flag=True, help="Each agent likes her own object least.")
@click.option(
    "--ties", type=float, default=0, metavar="P", help="Chance that neighbours on a list are equal."
)
@click.option("--objects", type=int, help="How many objects. With fewer than agents, they are shared.")
@click.option("--to", type=click.Choice(WRITTEN_FORMATS), help="The format, if not JSON or as -o ends.")
@options.output
def generate(
    kind: str,
    agents: int,
    network: str,
    seed: int,
    length: int | None,
    phi: float,
    degree: float,
    own_last: bool,
    ties: float,
    objects: int | None,
    to: str | None,
    output: str | None,
) -> None:
    """Make a random market with a query.

    The query of `planted` is always reachable. `near-miss` is such a market with one needed swap refused.
    Without --length these two list only what their swaps need, and the other kinds list everything.
    """
    source = click.get_current_context().get_parameter_source
    if source("phi") is not ParameterSource.DEFAULT and kind != "mallows":
        raise click.UsageError("--phi goes with mallows only")
    if source("degree") is not ParameterSource.DEFAULT and network != "random":
        raise click.UsageError("--degree goes with --network random only")
    if own_last and kind in ("planted", "near-miss"):
        raise click.UsageError(f"--own-last does not go with {kind}")
    written = to or format_for(output)
    market = generators.generate(
        kind,
        agents,
        network,
        seed,
        length,
        phi=phi,
        degree=degree,
        own_last=own_last,
        ties=ties,
        objects=objects,
    )
    emit(market_text(market, written), output)
