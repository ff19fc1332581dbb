"""The script that a researcher would write: the paper's encoding of truthfulness and JR, on PySAT's CaDiCaL.

Usage: baseline.py N M B anonymous|ordered. It shares no code with dbsat.
"""

import sys
from itertools import combinations, combinations_with_replacement, product

from pysat.solvers import Cadical195

n, m, b = map(int, sys.argv[1:4])
anonymous = sys.argv[4] == "anonymous"
splits = [a for a in product(range(b + 1), repeat=m) if sum(a) == b]
distance = [[sum(abs(x - y) for x, y in zip(p, a, strict=True)) for a in splits] for p in splits]
numbers = range(len(splits))


def jr(profile: tuple[int, ...], a: int) -> bool:
    left_out = [splits[p] for p in profile if distance[p][a] == 2 * b]
    return all(sum(ballot[j] > 0 for ballot in left_out) * b < n for j in range(m))


x: dict[tuple[int, ...], dict[int, int]] = {}
variables = clauses = 0
for profile in combinations_with_replacement(numbers, n) if anonymous else product(numbers, repeat=n):
    x[profile] = {a: variables + k for k, a in enumerate([a for a in numbers if jr(profile, a)], 1)}
    variables += len(x[profile])

solver = Cadical195()
for profile, here in x.items():
    solver.add_clause(list(here.values()))
    clauses += 1
    for one, other in combinations(here.values(), 2):
        solver.add_clause([-one, -other])
        clauses += 1
    for i, p in enumerate(profile):
        if anonymous and p in profile[:i]:
            continue
        far = distance[p]
        for report in numbers:
            if report != p:
                changed = (*profile[:i], report, *profile[i + 1 :])
                there = x[tuple(sorted(changed)) if anonymous else changed]
                for a, one in here.items():
                    for new, other in there.items():
                        if far[new] < far[a]:
                            solver.add_clause([-one, -other])
                            clauses += 1

print("possible" if solver.solve() else "impossible", clauses)
