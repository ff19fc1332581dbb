"""Where long tasks run: on this machine's cores, or on a Dask cluster."""

from collections.abc import Callable, Generator, Sequence
from typing import TypeVar

from dbsat.system import workers

T = TypeVar("T")


def completed(tasks: Sequence[Callable[[], T]], scheduler: str | None) -> Generator[tuple[int, T], None, None]:
    """Each task's number and result, as they finish."""
    if scheduler is None:
        return workers.completed(tasks, workers.cores())
    from dbsat.system import cluster

    return cluster.completed(tasks, scheduler)
