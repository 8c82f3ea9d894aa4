"""swapreach examples"""

import json

import click

from swapreach.cli import options
from swapreach.cli.running import emit
from swapreach.formats.storage import examples as shipped


@click.command()
@options.as_json
def examples(as_json: bool) -> None:
    """List the paper's examples. Each name works wherever a MARKET is expected."""
    names = list(shipped.examples())
    emit(json.dumps(names) + "\n" if as_json else "".join(f"{name}\n" for name in names))
