"""What follows from some lemmas without any assumption, worked out for one profile of each orbit.

Such a statement holds at every relabelling of its profile. So propagation runs on the quotient by the symmetry group,
which is smaller by about the group's order. A proof that uses a statement gets its arguments by unfolding them again.
"""

from collections import defaultdict
from functools import cache
from heapq import heapify, heappop, heappush
from math import inf
from typing import NamedTuple

from dbsat.prover.proof.draft.arrows import Arrow, LemmaRule, Outcomes, State, Symmetry
from dbsat.prover.proof.draft.citations import Citations
from dbsat.prover.proof.draft.derivation import Spent
from dbsat.prover.proof.draft.drafts import Lemma
from dbsat.prover.proof.draft.facts import Facts, stand_in
from dbsat.prover.proof.draft.network import BallotNumbers, LargePool
from dbsat.prover.proof.shorten.annealing import Annealer

_A_STATEMENT, _AN_UNFOLDING, _A_PROFILE = 10, 60, 3  # in units of work


class OrbitExclusion(NamedTuple):
    """An argument, which stands for all its relabellings."""

    arrow: Arrow
    given: Outcomes  # what was left at its source
    orbit: int
    excluded: Outcomes  # by them all, and for the first time


class Chain(NamedTuple):
    """Some lemmas, and what follows from them. An orbit goes by its first profile."""

    lemmas: tuple[Lemma, ...]
    remaining: State
    lengths: dict[int, int]  # about how many arguments each statement takes
    trail: list[OrbitExclusion]
    dead: int | None = None

    def outcomes_left(self) -> int:
        return sum(outcomes.bit_count() for outcomes in self.remaining.values())


class Orbits:
    """Whole orbits of the first of some profiles, until there are `most` profiles."""

    def __init__(self, citations: Citations, rows: list[BallotNumbers], most: int) -> None:
        network = citations.network
        met: dict[BallotNumbers, tuple[int, Symmetry]] = {}
        self.stabilisers: dict[int, list[Symmetry]] = {}  # of each orbit's first profile, the identity first
        for row in rows:
            if row not in met and len(met) < most:
                (first,) = network.numbers([row])
                orbit = citations.orbit(first)
                met |= {image: (first, leading[0]) for image, leading in orbit.items()}
                self.stabilisers[first] = list({each.relabelling.alternatives: each for each in orbit[row]}.values())
        # Each profile with the first of its orbit, and a symmetry that leads from there to it.
        self.places = dict(zip(network.numbers(list(met)), met.values(), strict=True))
        self.pool = LargePool(network, list(self.places))

    def at_first(self, profile: int, excluded: Outcomes) -> Outcomes:
        """What an exclusion and its relabellings come to at the first profile of the orbit."""
        first, symmetry = self.places[profile]
        closed = there = symmetry.preimage(excluded)
        for each in self.stabilisers[first][1:]:
            closed |= each.image(there)
        return closed


