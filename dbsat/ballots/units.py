"""Currencies and other units beside an amount."""

import re
from collections import Counter
from collections.abc import Callable, Iterable

_CODES = (
    "EUR USD GBP CHF PLN CZK HUF SEK NOK DKK ISK RON BGN UAH RUB TRY ILS INR JPY CNY RMB KRW TWD HKD SGD AUD NZD CAD "
    "MXN BRL ARS CLP COP ZAR NGN KES EGP AED SAR THB IDR MYR PHP VND"
)
_SIGNS = r"[A-Z]{0,2}\$|[£¥¢\u20a0-\u20bf฿]|z[łl]|[kK]r\.?|Kč|Ft"
_SIGNS += r"|S?Fr\.?|[lL]ei|RM|TL|KSh|Rs\.?|Rp|лв\.?|грн\.?|руб\.?|円|元|원"  # noqa: RUF001
_CURRENCY = f"{_CODES.replace(' ', '|')}|{_SIGNS}"
_PRICE = re.compile(rf"({_CURRENCY})\s*([-\u2212\u2013\d.,].*)|(.*[-\u2013\d.,])\s*({_CURRENCY})")
_SIGN_OF = {"EUR": "€", "GBP": "£", "JPY": "¥", "CNY": "¥", "INR": "₹", "PLN": "zł", "zl": "zł", "CZK": "Kč"}
_SIGN_OF |= {"USD": "$", "US$": "$", "HUF": "Ft", "CHF": "Fr", "SFr": "Fr", "SEK": "kr", "NOK": "kr", "DKK": "kr"}
_COUNTED = re.compile(r"\s*(\d[\d.,/ ]*?)(?:\s+|(?=[^\W\d_]{2}|[kKhM]|[^\x00-\x7f]))([^\W\d_]{1,15})\.?\s*")
_NO_UNITS = ("am", "pm", "st", "nd", "rd", "th")
_STEM = 2  # letters that a unit keeps in the plural, as pt does in pts
_LONGEST = 60  # characters of an amount with its unit


def without_currency(text: str) -> tuple[str, str]:
    """The amount, and one sign for all spellings of its currency."""
    if not (match := _PRICE.fullmatch(text)):
        return text, ""
    currency = (match[1] or match[4]).rstrip(".")
    return match[2] or match[3], _SIGN_OF.get(currency, currency)


def _with_unit(field: str) -> re.Match[str] | None:
    return _COUNTED.fullmatch(field) if len(field) < _LONGEST else None


def unit_of(field: str) -> str:
    """The word after a number, as in `6 points`."""
    match = _with_unit(field)
    return match[2] if match and match[2].lower() not in _NO_UNITS else ""


def common_unit(fields: Iterable[str], is_number: Callable[[str], bool]) -> str:
    """The word that follows at least as many numbers as stand alone. It needs no list, so any language will do."""
    units: Counter[str] = Counter()
    plain = 0
    for field, count in Counter(fields).items():
        if is_number(field):
            plain += count
        elif unit := unit_of(field):
            units[unit] += count
    unit = max(units, key=units.__getitem__, default="")
    uses = sum(count for other, count in units.items() if _same(unit, other))
    return unit if uses >= max(2, plain) else ""


def without_unit(field: str, unit: str) -> str:
    match = _with_unit(field)
    return match[1] if match and _same(unit, match[2]) else field


def _same(unit: str, other: str) -> bool:
    return unit[:_STEM].lower() == other[:_STEM].lower()
