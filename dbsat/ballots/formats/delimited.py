"""CSV, TSV and their relatives."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from io import StringIO
from itertools import chain, islice

from dbsat.ballots.amounts import Amounts, is_number
from dbsat.ballots.election import Reading, Rows
from dbsat.ballots.grid import Line
from dbsat.ballots.tables import read_table
from dbsat.ballots.units import unit_of
from dbsat.kernel.errors import InputError

_PIECE = re.compile(r"(?s).{1,100000}(?:(?<=\n)|(?<=\r)\n?|[^\r\n]*(?:\r\n?|\n|\Z))")  # whole lines
_NAMES = {"tab": "\t", "\\t": "\t", "space": " ", "comma": ",", "semicolon": ";"}


def lines_of(text: str) -> Iterator[str]:
    """In pieces, since a StringIO takes four bytes for each character."""
    return chain.from_iterable(StringIO(piece[0], newline="") for piece in _PIECE.finditer(text))


def read_delimited(text: str, reading: Reading) -> Rows:
    declared = re.match(r'"?sep=(.)"?[\r\n]', text)  # as Excel understands it
    delimiter = reading.delimiter or (declared[1] if declared else _delimiter(text))
    delimiter = _NAMES.get(delimiter, delimiter)
    if len(delimiter) != 1 or delimiter in '"\r\n':
        raise InputError("--delimiter takes one character, or tab or space.")

    def lines() -> Iterator[Line]:
        return islice(_split(lines_of(text), delimiter), bool(declared), None)

    # Where commas separate the cells, a point is a decimal point.
    return read_table(lines, reading, Amounts(reading.decimal, "." if delimiter == "," else None))


def _split(lines: Iterable[str], delimiter: str) -> Iterator[Line]:
    if delimiter == " ":
        lines = (line.strip().replace("\t", " ") for line in lines)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            # A line that opens with # is a comment, but `#` may also head the voters' numbers, or open one.
            if not (cells and cells[0].startswith("# ") and not any(map(is_number, cells[1:]))):
                yield reader.line_num, cells
    except csv.Error as error:
        raise InputError(f"line {reader.line_num} cannot be read ({error}). Look for an unclosed quote.") from error


def _delimiter(text: str) -> str:
    """The one that yields numbers in the most rows. Decimal commas make the comma the last resort."""
    sample = [line[:50_000] for line in islice(filter(str.strip, lines_of(text)), 40)]

    def score(delimiter: str, is_amount: Callable[[str], object]) -> int:
        try:
            rows = [cells for _, cells in _split(sample, delimiter)]
        except InputError:
            return 0
        return sum(len(cells) > 1 and any(map(is_amount, cells[:200])) for cells in rows)

    # Amounts with a unit count only where they fill the file, as a title may hold one too.
    def fit(delimiter: str) -> int:
        with_units = score(delimiter, lambda cell: is_number(cell) or unit_of(cell))
        return with_units if 2 * with_units >= len(sample) else score(delimiter, is_number)

    best = max("\t;|,", key=fit)
    return best if fit(best) else " "
