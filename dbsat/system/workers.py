"""Running tasks in other processes.

A solver cannot be interrupted, but a process can always be killed. A task is any function of no arguments. A forked
worker inherits it. A spawned one gets a pickled copy, so a task may hold no solver, and may rely on no global that
was set at run time.
"""

import os
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing, contextmanager, nullcontext
from contextvars import ContextVar
from functools import partial
from multiprocessing.connection import wait
from typing import Any, TypeVar

from dbsat.kernel.errors import SearchFailed
from dbsat.system import machine, serving
from dbsat.system.pool import Pool, Worker

T = TypeVar("T")
TICK = 0.1  # seconds
_MAX_ON_WINDOWS = 60  # it cannot wait for more pipes at once
_share: int | None = None  # of the cores, in a worker that runs beside others
_kept: ContextVar[Pool | None] = ContextVar("pool", default=None)


def cores() -> int:
    return _share or machine.cores()


def on_cores(share: int, task: Callable[[], T]) -> T:
    """Run the task, in a worker that leaves the other cores to others."""
    global _share
    _share = max(1, share)
    return task()


def report(event: object) -> None:
    """Tell whoever started this worker. Outside a worker nobody listens."""
    serving.send("event", event)


@contextmanager
def reusing() -> Iterator[None]:
    """Within this block, spawned workers wait for the next call of `completed`, as they are slow to start."""
    with closing(Pool()) as pool:
        token = _kept.set(pool)
        try:
            yield
        finally:
            _kept.reset(token)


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
    jobs = min(jobs, _MAX_ON_WINDOWS) if os.name == "nt" else jobs
    waiting = enumerate(tasks)
    running: dict[Worker, int] = {}
    kept = _kept_pool()
    with nullcontext(kept) if kept else closing(Pool()) as pool:
        try:
            while True:
                while len(running) < jobs and (numbered := next(waiting, None)):
                    number, task = numbered
                    running[pool.assign(partial(on_cores, cores(), task))] = number
                if not running:
                    return
                heard = wait([worker.line for worker in running], TICK)
                for worker in [worker for worker in running if worker.line in heard]:
                    kind, payload = worker.receive()
                    if kind == "event":
                        on_event(payload)
                    elif kind != "ready":
                        number = running.pop(worker)
                        if kind != "crash":
                            pool.release(worker)
                        if kind == "result":
                            yield number, payload
                        elif kind == "crash" and crashed:
                            yield number, crashed(number, payload)
                        else:
                            raise payload
                if running:
                    tick([worker.pid for worker in running])
        finally:
            for worker in running:
                worker.stop(with_descendants=not serving.parent)


def _kept_pool() -> Pool | None:
    pool = _kept.get()
    if pool and pool.owner == os.getpid():  # a fork inherits its parent's
        return pool
    if serving.guard:  # a spawned worker keeps its own workers for life, and the guard ends them with it
        _kept.set(Pool())
        return _kept.get()
    return None
