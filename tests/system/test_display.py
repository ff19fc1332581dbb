"""Progress in terminals and notebooks."""

import io
import sys
from types import SimpleNamespace

import pytest

from dbsat.cli import terminal
from dbsat.system import display
from dbsat.system.progress import Headway, Job


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=0)
    monkeypatch.setattr(display, "time", SimpleNamespace(monotonic=lambda: clock.now))
    return clock


def test_a_terminal_shows_a_clock_a_bar_and_the_jobs_without_a_thread(clock, monkeypatch):
    screen = io.StringIO()
    screen.isatty = lambda: True
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setenv("TERM", "xterm")
    threads = set(sys._current_frames())
    with terminal.status_line() as show:
        show("too quick to be seen")
        clock.now = 61
        show(Headway.of(1, 4, "cells", [Job("[red]mine\x07", 5)] * 14))
        assert set(sys._current_frames()) <= threads
        terminal.notice("between")
        clock.now = 62
        show("later")
    before, after = screen.getvalue().split("between")
    assert all(part in before for part in ("0:01:01", "━", "1 of 4 cells", "0:00:05", "[red]mine ", "and 2 more"))
    assert "quick" not in before and "0:01:02" in after and "later" in after


def test_only_a_notebook_shows_progress_unasked(clock, monkeypatch):
    shown = []

    def show_below_the_cell(picture, **_):
        shown.append(picture if isinstance(picture, dict) else picture._repr_mimebundle_(None, None))
        return SimpleNamespace(update=show_below_the_cell)

    with display.or_in_notebook(None) as nothing:
        assert nothing is None
    monkeypatch.setitem(sys.modules, "IPython", SimpleNamespace(get_ipython=lambda: SimpleNamespace(kernel=1)))
    monkeypatch.setitem(sys.modules, "IPython.display", SimpleNamespace(display=show_below_the_cell))
    with display.or_in_notebook(print) as own:
        assert own is print
    with display.or_in_notebook(None) as show:
        clock.now = 1
        show("<b>solving")
    assert "&lt;b&gt;solving" in shown[0]["text/html"] and not any(shown[-1].values())
