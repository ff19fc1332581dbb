"""A profile of any size, kept in integers however it is scaled."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import accumulate
from math import lcm
from typing import Any

from dbsat.kernel.allocations import Ballot, Profile, exact
from dbsat.kernel.errors import InputError
from dbsat.mechanisms.containers import ballots_of

Weights = tuple[int, ...]


class Votes:
    """Each voter splits the budget b in proportion to her weights."""

    def __init__(self, weights: Sequence[Weights], b: int) -> None:
        self.weights, self.b = weights, b
        self.n, self.m = len(weights), len(weights[0])

    @classmethod
    def of(cls, profile: Iterable[Any]) -> "Votes":
        """From ballots of integers and Fractions that have one whole total."""
        ballots = ballots_of(profile)
        if len({len(ballot) for ballot in ballots}) != 1 or len(ballots[0]) < 2:
            raise InputError("a profile needs one ballot or more, all over the same two or more alternatives.")
        b = sum(ballots[0])
        if b < 1 or b != int(b) or any(sum(ballot) != b for ballot in ballots):
            raise InputError("all ballots must have the same total, and it must be a positive whole number.")
        return cls([as_weights(ballot) for ballot in ballots], int(b))

    @cached_property
    def by_total(self) -> dict[int, list[Weights]]:
        groups = defaultdict(list)
        for weights in self.weights:
            groups[sum(weights)].append(weights)
        return dict(groups)

    @cached_property
    def columns(self) -> list["Column"]:
        tallies: list[list[tuple[int, int, int]]] = [[] for _ in range(self.m)]
        for total, rows in self.by_total.items():
            counters: list[Counter[int]] = [Counter() for _ in range(self.m)]
            for start in range(0, len(rows), 2_000):  # in slices, so that a transposed copy stays small
                for counter, column in zip(counters, zip(*rows[start : start + 2_000], strict=True), strict=True):
                    counter.update(column)
            for tally, counter in zip(tallies, counters, strict=True):
                tally += [(weight, total, count) for weight, count in counter.items()]
        return [Column(tally, self.b) for tally in tallies]

    def profile(self) -> Profile:
        return tuple(self._ballot(weights) for weights in self.weights)

    def _ballot(self, weights: Weights) -> Ballot:
        total = sum(weights)
        return weights if total == self.b else tuple(exact(Fraction(weight * self.b, total)) for weight in weights)

    def rounded(self) -> tuple["Votes", int]:
        """Each ballot moved to a nearest integral one, and how many had to move."""
        if set(self.by_total) == {self.b}:
            return self, 0
        rows, moved = [], 0
        for weights in self.weights:
            total = sum(weights)
            scaled = [weight * self.b for weight in weights]
            whole = [amount // total for amount in scaled]
            # Raising the largest residues adds the least distance. Ties go to the lowest index.
            if missing := self.b - sum(whole):
                residues = [-(amount % total) for amount in scaled]
                for j in sorted(range(self.m), key=residues.__getitem__)[:missing]:
                    whole[j] += 1
            rows.append(tuple(whole))
            moved += missing > 0
        return Votes(rows, self.b), moved


def as_weights(ballot: Ballot) -> Weights:
    scale = lcm(*(amount.denominator for amount in ballot))
    return tuple([int(amount.numerator) * (scale // amount.denominator) for amount in ballot])


class Column:
    """The votes on one alternative: distinct levels in ascending order, and how many votes reach each."""

    def __init__(self, tally: list[tuple[int, int, int]], b: int) -> None:
        # Two different fractions lie at least 1/scale apart, so these integers order them exactly.
        scale = max(total for _, total, _ in tally) ** 2
        levels: dict[int, list[int]] = {}
        for weight, total, count in tally:
            levels.setdefault(weight * scale // total, [weight * b, total, 0])[2] += count
        self._levels = [levels[key] for key in sorted(levels)]
        self.reaching = [*accumulate((count for _, _, count in reversed(self._levels)), initial=0)][::-1]

    def __len__(self) -> int:
        return len(self._levels)

    def level(self, k: int) -> Fraction:
        return Fraction(*self._levels[k][:2])

    def at_least(self, amount: int) -> int:
        return self.reaching[bisect_left(self._levels, amount, key=lambda level: level[0] // level[1])]
