"""Which check belongs to which argument for a no."""

from swapreach.certificates import barrier, closure, crossings, routes
from swapreach.certificates import values as kinds
from swapreach.certificates.closure.checking import Excluded, places_of
from swapreach.certificates.format1.clausal import check_clausal
from swapreach.certificates.hinted.checking import check_refutes
from swapreach.certificates.narrowing import narrowed
from swapreach.certificates.potentials import check_potentials
from swapreach.certificates.prices import check_prices
from swapreach.certificates.ticks import Tick
from swapreach.model import Agent, CertificateError, Goal, Holding, Market, Move, Object, Question


def check_refutation(market: Market, refutation: kinds.Refutation, tick: Tick) -> Holding:
    """The holding that never occurs."""
    question = market.question(refutation.agent, refutation.object)
    if market.own[question.agent] == question.object:
        raise CertificateError("the agent holds the object from the start")
    argument = refutation.argument
    if isinstance(argument, kinds.Narrowed):
        space = closure.read(market, question, argument.closure, tick)
        market, argument = narrowed(market, space, question, tick), argument.argument
    _check_unreachable(market, question, argument, tick)
    return question.agent, question.object


def _check_unreachable(market: Market, question: Question, argument: object, tick: Tick) -> None:
    match argument:
        case kinds.Barrier():
            barrier.check_barrier(market, question, argument, tick)
        case kinds.Centre():
            barrier.check_centre(market, question, argument)
        case kinds.Crossings():
            crossings.check(market, question, argument, tick)
        case kinds.Closure():
            closure.check_cases(market, question, kinds.Cases((), [argument]), tick)
        case kinds.Cases():
            closure.check_cases(market, question, argument, tick)
        case kinds.Clausal():
            check_clausal(market, question, argument, tick)
        case kinds.Hinted():
            check_unmet(market, Goal(gets=[(question.agent, question.object)]), argument, tick)
        case _:
            raise CertificateError(f"a {type(argument).__name__} is not a kind of argument")


def check_unmet(market: Market, goal: Goal, argument: object, tick: Tick) -> None:
    """No sequence of swaps meets the goal."""
    match argument:
        case kinds.Refutation():
            if check_refutation(market, argument, tick) not in goal.gets:
                raise CertificateError("the refutation is about a pair that is not part of the target")
        case kinds.Closure():
            _check_someone_has_no_ending(market, goal, argument, tick)
        case kinds.Hinted():
            space = closure.space_of(
                market, goal.concerns(market), argument.closure, tick, overshooting(market, goal)
            )
            check_refutes(market, space, goal, argument.proof, tick)
        case kinds.Prices():
            possible = None
            if argument.closure is not None:
                everyone = list(map(Agent, range(market.size)))
                possible = _possible_holdings(market, goal, everyone, argument.closure, tick)
            check_prices(market, goal, argument, possible, tick)
        case kinds.Potentials():
            places = places_of(market, map(Agent, range(market.size)), argument.closure)
            trades = places.closed_trades(market, tick, overshooting(market, goal))
            check_potentials(market, goal, argument, places.holdings, trades, tick)
        case kinds.Distance():
            routes.check_distance(market, goal, tick)
        case kinds.Stuck():
            routes.check_stuck(market, goal, argument, tick)
        case _:
            raise CertificateError(f"a {type(argument).__name__} is not a kind of argument against a goal")


def beyond(market: Market, i: Agent, target: Object) -> set[Object]:
    """The wishes from which agent i could not go on to a target that she accepts."""
    if not market.accepts(i, target):
        return set()
    return set(market.wishes(i)).difference(market.below(i, target), [target])


def overshooting(market: Market, goal: Goal) -> Excluded:
    """The swaps that take an agent past her target, or beside it. No sequence that meets the goal has one."""
    too_good = {(i, a) for i, target in goal.gets for a in beyond(market, i, target)}

    def overshoots(move: Move) -> bool:
        i, a, j, b = move
        return (i, b) in too_good or (j, a) in too_good

    return overshoots


def _possible_holdings(
    market: Market, goal: Goal, agents: list[Agent], listed: kinds.Closure, tick: Tick
) -> set[Holding]:
    places = places_of(market, agents, listed)
    places.check_closed(market, tick, overshooting(market, goal))
    return set(places.holdings)


def _check_someone_has_no_ending(market: Market, goal: Goal, listed: kinds.Closure, tick: Tick) -> None:
    agents = list(goal.concerns(market))
    possible = _possible_holdings(market, goal, agents, listed, tick)
    if all(any((i, a) in possible for a in goal.endings(market, i)) for i in agents):
        raise CertificateError("closure: it has what the goal asks of each agent")
