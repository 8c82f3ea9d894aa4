"""A state machine that offers a market legal and illegal swaps, and compares it with a plain model."""

from collections.abc import Callable
from contextlib import suppress

import hypothesis
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test

from swapreach.certificates import Witness, verify
from swapreach.model import Agent, CertificateError, IllegalSwap, Market, Object, Question, Swap, SwapSequence
from swapreach.solvers.choice import decide
from swapreach.solvers.exhaustive import admitted_swaps
from swapreach_proofs.claims.claim import SHARED, TIED, Counterexample, Holds, PremiseNotMet, traits_of
from swapreach_proofs.claims.outcome import Outcome, Tally
from swapreach_proofs.claims.sequences import Run, bare_places, spelled
from swapreach_proofs.hunts.hunting import Found, hunt_settings
from swapreach_proofs.strategies import loosened, markets, traded_markets

MACHINE_ID, MACHINE_EXAMPLES, MACHINE_FLOOR = "state-machine", 400, 0.3

_PLACES = st.integers(0, 839)
_STRICT = traded_markets(2, 7) | markets(2, 6)


class Trading(RuleBasedStateMachine):
    """The state is an assignment. Beside it runs the model: for each agent, the objects that she has held."""

    def __init__(self, tally: Tally) -> None:
        super().__init__()
        self.tally = tally
        self.run: Run = ()

    @initialize(
        market=_STRICT | loosened(traded_markets(3, 7)) | loosened(markets(3, 6)), first=st.none() | _PLACES
    )
    def open_market(self, market: Market, first: int | None) -> None:
        self.market, self.sigma = market, market.initial
        self.held = [[own] for own in market.own]
        self.places = bare_places(market)
        # Hypothesis switches rules off at random, and without `trade` few runs would leave σ0.
        if first is not None:
            self.trade(first)

    def _require(self, condition: bool, fault: str) -> None:
        if not condition:
            why = f"after ({spelled(self.market, self.run)}), {fault}"
            self.tally.add(self.market, Counterexample(self.market, why))
            raise Found(why)

    def _gains(self, i: Agent, given: Object, taken: Object) -> bool:
        places = self.places[i]
        return self.held[i][-1] == given and taken in places and places[taken] < places[given]

    def _legal(self, swap: Swap) -> bool:
        i, a, j, b = swap.move
        adjacent = (min(i, j), max(i, j)) in self.market.network.pairs()
        return adjacent and self._gains(i, a, b) and self._gains(j, b, a)

    def _offer(self, swap: Swap) -> None:
        market, legal, name = self.market, self._legal(swap), spelled(self.market, (swap,))
        try:
            verify(market, Witness.of(market, Question(swap.i, swap.b), SwapSequence.of((*self.run, swap))))
        except CertificateError:
            self._require(not legal, f"the checker rejects the legal swap {name}")
        else:
            self._require(legal, f"the checker accepts the illegal swap {name}")
        try:
            self.sigma = market.apply(self.sigma, swap)
        except IllegalSwap:
            self._require(not legal, f"the market refuses the legal swap {name}")
        else:
            self._require(legal, f"the market admits the illegal swap {name}")
            self.run += (swap,)
            self.held[swap.i].append(swap.b)
            self.held[swap.j].append(swap.a)

    @rule(place=_PLACES)
    def trade(self, place: int) -> None:
        if swaps := list(admitted_swaps(self.market, self.sigma)):
            self._offer(swaps[place % len(swaps)])

    @rule(first=_PLACES, second=_PLACES, lie=st.none() | _PLACES)
    def propose(self, first: int, second: int, lie: int | None) -> None:
        """Any two agents try to swap, and the first may offer an object that she does not hold."""
        n = self.market.size
        i, j = Agent(first % n), Agent((first + 1 + second % (n - 1)) % n)
        a = self.sigma[i] if lie is None else Object(lie % len(self.market.objects))
        if a != self.sigma[j]:
            self._offer(Swap(i, a, j, self.sigma[j]))

    @rule()
    def go_back(self) -> None:
        if self.run:
            i, a, j, b = self.run[-1].move
            self._offer(Swap(i, b, j, a))

    @rule(place=_PLACES)
    def ask(self, place: int) -> None:
        agent = Agent(place % self.market.size)
        certificate = decide(self.market, Question(agent, self.sigma[agent])).certificate
        self._require(isinstance(certificate, Witness), "auto calls a present holding unreachable")

    @invariant()
    def follows_the_model(self) -> None:
        now = [objects[-1] for objects in self.held]
        self._require(list(self.sigma.objects) == now, "the assignment is not the model's")
        self._require(sorted(now) == sorted(self.market.own), "a copy is lost or doubled")
        self._require(all(len(set(had)) == len(had) for had in self.held), "an object has come back")
        self._require(self.market.run(self.run) == self.sigma, "replaying the swaps gives another assignment")

    @invariant()
    def search_sees_every_legal_swap(self) -> None:
        held = self.sigma
        possible = (
            Swap(i, held[i], j, held[j]) for i, j in self.market.network.pairs() if held[i] != held[j]
        )
        same = set(filter(self._legal, possible)) == set(admitted_swaps(self.market, self.sigma))
        self._require(same, "exhaustive search and the model differ on which swaps are legal")

    def teardown(self) -> None:
        if self.run:
            self.tally.add((self.market, self.run), Holds(traits=traits_of(self.market)))
        else:
            self.tally.add(None, PremiseNotMet("no swap was made"))


def hunt_machine(
    seed: int = 0, examples: int = MACHINE_EXAMPLES, progress: Callable[[], object] = lambda: None
) -> Outcome:
    """Run the machine. A run meets the premise if it makes a swap."""
    tally = Tally()

    @hypothesis.seed(seed)
    class Counted(Trading):
        def __init__(self) -> None:
            progress()
            super().__init__(tally)

    with suppress(Found):
        settings = hypothesis.settings(hunt_settings(examples), stateful_step_count=30)
        run_state_machine_as_test(Counted, settings=settings)
    if tally.met < MACHINE_FLOOR * tally.tried:
        return tally.outcome(
            MACHINE_ID, "holds", "fell short", f"fewer than {MACHINE_FLOOR:.0%} of the runs swap"
        )
    if not {TIED, SHARED} <= tally.cases.keys():
        return tally.outcome(MACHINE_ID, "holds", "fell short", "ties or shared objects never came up")
    return tally.outcome(MACHINE_ID, "holds", "holds")
