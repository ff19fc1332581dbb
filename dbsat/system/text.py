"""Lists, counts and users' words in running text."""

from collections.abc import Iterable, Sequence

from dbsat.kernel.errors import InputError, brief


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
    sizes = {key: counted(count, key.removeprefix("table_")[:-1]) for key, count in stats.items() if key != "wlog"}
    if "wlog" in stats:
        sizes["cases"] += f" ({stats['wlog']} by symmetry)"
    return ", ".join(sizes.values())


def unknown_name(kind: str, name: str, known: Iterable[str], hint: str = "") -> InputError:
    """The error for a misspelt name, with the nearest known one."""
    from difflib import get_close_matches

    choices = list(known)
    nearest = get_close_matches(name.lower(), choices, n=1)
    guess = f" Did you mean {nearest[0]!r}?" if nearest else ""
    return InputError(f"unknown {kind} {brief(name)}.{guess} {hint or 'Choose from: ' + ', '.join(choices) + '.'}")


def printable(text: str) -> str:
    """A user's text on one line, without the control characters that could steer a terminal."""
    return "".join(character if character.isprintable() else " " for character in text)
