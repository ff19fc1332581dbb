"""How allocations, profiles and lists are written in tables and messages."""

from dbsat.kernel.allocations import Ballot, Profile


def show(allocation: Ballot, commas: bool = False) -> str:
    """`0111` as in the paper, or `(0,10,2)` where single digits would be ambiguous."""
    if commas or sum(allocation) > 9 or any(amount != int(amount) for amount in allocation):
        return f"({','.join(map(str, allocation))})"
    return "".join(map(str, allocation))


def show_profile(profile: Profile) -> str:
    commas = any(amount != int(amount) for ballot in profile for amount in ballot)
    return " ".join(show(ballot, commas) for ballot in profile)
