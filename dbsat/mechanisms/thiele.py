"""Thiele methods, which choose the outcome with the highest total score: AV and PAV.

Of equally good outcomes the lexicographically greatest wins, so ties go to the earliest alternatives.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate
from math import inf, lcm
from typing import Any

from dbsat.kernel.allocations import Allocation, Profile, utility
from dbsat.kernel.setting import Setting
from dbsat.mechanisms.selection import earliest
from dbsat.mechanisms.votes import Votes, votes_in


@dataclass(frozen=True)
class Thiele:
    weight: Callable[[int], Fraction]  # what a voter's k-th unit adds to the score
    elect: Callable[[Votes], Allocation]  # finds the outcome without listing them all

    def __call__(self, setting: Setting, profile: Profile) -> Allocation:
        """An audit asks about many small profiles, for which trying every outcome is the quickest."""
        if not setting.enumerable:
            return self.elect(votes_in(setting, profile))
        worth = self._worth(setting.b)
        outcomes: Sequence[Allocation] = setting.outcomes
        return max(outcomes, key=lambda a: (sum(worth[utility(ballot, a)] for ballot in profile), a))

    def _worth(self, b: int) -> list[int]:
        """The score of 0 to b units, scaled to integers."""
        weights = [self.weight(k) for k in range(1, b + 1)]
        scale = lcm(*(weight.denominator for weight in weights))
        return list(accumulate((int(weight * scale) for weight in weights), initial=0))

    def chooser(self, setting: Setting) -> Callable[[Any], list[int]]:
        """The same on an array of profiles, with ballots and outcomes given by their numbers."""
        import numpy as np

        worth, last = self._worth(setting.b), len(setting.outcomes) - 1
        rows = [[worth[utility(ballot, a)] for a in reversed(setting.outcomes)] for ballot in setting.ballots]
        scores = np.array(rows, np.int64 if worth[-1] < 2**50 else object)

        def choose(profiles: Any) -> list[int]:
            totals: Any = sum(scores[column] for column in profiles.T)
            return [last - k for k in totals.argmax(axis=1).tolist()]

        return choose


def _most_approved(votes: Votes) -> Allocation:
    def rank(j: int, h: int) -> float:
        return -votes.columns[j].at_least(h) if h <= votes.setting.capacity else inf

    return tuple(earliest(votes.b, votes.m, rank))


def _highest_harmonic_score(votes: Votes) -> Allocation:
    from dbsat.mechanisms.pav import pav  # it loads NumPy

    return pav(votes)


AV = Thiele(lambda k: Fraction(1), _most_approved)
PAV = Thiele(lambda k: Fraction(1, k), _highest_harmonic_score)
