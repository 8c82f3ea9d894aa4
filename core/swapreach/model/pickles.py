"""Pickles of a release open, also where their class has gained fields since."""

from typing import TypeVar

import attrs

C = TypeVar("C", bound=type[attrs.AttrsInstance])


def defaulted(cls: C) -> C:
    """For a frozen attrs class: a field that a pickle lacks gets its default."""

    def restore(value: object, state: dict[str, object]) -> None:
        for field in attrs.fields(cls):
            object.__setattr__(value, field.name, state.get(field.name, field.default))

    type.__setattr__(cls, "__setstate__", restore)
    return cls
