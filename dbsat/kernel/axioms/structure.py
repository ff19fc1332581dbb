"""Axioms about a mechanism as a whole: the two symmetries, and the existential axioms."""

from functools import lru_cache

from dbsat.kernel.allocations import Allocation, Profile, favourites
from dbsat.kernel.axioms.shapes import PAPER, Axiom, Demand, ExistentialAxiom
from dbsat.kernel.notation import show
from dbsat.kernel.problem import Problem

_favourites = lru_cache(maxsize=4096)(favourites)


def onto(problem: Problem) -> list[Demand]:
    def chooses(wanted: Allocation) -> Demand:
        return Demand(f"the outcome is {show(wanted)}", lambda profile, outcome: outcome == wanted)

    return [chooses(outcome) for outcome in problem.outcomes]


def non_dictatorship(problem: Problem) -> list[Demand]:
    def overrules(i: int) -> Demand:
        def met(profile: Profile, outcome: Allocation) -> bool:
            # Under anonymity, voter i casts each of the ballots in some ordering of the profile.
            return any(outcome not in _favourites(p) for p in (profile if problem.anonymous else [profile[i]]))

        return Demand(f"voter {i + 1} does not get an outcome that she likes best", met)

    return [overrules(i) for i in range(problem.n)]


ANONYMITY = Axiom(name="anonymity", definition="Reordering the voters does not change the outcome.", source=PAPER)
NEUTRALITY = Axiom(
    name="neutrality",
    definition="Reordering the alternatives on every ballot reorders the outcome in the same way.",
    source="standard",
)
ONTO = ExistentialAxiom(
    name="onto",
    title="ontoness",
    demands=onto,
    definition="Every integral allocation is the outcome of some profile.",
    source=PAPER,
)
NON_DICTATORSHIP = ExistentialAxiom(
    name="non-dictatorship",
    demands=non_dictatorship,
    definition="No voter gets an outcome that she likes best at every profile.",
    source=PAPER,
)
