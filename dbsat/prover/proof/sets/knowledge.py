"""What is known of a profile's set, and what one argument adds. The checker's `Knowledge` is the naive twin."""

from collections.abc import Iterable
from functools import cache, reduce
from itertools import combinations_with_replacement
from operator import or_
from typing import NamedTuple

import numpy as np

from dbsat.kernel.sets import EXTENSIONS, Span
from dbsat.prover.encoding.bitsets import as_int, pack
from dbsat.prover.proof.draft.arrows import Arrow, AxiomRule, Outcomes
from dbsat.prover.proof.draft.drafts import Draft
from dbsat.prover.proof.draft.network import Network


class Knowledge(NamedTuple):
    """The members are among those that remain, and one lies in each of `meets`. Nothing remains if that cannot be."""

    remaining: Outcomes
    meets: frozenset[Outcomes] = frozenset()

    def adding(self, excludes: Outcomes = 0, meets: Outcomes = 0) -> "Knowledge":
        """It keeps only the facts that say something new, so that equal knowledge is equal."""
        remaining = self.remaining & ~excludes
        sets = {each & remaining for each in self.meets}
        if meets:
            sets.add(meets & remaining)
        if 0 in sets:
            return Knowledge(0)
        least = (each for each in sets if not any(other != each and not other & ~each for other in sets))
        return Knowledge(remaining, frozenset(least) - {remaining})


class Conclusion(NamedTuple):
    excludes: Outcomes
    meets: Outcomes = 0  # or 0 if it says nothing of the kind


State = dict[int, Knowledge]  # by profile


class Reasoner:
    def __init__(self, network: Network) -> None:
        self.network, self._prefers = network, EXTENSIONS[network.space.problem.extension]
        self._ballots: dict[Arrow, int] = {}
        self._levels, self._spans = cache(self._find_levels), cache(self._find_spans)
        self._by_truthfulness, self.adding = cache(self._conclude), cache(Knowledge.adding)

    def start(self, profiles: Iterable[int]) -> State:
        return {profile: Knowledge(self.network.admissible[profile]) for profile in profiles}

    def conclusion(self, arrow: Arrow, state: State) -> Conclusion:
        """All that the argument can say of its target."""
        rule, source = arrow.rule, state[arrow.source]
        if not isinstance(rule, AxiomRule) or not rule.truthful:  # neutrality speaks of each member by itself
            return Conclusion(rule[source.remaining] & state[arrow.target].remaining)
        if (ballot := self._ballots.get(arrow)) is None:
            ballot = self._ballots[arrow] = self._true_ballot(arrow, rule)
        return self._by_truthfulness(ballot, rule.truthful == "target", source, state[arrow.target])

    def after(self, arrow: Arrow, state: State) -> Knowledge:
        return self.adding(state[arrow.target], *self.conclusion(arrow, state))

    def closes(self, draft: Draft, state: State) -> bool:
        """Whether every case ends in a contradiction. It uses up the state."""
        for step in draft.steps:
            state[step.target] = self.after(step, state)
            if not state[step.target].remaining:
                return True
        known = state[draft.profile]
        for outcomes, case in draft.cases:
            supposed = {**state, draft.profile: self.adding(known, 0, outcomes)}
            if isinstance(case, Draft) and supposed[draft.profile].remaining and not self.closes(case, supposed):
                return False
            known = self.adding(known, outcomes)
        return not known.remaining

    def _true_ballot(self, arrow: Arrow, rule: AxiomRule) -> int:
        own, other = (arrow.source, arrow.target) if rule.truthful == "source" else (arrow.target, arrow.source)
        shared = dict(self.network.slots[other])
        return next(ballot for menu, ballot in self.network.slots[own] if menu in shared)

    def _find_levels(self, ballot: int) -> list[Outcomes]:
        """The outcomes of each utility, from the lowest up."""
        utility = self.network.space.utility[ballot]
        return [as_int(pack(utility == level)) for level in np.unique(utility)]

    def _find_spans(self, ballot: int, known: Knowledge) -> dict[Span, Outcomes]:
        """The spans that the set may have, each with the largest set that has it."""
        levels, spans = [level & known.remaining for level in self._levels(ballot)], {}
        for worst, best in combinations_with_replacement([k for k, level in enumerate(levels) if level], 2):
            members = reduce(or_, levels[worst : best + 1])
            if all(members & each for each in known.meets):
                spans[Span(worst, best)] = members
        return spans

    def _conclude(self, ballot: int, truthful: bool, source: Knowledge, target: Knowledge) -> Conclusion:
        """Where she is `truthful` at the target, it must hold something good enough, and else something bad enough."""

        def pays(here: Span, there: Span) -> bool:
            return self._prefers(there, here) if truthful else self._prefers(here, there)

        given, spans = self._spans(ballot, source), self._spans(ballot, target)
        left = [span for span in spans if not all(pays(span, other) for other in given)]
        if not left:
            return Conclusion(target.remaining)
        remaining, levels = reduce(or_, map(spans.__getitem__, left)), self._levels(ballot)
        enough = (
            levels[min(span.best for span in left) :] if truthful else levels[: max(span.worst for span in left) + 1]
        )
        meets = remaining & reduce(or_, enough)
        said_already = any(not each & remaining & ~meets for each in (remaining, *target.meets))
        return Conclusion(target.remaining & ~remaining, 0 if said_already else meets)
