"""A clausal proof, for refutations that no reader could follow as tables."""

import tempfile
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count, islice

import pysolvers
from pysat.solvers import Cadical195

from dbsat.kernel.allocations import Profile
from dbsat.kernel.certificate.types import ClausalProof, Line
from dbsat.kernel.checker.clausal import derive
from dbsat.kernel.errors import SearchFailed
from dbsat.kernel.permutations import Relabelling
from dbsat.kernel.theory import Theory
from dbsat.prover.workload import require_few_clauses


def clausal_proof(
    theory: Theory, profiles: Sequence[Profile], leaders: Sequence[int] = (), relabellings: Sequence[Relabelling] = ()
) -> ClausalProof:
    """Refute the clauses that the checker derives for these profiles, and keep what the refutation used."""
    proof = ClausalProof(tuple(profiles), (), tuple(relabellings), tuple(leaders) if relabellings else ())
    require_few_clauses(theory, proof)
    return replace(proof, lines=refutation(derive(theory, proof)))


def refutation(clauses: Iterable[list[int]]) -> tuple[Line, ...]:
    given = 0
    with tempfile.TemporaryFile() as trace, Cadical195() as solver:
        # PySAT's `with_proof` starts the trace before any option can be set, and so gives no hints.
        solver.configure({"lrat": 1, "binary": 0})
        stream = pysolvers.cadical195_tracepr(solver.cadical, trace)
        for given, clause in enumerate(clauses, 1):
            if not clause:
                return (Line((), (given,)),)
            solver.add_clause(clause)
        if solver.solve():
            raise SearchFailed(
                "the search and the checker's clauses disagree, so there is no verdict. Please report this."
            )
        pysolvers.flushpr(stream)
        trace.seek(0)
        lines = {int(number): rest for number, _, rest in (line.partition(b" ") for line in trace) if rest[:1] != b"d"}
    return _trimmed(lines, given)


def _trimmed(lines: dict[int, bytes], given: int) -> tuple[Line, ...]:
    used: dict[int, Line] = {}
    waiting = [next(number for number, line in lines.items() if line.startswith(b"0 "))]
    while waiting:
        number = waiting.pop()
        if number in lines and number not in used:
            words = tuple(map(int, lines[number].split()))
            used[number] = lemma = Line(words[: words.index(0)], words[words.index(0) + 1 : -1])
            waiting += lemma.hints
    # CaDiCaL numbers its lemmas in between the clauses that it is given. We put them after.
    order = [*islice((number for number in count(1) if number not in lines), given), *sorted(used)]
    ours = {number: place for place, number in enumerate(order, 1)}
    return tuple(
        Line(used[number].literals, tuple(map(ours.__getitem__, used[number].hints))) for number in sorted(used)
    )
