"""Finding lemmas: suppose one outcome at one profile, and see whether propagation refutes it.

Such a lemma holds at every relabelling of its profile, so it excludes far more than it costs.
"""

from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from dbsat.prover.proof.draft.arrows import Outcomes, Supposition, bits
from dbsat.prover.proof.draft.derivation import Derivation, Spent
from dbsat.prover.proof.draft.drafts import Draft, Lemma, Outline
from dbsat.prover.proof.draft.facts import Facts, LargePoolPropagator
from dbsat.prover.proof.draft.network import BallotNumbers
from dbsat.prover.proof.draft.slicing import sliced
from dbsat.prover.proof.shorten.annealing import Annealer


class Chain(NamedTuple):
    """Some lemmas, and all that follows from them in the pool."""

    lemmas: tuple[Lemma, ...]
    facts: Facts


class Prober:
    def __init__(self, annealer: Annealer, pool: list[int]) -> None:
        self.annealer, self.network, self.citations = annealer, annealer.network, annealer.citations
        self.propagator = LargePoolPropagator(self.network.among(pool), self.network.admissible, annealer.random)
        self._names = count()
        self._in_pool = {self.network.rows[profile]: profile for profile in pool}
        self._charged = 0
        # One profile of each orbit is enough, as its relabellings have the same lemmas.
        self.distinct: list[int] = []
        met: set[BallotNumbers] = set()
        for profile in pool:
            if self.network.rows[profile] not in met:
                self.distinct.append(profile)
                met.update(self.citations.orbit(profile))

    def start(self) -> Chain:
        return Chain((), self._charging(self.propagator.given))

    def _charging(self, facts: Facts) -> Facts:
        self.annealer.work += self.propagator.work - self._charged
        self._charged = self.propagator.work
        return facts

    def suppositions(self, facts: Facts) -> list[Supposition]:
        """One outcome at one profile, up to relabelling. The tightest profiles come first."""
        found, random = [], self.annealer.random
        for profile in self.distinct:
            left, keeping = facts.remaining[profile], self.citations.orbit(profile)[self.network.rows[profile]]
            tightness = left.bit_count() * random.uniform(1, 1.5)
            for a in bits(left) if left.bit_count() > 1 else ():
                if all(each.images[a] >= a for each in keeping):
                    found.append((tightness, Supposition(profile, 1 << a)))
        return [supposition for _, supposition in sorted(found)]

    def probe(self, facts: Facts, supposition: Supposition, work: int) -> Facts:
        return self._charging(self.propagator.suppose(facts, supposition, briefly=True, work=work))

    def lemma(
        self, chain: Chain, supposition: Supposition, supposed: Facts, cases: int = 1, work: int = 0
    ) -> Lemma | None:
        """From what follows from the supposition. It takes in all outcomes that its proof does not need gone."""
        limit = self.propagator.work + work
        derivation = Derivation(self.network, self.propagator, (), wlog=False, work=limit, cases=cases)
        try:
            draft, needs = derivation.refute(supposed, (supposition,))
        except Spent:
            return None
        finally:
            self._charging(supposed)
        outcomes = self.network.admissible[supposition.profile] & ~needs.pop(supposition.profile, 0)
        draft.steps[:0] = [arrow for arrow, _ in sliced(chain.facts.trail, needs, self.network.admissible)]
        self.annealer.work += len(chain.facts.trail) // 6
        return Lemma(next(self._names), Supposition(supposition.profile, outcomes), draft)

    def extended(self, chain: Chain, lemma: Lemma, everywhere: bool = True, work: float = 1e18) -> Chain:
        """With one more lemma, cited at all relabellings of its profile or at itself alone."""
        facts = chain.facts.copy()
        orbit = (
            self.citations.orbit(lemma.supposition.profile)
            if everywhere
            else [self.network.rows[lemma.supposition.profile]]
        )
        profiles = [self._in_pool[row] for row in orbit if row in self._in_pool]
        self.propagator.citing = {p: self.citations.at(p, [lemma])[: None if everywhere else 1] for p in profiles}
        facts = self._charging(self.propagator.spread(facts, profiles, work=work))
        self.propagator.citing = {}  # a citation says all that it can at once
        return Chain((*chain.lemmas, lemma), facts)

    def outline(self, chain: Chain, dead: int) -> Outline:
        """Of a chain that leaves a profile no outcome."""
        admissible = self.network.admissible
        steps = [arrow for arrow, _ in sliced(chain.facts.trail, {dead: admissible[dead]}, admissible)]
        return Outline(Draft(steps, dead), chain.lemmas).trimmed()

    def pivots(self, before: Chain, chain: Chain) -> Iterator[tuple[int, list[int]]]:
        """Profiles whose symmetries turn what is excluded there into everything, each with the profiles behind that."""
        admissible, gone = self.network.admissible, dict[int, Outcomes]()
        for end in range(len(before.facts.trail), len(chain.facts.trail)):
            arrow, _, excludable = chain.facts.trail[end]
            pivot = arrow.target
            gone[pivot] = gone.get(pivot, 0) | excludable & admissible[pivot]
            left = admissible[pivot] & ~gone[pivot]
            for symmetry in self.network.symmetries(pivot):
                left &= ~symmetry.image(gone[pivot])
            if not left:
                steps = sliced(chain.facts.trail[: end + 1], {pivot: gone[pivot]}, admissible)
                yield pivot, Draft([arrow for arrow, _ in steps], pivot).profiles()
