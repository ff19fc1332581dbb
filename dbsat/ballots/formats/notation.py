"""Ballots as the paper writes them, or as one types them on a command line."""

import re

from dbsat.ballots.amounts import Amounts, NotAnAmount
from dbsat.ballots.election import Reading, Rows, numbered, require_size
from dbsat.kernel.errors import InputError

_SAMPLE = 10_000  # characters from which the form is judged
_TUPLE = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_AROUND = " ,;()\r\n\t"
_BETWEEN = re.compile(r",?\s*[\s;]\s*")


def is_notation(text: str) -> bool:
    """Whether the text is a profile, and not a table of numbers."""
    if re.match(r"\s*(\(|\[\s*\d)", text) and not _TUPLE.sub("", text).strip(_AROUND):
        return True
    if _is_comma_lists(text):
        return True
    if not re.fullmatch(r"[0-9\s,;]*", text[:_SAMPLE]):
        return False
    lines = [re.findall(r"[0-9]+", line) for line in text[:_SAMPLE].splitlines()[:100] if line.strip()]
    words = [word for line in lines for word in line][: -1 if len(text) > _SAMPLE else None]
    if not words or min(map(len, words)) < 2:
        return False
    # A table leaves its zeros blank, so `100,,` may be a row of it. But it writes no number with a 0 in front.
    spaced, padded = not re.search(r"[,;\t]", text), any(word.startswith("0") for word in words)
    one_in_a_line = all(len(line) == 1 for line in lines)
    if spaced:
        return padded or one_in_a_line or len(lines) == 1
    listed = bool(re.fullmatch(r"(\d+[,;] *[\r\n]+)+\d+", text.strip()))  # the last has no separator, as a row would
    return listed or (padded and (one_in_a_line or len(lines) == 1))


def _is_comma_lists(text: str) -> bool:
    """As in `2,1,0 0,1,2`. With one comma each, as in `0,5;0,5`, these could be the decimals of a table."""
    lines = text[:_SAMPLE].strip().splitlines()
    lists = _BETWEEN.split(lines[0].strip(" ;"))[: -1 if len(lines[0]) > _SAMPLE - 100 else None] if lines else []
    if len(lists) < 2 or not all(re.fullmatch(r"[\d./]+(,[\d./]+)+", each) for each in lists):
        return False
    if re.search(r"[;\t]", lines[0]) or len(lines) > 1:
        grouped = any(re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?", each) for each in lists)
        return not grouped and all(each.count(",") > 1 for each in lists)
    return True


def read_notation(text: str, reading: Reading) -> Rows:
    reading.refuse_columns("a profile in the paper's notation")
    rows = _amounts(text)
    rows.approvals = reading.approvals
    return rows


def _amounts(text: str) -> Rows:
    if "(" in text or "[" in text:
        if _TUPLE.sub("", text).strip(_AROUND):
            raise InputError("it has text outside the ballots. Write them as in (0,10,2) (12,0,0).")
        return _listed([ballot.split("," if "," in ballot else None) for ballot in _TUPLE.findall(text)])
    if _is_comma_lists(text):
        return _listed([ballot.split(",") for ballot in _BETWEEN.split(text) if ballot])
    rows = _listed([list(word) for word in re.split(r"[\s,;]+", text) if word])
    otherwise = "for a table of numbers, pass --input-format csv"
    rows.hint = f" Each digit was read as one amount; {otherwise}."
    if all(ballot[0] for ballot in rows.ballots) and len(text.strip().splitlines()) > 1:
        rows.notices.append(f"read each digit as one amount; {otherwise}")
    return rows


def require_equal_lengths(ballots: list[list[str]], alternatives: int) -> None:
    for place, fields in enumerate(ballots, 1):
        if len(fields) != alternatives:
            raise InputError(f"ballot {place} has {len(fields)} amounts, but there are {alternatives} alternatives.")


def _listed(ballots: list[list[str]]) -> Rows:
    alternatives = len(ballots[0]) if ballots else 0
    require_size(len(ballots), alternatives)
    require_equal_lengths(ballots, alternatives)
    rows, amounts = Rows(numbered(alternatives), [], list(range(1, len(ballots) + 1)), "ballot"), Amounts(".")
    for place, fields in enumerate(ballots, 1):
        try:
            rows.ballots.append(tuple(map(amounts.__getitem__, fields)))
        except NotAnAmount as error:
            raise InputError(f"in ballot {place}, {error}.") from error
    rows.notices += amounts.notices()
    return rows
