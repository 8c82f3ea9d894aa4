"""An object that lives in a child process, or here where there is none."""

from collections.abc import Callable
from functools import partial
from typing import Concatenate, Generic, ParamSpec, Protocol, TypeVar

from swapreach.apart.child import Child
from swapreach.apart.serving import keep, on_kept
from swapreach.apart.waiting import Tick, no_clock


class Closable(Protocol):
    def close(self) -> None: ...


C = TypeVar("C", bound=Closable)
T = TypeVar("T")
P = ParamSpec("P")


class Hosted(Generic[C]):
    """`call(Class.method, ...)` runs a method of the object, and ticks while a child works on it."""

    def __init__(self, child: Child | None, make: Callable[[], C], tick: Tick = no_clock) -> None:
        self._child, self._tick = child, tick
        if child is None:
            self._here = make()
            return
        try:
            child.call(partial(keep, make), tick)
        except BaseException:
            child.close()
            raise

    def call(self, method: Callable[Concatenate[C, P], T], *arguments: P.args, **options: P.kwargs) -> T:
        if self._child is None:
            return method(self._here, *arguments, **options)
        return self._child.call(partial(on_kept, method, *arguments, **options), self._tick)

    def close(self) -> None:
        (self._child or self._here).close()
