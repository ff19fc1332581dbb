"""IndependentMarkets is not truthful once an apportionment method rounds it."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from math import ceil

from dbsat.explore.election.electing import aggregate
from dbsat.kernel.allocations import Allocation, Ballot, Profile, distance
from dbsat.mechanisms.running import apportion
from dbsat.paper.claim import Claim, vector

_HOW = "this example recomputed"


def _ballot(m: int, *units: tuple[int, int]) -> Allocation:
    return tuple(sum(amount for j, amount in units if j == k) for k in range(m))


def _manipulation(profile: Profile, report: Ballot, method: str, ties: str = "lowest-index") -> str:
    """The last voter changes her ballot to the report."""
    shares = [aggregate(each, "independent-markets") for each in (profile, (*profile[:-1], report))]
    outcomes = [apportion(each, method, ties)[0] for each in shares]
    stages = [f"{vector(share)} gives {vector(outcome)}" for share, outcome in zip(shares, outcomes, strict=True)]
    return "; ".join([*stages, "distance " + " then ".join(str(distance(profile[-1], each)) for each in outcomes)])


def _divisor(delta: Fraction) -> str:
    n = ceil(2 + 2 / delta)
    profile = (*(_ballot(n, (0, 1), (j, 1)) for j in range(1, n)), _ballot(n, (0, 1), (1, 1)))
    tied = apportion(aggregate(profile, "independent-markets"), f"divisor:{delta}", "all")
    ties = "larger-amount" if (2 / delta).denominator == 1 else "highest-index"
    return f"{len(tied)} tied; " + _manipulation(profile, _ballot(n, (1, 2)), f"divisor:{delta}", ties)


def _divisor_as_published(delta: Fraction) -> str:
    n = ceil(2 + 2 / delta)
    honest = (1, Fraction(2, n), *[Fraction(1, n)] * (n - 2))
    false = tuple(Fraction(numerator, 2 * n - 1) for numerator in (2 * (n - 1), 4, *[2] * (n - 2)))
    return (
        f"{2 if (2 / delta).denominator == 1 else 1} tied; {vector(honest)} gives {vector(_ballot(n, (0, 2)))}; "
        f"{vector(false)} gives {vector(_ballot(n, (0, 1), (1, 1)))}; distance 2 then 0"
    )


def claims() -> Iterator[Claim]:
    profile = (*[_ballot(6, (0, 8))] * 5, *(_ballot(6, (0, 7), (j, 1)) for j in range(1, 6)))
    yield Claim(
        "IndependentMarkets with Hamilton's method is not truthful",
        _HOW,
        "(16/3,8/15,8/15,8/15,8/15,8/15) gives (5,1,1,1,0,0); (40/7,4/7,4/7,4/7,4/7,0) gives (6,1,1,0,0,0); "
        "distance 6 then 4",
        partial(_manipulation, profile, _ballot(6, (0, 8)), "hamilton"),
    )
    profile = tuple(_ballot(5, (0, 3), (j, 1)) for j in range(1, 5))
    yield Claim(
        "IndependentMarkets with the quota method is not truthful",
        _HOW,
        "(2,1/2,1/2,1/2,1/2) gives (2,1,1,0,0); (16/7,4/7,4/7,4/7,0) gives (3,1,0,0,0); distance 4 then 2",
        partial(_manipulation, profile, _ballot(5, (0, 4)), "quota", "smaller-amount"),
    )
    for delta in map(Fraction, ("1", "1/2", "3/4", "3/5")):
        ties = "with ties to larger amounts" if (2 / delta).denominator == 1 else "however ties are broken"
        yield Claim(
            f"IndependentMarkets with the divisor method for Delta = {delta} is not truthful, {ties}",
            _HOW,
            _divisor_as_published(delta),
            partial(_divisor, delta),
        )
