"""Optional dependencies, imported only when they are used."""

from importlib import import_module
from importlib.util import find_spec
from typing import Any

from dbsat.kernel.errors import InputError


def ensure(module: str, extra: str) -> None:
    if find_spec(module) is None:
        raise InputError(
            f"this needs the package {module}. Install it with `pip install {module}`, "
            f"or with `pip install '.[{extra}]'` in a checkout of dbsat."
        )


def require(module: str, extra: str) -> Any:
    ensure(module, extra)
    return import_module(module)
