"""Tables whose ballots are lists: of approved names, in one field or across a row, or of amounts in one field."""

import json
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise, zip_longest

from dbsat.ballots.amounts import Amounts, is_blank, is_missing, is_number, is_word
from dbsat.ballots.election import Reading, numbered, require_size
from dbsat.ballots.grid import Line, Table, tidied, trimmed
from dbsat.ballots.inference import words
from dbsat.ballots.inference.evidence import Column, all_columns, indices
from dbsat.ballots.inference.headers import Header
from dbsat.ballots.inference.totals import MOST, usual
from dbsat.kernel.errors import InputError, brief

EVERY_COLUMN = "all"
_HEADER_ROWS = 2
_BRACKETED = re.compile(r"c?[\[({](.*)[\])}]", re.DOTALL)  # R writes c(...)
_ITEM = re.compile(r"""\s*(?:"([^"]*)"|'([^']*)'|((?:\([^()]*\)|[^,])+))""")  # a comma within quotes or () is text
_NAMED_AMOUNT = re.compile(r"(.{1,300}?) ?[:=] ?(\S{1,40})")


def is_bracketed(field: str) -> bool:
    return bool(_BRACKETED.fullmatch(field.strip()))


@lru_cache(maxsize=4096)
def items(field: str) -> list[str]:
    """What a field lists. Commas separate only where nothing else does, as names may hold them."""
    text = field.strip()
    if bracketed := _BRACKETED.fullmatch(text):
        with suppress(ValueError, RecursionError):
            data = json.loads(text, parse_float=str)
            if isinstance(data, dict):
                return [f"{tidied(name)}: {1 if value is True else value or 0}" for name, value in data.items()]
            return [tidied(str(item)) for item in data]
        text = bracketed[1]
    if separator := next((each for each in ";|\n" if each in text), None):
        parts = text.split(separator)
    else:
        parts = ["".join(groups) for groups in _ITEM.findall(text.replace("':", ":") if bracketed else text)]
    return [tidied(part) for part in parts if not is_blank(part) and not is_missing(part)]


def amounts_in(field: str) -> dict[str, str]:
    """By name, from `[6, 4]`, `6 4` or `Parks: 6, Roads: 4`. Empty if it is no such list."""
    listed = items(field)
    if len(listed) == 1 and not _NAMED_AMOUNT.fullmatch(listed[0]):
        listed = listed[0].split()
    pairs = [_NAMED_AMOUNT.fullmatch(item) for item in listed]
    found = {pair[1].strip("'\""): pair[2] for pair in pairs if pair and not is_number(pair[1].replace(":", ""))}
    if not found and len(listed) > 1:
        found = dict(zip(numbered(len(listed)), listed, strict=True))
    return found if len(found) == len(listed) and not any(map(is_word, found.values())) else {}


def header_above_lists(head: list[Line], reading: Reading) -> Header:
    if not head or reading.header is False:
        return _last_of([])
    if not reading.approvals:
        start = next((k for k, (_, fields) in enumerate(head) if any(map(amounts_in, fields))), 1)
        return _last_of(head[:start])
    for k in range(min(_HEADER_ROWS, len(head))):
        if _is_echoed(head[k][1], [fields for _, fields in head[k + 1 :]]):
            return Header([trimmed(fields) for _, fields in head[: k + 1]], [], k + 1)
    top = next((k for k, (_, fields) in enumerate(head) if len(trimmed(fields)) > 1), 0)
    if top and _heads_lists(head[top][1]) and not _recurs(head[top][1], head[top + 1 :]):
        return _last_of(head[: top + 1])  # below a title
    return _last_of(head[:1] if reading.header or _starts_with_header(head) else [])


def _last_of(above: list[Line]) -> Header:
    return Header([trimmed(fields) for _, fields in above[-1:]], [place for place, _ in above[:-1]], len(above))


def _starts_with_header(head: list[Line]) -> bool:
    """Names recur from ballot to ballot, and a header's words do not."""
    (place, first), *below = head
    if any(map(is_bracketed, first)) or _recurs(first, below) or _is_series([fields[0] for _, fields in head]):
        return False
    if _heads_lists(first):
        return True
    if all(len(fields) <= len(first) for _, fields in below):
        raise InputError(f"row {place} may be a header or a ballot. Say which with --header or --no-header.")
    return False


