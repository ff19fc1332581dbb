"""Finding a proof about sets within a pool of profiles: propagate, split where that stalls, keep what was needed.

A case supposes that some outcome is a member. Once it is refuted, that outcome is gone for the later cases.
"""

from collections.abc import Sequence
from functools import reduce
from heapq import heapify, heappop, heappush
from itertools import chain, count
from operator import or_
from random import Random
from typing import NamedTuple

from dbsat.kernel.certificate.types import MAX_DEPTH, Mirror
from dbsat.prover.proof.draft.arrows import Arrow, Outcomes, Supposition, Symmetry, bits
from dbsat.prover.proof.draft.derivation import Spent
from dbsat.prover.proof.draft.drafts import Draft
from dbsat.prover.proof.sets.knowledge import Knowledge, Reasoner, State

Dependencies = int  # a bit for each argument and each split that a statement rests on
_AN_ARROW = 4  # in units of work
_NOISE = 3  # how far chance may reorder statements, in arguments
_CANDIDATES = 16  # members that are tried for a split
_OPEN = 12  # what the look-ahead expects a case to cost that propagation does not close, in arguments


class Facts(NamedTuple):
    """What is known at one point of a proof, and the arguments since the last supposition, each with its bit."""

    state: State
    dependencies: dict[int, Dependencies]
    trail: list[tuple[Arrow, Dependencies]]
    dead: int | None = None  # a profile that can have no set


class Refutation(NamedTuple):
    draft: Draft
    dependencies: Dependencies


