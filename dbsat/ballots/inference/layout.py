"""Deciding a table's layout. A ballot is a row, a column, or a group of rows: whichever gives a common total.

Where two layouts do, the labels may decide. Otherwise the user is asked, and told the option that answers.
"""

from dataclasses import replace
from fractions import Fraction
from itertools import islice

from dbsat.ballots.amounts import Amounts, is_word
from dbsat.ballots.election import MAX_ALTERNATIVES, Reading, require_size
from dbsat.ballots.grid import Line, Table, Voters
from dbsat.ballots.inference import words
from dbsat.ballots.inference.columns import VOTERS, Choice, is_sibling
from dbsat.ballots.inference.constants import weigh_constants
from dbsat.ballots.inference.evidence import Column, columns_of, spread
from dbsat.ballots.inference.named import drop_labels, drop_named
from dbsat.ballots.inference.reshaping import MAX_LONG_WIDTH, SPARE, Roles, given_roles, long_fits, pivoted, transposed
from dbsat.ballots.inference.strays import explain_totals, find_second_question
from dbsat.ballots.inference.totals import is_round
from dbsat.kernel.errors import InputError, brief

_MOST = Fraction(2, 3)  # of the ballots must have one total, to be evidence for a layout
_ALSO_COLUMNS = "its columns have a common total; if they are the ballots, pass --transpose"
_LONG_SAMPLE = 200_000  # rows in which a long table, sorted by alternative, must come back to a voter


def decide(table: Table, reading: Reading, amounts: Amounts) -> Choice:
    """The amounts' columns, in a table that has a ballot in each row."""
    if reading.long is not None:
        by_columns = table.shape.keyed and table.shape.voters is not Voters.ROWS  # as pandas writes JSON
        table = transposed(table, reading) if reading.transpose or (by_columns and reading.transpose is None) else table
        choice = _by_groups(table, given_roles(table, reading.long), reading, amounts)
    elif reading.transpose:
        choice = _by_columns(table, reading, amounts)
    else:
        choice = _by_rows(table, reading, amounts)
        if reading.transpose is None and not table.shape.listed:
            others = (_as_long, _as_transposed) if _is_named_long(table) else (_as_transposed, _as_long)
            choice = next(filter(None, (other(choice, reading, amounts) for other in others)), choice)
    if choice.doubt:
        raise InputError(choice.doubt)
    if len(choice.columns) < 2:
        require_size(0, choice.table.width - 1)
        raise InputError(_too_few(choice))
    return choice


def _by_rows(table: Table, reading: Reading, amounts: Amounts) -> Choice:
    if not table.head or table.width > MAX_ALTERNATIVES + SPARE:
        return Choice(table, [])
    choice = _judged(table, table.head, reading, amounts)
    # The first rows of a sorted file have more in common than the whole.
    if choice.provisional and not table.is_short:
        return _judged(table, spread(table), reading, amounts)
    return choice


def _judged(table: Table, sample: list[Line], reading: Reading, amounts: Amounts) -> Choice:
    choice = Choice(table, columns_of(table, sample, amounts), kept=table.kept.columns)
    choice.drop([column for column in choice.columns if column.index in table.ignored.columns], "--ignore names")
    drop_labels(choice, reading)
    drop_named(choice)
    explain_totals(choice, reading)
    if not choice.doubt:
        weigh_constants(choice)
        find_second_question(choice)
    return choice


def _by_columns(table: Table, reading: Reading, amounts: Amounts) -> Choice:
    return _by_rows(transposed(table, reading), replace(reading, voter_column=None), amounts)


def _by_groups(table: Table, roles: Roles, reading: Reading, amounts: Amounts) -> Choice:
    return _by_rows(pivoted(table, roles), replace(reading, voter_column=None), amounts)


def _is_named_long(table: Table) -> bool:
    return all(any(map(test, table.names[:SPARE])) for test in (words.names_alternatives, words.names_amounts))


def _as_long(wide: Choice, reading: Reading, amounts: Amounts) -> Choice | None:
    table = wide.table
    named = _is_named_long(table)
    impossible = len(wide.columns) < 2
    if (
        (table.shape.keyed and not table.origins)
        or table.width > MAX_LONG_WIDTH * (5 if named else 1)
        or (_is_clear(wide) and not named)
    ):
        return None
    # Sorted by alternative, its first rows name one of them throughout, and no voter twice.
    narrow = len(wide.columns) <= len(Roles._fields) and wide.share < _MOST
    narrow = narrow and any(len(set(each.cells)) == 1 and not each.is_empty for each in [*wide.columns, *wide.left_out])
    sample = list(islice(table.lines(), _LONG_SAMPLE)) if named or impossible or narrow else table.head
    usable = [column for column in columns_of(table, sample, amounts) if column.index not in table.ignored.columns]
    fits = [
        fit
        for fit in long_fits(usable)
        if fit.named > 1 or (fit.named >= 0 and ((fit.tidy and fit.share >= _MOST) or (impossible and fit.worded)))
    ]
    if not fits or (_is_clear(wide) and fits[0].named < 2):
        return None
    best = fits[0]
    rivals = [fit for fit in fits[1:] if (fit.named, fit.share, fit.tidy) == (best.named, best.share, best.tidy)]
    # Numbers alone fall into groups with one total by chance, in a small table.
    if not (best.named > 1 or impossible or best.worded) and (best.share < 1 or reading.partial or len(sample) < 4):
        return None
    rivals = [fit for fit in rivals if not _same_reading(usable, fit.roles, best.roles)]
    sure = best.named > 1 or (best.worded and best.tidy and best.share >= _MOST and (impossible or not reading.partial))
    if sure and not rivals:
        return _by_groups(table, best.roles, reading, amounts)
    options = " or ".join(fit.roles.option() for fit in [best, *rivals[:2]])
    raise InputError(
        "it may be a long table, with one amount in a row. Name the columns of the voter, the alternative and the "
        f"amount, as in {options}.{' If each row is a ballot, pass --no-transpose.' * (not impossible)}"
    )


