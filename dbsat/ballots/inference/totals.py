"""Arithmetic evidence: which columns add up to a common total, and how easily chance could do the same."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import accumulate, combinations, pairwise
from math import lcm
from operator import add, sub

from dbsat.ballots.election import snapped

Amount = int | Fraction
Values = Sequence[Amount]  # down a column, or along a row
MOST = Fraction(2, 3)  # of the ballots must agree, to be evidence
_CODE, _DWARFS = 100, 10  # a number that is this large, and this many times the others' total, is no amount
_MAX_TRIMMED = 25  # columns that the search takes off each end of a table
_FEW = 14  # columns among which it also takes one or two out of the middle


def row_totals(columns: Sequence[Values]) -> list[Amount]:
    return [sum(row) for row in zip(*columns, strict=True)]


def usual(totals: Values) -> tuple[Amount, int]:
    """The commonest total above zero, and how many have it."""
    counts = Counter(map(snapped, filter(None, totals)))
    return max(counts.items(), key=lambda item: (item[1], item[0]), default=(0, 0))


def is_even(totals: Values) -> bool:
    return usual(totals)[1] == len(totals)


def agreeing(columns: Sequence[Values]) -> int:
    """How many rows have the commonest total."""
    return usual(row_totals(columns))[1]


def is_clear_gain(before: int, after: int, voters: int) -> bool:
    """Of rows that agree once a column is gone. One voter's slip can bring that about, but seldom those of several."""
    return after - before >= (2 if after == voters else 3)


def is_consecutive(values: Values) -> bool:
    return all(after == before + 1 for before, after in pairwise(values))


def is_whole(values: Values) -> bool:
    return all(amount.denominator == 1 for amount in values)


def is_code(amount: Amount, others: Sequence[Values]) -> bool:
    """Whether it dwarfs the others' total as an age, a year or a serial number would, and as no vote does."""
    rest = usual(row_totals(others))[0]
    return amount > rest and not is_round(amount + rest) and (is_round(rest) or amount >= max(_CODE, _DWARFS * rest))


def is_round(total: Amount) -> bool:
    """Whether it is a budget that people pick: 10, 20, 50, 100 and so on."""
    return total >= 10 and str(total).rstrip("0") in ("1", "2", "5")


def chance(columns: Sequence[Values]) -> float:
    """About how likely one more such column, or a sum of some, is to be the same in all rows."""
    repeats = [max(Counter(column).values()) / len(column) for column in columns]
    return float((sum(repeats) / len(repeats)) ** (len(set(zip(*columns, strict=True))) - 1)) if columns else 1.0


def best_part(columns: Sequence[Values]) -> list[int]:
    """The indices of two or more columns whose total is common to the most rows. Of equals, the most columns win."""
    # In whole numbers of one small unit, since fractions would make the search slow.
    scale = min(lcm(*{a.denominator for column in columns for a in column}), 10**18)
    whole = [[round(a * scale) for a in column] for column in columns]
    step = max(1, scale // 10**4)  # floating-point errors are smaller
    sums = [[0] * len(columns[0]), *accumulate(whole, lambda left, right: list(map(add, left, right)))]

    def fit(part: tuple[range, tuple[int, ...]]) -> tuple[int, int]:
        span, gaps = part
        totals = list(map(sub, sums[span.stop], sums[span.start]))
        for j in gaps:
            totals = list(map(sub, totals, whole[j]))
        counts = Counter(totals if step == 1 else ((total + step // 2) // step for total in totals))
        counts.pop(0, None)
        return max(counts.values(), default=0), len(span) - len(gaps)

    span, gaps = max(_parts(len(columns)), key=fit)
    return [j for j in span if j not in gaps]


def _parts(count: int) -> Iterator[tuple[range, tuple[int, ...]]]:
    """Runs of columns with gaps. Amounts stand together, so this is far from every subset."""
    spans = [
        range(start, stop)
        for start in reversed(range(min(_MAX_TRIMMED, count - 1)))
        for stop in range(max(start + 2, count - _MAX_TRIMMED), count + 1)
    ]
    yield from ((span, ()) for span in spans)
    for span in spans if count <= _FEW else [range(count)]:
        for size in (1, 2) if count <= _FEW else (1,):
            yield from ((span, gaps) for gaps in combinations(span[1:-1], size))


def even_split(columns: Sequence[Values]) -> int | None:
    """Where columns with a common total fall into two runs that each have one, as two questions of a survey do."""
    totals = columns[0]
    for k in range(2, len(columns) - 1):
        totals = list(map(add, totals, columns[k - 1]))
        if is_even(totals):
            return k
    return None
