"""Which suppositions to probe, as a chain of lemmas grows.

Many suppositions fail, but most of those exclude only themselves. What a lemma would be good for is much quicker to
find than its proof, so the suppositions that would be most useful go first, and get the longest probes.
"""

from collections import Counter
from typing import NamedTuple

from dbsat.prover.proof.draft.arrows import Supposition
from dbsat.prover.proof.draft.facts import Facts
from dbsat.prover.proof.lemmas.probing import Prober

_PREVIEW = 2_000  # work to see what a lemma would be good for
_PROBE, _DEEPEST = 10_000, 400_000  # work for one probe
_SETBACK = 4  # what a supposition's rank is divided by, and its next probe multiplied by, whenever it withstands one
_OVERTIME = 10  # times the work, while there is no failure


class Failure(NamedTuple):
    """A supposition that propagation refutes."""

    length: int  # of the refutation, roughly
    supposition: Supposition
    facts: Facts


class Scan:
    def __init__(self, prober: Prober) -> None:
        self.prober = prober
        self._withstood: Counter[Supposition] = Counter()

    def ranked(self, facts: Facts) -> dict[Supposition, float]:
        """Each supposition with about as many arguments as would follow from its failure, most promising first."""
        uses, random = {}, self.prober.annealer.random
        for supposition in self.prober.suppositions(facts):
            left = facts.remaining[supposition.profile] & ~supposition.outcomes
            follows = self.prober.probe(facts, Supposition(supposition.profile, left), _PREVIEW)
            # A lemma that excludes nothing else still brings a tight profile nearer to that.
            uses[supposition] = len(follows.trail) + 1 / left.bit_count()
        rank = {
            supposition: use * random.uniform(1, 2) / _SETBACK ** self._withstood[supposition]
            for supposition, use in uses.items()
        }
        return {supposition: uses[supposition] for supposition in sorted(rank, key=rank.__getitem__, reverse=True)}

    def failures(self, facts: Facts, wanted: int, work: int) -> list[Failure]:
        """Shortest first. The scan stops once it has that many, or has some and has spent the work."""
        annealer, found = self.prober.annealer, list[Failure]()
        suppositions, start = self.ranked(facts), annealer.work
        for supposition, use in suppositions.items():
            if len(found) >= wanted or annealer.work - start > work * (1 if found else _OVERTIME):
                break
            allowance = min(_DEEPEST, _PROBE * (1 + use) * _SETBACK ** self._withstood[supposition])
            supposed = self.prober.probe(facts, supposition, int(allowance))
            if supposed.dead is None:
                self._withstood[supposition] += 1
            else:
                found.append(Failure(supposed.dependencies[supposed.dead].bit_count(), supposition, supposed))
        return sorted(found, key=lambda each: each.length)
