"""Columns that are the same in every ballot: a collector's number, a total, or an alternative on which all agree."""

from collections.abc import Sequence

from dbsat.ballots import words
from dbsat.ballots.amounts import is_blank
from dbsat.ballots.columns import BOOKKEEPING, Choice, is_sibling, is_stranger
from dbsat.ballots.evidence import Column, has_gaps, values_of
from dbsat.ballots.totals import Amount, chance, is_round, row_totals, usual

_UNLIKELY = 0.02  # a chance below which an alternative's being constant is no accident
_SMALL = 5  # with so few units for the others, a few voters often give one alternative as many
_CODE = 100  # from here on, a number above the others' total looks like a code or a year


def weigh_constants(choice: Choice) -> None:
    if choice.table.shape.listed:
        return
    varying = [column for column in choice.columns if column.varies]
    block = varying if len(varying) > 1 else [column for column in choice.columns if any(column.values)]
    constants = [column for column in choice.open() if not column.varies]
    constants = [column for column in constants if block and not is_sibling(column, block)]
    for column in constants:
        if column.is_titled(words.names_weights) and len(choice.columns) > 2:
            choice.drop([column], BOOKKEEPING)
        elif not column.values[0]:
            _weigh_nothing(column, block, choice)
        elif choice.is_apart(column, block) and (is_stranger(column, block) or len(choice.left_out) > 2):
            choice.provisional = True
            choice.drop([column], BOOKKEEPING)
    for column in constants:
        if column in choice.columns and column.values[0] and len(choice.columns) > 2:
            _weigh_amount(column, varying, choice)


def _weigh_nothing(column: Column, block: Sequence[Column], choice: Choice) -> None:
    """An alternative that nobody supports takes nothing from the others, so a doubt about it need not stop the run."""
    if not choice.table.header:
        return
    export = len(choice.left_out) > 1  # a plain table has at most the voters' names beside its amounts
    foreign = is_stranger(column, block) or (export and choice.is_apart(column, block))
    if column.is_empty:
        inside = block[0].index < column.index < block[-1].index
        zeros_are_written = not has_gaps(block, is_blank) and not has_gaps(block)
        foreign = foreign or (export and zeros_are_written and not inside) or column.is_titled(words.mentions_summary)
        foreign = foreign or (has_gaps([column], lambda cell: cell.strip() == "None") and not has_gaps(block))
    if foreign:
        choice.provisional = True
        choice.drop([column], "is empty" if column.is_empty else BOOKKEEPING)
    elif column.is_empty and choice.table.is_short:
        option = choice.table.option("--ignore", [column.index])
        choice.remarks.append(f"nobody filled in {choice.described([column])}; if it is no alternative, pass {option}")


def _weigh_amount(column: Column, varying: Sequence[Column], choice: Choice) -> None:
    amount = column.values[0]
    rest = usual(row_totals(values_of(choice.without([column]))))[0]
    finding = f"{choice.described([column])} is the same in every ballot"
    if amount == rest:
        finding = f"{choice.described([column])} is the sum of the others in every ballot"
    if _is_suspect(column, rest, varying, choice):
        choice.provisional = True
        choice.ask([column], finding)
    elif choice.table.header and choice.table.is_short and (varying or amount == rest):
        option = choice.table.option("--ignore", [column.index])
        choice.remarks.append(f"{finding}; if it is no alternative, pass {option}")


def _is_suspect(column: Column, rest: Amount, varying: Sequence[Column], choice: Choice) -> bool:
    """Whether the table is as plausible without it. Budgets tend to be round, and amounts to stand together."""
    amount, budget = column.values[0], column.values[0] + rest
    if amount >= _CODE and amount > rest and not is_round(budget) and (varying or is_round(rest) or amount > 20 * rest):
        return bool(choice.table.header) or amount > 10 * rest
    if len(varying) < 2:
        return bool(choice.table.header) and amount == rest and rest in (10, 100) and column is choice.columns[-1]
    if is_stranger(column, varying) or choice.is_apart(column, varying):
        return True
    if varying[0].index < column.index < varying[-1].index:
        return amount == rest and is_round(rest)
    block = [each for each in choice.columns if varying[0].index <= each.index <= varying[-1].index]
    inner = usual(row_totals(values_of(block)))[0]  # without every constant at the ends, which may hide each other
    whole = all(a.denominator == 1 for each in varying for a in each.values)
    unlikely = chance(values_of(varying)) < _UNLIKELY
    if amount in (rest, inner):
        total_stands_there = column is choice.columns[-1] and bool(choice.table.header)
        shares = amount == 1 and not whole
        return is_round(amount) or (total_stands_there and (amount > _SMALL or shares)) or (unlikely and amount > 2)
    if not choice.table.header:
        return unlikely and is_round(rest)
    if is_round(budget):
        return is_round(rest)
    unlikely = unlikely or (budget > 10 and len(set(zip(*values_of(varying), strict=True))) > 2)
    return (
        is_round(rest) or is_round(inner) or unlikely or (whole and amount.denominator > 1) or (not whole and rest == 1)
    )
