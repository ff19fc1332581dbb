"""Tables of approvals with a column for each candidate: the marks that people use, and which columns those are."""

from collections import Counter
from collections.abc import Iterator
from itertools import zip_longest

from dbsat.ballots.amounts import is_blank, is_missing, is_number
from dbsat.ballots.grid import Line, Lines, trimmed
from dbsat.ballots.inference import words
from dbsat.ballots.inference.columns import BOOKKEEPING, VOTERS, Choice, is_stranger
from dbsat.ballots.inference.evidence import Column, values_of
from dbsat.ballots.inference.named import is_misnamed, is_suspect
from dbsat.ballots.inference.totals import MOST, row_totals
from dbsat.kernel.errors import InputError
from dbsat.system.text import listing

_TICKS = "✓ ✔ ☑ ✅"
_YES = f"x yes y true checked selected approve approved ja oui si sí sim tak wahr vrai {_TICKS}"
_NO = "no n false unchecked disapprove nein non não nie nee falsch faux ☐"
_MARKS = dict.fromkeys(_YES.split(), "1") | dict.fromkeys(_NO.split(), "0")
_DIGITS = ("0", "1", "0.0", "1.0")


def _folded(field: str) -> str:
    return field.strip().rstrip("\ufe0f").casefold()  # the suffix asks for an emoji


def as_digits(lines: Lines, head: list[Line], headed: bool) -> tuple[Lines, list[str]]:
    """The lines with 1 and 0 for marks such as x, yes and no, if the table uses those; and a notice of that."""
    top = 0 if headed else next((k for k, (_, fields) in enumerate(head) if len(trimmed(fields)) > 1), 0)
    uses = Counter(_folded(field) for _, fields in head[top + (not headed) :] for field in fields)
    marks = [mark for mark in _MARKS if uses[mark]]
    if sum(uses[mark] for mark in marks) <= sum(uses[digit] for digit in _DIGITS):
        return lines, []
    if "x" in marks and any(tick in marks for tick in _TICKS.split()):
        raise InputError("it has both ticks and crosses, and an x may mean yes or no. Write 1 and 0 for them.")
    place, first = head[top]
    # A candidate may be called X, so a header is left as it is.
    is_header = not headed and not all(is_blank(field) or _folded(field) in marks for field in first[1:])

    def translated() -> Iterator[Line]:
        for line in lines():
            yield line if is_header and line[0] == place else (line[0], [_MARKS.get(_folded(c), c) for c in line[1]])

    return translated, ["read " + listing(f"{mark!r} as {_MARKS[mark]}" for mark in marks)]


def is_marked(head: list[Line], header: list[str] | None) -> bool:
    """Whether a table has a column for each candidate, rather than lists of names. Any table of numbers has."""
    titles = head[0][1] if header is None and head else header or []
    marked = numeric = worded = 0
    for j, column in enumerate(zip_longest(*(fields for _, fields in head), fillvalue="")):
        filled = [field.strip() for field in column if not is_blank(field) and not is_missing(field)]
        numbers = list(filter(is_number, filled))
        if j < len(titles) and words.is_bookkeeping(titles[j]):
            continue
        if numbers and 2 * len(numbers) >= len(filled) - 1:
            numeric += 1
            marked += sum(field in _DIGITS for field in numbers) >= MOST * len(numbers)
        elif j and len(filled) > 1:
            worded += 1
    return marked > 1 or (numeric > 1 and not worded)


def weigh_candidates(choice: Choice) -> None:
    """No total is common here, so the evidence is in the values: a candidate's are zeros and ones."""
    if choice.table.shape.listed:
        return
    block = [column for column in choice.columns if _is_candidate(column) and not is_suspect(column, choice)]
    if len(block) < 2:  # it is no such table, as its first ballot will show
        return
    approved = row_totals(values_of(block))
    for column in (each for each in choice.open() if each not in block):
        named, outside = is_misnamed(column), not block[0].index < column.index < block[-1].index
        foreign = is_stranger(column, block) or (outside and choice.is_export)
        if column.values == approved and (not _is_candidate(column) or column.is_titled(words.is_total)):
            choice.drop([column], "sums up the others")
        elif column.numbers_the_rows:
            choice.drop([column], VOTERS)
        elif not column.may_count_voters and named and (foreign or not _is_candidate(column)):
            choice.drop([column], BOOKKEEPING)
        elif not _is_candidate(column):
            choice.ask([column], f"{choice.described([column])} holds numbers other than 0 and 1", may_count=True)
        elif named and any(column.values):
            choice.ask([column], f"{choice.described([column])} may be no candidate, by its name", may_count=True)


def _is_candidate(column: Column) -> bool:
    """Any other amount in such a column is a slip in its row."""
    return sum(amount in (0, 1) for amount in column.values) > MOST * len(column.values)
