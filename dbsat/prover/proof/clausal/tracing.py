"""A solver's refutation of some clauses, trimmed to the lines that it used."""

import tempfile
from collections.abc import Iterable
from itertools import count, islice
from typing import IO, NamedTuple

import numpy as np

from dbsat.kernel.certificate.types import Line
from dbsat.prover.encoding.bitsets import Array
from dbsat.prover.search.solver import Solver


class Trace(NamedTuple):
    """Lines are kept as arrays, for only one trace of several is written out."""

    rows: list[Array]  # literals, 0, hints
    used: Array  # the places of the given clauses that some hint names, from 0
    conflicts: int

    def size(self) -> int:
        return sum(map(len, self.rows))

    def lines(self) -> tuple[Line, ...]:
        rows = (row.tolist() for row in self.rows)
        return tuple(Line(tuple(row[: row.index(0)]), tuple(row[row.index(0) + 1 :])) for row in rows)


def trace(clauses: Iterable[list[int]], conflicts: int | None = None, *, easy: bool = False) -> Trace | None:
    """None if the clauses are satisfiable, or need more conflicts."""
    with tempfile.TemporaryFile() as file, Solver("cadical195", easy=easy) as solver:
        flush = solver.trace_into(file)
        for place, clause in enumerate(clauses):
            if not clause:
                return Trace([np.array([0, place + 1])], np.array([place]), 0)
            solver.add_each([clause])
        if solver.solve(conflicts) is not False:
            return None
        flush()
        return Trace(*_trimmed(file, solver.clauses), solver.conflicts())


def _trimmed(file: IO[bytes], given: int) -> tuple[list[Array], Array]:
    """The file has a line `number literals 0 hints 0` for each clause that the solver derived."""
    file.seek(0)
    starts, position, empty = {}, 0, 0
    for line in file:
        number, second, _ = line[:40].split(b" ", 2)
        if second != b"d":
            starts[int(number)] = position
            empty = empty or int(number) * (second == b"0")
        position += len(line)
    needed = np.zeros(given + len(starts) + 1, bool)
    needed[empty] = True
    kept: dict[int, tuple[Array, Array]] = {}
    for derived in sorted(starts, reverse=True):
        if needed[derived]:
            file.seek(starts[derived])
            words = np.fromstring(file.readline(), np.int32, sep=" ")[1:-1]
            literals, hints = np.split(words, [np.argmin(words != 0) + 1])
            needed[hints], kept[derived] = True, (literals, hints)
    # CaDiCaL numbers its own clauses in between those that it is given. We put them after.
    theirs = np.fromiter(islice((number for number in count(1) if number not in starts), given), np.int64)
    ours = np.zeros(len(needed), np.int32)
    ours[np.append(theirs, sorted(kept))] = np.arange(1, given + len(kept) + 1)
    rows = [np.append(literals, ours[hints]) for literals, hints in reversed(kept.values())]
    return rows, np.flatnonzero(needed[theirs])
