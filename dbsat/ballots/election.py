"""From rows of amounts to an election with one budget."""

from collections import Counter
from dataclasses import dataclass, field
from fractions import Fraction

from dbsat.kernel.allocations import Ballot, distance
from dbsat.kernel.errors import InputError
from dbsat.kernel.problem import whole_number
from dbsat.mechanisms.votes import MAX_BUDGET, Votes, as_points
from dbsat.system.text import counted

MAX_MEGABYTES = 400
MAX_ALTERNATIVES = 2_000
MAX_CELLS = 60_000_000
_FLOAT_ERROR = Fraction(2, 10**6)  # R prints seven digits, and single precision keeps no more


@dataclass(frozen=True)
class Reading:
    """The options that settle how a file is read. None leaves the choice to the file."""

    format: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    decimal: str | None = None
    header: bool | None = None
    voter_column: bool | None = None
    ignore: tuple[str, ...] = ()
    sheet: str | None = None
    partial: str | None = None
    b: int | None = None
    keep: tuple[str, ...] = ()
    transpose: bool | None = None
    long: str | None = None


@dataclass
class Rows:
    """What a reader found."""

    names: list[str]
    ballots: list[Ballot]
    places: list[int]  # where each ballot stands in the file
    unit: str = "row"  # what those numbers count
    budget: int | None = None  # where the file states one. Ballots that spend less are then normal.
    ids: list[str] | None = None
    hint: str = ""  # another likely cause of unequal totals
    handle: str = ""  # how --ignore names a ballot, with {} for its place
    notices: list[str] = field(default_factory=list)


def require_size(ballots: int, alternatives: int) -> None:
    if alternatives > MAX_ALTERNATIVES:
        raise InputError(f"it has {alternatives:,} alternatives, and the limit is {MAX_ALTERNATIVES:,}.")
    if ballots * alternatives > MAX_CELLS:
        raise InputError(f"it has more than the limit of {MAX_CELLS:,} ballots times alternatives.")


def numbered(alternatives: int) -> list[str]:
    return [f"alternative {j + 1}" for j in range(alternatives)]


def votes_of(rows: Rows, reading: Reading) -> Votes:
    """The votes, with notices of all that was scaled or left out added to `rows`."""
    if not rows.ballots:
        raise InputError("it holds no ballot.")
    if len(rows.names) < 2:
        raise InputError("it has fewer than two alternatives.")
    require_size(len(rows.ballots), len(rows.names))
    totals: list[int | Fraction] = list(map(sum, rows.ballots))
    counts = Counter(filter(None, totals))
    if any(snapped(total) != total for total in counts):
        totals = _without_float_errors(rows, totals)
        counts = Counter(filter(None, totals))
    if not counts:
        raise InputError("every ballot in it is empty.")
    # Of equally common totals the largest wins, since people underspend more often than they overspend.
    usual = rows.budget or max(counts, key=lambda total: (counts[total], total))
    for place, total in zip(rows.places, totals, strict=True):
        if total != usual and not reading.partial and not (rows.budget and total < usual):
            norm = "the budget is" if rows.budget else "the usual total is"
            leave = f" If it is no ballot, pass --ignore {rows.handle.format(place)}." * bool(rows.handle)
            raise InputError(
                f"{rows.unit} {place} adds up to {_decimal(total)}, but {norm} {_decimal(usual)}. "
                f"Mend it, or pass --partial scale or --partial skip.{leave}{rows.hint}"
            )
    if reading.b is None and usual != int(usual):
        raise InputError(f"its ballots add up to {_decimal(usual)}, which is not whole. Pass --b to set the budget.")
    b = whole_number("the budget", int(usual) if reading.b is None else reading.b, 1, MAX_BUDGET)

    skip = reading.partial == "skip"
    kept = [
        ballot if type(total) is int else as_points(ballot)
        for ballot, total in zip(rows.ballots, totals, strict=True)
        if total == usual or (total and not skip)
    ]
    if not kept:
        raise InputError(f"no ballot in it adds up to {_decimal(usual)}. Pass --partial scale.")
    if unequal := sum(counts.values()) - counts[usual]:
        what = f"{counted(unequal, 'ballot')} of {len(totals):,} that did not add up to {_decimal(usual)}"
        rows.notices.append(f"skipped {what}" if skip else f"scaled {what}")
    if empty := len(totals) - sum(counts.values()):
        rows.notices.append(f"skipped {counted(empty, 'empty ballot')}")
    return Votes(kept, b)


def snapped(total: int | Fraction) -> int | Fraction:
    """The whole number that a total misses only because its amounts were floating-point numbers."""
    if type(total) is int:
        return total
    whole = round(total)
    return whole if whole != total and abs(Fraction(total) - whole) <= _FLOAT_ERROR * min(whole, 100) else total


def _without_float_errors(rows: Rows, totals: list[int | Fraction]) -> list[int | Fraction]:
    mended = 0
    for i, total in enumerate(totals):
        if (whole := snapped(total)) != total:
            ballot = rows.ballots[i]
            simple = tuple(Fraction(amount).limit_denominator(1_000) for amount in ballot)
            meant = sum(simple) == whole and distance(simple, ballot) <= _FLOAT_ERROR * whole
            rows.ballots[i] = simple if meant else tuple(amount * whole / total for amount in ballot)
            totals[i], mended = Fraction(whole), mended + 1
    rows.notices.append(f"scaled {counted(mended, 'ballot')} that missed a whole total by a floating-point error")
    return totals


def _decimal(total: int | Fraction) -> str:
    return (
        str(total)
        if total == int(total)
        else f"{float(total):.17g}"
        if 10**20 % total.denominator
        else str(float(total))
    )
