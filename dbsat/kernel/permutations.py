"""Relabelling alternatives and voters."""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import factorial, prod
from typing import NamedTuple, TypeVar

from dbsat.kernel.allocations import Profile

T = TypeVar("T")


def permuted(items: Sequence[T], order: Sequence[int]) -> tuple[T, ...]:
    """Position k of the result holds what stood at position order[k]."""
    return tuple([items[position] for position in order])


class Relabelling(NamedTuple):
    """A permutation of the alternatives together with one of the voters, both as in `permuted`."""

    alternatives: tuple[int, ...]
    voters: tuple[int, ...]

    def profile(self, profile: Profile) -> Profile:
        """Where electorates vary, the voters stay in place, so a shorter profile just lacks the last ones."""
        return tuple([permuted(profile[i], self.alternatives) for i in self.voters[: len(profile)]])

    def outcome(self, outcome: Sequence[T]) -> tuple[T, ...]:
        return permuted(outcome, self.alternatives)

    def fits(self, n: int, m: int) -> bool:
        return sorted(self.alternatives) == list(range(m)) and sorted(self.voters) == list(range(n))


def swaps(size: int) -> list[tuple[int, ...]]:
    """The swaps of two neighbours, which together generate every permutation."""
    return [(*range(k), k + 1, k, *range(k + 2, size)) for k in range(size - 1)]


def generators(n: int, m: int) -> list[Relabelling]:
    """Swaps that together generate every relabelling."""
    voters, alternatives = tuple(range(n)), tuple(range(m))
    return [Relabelling(order, voters) for order in swaps(m)] + [Relabelling(alternatives, order) for order in swaps(n)]


def count_orderings(profile: Profile) -> int:
    return factorial(len(profile)) // prod(map(factorial, Counter(profile).values()))


def orderings(profile: Profile) -> Iterator[Profile]:
    """Every distinct order in which the voters could cast these ballots."""
    if len(set(profile)) <= 1:
        yield profile
        return
    for ballot in sorted(set(profile)):
        i = profile.index(ballot)
        for rest in orderings(profile[:i] + profile[i + 1 :]):
            yield (ballot, *rest)
