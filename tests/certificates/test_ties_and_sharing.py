"""Arguments that would pass if the checker thought of the paper's model alone."""

import attrs
import pytest

from swapreach import CertificateError, Market, Refutation, verify
from swapreach.certificates.values import Clausal, Closure, Crossings
from swapreach.model import PreferenceList
from tests.support import accepted, market_of


@pytest.mark.parametrize("seller", ["A", "C"])
def test_crossings_must_rule_out_the_owner_on_each_side(seller):
    def market(lists):
        preferences = {"A": ["x"], "B": ["x", "b"], "C": ["x"]} | lists
        initial = {"A": "x", "B": "b", "C": "x"}
        return Market.from_dict({"preferences": preferences, "initial": initial, "network": "path"})

    refutation = Refutation("B", "x", Crossings(()))
    assert accepted(market({}), refutation)
    assert not accepted(market({seller: ["b", "x"]}), refutation)


def test_a_clausal_argument_is_for_the_papers_model_only():
    strict, refutation = market_of("b c a | b | c"), Refutation("A", "b", Clausal(Closure(["Ab"]), (), ()))
    verify(strict, refutation)
    tied = attrs.evolve(strict, preferences=[PreferenceList([1, 2, 0], [2, 1]), *strict.preferences[1:]])
    with pytest.raises(CertificateError, match="clausal: it is for the paper's model"):
        verify(tied, refutation)
