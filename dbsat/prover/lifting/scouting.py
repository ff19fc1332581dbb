"""A quick look for a refutable base, within a budget. Missing one costs only a longer search or proof."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from dbsat.kernel.problem import Problem
from dbsat.kernel.theory import Theory
from dbsat.prover.encoding.domain import Domain
from dbsat.prover.encoding.filters import admissible
from dbsat.prover.encoding.space import Space
from dbsat.prover.lifting.bases import Base, cells
from dbsat.prover.search.attempts import Attempt, Refuted
from dbsat.prover.search.parts import Part, parts
from dbsat.system import workers
from dbsat.system.limits import Limits
from dbsat.system.progress import Stage

_AT_ONCE = 60_000  # cells, up to which a base is solved whole without trying its parts first
_SMALL_PART = 200_000  # cells
_FILTERING = 20  # how many times cheaper it is to filter the outcomes than to solve


class RefutedBase(NamedTuple):
    base: Base
    space: Space
    refuted: Refuted


class Scout:
    """It counts its work in cells, that is, profiles times outcomes, and looks at no problem twice."""

    def __init__(self, solver: str, limits: Limits, users_axioms: bool = False) -> None:
        self.solver, self.limits, self.users_axioms = solver, limits, users_axioms
        self.spent = 0
        self._seen: dict[Problem, tuple[Space, Refuted | None]] = {}

    def refuted(self, bases: Iterable[Base], budget: float) -> Iterator[RefutedBase]:
        """`budget` bounds all its work so far, earlier calls included."""
        for base in bases:
            theory = base.with_users_axioms() if self.users_axioms else base.theory
            # Users' axioms are asked about the target's outcomes.
            cost = cells(theory) if theory is base.theory else theory.profile_count * len(base.target.setting.outcomes)
            if theory.problem not in self._seen and self.spent + cost <= budget:
                self._seen[theory.problem] = self._look(theory, cost)
            if theory.problem in self._seen:
                space, refuted = self._seen[theory.problem]
                yield from [RefutedBase(base, space, refuted)] if refuted else []

    def _look(self, theory: Theory, cost: int) -> tuple[Space, Refuted | None]:
        space = Space(theory)
        workers.report(Stage(f"trying the base {theory.problem.size}", theory.profile_count))
        self.spent += cost if theory.custom else cost // _FILTERING
        # Most small bases have an outcome that is always admissible. Choosing it meets every axiom but neutrality.
        if not theory.neutral and np.bitwise_and.reduce(admissible(space, Domain.whole(space).rows)).any():
            return space, None
        return space, self._first(space, [*(parts(space) if cells(theory) > _AT_ONCE else []), None])

    def in_a_small_part(self, space: Space) -> Refuted | None:
        """A refutation of the target itself."""
        return self._first(space, [part for part in parts(space) if part.size * space.size <= _SMALL_PART])

    def _first(self, space: Space, tried: Iterable[Part | None]) -> Refuted | None:
        for attempt in map(Attempt, tried):
            self.spent += attempt.size(space) * space.size
            if isinstance(answer := attempt.run(space, self.solver, self.limits), Refuted):
                return answer
        return None
