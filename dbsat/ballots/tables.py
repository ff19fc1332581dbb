"""Finding the ballots in a grid of cells: below any title and header, beside any names and totals."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice, pairwise
from operator import itemgetter

from dbsat.ballots.amounts import Amounts, NotAnAmount, is_blank, is_number
from dbsat.ballots.election import MAX_CELLS, Reading, Rows, numbered, require_size
from dbsat.errors import InputError, brief, unknown_name
from dbsat.model.allocations import Ballot
from dbsat.model.notation import counted

Line = tuple[int, list[str]]  # a row's number in the file, and its cells
_HEAD = 300  # rows from which the layout is judged
_VOTER = re.compile(
    r"((voter|respondent|participant|ballot|person|user|row)s?)?[ _.-]*(id|name|no|nr|number|index|#)?\.?"
)
_TOTAL = re.compile(r"(grand )?(totals?|sum|summe|gesamt|somme|suma|razem|totaal):?")


def read_table(lines: Iterable[Line], reading: Reading, amounts: Amounts, header: list[str] | None = None) -> Rows:
    """`header` is given where the format has one apart from the rows."""
    filled = ((place, cells) for place, cells in lines if any(cells) and any(map(str.strip, cells)))
    head = list(islice(filled, _HEAD))
    require_size(0, max((len(_trimmed(cells)) for _, cells in head), default=0) - 1)
    header, start = (header, 0) if header else _header(head, reading)
    if not head[start:]:
        raise InputError("it holds no ballot: no row of numbers was found. If it has some, check --delimiter.")
    rows = Rows([], [], [])
    if any(is_number(cell) for _, cells in head[: max(0, start - 1)] for cell in cells):
        rows.notices.append(f"skipped {counted(start - 1, 'row')} above the header")
    columns, header, labelled = _columns(header, [cells for _, cells in head[start:]], reading, rows)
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


def _trimmed(cells: list[str]) -> list[str]:
    stripped = [cell.strip() for cell in cells]
    while stripped and not stripped[-1]:
        stripped.pop()
    return stripped


def _count(cells: list[str]) -> tuple[int, int]:
    """How many cells hold numbers, and how many hold other text."""
    numbers = sum(map(is_number, cells))
    return numbers, sum(not is_blank(cell) for cell in cells) - numbers


def _header(head: list[Line], reading: Reading) -> tuple[list[str], int]:
    """The header's cells, if there is one, and the place in `head` of the first ballot."""
    counts = [_count(cells) for _, cells in head]
    titles = next((k for k, (numbers, words) in enumerate(counts) if numbers or words != 1), len(head))
    # Above the header there may also be lines such as `Budget;10`.
    above = next((k for k, (numbers, words) in enumerate(counts) if numbers > 1 or (numbers and not words)), len(head))
    worded = [k for k in range(above) if not counts[k][0] and counts[k][1] > 1]
    # After the first full header, a row of words is a faulty ballot and not a better header.
    worded = [k for k in worded if not any(numbers for numbers, _ in counts[worded[0] : k])]
    if reading.header is False or titles == len(head):
        return [], titles
    if worded:
        return _trimmed(head[worded[-1]][1]), worded[-1] + 1
    place, first = head[titles]
    if reading.header or (first[0].strip() and _VOTER.fullmatch(first[0].strip().lower())):
        return _trimmed(first), titles + 1
    numeric = {j for _, cells in head[titles + 1 :] for j, cell in enumerate(cells) if is_number(cell)}
    if any(j in numeric and j and not is_number(cell) and not is_blank(cell) for j, cell in enumerate(first)):
        raise InputError(f"row {place} mixes words and numbers. If it is the header, pass --header; else mend it.")
    return [], titles


def _columns(
    header: list[str], body: list[list[str]], reading: Reading, rows: Rows
) -> tuple[list[int], list[str], bool]:
    """The columns that hold amounts, the header at full width, and whether voters are named."""
    width = max(len(_trimmed(cells)) for cells in body)
    cells = [[row[j] for row in body if j < len(row)] for j in range(max(width, len(header)))]
    counts = list(map(_count, cells))
    if (
        header
        and len(header) == width - 1
        and header[0]
        and counts[0][1] > counts[0][0]
        and not _VOTER.fullmatch(header[0].lower())
    ):
        header = ["", *header]  # as R writes it, with no cell above the names
    if header:
        # A cell beyond the header is a mistake that `_ballots` reports, unless the column is well filled.
        while len(counts) > len(header) and 2 * sum(counts[-1]) <= len(body):
            counts.pop()
        used = [j for j in range(len(counts)) if (j < len(header) and header[j]) or sum(counts[j])]
    else:
        # Without a header, an empty column is an alternative that nobody supports, if every row has it.
        common = min(map(len, body))
        counts += [(0, 0)] * (common - width) * any(is_blank(cell) for row in body for cell in row[:width])
        used = list(range(len(counts)))
    header = header + [""] * (len(counts) - len(header))
    ignored = {_named(name, header) for name in reading.ignore}
    used = [j for j in used if j not in ignored]

    worded = [j for j in used if counts[j][1] and (not counts[j][0] or (j == used[0] and counts[j][1] > counts[j][0]))]
    first = next((j for j in used if sum(counts[j]) or header[j]), 0)
    labelled = reading.voter_column
    if labelled is None:
        titled = header[first] or (any(header) and len(set(cells[first])) == len(body))
        labelled = first in worded or bool(titled and _VOTER.fullmatch(header[first].lower()))
    if labelled:
        used = [j for j in used if j > first]
    for j in (j for j in used if j in worded and (labelled or j != first)):
        rows.notices.append(f"left out column {brief(header[j]) if header[j] else j + 1}, which holds no numbers")
    return [j for j in used if j not in worded or j == first], header, labelled


def _named(name: str, header: list[str]) -> int:
    if name in header:
        return header.index(name)
    if name.isascii() and name.isdigit() and len(name) < 6 and 1 <= int(name) <= len(header):
        return int(name) - 1
    raise unknown_name("column", name, filter(None, header), "Give --ignore a header cell, or a column's number.")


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
