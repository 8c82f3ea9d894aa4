"""Waiting for work that cannot be interrupted, without losing sight of the clock or of Ctrl-C."""

from collections.abc import Callable
from concurrent.futures import Future, wait
from threading import Thread
from typing import TypeVar

T = TypeVar("T")
Tick = Callable[[], None]


def no_clock() -> None:
    """The tick of work that has no limit."""


def in_background(work: Callable[[], T], or_here: bool = True) -> Future[T]:
    """The work runs on a thread that does not keep the program alive, or here if no thread can start."""
    future = Future[T]()

    def run() -> None:
        try:
            future.set_result(work())
        except BaseException as error:
            future.set_exception(error)

    try:
        Thread(target=run, daemon=True).start()
    except RuntimeError:
        if not or_here:
            raise
        run()
    return future


def result_of(future: Future[T], tick: Tick) -> T:
    while not wait([future], timeout=0.1).done:
        tick()
    return future.result()
