"""Apportionment methods: from a fractional allocation to integral ones."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import combinations, islice
from math import floor
from typing import Any

from dbsat.kernel.allocations import Allocation
from dbsat.kernel.errors import InputError, brief
from dbsat.mechanisms.phantoms import Number
from dbsat.mechanisms.selection import earliest
from dbsat.mechanisms.votes import as_weights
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
    b, weights = int(sum(shares)), as_weights(tuple(shares))
    total = sum(weights)
    if b * len(shares) > MAX_QUOTA_STEPS:
        raise InputError(f"the quota method is limited to b times m of {MAX_QUOTA_STEPS:,}. Lower --b.")

    def successors(held: Allocation, units: int) -> list[Allocation]:
        best: list[int] = []
        for j in (j for j in order if held[j] * total < weights[j] * units):
            lead = (held[best[0]] + 1) * weights[j] - (held[j] + 1) * weights[best[0]] if best else 1
            best = [j] if lead > 0 else [*best, j] if lead == 0 else best
        return [(*held[:j], held[j] + 1, *held[j + 1 :]) for j in best]

    first = start = (0,) * len(shares)
    for units in range(1, b + 1):
        first = successors(first, units)[0]
    yield first
    states = {start}
    for units in range(1, b + 1):
        states = {after for held in states for after in successors(held, units)}
        if len(states) > MAX_TIES:
            raise _too_many()
    yield from sorted(states - {first}, reverse=True)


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
