"""The order of a sweep's entries. Beyond the limits of enumeration, one base's proof serves its whole family."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from math import lgamma, log

from dbsat.api.result import Result
from dbsat.explore.sweep.entries import PENDING, Entry, Task
from dbsat.kernel.certificate.types import Certificate
from dbsat.kernel.errors import DbsatError
from dbsat.kernel.lifting.reductions import Size
from dbsat.kernel.models import BUDGET
from dbsat.kernel.problem import Problem
from dbsat.kernel.theory import Theory

_FIRST_WAVE = 2  # entries beyond the limits. It is the same on every machine, so the map is too.


def waves(tasks: Sequence[Task], entries: Sequence[Entry], finish: Callable[[int, Entry], None]) -> Iterator[list[int]]:
    """The numbers of the entries to search next. The caller enters them in `entries`; `finish` enters the others.

    Small entries come first, so that a sweep that is cut short has the most to show.
    """
    waiting = sorted(
        (k for k, entry in enumerate(entries) if entry.status == PENDING), key=lambda k: _weight(tasks[k].problem)
    )
    huge = [k for k in waiting if _beyond_enumeration(tasks[k])]
    skipped = set(huge)
    wave, size = [k for k in waiting if k not in skipped], _FIRST_WAVE
    while wave or huge:
        certificates = (entry.certificate for entry in entries if entry.certificate)
        lifted = {(each.problem.axioms, each.lift.family): each for each in certificates if each.lift}
        for k in huge:
            if entry := next(filter(None, (_from_family(tasks[k], each) for each in lifted.values())), None):
                finish(k, entry)
        huge = [k for k in huge if entries[k].status == PENDING]
        yield wave + huge[:size]
        wave, huge, size = [], huge[size:], 2 * size


def _weight(problem: Problem) -> float:
    """Roughly the logarithm of the number of profiles."""
    splits = lgamma(problem.m + problem.b) - lgamma(problem.m) - lgamma(problem.b + 1)
    return problem.n * (splits if problem.model == BUDGET.name else problem.m * log(2))


def _beyond_enumeration(task: Task) -> bool:
    if task.problem.ballots:  # counting them may take long, or run a user's code
        return False
    with suppress(DbsatError):
        return not Theory(task.problem, task.definitions()).searchable
    return False


def _from_family(task: Task, certificate: Certificate) -> Entry | None:
    """Another entry's certificate, restated for this size and checked, if its family reaches here."""
    problem, lift = task.problem, certificate.lift
    amounts = lift and lift.family.amounts(Size(problem.n, problem.m, problem.b))
    if lift and amounts and certificate.problem.axioms == problem.axioms:
        ours = replace(certificate, problem=problem, lift=replace(lift, amounts=amounts))
        with suppress(DbsatError):
            Result(ours, Theory(problem, task.definitions())).check()
            return Entry(problem, "impossible", ours)
    return None