class Chains:
    def __init__(self, annealer: Annealer, orbits: Orbits) -> None:
        self.annealer, self.network, self.orbits = annealer, annealer.network, orbits
        self._leaving = cache(self._arguments)

    def start(self) -> Chain:
        """Without lemmas."""
        remaining = {first: self.network.admissible[first] for first in self.orbits.stabilisers}
        chain = Chain((), remaining, dict.fromkeys(remaining, 0), [])
        dead = next((first for first in remaining if not remaining[first]), None)
        return self._spread(chain, list(remaining)) if dead is None else chain._replace(dead=dead)

    def extended(self, chain: Chain, lemma: Lemma, work: float = inf) -> Chain:
        """With one more lemma, which must be about the first profile of an orbit."""
        first, outcomes = lemma.supposition
        citation = Arrow(first, first, LemmaRule(lemma.name, self.annealer.citations.symmetries[0], outcomes))
        excluded = self.orbits.at_first(first, outcomes) & chain.remaining[first]
        left = chain.remaining[first] & ~excluded
        longer = Chain(
            (*chain.lemmas, lemma),
            {**chain.remaining, first: left},
            {**chain.lengths, first: chain.lengths[first] + 1},
            [*chain.trail, OrbitExclusion(citation, 0, first, excluded)],
        )
        self.annealer.work += len(chain.remaining) // _A_STATEMENT
        return self._spread(longer, [first], work) if left else longer._replace(dead=first)

    def _arguments(self, source: int, given: Outcomes) -> list[tuple[Arrow, int, Outcomes]]:
        """Those that a statement makes, each with its target's orbit and what it excludes there."""
        admissible, found = self.network.admissible, {}
        for arrow in self.orbits.pool.biting(source, given, admissible):
            orbit, _ = self.orbits.places[arrow.target]
            found[orbit, self.orbits.at_first(arrow.target, arrow.rule[given] & admissible[arrow.target])] = arrow
        self.annealer.work += self.orbits.pool.degree + _A_STATEMENT * len(found)
        return [(arrow, orbit, excluded) for (orbit, excluded), arrow in found.items()]

    def _spread(self, chain: Chain, sources: list[int], work: float = inf) -> Chain:
        """Extend the chain in place. The statements with the shortest proofs speak first."""
        annealer, admissible = self.annealer, self.network.admissible
        _, remaining, lengths, trail, _ = chain
        random, end = annealer.random.random, annealer.work + work
        queue = [(random(), first, remaining[first]) for first in sources]
        heapify(queue)
        while queue and annealer.work < end:
            _, source, given = heappop(queue)
            if given != remaining[source]:
                continue  # a stronger statement about this orbit is in the queue
            arguments, premise = self._leaving(source, given), lengths[source]
            annealer.work += _A_STATEMENT + len(arguments) // 2
            for arrow, orbit, excludable in arguments:
                if excluded := excludable & remaining[orbit]:
                    left = remaining[orbit] ^ excluded
                    supersedes = left == admissible[orbit] & ~excludable
                    length = 1 + premise + (0 if supersedes else lengths[orbit])
                    trail.append(OrbitExclusion(arrow, given, orbit, excluded))
                    remaining[orbit], lengths[orbit] = left, length
                    if not left:
                        return chain._replace(dead=orbit)
                    heappush(queue, (length + random(), orbit, left))
        return chain

    def facts(self, chain: Chain) -> Facts:
        """The same about every profile of the pool."""
        images: dict[tuple[int, tuple[int, ...]], Outcomes] = {}
        remaining, dependencies = {}, {}
        for profile, (first, symmetry) in self.orbits.places.items():
            if (key := (first, symmetry.relabelling.alternatives)) not in images:
                images[key] = symmetry.image(chain.remaining[first])
            remaining[profile] = images[key]
            dependencies[profile] = stand_in(chain.lengths[first], profile)
        self.annealer.work += _A_PROFILE * len(remaining)
        return Facts(remaining, dependencies, [])

    def unfolded(self, chain: Chain, needs: State) -> list[Arrow]:
        """The arguments that exclude what `needs` to be gone. This is `sliced`, for a trail of orbits."""
        network, citations, places = self.network, self.annealer.citations, self.orbits.places
        by_orbit: dict[int, State] = defaultdict(dict)
        for profile, outcomes in needs.items():
            by_orbit[places[profile][0]][profile] = outcomes
        kept = []
        for arrow, given, orbit, excluded in reversed(chain.trail):
            for target, needed in list(by_orbit[orbit].items()):
                if not (needed and (owed := needed & places[target][1].image(excluded))):
                    continue
                for symmetry in citations.orbit(arrow.target)[network.rows[target]]:
                    excludable = symmetry.image(arrow.rule[given] & network.admissible[arrow.target])
                    if owed & excludable:
                        used, owed = by_orbit[orbit][target] & excludable, owed & ~excludable
                        by_orbit[orbit][target] ^= used
                        kept.append(image := self._image(arrow, given, symmetry, used))
                        at_source = by_orbit[places[image.source][0]]
                        premises = image.rule.allowing(used) & network.admissible[image.source]
                        at_source[image.source] = at_source.get(image.source, 0) | premises
        self.annealer.work += len(chain.trail) + _AN_UNFOLDING * len(kept)
        return kept[::-1]

    def _image(self, arrow: Arrow, given: Outcomes, symmetry: Symmetry, used: Outcomes) -> Arrow:
        """What a symmetry makes of an argument."""
        source, target = self.annealer.citations.images([arrow.source, arrow.target], symmetry.relabelling)
        if isinstance(rule := arrow.rule, LemmaRule):
            return Arrow(source, target, LemmaRule(rule.lemma, symmetry, symmetry.image(rule.excludes)))
        given = symmetry.image(given)
        for image in self.orbits.pool.between(source, target):
            if not used & ~image.rule[given]:
                return image
        raise Spent  # of the reorderings that keep a profile, neutrality has arrows for only so many
