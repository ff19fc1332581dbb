"""Amounts as people type them, read exactly."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from typing import cast

from dbsat.ballots.units import without_currency
from dbsat.kernel.allocations import Ballot, exact
from dbsat.kernel.errors import InputError, brief
from dbsat.system.text import listing

_NOISE = re.compile(r"[%€$£¥]|(?<=\d)[ '’](?=\d{3}(?!\d))|(?<=\d)[.,][-\u2013]+$")  # noqa: RUF001
_PLAIN = re.compile(r"\d+|\d+/0*[1-9]\d*|\d+(?:[eE][-+]?\d\d?)")
_DECIMAL = re.compile(r"\d*([.,])\d*(?:[eE][-+]?\d\d?)?")
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_DASHES = ("", "-", "\u2013", "\u2014")
_MISSING = ("na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null", "#null!", "none", ".", "\\n", "missing")
_LONGEST = 40  # characters of an amount
_LONGEST_SEEN = 1000  # beyond which digits are just text


class NotAnAmount(ValueError):
    pass


@lru_cache(maxsize=4096)
def _split(field: str) -> tuple[str, str]:
    """The bare number, and its currency."""
    text = re.sub(r"^['=+]|[\"\u200b]", "", unicodedata.normalize("NFKC", field).strip()).strip()
    text, currency = without_currency(text)
    return _NOISE.sub("", text.strip()).strip(), currency


def _bare(field: str) -> str:
    return _split(field)[0]


@lru_cache(maxsize=4096)
def is_number(field: str) -> bool:
    text = _bare(field).lstrip("-\u2212")
    return (
        len(text) < _LONGEST_SEEN
        and any(map(str.isdigit, text))
        and any(form.fullmatch(text) for form in (_PLAIN, _DECIMAL, _GROUPED))
    )


def is_blank(field: str) -> bool:
    """Spreadsheets show a zero as a dash."""
    return _bare(field) in _DASHES


def is_missing(field: str) -> bool:
    """How R, pandas, SPSS and databases write an empty field."""
    return _bare(field).lower() in _MISSING


def is_word(field: str) -> bool:
    return not (is_number(field) or is_blank(field) or is_missing(field))


class Amounts(dict[str, int | Fraction | str]):
    """amounts[field] is its value. A field such as 1,000 stays text until `settle` knows the decimal mark."""

    def __init__(self, decimal: str | None, likely: str | None = None) -> None:
        self.decimal, self.likely = decimal, likely
        self.seen: set[str] = set()  # decimal marks that the file leaves in no doubt
        self.doubtful = False
        self.missing: set[str] = set()
        self.currency = ""

    def __missing__(self, field: str) -> int | Fraction | str:
        self[field] = value = self._parse(field)
        return value

    def _parse(self, field: str) -> int | Fraction | str:
        if field.isascii() and field.isdigit() and len(field) <= _LONGEST:
            return int(field)
        text, currency = _split(field)
        if text in _DASHES:
            return 0
        if is_missing(field):
            self.missing.add(text)
            return 0
        if not is_number(field):
            raise NotAnAmount(f"{brief(field)} is not a number")
        if len(text) > _LONGEST:
            raise NotAnAmount(f"{brief(field)} is longer than the limit of {_LONGEST} characters")
        if text[0] in "-\u2212":
            raise NotAnAmount(f"{brief(field)} is negative")
        if currency and self.currency not in ("", currency):
            raise NotAnAmount(f"{brief(field)} is not in {self.currency}, as earlier amounts are")
        self.currency = currency or self.currency
        if _PLAIN.fullmatch(text):
            return exact(Fraction(text))
        decimal, grouped = _DECIMAL.fullmatch(text), _GROUPED.fullmatch(text)
        if decimal and grouped and not self.decimal:
            self.doubtful = True
            return text
        if grouped and (not decimal or grouped[1] != self.decimal):
            mark, text = "." if grouped[1] == "," else ",", text.replace(grouped[1], "")
        else:
            mark = "," if "," in text else "."
        if self.decimal not in (None, mark):
            raise NotAnAmount(f"{brief(field)} is not a number with the decimal mark {self.decimal!r}")
        self.seen.add(mark)
        return exact(Fraction(text.replace(",", ".")))

    def estimates(self, fields: Iterable[str]) -> dict[str, int | Fraction]:
        """Values to judge a layout by, for the fields that have one. A doubtful mark is guessed, and never refused."""
        trial, values = Amounts(self.decimal), {}
        for field in set(fields):
            with suppress(NotAnAmount):
                trial.currency = ""
                values[field] = trial[field]
        guessed = Amounts(min(trial.seen) if len(trial.seen) == 1 else self.likely or ".")
        return {field: cast("int | Fraction", guessed[a] if isinstance(a, str) else a) for field, a in values.items()}

    def notices(self) -> list[str]:
        if not self.missing:
            return []
        return [f"read {listing(sorted(map(repr, self.missing)))} as an empty field, which is 0"]

    def settle(self, ballots: list[Ballot], places: list[int], unit: str = "row") -> list[Ballot]:
        if not self.doubtful:
            return ballots
        doubts = {value for value in self.values() if isinstance(value, str)}
        marks = set(self.seen)
        if not marks and self.likely and all(self.likely in text for text in doubts):
            marks.add(self.likely)
        if len(marks) != 1:
            place, text = next((p, a) for p, ballot in zip(places, ballots, strict=True) for a in ballot if a in doubts)
            raise InputError(
                f"{unit} {place} holds {text}, where the mark may separate decimals or thousands. "
                "Name the decimal mark with --decimal . or --decimal ,"
            )
        settled = Amounts(marks.pop())
        return [tuple([settled[a] if isinstance(a, str) else a for a in ballot]) for ballot in ballots]
