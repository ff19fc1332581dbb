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
_MORE_CONFLICTS, _SPARE_CONFLICTS = 4, 10_000  # it may take that many times the first solve's, and that many more
_TRIMMING_WORK = 3_000_000  # numbers in all traces together at effort 1, after which none is made again
# A longer trace is a fair price for fewer profiles, up to this many numbers, or this times the shortest so far.
_SHORT, _LONGER = 1_000_000, 1.5
_LARGE = 4_000  # profiles, from which CaDiCaL's simplifications cost more than they save

Formula = Callable[[Sequence[Profile], Fresh], Iterable[list[int]]]  # the checker's clauses about some profiles


def clausal_proofs(
    theory: Theory,
    profiles: Sequence[Profile],
    leaders: Sequence[int] = (),
    relabellings: Sequence[Relabelling] = (),
    effort: float = 1,
) -> Iterator[ClausalProof]:
    """A first proof, and then one about fewer profiles if there is one."""
    leading = [profiles[k] for k in leaders] if relabellings else []

    def unproved(core: Sequence[Profile]) -> ClausalProof:
        number = {profile: k for k, profile in enumerate(core)}
        kept = tuple(map(number.__getitem__, takewhile(number.__contains__, leading)))
        return ClausalProof(tuple(core), (), tuple(relabellings) if kept else (), kept)

    require_few_clauses(theory, unproved(profiles))
    for core, found in _refuted(theory, profiles, lambda core, fresh: derive(theory, unproved(core), fresh), effort):
        yield replace(unproved(core), lines=found.lines())


def clausal_case(
    theory: Theory, profiles: Sequence[Profile], assumed: Mapping[Profile, Sequence[Allocation]], effort: float = 1
) -> tuple[Sequence[Profile], tuple[Line, ...]]:
    """A core of the profiles and its refutation, in a case that leaves some profiles only these outcomes."""
    require_few_clauses(theory, ClausalProof(tuple(profiles), ()))
    options = cache(lambda profile: assumed[profile] if profile in assumed else theory.admissible(profile))

    def formula(core: Sequence[Profile], fresh: Fresh) -> Iterable[list[int]]:
        return clauses(theory, {profile: options(profile) for profile in core}, fresh)

    *_, (core, found) = _refuted(theory, profiles, formula, effort)
    return core, found.lines()


def refutation(formula: Iterable[list[int]]) -> tuple[Line, ...]:
    return _expected(trace(formula)).lines()


def _expected(found: Trace | None) -> Trace:
    if found is None:
        raise SearchFailed("the search and the checker's clauses disagree, so there is no verdict. Please report this.")
    return found


def _refuted(
    theory: Theory, profiles: Sequence[Profile], formula: Formula, effort: float
) -> Iterator[tuple[Sequence[Profile], Trace]]:
    """The first refutation with its profiles, and then the last, if trimming gave another."""
    easy, subjects = len(profiles) >= _LARGE, _Subjects()
    first = latest = _expected(trace(subjects.noting(formula(profiles, subjects)), easy=easy))
    yield profiles, first
    # What must happen somewhere binds only a proof that lists every profile.
    if theory.existential_axioms or theory.denied:
        return
    shortest = work = first.size()
    while work < _TRIMMING_WORK * effort:
        used = subjects.of(latest)
        if not 0 < len(used) <= _WORTHWHILE * len(profiles):
            break
        fewer, subjects = [profile for profile in profiles if profile in used], _Subjects()
        workers.report(Stage("trimming a clausal proof", len(fewer)))
        conflicts = _MORE_CONFLICTS * first.conflicts + _SPARE_CONFLICTS
        again = trace(subjects.noting(formula(fewer, subjects)), conflicts, easy=easy)
        if again is None or again.size() > max(_SHORT, _LONGER * shortest):
            break
        profiles, latest, shortest = fewer, again, min(shortest, again.size())
        work += again.size()
    if latest is not first:
        yield profiles, latest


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
