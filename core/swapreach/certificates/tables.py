"""Checking a table. Its entries go into a ledger, which must then agree with what the table says."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import compress

from swapreach.certificates import values as kinds
from swapreach.certificates.barrier import read_centre, star_allows
from swapreach.certificates.closure import Space, space_of
from swapreach.certificates.hinted.checking import never_held
from swapreach.certificates.hinted.premises import Origins
from swapreach.certificates.refutations import check_refutation
from swapreach.certificates.replay import objection
from swapreach.certificates.ticks import Tick
from swapreach.model import Agent, CertificateError, Complete, Holding, InputError, Market, Object
from swapreach.model.names import look_up, quoted


class Ledger:
    """The wishes asked about. Each is open until an entry proves it reachable, or proves that it is not."""

    def __init__(self, market: Market, agent: Agent | None, obj: Object | None, tick: Tick) -> None:
        self._market, self._tick = market, tick
        self.reached: set[Holding] = set()
        # For each agent a byte for each wish, best first, which is 1 if it is open. There can be millions.
        self._open = [bytearray(market.ranks[i][own]) for i, own in enumerate(market.own)]
        for i in range(market.size) if agent is None else [agent]:
            row = self._open[i]
            if obj is None:
                row[:] = b"\1" * len(row)
            elif market.positions[i][obj] < len(row):
                row[market.positions[i][obj]] = 1
        self._last_closure = Origins(Space([], []), tick)
        self._refuted: set[Holding] = set()
        # So that an entry which comes again costs little. A component is known by one of its agents.
        self._known_by: dict[Agent, Agent] = {}
        self._confined: dict[tuple[Agent, kinds.Centre | kinds.Closure], Origins | None] = {}
        self._spread: set[Object] = set()
        self._run: list[tuple[Agent, Agent]] = []
        self._held = list(market.initial.objects)

    def is_open(self, i: Agent, a: Object) -> bool:
        position, row = self._market.positions[i][a], self._open[i]
        return position < len(row) and row[position] == 1

    def open_wishes(self, i: Agent) -> Iterator[Object]:
        """Best first."""
        return compress(self._market.preferences[i].order, self._open[i])

    def open_askers(self, a: Object) -> Iterator[Agent]:
        return (i for i in self._askers[a] if self.is_open(i, a))

    def open_holdings(self) -> Iterator[Holding]:
        return ((i, a) for i in map(Agent, range(self._market.size)) for a in self.open_wishes(i))

    @cached_property
    def _askers(self) -> list[list[Agent]]:
        askers: list[list[Agent]] = [[] for _ in self._market.objects]
        for i in map(Agent, range(self._market.size)):
            self._tick()
            for a in self.open_wishes(i):
                askers[a].append(i)
        return askers

    def _close(self, i: Agent, a: Object) -> bool:
        """Was it open?"""
        if was_open := self.is_open(i, a):
            self._open[i][self._market.positions[i][a]] = 0
        return was_open

    def enter(self, entry: kinds.Entry) -> None:
        """An entry settles its wishes only after its last tick, so one that is cut short settles none."""
        self._tick()
        match entry:
            case kinds.Run():
                self._take_back_to(entry.keep)
                self._go_on(entry.agents)
            case kinds.Refutation():
                question = self._market.question(entry.agent, entry.object)
                if (question.agent, question.object) not in self._refuted:
                    self._rule_out([check_refutation(self._market, entry, self._tick)])
            case kinds.Component():
                self._confine_component(look_up(entry.agent, self._market.agent_ids, "agent"), entry.argument)
            case kinds.Proof():
                self._apply_proof(entry)
            case kinds.Spread():
                self._confine_object(look_up(entry.object, self._market.object_ids, "object"))

    def _take_back_to(self, keep: int) -> None:
        if not 0 <= keep <= len(self._run):
            raise CertificateError(f"run: the run before has no first {keep} swaps")
        held = self._held
        while len(self._run) > keep:
            i, j = self._run.pop()
            held[i], held[j] = held[j], held[i]

    def _go_on(self, names: Sequence[str]) -> None:
        if len(names) % 2:
            raise CertificateError("run: expected two agents for each swap")
        market, held, ranks = self._market, self._held, self._market.ranks
        ids = market.agent_ids
        agents = [look_up(name, ids, "agent") for name in names]
        gained: list[Holding] = []
        for i, j in zip(agents[::2], agents[1::2], strict=True):
            self._tick()
            a, b = held[i], held[j]
            both_gain = ranks[i][b] < ranks[i][a] and ranks[j][a] < ranks[j][b]
            if not (both_gain and market.network.adjacent(i, j)):
                raise CertificateError(f"step {len(self._run) + 1}: {objection(market, (i, a, j, b), held)}")
            held[i], held[j] = b, a
            self._run.append((i, j))
            gained += (i, b), (j, a)
        self.reached.update(holding for holding in gained if self._close(*holding))

    def _rule_out(self, holdings: Iterable[Holding]) -> None:
        for i, a in holdings:
            if (i, a) not in self._refuted:
                self._refuted.add((i, a))
                self._spread.discard(a)
                self._close(i, a)

    def _confine_component(self, agent: Agent, argument: kinds.Centre | kinds.Closure) -> None:
        market, tick = self._market, self._tick
        if agent not in self._known_by:
            # Of two agents, either may be taken for the centre.
            component = market.network.component(agent)
            self._known_by.update(dict.fromkeys(component if len(component) > 2 else [agent], agent))
        key = self._known_by[agent], argument
        is_new = key not in self._confined
        if isinstance(argument, kinds.Closure):
            closure = self._confined.get(key) or Origins(space_of(market, [agent], argument, tick), tick)
            self._last_closure, closure.never = closure, set()
            if is_new:
                self._keep_only(agent, lambda i, a: (i, a) in closure.possible)
        elif is_new:
            centre, held = read_centre(market, agent, argument)
            self._keep_only(agent, lambda i, a: star_allows(market, centre, held, i, a))
        # Swaps take much memory, so those of a closure are kept only once it has come twice.
        self._confined[key] = None if is_new else self._last_closure

    def _keep_only(self, agent: Agent, is_possible: Callable[[Agent, Object], bool]) -> None:
        """In the agent's component, close each wish that is not possible."""
        rows = {}
        for i in self._market.network.component(agent):
            self._tick()
            wishes = zip(self._market.preferences[i].order, self._open[i], strict=False)
            rows[i] = bytearray([is_open and is_possible(i, a) for a, is_open in wishes])
        for i, row in rows.items():
            self._open[i] = row

    def _apply_proof(self, proof: kinds.Proof) -> None:
        never = never_held(self._market, self._last_closure, proof, self._tick)
        self._rule_out(self._last_closure.holdings[k] for k in never)
        self._last_closure.never |= never

    def _confine_object(self, x: Object) -> None:
        """The object goes from neighbour to neighbour, and only through agents who can hold it."""
        if x in self._spread:
            return
        holders, seen = list(self._market.owners[x]), set(self._market.owners[x])
        for i in holders:
            self._tick()
            for j in self._market.network.neighbours(i):
                if j not in seen and self._market.accepts(j, x) and (j, x) not in self._refuted:
                    seen.add(j)
                    holders.append(j)
            if isinstance(self._market.network, Complete):
                break
        for i in set(self.open_askers(x)) - seen:
            self._close(i, x)
        self._spread.add(x)


