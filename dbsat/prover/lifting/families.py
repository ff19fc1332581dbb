"""The strongest family of sizes that the reductions justify, and what stands in the way of a stronger one."""

from collections.abc import Iterator
from itertools import islice

from dbsat.kernel.errors import LimitReached
from dbsat.kernel.lifting.reductions import (
    COPIES,
    REDUCTIONS,
    SPARE_ALTERNATIVES,
    SPARE_UNITS,
    consequences,
)
from dbsat.kernel.problem import Problem
from dbsat.kernel.theory import Theory
from dbsat.prover.encoding.space import Space
from dbsat.prover.lifting.bases import MAX_CELLS, Base, Chain, chains, size_of, small_bases, strongest
from dbsat.prover.lifting.scouting import RefutedBase, Scout
from dbsat.prover.search.attempts import Found, Refuted
from dbsat.prover.search.decision import rounds
from dbsat.render.lifting.obstacles import Obstacle
from dbsat.system import workers
from dbsat.system.limits import Limits
from dbsat.system.progress import Stage

_PATIENCE = 3  # rounds that a base of the problem's own size gets at least
_SPARE = {SPARE_ALTERNATIVES, SPARE_UNITS}


class Families:
    def __init__(self, theory: Theory, solver: str, limits: Limits) -> None:
        self.theory, self.solver, self.limits = theory, solver, limits
        self._verdicts: dict[Problem, Refuted | Found | None] = {}

    def from_a_small_base(self) -> RefutedBase | None:
        """A smaller base gives a larger family."""
        scout, bases = Scout(self.solver, self.limits), small_bases(self.theory)
        for chain in chains(self.theory):
            fitting = (base for base in bases if base.lift.family.reductions == chain)
            if found := next(scout.refuted(fitting, 2 * MAX_CELLS), None):
                return found
        return None

    def from_its_own_size(self, refuted: Refuted, rounds_taken: int) -> RefutedBase | None:
        """The problem is impossible. Is it still so with the axioms that a chain leaves, and with its sink?"""
        self._verdicts[self.theory.problem] = refuted
        for base in filter(None, map(self._own, chains(self.theory))):
            if not base.theory.setting.enumerable:
                continue
            space = Space(base.theory)
            if base.theory.problem not in self._verdicts:
                workers.report(Stage("trying the reductions", base.theory.profile_count))
                self._verdicts[base.theory.problem] = self._decided(space, max(_PATIENCE, rounds_taken))
            if isinstance(answer := self._verdicts[base.theory.problem], Refuted):
                return RefutedBase(base, space, answer)
        return None

    def _own(self, chain: Chain) -> Base | None:
        problem = self.theory.problem
        # More units take a whole number of voters for each, which copies can bring about.
        if _SPARE.intersection(chain) and COPIES not in chain and problem.n % problem.b:
            return None
        return Base.of(self.theory, size_of(self.theory), chain)

    def _decided(self, space: Space, patience: int) -> Refuted | Found | None:
        try:
            return next(
                filter(None, islice(rounds(space, self.solver, self.limits, reproducible=True), patience)), None
            )
        except LimitReached:
            return None

    def obstacles(self, used: Base | None) -> Iterator[Obstacle]:
        """One for each reduction that would have made the family larger."""
        theory, chain = self.theory, used.lift.family.reductions if used else ()
        size = used.lift.family.base if used else size_of(theory)
        implied = [axiom.name for axiom in consequences(theory.axioms, theory.setting)]
        for reduction in REDUCTIONS.values():
            if reduction in chain or (reduction is SPARE_ALTERNATIVES and SPARE_UNITS in chain):
                continue
            kept = set(chain) - _SPARE if reduction in _SPARE else set(chain)
            longer = tuple(each for each in REDUCTIONS.values() if each in kept or each is reduction)
            if not reduction.applies(theory.setting):
                yield Obstacle(reduction, "setting")
            elif reduction.needs and reduction.needs not in implied:
                yield Obstacle(reduction, "need")
            elif base := Base.of(theory, size, longer):
                had = used.theory.axioms if used else theory.axioms
                hers = [axiom for axiom in theory.axioms if not axiom.built_in and axiom not in had]
                lost = [
                    axiom for axiom in [*strongest(list(had), theory.setting), *hers] if axiom not in base.theory.axioms
                ]
                possible = isinstance(self._verdicts.get(base.theory.problem), Found)
                yield Obstacle(reduction, "possible" if possible else "unrefuted", lost, base.theory)
