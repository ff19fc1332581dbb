"""The mechanisms against reference outputs, their stepwise definitions, and the paper's claims."""

import json
from fractions import Fraction
from itertools import combinations, pairwise, product
from math import ceil, floor
from random import Random
from statistics import median_low

import apportionment.methods
import pytest
from helpers import DATA, profiles, theory
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import dbsat
from dbsat import InputError, IntegralPhantomSystem, PhantomSystem, Rounding
from dbsat.kernel.allocations import allocations, distance
from dbsat.mechanisms import phantoms
from dbsat.mechanisms.integral import CEILING, FLOOR
from dbsat.mechanisms.registry import find
from dbsat.mechanisms.scene import scene
from dbsat.mechanisms.selection import earliest
from dbsat.mechanisms.tables import outcome_numbers
from dbsat.mechanisms.votes import Votes
from dbsat.paper.phantoms import random_system

FORMULAS = {
    "independent-markets": lambda n, b, k, t: min(b * (n - k) * t, b),
    "utilitarian": lambda n, b, k, t: min(max(b * (t * n - k), 0), b),
    "ladder": lambda n, b, k, t: b * max(t - Fraction(k, n), 0),
}
HALF_UP = Rounding(lambda h: h - Fraction(1, 2))


def random_paths(seed):
    """Phantoms that cross each other and pause."""

    def path(n, b, k):
        random = Random(f"{seed} {k}")
        end = Fraction(random.randint(b * (n - k), b * n), n)
        heights = sorted(end * Fraction(random.randint(0, 4), 4) for _ in range(2))
        return [(0, 0), (Fraction(1, 3), heights[0]), (Fraction(random.randint(3, 5), 6), heights[1]), (1, end)]

    return PhantomSystem(path)


SYSTEMS = st.sampled_from([find(name).phantoms for name in FORMULAS]) | st.integers(0, 99).map(random_paths)


def medians(profile, position):
    n = len(profile)
    return tuple(
        median_low([*votes, *(position(k, j) for k in range(n + 1))])
        for j, votes in enumerate(zip(*profile, strict=True))
    )


def stepwise(profile, moves):
    at = dict.fromkeys(product(range(len(profile) + 1), range(len(profile[0]))), 0)
    for move in moves:
        at[move] += 1
        if sum(found := medians(profile, lambda *phantom: at[phantom])) == sum(profile[0]):
            return found
    raise AssertionError("the medians never add up")


def crossings(paths, heights):
    """Every time at which a phantom turns, or meets one of the heights or another phantom."""
    times = {t for path in paths for t, _ in path}
    for s, u in pairwise(sorted(times)):
        lines = [(phantoms.position(path, s), phantoms.position(path, u)) for path in paths] + [(h, h) for h in heights]
        for (x, y), (v, w) in combinations(lines, 2):
            if (x - v) * (y - w) < 0:
                times.add(s + (u - s) * Fraction(x - v, x - v - y + w))
    return sorted(times)


@pytest.mark.parametrize("case", json.loads((DATA / "mechanisms.json").read_text()))
def test_reference_outputs(case):
    for name in set(case) - {"profile"}:
        assert dbsat.aggregate(case["profile"], name) == tuple(map(Fraction, case[name]))


@pytest.mark.parametrize("name", FORMULAS)
def test_the_paths_are_the_published_formulas(name):
    for k, t in product(range(5), (Fraction(i, 24) for i in range(25))):
        assert phantoms.position(find(name).phantoms.path(4, 6, k), t) == FORMULAS[name](4, 6, k, t)


@settings(max_examples=150)
@given(profiles(b=(1, 6)), SYSTEMS, st.integers(1, 3))
def test_fractional_phantoms_match_a_scan_of_all_corners(profile, system, shrink):
    shrink = shrink if sum(profile[0]) % shrink == 0 else 1
    profile = [[Fraction(amount, shrink) for amount in ballot] for ballot in profile]
    n, b = len(profile), int(sum(profile[0]))
    paths = [system.path(n, b, k) for k in range(n + 1)]
    scan = [
        medians(profile, lambda k, j, t=t: phantoms.position(paths[k], t))
        for t in crossings(paths, set().union(*profile))
    ]
    below, above = next(pair for pair in pairwise(scan) if sum(pair[1]) >= b)
    share = Fraction(b - sum(below), sum(above) - sum(below))
    assert dbsat.mechanism(system, name="f")(profile) == tuple(
        x + share * (y - x) for x, y in zip(below, above, strict=True)
    )


