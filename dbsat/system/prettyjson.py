"""JSON, written so that a person can read it."""

import json
from typing import Any


def pretty(data: dict[str, Any]) -> str:
    """One profile, step or row on a line. Fractions become strings."""
    return _indented(data, "") + "\n"


_flat = json.JSONEncoder(default=str).encode


def _indented(value: Any, margin: str) -> str:
    inner = margin + "  "
    if isinstance(value, dict):
        lines = [
            f"{_flat(key)}: {_indented(item, inner) if _long(key, item) else _flat(item)}"
            for key, item in value.items()
        ]
    else:
        lines = [
            _indented(item, inner) if isinstance(item, dict) and _long("", item) else _flat(item) for item in value
        ]
    opening, closing = "{}" if isinstance(value, dict) else "[]"
    return f"{opening}\n{inner}" + f",\n{inner}".join(lines) + f"\n{margin}{closing}"


def _long(key: str, value: Any) -> bool:
    if isinstance(value, dict):
        return any(_long(*item) for item in value.items())
    if not isinstance(value, list | tuple) or not value:
        return False
    return key in ("profiles", "drup") or (isinstance(value[0], dict) and key not in ("excludes", "outcomes"))
