"""How a vector is written: in digits as in the paper, or in letters as in approval voting."""

import re
from collections.abc import Iterable
from fractions import Fraction
from numbers import Rational
from string import ascii_lowercase
from typing import Any

from dbsat.kernel.allocations import Ballot, Profile, exact, is_whole

LETTERS = ascii_lowercase
LARGEST_DIGIT = 9
_AMOUNT = re.compile(r"[0-9]{1,6}(?:/[1-9][0-9]{0,5}|\.[0-9]{1,6})?")


def show(allocation: Ballot, commas: bool = False) -> str:
    """`0111`, or `(0,10,2)` where single digits would be ambiguous."""
    if commas or sum(allocation) > LARGEST_DIGIT or not is_whole(allocation):
        return f"({','.join(map(str, allocation))})"
    return "".join(map(str, allocation))


def show_profile(profile: Profile) -> str:
    commas = not all(map(is_whole, profile))
    return " ".join(show(ballot, commas) for ballot in profile)


def spelt(amounts: Ballot) -> str:
    """`aac` for (2,0,1). Fractions, and more alternatives than there are letters, are written as numbers."""
    if len(amounts) > len(LETTERS) or not is_whole(amounts):
        return show(amounts, commas=True)
    return "".join(letter * int(amount) for letter, amount in zip(LETTERS, amounts, strict=False))


def read(written: object, m: int) -> Ballot:
    """The amounts in a text of either notation, or in a sequence of exact numbers. Empty if it is neither."""
    if isinstance(written, str):
        words = written.lower().strip().strip("()[]{}").replace(",", " ").split()
        joined = "".join(words)
        if set(joined) <= set(LETTERS[:m]):
            return tuple(map(joined.count, LETTERS[:m]))
        amounts: list[Any] = words if len(words) > 1 else list(joined)
        readable = all(map(_AMOUNT.fullmatch, amounts))
    else:
        amounts = list(written) if isinstance(written, Iterable) else []
        readable = all(isinstance(amount, Rational) for amount in amounts)
    return tuple(exact(Fraction(amount)) for amount in amounts) if readable else ()
