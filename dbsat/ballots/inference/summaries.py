"""Rows that sum up the others: their total, mean, median or the like, under any label."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import cache
from itertools import accumulate, takewhile
from math import comb
from operator import itemgetter

from dbsat.ballots.election import Reading, Rows, snapped
from dbsat.ballots.grid import Table
from dbsat.ballots.inference import words
from dbsat.ballots.inference.totals import Amount, usual
from dbsat.kernel.allocations import Ballot
from dbsat.kernel.errors import InputError, brief

ENDS = 8  # rows at the foot of a table that may be summaries
_RARE = 30  # one voter in so many equals a statistic by chance
Tally = Counter[Amount]  # the amounts in a column


def _sum(tally: Tally) -> Amount:
    return sum(amount * count for amount, count in tally.items())


def _median(tally: Tally) -> Amount:
    amounts = sorted(tally)
    ranks = list(accumulate(tally[amount] for amount in amounts))
    low, high = (
        next(amount for amount, rank in zip(amounts, ranks, strict=True) if rank > middle)
        for middle in ((ranks[-1] - 1) // 2, ranks[-1] // 2)
    )
    return Fraction(low + high, 2)


# Each takes a column's amounts and the budget.
_STATISTICS: dict[str, Callable[[Tally, Amount], Amount]] = {
    "sum": lambda tally, b: _sum(tally),
    "mean": lambda tally, b: Fraction(_sum(tally), tally.total()),
    "median": lambda tally, b: _median(tally),
    "percentages": lambda tally, b: Fraction(100 * _sum(tally), tally.total() * b),
    "shares": lambda tally, b: Fraction(_sum(tally), tally.total() * b),
}


def rounding_error(row: Iterable[Amount]) -> Fraction:
    """Half a unit in the last decimal that the row shows."""
    denominators = {amount.denominator for amount in row}
    decimals = next((d for d in range(6) if not any(10**d % each for each in denominators)), 6)
    return Fraction(1, 2 * 10**decimals)


def block_of_statistics(labels: Sequence[str]) -> int:
    """How many of the last labels form a block such as count, mean, std, min, max."""
    block = list(takewhile(words.mentions_statistic, reversed(labels)))
    return len(block) if len(block) > 2 and any(map(words.mentions_summary, block)) else 0


def drop_summaries(rows: Rows, labels: dict[int, list[str]], table: Table, reading: Reading) -> None:
    """`labels` has the cells that label a row, by its place, for the rows near the top and the foot."""
    judge = _Judge(rows, labels, table, reading)
    count = len(rows.ballots)
    for i in sorted({*range(min(count, len(table.head))), *range(max(0, count - ENDS), count)}):
        judge.by_label(i)
    described = block_of_statistics([judge.label(i) for i in range(max(1, count - ENDS), count)])
    judge.found |= {i: "a statistic of the others" for i in range(count - described, count) if judge.is_open(i)}
    # A summary at the foot is of the rows above it, and one at the top is of all others.
    for i in range(max(2, count - ENDS), count):
        judge.by_numbers(i, apart=range(i, count))
    for i in range(min(2, count - 2)):
        judge.by_numbers(i, apart=range(i + 1))
    for i, what in sorted(judge.found.items()):
        rows.notices.append(f"left out {judge.described(i)}, which holds {what}")
    for i in sorted(judge.found, reverse=True):
        del rows.ballots[i], rows.places[i]


class _Judge:
    def __init__(self, rows: Rows, labels: dict[int, list[str]], table: Table, reading: Reading) -> None:
        self.rows, self.labels, self.table, self.reading = rows, labels, table, reading
        self.found: dict[int, str] = {}
        self.first = rows.ballots[: len(table.head)]
        self.budget = usual([sum(ballot) for ballot in self.first[: max(2, len(self.first) - 1)]])[0] or 1
        self.column = cache(lambda j: Counter(map(itemgetter(j), rows.ballots)))

    def cells(self, i: int) -> list[str]:
        return [cell.strip() for cell in self.labels.get(self.rows.places[i], [])]

    def label(self, i: int) -> str:
        return next(filter(None, self.cells(i)), "")

    def described(self, i: int) -> str:
        return f"{self.rows.unit} {self.rows.places[i]}" + f" ({brief(self.label(i))})" * bool(self.label(i))

    def is_open(self, i: int) -> bool:
        return i not in self.found and self.rows.places[i] not in self.table.kept.rows

    def by_label(self, i: int) -> None:
        if self.is_open(i) and any(map(words.is_total, self.cells(i))):
            off_budget = snapped(sum(self.rows.ballots[i])) != self.budget
            if off_budget or i == len(self.rows.ballots) - 1 > 0:
                self.found[i] = "totals"

    def by_numbers(self, i: int, apart: range) -> None:
        if not self.is_open(i) or not any(ballot := self.rows.ballots[i]):
            return
        absent = [self.rows.ballots[k] for k in {*apart, *self.found}]
        others = len(self.rows.ballots) - len(absent)
        at_foot = apart.start > 0
        follows = at_foot and i - 1 in self.found
        last = at_foot and all(k in self.found or self._is_odd(k) for k in apart[1:])
        off_budget = snapped(sum(ballot)) != self.budget
        named = any(map(words.mentions_summary, self.cells(i)))
        marked = named or follows or self._is_odd(i)
        if others < 2 - named or not (marked or last or off_budget):
            return
        # Whole numbers near a mean are common among ballots, so only a marked row may be rounded so far.
        fractional = any(amount.denominator > 1 for amount in ballot)
        statistic = self._statistic(ballot, absent, rounding_error(ballot) if fractional or named else 0)
        if statistic is None:
            if off_budget and (follows or named) and any(map(words.mentions_statistic, self.cells(i))):
                self.found[i] = "a statistic of the others"
            elif (follows and off_budget) or (named and last and self._is_only_summary_word(i)):
                raise self._doubt(i, "may sum up the others")
            elif sum(ballot) > 2 * self.budget and self.label(i) and self._are_even(i) and not self.reading.partial:
                raise self._doubt(i, "adds up to far more than the others")
        elif named or follows or (statistic == "sum" and off_budget and self._are_even(i)):
            self.found[i] = f"the {statistic} of the others"
        elif not self._is_in_series(i):
            self._weigh(i, statistic, others, off_budget)

    def _weigh(self, i: int, statistic: str, others: int, off_budget: bool) -> None:
        """A row that equals a statistic, under a label that does not say so."""
        ballot = self.rows.ballots[i]
        rare = self.first.count(ballot) <= (i < len(self.first)) and self._is_rare(statistic, ballot, others)
        if self._is_odd(i) and (rare or off_budget or not self.label(i)):
            self.found[i] = f"the {statistic} of the others"
        elif rare or self._is_odd(i) or (off_budget and not self.reading.partial):
            raise self._doubt(i, f"holds the {statistic} of the others")
        elif self.table.header and len(set(self.first)) > 2 and (statistic == "mean" or self.label(i)):
            option = f"--ignore {self.rows.handle.format(self.rows.places[i])}"
            self.rows.notices.append(f"kept {self.described(i)}, though the {statistic} of the others; see {option}")

    def _statistic(self, ballot: Ballot, absent: Sequence[Ballot], error: Amount) -> str | None:
        """Column by column, so that a long table is seldom gone through more than twice."""
        fitting = list(_STATISTICS)
        for j, amount in enumerate(ballot):
            tally = self.column(j) - Counter(each[j] for each in absent)
            fitting = [name for name in fitting if abs(_STATISTICS[name](tally, self.budget) - amount) <= error]
            if not fitting:
                return None
        return fitting[0]

    def _other_labels(self, i: int) -> list[str]:
        return [self.label(k) for k in range(min(i or len(self.first), len(self.first))) if k != i and self.is_open(k)]

    def _is_odd(self, i: int) -> bool:
        """Whether its label is unlike the voters': absent where all have one, or a word among numbers or codes."""
        others = self._other_labels(i)
        if len(others) < 2 or not all(others):
            return False
        if any(map(words.mentions_summary, self.cells(i))) or not self.label(i):
            return True
        return all(any(map(str.isdigit, label)) for label in others) and not any(map(str.isdigit, self.label(i)))

    def _is_in_series(self, i: int) -> bool:
        return bool(words.shared([words.pattern(label) for label in [self.label(i), *self._other_labels(i)]]))

    def _is_only_summary_word(self, i: int) -> bool:
        single = [cell for cell in self.cells(i) if len(cell.split()) == 1 and not words.is_homonym(cell)]
        return any(map(words.mentions_summary, single))

    def _are_even(self, i: int) -> bool:
        others = [ballot for k, ballot in enumerate(self.first) if k != i and k not in self.found]
        enough = len(others) > 2 or not self.reading.partial
        return enough and 2 * sum(snapped(sum(ballot)) == self.budget for ballot in others) > len(others)

    def _is_rare(self, statistic: str, ballot: Ballot, others: int) -> bool:
        """Whether a voter would seldom cast it. A mean is whole only now and then, which makes it rarer still."""
        whole = all(amount.denominator == 1 for each in self.first[:others] if each != ballot for amount in each)
        if whole and any(amount.denominator > 1 for amount in ballot):
            return bool(self.table.header) or others > 3
        m = min(len(ballot), 20)
        ballots = comb(int(self.budget) + m - 1, m - 1) * (1 if statistic == "median" else others ** (m - 1))
        # Without labels nothing marks a summary, so tables seldom have one.
        return bool(ballots >= (_RARE * 100 if not any(self.cells(0)) else _RARE if others > 2 else _RARE * 10))

    def _doubt(self, i: int, what: str) -> InputError:
        handle = self.rows.handle.format(self.rows.places[i])
        return InputError(
            f"{self.described(i)} {what}. Pass --ignore {handle} to leave it out, or --keep {handle} if it is a ballot."
        )