def _is_echoed(fields: list[str], below: list[list[str]]) -> bool:
    """Survey tools give each candidate a column, and write her name in it for those who approve her."""
    columns = zip(fields, zip_longest(*below, fillvalue=""), strict=False)
    echoing = [j for j, (name, column) in enumerate(columns) if name and set(column) - {""} == {name}]
    gaps = (row[j : j + 1] == [""] and row[k : k + 1] == [fields[k]] for row in below for j, k in pairwise(echoing))
    return any(gaps)


def _heads_lists(fields: list[str]) -> bool:
    return (len(trimmed(fields)) > 1 and words.is_bookkeeping(fields[0])) or any(map(words.names_choices, fields))


def _recurs(fields: Sequence[str], lines: Sequence[Line]) -> bool:
    """Whether a name in the fields, or another of its series, is in the lines."""
    patterns = {words.pattern(name) for field in fields for name in items(field)}
    return any(words.pattern(name) in patterns for _, others in lines for field in others for name in items(field))


def _is_series(labels: Sequence[str]) -> bool:
    """As v1, v2 and v3 are."""
    distinct = len(set(labels)) == len(labels)
    return distinct and "0" in words.shared([words.pattern(label) for label in labels])


def unpacked(table: Table, reading: Reading) -> Table:
    """With a column for each alternative. A table of splits that holds no lists stays as it is."""
    value = Amounts(".").estimates(field for _, fields in table.head for field in fields)
    columns = [column for column in all_columns(table, table.head, value) if not table.is_set_aside(column.index)]
    if reading.lists:
        named = range(table.width) if reading.lists == EVERY_COLUMN else table.pick([reading.lists], "--lists").columns
        lists = [column for column in columns if column.index in named]
    else:
        lists = _name_columns(table, columns, reading) if reading.approvals else _amount_columns(table, columns)
    if not lists and not reading.approvals and not reading.lists:
        return table
    if not lists or (len(lists) > 1 and not reading.approvals):
        raise InputError("no one column is seen to hold the ballots. Name it with --lists.")
    others = [column for column in columns if column not in lists and not column.is_empty]
    for column in others:
        unexplained = not (reading.lists or column.words or column.numbers_the_rows or _is_bookkeeping(column))
        if column.may_count_voters or unexplained:
            raise InputError(
                f"{table.described([column.index])} holds numbers beside the lists. Pass "
                f"{table.option('--weights', [column.index])} if they are head counts, or "
                f"{table.option('--ignore', [column.index])}."
            )
    notices = [f"read the ballots as lists, from {table.described(indices(lists))}"]
    if unused := [column.index for column in others if column.index or not table.shape.keyed]:
        notices.append(f"left out {table.described(unused)}")
    voter = next((column for column in others if reading.approvals and _is_long(column, lists)), None)
    if voter:
        notices.append(f"read rows with the same voter in {table.described([voter.index])} as one ballot")
    of_names = reading.approvals and not _holds_marks(lists[0])
    return _spread(table, indices(lists), of_names, voter, notices)


def _is_long(voter: Column, lists: Sequence[Column]) -> bool:
    """Whether each row holds one approval, by a voter who may have several rows."""
    if voter.is_distinct or not voter.is_titled(words.names_voters) or voter.name.lower() == "name" or lists[1:]:
        return False
    pairs = set(zip(voter.fields, lists[0].fields, strict=True))
    return len(pairs) == len(voter.fields) and all(len(items(name)) == 1 for _, name in pairs)


def _holds_marks(column: Column) -> bool:
    """As `[1, 0, 1]` and `Ada: 1, Ben: 0` do."""
    ballots = [amounts_in(field) for field in column.fields if items(field)]
    named = all(ballot and list(ballot) != numbered(len(ballot)) for ballot in ballots)
    aligned = len(set(map(len, ballots))) == 1 and all(each and set(each.values()) <= {"0", "1"} for each in ballots)
    return named or aligned


def _is_bookkeeping(column: Column) -> bool:
    return column.is_titled(words.is_bookkeeping)


def _amount_columns(table: Table, columns: Sequence[Column]) -> list[Column]:
    lists = [column for column in columns if column.words and _holds_splits(column)]
    if lists and (len(lists) > 1 or sum(not each.words and not _is_bookkeeping(each) for each in columns) > 1):
        raise InputError(
            f"{table.described([lists[0].index])} holds lists of numbers. Pass "
            f"{table.option('--lists', [lists[0].index])} if they are the ballots, or "
            f"{table.option('--ignore', [lists[0].index])}."
        )
    return lists


