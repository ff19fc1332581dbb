"""Results to stdout; notices and progress to stderr."""

import os
import shutil
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from typing import TextIO

from dbsat.kernel.errors import InputError
from dbsat.system.text import printable

REJECTED, BAD_INPUT, UNDECIDED, CRASHED, INTERRUPTED = 1, 2, 3, 4, 130


_results: list[TextIO] = []  # the real stdout, while a plug-in's prints go to stderr


def stdout() -> TextIO:
    return _results[0] if _results else sys.stdout


@contextmanager
def only_results_on_stdout() -> Iterator[None]:
    _results.append(sys.stdout)
    try:
        with redirect_stdout(sys.stderr):
            yield
    finally:
        _results.pop()


def emit(content: str | bytes) -> bool:
    """Write to stdout. False if nobody reads any more, which changes no exit code."""
    try:
        if isinstance(content, bytes):
            stdout().buffer.write(content)
        else:
            stdout().write(content)
        stdout().flush()
    except OSError as error:
        # Python would try to flush the rest at exit, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stdout().fileno())
        if isinstance(error, BrokenPipeError):
            return False
        raise InputError(f"cannot write the output: {error.strerror}.") from error
    return True


def notice(text: str) -> None:
    with suppress(OSError):
        print("\r\x1b[K" * _can_redraw() + printable(text), file=sys.stderr)


def _can_redraw() -> bool:
    return sys.stderr.isatty() and os.environ.get("TERM") != "dumb"


def colour() -> bool:
    return stdout().isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def width() -> int:
    return max(60, shutil.get_terminal_size().columns) if stdout().isatty() else 80


@contextmanager
def status_line() -> Iterator[Callable[[str], None] | None]:
    """A line of progress with the elapsed time, on a terminal only, and wiped at the end."""
    if not _can_redraw():
        yield None
        return
    start = time.monotonic()
    drawn = start + 0.2  # a quick run shows nothing

    def draw(text: str) -> None:
        nonlocal drawn
        if (now := time.monotonic()) - drawn > 0.1:
            columns = os.get_terminal_size(sys.stderr.fileno()).columns or 80
            line = f"{now - start:5.1f} s  {text}"
            if len(line) >= columns:  # a wrapped line cannot be redrawn, and a cut number would mislead
                line = line[:columns].rpartition(" ")[0]
            print("\r\x1b[K" + line, end="", file=sys.stderr, flush=True)
            drawn = now

    try:
        yield draw
    finally:
        print("\r\x1b[K", end="", file=sys.stderr, flush=True)
