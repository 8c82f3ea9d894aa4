"""What a claim is, and what checking one can come to."""

from collections.abc import Callable
from typing import Literal

import attrs
from hypothesis import strategies as st
from hypothesis.strategies import SearchStrategy

from swapreach.model import Market
from swapreach.solvers.budget import Budget
from swapreach_proofs.strategies import loosened

TIED, SHARED = "with ties", "with shared objects"


@attrs.frozen
class Holds:
    """The premise was met, and the conclusion is true of this input."""

    case: str = ""
    """Which kind of input this was, such as "reachable". Hunts count the cases."""
    traits: tuple[str, ...] = ()
    """What the market has beyond the paper's model. These count as cases too."""


@attrs.frozen
class PremiseNotMet:
    """The claim says nothing about this input."""

    why: str
    on_any_question: bool = False
    """True if no other question on this market would meet it either, so that `check` need not ask."""


@attrs.frozen
class Counterexample:
    """The premise was met and the conclusion is false. Checking the claim on `market` shows it again."""

    market: Market
    why: str


Verdict = Holds | PremiseNotMet | Counterexample


def traits_of(market: Market) -> tuple[str, ...]:
    return (TIED,) * any(listed.sizes for listed in market.preferences) + (SHARED,) * bool(market.shared)


@attrs.frozen
class Claim:
    """One statement, with its checker and the markets to attack it with.

    A checker reads its question from `market.query`. It may raise LimitReached on a large market.
    A false statement has two claims: `<id>-as-printed`, expected "refuted", and `<id>`, corrected.
    """

    id: str
    source: str
    """Where the paper says it, such as "Lemma 1(v)"."""
    statement: str
    """The claim in our own words."""
    code: tuple[str, ...]
    """Dotted names of the library code that it tests. The checker has to run each of them."""
    _check: Callable[[Market, Budget], Verdict]
    markets: SearchStrategy[Market]
    floor: float
    """A hunt fails if a smaller share of its markets meets the premise."""
    expected: Literal["holds", "refuted"] = "holds"
    cases: tuple[str, ...] = ()
    """A hunt fails unless it meets each of these cases of Holds."""
    examples: int = 500
    """How many markets a hunt draws by default. For a claim expected "refuted" it draws ten times as many."""
    reads_query: bool = True
    """False if the verdict is the same for every question, so that `check` asks only one."""
    proof: str | None = None
    """The page of the manual that has a written proof, such as "errata.md"."""
    coq: tuple[str, ...] = ()
    """The theorems of proofs_check/coq/Statements.v that together are this statement, for every size."""
    general: bool = False
    """True if it is about ties and shared objects too, and not only about the paper's model."""

    def check(self, market: Market, budget: Budget) -> Verdict:
        if market.beyond_the_paper is not None and not self.general:
            why = f"the claim is about the paper's model, but {market.beyond_the_paper}"
            return PremiseNotMet(why, on_any_question=True)
        verdict = self._check(market, budget)
        return attrs.evolve(verdict, traits=traits_of(market)) if isinstance(verdict, Holds) else verdict


def in_general(claim: Claim) -> Claim:
    """The claim for ties and shared objects too. Its hunt draws about as many of those again."""
    either = st.booleans().flatmap(lambda beyond: loosened(claim.markets) if beyond else claim.markets)
    cases = (*claim.cases, TIED, SHARED)
    return attrs.evolve(claim, general=True, markets=either, cases=cases, examples=2 * claim.examples)
