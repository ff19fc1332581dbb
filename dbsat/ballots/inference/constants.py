"""Columns that are the same in every ballot: a collector's number, a total, or an alternative on which all agree."""

from collections.abc import Sequence

from dbsat.ballots.inference import words
from dbsat.ballots.inference.columns import BOOKKEEPING, Choice, is_sibling, is_stranger
from dbsat.ballots.inference.evidence import Column, indices, values_of
from dbsat.ballots.inference.totals import Amount, chance, is_round, row_totals, usual

_UNLIKELY = 0.02  # a chance below which an alternative's being constant is no accident
_SMALL = 5  # with so few units for the others, a few voters often give one alternative as many
_CODE = 100  # from here on, a number above the others' total looks like a code or a year


def weigh_constants(choice: Choice) -> None:
    if choice.table.shape.listed:
        return
    varying = [column for column in choice.columns if column.varies]
    block = varying if len(varying) > 1 else [column for column in choice.columns if any(column.values)]
    constants = [column for column in choice.open() if block and not column.varies and not is_sibling(column, block)]
    # A plain table has at most the voters' names beside its amounts. A transposed one may have notes below them.
    export = len(choice.left_out) > 1 or bool(choice.table.origins)
    for column in (column for column in constants if column.values[0] and len(choice.columns) > 2):
        foreign = choice.is_apart(column, block) and (is_stranger(column, block) or len(choice.left_out) > 2)
        if foreign or column.is_titled(words.names_weights):
            choice.provisional = True
            choice.drop([column], BOOKKEEPING)
    if choice.table.header:
        _weigh_zeros([column for column in constants if not column.values[0]], block, export, choice)
    amounts = [column for column in constants if column.values[0] and column not in choice.left_out]
    if amounts and len(choice.columns) > 2:
        _weigh_amounts(amounts, _Doubter(choice, varying))


def _weigh_zeros(columns: Sequence[Column], block: Sequence[Column], export: bool, choice: Choice) -> None:
    """An alternative that nobody supports takes nothing from the others, so a doubt about it need not stop the run."""
    zeros_are_written = all(column.numbers == len(column.cells) for column in block)
    unfilled = []
    for column in columns:
        foreign = is_stranger(column, block) or (export and choice.is_apart(column, block))
        if column.is_empty:
            inside = block[0].index < column.index < block[-1].index
            # Where zeros are written out, None is an answer in words.
            unlike = zeros_are_written and ((export and not inside) or "None" in column.cells)
            foreign = foreign or unlike or column.is_titled(words.mentions_summary)
        if foreign:
            choice.provisional = True
            choice.drop([column], "is empty" if column.is_empty else BOOKKEEPING)
        elif column.is_empty:
            unfilled.append(column)
    _remark(choice, unfilled, "empty")


def _weigh_amounts(columns: Sequence[Column], doubter: "_Doubter") -> None:
    choice = doubter.choice
    if suspect := next(filter(doubter.suspects, columns), None):
        what = "the sum of the others" if 2 * suspect.values[0] == doubter.budget else "the same"
        choice.provisional = True
        choice.ask([suspect], f"{choice.described([suspect])} is {what} in every ballot")
    elif choice.table.header:
        noted = [column for column in columns if doubter.varying or 2 * column.values[0] == doubter.budget]
        _remark(choice, noted, "the same in every ballot")


def _remark(choice: Choice, columns: Sequence[Column], state: str) -> None:
    if columns and choice.table.is_short:
        option = choice.table.option("--ignore", indices(columns[:1]))
        choice.remarks.append(f"kept {choice.described(columns)}, though {state}; see {option}")


class _Doubter:
    """Whether a table is as plausible without a column. Budgets tend to be round, and amounts to stand together."""

    def __init__(self, choice: Choice, varying: Sequence[Column]) -> None:
        self.choice, self.varying, self.budget = choice, varying, choice.budget
        self.span = range(varying[0].index, varying[-1].index + 1) if varying else range(0)
        # The total without every constant at the ends, which may hide each other.
        self.inner = usual(row_totals(values_of([each for each in choice.columns if each.index in self.span])))[0]
        self.whole = all(amount.denominator == 1 for column in varying for amount in column.values)
        self.unlikely = chance(values_of(varying)) < _UNLIKELY
        self.ballots = len(set(zip(*values_of(varying), strict=True)))  # that differ

    def suspects(self, column: Column) -> bool:
        amount, rest, named = column.values[0], self.budget - column.values[0], bool(self.choice.table.header)
        ends_table = named and column is self.choice.columns[-1]
        if self._is_code(amount, rest):
            return named or amount > 10 * rest
        if len(self.varying) < 2:
            return ends_table and amount == rest and rest in (10, 100)
        if is_stranger(column, self.varying) or self.choice.is_apart(column, self.varying):
            return True
        if column.index in self.span:
            return amount == rest and is_round(rest)
        of_shares = not self.whole and rest == 1
        if amount in (rest, self.inner):  # as a total would be
            telling = amount > _SMALL or of_shares or column.is_titled(words.mentions_amounts)
            return is_round(amount) or (ends_table and telling) or (self.unlikely and amount > 2)
        if not named or is_round(self.budget):
            return is_round(rest) and (named or self.unlikely)
        odd_budget = self.budget > 10 and self.ballots > 2
        odd_amount = self.whole and amount.denominator > 1  # as a mean would be
        return is_round(rest) or is_round(self.inner) or of_shares or self.unlikely or odd_budget or odd_amount

    def _is_code(self, amount: Amount, rest: Amount) -> bool:
        large = amount >= _CODE and amount > rest and not is_round(self.budget)
        return large and (bool(self.varying) or is_round(rest) or amount > 20 * rest)
