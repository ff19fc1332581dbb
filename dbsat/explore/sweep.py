"""A map of verdicts over sizes and axiom sets. Each cell is searched: verdicts are not monotone in n or b."""

import re
from collections.abc import Callable, Generator, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from importlib import import_module
from itertools import product
from math import prod
from typing import Any

from dbsat.explore.cells import Cell, Task, solve
from dbsat.explore.store import Store, file_stem
from dbsat.kernel.allocations import count_allocations
from dbsat.kernel.errors import InputError, brief
from dbsat.kernel.problem import DEFAULT_AXIOMS, RANGES, Problem, whole_number
from dbsat.library.plugins import Source, load, source_of
from dbsat.library.theories import theory_of
from dbsat.prover.options import Options
from dbsat.system import workers
from dbsat.system.files import PathLike
from dbsat.system.limits import Limits

MAX_CELLS = 10_000
Runner = Callable[[Sequence[Task]], Generator[tuple[int, Cell], None, None]]


def values(name: str, text: str) -> list[int]:
    """`2..5`, `3`, or `2,4..6`."""
    found: set[int] = set()
    for piece in text.replace(" ", "").split(","):
        span = re.fullmatch(r"([0-9]{1,9})(?:(?:\.\.|-)([0-9]{1,9}))?", piece)
        if not span or int(span[1]) > int(span[2] or span[1]):
            raise InputError(
                f"--{name} takes a number, a rising range or a list, as in 2..5 or 2,4; not {brief(text)}."
            )
        low, high = (whole_number(name, int(end), *RANGES[name]) for end in (span[1], span[2] or span[1]))
        found.update(range(low, high + 1))
    return sorted(found)


def tasks_of(
    n: str,
    m: str,
    b: str,
    sets: Sequence[str],
    setting: Mapping[str, Any],
    plugins: Sequence[PathLike],
    options: Options,
    limits: Limits,
) -> list[Task]:
    """A task for each size in the ranges and each set of axioms."""
    sizes = values("n", n), values("m", m), values("b", b)
    sources = tuple(map(source_of, plugins))
    loaded = load(sources)
    lists = [names for text in sets for names in text.split(";")] or [",".join(DEFAULT_AXIOMS)]
    theories = [theory_of(1, 2, 1, names, loaded, **setting) for names in lists]
    published = {a.name for theory in theories for a in theory.axioms if not a.built_in and a not in loaded.axioms}
    sources += tuple(Source(name, None) for name in sorted(published))
    distinct = {file_stem(theory.problem): theory.problem for theory in theories}.values()
    if (count := len(distinct) * prod(map(len, sizes))) > MAX_CELLS:
        raise InputError(f"this sweep has {count:,} cells, and the limit is {MAX_CELLS:,}. Narrow the ranges.")
    return [Task(replace(each, n=i, m=j, b=k), sources, options, limits) for each, i, j, k in product(distinct, *sizes)]


def sweep(
    tasks: list[Task],
    runner: Runner,
    store: Store | None,
    progress: Callable[[str], None],
    notice: Callable[[str], None],
) -> list[Cell]:
    cells: dict[int, Cell] = {}
    for k, task in enumerate(tasks if store else ()):
        progress(f"checking stored cells: {k} of {len(tasks)}")
        if store and (cell := store.load(task, notice)):
            cells[k] = cell
    if cells:
        notice(f"{len(cells)} of {len(tasks)} cells were stored already")
    # Small cells first, so that a sweep that is cut short has the most to show.
    waiting = sorted(set(range(len(tasks))) - set(cells), key=lambda k: _weight(tasks[k].problem))
    progress(f"{len(cells)} of {len(tasks)} cells")
    with closing(runner([tasks[k] for k in waiting])) as finished:
        for place, cell in finished:
            cells[waiting[place]] = cell
            if store:
                store.save(cell, tasks[waiting[place]])
            if cell.status == "crashed":
                notice(f"{cell.problem.size} crashed: {cell.note}")
            progress(f"{len(cells)} of {len(tasks)} cells; last: {cell.problem.size}: {cell.status}")
    return [cells[k] for k in range(len(tasks))]


def _weight(problem: Problem) -> tuple[int, int]:
    return count_allocations(problem.m, problem.b) ** problem.n, problem.n


def locally(jobs: int, tasks: Sequence[Task]) -> Generator[tuple[int, Cell], None, None]:
    def one(task: Task) -> Cell:
        return workers.on_cores(workers.cores() // jobs, partial(solve, task))

    for module in ("dbsat.prover.pipeline", "dbsat.prover.proof.building"):
        import_module(module)  # once here, not in every worker

    return workers.completed(
        [partial(one, task) for task in tasks],
        jobs,
        crashed=lambda k, error: Cell(tasks[k].problem, "crashed", note=str(error)),
    )
