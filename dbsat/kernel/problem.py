"""A size and the names of some axioms, and the profiles of that size."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import combinations_with_replacement, product
from math import comb
from numbers import Integral
from typing import TypeVar

from dbsat.kernel.allocations import Allocation, Ballot, Profile, allocations, count_allocations, exact
from dbsat.kernel.errors import InputError, brief

T = TypeVar("T")
DEFAULT_AXIOMS = ("anonymity", "truthfulness", "jr")
RANGES = {"n": (1, 100), "m": (2, 50), "b": (1, 100), "grid": (1, 100)}
MAX_BALLOTS = 2_000
MAX_PROFILES = 2**55  # so that a profile's rank, with a voter's number, fits 64 bits

# The other voters' ballots, with the free voter's place unless the problem is anonymous.
Menu = tuple[int | None, Profile]


def whole_number(name: str, value: object, low: int, high: int) -> int:
    """`value`, if it is an integer in the range."""
    if isinstance(value, bool) or not isinstance(value, Integral) or not low <= int(value) <= high:
        raise InputError(f"{name} must be a whole number from {low:,} to {high:,}, not {brief(value)}.")
    return int(value)


@dataclass(frozen=True)
class Problem:
    """n voters split b units over m alternatives; ballots move in steps of 1/grid."""

    n: int
    m: int
    b: int
    axioms: tuple[str, ...]
    grid: int = 1

    def __post_init__(self) -> None:
        for name, (low, high) in RANGES.items():
            object.__setattr__(self, name, whole_number(name, getattr(self, name), low, high))

    @property
    def enumerable(self) -> bool:
        return self.ballot_count <= MAX_BALLOTS

    def require_searchable(self) -> None:
        self.require_enumerable()
        if self.profile_count > MAX_PROFILES:
            raise InputError(f"{self.size} is too large: the limit is {MAX_PROFILES:.2g} profiles. Lower n.")

    def require_enumerable(self) -> None:
        if not self.enumerable:
            raise InputError(
                f"{self.size} is too large: a voter has {self.ballot_count:.3g} possible ballots, and the limit "
                f"is {MAX_BALLOTS:,}. Lower m{', b or the grid' if self.grid > 1 else ' or b'}."
            )

    @property
    def size(self) -> str:
        return f"n = {self.n}, m = {self.m}, b = {self.b}" + (f", grid = {self.grid}" if self.grid > 1 else "")

    @cached_property
    def anonymous(self) -> bool:
        """Under anonymity, a sorted profile stands for all its orderings."""
        return "anonymity" in self.axioms

    @cached_property
    def outcomes(self) -> tuple[Allocation, ...]:
        self.require_enumerable()
        return allocations(self.m, self.b)

    @cached_property
    def ballots(self) -> tuple[Ballot, ...]:
        self.require_enumerable()
        if self.grid == 1:
            return self.outcomes
        steps = allocations(self.m, self.b * self.grid)
        return tuple(tuple(exact(Fraction(amount, self.grid)) for amount in ballot) for ballot in steps)

    @property
    def ballot_count(self) -> int:
        return count_allocations(self.m, self.b * self.grid)

    @property
    def profile_count(self) -> int:
        return self.profiles_over(self.ballot_count)

    def profiles_over(self, ballots: int) -> int:
        """How many profiles can be made of that many different ballots."""
        return comb(ballots + self.n - 1, self.n) if self.anonymous else int(ballots**self.n)

    def profiles(self) -> Iterator[Profile]:
        """Every profile, in lexicographic order."""
        return self._tuples(self.ballots, self.n)

    def numbered(self, voters: int) -> Iterator[tuple[int, ...]]:
        """The same for that many voters, with each ballot given by its number."""
        return self._tuples(range(self.ballot_count), voters)

    def _tuples(self, items: Sequence[T], length: int) -> Iterator[tuple[T, ...]]:
        return combinations_with_replacement(items, length) if self.anonymous else product(items, repeat=length)

    def canonical(self, profile: Profile) -> Profile:
        return tuple(sorted(profile)) if self.anonymous else profile

    def replaced(self, profile: Profile, voter: int, report: Ballot) -> Profile:
        """The profile after one voter changes her ballot."""
        return self.canonical((*profile[:voter], report, *profile[voter + 1 :]))

    def menus(self, profile: Profile) -> dict[Menu, Ballot]:
        """Each way to single out a voter, and her ballot. Profiles that share a menu differ in one ballot."""
        return {
            (None if self.anonymous else i, profile[:i] + profile[i + 1 :]): ballot for i, ballot in enumerate(profile)
        }
