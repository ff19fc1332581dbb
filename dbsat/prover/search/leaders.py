"""Symmetry breaking for hard problems: of all relabellings of a mechanism, look only for the first."""

from collections.abc import Iterator
from itertools import islice, permutations, product

import numpy as np

from dbsat.kernel.checker.clausal import Fresh, not_less
from dbsat.kernel.checker.symmetry import asymmetry
from dbsat.kernel.permutations import Relabelling, swaps
from dbsat.prover.encoding.bitsets import Array, sizes
from dbsat.prover.encoding.domain import Domain
from dbsat.prover.encoding.variables import Variables

_MAX_RELABELLINGS = 1_500
_LEADERS = 100


def choose(domain: Domain, remaining: Array) -> tuple[list[int], list[Relabelling]]:
    """The profiles to compare mechanisms by, and relabellings that map the domain onto itself."""
    space, problem = domain.space, domain.space.problem
    # A bare verdict never reaches the checker, so a user's claim of symmetry is verified here too.
    if asymmetry(space.theory, map(space.profile, domain.rows), space.theory.generators()):
        return [], []
    # Reversed, so that a cut list still moves the first alternatives, which every part uses.
    orders = [
        tuple(problem.m - 1 - j for j in reversed(order)) for order in islice(permutations(range(problem.m)), 720)
    ]
    voters = list(islice(permutations(range(problem.n)), 1 if problem.anonymous else 6))
    candidates = [Relabelling(order, each) for each, order in product(voters, dict.fromkeys(orders + swaps(problem.m)))]
    probe = domain.rows[:: 1 + len(domain) // 50]
    keeping = (
        each
        for each in candidates[1:]
        if space.theory.keeps(each)
        and (domain.complete or ((domain.image(each, probe) >= 0).all() and (domain.image(each) >= 0).all()))
    )
    # Where the voters disagree most, a mechanism makes its weightiest choices. Fixing those saves the most.
    votes = domain.space.ballots[domain.rows]
    disagreement = votes.max(axis=1).sum(axis=1) * problem.m * problem.n + np.count_nonzero(votes, axis=(1, 2))
    ranked = np.argsort(-disagreement, kind="stable")
    return ranked[sizes(remaining)[ranked] > 1][:_LEADERS].tolist(), list(islice(keeping, _MAX_RELABELLINGS))


def clauses(variables: Variables, leaders: list[int], relabellings: list[Relabelling]) -> Iterator[list[int]]:
    """Propagation treats symmetric profiles alike, so a variable's image is a variable too."""
    domain, here = variables.domain, variables.x[leaders]
    fresh = Fresh(variables.count)
    for relabelling in relabellings:
        there = variables.x[domain.image(relabelling, domain.rows[leaders])]
        there = there[:, domain.space.relabelled(relabelling.alternatives)[1]]
        yield from not_less(zip(here[here > 0].tolist(), there[here > 0].tolist(), strict=True), fresh)
