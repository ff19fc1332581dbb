"""Columns that their text or their name gives away, where the numbers agree."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from statistics import median
from typing import Any

from dbsat.ballots.election import Reading
from dbsat.ballots.inference import words
from dbsat.ballots.inference.columns import BOOKKEEPING, VOTERS, Choice, is_sibling
from dbsat.ballots.inference.evidence import Column, values_of
from dbsat.ballots.inference.summaries import rounding_error
from dbsat.ballots.inference.totals import Amount, agreeing, is_round, row_totals, usual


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
    shape = choice.table.shape
    if shape.listed and not shape.keyed:
        return
    summaries = [column for column in choice.open() if column.is_titled(words.mentions_statistic)]
    choice.drop([column for column in summaries if column.is_titled(words.is_total)], "holds totals")
    if not shape.listed:
        _drop_bookkeeping(choice, summaries)
    summaries = [column for column in summaries if column in choice.columns]
    for column in summaries:
        blocks = (choice.without(summaries), choice.without([column]))
        if any(len(block) > 1 and _sums_up(column, block) for block in blocks):
            if column.is_titled(words.is_homonym) and all(amount.denominator == 1 for amount in column.values):
                choice.ask([column], f"{choice.described([column])} may sum up the others")
            choice.drop([column], "sums up the others")
        elif any(_repeats(column, other) for other in choice.without(summaries)):
            choice.drop([column], "repeats another in other units")


def _drop_bookkeeping(choice: Choice, summaries: Sequence[Column]) -> None:
    named = [each for each in choice.open() if each.is_titled(words.is_bookkeeping) and not _is_item(each, choice)]
    # In an export, Status is one more field. In a plain table whose ballots add up, it may be an alternative.
    plain = len(choice.left_out) < 2 and choice.share == 1 and not any(each.is_titled(words.is_field) for each in named)
    choice.drop([column for column in named if column.is_empty], "is empty")
    named = [column for column in named if not column.is_empty and (any(column.values) or not plain)]
    # All at once, since two such columns hide each other's effect on the totals.
    for tried in (named, *([column] for column in named)):
        group, rest = [column for column in tried if column in choice.columns], choice.without(tried)
        if group and len(rest) > 1 and _fit(rest, summaries) >= _fit(choice.columns, summaries):
            budget, smaller = choice.budget, usual(row_totals(values_of(rest)))[0]
            rounder = choice.share == 1 and is_round(budget) and not is_round(smaller)
            if rounder or (plain and not is_round(smaller) and budget < 10 * smaller):
                choice.ask(
                    group, f"the ballots add up to {budget} with {choice.described(group)}, and {smaller} without"
                )
            choice.drop(group, BOOKKEEPING)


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


def _sums_up(column: Column, block: Sequence[Column]) -> bool:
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
