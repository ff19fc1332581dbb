"""The Coq text in the folders beside this file, and putting its parts in order.

A .v file is cut into parts by lines such as `(** Part proof, after groups utility. *)`. A `statement` holds
definitions, and a `proof` what is proved about them at one size. Parts with other names serve theorems for all sizes.
A part comes after its own file's preamble, statement and proof, and after the part with the same name in each file
that it lists; `file.part` lists another.
"""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from string import Template
from typing import NamedTuple

_HEADING = re.compile(r"^\(\*\* Part (\w+)(?:, after ([\w. ]+))?\. \*\)$", re.MULTILINE)
_BASIC = ("preamble", "statement", "proof")


class Part(NamedTuple):
    name: str
    after: list[str]
    text: str


@cache
def _files() -> dict[str, dict[str, Part]]:
    files = {}
    for path in Path(__file__).parent.glob("*/*.v"):
        pieces = _HEADING.split(path.read_text(encoding="utf-8"))[1:]
        headed = zip(pieces[::3], pieces[1::3], pieces[2::3], strict=True)
        files[path.stem] = {name: Part(name, (after or "").split(), text.strip()) for name, after, text in headed}
    return files


def has_part(file: str, name: str) -> bool:
    return name in _files().get(file, {})


class Parts:
    """The parts that one theorem needs. `roles` says which file is its `model`, say, and `blanks` fills in `$grid`."""

    def __init__(self, roles: Mapping[str, str], blanks: Mapping[str, object]) -> None:
        self._roles, self._blanks = roles, blanks
        self._seen: set[tuple[str, str]] = set()
        self._waiting: list[Part] = []

    def need(self, name: str, *files: str) -> None:
        """Queue that part of each file, behind all that it comes after."""
        for file in (self._roles.get(file, file) for file in files):
            if (file, name) in self._seen:
                continue
            self._seen.add((file, name))
            for earlier in _BASIC[: _BASIC.index(name)] if name in _BASIC else _BASIC:
                self.need(earlier, file)
            if name not in _BASIC or name in _files()[file]:
                part = _files()[file][name]
                for other, _, other_name in (each.partition(".") for each in part.after):
                    self.need(other_name or name, other)
                self._waiting.append(part)

    def take(self, *names: str) -> list[str]:
        """The text of the queued parts with these names, or of all that are left."""
        taken = [part for part in self._waiting if part.name in names or not names]
        self._waiting = [part for part in self._waiting if part not in taken]
        return [Template(part.text).substitute(self._blanks) for part in taken if part.text]
