"""What the paper says of integral moving phantoms."""

from collections.abc import Iterator
from itertools import product
from random import Random
from statistics import median_low

from dbsat.explore.audit.auditing import audit
from dbsat.explore.election.electing import aggregate
from dbsat.kernel.allocations import distance
from dbsat.kernel.problem import Problem
from dbsat.kernel.theory import Theory
from dbsat.mechanisms.custom import mechanism
from dbsat.mechanisms.integral import IntegralPhantomSystem
from dbsat.mechanisms.phantoms import INDEPENDENT_MARKETS, upper_quota
from dbsat.mechanisms.registry import find
from dbsat.mechanisms.votes import Votes
from dbsat.paper.claim import Claim, exceptions, exhaustive_on, sorted_profiles, vector

_SIZES = [(2, 3, 4), (3, 3, 3), (3, 4, 3), (4, 3, 2)]
_QUOTA_SIZES = [(3, 4, 3), (4, 3, 5), (5, 3, 4), (6, 4, 2), (7, 3, 3)]
_RANDOM_SYSTEMS = 10


def random_system(seed: int) -> IntegralPhantomSystem:
    """Each phantom climbs to its upper quota or higher, in a random order of moves."""

    def moves(n: int, m: int, b: int) -> list[tuple[int, int]]:
        random = Random(seed)
        steps = [
            (k, j) for k, j in product(range(n + 1), range(m)) for _ in range(random.randint(upper_quota(n, b, k), b))
        ]
        return random.sample(steps, len(steps))

    return IntegralPhantomSystem.from_moves(moves)


def _truthful() -> str:
    systems = [mechanism(random_system(seed), name="random") for seed in range(_RANDOM_SYSTEMS)]
    systems += [find("floor-im"), find("floor-util")]
    return exceptions(audit(each, *size, "truthfulness").passed for each in systems for size in _SIZES)


def _first_figure() -> str:
    votes, positions = ((4, 0, 0), (3, 1, 0)), ((2, 1, 0), (4, 3, 0), (3, 2, 1))
    medians = tuple(median_low([*positions[j], *(vote[j] for vote in votes)]) for j in range(3))
    phantoms = list(product(range(3), range(3)))
    moves = [(k, j) for k, j in phantoms for _ in range(positions[j][k])]
    moves += [(k, j) for k, j in phantoms for _ in range(4 - positions[j][k])]
    outcome = mechanism(IntegralPhantomSystem.from_moves(lambda n, m, b: moves), name="figure")(votes)
    return f"medians {vector(medians)}, outcome {vector(outcome)}"


def _capping() -> str:
    capped = mechanism(INDEPENDENT_MARKETS.capped(), name="capped")
    profiles = [*sorted_profiles(_SIZES), *sorted_profiles([(3, 3, 2)], grid=2)]
    return exceptions(capped(profile) == aggregate(profile, "independent-markets") for profile in profiles)


def _ceiling() -> str:
    profile = [(4, 0, 0, 0)] * 3 + [(0, 4, 0, 0), (0, 0, 4, 0), (0, 0, 0, 4)]
    return f"outcome {vector(aggregate(profile, 'ceiling-im'))}, average {vector(aggregate(profile, 'average'))}"


def _rounded_ballots() -> str:
    problem = Problem(2, 3, 2, (), grid=4)
    theory = Theory(problem)
    gets = {profile: aggregate(profile, "floor-im") for profile in theory.profiles()}
    moves = max(distance(ballot, Votes.of([ballot]).rounded()[0].profile()[0]) for ballot in theory.setting.ballots)
    gain = max(
        distance(profile[i], outcome) - distance(profile[i], gets[problem.replaced(profile, i, report)])
        for profile, outcome in gets.items()
        for i, report in product(range(problem.n), theory.setting.outcomes)
    )
    return f"moves within m/2: {2 * moves <= problem.m}; gains within m: {gain <= problem.m}; largest gain {gain}"


def claims() -> Iterator[Claim]:
    yield Claim(
        "Every integral moving-phantom mechanism is truthful",
        f"FloorIM, FloorUtil and {_RANDOM_SYSTEMS} random systems, each {exhaustive_on(_SIZES)}",
        "0 exceptions in 48",
        _truthful,
    )
    yield Claim(
        "The example in the first figure", "this example recomputed", "medians (2,1,1), outcome (2,1,1)", _first_figure
    )
    yield Claim(
        "FloorUtil equals Utilitarian with Hamilton's method",
        exhaustive_on(_SIZES),
        "0 exceptions in 2,006",
        lambda: exceptions(
            aggregate(p, "floor-util") == aggregate(p, "utilitarian+hamilton") for p in sorted_profiles(_SIZES)
        ),
    )
    yield Claim(
        "FloorIM is single-minded quota-proportional, onto and not dictatorial",
        exhaustive_on(_QUOTA_SIZES),
        "0 exceptions in 5",
        lambda: exceptions(audit("floor-im", *size, "quota,onto,non-dictatorship").passed for size in _QUOTA_SIZES),
    )
    yield Claim(
        "With the ceiling in place of the floor, quota-proportionality fails",
        "this example recomputed",
        "outcome (1,1,1,1), average (2,2/3,2/3,2/3)",
        _ceiling,
    )
    yield Claim(
        "Capping at the upper quota leaves IndependentMarkets unchanged",
        exhaustive_on(_SIZES) + ", and (3,3,2) in steps of 1/2",
        "0 exceptions in 2,686",
        _capping,
    )
    yield Claim(
        "After ballots are rounded, a misreport gains at most m",
        "FloorIM, exhaustive at (2,3,2) in steps of 1/4",
        "moves within m/2: True; gains within m: True; largest gain 1",
        _rounded_ballots,
    )
