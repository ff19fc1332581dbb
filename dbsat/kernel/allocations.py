"""Allocations and ballots, and how much a voter likes an outcome."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, pairwise
from math import comb
from operator import sub
from typing import Any

# An amount is an int, or a Fraction where ballots lie on a grid. Typing it as a union would
# make every axiom cast, so ballots are left loose.
Ballot = tuple[Any, ...]
Allocation = tuple[int, ...]
Profile = tuple[Ballot, ...]


def count_allocations(m: int, b: int) -> int:
    return comb(b + m - 1, m - 1)


@lru_cache(maxsize=256)
def allocations(m: int, b: int) -> tuple[Allocation, ...]:
    """The paper's I^m_b: every split of b units over m alternatives, in lexicographic order."""
    return tuple(
        tuple(right - left - 1 for left, right in pairwise((-1, *bars, b + m - 1)))
        for bars in combinations(range(b + m - 1), m - 1)
    )


def allocations_below(bound: Sequence[int], units: int) -> Iterator[Allocation]:
    """Every split of `units` that gives no alternative more than `bound` does."""
    if not bound:
        if units == 0:
            yield ()
        return
    for first in range(max(0, units - sum(bound[1:])), min(bound[0], units) + 1):
        for rest in allocations_below(bound[1:], units - first):
            yield (first, *rest)


def exact(amount: Fraction) -> int | Fraction:
    """A whole Fraction as an int, which prints plainly and computes faster."""
    return amount.numerator if amount.denominator == 1 else amount


def is_whole(amounts: Ballot) -> bool:
    return all(amount == int(amount) for amount in amounts)


def utility(ballot: Ballot, outcome: Ballot) -> Any:
    """The units of her ballot that a voter gets. For two splits of b, it equals b - distance / 2."""
    return sum(map(min, ballot, outcome))


def distance(ballot: Ballot, outcome: Ballot) -> Any:
    """The paper's disutility: the l1 distance."""
    return sum(map(abs, map(sub, ballot, outcome)))


def roundings(ballot: Ballot) -> list[Allocation]:
    """The integral allocations that round each of a ballot's amounts up or down."""
    floors = [int(amount) for amount in ballot]
    open_ended = [j for j, amount in enumerate(ballot) if amount != floors[j]]
    return [
        tuple(floor + (j in raised) for j, floor in enumerate(floors))
        for raised in combinations(open_ended, int(sum(ballot)) - sum(floors))
    ]


def support(ballot: Ballot) -> list[int]:
    """The alternatives that get something."""
    return [j for j, amount in enumerate(ballot) if amount]
