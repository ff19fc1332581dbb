"""Finding a proof within a pool of profiles: propagate, split where that stalls, and keep what was needed."""

from collections.abc import Sequence
from heapq import heapify, heappop, heappush
from random import Random
from typing import NamedTuple

from dbsat.kernel.certificate.types import MAX_DEPTH, Mirror
from dbsat.kernel.permutations import Relabelling
from dbsat.prover.proof.drafts import Draft, State
from dbsat.prover.proof.links import Link, Links, bits

Trail = list[tuple[Link, int, int]]  # a link, what it excluded, and all that it could have excluded
Needs = dict[int, int]  # the outcomes that must already be gone at each profile
Assumed = tuple[tuple[int, int], ...]  # the enclosing cases: (profile, outcomes)


class Spent(Exception):
    """The derivation has used the work or the cases that it was given."""


class Facts(NamedTuple):
    state: State
    support: dict[int, int]  # a bit for each step that a profile's set rests on

    def assuming(self, profile: int, outcomes: int) -> "Facts":
        return Facts({**self.state, profile: outcomes}, {**self.support, profile: 0})


class Derivation:
    """One randomised attempt. `work` counts the links tried, which measures time without a clock."""

    def __init__(self, links: Links, pool: list[int], random: Random, *, wlog: bool, work: int, cases: int) -> None:
        self.links, self.random, self.wlog = links, random, wlog
        self.outgoing = links.among(pool)
        self.work, self._work_limit, self._cases = sum(map(len, self.outgoing.values())), work, cases
        self._steps = 0
        self._noise = random.choice((1, 2, 4))

    def run(self, splits: Sequence[int] = (), shield: bool = False) -> Draft | None:
        """A proof that splits on these profiles by preference.

        With `shield` it derives nothing about the first one before the split, which keeps its symmetry.
        """
        facts = Facts({p: self.links.admissible[p] for p in self.outgoing}, dict.fromkeys(self.outgoing, 0))
        if empty := [profile for profile, outcomes in facts.state.items() if not outcomes]:
            return Draft([], empty[0])
        try:
            trail, dead = self._propagate(facts, list(self.outgoing), splits[0] if shield else None)
            return self._finish(facts, trail, dead, splits, ())[0]
        except Spent:
            return None

    def _propagate(self, facts: Facts, sources: list[int], shielded: int | None = None) -> tuple[Trail, int | None]:
        """Cheapest statements first, until nothing more follows or a profile has no outcome left."""
        (state, support), outgoing, random, noise = facts, self.outgoing, self.random.random, self._noise
        trail: Trail = []
        queue = [(random() * noise + state[p].bit_count() / 4, p, state[p]) for p in sources]
        heapify(queue)
        while queue:
            _, source, outcomes = heappop(queue)
            if outcomes != state[source]:
                continue
            self.work += len(outgoing[source]) + 5
            for link in outgoing[source]:
                excludable, target = link[2][outcomes], link[1]
                if excludable & state[target] and target != shielded:
                    trail.append((link, excludable & state[target], excludable))
                    state[target] = left = state[target] & ~excludable
                    if not left:
                        return trail, target
                    self._steps += 1
                    alone = left == self.links.admissible[target] & ~excludable
                    support[target] = rests_on = (0 if alone else support[target]) | support[source] | 1 << self._steps
                    heappush(queue, (rests_on.bit_count() + random() * noise, target, left))
                    if target == source:
                        break
        if self.work > self._work_limit:
            raise Spent
        return trail, None

    def _try(self, facts: Facts, profile: int, outcomes: int) -> tuple[Facts, Trail, int | None]:
        first, facts = self._steps, facts.assuming(profile, outcomes)
        self.work += len(facts.state) // 8
        trail, dead = self._propagate(facts, [profile])
        if dead is not None:
            self._steps = first  # nothing will rest on these steps, so their bits are free again
        return facts, trail, dead

    def _finish(
        self, facts: Facts, trail: Trail, dead: int | None, splits: Sequence[int], assumed: Assumed
    ) -> tuple[Draft, Needs]:
        if dead is None:
            draft, needs = self._split(facts, splits, assumed)
        else:
            self._cases -= 1
            draft, needs = Draft([], dead), {dead: self.links.admissible[dead]}
        # Backwards: a step stays if it was first to exclude something needed, and then takes on all it can.
        for link, excluded, excludable in reversed(trail):
            source, target, rule = link
            if excluded & needs.get(target, 0):
                used = excludable & needs[target]
                needs[target] ^= used
                needs[source] = needs.get(source, 0) | rule.allowing(used) & self.links.admissible[source]
                draft.steps.append(link)
        draft.steps.reverse()
        return draft, needs

    def _split(self, facts: Facts, splits: Sequence[int], assumed: Assumed) -> tuple[Draft, Needs]:
        if self._cases < 2 or len(assumed) >= MAX_DEPTH:
            raise Spent
        profile = next((p for p in splits if facts.state[p].bit_count() > 1), None)
        profile = self._look_ahead(facts) if profile is None else profile
        draft, needs, covered = Draft([], profile), Needs(), 0
        symmetries = self._symmetries(profile, assumed)
        while left := facts.state[profile] & ~covered:
            if self._cases < 1:
                raise Spent
            outcomes = left
            case_facts, trail, dead = self._try(facts, profile, left) if covered else (facts, [], None)
            if dead is None:
                outcomes = 1 << self.random.choice(list(bits(left)))
                if outcomes != left or not covered:
                    case_facts, trail, dead = self._try(facts, profile, outcomes)
            case, case_needs = self._finish(case_facts, trail, dead, splits, (*assumed, (profile, outcomes)))
            # The case covers every outcome that its proof does not need gone, unless a symmetry rests on it.
            gone = case_needs.pop(profile, 0)
            if not case.mirrored:
                outcomes = self.links.admissible[profile] & ~gone & ~covered
            if not covered and not left & ~outcomes:
                return case, {**case_needs, profile: gone}
            for other, mask in case_needs.items():
                needs[other] = needs.get(other, 0) | mask
            draft.cases.append((outcomes, case))
            covered |= outcomes
            covered |= self._mirror(draft, symmetries, facts.state[profile], covered)
        needs[profile] = self.links.admissible[profile] & ~covered
        return draft, needs

    def _mirror(
        self, draft: Draft, symmetries: list[tuple[Relabelling, list[int]]], remaining: int, covered: int
    ) -> int:
        """Add the cases that the last one stands for, and return their outcomes."""
        cited, added = len(draft.cases) - 1, 0
        proved = list(bits(draft.cases[cited][0] & remaining))
        images = [(sum(1 << image[a] for a in proved) & remaining, each) for each, image in symmetries]
        while images:
            outcomes, relabelling = max(images, key=lambda pair: (pair[0] & ~covered & ~added).bit_count())
            if not (outcomes := outcomes & ~covered & ~added):
                break
            draft.cases.append((outcomes, Mirror(cited, relabelling)))
            added |= outcomes
        return added

    def _symmetries(self, profile: int, assumed: Assumed) -> list[tuple[Relabelling, list[int]]]:
        found = self.links.symmetries(profile) if self.wlog else []
        for other, outcomes in assumed:
            keeping = {each for each, _ in self.links.symmetries(other)} if found else set()
            found = [(each, im) for each, im in found if each in keeping and all(im[a] == a for a in bits(outcomes))]
        return found

    def _look_ahead(self, facts: Facts) -> int:
        """The profile whose outcomes most nearly all lead to a contradiction."""
        undecided = [p for p, outcomes in facts.state.items() if outcomes.bit_count() > 1]
        if not undecided:
            raise Spent  # the pool has a mechanism
        undecided.sort(key=lambda p: facts.state[p].bit_count() + 2 * self.random.random())
        best, least = undecided[0], float("inf")
        for profile in undecided[:24]:
            cost = 0.0
            for outcome in bits(facts.state[profile]):
                first = self._steps
                _, trail, dead = self._try(facts, profile, 1 << outcome)
                self._steps = first
                cost += 0.02 if dead is not None else 0.3 + 4 / (4 + len(trail))
                if cost >= least:
                    break
            else:
                best, least = profile, cost
                if cost < 0.3:
                    break
        return best
