"""Running tasks in forked processes.

A solver cannot be interrupted or pickled, but a process can always be killed, and a fork inherits
everything, users' functions included. Only results and progress events travel, back up a pipe.
"""

import gc
import os
import pickle
import select
import signal
import sys
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from typing import Any, NoReturn, TypeVar

from dbsat.kernel.errors import DbsatError, InputError, LimitReached, SearchFailed

T = TypeVar("T")
_TICK = 0.1
_sharers = 1
_parent_pipe: int | None = None  # set in workers only


def cores() -> int:
    count = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, count // _sharers)


def share_cores(sharers: int) -> None:
    """For one of several workers that start workers of their own."""
    global _sharers
    _sharers = sharers


def report(event: object) -> None:
    """Tell whoever started this worker. Outside a worker nobody listens."""
    if _parent_pipe is not None:
        _send(_parent_pipe, "event", event)


def completed(
    tasks: Iterable[Callable[[], T]],
    jobs: int,
    on_event: Callable[[Any], None] = report,
    tick: Callable[[list[int]], None] = lambda pids: None,
    crashed: Callable[[int, SearchFailed], T] | None = None,
) -> Generator[tuple[int, T], None, None]:
    """Each task's number and result, as they finish. Closing the generator kills those still running.

    `tick` is called with the workers' process ids ten times a second at least, and may raise.
    `crashed` gives the result of a task whose worker died; without it, that is an error.
    """
    if not hasattr(os, "fork"):
        raise InputError("searching needs a system that can fork processes. On Windows, run dbsat under WSL.")
    waiting = enumerate(tasks)
    running: dict[int, _Worker] = {}
    try:
        while True:
            while len(running) < jobs and (task := next(waiting, None)):
                # Ctrl-C must not fall between the fork and the note that lets us kill it.
                blocked = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
                try:
                    worker = _Worker(*task)
                    running[worker.pipe] = worker
                finally:
                    signal.pthread_sigmask(signal.SIG_SETMASK, blocked)
            if not running:
                return
            poll = select.poll()
            for pipe in running:
                poll.register(pipe, select.POLLIN)
            for pipe, _ in poll.poll(1000 * _TICK):
                kind, payload = _receive(pipe)
                if kind == "event":
                    on_event(payload)
                    continue
                worker = running.pop(pipe)
                status = worker.stop()
                if kind == "result":
                    yield worker.number, payload
                elif kind == "crash" and crashed:
                    yield worker.number, crashed(worker.number, _crash(status))
                else:
                    raise payload if kind == "error" else _crash(status)
            if running:
                tick([worker.pid for worker in running.values()])
    finally:
        for worker in running.values():
            worker.stop()


class _Worker:
    def __init__(self, number: int, task: Callable[[], object]) -> None:
        self.number, self.leads_group = number, _parent_pipe is None
        self.pipe, writing_end = os.pipe()
        parent, self.pid = os.getpid(), os.fork()
        if self.pid == 0:
            os.close(self.pipe)
            _serve(task, writing_end, parent, self.leads_group)
        os.close(writing_end)

    def stop(self) -> int:
        """Kill it, with all its own workers, and return its wait status."""
        for kill in (os.killpg, os.kill) if self.leads_group else (os.kill,):
            with suppress(ProcessLookupError, PermissionError):
                kill(self.pid, signal.SIGKILL)
        os.close(self.pipe)
        with suppress(ChildProcessError):
            return os.waitpid(self.pid, 0)[1]
        return 0


def _serve(task: Callable[[], object], pipe: int, parent: int, leads_group: bool) -> NoReturn:
    global _parent_pipe
    try:
        _parent_pipe = pipe
        if leads_group:
            os.setpgid(0, 0)  # out of reach of the terminal's Ctrl-C, which the parent handles
        _die_with(parent)
        sys.stdout = sys.stderr  # unbuffered, so that what a plug-in prints is not lost at the exit
        gc.disable()  # it would walk millions of clauses again and again, and find no cycle
        try:
            _send(pipe, "result", task())
        except DbsatError as error:
            _send(pipe, "error", error)
        except MemoryError:
            _send(pipe, "error", LimitReached("memory", "the machine ran out of memory"))
        except Exception as error:
            import traceback

            place = traceback.extract_tb(error.__traceback__)[-1]
            where = f"{os.path.basename(place.filename)}, line {place.lineno}"
            _send(pipe, "error", SearchFailed(f"a worker failed with {error!r} ({where}). Please report this."))
    finally:
        os._exit(0)


def _die_with(parent: int) -> None:
    """Leave no stray worker, even if the parent is killed outright."""
    if sys.platform == "linux":
        import ctypes

        ctypes.CDLL(None).prctl(1, signal.SIGKILL)  # PR_SET_PDEATHSIG
    if os.getppid() != parent:
        os._exit(1)


def _crash(status: int) -> SearchFailed:
    code = os.waitstatus_to_exitcode(status)
    how = f"was killed by signal {-code}" if code < 0 else f"exited with status {code}"
    return SearchFailed(f"a worker process {how}, so there is no verdict. If memory ran out, set --memory-limit.")


def _send(pipe: int, kind: str, payload: object) -> None:
    data = pickle.dumps((kind, payload))
    left = memoryview(len(data).to_bytes(8, "little") + data)
    while left:
        left = left[os.write(pipe, left) :]


def _receive(pipe: int) -> tuple[str, Any]:
    def read(size: int) -> bytes:
        data = bytearray()
        while len(data) < size:
            if not (block := os.read(pipe, min(size - len(data), 2**20))):
                raise EOFError
            data += block
        return bytes(data)

    try:
        kind, payload = pickle.loads(read(int.from_bytes(read(8), "little")))
    except EOFError:
        return "crash", None
    return kind, payload
