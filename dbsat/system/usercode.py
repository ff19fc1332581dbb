"""A user's own code: its name, how its parameters bind, and what went wrong in it."""

from collections.abc import Callable, Mapping, Sequence
from inspect import Parameter, signature
from pathlib import Path
from typing import Any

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


def parameters(function: Callable[..., object]) -> Mapping[str, Parameter]:
    """Those that have a name of their own."""
    try:
        every = signature(function).parameters
    except ValueError:  # some built-in functions do not say
        return {}
    return {name: p for name, p in every.items() if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)}


def takes(function: Callable[..., object], names: Sequence[str]) -> bool:
    """Whether these arguments, and no others, are enough to call it."""
    named = parameters(function)
    if named.keys() >= set(names):
        return all(name in names or each.default is not each.empty for name, each in named.items())
    try:
        signature(function).bind(*names)
    except TypeError:
        return False
    except ValueError:
        pass
    return True


def bound(function: Callable[..., Any], names: Sequence[str], what: str) -> Callable[..., Any]:
    """The function, taking its arguments in the order of the documented `names`.

    If it has all those names, they bind by name. Otherwise they bind by position, unless that
    would hand some argument to a parameter that is named after another.
    """
    documented, named = f"({', '.join(names)})", parameters(function)
    if not takes(function, names):
        raise InputError(f"{what} must take the arguments {documented}.")
    positional = [name for name, each in named.items() if each.kind is not each.KEYWORD_ONLY]
    if not named.keys() >= set(names):
        for name, due in zip(positional, names, strict=False):
            if name != due and name in names:
                raise InputError(
                    f"{what} has the parameter {name} where {due} is passed. Name all its parameters {documented}, "
                    "in any order, or put them in that order."
                )
    if not named.keys() >= set(names) or positional[: len(names)] == list(names):
        return function
    by_position = [name for name, each in named.items() if each.kind is each.POSITIONAL_ONLY]

    def reordered(*arguments: Any) -> Any:
        values = dict(zip(names, arguments, strict=True))
        return function(*[values.pop(name, named[name].default) for name in by_position], **values)

    return reordered
