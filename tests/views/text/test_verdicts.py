import pytest

import swapreach
from swapreach import PlanCertificate
from swapreach.certificates.values import Prices
from swapreach.views.text.verdicts import verdict
from tests.support import market_of

MARKET = market_of("b a | a b | a b c | d")
SWAPS = swapreach.plan(MARKET).swaps
PROOF = Prices(None, (), ())


@pytest.mark.parametrize(
    ("aim", "cost", "bound", "argument", "ending"),
    [
        ("improved", 2, 2, PROOF, ", and no plan does better in the number who improve."),
        ("improved", 2, 1, PROOF, "; this is not proved best, but at most 3 can improve."),
        ("improved", 2, 0, PROOF, "; this is not proved best."),
        ("utilitarian", 6, 6, PROOF, ", with a sum of places of 6, and no plan does better on that sum."),
        ("utilitarian", 6, 5, PROOF, "of 6; this is not proved best, but the lowest sum is at least 5."),
        ("utilitarian", 6, 4, PROOF, ", with a sum of places of 6; this is not proved best."),
        ("egalitarian", 3, 3, PROOF, "below her 3rd choice, and no plan does better on the worst place."),
        ("egalitarian", 3, 2, PROOF, "but in every plan someone ends with her 2nd choice or a worse one."),
        ("egalitarian", 3, 1, PROOF, ", with nobody below her 3rd choice; this is not proved best."),
        ("pareto", None, None, PROOF, "no plan is better for someone without being worse for someone else."),
        ("pareto", None, None, None, "a plan may exist that is better for some and worse for none."),
    ],
)
def test_the_sentence_claims_what_the_certificate_does(aim, cost, bound, argument, ending):
    plan = PlanCertificate(aim, SWAPS, cost, bound, argument)
    sentence = verdict(MARKET, plan)
    assert sentence.startswith("2 of 4 improve") and sentence.endswith(ending)
    assert ("and no plan" in sentence) == plan.optimal == ("not proved" not in sentence)
