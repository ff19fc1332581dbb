"""How a vector is written: in digits as in the paper, or in letters as in approval voting."""

from string import ascii_lowercase

from dbsat.kernel.allocations import Ballot, Profile

LETTERS = ascii_lowercase


def show(allocation: Ballot, commas: bool = False) -> str:
    """`0111`, or `(0,10,2)` where single digits would be ambiguous."""
    if commas or sum(allocation) > 9 or any(amount != int(amount) for amount in allocation):
        return f"({','.join(map(str, allocation))})"
    return "".join(map(str, allocation))


def show_profile(profile: Profile) -> str:
    commas = any(amount != int(amount) for ballot in profile for amount in ballot)
    return " ".join(show(ballot, commas) for ballot in profile)


def spelt(amounts: Ballot) -> str:
    """`aac` for (2,0,1)."""
    return "".join(letter * amount for letter, amount in zip(LETTERS, amounts, strict=False))
