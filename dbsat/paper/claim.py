"""A claim: what we document, and a computation that has to say the same."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from dbsat.kernel.allocations import Ballot, Profile
from dbsat.kernel.problem import Problem
from dbsat.kernel.theory import Theory

Size = tuple[int, int, int]


class Claim(NamedTuple):
    text: str
    method: str
    expected: str
    compute: Callable[[], str]


def vector(allocation: Ballot) -> str:
    return f"({','.join(map(str, allocation))})"


def exhaustive_on(sizes: Iterable[Size]) -> str:
    return "exhaustive at (n,m,b) = " + ", ".join(map(vector, sizes))


def sorted_profiles(sizes: Iterable[Size], grid: int = 1) -> Iterator[Profile]:
    for n, m, b in sizes:
        yield from Theory(Problem(n, m, b, ("anonymity",), grid)).profiles()


def exceptions(cases: Iterable[bool]) -> str:
    results = list(cases)
    return f"{results.count(False)} exceptions in {len(results):,}"
