"""One bit that is not mirrored can hide a swap, wherever in the matrix it is."""

import pytest

from swapreach import CertificateError, Market, verify
from swapreach.certificates.closure import together
from swapreach.certificates.values import Closure, Refutation


@pytest.mark.parametrize(
    ("before", "between", "after"),
    [(0, 0, 0), (64, 0, 0), (0, 0, 200), (130, 0, 130), (70, 300, 70), (2100, 0, 0)],
)
@pytest.mark.parametrize("step", [1, -1])
def test_a_false_no_that_only_symmetry_stops(monkeypatch, before, between, after, step):
    """B and C swap, and then A gets c. The row of (A, a) denies that B holds c meanwhile."""
    idle = [(f"I{k}", f"i{k}") for k in range(before + between + after)]
    lists = {"A": list("ca"), "B": list("acb"), "C": list("bc")} | {i: [a] for i, a in idle}
    market = Market.from_dict({"preferences": lists, "network": [["A", "B"], ["B", "C"]]})
    holdings = [
        *idle[:before],
        "Aa",
        *idle[before : before + between],
        "Bc",
        "Bb",
        "Cc",
        "Cb",
        *idle[before + between :],
    ][::step]
    rows = [2 ** len(holdings) - 1] * len(holdings)
    rows[holdings.index("Aa")] ^= 1 << holdings.index("Bc")
    forged = Refutation("A", "c", Closure(holdings, rows))
    with pytest.raises(CertificateError, match="must be symmetric"):
        verify(market, forged)
    monkeypatch.setattr(together, "_is_symmetric", lambda _: True)
    verify(market, forged)
