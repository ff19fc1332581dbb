"""The search for a short proof without lemmas.

Where it starts matters most, so it draws many minimal cores. The better half of their proofs goes on
to a longer local search, again and again, until one is left.
"""

import numpy as np

from dbsat.prover.encoding.bitsets import Array
from dbsat.prover.proof.draft.drafts import Draft
from dbsat.prover.proof.shorten.annealing import MAX_CASES, Annealer, successive_halving

_FIRST_PROOF_WORK = 12_000_000
_FINALISTS = 8


class Shortener(Annealer):
    _thinning = 0.3  # the share of ballots that a start does without

    def first(self, pool: Array, hubs: Array) -> list[int]:
        """Derive one proof, with no search for a shorter one. Returns its minimal core."""
        core = self._star(hubs) if len(hubs) else self.minimal(pool, 2)
        self.derive(core, _FIRST_PROOF_WORK, MAX_CASES)
        return core

    def search(self, pool: Array, hubs: Array, work: int) -> None:
        for_profiles = self.options.fewest == "profiles"
        drafts: list[Draft] = []
        while self.work < work * (0.8 if for_profiles else 0.6):
            core, stalls = self._star(hubs) if len(hubs) else self._thinned_core(pool), 0
            while core and stalls < (5 if for_profiles else 1) and self.work < work:
                shifted = self.shifted(core)
                stalls = 0 if len(shifted) < len(core) else stalls + 1
                core = min(shifted, core, key=len)
            if draft := self.derive(core, work // 4, MAX_CASES):
                drafts.append(self._by_symmetry(draft) if self.wlog and len(hubs) else draft)
        successive_halving(self, sorted(drafts, key=self.cost)[:_FINALISTS], self.anneal, work)

    def _star(self, hubs: Array) -> list[int]:
        """A core among a hub and its neighbours."""
        hub, ballots = self.random.choice(hubs.tolist()), range(self.network.space.absent)
        around = [self.network.canonical((*hub[:i], p, *hub[i + 1 :])) for i in range(len(hub)) for p in ballots]
        return self.minimal(np.array(list(dict.fromkeys(around))), self.random.choice((0, 1, 2)))

    def _by_symmetry(self, draft: Draft) -> Draft:
        """Try a split on the hub. Propagation alone refutes a star, and so would never use its symmetry."""
        pool = draft.profiles()
        hub = max(pool, key=lambda profile: sum(profile in (step.source, step.target) for step in draft.steps))
        if not self.network.symmetries(hub):
            return draft
        split = self.derive(pool, 200 * len(pool) ** 2, len(pool), splits=[hub], shield=True)
        return min(draft, split or draft, key=self.cost)

    def _thinned_core(self, pool: Array) -> list[int]:
        """A core of a random part of the pool. From all of it, the solver would keep finding the same one."""
        random, space = self.random, self.network.space
        while True:
            kept = np.array([random.random() > self._thinning for _ in space.ballots]) | (space.supports == 1)
            chance = np.array([random.random() > self._thinning / 3 for _ in pool])
            core = self.minimal(pool[kept[pool].all(axis=1) & chance], random.choice((0, 0, 1, 2)))
            self._thinning = min(0.4, self._thinning * 1.3) if core else self._thinning * 0.7
            if core or self._thinning < 0.02:
                return core or self.minimal(pool, 2)
