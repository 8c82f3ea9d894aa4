import random

import pytest

from swapreach import InputError
from tests.formats.forms import KINDS, meaning, random_form


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.slow
def test_a_market_in_any_layout_is_read_rightly_or_refused(read, kind):
    """Plain files must be read. A refusal must name an option, and the right options must settle it."""
    rng = random.Random(kind)
    for _ in range(120):
        form = random_form(rng, kind)
        try:
            market = read(form.file, form.text)
        except InputError as error:
            assert not form.plain, f"{error}\n{form.text}"
            assert " --" in str(error) or "(--" in str(error), f"{error}\n{form.text}"
            if form.wishes is None:
                continue
            market = read(form.file, form.text, **form.settled_by)
        assert meaning(market) == form.wishes, form.text
