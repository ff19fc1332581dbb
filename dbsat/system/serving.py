"""The worker's side: run a task, and send its events and its result to the parent."""

import gc
import os
import pickle
from collections.abc import Callable
from functools import partial
from multiprocessing.connection import Connection
from typing import Literal, NoReturn

from dbsat.kernel.errors import DbsatError, LimitReached, SearchFailed
from dbsat.system import orphans, starting

Kind = Literal["ready", "event", "result", "error"]

# Both are set in workers only.
parent: Connection | None = None
guard: Connection | None = None


def serve(line: Connection, parent_pid: int, guard_line: Connection | None, task: Callable[[], object] | None) -> None:
    """A forked worker runs the task that it inherited. A spawned one runs all that it is sent."""
    global parent, guard
    try:
        starting.settle_in()
        if parent:  # inherited, and it would hide our parent's death from the one above
            parent.close()
        parent, guard = line, guard_line
        orphans.die_with(parent_pid, guard)
        gc.disable()  # it would walk millions of clauses again and again, and find no cycle
        if task:
            _answer(task)
        else:
            _answer_all(line)
    finally:
        os._exit(0)


def send(kind: Kind, payload: object) -> None:
    if parent:
        try:
            data = pickle.dumps((kind, payload))
        except (pickle.PicklingError, AttributeError, TypeError):  # it holds a user's function or class
            from dbsat.system.shipping import packed

            data = packed((kind, payload))
        parent.send_bytes(data)


def _answer_all(line: Connection) -> NoReturn:
    from dbsat.system.shipping import unpacked

    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the cores are for the workers
    send("ready", None)
    while True:
        _answer(partial(lambda data: unpacked(data)(), line.recv_bytes()))
        gc.collect()


def _answer(task: Callable[[], object]) -> None:
    try:
        send("result", task())
    except DbsatError as error:
        send("error", error)
    except MemoryError:
        send("error", LimitReached("memory", "the machine ran out of memory"))
    except Exception as error:
        import traceback

        place = traceback.extract_tb(error.__traceback__)[-1]
        where = f"{os.path.basename(place.filename)}, line {place.lineno}"
        send("error", SearchFailed(f"a worker failed with {error!r} ({where}). Please report this."))
