"""A sample of a table's voters, column by column."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import islice, pairwise, takewhile, zip_longest

from dbsat.ballots.amounts import Amounts, is_blank, is_number, is_word
from dbsat.ballots.grid import HEAD, Line, Table, trimmed
from dbsat.ballots.inference import words
from dbsat.ballots.inference.summaries import ENDS, rounding_error
from dbsat.ballots.inference.totals import Amount, is_consecutive, is_whole


@dataclass(frozen=True, eq=False)
class Column:
    index: int
    name: str
    titles: list[str]  # its cell in each header row
    cells: list[str]
    values: list[Amount]  # 0 where a cell holds no amount
    places: list[int]  # of the rows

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

    @property
    def numbers_the_rows(self) -> bool:
        return len(self.values) > 2 and is_consecutive(self.values)

    @property
    def may_count_voters(self) -> bool:
        """By its name. Voters' numbers go up by one, or at least go up where the name may mean either."""
        rising = all(before < after for before, after in pairwise(self.values))
        if not any(self.values) or self.words or self.numbers_the_rows:
            return False
        return self.is_titled(words.names_weights) or (self.is_titled(words.may_name_weights) and not rising)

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
    columns = _columns(table, _voters(answered or lines, value, table) or lines, value)
    return [column for column in columns if column.name or not column.is_empty or not table.header]


def all_columns(table: Table, sample: Sequence[Line]) -> list[Column]:
    return _columns(table, sample, Amounts(".").estimates(cell for _, cells in sample for cell in cells))


def _columns(table: Table, lines: Sequence[Line], value: dict[str, Amount]) -> list[Column]:
    places, names = [place for place, _ in lines], dict(enumerate(table.names))
    return [
        Column(j, names.get(j, ""), table.titles(j), list(cells), [value.get(cell, 0) for cell in cells], places)
        for j, cells in enumerate(zip_longest(*(cells for _, cells in lines), fillvalue=""))
    ]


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


def _voters(lines: list[Line], value: dict[str, Amount], table: Table) -> list[Line]:
    """Without rows that may sum up others, which would hide what the columns have in common."""
    rows, foot = [cells for _, cells in lines], range(max(0, len(lines) - ENDS), len(lines))
    summaries = {k for k, cells in enumerate(rows) if _has_word(cells, words.is_total)}
    summaries |= {k for k in [*range(len(rows))[:2], *foot] if _has_word(rows[k], words.mentions_summary)}
    summaries |= {
        k for k in foot if k > 1 and lines[k][0] not in table.kept.rows and _sums_up(rows[k], rows[:k], value)
    }
    if summaries:  # Max is then a maximum rather than a voter
        summaries |= {k for k in foot if _has_word(rows[k], words.mentions_statistic)}
    return [line for k, line in enumerate(lines) if k not in summaries]


def _has_word(cells: list[str], test: Callable[[str], bool]) -> bool:
    """Whether a label before the first number passes the test."""
    return any(map(test, takewhile(lambda cell: not is_number(cell), cells)))


def _sums_up(cells: list[str], above: list[list[str]], value: dict[str, Amount]) -> bool:
    if is_consecutive([value.get(row[0], 0) for row in [*above, cells]]):
        return False  # it is numbered like the voters
    filled = {j: value[cell] for j, cell in enumerate(cells) if is_number(cell) and cell in value}
    error = 0 if is_whole(list(filled.values())) else rounding_error(filled.values())
    sums = {j: sum(value.get(row[j], 0) for row in above) for j in filled}
    is_mean = all(abs(Fraction(sums[j], len(above)) - filled[j]) <= error for j in filled)
    return len(filled) > 1 and (is_mean or all(abs(sums[j] - filled[j]) <= error for j in filled))


def exceptions(table: Table) -> list[Line]:
    """For each column that is the same throughout the first rows, as in a sorted file, a row in which it differs."""
    columns = enumerate(zip(*(cells for _, cells in table.head), strict=False))
    same, found = {j: cells[0] for j, cells in columns if len(set(cells)) == 1 and not is_word(cells[0])}, []
    for place, cells in takewhile(lambda _: same, islice(table.lines(), HEAD, None)):
        differing = [j for j, cell in same.items() if cells[j : j + 1] != [cell]]
        if differing and not _has_word(cells, words.mentions_statistic):
            found.append((place, cells))
            for j in differing:
                del same[j]
    return found
