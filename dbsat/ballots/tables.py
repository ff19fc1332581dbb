"""Finding the ballots in a grid of cells: below any title and header, beside any names and totals."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice, pairwise
from operator import itemgetter

from dbsat.ballots.amounts import Amounts, NotAnAmount, is_number
from dbsat.ballots.election import MAX_CELLS, Reading, Rows, numbered, require_size
from dbsat.ballots.layout import Line, find_columns, find_header, trimmed
from dbsat.kernel.allocations import Ballot
from dbsat.kernel.errors import InputError
from dbsat.system.text import counted

_HEAD = 300  # rows from which the layout is judged
_TOTAL = re.compile(r"(grand )?(totals?|sum|summe|gesamt|somme|suma|razem|totaal):?")


def read_table(lines: Iterable[Line], reading: Reading, amounts: Amounts, header: list[str] | None = None) -> Rows:
    """`header` is given where the format has one apart from the rows."""
    filled = ((place, cells) for place, cells in lines if any(cells) and any(map(str.strip, cells)))
    head = list(islice(filled, _HEAD))
    require_size(0, max((len(trimmed(cells)) for _, cells in head), default=0) - 1)
    header, start = (header, 0) if header else find_header(head, reading)
    if not head[start:]:
        raise InputError("it holds no ballot: no row of numbers was found. If it has some, check --delimiter.")
    rows = Rows([], [], [])
    if any(is_number(cell) for _, cells in head[: max(0, start - 1)] for cell in cells):
        rows.notices.append(f"skipped {counted(start - 1, 'row')} above the header")
    columns, header, labelled = find_columns(header, [cells for _, cells in head[start:]], reading, rows)
    rows.names = [header[j] or name for j, name in zip(columns, numbered(len(columns)), strict=True)]
    if len(columns) < 2:
        return Rows(rows.names, [()], [0])

    last: list[str] = []
    for place, cells, ballot in _ballots(chain(head[start:], filled), columns, len(header), amounts):
        rows.places.append(place)
        rows.ballots.append(ballot)
        last = cells
    rows.ballots = amounts.settle(rows.ballots, rows.places)
    if any(_TOTAL.fullmatch(cell.strip().lower()) for cell in last[: columns[0]]):
        rows.ballots.pop()
        rows.notices.append(f"left out row {rows.places.pop()}, which holds totals")
    if rows.ballots:
        if not labelled and reading.voter_column is None:
            _running_numbers(rows, reading, named=any(header))
        if not any(header) and reading.header is None:
            _numeric_header(rows)
        _total_column(rows)
    return rows


def _ballots(
    lines: Iterable[Line], columns: list[int], width: int, amounts: Amounts
) -> Iterator[tuple[int, list[str], Ballot]]:
    pick, value, limit = itemgetter(*columns), amounts.__getitem__, MAX_CELLS // len(columns)
    for count, (place, cells) in enumerate(lines):
        if len(cells) != width:
            if any(map(str.strip, cells[width:])):
                raise InputError(
                    f"row {place} has more cells than the table has columns. Mend it, or check --delimiter."
                )
            cells = cells + [""] * (width - len(cells))
        if count == limit:
            require_size(count + 1, len(columns))
        try:
            yield place, cells, tuple(map(value, pick(cells)))
        except NotAnAmount as error:
            raise InputError(
                f"in row {place}, {error}. Mend that cell, or leave its column out with --ignore."
            ) from error


def _consecutive(values: Ballot | list[int]) -> bool:
    return all(after == before + 1 for before, after in pairwise(values))


def _running_numbers(rows: Rows, reading: Reading, named: bool) -> None:
    """A first column of numbers may number the voters."""
    first = [ballot[0] for ballot in rows.ballots]
    if len(set(first)) < len(first) or len(set(map(sum, rows.ballots))) == 1:
        return
    even = len({sum(ballot[1:]) for ballot in rows.ballots}) == 1
    if even and len(first) > 2 and _consecutive(first):
        rows.names = rows.names[1:] if named else rows.names[:-1]
        rows.ballots = [ballot[1:] for ballot in rows.ballots]
        rows.notices.append("read the first column as the voters' numbers; pass --no-voter-column if it is not")
    elif reading.partial and (even or (len(first) > 2 and _consecutive(first))):
        raise InputError("its first column may number the voters. Say which with --voter-column or --no-voter-column.")
    elif even or _consecutive(first):
        rows.hint += " If the first column numbers the voters, pass --voter-column."


def _numeric_header(rows: Rows) -> None:
    """A first row of numbers may name the alternatives."""
    first, *rest = rows.ballots[:_HEAD]
    if rest and len(set(first)) == len(first) and sum(first) not in set(map(sum, rest)):
        if _consecutive(first) and len(first) > 2:
            raise InputError(
                f"row {rows.places[0]} may be a header or a ballot. Say which with --header or --no-header."
            )
        rows.hint += " If the first row is a header, pass --header."


def _total_column(rows: Rows) -> None:
    """A column of totals would double the budget and win half of it."""
    for j, name in reversed(list(enumerate(rows.names))):
        if _TOTAL.fullmatch(name.lower()):
            del rows.names[j]
            rows.ballots = [ballot[:j] + ballot[j + 1 :] for ballot in rows.ballots]
            rows.notices.append(f"left out column {name!r}, which holds totals")
            return
    if len(rows.names) > 2 < len(rows.ballots) and all(2 * ballot[-1] == sum(ballot) for ballot in rows.ballots):
        rows.notices.append("the last column is always the sum of the others; if it holds totals, use --ignore")
