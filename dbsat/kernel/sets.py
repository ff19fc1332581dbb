"""Set-valued mechanisms, and how a voter compares two sets of outcomes.

Each extension sees only a set's *span*: the scores of its worst and its best member. So nothing here lists all sets.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations_with_replacement
from typing import Any, NamedTuple

from dbsat.kernel.allocations import Allocation, Ballot, Profile
from dbsat.kernel.permutations import permuted
from dbsat.kernel.setting import Outcome, Predicate, Setting


class Span(NamedTuple):
    worst: Any
    best: Any


# Whether a voter strictly prefers a set with the first span to one with the second.
EXTENSIONS: dict[str, Callable[[Span, Span], bool]] = {
    "kelly": lambda one, other: one.worst >= other.best and one.best > other.worst,
    "optimist": lambda one, other: one.best > other.best,
    "pessimist": lambda one, other: one.worst > other.worst,
}


@dataclass(frozen=True, eq=False)
class Sets(Setting):
    """Its `outcomes` are the whole ones. A mechanism returns a sorted tuple of them, and one may stand for its set."""

    kind, resolute = "sets", False
    extension: str = "kelly"

    def members(self, outcome: Outcome) -> tuple[Allocation, ...]:
        return tuple(outcome) if isinstance(outcome[0], tuple) else (outcome,)

    def span(self, ballot: Ballot, outcome: Outcome) -> Span:
        scores = [self.score(ballot, member) for member in self.members(outcome)]
        return Span(min(scores), max(scores))

    def prefers(self, ballot: Ballot, one: Outcome, other: Outcome) -> bool:
        return EXTENSIONS[self.extension](self.span(ballot, one), self.span(ballot, other))

    def representatives(self, ballot: Ballot, outcomes: Collection[Allocation]) -> Iterator[Outcome]:
        """For each span that a set of these outcomes can have, the largest such set. It holds all the others."""
        scores = {outcome: self.score(ballot, outcome) for outcome in sorted(outcomes)}
        for worst, best in combinations_with_replacement(sorted(set(scores.values())), 2):
            yield tuple(outcome for outcome, score in scores.items() if worst <= score <= best)

    def relabelled(self, outcome: Outcome, order: Sequence[int]) -> Outcome:
        images = sorted(permuted(member, order) for member in self.members(outcome))
        return tuple(images) if isinstance(outcome[0], tuple) else images[0]

    def judge(self, holds: Predicate, profile: Profile, outcome: Outcome) -> Any:
        """A set passes if every member does."""
        judgements = (holds(self, profile, member) for member in self.members(outcome))
        return next((judgement for judgement in judgements if not judgement), True)

    def is_choice(self, choice: Outcome) -> bool:
        outcomes = all(isinstance(member, tuple) and self.is_outcome(member) for member in choice)
        return bool(choice) and outcomes and list(choice) == sorted(set(choice))

    def show(self, outcome: Outcome) -> str:
        shown = ", ".join(map(self.whole.show, self.members(outcome)))
        return f"{{{shown}}}" if isinstance(outcome[0], tuple) else shown
