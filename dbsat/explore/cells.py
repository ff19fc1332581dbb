"""One cell of a sweep: a task that can be sent to any process, and what comes back."""

from dataclasses import dataclass
from functools import lru_cache

from dbsat.kernel.certificate.types import Certificate
from dbsat.kernel.definitions import Definition
from dbsat.kernel.errors import InputError, SearchFailed
from dbsat.kernel.problem import Problem
from dbsat.kernel.theory import Theory
from dbsat.library.plugins import Source, load
from dbsat.prover.options import Options
from dbsat.prover.proving import run
from dbsat.system.limits import Limits

DECIDED = ("possible", "impossible")


@dataclass(frozen=True)
class Cell:
    problem: Problem
    status: str  # possible, impossible, timeout, memory, too-large or crashed
    certificate: Certificate | None = None
    note: str = ""

    @property
    def verdict(self) -> str:
        return self.status if self.status in DECIDED else "unknown"


@dataclass(frozen=True)
class Task:
    problem: Problem
    sources: tuple[Source, ...]  # the plug-ins themselves, since another machine lacks their files
    options: Options
    limits: Limits

    def definitions(self) -> list[Definition]:
        return _loaded(self.sources)


@lru_cache(maxsize=4)
def _loaded(sources: tuple[Source, ...]) -> list[Definition]:
    return load(sources).definitions


def solve(task: Task) -> Cell:
    """Whatever goes wrong is this cell's status, and no other cell's concern."""
    try:
        theory = Theory(task.problem, task.definitions())
        theory.require_searchable()
    except InputError as error:
        return Cell(task.problem, "too-large", note=str(error))
    try:
        result = run(theory, task.options, task.limits)
    except (InputError, SearchFailed) as error:
        return Cell(task.problem, "crashed", note=str(error))
    if result.verdict == "unknown":
        return Cell(task.problem, "timeout" if result.limit == "time" else "memory", note=result._certificate.note)
    return Cell(task.problem, result.verdict, result._certificate)
