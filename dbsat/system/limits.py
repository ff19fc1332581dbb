"""Time and memory limits, held from outside the work so that they hold in every stage."""

import re
import time
from collections.abc import Callable
from contextlib import closing, suppress
from dataclasses import dataclass
from typing import Any, TypeVar

from dbsat.kernel.errors import InputError, LimitReached, brief
from dbsat.system import machine, starting, workers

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
            return cls(time_limit, machine.memory() // max(2, sharers))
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
        forked = starting.method() == "fork"

        def watch(pids: list[int]) -> None:
            nonlocal measured
            tick()
            if self.seconds is not None and time.monotonic() - start > self.seconds:
                raise LimitReached("time", f"the time limit of {self.seconds:g} s was reached")
            if time.monotonic() - measured > _MEASURE_EVERY:
                if _exceeds(pids[0], forked, self.memory):
                    raise LimitReached("memory", f"the memory limit of {in_units(self.memory)} was reached")
                measured = time.monotonic()

        with closing(workers.completed([task], 1, on_event, watch)) as results:
            return next(results)[1]


def in_units(size: float) -> str:
    unit = "T" if size >= 2**40 else "G" if size >= 2**30 else "M"
    return f"{size / _UNITS[unit.lower()]:.4g} {unit}B"


def _exceeds(pid: int, forked: bool, limit: int) -> bool:
    """Whether a worker and its own workers hold more than the limit. A page that they share counts once."""
    import psutil

    def resident(process: psutil.Process) -> int:
        with suppress(psutil.Error):
            memory = process.memory_info()
            return int(memory.rss - getattr(memory, "shared", 0))  # without the libraries' code
        return 0

    def added(process: psutil.Process) -> int:
        """What it holds beyond its parent: its private pages, or more if it shares some with forks of its own."""
        with suppress(psutil.Error):
            if parent := process.parent():
                inherited = resident(parent) if forked or process.pid != pid else 0
                return max(min(int(process.memory_full_info().uss), resident(process)), resident(process) - inherited)
        return resident(process)  # macOS may not tell what is private, but nothing is forked there

    with suppress(psutil.Error):
        family = [psutil.Process(pid), *psutil.Process(pid).children(recursive=True)]
        # Finding the private pages stalls a process, so that waits until the plain sum is too large.
        return sum(map(resident, family)) > limit and sum(map(added, family)) > limit
    return False
