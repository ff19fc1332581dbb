"""Several runs of the prover that answer one question, within one time limit."""

import time
from collections.abc import Callable
from dataclasses import replace
from importlib import import_module
from typing import Any

from dbsat.api.proving import run
from dbsat.api.result import Result
from dbsat.kernel.theory import Theory
from dbsat.prover.options import Options
from dbsat.render.words.glossary import title
from dbsat.system import starting
from dbsat.system.limits import Limits
from dbsat.system.progress import Progress
from dbsat.system.text import listing

_LEAST = 0.001  # seconds


def preload() -> None:
    """Import now what each of many forked workers would otherwise import for itself."""
    if starting.method() == "fork":
        for module in ("dbsat.prover.pipeline", "dbsat.prover.proof.building", "dbsat.mechanisms.tables", "numpy.ma"):
            import_module(module)


class Asker:
    def __init__(self, options: Options, limits: Limits, progress: Progress | None) -> None:
        self.options, self._limits, self._progress = options, limits, progress
        preload()
        self._start = time.monotonic()

    def limits(self, sharers: int = 1) -> Limits:
        """An equal share of the time that is left."""
        if self._limits.seconds is None:
            return self._limits
        spent = round(time.monotonic() - self._start, 1)
        return replace(self._limits, seconds=max(_LEAST, (self._limits.seconds - spent) / sharers))

    @property
    def out_of_time(self) -> bool:
        return self.limits().seconds == _LEAST

    def teller(self, topic: str) -> Callable[[str], None] | None:
        progress = self._progress
        return (lambda status: progress(f"{topic}: {status}")) if progress else None

    def run(self, theory: Theory, topic: str, sharers: int = 1, **changed: Any) -> Result:
        """`changed` overrides options."""
        return run(theory, replace(self.options, **changed), self.limits(sharers), self.teller(topic))


def premises(theory: Theory) -> str:
    named = [title(axiom) for axiom in theory.axioms]
    if theory.problem.assume:
        named.append("the assumed outcomes")
    return listing(named) or "no axiom"
