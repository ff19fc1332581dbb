"""Columns of numbers that vary and are no alternatives, whatever their names: the totals give them away."""

from statistics import median_low

from dbsat.ballots.election import Reading
from dbsat.ballots.inference import words
from dbsat.ballots.inference.columns import BOOKKEEPING, Choice, is_sibling, is_stranger
from dbsat.ballots.inference.evidence import Column, indices, values_of
from dbsat.ballots.inference.totals import agreeing, best_part, chance, even_split, is_consecutive, row_totals, usual

_TWO_QUESTIONS = 0.002  # a chance below which two common totals are no accident


def explain_totals(choice: Choice, reading: Reading) -> None:
    """Where the totals differ, look for the columns that are to blame."""
    if choice.share == 1 or len(choice.columns) < 3 or choice.table.shape.listed:
        return
    if not _weigh_numbering(choice) and (strays := _strays(choice)):
        _weigh_strays(strays, choice, reading)
    for column in (choice.columns[0], choice.columns[-1]):
        others = choice.without([column])
        if column in choice.open() and column.varies and others[1:] and row_totals(values_of(others)) == column.values:
            choice.ask([column], f"{choice.described([column])} is the sum of the others in every ballot")


def _weigh_numbering(choice: Choice) -> bool:
    """Whether the first column counts the voters, or may."""
    first, *rest = choice.columns
    if first not in choice.open() or choice.left_out or not is_consecutive(first.values):
        return False
    even, several = agreeing(values_of(rest)) == choice.voters, choice.voters > 2
    if even and several:
        choice.drop([first], "numbers the voters; pass --no-voter-column if it does not")
    elif even or several:
        choice.doubt = "its first column may number the voters. Say which with --voter-column or --no-voter-column."
    return even or several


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
    gained, even = after - agreeing(values_of(choice.columns)), after == choice.voters
    if gained <= 0 or 3 * after < 2 * choice.voters:
        return
    block = [column for column in rest if column.varies] or rest
    finding = f"{'the' if even else 'most'} ballots have one total without {choice.described(strays)}"
    # A few voters who underspend can look the same, but seldom with amounts above the budget.
    budget = usual(row_totals(values_of([each for each in rest if not choice.is_apart(each, block)])))[0]
    alike = not choice.table.header or all(is_sibling(column, block) for column in strays)
    clear = gained + even > 2 or (not alike and all(median_low(column.values) > budget for column in strays))
    if any(column.is_titled(words.names_weights) for column in strays):
        choice.ask(strays, finding, " A row counts as one voter, so repeat it to give it weight.")
    elif clear and all(choice.is_apart(column, block) or is_stranger(column, block) for column in strays):
        choice.drop(strays, BOOKKEEPING)
    elif clear or (even and not reading.partial):
        first = indices(strays) == [0] and not choice.table.origins
        choice.ask(strays, finding, " If it numbers the voters, --voter-column says so." * first)
    elif even:
        choice.remarks.append(f"{finding}; see --ignore")


def find_second_question(choice: Choice) -> None:
    """Two sets of amounts side by side have a common total too."""
    varying = [column for column in choice.columns if column.varies]
    if len(varying) < 4 or choice.table.shape.listed or not choice.table.header:
        return
    if choice.kept & set(indices(varying)) or (k := even_split(values_of(varying))) is None:
        return
    questions = [words.question(column.name) for column in varying]
    if (all(questions) and questions[k - 1] != questions[k]) or (
        chance(values_of(varying)) < _TWO_QUESTIONS and not is_sibling(varying[0], varying)
    ):
        second = [column for column in choice.columns if column.index >= varying[k].index]
        choice.provisional = True
        choice.ask(second, f"{choice.described(second)} have a common total of their own, as a second question would")
