"""Axioms about a mechanism as a whole: the two symmetries, and the existential axioms."""

from functools import lru_cache

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.axioms.shapes import CLOSED, Axiom, Demand, ExistentialAxiom
from dbsat.kernel.setting import Setting

_favourites = lru_cache(maxsize=4096)(Setting.favourites)


def onto(setting: Setting, voters: int, anonymous: bool) -> list[Demand]:
    def chooses(wanted: Allocation) -> Demand:
        return Demand(voters, wanted, lambda profile, outcome: outcome == wanted and len(profile) == voters)

    return [chooses(outcome) for outcome in setting.outcomes]


def non_dictatorship(setting: Setting, voters: int, anonymous: bool) -> list[Demand]:
    def overrules(i: int) -> Demand:
        def met(profile: Profile, outcome: Allocation) -> bool:
            # Under anonymity, voter i casts each of the ballots in some ordering of the profile.
            hers = profile if anonymous else profile[i : i + 1]
            return len(profile) == voters and any(outcome not in _favourites(setting, ballot) for ballot in hers)

        return Demand(voters, i, met)

    return [overrules(i) for i in range(voters)]


# Reordering the voters keeps the outcome. Reordering the alternatives reorders it in the same way.
ANONYMITY = Axiom(name="anonymity")
NEUTRALITY = Axiom(name="neutrality", needs=(CLOSED,))
ONTO = ExistentialAxiom(name="onto", demands=onto)
NON_DICTATORSHIP = ExistentialAxiom(name="non-dictatorship", demands=non_dictatorship)