def _holds_splits(column: Column) -> bool:
    """Lists in brackets or with one total, other than the order in which a survey showed its items."""
    lists = [list(found.values()) for field in column.fields if not is_number(field) and (found := amounts_in(field))]
    if len(lists) < MOST * column.words or all(set(each) == set(map(str, range(1, len(each) + 1))) for each in lists):
        return False
    value = Amounts(".").estimates(amount for each in lists for amount in each)
    agreeing = usual([sum(value.get(amount, 0) for amount in each) for each in lists])[1]
    return agreeing >= max(Fraction(2), MOST * len(lists)) or any(map(is_bracketed, column.fields))


def _name_columns(table: Table, columns: Sequence[Column], reading: Reading) -> list[Column]:
    """One column with several names in a field, or else the columns that have a name each."""
    if reading.voter_column or table.shape.keyed:
        columns = [column for column in columns if column.index]
    columns = [each for each in columns if not (each.is_empty or _is_bookkeeping(each) or each.may_count_voters)]
    if not columns:
        return []
    packed = [column for column in columns if any(len(items(field)) > 1 for field in column.fields)]
    if len(echoing := [column for column in columns if set(column.fields) - {""} == {column.name}]) > 1:
        return echoing
    if table.header:
        titled = [column for column in columns if column.is_titled(words.names_choices) and column.words]
        unnamed = [column for column in columns if not column.name and titled and column.index > titled[-1].index]
        found = [column for column in packed if column in titled] or titled + unnamed or packed or list(columns)
        alike = words.shared([words.pattern(column.name) for column in found if column.name])
        return found if alike or len(found) - len(unnamed) == 1 else []
    first, *rest = columns
    if reading.voter_column is not None or first.index or len(first.fields) < 2 or not first.is_distinct or not rest:
        return list(columns)
    if _recurs(first.fields, [(0, column.fields) for column in rest]):
        return list(columns)
    if not _is_series(first.fields) and first.words and packed != rest:
        raise InputError("its first column may name the voters. Say which with --voter-column or --no-voter-column.")
    return rest


def _spread(table: Table, lists: list[int], of_names: bool, voter: Column | None, notices: list[str]) -> Table:
    """`voter` is the column by which rows are joined, if any are."""
    ballots: dict[object, tuple[int, dict[str, str], list[str]]] = {}
    width = max(table.width, max(lists) + 1)
    for place, fields in table.lines():
        # A row of names may be longer than any that was looked at.
        listed = [field for j, field in enumerate(fields) if j in lists or (j >= width and lists[-1] == width - 1)]
        if of_names:
            ballot = {name: "1" for field in listed for name in items(field)}
        elif not (ballot := amounts_in("".join(listed))) and items("".join(listed)):
            raise InputError(
                f"in {table.shape.noun} {place}, {brief(listed[0])} is no list of amounts. "
                f"Mend it, or pass --ignore row:{place}."
            )
        key = place if voter is None else tuple(fields[voter.index : voter.index + 1])
        ballots.setdefault(key, (place, {}, table.head_count(fields)))[1].update(ballot)
    names = list(dict.fromkeys(name for _, ballot, _ in ballots.values() for name in ballot))
    require_size(len(ballots), len(names))
    if of_names:
        names.sort(key=_natural)
        if twins := [name for name, uses in Counter(map(_loosely, names)).items() if uses > 1]:
            raise InputError(
                f"the name {brief(twins[0])} is written in two ways that differ in case or form. Mend one."
            )
    nothing = "0" if of_names else ""

    def lines() -> Iterator[Line]:
        for place, ballot, count in ballots.values():
            yield place, ["", *(ballot.get(name, nothing) for name in names), *count]

    return table.regrouped(names, lines, table.shape.noun, notices)


def _loosely(name: str) -> str:
    return unicodedata.normalize("NFKC", name).casefold().rstrip(".")


def _natural(name: str) -> list[tuple[int, str]]:
    """Alphabetical, with P2 before P10. So ties do not depend on the order of the voters."""
    return [(len(part), part) if part.isdigit() else (0, part) for part in re.split(r"(\d+)", name.casefold())]