@settings(max_examples=150)
@given(
    profiles(),
    SYSTEMS,
    st.booleans(),
    st.sampled_from([(FLOOR, floor), (CEILING, ceil), (HALF_UP, lambda x: floor(x + Fraction(1, 2)))]),
)
def test_rounded_phantoms_match_the_stepwise_definition(profile, system, capped, rounding):
    n, m, b = len(profile), len(profile[0]), sum(profile[0])
    system = system.capped() if capped else system
    paths = [system.extended().path(n, b, k) for k in range(n + 1)]
    times = crossings(paths, [Fraction(h, 2) for h in range(2 * b)])
    moves, level = [], [0] * (n + 1)
    for t, later in pairwise([*times, 1]):
        for k in range(n + 1):
            while level[k] < rounding[1](phantoms.position(paths[k], Fraction(t + later, 2))):
                level[k] += 1
                moves += [(k, j) for j in range(m)]
    rounded = dbsat.mechanism(IntegralPhantomSystem.rounding(system, rounding[0]), name="f")
    assert rounded(profile) == stepwise(profile, moves)
    assert dbsat.mechanism(IntegralPhantomSystem.from_moves(lambda *_: moves), name="f")(profile) == rounded(profile)
    bars = scene(rounded, Votes.of(profile))
    assert medians(profile, lambda k, j: bars[j].phantoms[k]) == rounded(profile)


@settings(max_examples=25)
@given(st.integers(0, 10**6), st.sampled_from([(2, 3, 3), (3, 3, 2), (2, 4, 2), (4, 2, 3)]))
def test_random_integral_phantom_systems_are_truthful(seed, size):
    assert dbsat.audit(dbsat.mechanism(random_system(seed), name="f"), *size, "truthfulness").passed


@settings(max_examples=150)
@given(profiles(n=(1, 8), m=(2, 5), b=(1, 8)))
def test_floor_util_is_utilitarian_with_hamilton(profile):
    assert dbsat.aggregate(profile, "floor-util") == dbsat.aggregate(profile, "utilitarian+hamilton")


@settings(max_examples=150)
@given(st.lists(st.integers(0, 4), min_size=1, max_size=9), st.integers(1, 12), st.randoms())
def test_a_proportional_capped_system_meets_quota_under_the_floor(choices, b, random):
    n, profile = len(choices), [[b * (j == choice) for j in range(5)] for choice in choices]
    early = [Fraction(random.randint(0, 5), 5) * Fraction(b * (n - k), n) for k in range(n + 1)]
    # All phantoms pass through their proportional places at once, so it is single-minded proportional.
    system = PhantomSystem(
        lambda n, b, k: [(0, 0), (Fraction(1, 4), early[k]), (Fraction(1, 2), Fraction(b * (n - k), n)), (1, b)]
    )
    average = dbsat.aggregate(profile, "average")
    assert dbsat.mechanism(system, name="f")(profile) == average
    for rounded in (dbsat.mechanism(IntegralPhantomSystem.rounding(system.capped()), name="f"), find("floor-im")):
        assert all(floor(mean) <= amount <= ceil(mean) for mean, amount in zip(average, rounded(profile), strict=True))


@pytest.mark.parametrize("name", ["floor-im", "floor-util", "floor-ladder", "ceiling-im"])
@pytest.mark.parametrize(("size", "axioms"), [((3, 3, 4), "anonymity"), ((2, 4, 2), ""), ((1, 2, 5), "")])
def test_tables_on_arrays_match_single_runs(name, size, axioms):
    problem = theory(*size, axioms)
    chosen = [problem.setting.outcomes[a] for a in outcome_numbers(find(name), problem)]
    assert chosen == list(map(find(name), problem.profiles()))


@given(st.integers(0, 300), st.lists(st.tuples(st.integers(0, 50), st.integers(1, 9)), min_size=1, max_size=6))
def test_selection_matches_sorting(b, lines):
    units = sorted((start + h * slope, j) for j, (start, slope) in enumerate(lines) for h in range(1, b + 1))[:b]
    found = earliest(b, len(lines), lambda j, h: lines[j][0] + h * lines[j][1])
    assert found == [sum(j == k for _, k in units) for j in range(len(lines))]


@given(st.lists(st.integers(0, 9), min_size=2, max_size=4).filter(any), st.integers(1, 5))
def test_ballots_are_rounded_to_a_nearest_integral_one(weights, b):
    votes = Votes([tuple(weights)], b)
    ballot, rounded = votes.profile()[0], votes.rounded()[0].profile()[0]
    assert sum(rounded) == b and distance(ballot, rounded) == min(
        distance(ballot, a) for a in allocations(len(weights), b)
    )


