"""The script that a researcher would write: the paper's pairwise encoding, on PySAT's CaDiCaL.

Usage: baseline.py N M B anonymous|ordered|party. The first two are truthfulness and JR for splits of the budget. The
last is anonymity, truthfulness and weak representation for party approvals. It shares no code with dbsat.
"""

import sys
from itertools import combinations, combinations_with_replacement, product

from pysat.solvers import Cadical195

n, m, b = map(int, sys.argv[1:4])
anonymous, party = sys.argv[4] != "ordered", sys.argv[4] == "party"
splits = [a for a in product(range(b + 1), repeat=m) if sum(a) == b]
ballots = [p for p in product((0, b), repeat=m) if 0 < sum(p) < m * b] if party else splits
utility = [[sum(map(min, p, a)) for a in splits] for p in ballots]
numbers = range(len(ballots))


def represented(profile: tuple[int, ...], a: int) -> bool:
    left_out = [ballots[p] for p in profile if utility[p][a] == 0]
    if party:  # only voters who approve a single party count
        left_out = [ballot for ballot in left_out if sum(ballot) == b]
    return all(sum(ballot[j] > 0 for ballot in left_out) * b < n for j in range(m))


x: dict[tuple[int, ...], dict[int, int]] = {}
variables = clauses = 0
for profile in combinations_with_replacement(numbers, n) if anonymous else product(numbers, repeat=n):
    x[profile] = {a: variables + k for k, a in enumerate([a for a in range(len(splits)) if represented(profile, a)], 1)}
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
        gets = utility[p]
        for report in numbers:
            if report != p:
                changed = (*profile[:i], report, *profile[i + 1 :])
                there = x[tuple(sorted(changed)) if anonymous else changed]
                for a, one in here.items():
                    for new, other in there.items():
                        if gets[new] > gets[a]:
                            solver.add_clause([-one, -other])
                            clauses += 1

print("possible" if solver.solve() else "impossible", clauses)
