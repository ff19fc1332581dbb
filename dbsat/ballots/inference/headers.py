"""Finding the header among a table's first rows: below any title, and perhaps several rows deep."""

from typing import NamedTuple

from dbsat.ballots.amounts import Amounts, is_blank, is_number, is_word
from dbsat.ballots.election import Reading
from dbsat.ballots.grid import Line, trimmed
from dbsat.ballots.inference import words
from dbsat.ballots.inference.totals import is_even
from dbsat.kernel.errors import InputError


class Header(NamedTuple):
    rows: list[list[str]]
    unused: list[int]  # the places of the other rows above the ballots
    start: int  # the index of the first row below


class _Count(NamedTuple):
    numbers: int
    words: int  # None and NA are among them, since alternatives have such names


def _count(fields: list[str]) -> _Count:
    numbers = sum(map(is_number, fields))
    return _Count(numbers, sum(not is_blank(field) for field in fields) - numbers)


def find_header(head: list[Line], reading: Reading) -> Header:
    rows = [fields for _, fields in head]
    counts = list(map(_count, rows))
    titles = next((k for k, count in enumerate(counts) if count != (0, 1)), len(head))
    chosen: list[int] = []
    start = titles
    if reading.header is not False and titles < len(head):
        if worded := _worded(rows, counts):
            start = worded[-1] + 1
            # Qualtrics adds a row of JSON for its own use.
            chosen = [k for k in worded if not rows[k][0].startswith('{"')] or worded
            # A title has fewer fields than the table, unless a spreadsheet has padded it.
            chosen = [k for k in chosen if k == chosen[-1] or len(rows[k]) >= len(trimmed(rows[chosen[-1]]))]
        elif reading.header or _has_numbers_for_names(head[titles:]):
            chosen, start = [titles], titles + 1
    header = [trimmed(rows[k]) for k in chosen]
    if chosen and _lacks_corner(rows[chosen[-1]], [fields for fields in rows[start:] if any(map(is_number, fields))]):
        header, chosen = [["", *header[-1]]], chosen[-1:]
    return Header(header, [head[k][0] for k in range(start) if k not in chosen], start)


def _worded(rows: list[list[str]], counts: list[_Count]) -> list[int]:
    """The rows of words above the numbers."""
    # Above the header there may also be lines such as `Budget;10`.
    above = next((k for k, (numbers, text) in enumerate(counts) if numbers > 1 or (numbers and not text)), len(rows))
    worded = [k for k in range(above) if not counts[k].numbers and counts[k].words > 1]
    # After the first full header, a row of words is a faulty ballot and not a better header.
    worded = [k for k in worded if not any(count.numbers for count in counts[worded[0] : k])]
    if not worded:
        return []
    # Nor is a voter who left every amount empty a header.
    numeric = {j for fields in rows[worded[0] : worded[-1] + 20] for j, field in enumerate(fields) if is_number(field)}
    naming = [k for k in worded if any(is_word(field) for j, field in enumerate(rows[k]) if j in numeric)]
    return naming if numeric else worded


def _has_numbers_for_names(head: list[Line]) -> bool:
    """Alternatives may have numbers for names. The corner field, above the voters, then gives the header away."""
    (place, first), *rest = head
    corner, below = first[0].strip(), [fields[0] for _, fields in rest]
    if corner and (words.is_bookkeeping(corner) or words.names_alternatives(corner)):
        return True
    # pandas heads the amounts of a stacked table with 0.
    if not corner and first[-1] == "0" and not any(map(is_number, first[:-1])) and all(map(str.strip, below)):
        return len(first) > 2 and any(is_word(field) for _, fields in rest[:1] for field in fields[1:])
    counts_up = first[1:] in ([str(j + start) for j in range(len(first) - 1)] for start in (0, 1))
    above_names = not corner and all(map(str.strip, below)) and (not any(map(is_number, below)) or counts_up)
    if below and above_names and len(first) > 2 and _distinct(first) and _distinct(below):
        return True
    numeric = {j for _, fields in rest for j, field in enumerate(fields) if is_number(field)}
    if any(j in numeric and j and is_word(field) for j, field in enumerate(first)):
        raise InputError(f"row {place} mixes words and numbers. If it is the header, pass --header; else mend it.")
    return False


def _lacks_corner(header: list[str], body: list[list[str]]) -> bool:
    """R's write.table puts no field above the rows' names. A header is also short if it lacks its last name."""
    names = trimmed(header)
    lengths = [len(trimmed(fields)) for fields in body]
    if not names[0] or max(lengths, default=0) != len(names) + 1:
        return False
    first = _count([fields[0] for fields in body])
    if first.words > first.numbers:
        return not words.is_bookkeeping(names[0])
    filled = 2 * lengths.count(len(names) + 1) > len(body)
    ends_in_amounts = not any(is_word(field) for fields in body for field in fields[len(names) :])
    # A spreadsheet pads a short header, which then looks like one above a column of remarks.
    if not filled or (len(header) > len(names) and not ends_in_amounts):
        return False
    if first.numbers < len(body) or not _distinct([fields[0] for fields in body]):
        return False
    values = Amounts(None).estimates(field for fields in body for field in fields)

    def even_from(start: int) -> bool:
        return is_even([sum(values.get(field, 0) for field in fields[start:]) for fields in body])

    if words.is_bookkeeping(names[0]):  # it heads either these numbers or the next column
        return ends_in_amounts and (any(map(is_word, body[0][1:2])) or even_from(2) or not even_from(1))
    return body[0][0].strip() == "1" if len(body) == 1 else not even_from(0)


def _distinct(fields: list[str]) -> bool:
    return len(set(fields)) == len(fields)
