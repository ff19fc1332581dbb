"""Clausal proofs, for refutations that no reader could follow as tables.

The solver refutes the clauses that the checker derives. A refutation uses only some of the profiles, and one of those
alone mostly uses fewer still, so this is repeated while it pays.
"""

from array import array
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import takewhile

import numpy as np

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.certificate.types import ClausalProof, Line
from dbsat.kernel.checker.clausal import Fresh, clauses, derive
from dbsat.kernel.errors import SearchFailed
from dbsat.kernel.permutations import Relabelling
from dbsat.kernel.theory import Theory
from dbsat.prover.proof.clausal.tracing import Trace, trace
from dbsat.prover.workload import require_few_clauses
from dbsat.system import workers
from dbsat.system.progress import Stage

_WORTHWHILE = 0.93  # a core is solved again if it has at most this share of the profiles
_TRIMMING_WORK = 15_000_000  # numbers in all traces together, after which none is made again
_SHORT = 3_000_000  # numbers in a trace, up to which a longer one is a fair price for fewer profiles
_LARGE = 4_000  # profiles, from which CaDiCaL's simplifications cost more than they save

Formula = Callable[[Sequence[Profile], Fresh], Iterable[list[int]]]  # the checker's clauses about some profiles


def clausal_proof(
    theory: Theory,
    profiles: Sequence[Profile],
    leaders: Sequence[int] = (),
    relabellings: Sequence[Relabelling] = (),
    trim: bool = True,
) -> ClausalProof:
    leading = [profiles[k] for k in leaders] if relabellings else []

    def unproved(core: Sequence[Profile]) -> ClausalProof:
        number = {profile: k for k, profile in enumerate(core)}
        kept = tuple(map(number.__getitem__, takewhile(number.__contains__, leading)))
        return ClausalProof(tuple(core), (), tuple(relabellings) if kept else (), kept)

    require_few_clauses(theory, unproved(profiles))
    core, lines = _refuted(theory, profiles, lambda core, fresh: derive(theory, unproved(core), fresh), trim)
    return replace(unproved(core), lines=lines)


def clausal_case(
    theory: Theory, profiles: Sequence[Profile], assumed: Mapping[Profile, Sequence[Allocation]], trim: bool = True
) -> tuple[Sequence[Profile], tuple[Line, ...]]:
    """A core of the profiles and its refutation, in a case that leaves some profiles only these outcomes."""
    require_few_clauses(theory, ClausalProof(tuple(profiles), ()))
    options = cache(lambda profile: assumed[profile] if profile in assumed else theory.admissible(profile))
    return _refuted(theory, profiles, lambda core, fresh: clauses(theory, {p: options(p) for p in core}, fresh), trim)


def refutation(formula: Iterable[list[int]]) -> tuple[Line, ...]:
    return _expected(trace(formula)).lines()


def _expected(found: Trace | None) -> Trace:
    if found is None:
        raise SearchFailed("the search and the checker's clauses disagree, so there is no verdict. Please report this.")
    return found


def _refuted(
    theory: Theory, profiles: Sequence[Profile], formula: Formula, trim: bool
) -> tuple[Sequence[Profile], tuple[Line, ...]]:
    easy, subjects = len(profiles) >= _LARGE, _Subjects()
    first = latest = _expected(trace(subjects.noting(formula(profiles, subjects)), easy=easy))
    best, shortest, work = (profiles, first), first.size(), first.size()
    # What must happen somewhere binds only a proof that lists every profile.
    while trim and work < _TRIMMING_WORK and not (theory.existential_axioms or theory.denied):
        used = subjects.of(latest)
        if not 0 < len(used) <= _WORTHWHILE * len(profiles):
            break
        profiles, subjects = [profile for profile in profiles if profile in used], _Subjects()
        workers.report(Stage("trimming a clausal proof", len(profiles)))
        again = trace(subjects.noting(formula(profiles, subjects)), 4 * first.conflicts + 10_000, easy=easy)
        if again is None or again.size() > max(_SHORT, 1.5 * shortest):
            break
        latest, best, shortest = again, (profiles, again), min(shortest, again.size())
        work += again.size()
    return best[0], best[1].lines()


class _Subjects(Fresh):
    """Keeps track of the profiles that each clause speaks of."""

    def __init__(self) -> None:
        super().__init__()
        self._profiles: list[object] = []  # of the variables that choose an outcome, which come first
        self._compared: set[object] = set()  # variables: to drop a leader's profile would change a comparison
        self._literals, self._ends = array("i"), array("q")

    def __call__(self, kind: str, *subject: object) -> int:
        if kind == "x":
            self._profiles.append(subject[0])
        elif kind == "equal":
            self._compared.update(subject)
        return super().__call__(kind, *subject)

    def noting(self, formula: Iterable[list[int]]) -> Iterator[list[int]]:
        for clause in formula:
            self._literals.extend(clause)
            self._ends.append(len(self._literals))
            yield clause

    def of(self, found: Trace) -> set[object]:
        """The profiles in the clauses that a refutation used."""
        used = np.zeros(len(self._ends), bool)
        used[found.used] = True
        literals = np.asarray(self._literals)[np.repeat(used, np.diff(self._ends, prepend=0))]
        variables = self._compared.union(abs(literals).tolist())
        return {profile for variable, profile in enumerate(self._profiles, 1) if variable in variables}
