"""Propagation within a pool of profiles, one argument at a time, with a record of who excluded what."""

from heapq import heapify, heappop, heappush
from random import Random
from typing import NamedTuple

from dbsat.prover.proof.draft.arrows import Arrow, Exclusion, Outcomes, State, Supposition

Dependencies = int  # a bit for each argument that a statement rests on, so their count is the length of its proof
_A_VISIT = 5  # in units of work, of which trying an arrow takes one


class Facts(NamedTuple):
    """What is known at one point of a proof, and how that came about since the last assumption."""

    remaining: State
    dependencies: dict[int, Dependencies]
    trail: list[Exclusion]
    dead: int | None = None  # a profile with no outcome left

    def copy(self) -> "Facts":
        return Facts(self.remaining.copy(), self.dependencies.copy(), self.trail.copy(), self.dead)

    def assuming(self, supposition: Supposition) -> "Facts":
        return Facts(
            {**self.remaining, supposition.profile: supposition.outcomes},
            {**self.dependencies, supposition.profile: 0},
            [],
        )


class Propagator:
    """`work` counts the arrows tried, which measures time without a clock."""

    def __init__(self, arrows: dict[int, list[Arrow]], admissible: list[Outcomes], random: Random) -> None:
        self.arrows, self.admissible, self.random = arrows, admissible, random
        self.work = sum(map(len, arrows.values()))
        self.noise: float = random.choice((1, 2, 4))  # how far chance may reorder statements, in arguments
        self._bits_taken = 0

    def start(self) -> Facts:
        remaining = {profile: self.admissible[profile] for profile in self.arrows}
        return Facts(remaining, dict.fromkeys(remaining, 0), [], next((p for p in remaining if not remaining[p]), None))

    def leaving(self, source: int, outcomes: Outcomes) -> list[Arrow]:
        """The arrows to try from a source that has these outcomes left."""
        self.work += len(self.arrows[source]) + _A_VISIT
        return self.arrows[source]

    def spread(self, facts: Facts, sources: list[int], shielded: int | None = None, work: float = 1e18) -> Facts:
        """Extend the facts in place, until nothing more follows, a profile is dead, or the work is spent.

        The statements with the shortest proofs speak first. Nothing is derived about a `shielded` profile.
        """
        remaining, dependencies, trail, _ = facts
        random, noise, limit = self.random.random, self.noise, self.work + work
        queue = [(random() * noise + remaining[p].bit_count() / 4, p, remaining[p]) for p in sources]
        heapify(queue)
        while queue and self.work < limit:
            _, source, outcomes = heappop(queue)
            if outcomes != remaining[source]:
                continue  # a stronger statement about this profile is in the queue
            for arrow in self.leaving(source, outcomes):
                excludable, target = arrow.rule[outcomes], arrow.target
                if excludable & remaining[target] and target != shielded:
                    trail.append(Exclusion(arrow, excludable & remaining[target], excludable))
                    remaining[target] = left = remaining[target] & ~excludable
                    if not left:
                        dependencies[target] |= dependencies[source]
                        return facts._replace(dead=target)
                    self._bits_taken += 1
                    supersedes = left == self.admissible[target] & ~excludable
                    earlier = 0 if supersedes else dependencies[target]
                    dependencies[target] = rests_on = earlier | dependencies[source] | 1 << self._bits_taken
                    heappush(queue, (rests_on.bit_count() + random() * noise, target, left))
                    if target == source:
                        break
        return facts

    def suppose(self, facts: Facts, supposition: Supposition, *, briefly: bool = False, work: float = 1e18) -> Facts:
        """What follows from one more supposition. Nothing may be built on it if it is asked `briefly`, or is dead."""
        taken = self._bits_taken
        self.work += len(facts.remaining) // 8
        found = self.spread(facts.assuming(supposition), [supposition.profile], work=work)
        if briefly or found.dead is not None:
            self._bits_taken = taken  # this keeps the masks short
        return found


class LargePoolPropagator(Propagator):
    """For a large pool, in which the same statements come up again and again, and few of their arrows bite."""

    def __init__(self, arrows: dict[int, list[Arrow]], admissible: list[Outcomes], random: Random) -> None:
        super().__init__(arrows, admissible, random)
        self.noise = 1
        self.citing: dict[int, list[Arrow]] = {}  # tried before the others
        self._biting: dict[tuple[int, Outcomes], list[Arrow]] = {}
        self.given = self.start()  # what holds without lemmas or assumptions; all other facts build on it
        self.given = self.spread(self.given, list(arrows))

    def leaving(self, source: int, outcomes: Outcomes) -> list[Arrow]:
        if (found := self._biting.get((source, outcomes))) is None:
            left = self.given.remaining
            found = [arrow for arrow in self.arrows[source] if arrow.rule[outcomes] & left[arrow.target]]
            self._biting[source, outcomes] = found
            self.work += len(self.arrows[source]) // 2
        self.work += 3 * len(found) + _A_VISIT
        return self.citing[source] + found if source in self.citing else found
