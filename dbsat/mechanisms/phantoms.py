"""Fractional moving-phantom mechanisms (Freeman, Pennock, Peters and Wortman Vaughan)."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache
from itertools import pairwise
from numbers import Rational

from dbsat.kernel.errors import InputError
from dbsat.mechanisms.votes import Column, Votes
from dbsat.system.usercode import bound

Number = int | Fraction
Path = Sequence[tuple[Number, Number]]  # the corners (time, position) of a piecewise-linear function


class PhantomSystem:
    """`path(n, b, k)` lists the corners of phantom f_k, from (0, 0) to time 1.

    `ordered` promises f_0 >= f_1 >= ... at all times, so that only a few phantoms need be looked at.
    """

    def __init__(self, path: Callable[[int, int, int], Path], *, ordered: bool = False) -> None:
        self._path, self.ordered = bound(path, ("n", "b", "k"), "a phantom system's path"), ordered

    def path(self, n: int, b: int, k: int) -> Path:
        corners = list(self._path(n, b, k))
        if not all(isinstance(number, Rational) for corner in corners for number in corner):
            fault = "have integers or Fractions for corners"
        elif not corners or tuple(corners[0]) != (0, 0) or corners[-1][0] != 1:
            fault = "start at (0, 0) and end at time 1"
        elif any(s > t or x > y or (s == t and x != y) for (s, x), (t, y) in pairwise(corners)):
            fault = "be continuous and never fall"
        elif not b * (n - k) <= n * corners[-1][1] <= n * b:
            fault = f"end between {Fraction(b * (n - k), n)} and {b}"
        else:
            return corners
        raise InputError(f"phantom {k} for n = {n}, b = {b} must {fault}.")

    def extended(self) -> "PhantomSystem":
        """The same moves in half the time, after which each phantom goes on to its upper quota if need be."""

        def path(n: int, b: int, k: int) -> Path:
            corners = [(Fraction(t, 2), x) for t, x in self.path(n, b, k)]
            return [*corners, (1, max(corners[-1][1], upper_quota(n, b, k)))]

        return PhantomSystem(path, ordered=self.ordered)

    def capped(self) -> "PhantomSystem":
        """The upper-quota capped system: phantom k stops at b(n-k)/n, rounded up."""
        extended = self.extended()

        def path(n: int, b: int, k: int) -> Path:
            corners, cap = extended.path(n, b, k), upper_quota(n, b, k)
            reached = arrival(corners, cap) or 0
            return [*((t, x) for t, x in corners if t < reached), (reached, cap), (1, cap)]

        return PhantomSystem(path, ordered=self.ordered)

    def normalise(self, votes: Votes) -> tuple[Callable[[int], Number], list[Number]]:
        """The phantoms' positions, highest first, and the medians, at a time when the medians add up to b."""
        path = cache(lambda k: self.path(votes.n, votes.b, k))

        def at(t: Fraction) -> tuple[Callable[[int], Number], list[Number]]:
            ranked: Callable[[int], Number] = cache(lambda k: position(path(k), t))
            if not self.ordered:
                ranked = sorted(map(ranked, range(votes.n + 1)), reverse=True).__getitem__
            return ranked, [_median(column, ranked, votes.n) for column in votes.columns]

        # The sum of medians is piecewise linear. Halving brings two times onto the last piece before
        # it reaches b, and the line through them then hits b exactly: there is no tolerance.
        low, high = Fraction(0), Fraction(1)
        below: Number = 0
        if sum((found := at(high))[1]) == votes.b:
            return found
        while True:
            middle = (low + high) / 2
            total = sum((found := at(middle))[1])
            if total == votes.b:
                return found
            if total > votes.b:
                high = middle
                continue
            if total > below:
                guess = middle + (votes.b - total) * (middle - low) / (total - below)
                if guess < high and sum((found := at(guess))[1]) == votes.b:
                    return found
            low, below = middle, total


def upper_quota(n: int, b: int, k: int) -> int:
    return -(-b * (n - k) // n)


def position(path: Path, t: Number) -> Number:
    for (s, x), (u, y) in pairwise(path):
        if t < u:
            return x if x == y else x + Fraction((y - x) * (t - s), u - s)
    return path[-1][1]


def arrival(path: Path, height: Number, beyond: bool = False) -> Number | None:
    """When the phantom first reaches the height, or first goes beyond it. None if it never does."""
    for (s, x), (u, y) in pairwise(path):
        if y > height or (y == height and not beyond):
            return s if x >= height else s + Fraction((u - s) * (height - x), y - x)
    return None


def _median(column: Column, ranked: Callable[[int], Number], n: int) -> Number:
    """The median reaches a level that c votes reach exactly if the phantom of rank n - c does."""
    k = bisect_left(range(len(column)), True, key=lambda k: ranked(n - column.reaching[k]) < column.level(k))
    return max(ranked(n - column.reaching[k]), column.level(k - 1) if k else 0)


def _independent_markets(n: int, b: int, k: int) -> Path:
    return [(0, 0), (Fraction(1, n - k), b), (1, b)] if k < n else [(0, 0), (1, 0)]


def _utilitarian(n: int, b: int, k: int) -> Path:
    return [(0, 0), (Fraction(k, n), 0), (Fraction(k + 1, n), b), (1, b)] if k < n else [(0, 0), (1, 0)]


def _ladder(n: int, b: int, k: int) -> Path:
    """Freeman and Schmidt-Kraepelin, Project-Fair and Truthful Mechanisms for Budget Aggregation."""
    return [(0, 0), (Fraction(k, n), 0), (1, Fraction(b * (n - k), n))]


INDEPENDENT_MARKETS = PhantomSystem(_independent_markets, ordered=True)
UTILITARIAN = PhantomSystem(_utilitarian, ordered=True)
LADDER = PhantomSystem(_ladder, ordered=True)
