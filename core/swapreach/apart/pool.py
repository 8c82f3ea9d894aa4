"""An executor whose workers are children. None of them runs the program's main module."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from queue import SimpleQueue
from typing import TypeVar

from swapreach.apart.child import Child, start_child
from swapreach.apart.waiting import Tick

T = TypeVar("T")


class Pool(ThreadPoolExecutor):
    """Each thread hands its task to an idle child, and waits for it."""

    def __init__(self, most: int) -> None:
        super().__init__(most)
        self._most, self._children, self._idle = most, list[Child](), SimpleQueue[Child]()

    def grow(self, tasks: int, tick: Tick) -> bool:
        """Start the children for so many tasks. Submit none if this says that there is no child."""
        while len(self._children) < min(tasks, self._most) and (child := start_child("a worker", tick)):
            self._children.append(child)
            self._idle.put(child)
            tick()
        return bool(self._children)

    def submit(self, work: Callable[..., T], /, *arguments: object, **options: object) -> Future[T]:
        return super().submit(self._run, partial(work, *arguments, **options))

    def _run(self, work: Callable[[], T]) -> T:
        child = self._idle.get()
        try:
            return child.call(work)
        finally:
            self._idle.put(child)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """The tasks are not finished."""
        for child in self._children:
            child.close()
        super().shutdown(wait, cancel_futures=True)
