"""Columns of numbers that vary and are no alternatives, whatever their names: the totals give them away."""

from fractions import Fraction
from statistics import median_low

from dbsat.ballots.election import Reading, snapped
from dbsat.ballots.inference import words
from dbsat.ballots.inference.columns import BOOKKEEPING, Choice, is_sibling, is_stranger
from dbsat.ballots.inference.evidence import Column, indices, values_of
from dbsat.ballots.inference.totals import (
    MOST,
    agreeing,
    best_part,
    chance,
    even_split,
    is_clear_gain,
    row_totals,
    usual,
)

_TWO_QUESTIONS = 0.002  # a chance below which two common totals are no accident


def explain_totals(choice: Choice, reading: Reading) -> None:
    """Where the totals differ, look for the columns that are to blame."""
    if choice.share == 1 or len(choice.columns) < 3 or choice.table.shape.listed:
        return
    first, *rest = choice.columns
    numbering = first in choice.open() and first.numbers_the_rows
    if numbering and Fraction(agreeing(values_of(rest)), choice.voters) >= max(MOST, choice.share):
        choice.drop([first], "numbers the voters")
    elif numbering and choice.share < MOST:
        choice.ask([first], f"{choice.described([first])} goes up by one in each row", may_count=True)
    elif strays := _strays(choice):
        _weigh_strays(strays, choice, reading)
    for column in (choice.columns[0], choice.columns[-1]):
        others = choice.without([column])
        if column in choice.open() and column.varies and others[1:] and row_totals(values_of(others)) == column.values:
            choice.ask([column], f"{choice.described([column])} is the sum of the others in every ballot")


def _strays(choice: Choice) -> list[Column]:
    """The columns without which the most ballots have one total."""
    varying = [column for column in choice.columns if column.varies]
    part = [varying[j] for j in best_part(values_of(varying))] if len(varying) > 2 else []
    # Voters may agree on everything, so that the strays are the only columns that vary.
    options = [[column for column in varying if column not in part], varying[:1], varying[-1:]]
    options = [each for each in options if each and set(each) <= set(choice.open()) and choice.without(each)[1:]]
    return max(options, key=lambda each: agreeing(values_of(choice.without(each))), default=[])


def _weigh_strays(strays: list[Column], choice: Choice, reading: Reading) -> None:
    rest = choice.without(strays)
    after = agreeing(values_of(rest))
    before, even = agreeing(values_of(choice.columns)), after == choice.voters
    if after <= before or after < MOST * choice.voters:
        return
    block = [column for column in rest if column.varies] or rest
    finding = f"{'the' if even else 'most'} ballots have one total without {choice.described(strays)}"
    # A few voters who underspend can look the same, but seldom with amounts above the budget.
    budget = usual(row_totals(values_of([each for each in rest if not choice.is_apart(each, block)])))[0]
    alike = not choice.table.header or all(is_sibling(column, block) for column in strays)
    large = not alike and all(median_low(column.values) > budget for column in strays)
    clear = is_clear_gain(before, after, choice.voters) or (before == 1 and after > 2) or large
    # Any whole numbers beside a plain table could be head counts, whatever they are called.
    if clear and all(c.numbers_the_rows or choice.is_foreign(c, block) or is_stranger(c, block) for c in strays):
        choice.drop(strays, BOOKKEEPING)
    elif clear or (even and not reading.partial):
        choice.ask(strays, _miscount(choice) + finding, may_count=True)
    elif even:
        choice.remarks.append(f"{finding}; see --ignore")


def _miscount(choice: Choice) -> str:
    """Where half the rows have one total as they stand, a slip in another explains as much as a stray column."""
    if 2 * choice.share < 1:
        return ""
    totals = zip(choice.columns[0].places, map(snapped, row_totals(values_of(choice.columns))), strict=True)
    place, total = next(pair for pair in totals if pair[1] != choice.budget)
    return f"{choice.table.shape.noun} {place} adds up to {total}, not {choice.budget}. Mend it if that is a slip; but "


def find_second_question(choice: Choice) -> None:
    """Two sets of amounts side by side have a common total too."""
    varying = [column for column in choice.columns if column.varies]
    settled = choice.table.shape.listed or not choice.table.header or choice.kept & set(indices(varying))
    if settled or not varying or (k := even_split(values_of(varying))) is None:
        return
    questions = [words.question(column.name) for column in varying]
    if (all(questions) and questions[k - 1] != questions[k]) or (
        chance(values_of(varying)) < _TWO_QUESTIONS and not is_sibling(varying[0], varying)
    ):
        second = [column for column in choice.columns if column.index >= varying[k].index]
        choice.ask(second, f"{choice.described(second)} have a common total of their own, as a second question would")
