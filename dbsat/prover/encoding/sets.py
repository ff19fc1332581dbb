"""Truthfulness for sets, in which x[P, a] says that a is a member.

A misreport pays just if, for some utility t, the new and the old set each meet a `Condition`. With a variable
some[P, A] for "a member lies in A", and one that says that a menu Q offers such a new set:

    some[Q+q, new.some] and not some[Q+q, new.none] -> tempted[Q, p, t]
    some[Q+p, old.some] and not some[Q+p, old.none] -> not tempted[Q, p, t]

Every condition asks for a member, so a profile without one constrains nothing.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from dbsat.prover.encoding.bitsets import Array
from dbsat.prover.encoding.slots import Slots
from dbsat.prover.encoding.variables import Variables


class Condition(NamedTuple):
    """Each flags some outcomes."""

    some: Array  # a member lies among these
    none: Array  # and none among those


def gains(extension: str, utility: Array) -> Iterator[tuple[Condition, Condition]]:
    """The ways in which a new set beats an old one. The kernel's `EXTENSIONS` are their naive twins."""
    for t in np.unique(utility).tolist():
        below, above = utility < t, utility > t
        if extension == "optimist":
            yield Condition(~below, np.zeros_like(below)), Condition(below, ~below)
        elif extension == "pessimist":
            yield Condition(~below, below), Condition(below, np.zeros_like(below))
        else:
            yield Condition(~below, below), Condition(below, above)
            yield Condition(above, below), Condition(~above, above)


class Members:
    """Makes each variable some[P, A] when it is first needed."""

    def __init__(self, variables: Variables) -> None:
        self.variables = variables
        self._made: dict[bytes, Array] = {}  # for each A, by profile
        self._definitions: list[Array] = []

    def some(self, profiles: Array, among: Array) -> Array:
        """For each profile its variable, or 0 where it is false anyway."""
        made = self._made.setdefault(among.tobytes(), np.zeros(len(self.variables.x), np.int32))
        missing = np.unique(profiles[made[profiles] == 0])
        x = self.variables.x[missing][:, among]
        several = np.count_nonzero(x, axis=1) > 1
        made[missing] = x.max(axis=1, initial=0)  # a lone outcome's own variable will do
        if several.any():
            new = self.variables.fresh("some", missing[several], missing[several])
            made[missing[several]], x = new, x[several]
            row, _ = np.nonzero(x)
            self._definitions += [np.column_stack([-x[x > 0], new[row]]), np.column_stack([-new, x])]
        return np.asarray(made[profiles])

    def clauses(self, slots: Slots) -> Iterator[Array]:
        space = self.variables.domain.space
        profile, blocks = slots.key // space.problem.n, []
        for ballot in np.unique(slots.ballot).tolist():
            for new, old in gains(space.problem.extension, space.utility[ballot]):
                own = np.flatnonzero(slots.ballot == ballot)
                own = own[slots.x[own][:, old.some].any(axis=1)]
                others = np.flatnonzero(np.isin(slots.menu, slots.menu[own], kind="table") & (slots.ballot != ballot))
                others = others[slots.x[others][:, new.some].any(axis=1)]
                if not len(others):
                    continue
                own = own[np.isin(slots.menu[own], slots.menu[others], kind="table")]
                tempted = np.zeros(len(slots.first), np.int32)
                tempted[slots.menu[own]] = self.variables.fresh("tempted", slots.key[own], own)
                for rows, condition, sign in ((others, new, 1), (own, old, -1)):
                    unmet = [-self.some(profile[rows], condition.some), self.some(profile[rows], condition.none)]
                    blocks.append(np.column_stack([*unmet, sign * tempted[slots.menu[rows]]]))
        yield from self._definitions
        self._definitions = []
        if blocks:
            yield np.concatenate(blocks)
