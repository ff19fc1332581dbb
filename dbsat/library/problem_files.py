"""Problem files: a size, some axioms and perhaps the expected verdict, in TOML."""

import sys
from collections.abc import Iterable, Mapping
from typing import Any

from dbsat.kernel.errors import InputError, brief
from dbsat.kernel.problem import DEFAULT_AXIOMS
from dbsat.kernel.theory import Theory
from dbsat.library.plugins import load
from dbsat.library.theories import split_names, theory_of
from dbsat.system.files import PathLike, read_text
from dbsat.system.text import unknown_name

KEYS = ("n", "m", "b", "axioms", "grid", "model", "utility", "ballots", "assume", "expect")
_DEFAULTS = {"grid": 1, "model": "budget", "utility": "l1"}
_MAX_CHARACTERS = 100_000


def resolve(path: PathLike | None, flags: Mapping[str, Any], plugins: Iterable[PathLike]) -> tuple[Theory, str | None]:
    """The theory and the expected verdict, from a file if there is one, and the flags that override it."""
    stored = {key: value for key, value in read(path).items() if key in KEYS} if path else {}
    given = {key: value for key, value in flags.items() if value not in (None, ())}
    # The file's expectation is about the file's problem.
    if any(value != stored.get(key, _DEFAULTS.get(key)) for key, value in given.items() if key != "expect"):
        stored.pop("expect", None)
    settings = {"axioms": DEFAULT_AXIOMS, **stored, **given}
    if missing := [key for key in "nmb" if key not in settings]:
        place = f"{path} or the options" if path else "the options"
        raise InputError(f"{', '.join(missing)} missing from {place}. Give the size as in --n 3 --m 4 --b 3.")
    expected = settings.pop("expect", None)
    return theory_of(**settings, plugins=load(plugins), from_file="axioms" not in given), expected


def read(path: PathLike) -> dict[str, Any]:
    if sys.version_info >= (3, 11):
        import tomllib
    else:
        import tomli as tomllib

    # Only comments can hold letters beyond ASCII, so any legacy code page reads the same.
    text = read_text(path, 1, fallback="latin-1").replace("\r\n", "\n").replace("\r", "\n").replace("\xa0", " ")
    if len(text) > _MAX_CHARACTERS or any(line.partition("#")[0].count(".") > 50 for line in text.split("\n")):
        raise InputError(f"{path} is too long or too deeply nested for a problem file.")
    if text.lstrip().startswith("{"):
        raise InputError(f"{path} is JSON, and a problem file is TOML. For a certificate, use `dbsat check`.")
    try:
        data = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f'{path} is not valid TOML: {error}. Lines look like n = 3 and axioms = ["jr"].') from error
    for key in data:
        if key not in (*KEYS, "lift"):
            raise unknown_name(f"key in {path}:", key, (*KEYS, "lift"))
    if not isinstance(data.get("lift", False), bool):
        raise InputError(f"lift in {path} must be true or false, not {brief(data['lift'])}.")
    if isinstance(data.get("axioms"), str):
        data["axioms"] = split_names(data["axioms"])
    names = data.get("axioms", DEFAULT_AXIOMS)
    if not names or not isinstance(names, list | tuple) or not all(isinstance(name, str) for name in names):
        raise InputError(f'axioms in {path} must list names, as in ["truthfulness", "jr"], not {brief(names)}.')
    rows = data.get("assume", [])
    if not isinstance(rows, str | list) or not all(isinstance(row, str) for row in rows):
        raise InputError(f'assume in {path} must list rows, as in ["012 120 201=111"], not {brief(rows)}.')
    if data.get("expect", "possible") not in ("possible", "impossible"):
        raise InputError(f'expect in {path} must be "possible" or "impossible", not {brief(data["expect"])}.')
    return data
