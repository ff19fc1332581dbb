"""Progress in a terminal or a notebook, drawn by rich.

It is redrawn when the work calls it, never by a thread, which would keep workers from being forked.
"""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from datetime import timedelta
from importlib import import_module
from typing import Any

from dbsat.system.progress import Headway, Progress
from dbsat.system.text import printable

_QUIET_AT_FIRST = 0.3  # seconds: a quick run shows nothing, and does not pay for importing rich
_MOST_AT_WORK = 12  # lines
_BAR_WIDTH = 24


def can_redraw() -> bool:
    return sys.stderr.isatty() and os.environ.get("TERM") != "dumb"


def in_terminal() -> AbstractContextManager[Progress | None]:
    """Progress on stderr, if that is a terminal."""
    return _showing(_Terminal()) if can_redraw() else nullcontext()


def or_in_notebook(progress: Progress | None) -> AbstractContextManager[Progress | None]:
    """The caller's own callback, or else progress below the cell if this is a notebook."""
    shell = getattr(sys.modules.get("IPython"), "get_ipython", lambda: None)()
    return _showing(_Notebook()) if progress is None and hasattr(shell, "kernel") else nullcontext(progress)


def make_way() -> None:
    """Wipe the terminal's progress, so that something can be printed. It comes back below."""
    for screen in _screens:
        screen.wipe()


class _Terminal:
    pause = 0.1  # seconds between two pictures

    def __init__(self) -> None:
        self._live: Any = None

    def draw(self, picture: Any) -> None:
        if not self._live:
            from rich.console import Console
            from rich.live import Live

            self._live = Live(
                console=Console(stderr=True, force_terminal=True),
                auto_refresh=False,
                transient=True,
                redirect_stdout=False,
                redirect_stderr=False,
            )
            self._live.start()
            self._live.console.show_cursor()  # or a killed run would leave it hidden
        self._live.update(picture, refresh=True)

    def wipe(self) -> None:
        live, self._live = self._live, None
        if live:
            with suppress(OSError):
                live.stop()


class _Notebook:
    """An output that is updated in place. Rich's own live display would need ipywidgets."""

    pause = 0.5

    def __init__(self) -> None:
        self._output: Any = None

    def draw(self, picture: Any) -> None:
        if self._output:
            self._output.update(picture)
        else:
            self._output = import_module("IPython.display").display(picture, display_id=True)

    def wipe(self) -> None:
        if self._output:
            self._output.update({"text/plain": "", "text/html": ""}, raw=True)


_screens: list[_Terminal | _Notebook] = []


@contextmanager
def _showing(screen: _Terminal | _Notebook) -> Iterator[Progress]:
    start = time.monotonic()
    due = start + _QUIET_AT_FIRST

    def show(status: str) -> None:
        nonlocal due
        if (now := time.monotonic()) >= due:
            due = now + screen.pause
            with suppress(OSError):  # a terminal that has gone ends no search
                screen.draw(_picture(status, now - start))

    _screens.append(screen)
    try:
        yield show
    finally:
        _screens.remove(screen)
        screen.wipe()


def _picture(status: str, seconds: float) -> Any:
    """The clock and the status. A tally adds a bar, and a line for each job at work."""
    from rich.progress_bar import ProgressBar
    from rich.table import Table
    from rich.text import Text  # in which a user's brackets are no markup

    picture = Table.grid(padding=(0, 2))
    picture.add_column(style="progress.elapsed", no_wrap=True)
    if not isinstance(status, Headway):
        picture.add_row(_clock(seconds), Text(printable(status)))
        return picture
    head = Table.grid(padding=(0, 2))
    head.add_row(ProgressBar(status.total, status.done, _BAR_WIDTH), Text(printable(status)))
    picture.add_row(_clock(seconds), head)
    for job in status.at_work[:_MOST_AT_WORK]:
        picture.add_row(Text(_clock(job.seconds), "dim"), Text(printable(job.text), "dim"))
    if status.at_work[_MOST_AT_WORK:]:
        picture.add_row("", Text(f"and {len(status.at_work) - _MOST_AT_WORK} more", "dim"))
    return picture


def _clock(seconds: float) -> str:
    return str(timedelta(seconds=int(seconds)))
