"""The relabellings that map a domain, and the problem on it, onto themselves."""

from itertools import islice, permutations, product

from dbsat.kernel.checker.symmetry import asymmetry
from dbsat.kernel.permutations import Relabelling, swaps
from dbsat.prover.encoding.domain import Domain

_MAX_RELABELLINGS = 1_500
_MAX_ORDERS, _MAX_VOTER_ORDERS = 720, 6  # all of them, up to six alternatives and three voters
_SAMPLE = 50  # profiles, on which most relabellings are seen to lead out of a part


def symmetries(domain: Domain) -> list[Relabelling]:
    """Without the identity. Where there are too many, some are left out, so they need not form a group."""
    space, problem = domain.space, domain.space.problem
    # A bare verdict never reaches the checker, so a user's claim of symmetry is verified here too.
    unassuming = space.theory.varied(assume=(), differing=())
    if asymmetry(unassuming, map(space.profile, domain.rows), unassuming.generators()):
        return []
    # Reversed, so that a cut list still moves the first alternatives, which every part uses.
    orders = [
        tuple(problem.m - 1 - j for j in reversed(order))
        for order in islice(permutations(range(problem.m)), _MAX_ORDERS)
    ]
    voters = list(islice(permutations(range(problem.n)), 1 if problem.anonymous else _MAX_VOTER_ORDERS))
    candidates = [Relabelling(order, each) for each, order in product(voters, dict.fromkeys(orders + swaps(problem.m)))]
    sample = domain.rows[:: 1 + len(domain) // _SAMPLE]
    keeping = (
        each
        for each in candidates[1:]
        if space.theory.keeps(each)
        and (domain.complete or ((domain.image(each, sample) >= 0).all() and (domain.image(each) >= 0).all()))
    )
    return list(islice(keeping, _MAX_RELABELLINGS))
