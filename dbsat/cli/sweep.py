"""`dbsat sweep`."""

from functools import partial
from typing import Any

import click

from dbsat.cli import flags, output, terminal

_FORMATS = ("text", "csv", "json", "latex", "html")


@click.command()
@click.option("--n", "-n", required=True, metavar="RANGE", help="Numbers of voters, as in 2..5 or 2,4.")
@click.option("--m", "-m", required=True, metavar="RANGE", help="Numbers of alternatives.")
@click.option("--b", "-b", required=True, metavar="RANGE", help="Budgets.")
@click.option("--axioms", multiple=True, metavar="A,B,...", help="One set of axioms; repeat it for more.")
@flags.setting
@flags.plugins
@flags.format_of(_FORMATS)
@flags.outputs
@click.option("--out", "folder", type=flags.FILE, metavar="DIR", help="Store each cell here, and resume from here.")
@flags.time_limit("for each cell", 60)
@flags.memory_limit
@flags.effort(0.1)
@flags.seed
@click.option("--jobs", type=click.IntRange(1, 1024), help="Cells at a time.  [default: one for each core]")
@click.option("--scheduler", metavar="ADDRESS", help="Run the cells on this Dask cluster.")
def sweep(
    n: str,
    m: str,
    b: str,
    axioms: tuple[str, ...],
    plugins: tuple[str, ...],
    format: str | None,
    outputs: tuple[str, ...],
    folder: str | None,
    time_limit: float,
    memory_limit: str | None,
    effort: float,
    seed: int,
    jobs: int | None,
    scheduler: str | None,
    **setting: Any,
) -> int:
    """Map the verdicts over ranges of sizes.

    It exits with 3 if some cell stays undecided.

    \b
    Example:
      dbsat sweep --n 2..4 --m 3..4 --b 2..3 --out results -o map.html
    """
    from dbsat.explore import cluster, maps
    from dbsat.explore import sweep as sweeps
    from dbsat.explore.store import Store
    from dbsat.prover.options import Options
    from dbsat.system import files, workers
    from dbsat.system.limits import Limits

    jobs = jobs or workers.cores()
    limits = Limits.of(time_limit, memory_limit, sharers=1 if scheduler else jobs)
    tasks = sweeps.tasks_of(
        n, m, b, axioms, flags.setting_of(setting), plugins, Options(seed=seed, effort=effort), limits
    )
    store = Store(folder) if folder else None
    destinations = output.targets(outputs, format, _FORMATS)
    runner = partial(cluster.on_cluster, scheduler, terminal.notice) if scheduler else partial(sweeps.locally, jobs)
    with terminal.status_line() as progress:
        cells = sweeps.sweep(tasks, runner, store, progress or (lambda _: None), terminal.notice)
    if store:
        destinations.append((str(store.folder / "index.html"), "html"))
    if all(path for path, _ in destinations):
        destinations.append((None, "text"))
    for path, kind in destinations:
        content = maps.write(cells, kind, tasks[0].definitions())
        if path:
            files.write(path, content)
            terminal.notice(f"wrote {path}")
        else:
            terminal.emit(content.encode())
    return terminal.UNDECIDED if any(cell.verdict == "unknown" for cell in cells) else 0