class SetDerivation:
    """One randomised attempt. It splits on the profiles of `splits` by preference."""

    def __init__(
        self,
        reasoner: Reasoner,
        pool: list[int],
        splits: Sequence[int],
        random: Random,
        *,
        wlog: bool,
        work: int,
        cases: int,
    ) -> None:
        self.reasoner, self.network, self.splits, self.random, self.wlog = (
            reasoner,
            reasoner.network,
            splits,
            random,
            wlog,
        )
        # What an argument says depends on its target too, so news at either end is a reason to try it again.
        leaving = self.network.among(pool)
        self.arrows = {profile: list(arrows) for profile, arrows in leaving.items()}
        for arrow in chain.from_iterable(leaving.values()):
            self.arrows[arrow.target].append(arrow)
        self.work, self._work_limit, self._cases_left = 0, work, cases
        self._bits = (1 << k for k in count())

    def run(self, shield: bool) -> Draft | None:
        """With `shield` nothing is derived about the first of `splits` before the split, which keeps its symmetry."""
        state = self.reasoner.start(self.arrows)
        facts = Facts(state, dict.fromkeys(state, 0), [], next((p for p in state if not state[p].remaining), None))
        try:
            if facts.dead is None:
                facts = self._spread(facts, list(state), self.splits[0] if shield else None)
            return self._refute(facts, ()).draft
        except Spent:
            return None

    def _spread(self, facts: Facts, sources: list[int], shielded: int | None = None) -> Facts:
        """Extend the facts in place. The statements with the shortest proofs speak first."""
        state, dependencies, trail, _ = facts
        queue = [(self.random.random() * _NOISE, profile, state[profile]) for profile in sources]
        heapify(queue)
        while queue:
            _, speaker, known = heappop(queue)
            if known != state[speaker]:
                continue  # a stronger statement about this profile is in the queue
            self.work += _AN_ARROW * len(self.arrows[speaker])
            for arrow in self.arrows[speaker]:
                target = arrow.target
                if target == shielded or (after := self.reasoner.after(arrow, state)) == state[target]:
                    continue
                trail.append((arrow, bit := next(self._bits)))
                state[target] = after
                dependencies[target] |= dependencies[arrow.source] | bit
                if not after.remaining:
                    return facts._replace(dead=target)
                heappush(queue, (dependencies[target].bit_count() + self.random.random() * _NOISE, target, after))
        if self.work > self._work_limit:
            raise Spent
        return facts

    def _suppose(self, facts: Facts, profile: int, known: Knowledge, bit: Dependencies = 0) -> Facts:
        dependencies = {**facts.dependencies, profile: facts.dependencies[profile] | bit}
        supposed = Facts({**facts.state, profile: known}, dependencies, [])
        return self._spread(supposed, [profile]) if known.remaining else supposed._replace(dead=profile)

    def _refute(self, facts: Facts, assumed: tuple[Supposition, ...]) -> Refutation:
        """The arguments of the trail that are needed, and then a split unless a profile is dead."""
        if facts.dead is None:
            draft, needed = self._split(facts, assumed)
        else:
            self._cases_left -= 1
            draft, needed = Draft([], facts.dead), facts.dependencies[facts.dead]
        draft.steps[:0] = [arrow for arrow, bit in facts.trail if bit & needed]
        return Refutation(draft, needed)

    def _split(self, facts: Facts, assumed: tuple[Supposition, ...]) -> Refutation:
        if self._cases_left < 2 or len(assumed) >= MAX_DEPTH:
            raise Spent
        profile, member = self._look_ahead(facts)
        draft, known, needed = Draft([], profile), facts.state[profile], facts.dependencies[profile]
        symmetries, bit = self._symmetries(profile, assumed), next(self._bits)
        within = self._suppose(facts, profile, known.adding(meets=member), bit)
        while True:
            case, dependencies = self._refute(within, (*assumed, Supposition(profile, member)))
            if not dependencies & bit and not case.mirrored:  # it needs no split
                return Refutation(case, dependencies)
            needed |= dependencies
            widest = self._widest(case, {**facts.state, profile: known}, draft, member)
            if widest & known.remaining != member:  # the wider case may use more of what was known
                needed |= reduce(or_, map(facts.dependencies.__getitem__, case.profiles()))
            draft.cases.append((widest, case))
            known = _add_mirrors(draft, symmetries, known.adding(excludes=widest))
            if not known.remaining:
                return Refutation(draft, needed)
            # What is left is one last case, unless it is still open and might be taken apart right here.
            member, within = known.remaining, self._suppose(facts, profile, known, bit)
            if within.dead is None and (symmetries or self.random.random() < 0.5):
                member = 1 << self.random.choice(list(bits(known.remaining)))
                within = self._suppose(facts, profile, known.adding(meets=member), bit)

    def _widest(self, case: Draft, state: State, split: Draft, outcomes: Outcomes) -> Outcomes:
        """With every outcome that the case refutes too. A mirror holds only for what it was made for."""
        if case.mirrored:
            return outcomes
        profile, known = split.profile, state[split.profile]
        for a in bits(known.remaining & ~outcomes):
            self.work += _AN_ARROW * case.counts().arguments
            if self.reasoner.closes(case, {**state, profile: known.adding(meets=outcomes | 1 << a)}):
                outcomes |= 1 << a
        if outcomes != known.remaining:
            return outcomes
        # The last case takes on what is already excluded, so that pruning may do without those arguments.
        return self.network.admissible[profile] & ~sum(earlier for earlier, _ in split.cases)

    def _look_ahead(self, facts: Facts) -> Supposition:
        """The member whose presence and absence both come nearest to a contradiction."""
        state = facts.state
        undecided = [
            Supposition(profile, 1 << a)
            for profile, known in state.items()
            for a in bits(known.remaining)
            if 1 << a not in (known.remaining, *known.meets)
        ]
        if not undecided:
            raise Spent
        wanted = next((p for p in self.splits if any(each.profile == p for each in undecided)), None)
        candidates = [each for each in undecided if wanted in (None, each.profile)]
        candidates.sort(key=lambda each: state[each.profile].remaining.bit_count() * self.random.uniform(1, 3))

        def expected(profile: int, known: Knowledge) -> float:
            case = self._suppose(facts, profile, known)
            if case.dead is None:
                return _OPEN + _OPEN / (1 + len(case.trail))
            return min(_OPEN, sum(1 for _, bit in case.trail if bit & case.dependencies[case.dead]))

        def cost(each: Supposition) -> float:
            known = state[each.profile]
            sides = known.adding(meets=each.outcomes), known.adding(excludes=each.outcomes)
            return sum(expected(each.profile, side) for side in sides) + self.random.random() * _NOISE

        return min(candidates[:_CANDIDATES], key=cost)

    def _symmetries(self, profile: int, assumed: tuple[Supposition, ...]) -> list[Symmetry]:
        """Those that keep the profile, and each outcome that is supposed."""
        found = self.network.symmetries(profile) if self.wlog else []
        for other, outcomes in assumed:
            keeping = {each.relabelling for each in self.network.symmetries(other)}
            found = [s for s in found if s.relabelling in keeping and all(s.images[a] == a for a in bits(outcomes))]
        return found


def _add_mirrors(draft: Draft, symmetries: list[Symmetry], known: Knowledge) -> Knowledge:
    """Add the cases that the last one stands for, and return what is known without them."""
    cited = len(draft.cases) - 1
    proved, _ = draft.cases[cited]
    while symmetries:
        largest = max(symmetries, key=lambda each: (each.image(proved) & known.remaining).bit_count())
        if not (outcomes := largest.image(proved) & known.remaining):
            break
        draft.cases.append((outcomes, Mirror(cited, largest.relabelling)))
        known = known.adding(excludes=outcomes)
    return known
