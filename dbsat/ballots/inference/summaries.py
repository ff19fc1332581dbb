"""Rows that sum up the others: their total, mean, median or the like.

A label alone never removes a row that is a valid ballot, since a voter may be called Suma or Media team.
"""

from collections.abc import Callable, Iterable
from fractions import Fraction
from math import comb
from statistics import median_high, median_low

from dbsat.ballots.election import Reading, Rows, is_approval, snapped
from dbsat.ballots.grid import Table
from dbsat.ballots.inference import words
from dbsat.ballots.inference.totals import Amount, Values, is_whole, usual
from dbsat.kernel.allocations import Ballot
from dbsat.kernel.errors import InputError, brief

ENDS = 8  # rows at the foot of a table that may be summaries
_DECIMALS = 6  # beyond which a number counts as exact
# A ballot is too rare for chance if it is one of so many. Without labels, tables seldom have a summary.
_RARE, _RARE_AMONG_TWO, _RARE_UNLABELLED = 30, 300, 3000
# Each takes a column's amounts and the budget.
_STATISTICS: dict[str, Callable[[Values, Amount], Amount]] = {
    "sum": lambda amounts, b: sum(amounts),
    "mean": lambda amounts, b: Fraction(sum(amounts), len(amounts)),
    "median": lambda amounts, b: Fraction(median_low(amounts) + median_high(amounts), 2),
    "percentages": lambda amounts, b: Fraction(100 * sum(amounts), len(amounts) * b),
    "shares": lambda amounts, b: Fraction(sum(amounts), len(amounts) * b),
}


def rounding_error(row: Iterable[Amount]) -> Fraction:
    """Half a unit in the last decimal that the row shows."""
    denominators = {amount.denominator for amount in row}
    decimals = next((d for d in range(_DECIMALS) if not any(10**d % each for each in denominators)), _DECIMALS)
    return Fraction(1, 2 * 10**decimals)


def drop_summaries(rows: Rows, labels: dict[int, list[str]], table: Table, reading: Reading) -> None:
    """`labels` has the fields that label a row, by its place, for the rows near the top and the foot."""
    judge, count = _Judge(rows, labels, table, reading), len(rows.ballots)
    # A summary at the foot is of the rows above it, and one at the top is of all others. Subtotals stand anywhere.
    for i in range(max(1, count - ENDS), count):
        judge.weigh(i, apart=range(i, count))
    for i in range(len(judge.first)):
        if i < min(2, count - 2) or (i < count - ENDS and judge.says(words.is_total, i)):
            judge.weigh(i, apart=range(i + 1) if i < 2 else range(i, i + 1))
    if judge.found:
        rows.notices += [f"left out {judge.described(i)}, which {why}" for i, why in sorted(judge.found.items())]
        rows.retain([i for i in range(count) if i not in judge.found])


