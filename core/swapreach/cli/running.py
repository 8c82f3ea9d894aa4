"""What every command shares: output, progress, and turning errors into exit statuses."""

import errno
import gc
import sys
import time
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, NoReturn

import click

from swapreach.cli import streams
from swapreach.formats.common.proposal import DoubtfulReading
from swapreach.formats.storage.files import write_text
from swapreach.model import CertificateError, InternalError, LimitReached, SwapreachError
from swapreach.views.terminal import plain

REJECTED, BAD_INPUT, LIMIT, FAULT, INTERRUPTED, PIPE_CLOSED = 1, 2, 3, 70, 130, 141


def note(message: str) -> None:
    """One line on standard error."""
    click.echo(plain(message), err=True)


def emit(text: str | Iterable[str], target: str | None = None) -> None:
    """Write a result to the file, or to standard output if there is none or it is "-"."""
    if target is None or target == "-":
        try:
            sys.stdout.writelines([text] if isinstance(text, str) else text)
            sys.stdout.flush()
        except BrokenPipeError:
            raise
        except OSError as error:
            cause = "it is closed" if error.errno == errno.EBADF else error.strerror
            raise OSError(f"standard output cannot be written: {cause}") from None
    else:
        write_text(target, text)


class Progress:
    """Shows what a solver is doing on standard error, once it has run for a second."""

    def __init__(self) -> None:
        self._start = time.monotonic()
        self._due = self._start + 1
        self._in_place = sys.stderr.isatty()
        self._shown = False

    def __call__(self, message: str) -> None:
        if (now := time.monotonic()) >= self._due:
            self._due = now + (0.2 if self._in_place else 5)
            line = f"[{now - self._start:.0f} s] {plain(message)}"
            click.echo(f"\r\x1b[K{line}" if self._in_place else line, err=True, nl=not self._in_place)
            self._shown = True

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *exception: object) -> None:
        if self._shown and self._in_place:
            click.echo("\r\x1b[K", err=True, nl=False)


def _stop(status: int, *lines: str) -> NoReturn:
    for line in lines:
        note(line)
    raise click.exceptions.Exit(status)


@contextmanager
def _exit_statuses() -> Iterator[None]:
    try:
        yield
    except CertificateError as error:
        _stop(REJECTED, f"rejected: {error}")
    except LimitReached as error:
        _stop(LIMIT, f"unknown: {error}")
    except MemoryError:
        _stop(LIMIT, "unknown: the machine ran out of memory")
    except InternalError as error:
        _stop(FAULT, f"internal error, please report it: {error}")
    except DoubtfulReading as refusal:
        first, *rest = refusal.lines()
        _stop(BAD_INPUT, f"error: {first}", *rest)
    except SwapreachError as error:
        _stop(BAD_INPUT, f"error: {error}")
    except KeyboardInterrupt:
        _stop(INTERRUPTED, "interrupted")
    except BrokenPipeError:
        streams.abandon_output()
        raise click.exceptions.Exit(PIPE_CLOSED) from None
    except OSError as error:
        streams.abandon_output()
        _stop(BAD_INPUT, f"error: {error}")


class Commands(click.Group):
    """A group whose commands end in the documented exit statuses, never in a traceback."""

    def main(self, *arguments: Any, **options: Any) -> Any:  # noqa: ANN401 (click's own signature)
        streams.prepare()
        try:
            return super().main(*arguments, **options)
        except click.ClickException:
            raise  # Only a caller who turned off click's standalone mode gets these.
        except Exception as error:
            # Python's own status for this is 1, which here means "rejected" or "refuted".
            frame = traceback.extract_tb(error.__traceback__)[-1]
            note(f"internal error, please report it: {error!r} at {frame.filename}:{frame.lineno}")
            raise SystemExit(FAULT) from error

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        # --help and --version print from here.
        with _exit_statuses():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> object:
        # A large market is millions of small values without cycles, which the collector would keep scanning.
        gc.set_threshold(4_000_000)
        with _exit_statuses():
            return super().invoke(ctx)
