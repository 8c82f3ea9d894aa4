"""A second Python that runs calls for this one. It can be ended at once, and it ends with its parent."""

import os
import pickle
import re
import sys
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path
from subprocess import DEVNULL, PIPE, Popen
from typing import TypeVar, cast

from swapreach.apart.serving import GREETING
from swapreach.apart.waiting import Tick, in_background, no_clock, result_of
from swapreach.model import LimitReached

T = TypeVar("T")

_PACKAGE = Path(__file__).parents[1]
# The child gets this very package, but not its `__init__`, which takes long to import.
_PROGRAM = """import sys
package = sys.modules["swapreach"] = type(sys)("swapreach")
package.__path__, sys.path[:] = sys.argv[1:2], sys.argv[2:]
from swapreach.apart.serving import serve
serve()"""
_SECONDS_TO_GREET = 10
# Executables that did not greet in time. None is waited for twice.
_silent: set[str] = set()


class Ended(LimitReached):
    """The child died, with this exit status."""

    status: int | None = None


class Child:
    def __init__(self, name: str) -> None:
        paths = [path for path in sys.path if path and isinstance(path, str)]
        command = [sys.executable, "-P", "-c", _PROGRAM, str(_PACKAGE), *paths]
        self._name, self._process = name, Popen(command, stdin=PIPE, stdout=PIPE, stderr=DEVNULL)
        assert self._process.stdin and self._process.stdout
        self._requests, self._answers = self._process.stdin, self._process.stdout

    def greets(self, tick: Tick) -> bool:
        """Whether it is ready. What it prints before, as from a `sitecustomize`, is passed over."""
        deadline = time.monotonic() + _SECONDS_TO_GREET

        def patience() -> None:
            tick()
            if time.monotonic() > deadline:
                _silent.add(sys.executable)
                raise TimeoutError

        lines = iter(partial(self._answers.readline, 1000), b"")
        return result_of(in_background(lambda: GREETING in lines, or_here=False), patience)

    def call(self, work: Callable[[], T], tick: Tick = no_clock) -> T:
        """Return or raise what the work does. If `tick` raises, the child is good only for closing."""
        request = pickle.dumps(work)

        def exchange() -> tuple[T, Exception | None]:
            try:
                pickle.dump(request, self._requests)
                self._requests.flush()
                return cast(tuple[T, Exception | None], pickle.load(self._answers))
            except (EOFError, OSError, ValueError, pickle.UnpicklingError):
                self.close()
                ended = Ended(f"{self._name} was ended, perhaps for lack of memory")
                ended.status = self._process.returncode
                raise ended from None

        result, error = result_of(in_background(exchange), tick)
        if error is not None:
            raise error
        return result

    def close(self) -> None:
        self._process.kill()
        self._process.wait()
        with suppress(OSError):
            self._requests.close()
        # This waits for any thread that reads, and a program that is not ours may have passed the pipe on.
        in_background(self._answers.close)


def start_child(name: str, tick: Tick = no_clock) -> Child | None:
    """A child that is ready, or None where none can start. Messages call it by the name."""
    # The executable of a frozen or an embedding program would run that program again.
    is_python = re.search("(?i)python|pypy", os.path.basename(sys.executable or ""))
    if is_python and not getattr(sys, "frozen", False) and sys.executable not in _silent:
        with suppress(OSError, RuntimeError, ValueError), ExitStack() as unless_ready:
            unless_ready.callback((child := Child(name)).close)
            if child.greets(tick):
                unless_ready.pop_all()
                return child
    return None
