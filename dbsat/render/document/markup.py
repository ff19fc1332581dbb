"""Formulas and references within a paragraph. They are marked by characters that `printable` takes out of users' text.

A formula is written in ASCII, as in `P_1`, `b >= 3` and `ell*n/b`.
"""

import re
from typing import Literal

from dbsat.system.text import printable

Kind = Literal["text", "math", "lemma"]
_MATH, _LEMMA, _END = "\ue000", "\ue001", "\ue002"
_SPAN = re.compile(f"([{_MATH}{_LEMMA}])([ -~]*){_END}")
_SIZE = re.compile(rf"{_SPAN.pattern}|(?P<size>\b[nmb] = [0-9]+)")
_TOKEN = re.compile(r"_(?:\d+|[a-z])|\^2|[A-Za-z]+|[<>]=|.")
SYMBOLS = {
    "^2": "\xb2",
    ">=": "\u2265",
    "<=": "\u2264",
    "*": "\xb7",
    "-": "\u2212",
    "ell": "\u2113",
    "sum": "\u03a3",
    "'": "\u2032",
}
_SUBSCRIPTS = str.maketrans("0123456789j", "".join(map(chr, range(0x2080, 0x208A))) + "\u2c7c", "_")


def math(formula: object) -> str:
    return f"{_MATH}{formula}{_END}"


def formulas(template: str) -> str:
    """For our own sentences, never a user's: what stands between dollar signs is a formula."""
    return re.sub(r"\$(.*?)\$", lambda found: math(found[1]), template)


def with_sizes(text: str) -> str:
    """Each `n = 3` as a formula, for the formats that typeset them."""
    return _SIZE.sub(lambda found: math(found[0]) if found["size"] else found[0], text)


def lemma(number: int) -> str:
    return f"{_LEMMA}{number}{_END}"


def spans(text: str) -> list[tuple[Kind, str]]:
    first, *rest = _SPAN.split(text)
    found: list[tuple[Kind, str]] = [("text", printable(first))]
    for mark, content, after in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        found += [("math" if mark == _MATH else "lemma", content), ("text", printable(after))]
    return found


def cleaned(text: str) -> str:
    """On one line, with no control character but the marks."""
    opening = {"math": _MATH, "lemma": _LEMMA}
    return "".join(content if kind == "text" else opening[kind] + content + _END for kind, content in spans(text))


def tokens(formula: str) -> list[str]:
    return _TOKEN.findall(formula)


def plain(text: str, unicode: bool = False, space: str = " ") -> str:
    """Without the marks, in ASCII unless `unicode` allows better signs. `space` is that within formulas."""

    def token(each: str) -> str:
        if each == " ":
            return space
        if unicode:
            return each.translate(_SUBSCRIPTS) if each[0] == "_" else SYMBOLS.get(each, each)
        return "l" if each == "ell" else each[1:] if re.fullmatch(r"_\d+", each) else each

    def span(kind: Kind, content: str) -> str:
        if kind == "math":
            return "".join(map(token, tokens(content)))
        return f"Lemma {content}" if kind == "lemma" else content

    return "".join(span(kind, content) for kind, content in spans(text))
