"""The sizes that some reductions reach from a base, in the simplest words."""

from math import gcd

from dbsat.kernel.lifting.reductions import COPIES, IDLE_ALTERNATIVES, SPARE_ALTERNATIVES, SPARE_UNITS, Family
from dbsat.render.document.markup import formulas
from dbsat.system.text import listing


def in_words(family: Family) -> str:
    """`for all b >= 3, all n divisible by b and all m > b`, without the first word."""
    (n, m, b), used = family.base, family.reductions
    copies, idle = COPIES in used, IDLE_ALTERNATIVES in used
    # A larger budget needs n = q * b, where q times the base's budget is a multiple of the base's n.
    q = n // gcd(n, b)
    grows = (SPARE_ALTERNATIVES in used or SPARE_UNITS in used) and (copies or n % b == 0)

    def voters(count: str) -> str:
        if not copies:
            return f"$n = {count}$"
        return {"1": "all $n$", "2": "all even $n$"}.get(count, f"all $n$ divisible by ${count}$")

    fixed_m = f"all $m >= {m}$" if idle else f"$m = {m}$"
    growing_m = fixed_m
    if SPARE_ALTERNATIVES in used:
        bound = "b" if m == b else f"b {'+' if m > b else '-'} {abs(m - b)}"
        growing_m = f"$m = {bound}$" if not idle else "all $m > b$" if m == b + 1 else f"all $m >= {bound}$"

    same_budget = listing([f"$b = {b}$", voters(str(n)), fixed_m])
    larger = [voters(f"{q}b" if q > 1 else "b"), growing_m]
    if not grows:
        return formulas(same_budget)
    if n % b == 0:
        return formulas(listing([f"all $b >= {b}$", *larger]))
    return formulas(f"{same_budget}, and also for {listing([f'all $b > {b}$', *larger])}")
