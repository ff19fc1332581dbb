"""The sizes that some reductions reach from a base: as conditions, and in the simplest words."""

from math import gcd
from typing import NamedTuple

from dbsat.kernel.lifting.reductions import Family
from dbsat.render.document.markup import formulas
from dbsat.system.text import listing


class Conditions(NamedTuple):
    """On the sizes of a family. They say in closed form what `Family.amounts` accepts."""

    more_voters: bool  # n is a multiple of its least value. Otherwise it is that value.
    more_alternatives: bool  # m is at least its least value. Otherwise it is that value.
    more_units: bool  # b is at least the base's. Otherwise it is the base's.
    voters_per_unit: int  # the least n of a larger budget, divided by b
    proportional: bool  # the base's own n is that multiple of its b. Otherwise its budget is a case apart.
    excess: int | None  # the least m - b, if m grows with b


def conditions(family: Family) -> Conditions:
    n, m, b = family.base
    copies = bool(family.adding("voters"))
    # A larger budget needs n = q * b, where q times the base's budget is a multiple of the base's n.
    return Conditions(
        more_voters=copies,
        more_alternatives=bool(family.adding("alternatives")),
        more_units=bool(family.adding("units")) and (copies or n % b == 0),
        voters_per_unit=n // gcd(n, b),
        proportional=n % b == 0,
        excess=m - b if family.widens else None,
    )


def in_words(family: Family) -> str:
    """`for all b >= 3, all n divisible by b and all m > b`, without the first word."""
    (n, m, b), sizes = family.base, conditions(family)

    def voters(count: str) -> str:
        if not sizes.more_voters:
            return f"$n = {count}$"
        return {"1": "all $n$", "2": "all even $n$"}.get(count, f"all $n$ divisible by ${count}$")

    def alternatives(least: object) -> str:
        if not sizes.more_alternatives:
            return f"$m = {least}$"
        return "all $m > b$" if least == "b + 1" else f"all $m >= {least}$"

    same_budget = listing([f"$b = {b}$", voters(str(n)), alternatives(m)])
    if not sizes.more_units:
        return formulas(same_budget)
    q = sizes.voters_per_unit
    larger = [voters(f"{q}b" if q > 1 else "b"), alternatives(m if sizes.excess is None else b_plus(sizes.excess))]
    if sizes.proportional:
        return formulas(listing([f"all $b >= {b}$", *larger]))
    return formulas(f"{same_budget}, and also for {listing([f'all $b > {b}$', *larger])}")


def b_plus(excess: int) -> str:
    return f"b {'+' if excess > 0 else '-'} {abs(excess)}" if excess else "b"
