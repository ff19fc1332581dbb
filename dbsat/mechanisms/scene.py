"""Where the votes and the phantoms stand when the medians add up to the budget."""

from bisect import bisect_right
from typing import NamedTuple

from dbsat.kernel.errors import InputError
from dbsat.mechanisms.integral import IntegralPhantomSystem
from dbsat.mechanisms.phantoms import Number
from dbsat.mechanisms.shape import Mechanism
from dbsat.mechanisms.votes import Votes

_MAX_PHANTOMS = 13


class Bar(NamedTuple):
    votes: list[tuple[Number, int]]  # each level, and how many votes lie on it
    phantoms: list[Number]  # all of them, or an even selection
    median: Number


def scene(mechanism: Mechanism, votes: Votes) -> list[Bar]:
    system = mechanism.phantoms
    if system is None:
        raise InputError(
            f"{mechanism.name} has no phantoms to draw. Choose a moving-phantom mechanism, or drop --picture."
        )
    shown = sorted({k * votes.n // (_MAX_PHANTOMS - 1) for k in range(_MAX_PHANTOMS)})
    medians: list[Number]
    if isinstance(system, IntegralPhantomSystem):
        amounts, moment, clock = system.outcome(votes), system.moments(votes), system.clock(votes.n, votes.m, votes.b)
        now = max(moment(j, h) for j, h in enumerate(amounts) if h)

        def position(k: int, j: int) -> Number:
            return bisect_right(range(1, votes.b + 1), now, key=lambda h: clock(k, j, h))

        medians, phantoms = list(amounts), [[position(k, j) for k in shown] for j in range(votes.m)]
    else:
        ranked, medians = system.normalise(votes)
        phantoms = [list(map(ranked, shown))] * votes.m
    return [
        Bar([(column.level(k), column.reaching[k] - column.reaching[k + 1]) for k in range(len(column))], at, median)
        for column, at, median in zip(votes.columns, phantoms, medians, strict=True)
    ]
