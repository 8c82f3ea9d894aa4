"""The branches that a contract reaches.

CrossHair and coverage.py both need Python's one tracer. So CrossHair goes through the paths once more and
gives plain arguments for each, and those calls are repeated under coverage.py.
"""

import inspect
from contextlib import suppress

from crosshair.core import deep_realize, explore_paths
from crosshair.options import DEFAULT_OPTIONS
from crosshair.statespace import RootNode, StateSpace

from swapreach_proofs.contracts.contract import Contract
from swapreach_proofs.contracts.runner import SECONDS_PER_CONTRACT
from swapreach_proofs.evidence.branches import Branches, branches, recording


def _one_call_for_each_path(contract: Contract, timeout: float) -> list[tuple[object, ...]]:
    def plain(space: StateSpace, given: inspect.BoundArguments, *outcome: object) -> object:
        # Choosing values would otherwise open a new path for each choice.
        space.detach_path()
        return deep_realize(given.args)

    options = DEFAULT_OPTIONS.overlay(
        per_condition_timeout=timeout, per_path_timeout=SECONDS_PER_CONTRACT, max_uninteresting_iterations=0
    )
    signature = inspect.signature(contract.function)
    return list(
        explore_paths(lambda given: contract.function(*given.args), signature, options, RootNode(), plain)
    )


def branches_of(contract: Contract, timeout: float = SECONDS_PER_CONTRACT) -> Branches:
    calls = _one_call_for_each_path(contract, timeout)
    with recording(contract.code) as arcs:
        for arguments in calls:
            # Some paths end at the precondition. Whether any other fails is for `prove` to say.
            with suppress(Exception):
                contract.function(*arguments)
    return branches(contract.code, arcs)
