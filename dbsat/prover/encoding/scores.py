"""How each ballot ranks the outcomes, as arrays. `Setting.score` is the naive twin."""

import numpy as np

from dbsat.kernel.preferences import L2, LEONTIEF, LINF
from dbsat.kernel.setting import Setting
from dbsat.prover.encoding.bitsets import Array


def units(ballots: Array, outcomes: Array) -> Array:
    gets = np.zeros((len(ballots), len(outcomes)), np.int16)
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
