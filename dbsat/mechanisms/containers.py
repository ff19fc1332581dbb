"""Ballots in Python's usual containers. NumPy and pandas are known by their methods, and never imported."""

from collections.abc import Iterable, Mapping, Set
from fractions import Fraction
from math import isnan
from numbers import Integral, Rational, Real
from typing import Any

from dbsat.kernel.allocations import Ballot
from dbsat.kernel.errors import InputError, brief

_SEQUENCES = (tuple, list)


def ballots_of(profile: Any) -> list[Ballot]:
    """A row, or a dict's value, is a ballot. Ballots with keys are aligned by them, in order of first appearance."""
    ballots = _amounts(profile if type(profile) in _SEQUENCES else _rows(profile))
    if _looks_transposed(ballots):
        raise InputError(
            "all ballots must have the same total, and here only the columns do. "
            "Give one ballot for each row or key, as frame.T or frame.to_dict('index') does."
        )
    return ballots


def approvals_of(profile: Any, alternatives: Iterable[Any] | None) -> list[Ballot]:
    """Ballots of zeros and ones, from such ballots or from collections of the approved `alternatives`."""
    rows = _rows(profile)
    listed = any(type(row) in _SEQUENCES and any(isinstance(item, str) for item in row) for row in rows)
    if listed or alternatives is not None or any(isinstance(row, Set) for row in rows):
        rows = _marked(rows, alternatives)
    ballots = _amounts(rows)
    if other := next((amount for ballot in ballots for amount in ballot if amount not in (0, 1)), None):
        raise InputError(f"an approval is 0 or 1, and {other} is neither. Give approved alternatives as a set.")
    return ballots


def _marked(rows: list[Any], alternatives: Iterable[Any] | None) -> list[list[int]]:
    for row in rows:
        if not isinstance(row, Set | list | tuple) or not all(isinstance(item, str | Integral) for item in row):
            raise InputError(f"{brief(row)} is not a set or list of approved alternatives, as in ['Ada', 'Ben'].")
        if len(set(row)) < len(row):
            raise InputError(f"{brief(row)} repeats an alternative. For zeros and ones, leave out alternatives=.")
    approved = set().union(*rows)
    if alternatives is None:
        # The result is a bare tuple, so its order must be plain to the caller.
        if not all(isinstance(name, str) for name in approved) and approved != set(range(len(approved))):
            raise InputError("the ballots leave the alternatives' order in doubt. List them in alternatives=.")
        alternatives = sorted(approved)
    names = list(alternatives)
    if len(set(names)) < len(names) or isinstance(alternatives, Set) or not approved <= set(names):
        raise InputError("alternatives= must be a list that holds each alternative of the ballots once.")
    return [[int(name in row) for name in names] for row in map(set, rows)]


def counts_of(weights: Any, profile: Any, ballots: int) -> list[Any]:
    """One for each ballot: by key where both have keys, and otherwise in order."""
    keys = profile.index if hasattr(profile, "itertuples") else profile if isinstance(profile, Mapping) else None
    if hasattr(weights, "items"):  # a dict or a Series
        by_key = dict(weights.items())
        if keys is None or list(keys) == [key for key, _ in weights.items()]:
            weights = [weight for _, weight in weights.items()]
        else:
            weights = [by_key[key] for key in keys if key in by_key]
    counts = list(weights) if isinstance(weights, Iterable) and not isinstance(weights, str | Set) else []
    if len(counts) != ballots:
        raise InputError(f"weights= must hold one head count for each of the {ballots:,} ballots.")
    return list(map(_amount, counts))


def _amounts(rows: Any) -> list[Ballot]:
    if not all(type(row) in _SEQUENCES for row in rows):
        rows = _aligned(list(map(_ballot, rows)))
    ballots = [tuple([a if type(a) is int and a >= 0 else _amount(a) for a in row]) for row in rows]
    if len(set(map(len, ballots))) != 1 or len(ballots[0]) < 2:
        raise InputError("a profile needs one ballot or more, all over the same two or more alternatives.")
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
    if type(amount).__name__ in ("bool", "bool_"):  # NumPy's
        return int(amount)
    hint = " Fill missing values with 0." if isinstance(amount, float) and isnan(amount) else ""
    raise InputError(f"amounts must be integers or Fractions, and not negative; {brief(amount)} is not.{hint}")


def _looks_transposed(ballots: list[Ballot]) -> bool:
    return len(set(map(sum, ballots))) > 1 and len(set(map(sum, zip(*ballots, strict=True)))) == 1
