"""Assignments."""

import attrs

from swapreach.model.errors import InputError
from swapreach.model.ids import Agent, Object, check_ids
from swapreach.model.pickles import defaulted
from swapreach.model.preferences import as_objects


@defaulted
@attrs.frozen
class Assignment:
    """A bijection σ from agents to objects: agent i holds `objects[i]`. If `shared`, they may repeat."""

    objects: tuple[Object, ...] = attrs.field(converter=as_objects)
    shared: bool = attrs.field(default=False, eq=False, repr=False)

    def __attrs_post_init__(self) -> None:
        check_ids(self.objects, "assignment")
        held = sorted(set(self.objects) if self.shared else self.objects)
        if held != list(range(len(held))):
            how_many = "at least" if self.shared else "exactly"
            raise InputError(f"an assignment gives every object to {how_many} one agent")

    def __getitem__(self, agent: Agent) -> Object:
        return self.objects[agent]

    def __len__(self) -> int:
        return len(self.objects)

    def holder(self, obj: Object) -> Agent:
        return Agent(self.objects.index(obj))
