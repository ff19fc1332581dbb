"""Apportionment methods: from a fractional allocation to integral ones."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import chain, combinations, islice, product
from math import floor, prod
from typing import Any

from dbsat.kernel.allocations import Allocation
from dbsat.kernel.errors import InputError, brief
from dbsat.mechanisms.phantoms import Number
from dbsat.mechanisms.selection import earliest
from dbsat.mechanisms.votes import as_points
from dbsat.system.text import unknown_name

MAX_TIES = 10_000
MAX_QUOTA_STEPS = 20_000_000  # b times m

# An alternative with a lower key wins a tie.
TIES: dict[str, Callable[[int, Number], Any]] = {
    "lowest-index": lambda j, amount: j,
    "highest-index": lambda j, amount: -j,
    "larger-amount": lambda j, amount: (-amount, j),
    "smaller-amount": lambda j, amount: (amount, j),
}

# Yields every tied result. The first is the one that favours the alternatives in the given order.
Method = Callable[[Sequence[Number], list[int]], Iterator[Allocation]]


def method(name: str) -> Method:
    stem, colon, delta = name.partition(":")
    if stem == "divisor" and colon:
        try:
            if len(delta) < 30 and "e" not in delta and 0 <= Fraction(delta) <= 1:
                return divisor(Fraction(delta))
        except (ValueError, ZeroDivisionError):
            pass
        raise InputError(f"{brief(name)} needs a number from 0 to 1 after the colon, as in divisor:1/3.")
    if name not in _METHODS:
        raise unknown_name("apportionment method", name, [*_METHODS, "divisor:DELTA"])
    return _METHODS[name]


def results(how: Method, shares: Sequence[Number], ties: str) -> list[Allocation]:
    """The result under a tie-breaking rule, or with `all` every tied one."""
    if ties != "all" and ties not in TIES:
        raise unknown_name("tie-breaking rule", ties, [*TIES, "all"])
    rule = TIES.get(ties, TIES["lowest-index"])
    order = sorted(range(len(shares)), key=lambda j: rule(j, shares[j]))
    found = list(islice(how(shares, order), MAX_TIES + 1 if ties == "all" else 1))
    if len(found) > MAX_TIES:
        raise _too_many()
    return found


def hamilton(shares: Sequence[Number], order: list[int]) -> Iterator[Allocation]:
    floors = [floor(share) for share in shares]
    yield from _completions(floors, int(sum(shares)), {j: floors[j] - shares[j] for j in order})


def divisor(delta: Fraction) -> Method:
    """Alternative j earns its h-th unit once the multiplier reaches (h - 1 + delta) / share."""

    def apportion(shares: Sequence[Number], order: list[int]) -> Iterator[Allocation]:
        b, running = int(sum(shares)), [j for j in order if shares[j]]

        def price(j: int, h: int) -> Fraction:
            return (h - 1 + delta) / shares[j]

        won = dict(zip(running, earliest(b, len(running), lambda k, h: price(running[k], h)), strict=True))
        last = max(price(j, h) for j, h in won.items() if h)
        sure = [won[j] - (price(j, won[j]) == last) if won.get(j) else 0 for j in range(len(shares))]
        yield from _completions(sure, b, {j: price(j, sure[j] + 1) for j in running})

    return apportion


def quota(shares: Sequence[Number], order: list[int]) -> Iterator[Allocation]:
    """Jefferson's method unit by unit, among the alternatives that stay within their upper quota."""
    b, weights = int(sum(shares)), as_points(tuple(shares))
    total = sum(weights)
    if b * len(shares) > MAX_QUOTA_STEPS:
        raise InputError(f"the quota method is limited to b times m of {MAX_QUOTA_STEPS:,}. Lower --b.")

    held, last_won = [0] * len(shares), [0] * len(shares)
    for step in range(1, b + 1):
        best, *others = (j for j in order if held[j] * total < weights[j] * step)
        for j in others:
            if (held[j] + 1) * weights[best] < (held[best] + 1) * weights[j]:
                best = j
        held[best], last_won[best] = held[best] + 1, step
    yield tuple(held)

    # Each alternative ends at its lower or upper quota, so only the unit between them is at stake. However ties are
    # broken, units of one price are handed out at the same steps. Any of them that are due in time can fill those.
    floors = [floor(share) for share in shares]
    rivals: dict[Fraction, list[int]] = defaultdict(list)
    due = {j: floors[j] * total // weights[j] + 1 for j, share in enumerate(shares) if share != floors[j]}
    for j in sorted(due, key=due.__getitem__):
        rivals[Fraction(floors[j] + 1, weights[j])].append(j)
    options = [
        list(islice(_in_time(group, due, sorted(last_won[j] for j in group if held[j] > floors[j])), MAX_TIES + 1))
        for group in rivals.values()
    ]
    if prod(map(len, options)) > MAX_TIES:
        raise _too_many()
    winners = (set(chain(*choice)) for choice in product(*options))
    tied = {tuple(amount + (j in lucky) for j, amount in enumerate(floors)) for lucky in winners}
    yield from sorted(tied - {tuple(held)}, reverse=True)


def _in_time(group: list[int], due: dict[int, int], steps: list[int]) -> Iterator[list[int]]:
    """The subsets of a group, which is sorted by `due`, whose k-th member is due by the k-th step."""
    latest = [bisect_right(group, step, key=due.__getitem__) - 1 for step in steps]
    for k in reversed(range(len(steps) - 1)):
        latest[k] = min(latest[k], latest[k + 1] - 1)
    places = list(range(len(steps)))
    while True:
        yield [group[place] for place in places]
        if (moving := next((k for k in reversed(range(len(steps))) if places[k] < latest[k]), None)) is None:
            return
        places[moving:] = range(places[moving] + 1, places[moving] + 1 + len(steps) - moving)


def _completions(sure: list[int], b: int, keys: dict[int, Number]) -> Iterator[Allocation]:
    """Every way to add one unit to as many alternatives as are missing, lowest keys first."""
    ranked = sorted(keys, key=keys.__getitem__)[: b - sum(sure)]
    clear = {j for j in ranked if keys[j] < keys[ranked[-1]]}
    tied = [j for j in keys if ranked and keys[j] == keys[ranked[-1]]]
    for lucky in combinations(tied, len(ranked) - len(clear)):
        winners = clear.union(lucky)
        yield tuple(amount + (j in winners) for j, amount in enumerate(sure))


def _too_many() -> InputError:
    return InputError(f"more than {MAX_TIES:,} results are tied. Choose a rule with --ties.")


_METHODS: dict[str, Method] = {
    "hamilton": hamilton,
    "quota": quota,
    "jefferson": divisor(Fraction(1)),
    "dhondt": divisor(Fraction(1)),
    "webster": divisor(Fraction(1, 2)),
    "sainte-lague": divisor(Fraction(1, 2)),
}
