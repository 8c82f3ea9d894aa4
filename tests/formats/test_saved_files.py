"""Saved files must open in every later version. Never regenerate them."""

import json
from pathlib import Path

import pytest

import swapreach
from swapreach.formats.json.certificate import certificate_json
from tests.certificates.specimens import KINDS

ODD = ["lists", "rankings", "header", "survey-codes", "blanks"]


@pytest.mark.parametrize(
    "kind",
    [
        "witness",
        "barrier",
        "centre",
        "crossings",
        "closure",
        "cases",
        "narrowed",
        "clausal-cycles",
        "clausal-together",
        *(f"format-2/{kind}" for kind in [*KINDS, "hinted-together"]),
        "format-3/potentials",
        "format-3/shared-target",
    ],
)
def test_a_saved_market_and_certificate_open_whole_and_verify(kind):
    market_file, certificate_file = (
        Path(__file__).parent / f"saved/{kind}.{part}.json" for part in ("market", "certificate")
    )
    market, certificate = swapreach.load(market_file), swapreach.load_certificate(certificate_file)
    swapreach.verify(market, certificate)
    assert market.to_dict() == json.loads(market_file.read_text())
    assert json.loads("".join(certificate_json(certificate))) == json.loads(certificate_file.read_text())


@pytest.mark.parametrize("ending", ["txt", "csv"])
@pytest.mark.parametrize("name", ODD)
def test_a_market_whose_names_look_like_something_else_opens_whole(name, ending):
    saved = Path(__file__).parent / "saved/odd-names" / name
    market = swapreach.load(f"{saved}.{ending}", notes=print)
    assert market == swapreach.Market.from_dict(json.loads(Path(f"{saved}.json").read_text()))


@pytest.mark.parametrize("ending", ["json", "txt", "csv"])
@pytest.mark.parametrize("name", ["sections", "odd-ties"])
def test_a_market_with_ties_and_shared_objects_opens_whole(name, ending):
    saved = Path(__file__).parent / "saved/market-2" / name
    market = swapreach.load(f"{saved}.{ending}", notes=print)
    assert market.to_dict() == json.loads(Path(f"{saved}.json").read_text("utf-8"))
