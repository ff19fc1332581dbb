"""A proof as the search holds it: a tree of links, each of which excludes all that it can."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from dbsat.kernel.certificate.types import Mirror
from dbsat.prover.proof.links import Link

State = dict[int, int]  # each profile's remaining outcomes


@dataclass
class Draft:
    """Links, then a split on `profile` into disjoint sets of outcomes. With no case, it has none left."""

    steps: list[Link]
    profile: int
    cases: list[tuple[int, Draft | Mirror]] = field(default_factory=list)

    def walk(self) -> Iterator[Draft]:
        yield self
        for _, case in self.cases:
            if isinstance(case, Draft):
                yield from case.walk()

    @property
    def mirrored(self) -> bool:
        """Whether some case, at any depth, is left to symmetry."""
        return any(isinstance(case, Mirror) for part in self.walk() for _, case in part.cases)

    def profiles(self) -> list[int]:
        named = [profile for part in self.walk() for step in part.steps for profile in step[:2]]
        return list(dict.fromkeys(named + [part.profile for part in self.walk()]))

    def size(self) -> tuple[int, int, int]:
        """Arguments, profiles and cases."""
        parts = list(self.walk())
        splits = [len(part.cases) - 1 for part in parts if part.cases]
        return sum(len(part.steps) for part in parts), len(self.profiles()), 1 + sum(splits)

    def closes(self, state: State) -> bool:
        """Whether every case ends in a contradiction. It uses up the state."""
        for source, target, rule in self.steps:
            state[target] &= ~rule[state[source]]
        left = state[self.profile]
        for outcomes, case in self.cases:
            if (
                isinstance(case, Draft)
                and left & outcomes
                and not case.closes({**state, self.profile: left & outcomes})
            ):
                return False
            left &= ~outcomes
        return not left
