"""A mechanism's outcome at every profile of a size."""

from collections.abc import Callable, Sequence
from itertools import islice
from typing import Any, cast

import numpy as np

from dbsat.kernel.checker.mechanisms import Table
from dbsat.kernel.errors import InputError
from dbsat.kernel.setting import Setting
from dbsat.kernel.theory import Theory
from dbsat.mechanisms.integral import IntegralPhantomSystem
from dbsat.mechanisms.registry import find
from dbsat.mechanisms.shape import Mechanism
from dbsat.mechanisms.thiele import Thiele

ONE_BY_ONE = 100_000  # profiles on which a mechanism can be run in turn, within a minute or so
_BATCH = 20_000


def table_named(name: str, theory: Theory) -> Table:
    """A built-in mechanism in any setting. Where sets are asked for, each has one member."""
    mechanism, setting = find(name), theory.setting
    if setting.divisible and not mechanism.integral and not setting.model.approval:
        if theory.profile_count > ONE_BY_ONE:
            raise InputError(f"{name} can be tabulated on {ONE_BY_ONE:,} profiles at most. Store its outcomes.")
        return Table.of(theory, map(mechanism, theory.profiles()))
    singletons = [(outcome,) for outcome in setting.whole.outcomes]
    return Table(theory, tabulate(name, theory), None if setting.resolute else singletons)


def tabulate(name: str, theory: Theory) -> Sequence[int]:
    """The outcome numbers of a built-in mechanism."""
    mechanism = find(name)
    if theory.profile_count > ONE_BY_ONE and not is_quick(mechanism, theory.setting):
        raise InputError(f"{mechanism.name} can be tabulated on {ONE_BY_ONE:,} profiles at most. Store its outcomes.")
    return outcome_numbers(mechanism, theory)


def outcome_numbers(mechanism: Mechanism, theory: Theory) -> list[int]:
    setting, function = theory.setting.whole, mechanism.on(theory.setting.whole)
    if not is_quick(mechanism, setting):
        number = {outcome: k for k, outcome in enumerate(setting.outcomes)}
        return [number[function(profile)] for profile in theory.profiles()]
    chosen: list[int] = []
    for n in theory.electorates:
        choose = _chooser(mechanism, setting, n)
        profiles = theory.tuples(range(setting.ballot_count), n)
        while rows := list(islice(profiles, _BATCH)):
            chosen += choose(np.array(rows))
    return chosen


def _chooser(mechanism: Mechanism, setting: Setting, n: int) -> Callable[[Any], list[int]]:
    """From an array of profiles, given by their ballots' numbers, to the numbers of their outcomes."""
    if isinstance(mechanism.rule, Thiele):
        return mechanism.rule.chooser(setting)
    phantoms, m, b = cast(IntegralPhantomSystem, mechanism.phantoms), setting.m, setting.b
    number = {outcome: k for k, outcome in enumerate(setting.outcomes)}
    # A unit's place in the order of moves depends only on how many voters ask for it.
    units = [(j, h) for j in range(m) for h in range(1, b + 1)]
    moments = [phantoms.moment(n, m, b, j, h, c) for j, h in units for c in range(n + 1)]
    place = np.argsort(sorted(range(len(moments)), key=moments.__getitem__)).reshape(len(units), n + 1)
    asks = np.array([[ballot[j] >= h for j, h in units] for ballot in setting.ballots], np.int8)

    def choose(rows: Any) -> list[int]:
        places = place[np.arange(len(units)), asks[rows.T].sum(axis=0)]
        granted = places <= np.partition(places, b - 1, axis=1)[:, b - 1, None]
        return [number[tuple(row)] for row in granted.reshape(len(rows), m, b).sum(axis=2).tolist()]

    return choose


def is_quick(mechanism: Mechanism, setting: Setting) -> bool:
    """Whether its table is computed on arrays."""
    on_arrays = isinstance(mechanism.phantoms, IntegralPhantomSystem) or isinstance(mechanism.rule, Thiele)
    return on_arrays and mechanism.built_in and setting.grid == 1
