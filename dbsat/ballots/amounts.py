"""Amounts as people type them, read exactly."""

import re
import unicodedata
from fractions import Fraction

from dbsat.kernel.allocations import Ballot, exact
from dbsat.kernel.errors import InputError, brief

_NOISE = re.compile(r"^['=+]|[%€$£¥\"]|(?<=\d)[ '’](?=\d{3}(?!\d))")  # noqa: RUF001
_PLAIN = re.compile(r"\d+|\d+/0*[1-9]\d*|\d+(?:[eE][-+]?\d\d?)")
_DECIMAL = re.compile(r"\d*([.,])\d*(?:[eE][-+]?\d\d?)?")
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_DASHES = ("", "-", "\u2013", "\u2014")


class NotAnAmount(ValueError):
    pass


def _bare(cell: str) -> str:
    return _NOISE.sub("", unicodedata.normalize("NFKC", cell).replace("\u200b", "").strip()).strip()


def is_number(cell: str) -> bool:
    text = _bare(cell).lstrip("-\u2212")
    return (
        len(text) < 1000
        and any(map(str.isdigit, text))
        and any(form.fullmatch(text) for form in (_PLAIN, _DECIMAL, _GROUPED))
    )


def is_blank(cell: str) -> bool:
    """Spreadsheets show a zero as a dash."""
    return _bare(cell) in _DASHES


class Amounts(dict[str, int | Fraction | str]):
    """amounts[cell] is its value. A cell such as 1,000 stays text until `settle` knows the decimal mark."""

    def __init__(self, decimal: str | None, likely: str | None = None) -> None:
        self.decimal, self.likely = decimal, likely
        self.seen: set[str] = set()  # decimal marks that the file leaves in no doubt
        self.doubtful = False

    def __missing__(self, cell: str) -> int | Fraction | str:
        self[cell] = value = self._parse(cell)
        return value

    def _parse(self, cell: str) -> int | Fraction | str:
        text = _bare(cell)
        if text in _DASHES:
            return 0
        if not is_number(cell):
            raise NotAnAmount(f"{brief(cell)} is not a number")
        if len(text) > 40:
            raise NotAnAmount(f"{brief(cell)} is longer than the limit of 40 characters")
        if text[0] in "-\u2212":
            raise NotAnAmount(f"{brief(cell)} is negative")
        if _PLAIN.fullmatch(text):
            return exact(Fraction(text))
        decimal, grouped = _DECIMAL.fullmatch(text), _GROUPED.fullmatch(text)
        if decimal and grouped and not self.decimal:
            self.doubtful = True
            return text
        if grouped and (not decimal or grouped[1] != self.decimal):
            mark, text = ",."[grouped[1] == ","], text.replace(grouped[1], "")
        else:
            mark = "," if "," in text else "."
        if self.decimal not in (None, mark):
            raise NotAnAmount(f"{brief(cell)} is not a number with the decimal mark {self.decimal!r}")
        self.seen.add(mark)
        return exact(Fraction(text.replace(",", ".")))

    def settle(self, ballots: list[Ballot], places: list[int]) -> list[Ballot]:
        if not self.doubtful:
            return ballots
        doubts = {value for value in self.values() if isinstance(value, str)}
        marks = self.seen or {
            self.likely for _ in doubts if self.likely and all(self.likely in text for text in doubts)
        }
        if len(marks) != 1:
            place, text = next((p, a) for p, ballot in zip(places, ballots, strict=True) for a in ballot if a in doubts)
            raise InputError(
                f"row {place} holds {text}, where the mark may separate decimals or thousands. "
                "Name the decimal mark with --decimal . or --decimal ,"
            )
        settled = Amounts(marks.pop())
        return [tuple([settled[a] if isinstance(a, str) else a for a in ballot]) for ballot in ballots]
