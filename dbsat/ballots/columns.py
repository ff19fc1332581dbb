"""Which columns hold the alternatives, if each row is a ballot.

The amounts are the columns that add up to a common total. That settles every column that varies. One that never
varies fits the total whether or not it is an alternative, so `constants` weighs it further.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from statistics import median
from typing import Any

from dbsat.ballots import words
from dbsat.ballots.election import Reading
from dbsat.ballots.evidence import Column, indices, values_of
from dbsat.ballots.grid import Table
from dbsat.ballots.summaries import rounding_error
from dbsat.ballots.totals import Amount, agreeing, is_round, row_totals, usual

VOTERS = "labels the ballots"
BOOKKEEPING = "is no part of the ballots"
_NAMES_COMPARED = 20  # enough to see a pattern, however wide the table is


@dataclass
class Choice:
    """The columns still taken for amounts, and why each other one is not."""

    table: Table
    columns: list[Column]
    left_out: dict[Column, str] = field(default_factory=dict)
    doubt: str = ""  # the first question that only the user can answer
    remarks: list[str] = field(default_factory=list)
    provisional: bool = False  # it rests on a column being the same in all rows
    kept: frozenset[int] = frozenset()

    def drop(self, columns: Sequence[Column], reason: str) -> None:
        self.left_out |= dict.fromkeys(columns, reason)
        self.columns = [column for column in self.columns if column not in self.left_out]

    def ask(self, columns: Sequence[Column], finding: str, more: str = "") -> None:
        ignore, keep = (self.table.option(flag, indices(columns)) for flag in ("--ignore", "--keep"))
        them, are = ("it", "it is an alternative") if len(columns) == 1 else ("them", "they are alternatives")
        self.doubt = self.doubt or f"{finding}. Pass {ignore} to leave {them} out, or {keep} if {are}.{more}"

    def open(self) -> list[Column]:
        return [column for column in self.columns if column.index not in self.kept]

    def without(self, columns: Sequence[Column]) -> list[Column]:
        return [column for column in self.columns if column not in columns]

    def described(self, columns: Sequence[Column]) -> str:
        return self.table.described(indices(columns))

    @property
    def voters(self) -> int:
        return len(self.columns[0].values) if self.columns else 0

    @property
    def share(self) -> Fraction:
        """The share of the voters who have the commonest total."""
        return Fraction(agreeing(values_of(self.columns)), self.voters) if len(self.columns) > 1 else Fraction(0)

    @property
    def budget(self) -> Amount:
        return usual(row_totals(values_of(self.columns)))[0]

    def is_apart(self, column: Column, block: Sequence[Column]) -> bool:
        """Whether other kinds of column stand between it and the amounts, which have none between them."""
        low, high = block[0].index, block[-1].index
        others = indices(list(self.left_out))
        between = any(column.index < j < low or high < j < column.index for j in others)
        return between and not any(low < j < high for j in others)

    def notices(self) -> list[str]:
        notices = []
        # A keyed table's first column is not one of the file's.
        left_out = {c: reason for c, reason in self.left_out.items() if c.index or not self.table.shape.keyed}
        for reason in dict.fromkeys(left_out.values()):
            columns = sorted((c for c in left_out if left_out[c] == reason), key=lambda c: c.index)
            notices.append(f"left out {self.described(columns)}, {'each of ' * (len(columns) > 1)}which {reason}")
        return notices + self.remarks


def _some(block: Sequence[Column]) -> Sequence[Column]:
    return block[:: len(block) // _NAMES_COMPARED + 1]


def is_stranger(column: Column, block: Sequence[Column]) -> bool:
    """Whether the amounts are all items of one survey question, and it is not."""
    question = words.shared([words.question(each.name) for each in _some(block)])
    return bool(question) and words.question(column.name) != question


def is_sibling(column: Column, block: Sequence[Column]) -> bool:
    """Whether it is named like the amounts: as one of a series, or an item of the same question."""
    names = [each.name for each in dict.fromkeys([column, *_some(block)])]
    return any(words.shared([part(name) for name in names]) for part in (words.pattern, words.question))


def drop_labels(choice: Choice, reading: Reading) -> None:
    """The voters' names or numbers, and columns of text."""
    first = next((column for column in choice.columns if column.name or not column.is_empty), None)
    if first and reading.voter_column is False:
        choice.kept |= {first.index}
    elif first and first.index not in choice.kept and (reading.voter_column or _names_voters(first, choice)):
        choice.drop([column for column in choice.open() if column.index < first.index], "is empty")
        choice.drop([first], VOTERS)
    choice.drop([column for column in choice.open() if column.words and not column.numbers], "holds no numbers")
    # A free-text answer is a number now and then.
    if (mixed := [column for column in choice.open() if column.words >= column.numbers > 0]) and choice.voters > 2:
        rest = values_of(choice.without(mixed))
        if len(rest) > 1 and agreeing(rest) == choice.voters:
            choice.drop(mixed, "holds text")


