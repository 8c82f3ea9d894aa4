import json

import pytest
from click.testing import CliRunner

import swapreach
from swapreach.cli.main import main
from swapreach.generators import generate


def run(command, *more):
    return CliRunner().invoke(main, ["generate", *command.split(), *map(str, more)])


def test_writes_the_librarys_market_as_json():
    result = run("mallows -n 7 --network random --degree 3 --seed 4 --length 5 --phi 0.3 --own-last")
    expected = generate("mallows", 7, "random", 4, 5, phi=0.3, degree=3, own_last=True)
    assert swapreach.Market.from_dict(json.loads(result.stdout)) == expected


def test_ties_and_shared_objects():
    written = json.loads(run("uniform --ties 0.4 --objects 4").stdout)
    assert swapreach.Market.from_dict(written) == generate("uniform", 10, ties=0.4, objects=4)


@pytest.mark.parametrize(("name", "start"), [("m.json", "{"), ("m.txt", "1: "), ("m.csv", "Name,")])
def test_the_ending_chooses_the_format(tmp_path, name, start):
    assert run("planted --network grid -o", tmp_path / name).exit_code == 0
    assert (tmp_path / name).read_text().startswith(start)
    assert swapreach.load(tmp_path / name) == generate("planted", 10, "grid")


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("uniform --phi 0.5", "--phi goes with mallows"),
        ("uniform --degree 3", "--degree goes with --network random"),
        ("planted --own-last", "--own-last does not go with planted"),
        ("planted -n 1", "agents: expected a whole number from 2"),
        ("uniform --ties 1.5", "ties: expected a number from 0 to 1"),
        ("uniform --ties nan", "ties: expected a number from 0 to 1"),
        ("planted --ties 0.5", "ties: without a length"),
        ("uniform --objects 11", "objects: each needs an owner"),
        ("planted --objects 1", "objects: expected a whole number from 2"),
        ("uniform -n 100000", "set a shorter length"),
        ("uniform -o market.pdf", "a market is written as"),
    ],
)
def test_bad_options(command, message):
    result = run(command)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
