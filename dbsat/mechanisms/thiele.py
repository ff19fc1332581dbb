"""Approval voting and proportional approval voting, for committees and parties."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate
from math import lcm
from typing import TYPE_CHECKING, Any

from dbsat.kernel.allocations import Allocation, Profile, utility
from dbsat.kernel.setting import Setting
from dbsat.mechanisms.shape import Mechanism

if TYPE_CHECKING:
    from dbsat.mechanisms.votes import Votes


@dataclass(frozen=True)
class Thiele:
    """Chooses the outcome with the highest total score. Ties go to the earliest alternatives."""

    weight: Callable[[int], Fraction]  # what a voter's k-th unit adds to the score

    def __call__(self, setting: Setting, profile: Profile) -> Allocation:
        worth = self._worth(setting.b)
        return max(setting.outcomes, key=lambda a: (sum(worth[utility(ballot, a)] for ballot in profile), a))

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

    def mechanism(self, name: str) -> Mechanism:
        def results(votes: "Votes") -> list[Allocation]:
            return [self(Setting(votes.m, votes.b), votes.profile())]

        return Mechanism(name, results, integral=True, rounds_ballots=True, rule=self)


AV = Thiele(lambda k: Fraction(1))
PAV = Thiele(lambda k: Fraction(1, k))
