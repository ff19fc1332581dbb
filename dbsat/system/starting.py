"""Starting a process with `multiprocessing`, from wherever dbsat is called, and ending it."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from importlib.machinery import ModuleSpec
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import Any

from dbsat.kernel.errors import InputError, SearchFailed, brief

_VARIABLE = "DBSAT_START_METHOD"
_one_at_a_time = threading.RLock()  # reentrant, as a fork inherits it held


def method() -> str:
    """`fork`, which is quick and inherits everything, where it is safe. Otherwise `spawn`."""
    chosen = os.environ.get(_VARIABLE, "").strip().lower()
    allowed = ["spawn", "fork"] if _can_fork() else ["spawn"]
    if chosen and chosen not in allowed:
        raise InputError(f"{_VARIABLE} must be {' or '.join(allowed)} here, not {brief(chosen)}. Change or unset it.")
    return chosen or ("fork" if _can_fork() and _alone() else "spawn")


def _can_fork() -> bool:
    """The system libraries of macOS do not survive a fork, and Windows has none."""
    return sys.platform == "linux" and hasattr(os, "fork")


def _alone() -> bool:
    """Whether no other thread could hold a lock, which would stay held in a fork for ever.

    The native pools of libraries such as Polars name their threads. OpenBLAS does not, and like
    jemalloc it prepares for a fork itself.
    """
    if len(sys._current_frames()) > 1:
        return False
    names = set()
    with suppress(OSError):
        for thread in Path("/proc/self/task").iterdir():
            with suppress(OSError):  # it has just ended
                names.add((thread / "comm").read_bytes().strip())
    return len(names - {b"jemalloc_bg_thd"}) <= 1


def start(how: str, target: Callable[..., None], *arguments: object) -> BaseProcess:
    context: Any = multiprocessing.get_context(how)
    process: BaseProcess = context.Process(target=target, args=arguments, daemon=True)
    try:
        with _one_at_a_time, ExitStack() as stack:
            stack.enter_context(_children_allowed())
            if how == "spawn":
                stack.enter_context(_plain_interpreter())
            stack.enter_context(_ctrl_c_held_back(how))
            process.start()
    except OSError as error:
        raise SearchFailed(f"cannot start a worker process: {error.strerror}. Run fewer at a time.") from error
    except KeyboardInterrupt:  # it was held back until now, and the caller will never learn of the process
        if process.pid:
            kill(process)
        raise
    return process


def settle_in() -> None:
    """The first act of a new process. Ctrl-C is for the parent to handle, and stdout is for its results."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    multiprocessing.current_process().daemon = False  # a plug-in may start processes too
    sys.stdout = sys.stderr  # unbuffered, so that what a plug-in prints is not lost at the exit
    with suppress(OSError):
        os.dup2(2, 1)


def kill(process: Any) -> None:
    """A process of `multiprocessing` or of psutil. Without SIGKILL, as on Windows, terminating is as final."""
    if hasattr(signal, "SIGKILL"):
        process.kill()
    else:
        process.terminate()


@contextmanager
def _children_allowed() -> Iterator[None]:
    """The workers of Dask and of a Pool are daemons, which may have no children lest they leave orphans. We don't."""
    current = multiprocessing.current_process()
    was_daemon, current.daemon = current.daemon, False
    try:
        yield
    finally:
        current.daemon = was_daemon


@contextmanager
def _plain_interpreter() -> Iterator[None]:
    """Keep the caller's script and default start method out of the child, and leave both as they were.

    A spawned child runs the script again, unless its spec is named `__main__`. Tasks carry what they need of it.
    """
    main = sys.modules["__main__"]
    spec, default = getattr(main, "__spec__", None), multiprocessing.get_start_method(allow_none=True)
    try:
        main.__spec__ = ModuleSpec("__main__", None)
        multiprocessing.set_start_method("spawn", force=True)
        yield
    finally:
        main.__spec__ = spec
        multiprocessing.set_start_method(default, force=True)


@contextmanager
def _ctrl_c_held_back(how: str) -> Iterator[None]:
    """The child inherits the mask, so Ctrl-C draws no traceback from it before it has settled in."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    if how == "spawn":
        from multiprocessing import resource_tracker

        resource_tracker.ensure_running()  # now, as starting it clears the mask
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
