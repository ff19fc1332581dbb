"""From a grid of cells to ballots: below the header, in the layout that the evidence supports."""

from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from itertools import islice
from operator import itemgetter

from dbsat.ballots.amounts import Amounts, NotAnAmount, is_number
from dbsat.ballots.election import MAX_CELLS, Reading, Rows, numbered, require_size
from dbsat.ballots.grid import HEAD, Line, Lines, Shape, Table, rows_named, several
from dbsat.ballots.inference.columns import Choice
from dbsat.ballots.inference.evidence import indices
from dbsat.ballots.inference.headers import Header, find_header
from dbsat.ballots.inference.layout import decide
from dbsat.ballots.inference.summaries import ENDS, drop_summaries
from dbsat.ballots.inference.totals import is_consecutive
from dbsat.ballots.units import common_unit, without_unit
from dbsat.kernel.errors import InputError

_NO_BALLOT = "it holds no ballot: no row of numbers was found. If it has some, check --delimiter."


def read_table(lines: Lines, reading: Reading, amounts: Amounts, shape: Shape | None = None) -> Rows:
    table = _table(lines, reading, shape or Shape())
    if not table.header and table.shape.header is None and reading.header is None:
        hint = _numeric_header(table, amounts)
    else:
        hint = ""
    choice = decide(table, reading, amounts)
    table = choice.table
    names = [column.name or name for column, name in zip(choice.columns, numbered(len(choice.columns)), strict=True)]
    handle = "" if table.shape.listed and table.shape.keyed else table.row_handle
    rows = Rows(names, [], [], table.shape.noun, hint=hint, handle=handle, notices=table.notices + choice.notices())
    labels = _read_ballots(choice, rows, amounts)
    rows.ballots = amounts.settle(rows.ballots, rows.places, rows.unit)
    rows.notices += amounts.notices()
    if rows.ballots:
        drop_summaries(rows, labels, table, reading)
    return rows


def _table(lines: Lines, reading: Reading, shape: Shape) -> Table:
    ignored = rows_named(reading.ignore)
    filled = partial(_filled, lines, ignored)
    head, notices = list(islice(filled(), HEAD)), []
    if unit := common_unit((cell for _, cells in head[shape.header is None :] for cell in cells[:HEAD]), is_number):
        filled = partial(_without_unit, filled, unit)
        head = list(islice(filled(), HEAD))
        notices.append(f"read the amounts without their unit, {unit!r}")
    given = [[cell.strip() for cell in shape.header]] if shape.header else []
    header = find_header(head, reading) if shape.header is None else Header(given, [], 0)
    if not any(is_number(cell) for _, cells in head[header.start :] for cell in cells):
        raise InputError(_NO_BALLOT)
    if header.unused:
        notices.append(f"left out {several('row', header.unused)}, above the ballots")

    def body() -> Iterator[Line]:
        return islice(filled(), header.start, None)

    table = Table(header.rows, body, shape, notices=notices)
    if not reading.ignore and not reading.keep:
        return table
    ignore, keep = table.pick(reading.ignore, "--ignore"), table.pick(reading.keep, "--keep")
    if ignore.columns & keep.columns or ignore.rows & keep.rows:
        raise InputError("--ignore and --keep name the same row or column. Drop one of them.")
    if ignore.rows:
        notices.append(f"left out {several(shape.noun, sorted(ignore.rows))}, which --ignore names")
    table = replace(table, lines=partial(_filled, body, ignore.rows), ignored=ignore, kept=keep)
    if not table.head:
        raise InputError("it holds no ballot but those that --ignore names.")
    return table


def _filled(lines: Lines, ignored: frozenset[int]) -> Iterator[Line]:
    return (line for line in lines() if any(map(str.strip, line[1])) and line[0] not in ignored)


def _without_unit(lines: Lines, unit: str) -> Iterator[Line]:
    bare = cache(partial(without_unit, unit=unit))
    return ((place, list(map(bare, cells))) for place, cells in lines())


def _read_ballots(choice: Choice, rows: Rows, amounts: Amounts) -> dict[int, list[str]]:
    """Fills `rows`. Returns the cells that label them, for the rows near the top and the foot."""
    table, columns = choice.table, indices(choice.columns)
    width = max(indices([*choice.columns, *choice.left_out])) + 1
    together = columns[-1] - columns[0] + 1 == len(columns)  # a slice is quicker
    pick = itemgetter(slice(columns[0], columns[-1] + 1)) if together else itemgetter(*columns)
    value, limit = amounts.__getitem__, MAX_CELLS // len(columns)
    foot: deque[Line] = deque(maxlen=ENDS)
    unanswered = []
    for count, line in enumerate(table.lines()):
        place, cells = line
        if len(cells) != width:
            if any(map(str.strip, cells[width:])):
                raise InputError(
                    f"{rows.unit} {place} has more cells than the table has columns. Mend it, or check --delimiter."
                )
            cells = cells + [""] * (width - len(cells))
        if count == limit:
            require_size(count + 1, len(columns))
        try:
            ballot = (*map(value, pick(cells)),)  # tuple(map(...)) grows and shrinks, which fragments the heap
        except NotAnAmount as error:
            culprit = table.option("--ignore", [next(j for j in columns if cells[j] not in amounts)])
            raise InputError(
                f"in {rows.unit} {place}, {error}. Mend that cell, or leave out its {table.column_noun} with {culprit}"
                + f", or its {rows.unit} with --ignore {rows.handle.format(place)}" * bool(rows.handle)
                + "."
            ) from error
        if any(ballot) or any(map(is_number, pick(cells))):
            rows.places.append(place)
            rows.ballots.append(ballot)
            foot.append(line)
        else:
            unanswered.append(place)
    if unanswered:
        rows.notices.append(f"left out {several(rows.unit, unanswered)}, with no amounts")
    naming = range(columns[0]) or [c.index for c in choice.left_out if c.is_distinct and c.words == len(c.cells)][:1]
    return {place: [cells[j] for j in naming if j < len(cells)] for place, cells in [*table.head, *foot]}


def _numeric_header(table: Table, amounts: Amounts) -> str:
    """A first row of numbers may name the alternatives. Returns a hint for when the totals differ."""
    value = amounts.estimates(cell for _, cells in table.head for cell in cells)
    first, *rest = ([value[cell] for cell in cells if cell in value] for _, cells in table.head)
    if not rest or len(set(first)) < len(first) or sum(first) in set(map(sum, rest)):
        return ""
    if is_consecutive(first) and len(first) > 2 and {sum(first[1:])} != {sum(row[1:]) for row in rest}:
        raise InputError(f"row {table.head[0][0]} may be a header or a ballot. Say which with --header or --no-header.")
    return " If the first row is a header, pass --header."