def _names_voters(first: Column, choice: Choice) -> bool:
    if first.words > first.numbers or (choice.table.shape.keyed and first.index == 0):
        return True
    unnamed = bool(choice.table.header) and not first.name and first.is_distinct
    if choice.table.shape.listed or not (unnamed or first.is_titled(words.names_voters)):
        return False
    # `No` may head the voters' numbers, or an alternative without which the ballots do not add up.
    numeric = values_of([column for column in choice.columns if column.numbers or not column.words])
    needed = len(numeric) == 2 or agreeing(numeric[1:]) < choice.voters
    return not (needed and agreeing(numeric) == choice.voters)


def drop_named(choice: Choice) -> None:
    """Columns whose name and numbers both say that they are no alternatives."""
    if choice.table.shape.listed and not choice.table.shape.keyed:
        return
    summaries = [column for column in choice.open() if column.is_titled(words.mentions_statistic)]
    named = [column for column in choice.open() if column.is_titled(words.is_bookkeeping)]
    named = [column for column in named if not choice.table.shape.listed and not _is_item(column, choice)]
    choice.drop([column for column in summaries if column.is_titled(words.is_total)], "holds totals")
    choice.drop([column for column in named if column.is_empty], "is empty")
    named = [column for column in named if not column.is_empty]
    # All at once, since two such columns hide each other's effect on the totals.
    for tried in (named, *([column] for column in named)):
        rest = choice.without(tried)
        if len(rest) > 1 and _fit(rest, summaries) >= _fit(choice.columns, summaries):
            group = [column for column in tried if column in choice.columns]
            with_them = choice.budget if choice.share == 1 else 0
            if group and is_round(with_them) and not is_round(usual(row_totals(values_of(rest)))[0]):
                choice.ask(group, f"the ballots add up to {with_them} only with {choice.described(group)}")
            choice.drop(group, BOOKKEEPING)
    summaries = [column for column in summaries if column in choice.columns]
    for column in summaries:
        blocks = (choice.without(summaries), choice.without([column]))
        if any(len(block) > 1 and sums_up(column, block) for block in blocks):
            choice.drop([column], "sums up the others")
        elif any(_repeats(column, other) for other in choice.without(summaries)):
            choice.drop([column], "repeats another in other units")


def _repeats(column: Column, other: Column) -> bool:
    """As `Talks %` repeats `Talks`."""
    here, there = sum(column.values), sum(other.values)
    pairs = zip(column.values, other.values, strict=True)
    close = all(abs(Fraction(a * there - b * here)) * 100 <= here * there for a, b in pairs)
    return bool(other.name) and other.name in column.name and close


def _is_item(column: Column, choice: Choice) -> bool:
    question = words.question(column.name)
    return not column.is_empty and bool(question) and is_sibling(column, choice.without([column])[-1:])


def _fit(columns: Sequence[Column], summaries: Sequence[Column]) -> int:
    return max(agreeing(values_of(columns)), agreeing(values_of([each for each in columns if each not in summaries])))


def sums_up(column: Column, block: Sequence[Column]) -> bool:
    """Whether it is the sum of each row, or the statistic that its name mentions."""
    rows = list(zip(*values_of(block), strict=True))
    error = rounding_error(column.values) if any(a.denominator > 1 for a in column.values) else Fraction(1, 10**6)
    statistics: list[Callable[[tuple[Amount, ...]], Any]]
    statistics = [sum, lambda row: Fraction(sum(row), len(row)), lambda row: median(map(Fraction, row))]
    if not column.is_titled(words.mentions_summary):
        statistics = [min, max] if column.varies and agreeing(values_of(block)) == len(rows) else []
    return any(
        all(abs(statistic(row) - amount) <= error for row, amount in zip(rows, column.values, strict=True))
        for statistic in statistics
    )
