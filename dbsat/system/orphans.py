"""No worker outlives its parent, even if the parent is killed outright.

A forked worker asks Linux to see to that. Spawned ones enrol with a guard, a small process that watches their
parents. A thread in the worker would not do: a solver holds the interpreter's lock for as long as it runs.
"""

import os
import signal
from contextlib import suppress
from multiprocessing import Pipe
from multiprocessing.connection import Connection
from typing import Any

from dbsat.system import starting

_PR_SET_PDEATHSIG = 1
_LOOK_EVERY = 0.1  # seconds
_PATIENCE = 5  # seconds for the guard to finish


def die_with(parent: int, guard: Connection | None) -> None:
    if guard:
        guard.send((os.getpid(), parent))
        return
    import ctypes

    ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
    if os.getppid() != parent:  # it died before we asked
        os._exit(1)


def descendants(pid: int) -> list[Any]:
    import psutil

    with suppress(psutil.Error):
        return list(psutil.Process(pid).children(recursive=True))
    return []


def kill_all(processes: list[Any]) -> None:
    for process in processes:
        import psutil

        with suppress(psutil.Error):
            starting.kill(process)


class Guard:
    """It ends when nobody holds `line` any more, which all spawned workers below us do."""

    def __init__(self) -> None:
        enrolments, self.line = Pipe(duplex=False)
        with enrolments:
            self._process = starting.start("spawn", _watch, enrolments)

    def close(self) -> None:
        self.line.close()
        self._process.join(_PATIENCE)
        starting.kill(self._process)
        self._process.join()


def _watch(enrolments: Connection) -> None:
    starting.settle_in()
    import psutil

    def found(pid: int) -> Any:
        with suppress(psutil.Error):
            return psutil.Process(pid)

    def alive(process: Any) -> bool:
        with suppress(psutil.Error):
            return bool(process and process.is_running() and process.status() != psutil.STATUS_ZOMBIE)
        return False

    watched: list[tuple[Any, ...]] = []
    with suppress(EOFError, OSError):
        while True:
            if enrolments.poll(_LOOK_EVERY):
                watched.append(tuple(map(found, enrolments.recv())))
            watched = [(worker, parent) for worker, parent in watched if alive(worker)]
            kill_all([worker for worker, parent in watched if not alive(parent)])
    os._exit(0)