class _Judge:
    def __init__(self, rows: Rows, labels: dict[int, list[str]], table: Table, reading: Reading) -> None:
        self.rows, self.table, self.reading = rows, table, reading
        self._labels = labels
        self.found: dict[int, str] = {}
        self.first = rows.ballots[: len(table.head)]
        totals = [sum(ballot) for ballot in self.first[: max(2, len(self.first) - 1)]]
        self.budget = 1 if rows.approvals else usual(totals)[0] or 1

    def labels(self, i: int) -> list[str]:
        return [field.strip() for field in self._labels.get(self.rows.places[i], []) if field.strip()]

    def says(self, test: Callable[[str], bool], i: int) -> bool:
        return i < len(self.rows.ballots) and any(map(test, self.labels(i)))

    def described(self, i: int) -> str:
        place = f"{self.rows.unit} {self.rows.places[i]}"
        return f"{place} ({brief(self.labels(i)[0])})" if self.labels(i) else place

    def is_valid(self, ballot: Ballot) -> bool:
        return is_approval(ballot) if self.rows.approvals else snapped(sum(ballot)) == self.budget

    def weigh(self, i: int, apart: range) -> None:
        ballot = self.rows.ballots[i]
        if i in self.found or self.rows.places[i] in self.table.kept.rows or not any(ballot):
            return
        named, valid = self.says(words.mentions_summary, i), self.is_valid(ballot)
        marked = named or (apart.start > 0 and i - 1 in self.found) or self._is_alike(i) is False
        statistic = self._statistic(i, apart, named) if marked or not valid or i + 1 == len(self.rows.ballots) else None
        if statistic and self._is_sure(i, statistic, marked):
            self.found[i] = f"holds the {statistic} of the others"
        elif self._is_labelled_statistic(i):
            self.found[i] = "is labelled as a statistic of the others"
        elif statistic and (marked or self._is_rare(i, statistic)):
            raise self._doubt(i, f"holds the {statistic} of the others")
        elif self.says(words.is_average, i) or (named and (not valid or self.reading.weights)):
            raise self._doubt(i, "may sum up the others")
        elif not self.rows.approvals and sum(ballot) > 2 * self.budget and self.labels(i) and self._are_even(i):
            raise self._doubt(i, "adds up to far more than the others")
        elif named or (statistic and self.labels(i) and not self._is_alike(i) and not self.rows.approvals):
            self.rows.notices.append(f"kept {self.described(i)} as a ballot; if it is none, pass {self._option(i)}")

    def _statistic(self, i: int, apart: range, named: bool) -> str | None:
        """Largest amount first, so that a long table is seldom gone through more than once."""
        ballot = self.rows.ballots[i]
        others = [each for k, each in enumerate(self.rows.ballots) if k not in apart and k not in self.found]
        # Whole numbers near a mean are common among ballots, so only a row so named may be rounded so far.
        error = rounding_error(ballot) if named or not is_whole(ballot) else 0
        fitting = list(_STATISTICS) if len(others) >= (1 if named else 2) else []
        for j in sorted(range(len(ballot)), key=ballot.__getitem__, reverse=True):
            amounts = [each[j] for each in others] if fitting else []
            fitting = [name for name in fitting if abs(_STATISTICS[name](amounts, self.budget) - ballot[j]) <= error]
        return next(iter(fitting), None)

    def _is_sure(self, i: int, statistic: str, marked: bool) -> bool:
        """For a row that equals a statistic. If a voter could well have cast it, its label must say just that."""
        ballot = self.rows.ballots[i]
        if not self.is_valid(ballot):
            return marked or (statistic == "sum" and self._are_even(i))
        if marked and not is_whole(ballot) and self.first.count(ballot) <= 1:
            return True
        return self.says(words.is_total if statistic == "sum" else words.is_average, i)

    def _is_labelled_statistic(self, i: int) -> bool:
        """A total too large for a ballot, or one of a block such as count, mean, std, min, max."""
        ballot = self.rows.ballots[i]
        if self.says(words.is_total, i):
            return bool((max(ballot) if self.rows.approvals else sum(ballot)) >= 2 * self.budget)
        beside = i - 1 in self.found or self.says(words.mentions_summary, i + 1)
        deep = {i - 1, i - 2} <= self.found.keys()
        return self.says(words.mentions_statistic, i) and (deep or (beside and not self.is_valid(ballot)))

    def _is_alike(self, i: int) -> bool | None:
        """Whether its label continues the voters' series, as V9 does. None if they form none, and it has a label."""
        others = [self.labels(k)[:1] for k in range(min(i or len(self.first), len(self.first))) if k != i]
        if len(others) < 2 or not all(others):
            return None
        if not self.labels(i):
            return False
        series = words.shared([words.pattern(label) for (label,) in others])
        return words.pattern(self.labels(i)[0]) == series if series else None

    def _are_even(self, i: int) -> bool:
        others = [ballot for k, ballot in enumerate(self.first) if k != i and k not in self.found]
        enough = len(others) > 2 or not self.reading.partial
        return enough and 2 * sum(map(self.is_valid, others)) > len(others)

    def _is_rare(self, i: int, statistic: str) -> bool:
        """Whether a voter would seldom cast it. A mean is whole only now and then, which makes it rarer still."""
        ballot, others = self.rows.ballots[i], self.first[:i] + self.first[i + 1 :]
        if self.rows.approvals or self._is_alike(i) or ballot in others:
            return False
        if not is_whole(ballot) and all(map(is_whole, others)):
            return bool(self.table.header) or len(others) > 3
        ballots = comb(int(self.budget) + len(ballot) - 1, len(ballot) - 1)
        if statistic != "median":
            ballots *= len(others) ** (len(ballot) - 1)
        return ballots >= (_RARE_UNLABELLED if not self.labels(0) else _RARE if len(others) > 2 else _RARE_AMONG_TWO)

    def _option(self, i: int, flag: str = "--ignore") -> str:
        return f"{flag} {self.rows.handle.format(self.rows.places[i])}"

    def _doubt(self, i: int, finding: str) -> InputError:
        ignore, keep = self._option(i), self._option(i, "--keep")
        return InputError(f"{self.described(i)} {finding}. Pass {ignore} to leave it out, or {keep} if it is a ballot.")
