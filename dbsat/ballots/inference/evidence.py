"""A sample of a table's voters, column by column."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from dbsat.ballots.amounts import Amounts, is_blank, is_number, is_word
from dbsat.ballots.grid import HEAD, Line, Table, trimmed
from dbsat.ballots.inference import words
from dbsat.ballots.inference.summaries import ENDS, block_of_statistics, rounding_error
from dbsat.ballots.inference.totals import Amount, is_consecutive


@dataclass(frozen=True, eq=False)
class Column:
    index: int
    name: str
    titles: list[str]  # its cell in each header row
    cells: list[str]
    values: list[Amount]  # 0 where a cell holds no amount

    @cached_property
    def numbers(self) -> int:
        return sum(map(is_number, self.cells))

    @cached_property
    def words(self) -> int:
        return sum(map(is_word, self.cells))

    @property
    def is_empty(self) -> bool:
        return not self.numbers and not self.words

    @cached_property
    def varies(self) -> bool:
        return len(set(self.values)) > 1

    @property
    def is_distinct(self) -> bool:
        return len(set(self.cells)) == len(self.cells)

    def is_titled(self, test: Callable[[str], bool]) -> bool:
        return any(map(test, self.titles))


def values_of(columns: Sequence[Column]) -> list[list[Amount]]:
    return [column.values for column in columns]


def indices(columns: Sequence[Column]) -> list[int]:
    return [column.index for column in columns]


def columns_of(table: Table, sample: Sequence[Line], amounts: Amounts) -> list[Column]:
    """Every column that exists, over the rows that look like voters."""
    if not sample:
        return []
    width = _width(table, [cells for _, cells in sample])
    lines = [(place, cells[:width] + [""] * (width - len(cells))) for place, cells in sample]
    value = amounts.estimates(cell for _, cells in lines for cell in cells)
    answers = [j for j in range(width) if not any(map(words.is_bookkeeping, table.titles(j)))]
    answered = [(place, cells) for place, cells in lines if any(is_number(cells[j]) for j in answers)]
    rows = _voters(answered or lines, value, table) or [cells for _, cells in lines]
    names = table.names + [""] * width
    columns = [
        Column(j, names[j], table.titles(j), list(cells), [value.get(cell, 0) for cell in cells])
        for j, cells in enumerate(zip(*rows, strict=True))
    ]
    return [column for column in columns if column.name or not column.is_empty or not table.header]


def _width(table: Table, body: list[list[str]]) -> int:
    lengths = [len(trimmed(cells)) for cells in body]
    width = max(lengths)
    if table.header:
        # A cell beyond the header is a mistake, reported when its row is read, unless the column is well filled.
        named = max(map(len, table.header))
        return max(named, sorted(lengths)[(len(lengths) - 1) // 2])
    # Without a header, an empty last column is an alternative that nobody supports, if the file leaves zeros out.
    leaves_zeros_out = any(is_blank(cell) for cells in body for cell in cells[:width])
    return max(width, min(map(len, body))) if leaves_zeros_out else width


def _voters(lines: list[Line], value: dict[str, Amount], table: Table) -> list[list[str]]:
    """Without rows that sum up others, which would hide what the columns have in common."""
    rows = [cells for _, cells in lines]
    rows = rows[: len(rows) - block_of_statistics([cells[0] for cells in rows[1:][-ENDS:]])]
    for k in range(max(2, len(rows) - ENDS), len(rows)):
        if lines[k][0] not in table.kept.rows and _sums_up(rows[k], rows[:k], value):
            if k == len(rows) - 1 or all(_has_word(cells, words.mentions_statistic) for cells in rows[k + 1 :]):
                rows = rows[:k]
            else:
                del rows[k]
            break
    ends = {*range(2), *range(len(rows) - ENDS, len(rows))}
    return [
        cells
        for k, cells in enumerate(rows)
        if not _has_word(cells, words.mentions_summary if k in ends else words.is_total)
    ]


def _has_word(cells: list[str], test: Callable[[str], bool]) -> bool:
    """Whether a label before the first number passes the test."""
    for cell in cells:
        if is_number(cell):
            break
        if cell and test(cell):
            return True
    return False


def _sums_up(cells: list[str], above: list[list[str]], value: dict[str, Amount]) -> bool:
    if is_consecutive([value.get(row[0], 0) for row in [*above, cells]]):
        return False  # it is numbered like the voters
    filled = {j: value[cell] for j, cell in enumerate(cells) if is_number(cell) and cell in value}
    whole = all(amount.denominator == 1 for amount in filled.values())
    error = 0 if whole else rounding_error(filled.values())
    return len(filled) > 1 and any(
        all(
            abs(Fraction(sum(value.get(row[j], 0) for row in above), divisor) - amount) <= error
            for j, amount in filled.items()
        )
        for divisor in (1, len(above))
    )


def spread(table: Table) -> list[Line]:
    """Rows from all over a long table, among them one for each column that is not the same throughout."""
    sample: list[Line] = []
    witnesses: list[Line] = []
    first = table.head[0][1]
    same, stride = list(range(len(first))), 1
    for k, line in enumerate(table.lines()):
        cells = line[1]
        still = [j for j in same if (cells[j] if j < len(cells) else "") == first[j]]
        if len(still) < len(same) and not _has_word(cells, words.mentions_statistic):
            same = still
            witnesses.append(line)
        elif k % stride == 0:
            sample.append(line)
            if len(sample) == 2 * HEAD:
                sample, stride = sample[::2], 2 * stride
    return sorted(sample + witnesses)