def _by_agent(market: Market, rows: Iterable[Sequence[str]], tick: Tick) -> defaultdict[Agent, list[Object]]:
    ids, found = dict(market.object_ids), defaultdict[Agent, list[Object]](list)
    for agent, *objects in rows:
        tick()
        i = look_up(agent, market.agent_ids, "agent")
        found[i] = [ids[name] if name in ids else look_up(name, ids, "object") for name in objects]
    return found


def _check_none(market: Market, i: Agent, objects: set[Object], verb: str) -> None:
    if objects:
        agent, obj = quoted(market.agents[i]), quoted(market.objects[min(objects)])
        raise CertificateError(f"table: nothing shows that agent {agent} {verb} get {obj}")


def check_table(market: Market, table: kinds.TableCertificate, tick: Tick) -> None:
    agent = None if table.agent is None else look_up(table.agent, market.agent_ids, "agent")
    obj = None if table.object is None else look_up(table.object, market.object_ids, "object")
    ledger = Ledger(market, agent, obj, tick)
    for number, entry in enumerate(table.entries, 1):
        try:
            ledger.enter(entry)
        except (CertificateError, InputError) as error:
            raise CertificateError(f"entry {number}: {error}") from None
    reachable, unknown = _by_agent(market, table.reachable, tick), _by_agent(market, table.unknown, tick)
    reached = defaultdict[Agent, set[Object]](set)
    for i, a in ledger.reached:
        reached[i].add(a)
    for i in sorted(reachable):
        _check_none(market, i, set(reachable[i]) - reached[i], "can")
    for i in map(Agent, range(market.size)):
        tick()
        not_ruled_out = reached[i].union(ledger.open_wishes(i))
        _check_none(market, i, not_ruled_out.difference(reachable[i], unknown[i]), "cannot")
