"""A problem together with the axioms that its names stand for."""

from collections.abc import Iterable
from dataclasses import replace

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.axioms.shapes import Axiom, Demand, ExistentialAxiom, OutcomeAxiom, PairAxiom, Violation
from dbsat.kernel.errors import InputError
from dbsat.kernel.notation import show_profile
from dbsat.kernel.permutations import orderings
from dbsat.kernel.problem import Problem
from dbsat.library import names as registry


class Theory:
    """The problem's axioms by shape. `custom` holds the users' axioms that it may name."""

    def __init__(self, problem: Problem, custom: Iterable[Axiom] = ()) -> None:
        named = registry.by_name(custom)
        self.axioms = tuple(dict.fromkeys(registry.find(name, named) for name in problem.axioms))
        self.problem = replace(problem, axioms=tuple(axiom.name for axiom in self.axioms))
        self.outcome_axioms = [axiom for axiom in self.axioms if isinstance(axiom, OutcomeAxiom)]
        self.pair_axioms = [axiom for axiom in self.axioms if isinstance(axiom, PairAxiom)]
        self.existential_axioms = [axiom for axiom in self.axioms if isinstance(axiom, ExistentialAxiom)]
        self.neutral = "neutrality" in self.problem.axioms
        self.symmetric = all(axiom.symmetric for axiom in self.axioms)
        for axiom in self.axioms:
            if problem.grid > 1 and axiom.off_grid:
                raise InputError(f"{axiom.name} has no meaning on a grid: {axiom.off_grid}. Drop it, or the grid.")

    def with_axioms(self, names: Iterable[str]) -> "Theory":
        return Theory(replace(self.problem, axioms=tuple(names)), self.axioms)

    def axiom(self, name: str) -> Axiom:
        return self.axioms[self.problem.axioms.index(name)]

    def demands(self) -> list[tuple[ExistentialAxiom, Demand]]:
        return [(axiom, demand) for axiom in self.existential_axioms for demand in axiom.demands(self.problem)]

    def objection(self, profile: Profile, outcome: Allocation) -> tuple[OutcomeAxiom, str] | None:
        """The first outcome axiom that rules the outcome out, with its reason if it gives one."""
        for axiom in self.outcome_axioms:
            # An anonymous mechanism gives this outcome to every ordering, and a user's axiom may tell them apart.
            for ordered in orderings(profile) if self.problem.anonymous and not axiom.built_in else [profile]:
                judgement = axiom.holds(ordered, outcome)
                if not judgement:
                    reasons = [str(judgement.reason)] if isinstance(judgement, Violation) else []
                    order = [f"with the voters in the order {show_profile(ordered)}"] if ordered != profile else []
                    return axiom, ", ".join(order + reasons)
        return None

    def admissible(self, profile: Profile) -> list[Allocation]:
        """The outcomes that every outcome axiom allows."""
        return [outcome for outcome in self.problem.outcomes if not self.objection(profile, outcome)]
