"""Clausal proofs, for refutations that no reader could follow as tables.

The solver refutes the clauses that the checker derives. A refutation uses only some of the profiles, and one of those
alone mostly uses fewer still, so this is repeated while it pays.
"""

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
from dbsat.prover.encoding.bitsets import Array
from dbsat.prover.proof.clausal.tracing import Trace, trace
from dbsat.prover.workload import require_few_clauses
from dbsat.system import workers
from dbsat.system.progress import Stage

_WORTHWHILE = 0.93  # a core is solved again if it has at most this share of the profiles
_MORE_CONFLICTS, _SPARE_CONFLICTS = 4, 10_000  # it may take that many times the first solve's, and that many more
_TRIMMING_LINES = 15_000  # of all refutations together at effort 1, after which none is made again
# A longer trace is a fair price for fewer profiles, up to this many numbers, or this times the shortest so far.
_SHORT, _LONGER = 1_000_000, 1.5
_LARGE = 4_000  # profiles, from which CaDiCaL's simplifications cost more than they save
# The shares of a large case that are solved on the way. Small ones are cheap, and show the solver where to look.
_STAGES = (0.03, 0.05, 0.07, 0.09, 0.11, 0.135, 0.2, 0.3, 0.45, 0.67)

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

    *_, (core, found) = _refuted(theory, profiles, formula, effort, growing=True)
    return core, found.lines()


def refutation(formula: Iterable[list[int]]) -> tuple[Line, ...]:
    return _expected(trace(list(formula))).lines()


def _expected(found: Trace | None) -> Trace:
    if found is None:
        raise SearchFailed("the search and the checker's clauses disagree, so there is no verdict. Please report this.")
    return found


def _refuted(
    theory: Theory, profiles: Sequence[Profile], formula: Formula, effort: float, growing: bool = False
) -> Iterator[tuple[Sequence[Profile], Trace]]:
    """The first refutation with its profiles, and then the last, if trimming gave another.

    If `growing`, the profiles come in the order in which they should join the formula.
    """
    large = len(profiles) >= _LARGE
    stated = _Stated(formula, profiles)
    stages = stated.stages() if growing and large else ()
    first = latest = _expected(trace(stated.clauses, None, stages, easy=large))
    yield profiles, first
    # What must happen somewhere binds only a proof that lists every profile.
    if theory.existential_axioms or theory.denied:
        return
    shortest, spent = first.size(), len(first.rows)
    while spent < _TRIMMING_LINES * effort:
        fewer = stated.used_by(latest)
        if not 0 < len(fewer) <= _WORTHWHILE * len(profiles):
            break
        workers.report(Stage("trimming a clausal proof", len(fewer)))
        stated = _Stated(formula, fewer)
        again = trace(stated.clauses, _MORE_CONFLICTS * first.conflicts + _SPARE_CONFLICTS, easy=large)
        if again is None or again.size() > max(_SHORT, _LONGER * shortest):
            break
        profiles, latest, shortest = fewer, again, min(shortest, again.size())
        spent += len(again.rows)
    if latest is not first:
        yield profiles, latest


class _Stated(Fresh):
    """The checker's clauses about some profiles, with the profiles that each speaks of."""

    def __init__(self, formula: Formula, profiles: Sequence[Profile]) -> None:
        super().__init__()
        self._profiles = profiles
        self._owners: list[object] = []  # of the variables that choose an outcome, which come first
        self._compared: set[object] = set()  # variables: to drop a leader's profile would change a comparison
        self.clauses = list(formula(profiles, self))

    def __call__(self, kind: str, *subject: object) -> int:
        if kind == "x":
            self._owners.append(subject[0])
        elif kind == "equal":
            self._compared.update(subject)
        return super().__call__(kind, *subject)

    def used_by(self, found: Trace) -> list[Profile]:
        variables = self._compared | {abs(literal) for place in found.used.tolist() for literal in self.clauses[place]}
        used = {profile for variable, profile in enumerate(self._owners, 1) if variable in variables}
        return [profile for profile in self._profiles if profile in used]

    def stages(self) -> list[Array]:
        """The clauses' places, by how far down the profiles they reach. A conflict costs less in a small formula."""
        choices, reach = len(self._owners), [0]
        for clause in self.clauses:
            # A clause about a menu's variables alone belongs with the one before it.
            reach.append(max([abs(literal) for literal in clause if abs(literal) <= choices], default=reach[-1]))
        stage = np.searchsorted(choices * np.array(_STAGES), reach[1:])
        return [np.flatnonzero(stage == k) for k in range(len(_STAGES) + 1)]
