"""The relabellings that keep one profile."""

from collections.abc import Iterator
from itertools import combinations, islice, permutations, product

from dbsat.kernel.allocations import Profile
from dbsat.kernel.permutations import Relabelling, permuted
from dbsat.kernel.problem import Problem

_MAX_SHUFFLED_VOTERS = 5  # more voters are only swapped in pairs
_MAX_FILLS = 24  # for each order of the voters


def stabilisers(problem: Problem, profile: Profile) -> Iterator[Relabelling]:
    """For each order of the voters, the ways to put every alternative's column of votes back in its place."""
    n, m = len(profile), problem.m
    identity, absent = tuple(range(n)), range(n, problem.n)
    columns = list(zip(*profile, strict=True))
    in_order, kinds = sorted(columns), list(dict.fromkeys(columns))
    places = [j for kind in kinds for j in range(m) if columns[j] == kind]
    orders = permutations(identity) if n <= _MAX_SHUFFLED_VOTERS else [identity, *transpositions(n)]
    # Orders of the voters that give the same ballots are alike; the first is the simplest.
    for reordered, voters in reversed({permuted(profile, o): o for o in reversed(list(orders))}.items()):
        moved = list(zip(*reordered, strict=True))
        if sorted(moved) != in_order:
            continue
        fills = [list(islice(permutations(j for j in range(m) if moved[j] == kind), _MAX_FILLS)) for kind in kinds]
        for fill in islice(product(*fills), _MAX_FILLS):
            order = tuple(j for _, j in sorted(zip(places, sum(fill, ()), strict=True)))
            yield Relabelling(order, (*(identity if problem.anonymous else voters), *absent))


def transpositions(size: int) -> list[tuple[int, ...]]:
    return [tuple({i: j, j: i}.get(k, k) for k in range(size)) for i, j in combinations(range(size), 2)]
