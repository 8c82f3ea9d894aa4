"""Pickles of a release open, also where their class has gained fields since."""

from typing import Self, cast

import attrs


class Defaulted:
    """A base for attrs classes. A field that a pickle lacks keeps its default."""

    __slots__ = ()

    def __new__(cls, *arguments: object, **options: object) -> Self:
        value = super().__new__(cls)
        for field in attrs.fields(cast(type[attrs.AttrsInstance], cls)):
            if field.default is not attrs.NOTHING:
                object.__setattr__(value, field.name, field.default)
        return value
