"""The child's side: it runs the calls that come on standard input, until that closes."""

import os
import pickle
import signal
import sys
from collections.abc import Callable
from queue import SimpleQueue
from threading import Thread
from typing import TypeVar

T = TypeVar("T")

GREETING = f"swapreach serves on {sys.implementation.cache_tag}\n".encode()

_kept: list[object] = []


def keep(make: Callable[[], object]) -> None:
    _kept.append(make())


def on_kept(method: Callable[..., T], *arguments: object, **options: object) -> T:
    return method(_kept[-1], *arguments, **options)


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Whatever else prints or reads must not touch the pipes.
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    for stream in 0, 1:
        os.dup2(os.open(os.devnull, os.O_RDWR), stream)
    calls = SimpleQueue[bytes]()

    def listen() -> None:
        """The pipe closes with the parent, and that ends even a call that is running."""
        try:
            while True:
                calls.put(pickle.load(requests))
        finally:
            os._exit(0)

    Thread(target=listen, daemon=True).start()
    answer = b"\n" + GREETING
    while True:
        answers.write(answer)
        answers.flush()
        try:
            answer = pickle.dumps((pickle.loads(calls.get())(), None))
        except Exception as error:
            answer = pickle.dumps((None, error))