@pytest.mark.parametrize(
    ("system", "message"),
    [
        (IntegralPhantomSystem.from_moves(lambda n, m, b: [(0, 0)]), "condition 1"),
        (IntegralPhantomSystem.from_moves(lambda n, m, b: [(0, 0)] * 3), "at b already"),
        (IntegralPhantomSystem.from_positions(lambda n, m, b, k, j, tau: 1), "condition 1"),
        (IntegralPhantomSystem.from_positions(lambda n, m, b, k, j, tau: min(tau, b)), "condition 2"),
        (IntegralPhantomSystem.rounding(phantoms.LADDER, Rounding(lambda h: h - 1)), "no rounding function"),
        (PhantomSystem(lambda n, b, k: [(0, 0), (1, 0)]), "end between"),
        (PhantomSystem(lambda n, b, k: [(0, 0), (0, b), (1, b)]), "continuous"),
        (PhantomSystem(lambda n, b, k: [(0, 0), (0.5, b), (1, b)]), "Fractions"),
        (lambda profile: (1, 0), "add up to 2"),
        (lambda profile: (1.0, 1.0), "integers"),
        (lambda profile: profile[5], "IndexError"),
    ],
)
def test_invalid_mechanisms_are_refused(system, message):
    with pytest.raises(InputError, match=message):
        dbsat.mechanism(system, name="f")([(2, 0), (1, 1)])


def test_a_system_given_by_its_positions():
    one_by_one = IntegralPhantomSystem.from_positions(lambda n, m, b, k, j, tau: min(max(tau - b * (k * m + j), 0), b))
    assert dbsat.mechanism(one_by_one, name="f")([(2, 0), (0, 2)]) == (2, 0)


SHARES = st.tuples(st.lists(st.integers(0, 8), min_size=2, max_size=5).filter(any), st.integers(1, 7))


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [("hamilton", "largest_remainder"), ("quota", "quota"), ("jefferson", "dhondt"), ("webster", "saintelague")],
)
@settings(max_examples=150)
@given(SHARES)
def test_apportionment_agrees_with_the_apportionment_package(ours, theirs, case):
    votes, b = case
    shares = [Fraction(count * b, sum(votes)) for count in votes]
    expected = tuple(apportionment.methods.compute(theirs, votes, b, fractions=True))
    tied = dbsat.apportion(shares, ours, "all")
    # In a tie, the package's Hamilton method can pass over a strictly larger remainder.
    assume(ours != "hamilton" or len(tied) == 1)
    assert dbsat.apportion(shares, ours) == [expected] and expected in tied


@settings(max_examples=150)
@given(SHARES, st.sampled_from([0, Fraction(1, 3), Fraction(1, 2), 1]))
def test_all_tied_results_match_the_definitions(case, delta):
    votes, b = case
    shares = [Fraction(count * b, sum(votes)) for count in votes]
    every = [
        x
        for x in allocations(len(votes), b)
        if all(share or not amount for share, amount in zip(shares, x, strict=True))
    ]

    def has_multiplier(x):
        pairs = [(share, amount) for share, amount in zip(shares, x, strict=True) if share]
        return max((a - 1 + delta) / s for s, a in pairs if a) <= min((a + delta) / s for s, a in pairs)

    assert sorted(dbsat.apportion(shares, f"divisor:{delta}", "all")) == list(filter(has_multiplier, every))
    nearest = min(distance(shares, x) for x in every)
    assert sorted(dbsat.apportion(shares, "hamilton", "all")) == [x for x in every if distance(shares, x) == nearest]

    def quota(held):
        eligible = {j: Fraction(held[j] + 1) / s for j, s in enumerate(shares) if held[j] < s * (sum(held) + 1) / b}
        best = [j for j in eligible if eligible[j] == min(eligible.values())]
        return (
            {held} if sum(held) == b else set().union(*(quota((*held[:j], held[j] + 1, *held[j + 1 :])) for j in best))
        )

    assert sorted(dbsat.apportion(shares, "quota", "all")) == sorted(quota((0,) * len(votes)))


def test_tie_breaking_rules():
    shares = [Fraction(1, 2), Fraction(3, 2)]
    found = [
        dbsat.apportion(shares, "hamilton", rule)[0]
        for rule in ("lowest-index", "highest-index", "larger-amount", "smaller-amount")
    ]
    assert found == [(1, 1), (0, 2), (0, 2), (1, 1)]
