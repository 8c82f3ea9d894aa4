"""The arguments for a no as JSON."""

import re
from collections.abc import Mapping

from swapreach.certificates import values as kinds
from swapreach.formats.json.proofs import proof_data, read_proof
from swapreach.formats.json.shapes import each, integer, of_kind, optional, pair, text
from swapreach.formats.json.swaps import read_swaps, swaps_data
from swapreach.model import InputError
from swapreach.model.description import by_name, fields
from swapreach.model.names import as_name

# The keys of each kind.
_INNER_KINDS = {
    "barrier": ["holders"],
    "centre": ["objects"],
    "crossings": ["walks"],
    "cases": ["agents", "closures"],
}
FIRST_KINDS = {
    **_INNER_KINDS,
    "closure": ["closure"],
    "narrowed": ["closure", "argument"],
    "clausal": ["closure", "cycles", "proof"],
}
SECOND_KINDS = {**FIRST_KINDS, "hinted": ["closure", "proof"]}
PAIR_KIND = {"pair": ["agent", "object", "argument"]}
_GOAL_KINDS = {
    **PAIR_KIND,
    "closure": ["closure"],
    "hinted": ["closure", "proof"],
    "prices": ["closure", "prices"],
    "potentials": ["closure", "scale", "potentials"],
    "distance": [],
    "stuck": ["swaps"],
}


def _closure_data(closure: kinds.Closure) -> dict[str, object]:
    rows = {"together": [f"{row:x}" for row in closure.together]} if closure.together else {}
    return {"holdings": closure.holdings, **rows}


def argument_data(argument: kinds.Argument | kinds.GoalArgument) -> dict[str, object]:
    match argument:
        case kinds.Barrier():
            return {"kind": "barrier", "holders": argument.holders}
        case kinds.Centre():
            return {"kind": "centre", "objects": argument.objects}
        case kinds.Crossings():
            walks = [{"via": w.via, "behind": w.behind, "literals": w.literals} for w in argument.walks]
            return {"kind": "crossings", "walks": walks}
        case kinds.Closure():
            return {"kind": "closure", "closure": _closure_data(argument)}
        case kinds.Cases():
            closures = list(map(_closure_data, argument.closures))
            return {"kind": "cases", "agents": argument.agents, "closures": closures}
        case kinds.Narrowed():
            inner = argument_data(argument.argument)
            return {"kind": "narrowed", "closure": _closure_data(argument.closure), "argument": inner}
        case kinds.Clausal():
            closure = _closure_data(argument.closure)
            return {"kind": "clausal", "closure": closure, "cycles": argument.cycles, "proof": argument.proof}
        case kinds.Hinted():
            return {
                "kind": "hinted",
                "closure": _closure_data(argument.closure),
                "proof": proof_data(argument.proof),
            }
        case kinds.Refutation(agent, obj, inner_argument):
            return {"kind": "pair", "agent": agent, "object": obj, "argument": argument_data(inner_argument)}
        case kinds.Prices(listed, objects, prices):
            within = None if listed is None else _closure_data(listed)
            return {"kind": "prices", "closure": within, "prices": dict(zip(objects, prices, strict=True))}
        case kinds.Potentials(listed, scale, potentials):
            closure = _closure_data(listed)
            return {"kind": "potentials", "closure": closure, "scale": scale, "potentials": potentials}
        case kinds.Distance():
            return {"kind": "distance"}
        case kinds.Stuck():
            return {"kind": "stuck", "swaps": swaps_data(argument.swaps)}


def _bits(value: object) -> int:
    if not re.fullmatch("[0-9a-f]+", text(value)):
        raise InputError("expected hexadecimal digits")
    return int(text(value), 16)


def _walk(value: object) -> kinds.Walk:
    data = fields(value, ["via", "behind", "literals"])
    return kinds.Walk(
        as_name(data["via"]), integer(data["behind"]), each(data["literals"], integer, "literal")
    )


def _closure(value: object) -> kinds.Closure:
    data = fields(value, ["holdings"], ["together"])
    return kinds.Closure(
        each(data["holdings"], pair, "holding"), each(data.get("together", []), _bits, "row")
    )


def _inner(value: object) -> kinds.Barrier | kinds.Centre | kinds.Crossings | kinds.Cases:
    data = of_kind(value, _INNER_KINDS)
    match data["kind"]:
        case "barrier":
            return kinds.Barrier(each(data["holders"], as_name, "holder"))
        case "centre":
            return kinds.Centre(each(data["objects"], as_name, "object"))
        case "crossings":
            return kinds.Crossings(each(data["walks"], _walk, "walk"))
    return kinds.Cases(each(data["agents"], as_name, "agent"), each(data["closures"], _closure, "closure"))


def read_argument(value: object, allowed: Mapping[str, list[str]] = SECOND_KINDS) -> kinds.Argument:
    data = of_kind(value, allowed)
    match data["kind"]:
        case "closure":
            return _closure(data["closure"])
        case "narrowed":
            return kinds.Narrowed(_closure(data["closure"]), _inner(data["argument"]))
        case "clausal":
            cycles = each(data["cycles"], lambda cycle: each(cycle, integer, "swap"), "cycle")
            return kinds.Clausal(_closure(data["closure"]), cycles, each(data["proof"], text, "line"))
        case "hinted":
            return kinds.Hinted(_closure(data["closure"]), read_proof(data["proof"]))
    return _inner(value)


def read_pair(value: object) -> kinds.Refutation:
    data = of_kind(value, PAIR_KIND)
    return kinds.Refutation(as_name(data["agent"]), as_name(data["object"]), read_argument(data["argument"]))


def read_goal_argument(value: object) -> kinds.GoalArgument:
    data = of_kind(value, _GOAL_KINDS)
    match data["kind"]:
        case "closure":
            return _closure(data["closure"])
        case "hinted":
            return kinds.Hinted(_closure(data["closure"]), read_proof(data["proof"]))
        case "prices":
            prices = by_name(data["prices"])
            return kinds.Prices(optional(data["closure"], _closure), prices, map(integer, prices.values()))
        case "potentials":
            potentials = each(data["potentials"], integer, "potential")
            return kinds.Potentials(_closure(data["closure"]), integer(data["scale"]), potentials)
        case "distance":
            return kinds.Distance()
        case "stuck":
            return kinds.Stuck(read_swaps(data["swaps"]))
    return read_pair(value)
