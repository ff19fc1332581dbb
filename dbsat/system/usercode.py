"""Reporting what went wrong in a user's own code."""

from collections.abc import Callable
from pathlib import Path

from dbsat.kernel.errors import InputError, brief

_NAME_CHARACTERS = set("abcdefghijklmnopqrstuvwxyz0123456789-+")


def failure(error: BaseException, filename: str) -> str:
    """The error with the last line of the user's file that it passed through."""
    import traceback

    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename == filename]
    place = f" ({Path(filename).name}, line {frames[-1].lineno}: {frames[-1].line})" if frames else ""
    return f"{type(error).__name__}: {error}{place}"


def filename_of(function: Callable[..., object]) -> str:
    return str(getattr(getattr(function, "__code__", None), "co_filename", ""))


def normal_name(name: str) -> str:
    return "-".join(name.lower().replace("_", " ").split())


def chosen_name(function: object, name: str | None) -> str:
    """The name that a user's axiom or mechanism goes by. It must survive a command line and a file name."""
    chosen = normal_name(name or str(getattr(function, "__name__", "")))
    if not (0 < len(chosen) <= 60 and chosen[0].isalnum() and set(chosen) <= _NAME_CHARACTERS):
        raise InputError(f"{brief(chosen)} cannot be a name. Pass name=... with up to 60 letters, digits, - and +.")
    return chosen


def docstring_of(function: Callable[..., object]) -> str:
    return " ".join((function.__doc__ or "").split())
