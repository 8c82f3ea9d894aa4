"""The question of Reachable Object."""

import attrs

from swapreach.model.ids import Agent, Object, check_ids


@attrs.frozen
class Question:
    """Can agent I (`agent`) ever hold object x (`object`)?"""

    agent: Agent
    object: Object

    def __attrs_post_init__(self) -> None:
        check_ids((self.agent, self.object), "question")

    @property
    def owner(self) -> Agent:
        """The agent who starts with x in the paper's model. `Market.owners` covers shared objects too."""
        return Agent(self.object)
