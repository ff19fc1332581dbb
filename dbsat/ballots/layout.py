"""Judging a table's layout from its first rows: where the header is, and which columns hold amounts."""

import re

from dbsat.ballots.amounts import Amounts, NotAnAmount, is_blank, is_number
from dbsat.ballots.election import Reading, Rows
from dbsat.kernel.errors import InputError, brief
from dbsat.system.text import unknown_name

Line = tuple[int, list[str]]  # a row's number in the file, and its cells
_VOTER = re.compile(
    r"((voter|respondent|participant|ballot|person|user|row)s?)?[ _.-]*(id|name|no|nr|number|index|#)?\.?"
)


def trimmed(cells: list[str]) -> list[str]:
    stripped = [cell.strip() for cell in cells]
    while stripped and not stripped[-1]:
        stripped.pop()
    return stripped


def _count(cells: list[str]) -> tuple[int, int]:
    """How many cells hold numbers, and how many hold other text."""
    numbers = sum(map(is_number, cells))
    return numbers, sum(not is_blank(cell) for cell in cells) - numbers


def find_header(head: list[Line], reading: Reading) -> tuple[list[str], int]:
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
        return trimmed(head[worded[-1]][1]), worded[-1] + 1
    place, first = head[titles]
    corner, below = first[0].strip().lower(), [cells[0] for _, cells in head[titles + 1 :]]
    # Alternatives may have numbers for names. The corner cell, above the voters, then gives the header away.
    counts_up = first[1:] in ([str(j + start) for j in range(len(first) - 1)] for start in (0, 1))
    above_names = not corner and all(map(str.strip, below)) and (not any(map(is_number, below)) or counts_up)
    if (
        reading.header
        or (corner and _VOTER.fullmatch(corner))
        or (below and above_names and len(first) > 2 and _distinct(first, below))
    ):
        return trimmed(first), titles + 1
    numeric = {j for _, cells in head[titles + 1 :] for j, cell in enumerate(cells) if is_number(cell)}
    if any(j in numeric and j and not is_number(cell) and not is_blank(cell) for j, cell in enumerate(first)):
        raise InputError(f"row {place} mixes words and numbers. If it is the header, pass --header; else mend it.")
    return [], titles


def _distinct(*groups: list[str]) -> bool:
    return all(len(set(group)) == len(group) for group in groups)


def _even(body: list[list[str]], columns: list[int]) -> bool:
    """Whether these columns have the same total in every row."""
    amounts = Amounts(None)
    try:
        return len({sum(amounts[row[j]] for j in columns if j < len(row)) for row in body}) == 1  # type: ignore[misc]
    except (NotAnAmount, TypeError):
        return False


def find_columns(
    header: list[str], body: list[list[str]], reading: Reading, rows: Rows
) -> tuple[list[int], list[str], bool]:
    """The columns that hold amounts, the header at full width, and whether voters are named."""
    width = max(len(trimmed(cells)) for cells in body)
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
        titled = header[first] or (any(header) and _distinct(cells[first]))
        labelled = first in worded or bool(titled and _VOTER.fullmatch(header[first].lower()))
        # `No` may head the voters' numbers, or an alternative without which the ballots do not add up.
        numeric = [j for j in used if j not in worded]
        if first in numeric and _even(body, numeric) and (len(numeric) == 2 or not _even(body, numeric[1:])):
            labelled = False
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
