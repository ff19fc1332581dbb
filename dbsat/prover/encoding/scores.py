"""How each ballot ranks the outcomes, as arrays. `Setting.score` is the naive twin."""

from math import lcm
from typing import NamedTuple

import numpy as np

from dbsat.kernel.cells import Cell
from dbsat.kernel.preferences import L2, LEONTIEF, LINF
from dbsat.kernel.setting import Setting
from dbsat.prover.encoding.bitsets import Array


class Tables(NamedTuple):
    steps: int  # to the unit
    ballots: Array
    outcomes: Array
    units: Array  # [ballot, outcome]: how much of her ballot a voter gets


def tables(setting: Setting, absent: bool) -> Tables:
    """`absent` adds a last ballot that wants nothing. A level counts half units: it is twice a whole amount."""
    over_cells = isinstance(setting.outcomes[0], Cell)
    points = [outcome.point if over_cells else outcome for outcome in setting.outcomes]
    steps = lcm(setting.grid, *(amount.denominator for point in points for amount in point))
    votes = [*setting.ballots, (0,) * setting.m] if absent else setting.ballots
    ballots, outcomes = (np.array([[int(x * steps) for x in each] for each in vectors]) for vectors in (votes, points))
    arrays = [ballots, outcomes, _units(ballots, outcomes)]
    if over_cells:
        arrays, steps = [each // steps - (-each // steps) for each in arrays], 2
    return Tables(steps, *(each.astype(np.int16) for each in arrays))


def _units(ballots: Array, outcomes: Array) -> Array:
    gets = np.zeros((len(ballots), len(outcomes)), np.int64)
    for asked, given in zip(ballots.T, outcomes.T, strict=True):
        gets += np.minimum(asked[:, None], given)
    return gets


def ranks(setting: Setting, ballots: Array, outcomes: Array) -> Array:
    """[ballot, outcome] counts the distinct scores below that outcome's."""

    def scores(p: int) -> Array:
        ballot = ballots[p].astype(np.int64)
        if setting.utility is L2:
            return np.asarray(-((outcomes - ballot) ** 2).sum(axis=1))
        if setting.utility is LINF:
            return np.asarray(-abs(outcomes - ballot).max(axis=1))
        if setting.utility is LEONTIEF:
            # Division is correctly rounded, so quotients of integers this small compare as the fractions do.
            return np.asarray((outcomes[:, ballot > 0] / ballot[ballot > 0]).min(axis=1))
        return np.array([setting.score(setting.ballots[p], outcome) for outcome in setting.outcomes], object)

    return np.array([np.unique(scores(p), return_inverse=True)[1] for p in range(len(ballots))], np.int16)
