"""Finding a proof within a pool of profiles: propagate, split where that stalls, and keep what was needed.

This is DPLL (Davis, Logemann and Loveland, 1962) on sets of outcomes, with look-ahead and backjumping.
"""

from collections.abc import Sequence
from typing import NamedTuple

from dbsat.kernel.certificate.types import MAX_DEPTH, Mirror
from dbsat.prover.proof.draft.arrows import Outcomes, State, Supposition, Symmetry, bits
from dbsat.prover.proof.draft.drafts import Draft
from dbsat.prover.proof.draft.facts import Facts, Propagator
from dbsat.prover.proof.draft.network import Network
from dbsat.prover.proof.draft.slicing import sliced

_CANDIDATES = 24  # profiles that are tried for a split
_BLUR = 2  # outcomes, by which chance may reorder them
# What the look-ahead expects a case to cost: a dead one, an open one, and more for an open one that excludes little.
_DEAD, _OPEN, _FEW_EXCLUSIONS = 0.02, 0.3, 4


class Spent(Exception):
    """The derivation has used the work or the cases that it was given, or the pool has a mechanism."""


class Refutation(NamedTuple):
    draft: Draft
    needs: State  # the outcomes that must be gone before the draft starts


class Derivation:
    """One randomised attempt. It splits on the profiles of `splits` by preference."""

    def __init__(
        self, network: Network, propagator: Propagator, splits: Sequence[int], *, wlog: bool, work: int, cases: int
    ) -> None:
        self.network, self.propagator, self.splits, self.wlog = network, propagator, splits, wlog
        self.admissible, self.random = network.admissible, propagator.random
        self._work_limit, self._cases_left = work, cases

    def run(self, assumed: tuple[Supposition, ...] = (), shield: bool = False) -> Draft | None:
        """With `shield` nothing is derived about the first of `splits` before the split, which keeps its symmetry."""
        facts = self.propagator.start()
        for profile, outcomes in assumed:
            facts.remaining[profile] &= outcomes
        if facts.dead is None:
            facts = self.propagator.spread(facts, list(facts.remaining), self.splits[0] if shield else None)
        try:
            return self.refute(self._in_time(facts), assumed).draft
        except Spent:
            return None

    def refute(self, facts: Facts, assumed: tuple[Supposition, ...]) -> Refutation:
        """The arguments of the facts' trail that are needed, and then a split unless a profile is dead."""
        if facts.dead is None:
            draft, needs = self._split(facts, assumed)
        else:
            self._cases_left -= 1
            draft, needs = Draft([], facts.dead), {facts.dead: self.admissible[facts.dead]}
        draft.steps[:0] = [arrow for arrow, _ in sliced(facts.trail, needs, self.admissible)]
        return Refutation(draft, needs)

    def _split(self, facts: Facts, assumed: tuple[Supposition, ...]) -> Refutation:
        if self._cases_left < 2 or len(assumed) >= MAX_DEPTH:
            raise Spent
        profile = next((p for p in self.splits if facts.remaining[p].bit_count() > 1), None)
        profile = self._look_ahead(facts) if profile is None else profile
        draft, needs, covered = Draft([], profile), State(), 0
        symmetries = self.network.symmetries(profile, assumed) if self.wlog else []
        while uncovered := facts.remaining[profile] & ~covered:
            outcomes, within = self._next_case(facts, Supposition(profile, uncovered), first=not covered)
            case, case_needs = self.refute(within, (*assumed, Supposition(profile, outcomes)))
            # The case covers every outcome that its proof does not need gone, unless a symmetry rests on it.
            gone = case_needs.pop(profile, 0)
            if not case.mirrored:
                outcomes = self.admissible[profile] & ~gone & ~covered
            if not covered and not uncovered & ~outcomes:  # it covers them all, so there is nothing to split
                return Refutation(case, {**case_needs, profile: gone})
            for other, needed in case_needs.items():
                needs[other] = needs.get(other, 0) | needed
            draft.cases.append((outcomes, case))
            covered |= outcomes
            covered |= _add_mirrors(draft, symmetries, facts.remaining[profile], covered)
        needs[profile] = self.admissible[profile] & ~covered
        return Refutation(draft, needs)

    def _next_case(self, facts: Facts, uncovered: Supposition, first: bool) -> tuple[Outcomes, Facts]:
        """All uncovered outcomes at once if propagation refutes them, and otherwise one of them."""
        if self._cases_left < 1:
            raise Spent
        together = None if first else self._suppose(facts, uncovered)
        if together and together.dead is not None:
            return uncovered.outcomes, together
        one = 1 << self.random.choice(list(bits(uncovered.outcomes)))
        if together and one == uncovered.outcomes:
            return one, together
        return one, self._suppose(facts, Supposition(uncovered.profile, one))

    def _suppose(self, facts: Facts, supposition: Supposition) -> Facts:
        return self._in_time(self.propagator.suppose(facts, supposition))

    def _in_time(self, facts: Facts) -> Facts:
        if facts.dead is None and self.propagator.work > self._work_limit:
            raise Spent
        return facts

    def _look_ahead(self, facts: Facts) -> int:
        """The profile whose outcomes most nearly all lead to a contradiction."""
        undecided = [p for p, outcomes in facts.remaining.items() if outcomes.bit_count() > 1]
        if not undecided:
            raise Spent
        undecided.sort(key=lambda p: facts.remaining[p].bit_count() + _BLUR * self.random.random())
        best, least = undecided[0], float("inf")
        for profile in undecided[:_CANDIDATES]:
            cost = 0.0
            for outcome in bits(facts.remaining[profile]):
                case = self._suppose(facts, Supposition(profile, 1 << outcome))
                dead = case.dead is not None
                cost += _DEAD if dead else _OPEN + _FEW_EXCLUSIONS / (_FEW_EXCLUSIONS + len(case.trail))
                if cost >= least:
                    break
            else:
                best, least = profile, cost
                if cost < _OPEN:
                    break
        return best


def _add_mirrors(draft: Draft, symmetries: list[Symmetry], remaining: Outcomes, covered: Outcomes) -> Outcomes:
    """Add the cases that the last one stands for, largest first, and return their outcomes."""
    cited, added = len(draft.cases) - 1, 0
    proved, _ = draft.cases[cited]
    images = {each.relabelling: each.image(proved & remaining) & remaining & ~covered for each in symmetries}
    while any(images.values()):
        relabelling = max(images, key=lambda each: images[each].bit_count())
        draft.cases.append((images[relabelling], Mirror(cited, relabelling)))
        added |= images[relabelling]
        images = {each: outcomes & ~added for each, outcomes in images.items()}
    return added
