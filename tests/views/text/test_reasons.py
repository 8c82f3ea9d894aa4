import pytest

import swapreach
from tests.support import market_of


@pytest.mark.parametrize(
    ("lists", "network", "reason"),
    [
        ("a | b | c", "path", "Agent A does not prefer c to her own a, so she would never take it."),
        ("c a | b | a c", "AB", "Agent C holds c, and no chain of neighbours connects her to agent A."),
        ("c a | b | c", "path", "Agent C holds c and likes nothing better, so she keeps it."),
        (
            "c a | c b | b c",
            "path",
            "Nobody but agents C and B can ever hold c."
            " Agent B would never pass it on, since she likes nothing better.",
        ),
        (
            "d c a | d c b | b c | d",
            "path",
            "Nobody but agents C and B can ever hold c."
            " Agent B would pass it on only for d, which agent A would never give for it.",
        ),
        (
            "c a | b | b c",
            "path",
            "Nobody but agent C can ever hold c."
            " No other neighbour both wants it and could offer what its holder asks.",
        ),
    ],
)
def test_a_short_reason_is_given_in_the_users_names(lists, network, reason):
    assert swapreach.solve(market_of(lists, network), "A", "c").reason == reason
