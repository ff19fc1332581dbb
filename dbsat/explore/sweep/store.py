"""A sweep's folder. A decided entry is its certificate; an undecided one is a note of the limits it had."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from dbsat.api.result import check, evidence_of
from dbsat.explore.sweep.entries import UNDEFINED, Entry, Task
from dbsat.kernel.certificate.strictjson import parse, record, require_known_format, string
from dbsat.kernel.errors import DbsatError, InputError, NewerFormat
from dbsat.kernel.problem import Problem
from dbsat.library.names import built_in
from dbsat.render.stored.certificate import problem_fits_format_1, to_json
from dbsat.system import files
from dbsat.system.prettyjson import pretty

FORMAT = 1


def file_stem(problem: Problem) -> str:
    """The same for any order of the axioms, different for any two settings, and safe on every file system."""
    axioms = "_".join(sorted(problem.axioms)) or "no-axioms"
    if not problem_fits_format_1(problem):
        # This also tells a built-in axiom from a user's that has its name.
        own = sorted(filter(built_in, problem.custom))
        axioms = f"{problem.model}_{problem.utility}_{problem.ballots or 'all'}__{'__own_'.join([axioms, *own])}"
    axioms = axioms.replace(":", ".")
    if len(axioms) > 150:
        from hashlib import sha256

        axioms = f"{axioms[:130]}_{sha256(axioms.encode()).hexdigest()[:16]}"
    return f"n{problem.n}_m{problem.m}_b{problem.b}_{f'q{problem.grid}_' * (problem.grid > 1)}{axioms}"


class Store:
    def __init__(self, folder: files.PathLike) -> None:
        self.folder = files.make_folder(folder)
        self.index = self.folder / "index.html"  # the latest map

    def _paths(self, problem: Problem) -> tuple[Path, Path]:
        return self.folder / f"{file_stem(problem)}.json", self.folder / f"{file_stem(problem)}.undecided"

    def has(self, problem: Problem) -> bool:
        return any(path.exists() for path in self._paths(problem))

    def save(self, entry: Entry, task: Task) -> None:
        decided, undecided = self._paths(entry.problem)
        if entry.certificate:
            files.write(decided, to_json(entry.certificate))
            undecided.unlink(missing_ok=True)
        elif entry.status != UNDEFINED:
            limits = {"time_limit": task.limits.seconds, "memory_limit": task.limits.memory}
            files.write(undecided, pretty({"format": FORMAT, "status": entry.status, "note": entry.note, **limits}))

    def load(self, task: Task, notice: Callable[[str], None]) -> Entry | None:
        """The stored entry, unless it has to be run again."""
        decided, undecided = self._paths(task.problem)
        for path, loader in ((decided, _decided), (undecided, _undecided)):
            try:
                if path.exists():
                    return loader(path, task)
            except NewerFormat:
                raise
            except DbsatError as error:
                path.replace(f"{path}.rejected")
                notice(f"{path.name} no longer holds, so it is set aside and run again: {error}")
        return None


def _decided(path: Path, task: Task) -> Entry:
    """Checked again, since the file or a plug-in may have changed."""
    result = check(path, plugins=task.definitions(), work_limit=False)
    if file_stem(result.problem) != file_stem(task.problem):
        raise InputError("it is about another problem")
    return Entry(task.problem, result.verdict, replace(evidence_of(result).certificate, problem=task.problem))


def _undecided(path: Path, task: Task) -> Entry | None:
    data = parse(files.read_text(path, 1), path.name)
    require_known_format(data, FORMAT, path.name)
    record(data, path.name, ["format", "status", "note", "time_limit", "memory_limit"])
    had = {"timeout": data["time_limit"], "memory": data["memory_limit"]}.get(string(data["status"], "status"))
    has = (task.limits.seconds or float("inf")) if data["status"] == "timeout" else task.limits.memory
    # A crash may not happen twice, but the same limit would be reached again.
    if isinstance(had, int | float) and has <= had:
        return Entry(task.problem, data["status"], note=string(data["note"], "note"))
    return None
