"""Ballots in Python's usual containers. NumPy and pandas are known by their methods, and never imported."""

from collections.abc import Iterable, Mapping, Set
from fractions import Fraction
from numbers import Integral, Rational, Real
from typing import Any

from dbsat.kernel.allocations import Ballot
from dbsat.kernel.errors import InputError, brief

_SEQUENCES = (tuple, list)


def ballots_of(profile: Any) -> list[Ballot]:
    """A row, or a dict's value, is a ballot. Ballots with keys are aligned by them, in order of first appearance."""
    rows = profile if type(profile) in _SEQUENCES else _rows(profile)
    if not all(type(row) in _SEQUENCES for row in rows):
        rows = _aligned(list(map(_ballot, rows)))
    ballots = [tuple([a if type(a) is int and a >= 0 else _amount(a) for a in row]) for row in rows]
    if _looks_transposed(ballots):
        raise InputError(
            "all ballots must have the same total, and here only the columns do. "
            "Give one ballot for each row or key, as frame.T or frame.to_dict('index') does."
        )
    return ballots


def _rows(profile: Any) -> list[Any]:
    if hasattr(profile, "itertuples"):  # pandas, whose frames iterate over their columns' names
        return list(profile.itertuples(index=False, name=None))
    if hasattr(profile, "iter_rows"):  # Polars
        return list(profile.iter_rows())
    if isinstance(profile, Mapping):
        return list(profile.values())
    if hasattr(profile, "columns") or isinstance(profile, str | bytes) or not isinstance(profile, Iterable):
        raise InputError(f"{brief(profile)} is not a profile. Give a list of ballots, as in [(3, 0), (1, 2)].")
    rows = profile.tolist() if hasattr(profile, "tolist") else list(profile)
    return rows if isinstance(rows, list) else [rows]


def _ballot(ballot: Any) -> list[Any] | dict[Any, Any]:
    if hasattr(ballot, "items") and not hasattr(ballot, "columns"):  # a dict or a Series
        pairs = list(ballot.items())
        return dict(pairs) if len(dict(pairs)) == len(pairs) else [amount for _, amount in pairs]
    unordered = isinstance(ballot, Set | str) or hasattr(ballot, "columns")
    if unordered or not isinstance(ballot, Iterable) or getattr(ballot, "ndim", 1) != 1:
        raise InputError(
            f"{brief(ballot)} is not a list or dict of amounts. A profile holds several, as in [(3, 0), (1, 2)]."
        )
    return list(ballot)


def _aligned(ballots: list[list[Any] | dict[Any, Any]]) -> list[list[Any]]:
    keyed = [ballot for ballot in ballots if isinstance(ballot, dict)]
    keys = list(dict.fromkeys(key for ballot in keyed for key in ballot))
    alike = all(list(ballot) == keys for ballot in keyed)
    # The result is a bare tuple, so its order must be plain to the caller.
    numbered = all(isinstance(key, Integral) for key in keys)
    if not alike and (len(keyed) < len(ballots) or (numbered and len(keyed[0]) < len(keys) and keys != sorted(keys))):
        raise InputError("the ballots leave the alternatives' order in doubt. Give them all the same keys.")
    return [[ballot.get(key, 0) for key in keys] if isinstance(ballot, dict) else ballot for ballot in ballots]


def _amount(amount: Any) -> int | Fraction:
    """As Python's own numbers, since NumPy's overflow. A whole float is exact, and pandas makes them readily."""
    if isinstance(amount, Rational) and not amount < 0:
        return int(amount.numerator) if amount.denominator == 1 else Fraction(amount)
    if isinstance(amount, Real) and 0 <= float(amount) < 2**53 and float(amount).is_integer():
        return int(float(amount))
    hint = " Fill empty cells with 0." * (isinstance(amount, Real) and amount != amount)
    raise InputError(f"amounts must be integers or Fractions, and not negative; {brief(amount)} is not.{hint}")


def _looks_transposed(ballots: list[Ballot]) -> bool:
    if len(set(map(sum, ballots))) < 2 or len(set(map(len, ballots))) > 1:
        return False
    return len(ballots[0]) > 1 and len(set(map(sum, zip(*ballots, strict=True)))) == 1
