"""Integral moving-phantom mechanisms.

Say c voters give alternative j at least h units. Its median reaches h at the move that brings the
(n + 1 - c)-th of its phantoms to h. So the outcome is the b earliest such moves, and no others
need be looked at.
"""

from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from dbsat.kernel.errors import InputError, brief
from dbsat.mechanisms.phantoms import Number, PhantomSystem, arrival, upper_quota
from dbsat.mechanisms.selection import earliest
from dbsat.mechanisms.votes import Votes
from dbsat.system.usercode import bound

NEVER = (float("inf"),)  # later than any move; only ever compared
Moment = tuple[Any, ...]
Clock = Callable[[int, int, int], Moment]  # (k, j, h): when phantom k of alternative j reaches h


class Rounding(NamedTuple):
    """A rounding function. It gives h from `threshold(h)` on, a point from h - 1 to h, or only `beyond` it."""

    threshold: Callable[[int], Number]
    beyond: Callable[[int], bool] = lambda h: False


FLOOR = Rounding(lambda h: h)
CEILING = Rounding(lambda h: h - 1, lambda h: True)


class IntegralPhantomSystem:
    """Made by `from_moves`, `from_positions` or `rounding`."""

    def __init__(self, clock: Callable[[int, int, int], Clock], ordered: bool = False) -> None:
        self.clock, self.ordered = lru_cache(maxsize=4)(clock), ordered

    @classmethod
    def from_moves(cls, moves: Callable[[int, int, int], Iterable[tuple[int, int]]]) -> "IntegralPhantomSystem":
        """`moves(n, m, b)` lists, in order, the phantom (k, j) that goes up by one at each step."""
        moves = bound(moves, ("n", "m", "b"), "the function for from_moves")

        def clock(n: int, m: int, b: int) -> Clock:
            times: dict[tuple[int, int], list[int]] = {(k, j): [] for k in range(n + 1) for j in range(m)}
            for step, move in enumerate(moves(n, m, b), 1):
                if tuple(move) not in times or len(times[move[0], move[1]]) == b:
                    raise InputError(f"move {step} is {brief(move)}: there is no such phantom, or it is at b already.")
                times[move[0], move[1]].append(step)
            for (k, j), steps in times.items():
                if len(steps) < upper_quota(n, b, k):
                    raise InputError(
                        f"condition 1 fails: phantom ({k}, {j}) ends at {len(steps)}, below {upper_quota(n, b, k)}."
                    )
            return lambda k, j, h: (times[k, j][h - 1],) if h <= len(times[k, j]) else NEVER

        return cls(clock)

    @classmethod
    def from_positions(cls, phi: Callable[[int, int, int, int, int, int], int]) -> "IntegralPhantomSystem":
        """`phi(n, m, b, k, j, tau)` is the position of phantom (k, j) at time tau, as the paper writes it."""
        phi = bound(phi, ("n", "m", "b", "k", "j", "tau"), "the function for from_positions")

        def moves(n: int, m: int, b: int) -> Iterable[tuple[int, int]]:
            now = {(k, j): 0 for k in range(n + 1) for j in range(m)}
            for tau in range(b * m * (n + 1) + 1):
                before, now = now, {phantom: phi(n, m, b, *phantom, tau) for phantom in now}
                moved = [phantom for phantom in now if now[phantom] != before[phantom]]
                if moved and tau == 0:
                    raise InputError(f"condition 1 fails: phantom {moved[0]} does not start at 0.")
                if len(moved) > 1 or (moved and now[moved[0]] != before[moved[0]] + 1):
                    raise InputError(f"condition 2 fails at time {tau}: one phantom at most may move, and up by 1.")
                yield from moved

        return cls.from_moves(moves)

    @classmethod
    def rounding(cls, system: PhantomSystem, rounding: Rounding = FLOOR) -> "IntegralPhantomSystem":
        """The paper's rounding of a phantom system: at equal times lower k move first, then lower j.

        The system is extended first, so that condition 1 holds even where it stops short of a whole number.
        """
        extended = system.extended()

        def clock(n: int, m: int, b: int) -> Clock:
            path = lru_cache(maxsize=2**14)(lambda k: extended.path(n, b, k))

            @lru_cache(maxsize=2**14)
            def time(k: int, h: int) -> Number | None:
                threshold, beyond = Fraction(rounding.threshold(h)), rounding.beyond(h)
                if not h - 1 <= threshold <= h or threshold == (h if beyond else h - 1):
                    raise InputError(f"this is no rounding function: it must keep {h - 1} and {h} as they are.")
                return arrival(path(k), threshold, beyond)

            return lambda k, j, h: NEVER if (t := time(k, h)) is None else (t, k, h, j)

        return cls(clock, system.ordered)

    def moment(self, n: int, m: int, b: int, j: int, h: int, supporters: int) -> Moment:
        """When the median on alternative j reaches h, if that many votes do."""
        if h > b:
            return NEVER
        clock = self.clock(n, m, b)
        if self.ordered:
            return clock(n - supporters, j, h)
        return sorted(clock(k, j, h) for k in range(n + 1))[n - supporters]

    def moments(self, votes: Votes) -> Callable[[int, int], Moment]:
        return lambda j, h: self.moment(votes.n, votes.m, votes.b, j, h, votes.columns[j].at_least(h))

    def outcome(self, votes: Votes) -> list[int]:
        return earliest(votes.b, votes.m, self.moments(votes))
