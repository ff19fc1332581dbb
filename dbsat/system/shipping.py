"""Tasks as bytes, for a process that has not inherited them.

A user's code travels by value, as it is now. Imported afresh it could be another axiom: the file may have been
edited, or a global changed.
"""

import io
import linecache
import marshal
import pickle
import site
import sys
import sysconfig
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import lru_cache
from types import CodeType, FunctionType, ModuleType
from typing import Any

import cloudpickle  # type: ignore[import-untyped]

from dbsat.kernel.definitions import Definition
from dbsat.kernel.errors import InputError

_PLUGIN_PREFIX = "dbsat_plugin_"
_INSTALLED = (sysconfig.get_path("stdlib"), *site.getsitepackages(), site.getusersitepackages())
_CACHED_FUNCTION = type(lru_cache(len))
_LOCKS = (type(threading.Lock()), type(threading.RLock()))
_Recipe = tuple[Callable[..., object], tuple[str, ...]]  # a function and its arguments
_registering = threading.RLock()


def packed(task: object) -> bytes:
    modules = [module for name, module in sys.modules.copy().items() if _is_users(name, module)]
    with suppress(Exception):
        return _dumps(task, modules)
    # A file may hold something that pickle refuses, such as a database connection. Running the file makes it anew.
    plugins = [module for module in modules if module.__name__.startswith(_PLUGIN_PREFIX)]
    remade = {key: recipe for plugin in plugins for key, recipe in _recipes(plugin, modules)}
    with suppress(Exception):
        return _dumps(task, modules, remade)
    try:
        return _dumps(task, plugins, remade)  # the other files are imported
    except Exception as error:
        raise InputError(
            f"an axiom or mechanism uses something that cannot be sent to a worker process ({error}). "
            "Create that object inside the function, or in a function under @functools.cache that it calls."
        ) from error


def unpacked(data: bytes) -> Any:
    try:
        return pickle.loads(data)
    except MemoryError:
        raise
    except Exception as error:
        raise InputError(
            f"a worker process could not load its task ({type(error).__name__}: {error}). "
            "Make sure that it can import the modules that your axioms and mechanisms use."
        ) from error


def _is_users(name: str, module: object) -> bool:
    """A plug-in, or a lone Python file that was never installed."""
    if type(module) is not ModuleType or vars(module).get("__name__") != name:
        return False
    file = str(vars(module).get("__file__"))
    lone = file.endswith(".py") and not module.__package__ and not file.startswith(_INSTALLED)
    return lone or name.startswith(_PLUGIN_PREFIX)


def _recipes(plugin: ModuleType, by_value: list[ModuleType]) -> Iterator[tuple[int, _Recipe]]:
    """For each of a plug-in's global objects that cannot be pickled, its id and how a worker gets one like it."""
    file = str(plugin.__file__)
    for name, value in vars(plugin).copy().items():
        if not isinstance(value, FunctionType | type | ModuleType | Definition):
            try:
                _dumps(value, by_value)
            except Exception:
                yield id(value), (_global_of, (plugin.__name__, file, "".join(linecache.getlines(file)), name))


def _global_of(plugin: str, file: str, source: str, name: str) -> object:
    if plugin not in sys.modules or "".join(linecache.getlines(file)) != source:
        linecache.cache[file] = (len(source), None, source.splitlines(True), file)
        module = sys.modules[plugin] = ModuleType(plugin)
        module.__file__ = file
        exec(compile(source, file, "exec"), vars(module))
    return getattr(sys.modules[plugin], name)


def _dumps(task: object, by_value: list[ModuleType], remade: dict[int, _Recipe] | None = None) -> bytes:
    with _registering:  # the registry is global, so it is left as it was found
        added = [module for module in by_value if module.__name__ not in cloudpickle.list_registry_pickle_by_value()]
        try:
            for module in added:
                cloudpickle.register_pickle_by_value(module)
            stream = io.BytesIO()
            _Pickler(stream, remade or {}).dump(task)
            return stream.getvalue()
        finally:
            for module in added:
                cloudpickle.unregister_pickle_by_value(module)


class _Pickler(cloudpickle.Pickler):  # type: ignore[misc]
    def __init__(self, stream: io.BytesIO, remade: dict[int, _Recipe]) -> None:
        super().__init__(stream)
        self._remade = remade

    def reducer_override(self, item: Any) -> Any:
        if id(item) in self._remade:
            return self._remade[id(item)]
        # Pickle sends a cached function as a name, which means nothing in a worker if the function is a user's.
        if isinstance(item, _CACHED_FUNCTION) and not _importable(item):
            return _cached, (item.__wrapped__, item.cache_parameters())
        if isinstance(item, _LOCKS):  # it guards the worker's own copy of the data
            return _lock, (_LOCKS.index(type(item)),)
        if isinstance(item, CodeType):  # cloudpickle would drop the file's name, which error messages quote
            return marshal.loads, (marshal.dumps(item),)
        return super().reducer_override(item)


def _importable(function: Any) -> bool:
    home = function.__module__
    if home == "__main__" or home in cloudpickle.list_registry_pickle_by_value():
        return False
    return getattr(sys.modules.get(home), getattr(function, "__qualname__", ""), None) is function


def _cached(function: Callable[..., object], parameters: dict[str, Any]) -> object:
    return lru_cache(**parameters)(function)


def _lock(reentrant: bool) -> object:
    return threading.RLock() if reentrant else threading.Lock()
