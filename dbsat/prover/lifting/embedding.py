"""The reductions as maps: profiles go up from the base, and outcomes come down."""

from dataclasses import dataclass

from dbsat.kernel.allocations import Allocation, Ballot, Profile, support
from dbsat.kernel.lifting.reductions import COPIES, IDLE_ALTERNATIVES, SPARE_ALTERNATIVES, SPARE_UNITS, Family, Size
from dbsat.kernel.permutations import Relabelling


@dataclass(frozen=True)
class Embedding:
    """The base's alternatives come first, then the idle ones, then the spare ones. New voters come last."""

    base: Size
    copies: int = 1
    idle: int = 0
    spare_alternatives: int = 0
    spare_units: int = 0

    @classmethod
    def of(cls, family: Family, amounts: tuple[int, ...]) -> "Embedding":
        added = dict(zip(family.reductions, amounts, strict=True))
        others = (added.get(each, 0) for each in (IDLE_ALTERNATIVES, SPARE_ALTERNATIVES, SPARE_UNITS))
        return cls(family.base, added.get(COPIES, 1), *others)

    @property
    def m(self) -> int:
        return self.base.m + self.idle + self.spare_alternatives

    @property
    def b(self) -> int:
        return self.base.b + self.spare_alternatives + self.spare_units

    def ballot(self, ballot: Ballot) -> Ballot:
        if self.b > self.base.b and len(supported := support(ballot)) == 1:
            return self._single_minded(*supported)
        first, *others = ballot
        return (first + self.spare_units, *others, *[0] * self.idle, *[1] * self.spare_alternatives)

    def _single_minded(self, j: int) -> Ballot:
        return tuple(self.b * (k == j) for k in range(self.m))

    @property
    def new_voters(self) -> Profile:
        """For each new unit, just enough voters to deserve it."""
        claimed = [*range(self.m - self.spare_alternatives, self.m), *[0] * self.spare_units]
        return tuple(self._single_minded(j) for j in claimed for _ in range(self.copies * self.base.n // self.base.b))

    def profile(self, profile: Profile) -> Profile:
        return (*(self.ballot(ballot) for ballot in profile for _ in range(self.copies)), *self.new_voters)

    def outcome(self, outcome: Allocation) -> Allocation:
        first, *others = outcome[: self.base.m]
        return (first - self.spare_units, *others)

    def relabelling(self, relabelling: Relabelling) -> Relabelling:
        """It keeps the lifted profiles only if it leaves the spare units' alternative in place."""
        voters = [self.copies * i + copy for i in relabelling.voters for copy in range(self.copies)]
        return Relabelling(
            (*relabelling.alternatives, *range(self.base.m, self.m)),
            (*voters, *range(len(voters), len(voters) + len(self.new_voters))),
        )
