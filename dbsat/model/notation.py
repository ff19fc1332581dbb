"""How allocations, profiles and lists are written in tables and messages."""

from collections.abc import Iterable, Sequence

from dbsat.model.allocations import Ballot, Profile


def show(allocation: Ballot, commas: bool = False) -> str:
    """`0111` as in the paper, or `(0,10,2)` where single digits would be ambiguous."""
    if commas or sum(allocation) > 9 or any(amount != int(amount) for amount in allocation):
        return f"({','.join(map(str, allocation))})"
    return "".join(map(str, allocation))


def show_profile(profile: Profile) -> str:
    commas = any(amount != int(amount) for ballot in profile for amount in ballot)
    return " ".join(show(ballot, commas) for ballot in profile)


def listing(items: Iterable[object], word: str = "and") -> str:
    """`a, b and c`."""
    *most, last = [str(item) for item in items] or [""]
    return f"{', '.join(most)} {word} {last}" if most else last


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def voters(group: Sequence[int]) -> str:
    """A group of voters, numbered from 1 as in the paper."""
    named: list[object] = [i + 1 for i in group[:8]]
    if len(group) > 8:
        named.append(f"{len(group) - 8:,} more")
    return f"voter{'s' * (len(group) > 1)} {listing(named)}"


def sizes_of(stats: dict[str, int]) -> str:
    """`13 profiles, 30 arguments, 2 cases`."""
    counts = [counted(number, noun[:-1]) for noun, number in stats.items() if noun != "wlog"]
    return ", ".join(counts) + (f" ({stats['wlog']} by symmetry)" if "wlog" in stats else "")
