"""A random network, in any layout, is read rightly or refused. It is never misread."""

import json
import re
from contextlib import suppress
from random import Random

import pytest

import swapreach
from swapreach import DoubtfulReading, InputError
from tests.formats.networks.writers import LAYOUTS, written
from tests.formats.samples import edges

SEEDS = range(150)
every_layout = pytest.mark.parametrize("layout", LAYOUTS, ids=lambda layout: layout.__name__)


@pytest.fixture
def edges_in(read):
    def edges_of(text, agents, **options):
        market = read.file("m.json", json.dumps({"preferences": {agent: [agent] for agent in agents}}))
        return edges(swapreach.load(market, network=read.file("n", text), notes=len, **options))

    return edges_of


def alternatives(refusal):
    """The other options that the doubts name, as keywords."""
    for option, value in re.findall(r"--(network-layout|network-first-row) (\w+)", str(refusal)):
        yield {option.replace("-", "_"): value}


@every_layout
def test_a_file_is_read_rightly_or_refused_once(edges_in, layout):
    refused = proposed_wrongly = 0
    for seed in SEEDS:
        file = written(layout, seed)
        try:
            assert edges_in(file.text, file.agents) == file.edges, file
        except DoubtfulReading as refusal:
            refused += 1
            if edges_in(file.text, file.agents, **refusal.proposal.keywords) != file.edges:
                proposed_wrongly += 1
                others = []
                for option in alternatives(refusal):
                    with suppress(InputError):
                        others.append(edges_in(file.text, file.agents, **option))
                assert file.edges in others, (file, refusal)
    assert refused < len(SEEDS) / 5
    assert proposed_wrongly < len(SEEDS) / 30


@every_layout
def test_a_slip_in_a_name_never_changes_the_network(edges_in, layout):
    refused = 0
    for seed in SEEDS:
        file, rng = written(layout, seed), Random(seed)
        names = [] if file.agents[0].isdigit() else [*re.finditer("|".join(file.agents), file.text)]
        for name in rng.sample(names, min(2, len(names))):
            slip = rng.choice([name[0].lower(), name[0].upper(), name[0] + name[0][-1], name[0][0] + name[0]])
            text = file.text[: name.start()] + slip + file.text[name.end() :]
            try:
                assert edges_in(text, file.agents) == file.edges, text
            except InputError:
                refused += 1
    assert refused > 10
