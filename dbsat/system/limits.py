"""Time and memory limits, held from outside the work so that they hold in every stage."""

import os
import re
import time
from collections.abc import Callable
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from dbsat.kernel.errors import InputError, LimitReached, brief
from dbsat.system import workers

T = TypeVar("T")
_UNITS = {"k": 2**10, "m": 2**20, "g": 2**30, "t": 2**40}
_MEASURE_EVERY = 0.25  # seconds


@dataclass(frozen=True)
class Limits:
    seconds: float | None
    memory: int  # bytes

    @classmethod
    def of(cls, time_limit: object, memory_limit: object, sharers: int = 1) -> "Limits":
        """From a user's values. Memory is a size such as `2G`, or a number of megabytes."""
        if time_limit is not None and (not isinstance(time_limit, int | float) or not time_limit > 0):
            raise InputError(f"the time limit must be a positive number of seconds, not {brief(time_limit)}.")
        if memory_limit is None:
            return cls(time_limit, _available() // max(2, sharers))
        size = re.fullmatch(r"(\d{1,12}(?:\.\d+)?) ?(?:([kmgt])(?:i?b)?)?", str(memory_limit).strip().lower())
        if not size or not float(size[1]):
            raise InputError(f"the memory limit must be a size such as 500M or 4G, not {brief(memory_limit)}.")
        return cls(time_limit, int(float(size[1]) * _UNITS[size[2] or "m"]))

    def require(self, estimate: float, what: str) -> None:
        """Refuse before allocating."""
        if estimate > self.memory:
            raise LimitReached(
                "memory", f"{what} needs about {in_units(estimate)}, above the memory limit of {in_units(self.memory)}"
            )

    def run(self, task: Callable[[], T], on_event: Callable[[Any], None], tick: Callable[[], None]) -> T:
        """The task's result, computed in a worker that is killed if it passes a limit."""
        start = measured = time.monotonic()

        def watch(pids: list[int]) -> None:
            nonlocal measured
            tick()
            if self.seconds is not None and time.monotonic() - start > self.seconds:
                raise LimitReached("time", f"the time limit of {self.seconds:g} s was reached")
            if time.monotonic() - measured > _MEASURE_EVERY:
                if _in_use(pids[0]) > self.memory:
                    raise LimitReached("memory", f"the memory limit of {in_units(self.memory)} was reached")
                measured = time.monotonic()

        with closing(workers.completed([task], 1, on_event, watch)) as results:
            return next(results)[1]


def in_units(size: float) -> str:
    unit = "T" if size >= 2**40 else "G" if size >= 2**30 else "M"
    return f"{size / _UNITS[unit.lower()]:.4g} {unit}B"


def _available() -> int:
    """The machine's memory, or the container's if that is less."""
    total = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") if hasattr(os, "sysconf") else 2**33
    with suppress(OSError, ValueError):
        return min(total, int(Path("/sys/fs/cgroup/memory.max").read_text()))
    return total


def _in_use(pid: int) -> int:
    """What a worker and its own workers hold beyond the pages that they inherited from us."""
    import psutil

    def resident(process: psutil.Process) -> int:
        with suppress(psutil.Error):
            return int(process.memory_info().rss)
        return 0

    with suppress(psutil.Error):
        worker, inherited = psutil.Process(pid), resident(psutil.Process())
        return sum(max(0, resident(process) - inherited) for process in [worker, *worker.children(recursive=True)])
    return 0
