"""Ballots as JSON, or in the paper's notation."""

import re
from dataclasses import replace
from itertools import chain
from typing import Any

from dbsat.ballots.amounts import Amounts, NotAnAmount
from dbsat.ballots.election import Reading, Rows, numbered, require_size
from dbsat.ballots.tables import read_table
from dbsat.kernel.certificate.strictjson import parse
from dbsat.kernel.errors import InputError, brief

_BALLOTS = ("ballots", "profile", "votes")
_TUPLE = re.compile(r"\(([^()]*)\)")
_FORMS = 'Use [[3, 0], [1, 2]], [{"Parks": 3}, ...] or {"alternatives": [...], "ballots": [...]}.'


def read_json(text: str, reading: Reading) -> Rows:
    data, names, notices = parse(text, "it", parse_float=str), None, []
    if isinstance(data, dict) and (key := next((key for key in _BALLOTS if key in data), None)):
        notices = [f"ignored the field {brief(other)}" for other in data if other not in (key, "alternatives")]
        data, names = data[key], data.get("alternatives")
    ballots = list(data.values()) if isinstance(data, dict) else data
    if not isinstance(ballots, list) or len({type(ballot) for ballot in ballots}) > 1:
        raise InputError(f"it is not a list of ballots. {_FORMS}")
    if names is not None and not (isinstance(names, list) and all(type(name) in (str, int) for name in names)):
        raise InputError(f"its alternatives are not a list of names. {_FORMS}")
    names = names and list(map(str, names))
    if ballots and isinstance(ballots[0], dict):
        keys = list(dict.fromkeys(chain(names or (), *ballots)))
        require_size(len(ballots), len(keys))
        # Records are a table with a header, and may name their voter.
        keys.sort(key=lambda key: key.lower() not in ("voter", "id", "name", "voter_id"))
        lines = ((k, [_cell(ballot.get(key)) for key in keys]) for k, ballot in enumerate(ballots, 1))
        rows = replace(read_table(lines, reading, Amounts("."), header=keys), unit="ballot")
    elif not ballots or isinstance(ballots[0], list):
        rows = _listed([list(map(_cell, ballot)) for ballot in ballots], names)
    else:
        raise InputError(f"it is not a list of ballots. {_FORMS}")
    rows.notices += notices
    return rows


def _cell(value: Any) -> str:
    return "" if value is None else str(value) if isinstance(value, str | int) else brief(value)


def is_notation(text: str) -> bool:
    """Whether the text is a profile as the paper writes one, and not a table of numbers."""
    if text.lstrip().startswith("(") and not _TUPLE.sub("", text).strip(" ,;()\r\n\t"):
        return True
    if not re.fullmatch(r"[0-9\s,;]*", text[:10_000]):
        return False
    lines = [re.findall(r"[0-9]+", line) for line in text[:10_000].splitlines()[:100] if line.strip()]
    words = [word for line in lines for word in line][: -1 if len(text) > 10_000 else None]
    if not words or min(map(len, words)) < 2:
        return False
    spaced = "," not in text and ";" not in text and "\t" not in text
    return (
        all(len(line) == 1 for line in lines)
        or (any(w[0] == "0" for w in words) and (spaced or len(lines) == 1))
        or (spaced and len(lines) == 1)
    )


def read_notation(text: str, reading: Reading) -> Rows:
    if "(" in text:
        if _TUPLE.sub("", text).strip(" ,;()\r\n\t"):
            raise InputError("it has text outside the ballots. Write them as in (0,10,2) (12,0,0).")
        return _listed([ballot.split(",") for ballot in _TUPLE.findall(text)], None)
    rows = _listed([list(word) for word in re.split(r"[\s,;]+", text) if word], None)
    rows.hint = " Each digit was read as one amount; for a table of numbers, pass --input-format csv."
    return rows


def _listed(ballots: list[list[str]], names: list[str] | None) -> Rows:
    require_size(len(ballots), len(ballots[0]) if ballots else 0)
    rows = Rows(names or numbered(len(ballots[0]) if ballots else 0), [], list(range(1, len(ballots) + 1)), "ballot")
    amounts = Amounts(".")
    for place, cells in enumerate(ballots, 1):
        if len(cells) != len(rows.names):
            raise InputError(f"ballot {place} has {len(cells)} amounts, but there are {len(rows.names)} alternatives.")
        try:
            rows.ballots.append(tuple(map(amounts.__getitem__, cells)))
        except NotAnAmount as error:
            raise InputError(f"in ballot {place}, {error}.") from error
    return rows
