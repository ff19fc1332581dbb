"""The relabellings that map a domain, and the problem on it, onto themselves."""

from itertools import islice, permutations, product

from dbsat.kernel.checker.symmetry import asymmetry
from dbsat.kernel.permutations import Relabelling
from dbsat.prover.encoding.domain import Domain

_MAX_RELABELLINGS = 1_500
_MAX_ORDERS = 720  # all of them, up to six alternatives
_VOTER_ORDERS = (1, 2, 6)  # those of the last one, two or three voters
_SAMPLE = 50  # profiles, on which most relabellings are seen to lead out of a part


def symmetries(domain: Domain) -> list[Relabelling]:
    """Without the identity. Where there are too many, these are a subgroup."""
    space, problem = domain.space, domain.space.problem
    # A bare verdict never reaches the checker, so a user's claim of symmetry is verified here too.
    unassuming = space.theory.varied(assume=(), differing=())
    tested = () if space.trusting else map(space.profile, domain.rows)
    if asymmetry(unassuming, tested, unassuming.generators()):
        return []
    # Reversed, so that a cut list permutes the first alternatives, which every part uses.
    orders = [
        tuple(problem.m - 1 - j for j in reversed(order))
        for order in islice(permutations(range(problem.m)), _MAX_ORDERS)
    ]
    affordable = max(count for count in _VOTER_ORDERS if count * len(orders) <= _MAX_RELABELLINGS)
    voters = list(islice(permutations(range(problem.n)), 1 if problem.anonymous else affordable))
    candidates = [Relabelling(order, each) for each, order in product(voters, orders)]
    sample = domain.rows[:: 1 + len(domain) // _SAMPLE]
    return [
        each
        for each in candidates[1:]
        if space.theory.keeps(each)
        and (domain.complete or ((domain.image(each, sample) >= 0).all() and (domain.image(each) >= 0).all()))
    ]
