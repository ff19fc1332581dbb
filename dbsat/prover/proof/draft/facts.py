"""Propagation within a pool of profiles, one argument at a time, with a record of who excluded what."""

from collections.abc import Iterable
from heapq import heapify, heappop, heappush
from itertools import cycle
from math import inf
from random import Random
from typing import NamedTuple

from dbsat.prover.proof.draft.arrows import Arrow, Exclusion, Outcomes, State, Supposition
from dbsat.prover.proof.draft.network import LargePool

# A bit for each argument that a statement rests on, so their count is the length of its proof. That only guides the
# search, so bits are used again, which keeps the masks short.
Dependencies = int
_WIDTH, _STRIDE = 719, 101  # primes, so that `stand_in` scatters the profiles
_LONGEST_STAND_IN = _WIDTH // 4  # which leaves most bits to tell statements apart
_BITS = [1 << k for k in range(_WIDTH)]
_A_VISIT, _A_BITE = 5, 3  # in units of work, of which trying an arrow takes one
_COPIED_PER_UNIT = 32  # profiles
_OUTCOMES_PER_ARGUMENT = 4  # at the start, a statement with that many more outcomes speaks an argument later
_NOISES = (1, 2, 4)  # how far chance may reorder statements, in arguments


def stand_in(length: int, profile: int) -> Dependencies:
    """For a statement of which only the length of its proof is known."""
    return (_BITS[min(length, _LONGEST_STAND_IN)] - 1) << profile * _STRIDE % _WIDTH


class Facts(NamedTuple):
    """What is known at one point of a proof, and how that came about since the last assumption."""

    remaining: State
    dependencies: dict[int, Dependencies]
    trail: list[Exclusion]
    dead: int | None = None  # a profile with no outcome left

    def assuming(self, supposition: Supposition) -> "Facts":
        profile, outcomes = supposition
        return Facts({**self.remaining, profile: outcomes}, {**self.dependencies, profile: 0}, [])

    def length(self) -> float:
        """About how many arguments the contradiction takes."""
        return inf if self.dead is None else self.dependencies[self.dead].bit_count()


class Propagator:
    """`work` counts the arrows tried, which measures time without a clock."""

    def __init__(self, arrows: dict[int, list[Arrow]], admissible: list[Outcomes], random: Random) -> None:
        self.arrows, self.admissible, self.random = arrows, admissible, random
        self.work = sum(map(len, arrows.values()))
        self.noise: float = random.choice(_NOISES)
        self._fresh_bits = cycle(_BITS)

    def start(self) -> Facts:
        remaining = {profile: self.admissible[profile] for profile in self.arrows}
        return Facts(remaining, dict.fromkeys(remaining, 0), [], next((p for p in remaining if not remaining[p]), None))

    def leaving(self, source: int, outcomes: Outcomes) -> list[Arrow]:
        """The arrows to try from a source that has these outcomes left."""
        self.work += len(self.arrows[source]) + _A_VISIT
        return self.arrows[source]

    def spread(self, facts: Facts, sources: Iterable[int], shielded: int | None = None, work: float = inf) -> Facts:
        """Extend the facts in place, until nothing more follows, a profile is dead, or the work is spent.

        The statements with the shortest proofs speak first. Nothing is derived about a `shielded` profile.
        """
        remaining, dependencies, trail, _ = facts
        random, noise, limit = self.random.random, self.noise, self.work + work
        admissible, fresh_bits = self.admissible, self._fresh_bits
        queue = [
            (random() * noise + remaining[p].bit_count() / _OUTCOMES_PER_ARGUMENT, p, remaining[p]) for p in sources
        ]
        heapify(queue)
        while queue and self.work < limit:
            _, source, outcomes = heappop(queue)
            if outcomes != remaining[source]:
                continue  # a stronger statement about this profile is in the queue
            for arrow in self.leaving(source, outcomes):
                excludable, target = arrow.rule[outcomes], arrow.target
                if (excluded := excludable & remaining[target]) and target != shielded:
                    trail.append((arrow, excluded, excludable))
                    remaining[target] = left = remaining[target] ^ excluded
                    rests_on = dependencies[source] | next(fresh_bits)
                    if left != admissible[target] & ~excludable:  # or else it supersedes all that was known there
                        rests_on |= dependencies[target]
                    dependencies[target] = rests_on
                    if not left:
                        return facts._replace(dead=target)
                    heappush(queue, (rests_on.bit_count() + random() * noise, target, left))
                    if target == source:
                        break
        return facts

    def suppose(self, facts: Facts, supposition: Supposition, work: float = inf) -> Facts:
        """What follows from one more supposition."""
        self.work += len(facts.remaining) // _COPIED_PER_UNIT
        return self.spread(facts.assuming(supposition), [supposition.profile], work=work)


class LargePoolPropagator(Propagator):
    """For a large pool, in which the same statements come up again and again, and few of their arrows bite."""

    def __init__(self, pool: LargePool, given: State, random: Random) -> None:
        """All facts must build on what is `given`."""
        super().__init__({}, pool.network.admissible, random)
        self.pool, self.given, self.noise = pool, given, min(_NOISES)
        self._biting: dict[tuple[int, Outcomes], list[Arrow]] = {}

    def leaving(self, source: int, outcomes: Outcomes) -> list[Arrow]:
        if (found := self._biting.get((source, outcomes))) is None:
            found = self._biting[source, outcomes] = self.pool.biting(source, outcomes, self.given)
            self.work += self.pool.degree // 2
        self.work += _A_BITE * len(found) + _A_VISIT
        return found
