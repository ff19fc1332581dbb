"""A mechanism's outcome at every profile of a size."""

from collections.abc import Sequence
from itertools import islice

import numpy as np

from dbsat.kernel.errors import InputError
from dbsat.kernel.problem import Problem
from dbsat.mechanisms.integral import IntegralPhantomSystem
from dbsat.mechanisms.registry import find
from dbsat.mechanisms.shape import Mechanism

ONE_BY_ONE = 100_000  # profiles on which a mechanism can be run in turn, within a minute or so


def tabulate(name: str, problem: Problem) -> Sequence[int]:
    """The outcome numbers of a built-in mechanism."""
    mechanism = find(name)
    if problem.profile_count > ONE_BY_ONE and not is_quick(mechanism, problem):
        raise InputError(f"{mechanism.name} can be tabulated on {ONE_BY_ONE:,} profiles at most. Store its outcomes.")
    return outcome_numbers(mechanism, problem)


def outcome_numbers(mechanism: Mechanism, problem: Problem) -> list[int]:
    mechanism.require_integral()
    number = {outcome: k for k, outcome in enumerate(problem.outcomes)}
    if not (is_quick(mechanism, problem) and isinstance(mechanism.phantoms, IntegralPhantomSystem)):
        return [number[mechanism(profile)] for profile in problem.profiles()]
    n, m, b = problem.n, problem.m, problem.b
    # A unit's place in the order of moves depends only on how many voters ask for it.
    units = [(j, h) for j in range(m) for h in range(1, b + 1)]
    moments = [mechanism.phantoms.moment(n, m, b, j, h, c) for j, h in units for c in range(n + 1)]
    place = np.argsort(sorted(range(len(moments)), key=moments.__getitem__)).reshape(len(units), n + 1)
    asks = np.array([[ballot[j] >= h for j, h in units] for ballot in problem.ballots], np.int8)
    chosen: list[int] = []
    profiles = problem.numbered(n)
    while rows := list(islice(profiles, 20_000)):
        places = place[np.arange(len(units)), asks[np.array(rows).T].sum(axis=0)]
        granted = places <= np.partition(places, b - 1, axis=1)[:, b - 1, None]
        chosen += [number[tuple(row)] for row in granted.reshape(len(rows), m, b).sum(axis=2).tolist()]
    return chosen


def is_quick(mechanism: Mechanism, problem: Problem) -> bool:
    """Whether its table is computed on arrays."""
    return isinstance(mechanism.phantoms, IntegralPhantomSystem) and mechanism.built_in and problem.grid == 1
