"""Running a sweep's cells on a Dask cluster."""

from collections.abc import Callable, Generator, Sequence
from concurrent.futures import CancelledError

from dbsat.explore.cells import Cell, Task, solve
from dbsat.kernel.errors import InputError, SearchFailed
from dbsat.system.extras import require


def on_cluster(
    address: str, notice: Callable[[str], None], tasks: Sequence[Task]
) -> Generator[tuple[int, Cell], None, None]:
    """When a worker dies, the scheduler gives its cells to another."""
    distributed = require("distributed", "cluster")
    if not tasks:
        return
    try:
        client = distributed.Client(address, timeout=5, set_as_default=False)
    except (OSError, ValueError, ImportError) as error:
        raise InputError(f"no Dask scheduler answers at {address}. Start one with `dask scheduler`.") from error
    with client:
        if not client.nthreads():
            notice(f"waiting for a worker; start one with `dask worker {address}`")
        futures = {client.submit(solve, task, pure=False, priority=-k): k for k, task in enumerate(tasks)}
        for future in distributed.as_completed(futures, loop=client.loop):
            k = futures.pop(future)
            try:
                cell = future.result()
            except CancelledError as error:
                raise SearchFailed(
                    f"the scheduler at {address} went away. With --out, the same command resumes."
                ) from error
            except Exception as error:  # whatever a remote worker raised, or died of
                cell = Cell(tasks[k].problem, "crashed", note=f"{type(error).__name__}: {error}")
            yield k, cell
