"""Failed-literal probing (Lynce and Marques-Silva, ICTAI 2003): suppose one outcome at one profile, and propagate.

A contradiction gives a lemma. It holds at every relabelling of its profile, so it excludes far more than it costs.
"""

from collections.abc import Iterator
from itertools import count, islice
from math import inf
from typing import NamedTuple

from dbsat.prover.proof.draft.arrows import Exclusion, Outcomes, Supposition, bits
from dbsat.prover.proof.draft.derivation import Derivation, Spent
from dbsat.prover.proof.draft.drafts import Draft, Goal, Lemma, Outline
from dbsat.prover.proof.draft.facts import Facts, LargePoolPropagator
from dbsat.prover.proof.draft.slicing import sliced
from dbsat.prover.proof.lemmas.chains import Chain, Chains, Orbits
from dbsat.prover.proof.shorten.annealing import Annealer

GLANCE = 2_500  # work for a short probe
_PIVOTS, _PIVOT_CASES = 3, 8  # that are tried for one lemma, and the cases that each may take
_BLUR = 1.5  # the factor by which chance may reorder profiles
_A_PIVOT_TEST = 10  # in units of work


class Pivot(NamedTuple):
    """A profile whose symmetries turn what is excluded there into everything. One case there stands for all."""

    profile: int
    behind: list[int]  # the profiles that the exclusions rest on


class Prober:
    def __init__(self, annealer: Annealer, orbits: Orbits) -> None:
        self.annealer, self.network, self.orbits = annealer, annealer.network, orbits
        self.chains = Chains(annealer, orbits)
        self.start = self.chains.start()
        self._latest = self.start, self.chains.facts(self.start)
        self.propagator = LargePoolPropagator(orbits.pool, self._latest[1].remaining, annealer.random)
        self._names = count()

    def facts(self, chain: Chain) -> Facts:
        if chain is not self._latest[0]:
            self._latest = chain, self.chains.facts(chain)
        return self._latest[1]

    def suppositions(self, chain: Chain) -> list[Supposition]:
        """One outcome at one profile, up to relabelling. The tightest profiles come first."""
        found, random = [], self.annealer.random
        for profile, keeping in self.orbits.stabilisers.items():
            left = chain.remaining[profile]
            if left.bit_count() > 1:
                tightness = left.bit_count() * random.uniform(1, _BLUR)
                firsts = (a for a in bits(left) if all(each.images[a] >= a for each in keeping))
                found += [(tightness, Supposition(profile, 1 << a)) for a in firsts]
        return [supposition for _, supposition in sorted(found)]

    def probe(self, chain: Chain, supposition: Supposition, work: float) -> Facts:
        supposed = self.propagator.suppose(self.facts(chain), supposition, work=work)
        self._charge()
        return supposed

    def _charge(self) -> None:
        self.annealer.work += self.propagator.work
        self.propagator.work = 0

    def lemma(
        self, chain: Chain, supposition: Supposition, supposed: Facts, cases: int = 1, work: int = 0
    ) -> Lemma | None:
        """From what follows from the supposition. It takes in all outcomes that its proof does not need gone."""
        derivation = Derivation(self.network, self.propagator, (), wlog=False, work=work, cases=cases)
        try:
            draft, needs = derivation.refute(supposed, (supposition,))
            outcomes = self.network.admissible[supposition.profile] & ~needs.pop(supposition.profile, 0)
            draft.steps[:0] = self.chains.unfolded(chain, needs)
        except Spent:
            return None
        finally:
            self._charge()
        return Lemma(next(self._names), Supposition(supposition.profile, outcomes), draft)

    def lemmas(self, chain: Chain, supposition: Supposition, supposed: Facts, bound: float = inf) -> list[Lemma]:
        """By the probe's contradiction, and by a statement that clashes with its own mirror image."""
        found = [self.lemma(chain, supposition, supposed)] if supposed.length() < bound else []
        assumed = (supposition,)
        # A proof that keeps no lemma repeats it inside other cases, where its symmetry is gone.
        if self.annealer.options.lemmas and self.network.symmetries(supposition.profile, assumed):
            for pivot in islice(self.pivots(chain, supposed.trail, assumed), _PIVOTS):
                if len(pivot.behind) > bound:
                    break
                if draft := self.by_symmetry(pivot.behind, Goal(assumed, chain.lemmas), [pivot.profile]):
                    found.append(Lemma(next(self._names), supposition, draft))
                    break
        return list(filter(None, found))

    def by_symmetry(self, pool: list[int], goal: Goal, splits: list[int]) -> Draft | None:
        """A draft that splits on a pivot."""
        return self.annealer.derive(pool, GLANCE * len(pool), _PIVOT_CASES, goal, splits, shield=True)

    def outline(self, chain: Chain) -> Outline | None:
        """Of a chain that leaves a profile no outcome."""
        if chain.dead is None:
            return None
        try:
            steps = self.chains.unfolded(chain, {chain.dead: self.network.admissible[chain.dead]})
        except Spent:
            return None
        return Outline(Draft(steps, chain.dead), chain.lemmas).trimmed()

    def pivots(self, chain: Chain, trail: list[Exclusion], assumed: tuple[Supposition, ...] = ()) -> Iterator[Pivot]:
        """Along a trail that goes on from the chain. The symmetries must keep what is assumed."""
        network, known, gone = self.network, self.facts(chain).remaining, dict[int, Outcomes]()
        for end, (arrow, _, excludable) in enumerate(trail, 1):
            pivot = arrow.target
            if not network.symmetries(self.orbits.places[pivot][0]):
                continue
            self.annealer.work += _A_PIVOT_TEST
            gone[pivot] = covered = gone.get(pivot, 0) | excludable & network.admissible[pivot]
            for symmetry in network.symmetries(pivot, assumed):
                covered |= symmetry.image(gone[pivot])
            if not known[pivot] & ~covered:
                needs = {pivot: gone[pivot] | network.admissible[pivot] & ~covered}
                steps = [arrow for arrow, _ in sliced(trail[:end], needs, network.admissible)]
                for profile, _ in assumed:
                    needs.pop(profile, None)
                try:
                    yield Pivot(pivot, Draft(self.chains.unfolded(chain, needs) + steps, pivot).profiles())
                except Spent:
                    return
