"""The cores and the memory that this process may use: the machine's, or less in a container or a Slurm job."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from math import ceil
from pathlib import Path, PurePosixPath

_SELF = Path("/proc/self")


def cores(proc: Path = _SELF) -> int:
    count = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, ceil(min([count, *_limits(proc, "cpu", _quota_v1, _quota_v2)])))


def memory(proc: Path = _SELF) -> int:
    """In bytes."""
    if hasattr(os, "sysconf"):  # quicker than importing psutil
        total = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    else:
        import psutil

        total = psutil.virtual_memory().total
    # Above memory.high a process lives on, but crawls.
    readers = map(_number_in, ("memory.limit_in_bytes", "memory.max", "memory.high"))
    return int(min([total, *_limits(proc, "memory", *readers)]))


def _number_in(name: str) -> Callable[[Path], float]:
    return lambda folder: int((folder / name).read_text())


def _quota_v1(folder: Path) -> float:
    return _number_in("cpu.cfs_quota_us")(folder) / _number_in("cpu.cfs_period_us")(folder)


def _quota_v2(folder: Path) -> float:
    quota, period = (folder / "cpu.max").read_text().split()
    return int(quota) / int(period)


def _limits(proc: Path, controller: str, *readers: Callable[[Path], float]) -> Iterator[float]:
    """Every limit that is set. One that is not set has no file, or reads `max` or -1."""
    with suppress(OSError, ValueError):
        for folder in _cgroups(proc, controller):
            for read in readers:
                with suppress(OSError, ValueError, ZeroDivisionError):
                    if (limit := read(folder)) > 0:
                        yield limit


def _cgroups(proc: Path, controller: str) -> Iterator[Path]:
    """The folders of our cgroup and of all above it, whose limits bind us too. See cgroups(7) and proc(5)."""
    groups = {}
    for line in (proc / "cgroup").read_text(errors="replace").splitlines():
        _, controllers, group = line.split(":", 2)
        if not controllers or controller in controllers.split(","):
            groups["cgroup" if controllers else "cgroup2"] = PurePosixPath(group)
    for line in (proc / "mountinfo").read_text(errors="replace").splitlines():
        mount, _, system = line.partition(" - ")
        kind, *_, options = system.split(" ")
        if kind in groups and (kind == "cgroup2" or controller in options.split(",")):
            _, _, _, root, place, *_ = map(_unescaped, mount.split(" "))
            # A container sees only the part of the hierarchy below `root`.
            below = groups[kind].relative_to(root).parts if groups[kind].is_relative_to(root) else ()
            yield from (Path(place, *below[:depth]) for depth in range(len(below) + 1))


def _unescaped(field: str) -> str:
    return re.sub(r"\\([0-7]{3})", lambda octal: chr(int(octal[1], 8)), field)
