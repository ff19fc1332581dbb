"""The SAT solvers, behind the few calls that we need."""

from collections import deque
from collections.abc import Iterable, Sequence
from typing import TypeVar

import numpy as np
from pysat.solvers import Solver as PySatSolver

from dbsat.prover.encoding.bitsets import Array

# Most formulas here are large and easy, and CaDiCaL's simplifications take longer than its search.
_EASY = {"inprocessing": 0, "lucky": 0, "walk": 0, "stabilizeonly": 1}

_Self = TypeVar("_Self", bound="Solver")


class Solver:
    def __init__(self, name: str, *, easy: bool = True) -> None:
        self._solver = PySatSolver(name=name)
        self.clauses = 0
        self._void = False  # solvers differ in how they take an empty clause, so none is given one
        if easy and name == "cadical195":
            self._solver.configure(_EASY)

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._solver.delete()

    def add(self, blocks: Iterable[Array]) -> None:
        """Add clauses that come as rows, padded with zeros."""
        for block in blocks:
            if block.shape[1] == 2 and block.all():
                self.clauses += len(block)
                deque(map(self._solver.solver.add_clause, zip(*block.T.tolist(), strict=True)), maxlen=0)
            else:
                literals, ends = block[block != 0].tolist(), np.count_nonzero(block, axis=1).cumsum().tolist()
                self.add_each(literals[start:end] for start, end in zip([0, *ends], ends, strict=False))

    def add_each(self, clauses: Iterable[Sequence[int]]) -> None:
        for clause in clauses:
            self.clauses += 1
            if clause:
                self._solver.add_clause(clause)
            else:
                self._void = True

    def solve(self, conflicts: int | None, assumptions: Sequence[int] = ()) -> bool | None:
        """Whether the formula is satisfiable, or None after that many conflicts."""
        if self._void or not self.clauses:
            return not self._void
        if conflicts is None:
            return bool(self._solver.solve(assumptions))
        self._solver.conf_budget(conflicts)
        result: bool | None = self._solver.solve_limited(assumptions)
        return result

    def propagations(self) -> int:
        return int(self._solver.accum_stats()["propagations"])

    def conflicts(self) -> int:
        return int(self._solver.accum_stats()["conflicts"])

    def core(self) -> set[int]:
        """The assumptions that the last refutation used."""
        return set(self._solver.get_core() or ())

    def model(self, variables: int) -> Array:
        """The value of each variable, by its number."""
        values = np.zeros(variables + 1, bool)
        literals = np.array(self._solver.get_model() if self.clauses else [], np.int64)
        values[literals[(literals > 0) & (literals <= variables)]] = True
        return values