def _same_reading(usable: list[Column], roles: Roles, other: Roles) -> bool:
    """A voter's number and her name group the rows alike."""
    cells = {column.index: column.cells for column in usable}
    return roles.amount == other.amount and all(
        len(set(zip(cells[j], cells[k], strict=True))) == len(set(cells[j])) == len(set(cells[k]))
        for j, k in ((roles.voter, other.voter), (roles.alternative, other.alternative))
    )


def _as_transposed(wide: Choice, reading: Reading, amounts: Amounts) -> Choice | None:
    table, voters = wide.table, _suggested(wide.table)
    suggested = voters is Voters.COLUMNS
    if len(table.head) < 2 or (_is_clear(wide) and (voters is Voters.ROWS or not (table.is_short or suggested))):
        return None
    if not table.is_short and next(islice(table.lines(), MAX_ALTERNATIVES, None), None):
        return None
    tall = _by_columns(table, reading, amounts)
    if table.shape.keyed and not _is_clear(wide) and (long := _as_long(tall, reading, amounts)):
        return long
    names = [column.name for column in tall.columns]
    if len(names) < 2 or (tall.table.header and len(set(names)) < len(names) and not (suggested and tall.voters > 1)):
        return None
    if tall.voters < 2 and (wide.columns[1:] or not (suggested or table.shape.keyed)):
        return None
    labelled = bool(tall.table.header) and voters is not Voters.ROWS
    if _is_clear(wide):
        if labelled and tall.share == 1 and not tall.doubt:
            _weigh_both(wide, tall, voters)
        return None
    if suggested:
        if tall.share >= _MOST or not wide.columns[1:]:
            return tall
        raise _which_way("its labels suggest a ballot in each column, but the columns have no common total")
    if tall.share < _MOST or tall.share <= wide.share < 1:
        return None
    # A few columns share a total by chance too often to overrule the labels, or a user who expects unequal rows.
    strong = tall.share * tall.voters > (2 if tall.share == 1 else 3)
    if labelled and tall.share == 1 and (voters is Voters.EITHER or strong) and not reading.partial:
        return tall
    if (reading.partial and not (strong and voters is not Voters.ROWS)) or not (
        labelled or (tall.share == 1 and not tall.doubt and not wide.doubt)
    ):
        wide.remarks += [_ALSO_COLUMNS] * (labelled and tall.share == 1)
        return None
    raise _which_way(f"{'its' if tall.share == 1 else 'most of its'} columns have a common total, and its rows do not")


def _weigh_both(wide: Choice, tall: Choice, voters: Voters) -> None:
    """Rows are the usual ballots. They stay so unless the labels, the format or a round budget speak for columns."""
    by_rows, by_columns = is_round(wide.budget), is_round(tall.budget)
    checked = any(words.is_total(column.name) for column in tall.left_out)  # each column's total is written below it
    open_format = voters is Voters.EITHER and bool(wide.table.header) and not is_sibling(wide.columns[0], wide.columns)
    toss_up = (open_format or checked) and (by_columns or not by_rows)
    if voters is Voters.COLUMNS or (by_columns and not by_rows) or toss_up:
        raise _which_way("its rows have a common total, and so have its columns")
    wide.remarks.append(_ALSO_COLUMNS)


def _which_way(finding: str) -> InputError:
    return InputError(f"{finding}. Pass --transpose if each column is a ballot, or --no-transpose if each row is.")


def _is_clear(choice: Choice) -> bool:
    return choice.share == 1 and not any(column.words for column in choice.columns)


def _suggested(table: Table) -> Voters:
    corner, *names = table.names or [""]
    if words.names_people(corner) or all(words.names_a_voter(cells[0]) for _, cells in table.head[:2]):
        return Voters.ROWS
    if words.names_alternatives(corner) or (names and all(map(words.names_a_voter, names[:2]))):
        return Voters.COLUMNS
    return table.shape.voters


def _too_few(choice: Choice) -> str:
    text = [column for column, reason in choice.left_out.items() if column.words and reason != VOTERS]
    cell = next(filter(is_word, text[-1].cells)) if text else ""
    cause = f" In {choice.described(text[-1:])}, {brief(cell)} is not a number." if text else ""
    return (
        f"it has fewer than two alternatives.{cause} If it has more, check --delimiter and --voter-column, "
        "or pass --transpose or --long."
    )
