"""The search for a short proof.

Where it starts matters most, so it draws many minimal cores. The better half of their proofs goes on
to a longer local search, again and again, until one is left.
"""

from collections.abc import Sequence
from random import Random

import numpy as np

from dbsat.prover.encoding.bitsets import Array
from dbsat.prover.options import Options
from dbsat.prover.proof.derivation import Derivation
from dbsat.prover.proof.drafts import Draft
from dbsat.prover.proof.links import Links, Row
from dbsat.prover.proof.pruning import prune
from dbsat.prover.search.core import minimal

MAX_CASES = 200  # beyond these, nobody would read the tables
MAX_ARGUMENTS = 2_000
_FIRST_PROOF_WORK = 12_000_000
_FINALISTS = 8
_TEMPERATURE = 0.7  # in arguments


class Shortener:
    """One seeded search. Its effort is counted in units of work, never in seconds."""

    def __init__(self, links: Links, options: Options, seed: str, wlog: bool) -> None:
        self.links, self.options, self.random, self.wlog = links, options, Random(seed), wlog
        self.work = 0
        self.best: Draft | None = None  # stays None where tables would be too long
        self._thinning = 0.3  # the share of ballots that a start does without

    def first(self, field: Array, hubs: Array) -> list[int]:
        """Derive one proof, with no search for a shorter one. Returns its minimal core.

        `field` is an unsatisfiable set of profiles. Each of the `hubs` is unsatisfiable with its neighbours.
        """
        core = self._star(hubs) if len(hubs) else self._minimal(field, 2)
        self._derive(core, _FIRST_PROOF_WORK, MAX_CASES)
        return core

    def search(self, field: Array, hubs: Array, work: int) -> None:
        for_profiles = self.options.fewest == "profiles"
        drafts: list[Draft] = []
        while self.work < work * (0.8 if for_profiles else 0.6):
            core, stalls = self._star(hubs) if len(hubs) else self._thinned_core(field), 0
            while core and stalls < (5 if for_profiles else 1) and self.work < work:
                shifted = self._shifted(core)
                stalls = 0 if len(shifted) < len(core) else stalls + 1
                core = min(shifted, core, key=len)
            if draft := self._derive(core, work // 4, MAX_CASES):
                drafts.append(self._by_symmetry(draft) if self.wlog and len(hubs) else draft)
        drafts = sorted(drafts, key=self._cost)[:_FINALISTS]
        while drafts and self.work < work:
            share = (work - self.work) // len(drafts).bit_length() // len(drafts) + 1
            drafts = sorted((self._anneal(draft, share) for draft in drafts), key=self._cost)[: len(drafts) // 2 or 1]

    def heartbeat(self) -> None:
        """Called after every derivation."""

    def _cost(self, draft: Draft) -> float:
        return self.options.cost(*draft.size())

    def _star(self, hubs: Array) -> list[int]:
        hub, ballots = self.random.choice(hubs.tolist()), range(self.links.space.absent)
        around = [self.links.canonical((*hub[:i], p, *hub[i + 1 :])) for i in range(len(hub)) for p in ballots]
        return self._minimal(np.array(list(dict.fromkeys(around))), self.random.choice((0, 1, 2)))

    def _by_symmetry(self, draft: Draft) -> Draft:
        """Try a split on the hub. Propagation alone refutes a star, and so would never use its symmetry."""
        pool = draft.profiles()
        hub = max(pool, key=lambda profile: sum(profile in step[:2] for step in draft.steps))
        if not self.links.symmetries(hub):
            return draft
        split = self._derive(pool, 200 * len(pool) ** 2, len(pool), [hub], shield=True)
        return min(draft, split or draft, key=self._cost)

    def _thinned_core(self, field: Array) -> list[int]:
        """A core of a random part of the field. From all of it, the solver would keep finding the same one."""
        random, ballots = self.random, self.links.space.ballots
        while True:
            kept = np.array([random.random() > self._thinning for _ in ballots]) | ((ballots > 0).sum(axis=1) == 1)
            chance = np.array([random.random() > self._thinning / 3 for _ in field])
            core = self._minimal(field[kept[field].all(axis=1) & chance], random.choice((0, 0, 1, 2)))
            self._thinning = min(0.4, self._thinning * 1.3) if core else self._thinning * 0.7
            if core or self._thinning < 0.02:
                return core or self._minimal(field, 2)

    def _minimal(self, rows: Array, bias: float) -> list[int]:
        core, work = minimal(self.links.space, rows, self.random, bias)
        self.work += work
        return self.links.numbers([tuple(row) for row in core.tolist()])

    def _shifted(self, core: list[int]) -> list[int]:
        """Another minimal core, among this one and its neighbours."""
        rows = [self.links.rows[profile] for profile in self._widened(core, 150, familiar=0.3)]
        return self._minimal(np.array(rows), self.random.choice((0, 1))) or core

    def _derive(
        self,
        pool: list[int],
        work: int,
        cases: int,
        splits: Sequence[int] = (),
        shield: bool = False,
        bound: float = 1e9,
    ) -> Draft | None:
        attempt = Derivation(self.links, pool, self.random, wlog=self.wlog, work=work, cases=cases)
        draft = attempt.run(splits, shield)
        self.work += attempt.work + 30 * len(pool) + 100
        self.heartbeat()
        # Pruning is dear, and rarely saves more than this margin.
        if draft is None or draft.size()[0] > MAX_ARGUMENTS or self._cost(draft) > 1.15 * bound + 1:
            return None
        self.work += prune(draft, self.links)
        if self.best is None or self._cost(draft) < self._cost(self.best):
            self.best = draft
        return draft

    def _anneal(self, draft: Draft, work: int) -> Draft:
        """Derive again with some neighbours more and perhaps a profile less, or from another split."""
        best, end, random = draft, self.work + work, self.random
        while self.work < end:
            profiles, cases = draft.profiles(), draft.size()[2]
            pool = self._widened(profiles, random.choice((2, 8, 25)), familiar=0.7)
            move = random.random()
            if move < 0.02 and not draft.mirrored:
                pool = self._shifted(profiles)
            elif move < 0.5 and len(pool) > 1:
                pool.remove(random.choice(profiles))
            splits = [part.profile for part in draft.walk() if part.cases and part.profile in pool]
            move = random.random()
            if move < 0.15:
                splits = []
            elif move < 0.3:
                splits = [random.choice([p for p in pool if self.wlog and self.links.symmetries(p)] or pool)]
            shield = bool(splits) and random.random() < 0.3
            allowed = self._cost(draft) + random.expovariate(1) * _TEMPERATURE * (0.2 + (end - self.work) / work)
            candidate = self._derive(pool, 200 * len(pool) * cases, cases + 2, splits, shield, allowed)
            if candidate and self._cost(candidate) <= allowed:
                draft, best = candidate, min(best, candidate, key=self._cost)
        return best

    def _widened(self, profiles: list[int], count: int, familiar: float) -> list[int]:
        """These profiles and some that are a ballot or two away. That share of new ballots is already in use."""
        links, random = self.links, self.random
        rows = [links.rows[profile] for profile in profiles]
        in_use = [ballot for row in rows for ballot in row]
        if random.random() < 0.5:
            centre = set(random.choice(rows))
            rows = sorted(rows, key=lambda row: random.random() - len(centre.intersection(row)))[:5]
        found: list[Row] = []
        for _ in range(count + min(count, 25)):
            row = list(random.choice(found if found and random.random() < 0.3 else rows))
            ballots = in_use if random.random() < familiar else range(len(links.space.ballots))
            row[random.randrange(len(row))] = random.choice(ballots)
            found.append(links.canonical(row) if min(row) != links.space.absent else rows[0])
        self.work += 15 * len(found)
        tight = sorted(links.numbers(found), key=lambda p: links.admissible[p].bit_count() * random.uniform(1, 3))
        return list(dict.fromkeys(profiles + tight[:count]))
