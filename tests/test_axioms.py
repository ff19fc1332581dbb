"""The predicates against outside references and literal definitions, and the arrays against the predicates."""

from fractions import Fraction
from itertools import combinations, product

import numpy as np
import pytest
from abcvoting import properties
from abcvoting.preferences import Profile
from helpers import profiles, theory
from hypothesis import given, settings
from hypothesis import strategies as st

from dbsat import InputError
from dbsat.kernel.allocations import allocations, approval_set, distance, favourites
from dbsat.kernel.axioms.shapes import OutcomeAxiom, PairAxiom
from dbsat.kernel.permutations import Relabelling
from dbsat.library.names import BUILT_IN, built_in
from dbsat.prover.encoding.bitsets import unpack
from dbsat.prover.encoding.filters import admissible
from dbsat.prover.encoding.space import Space

OUTCOME = [name for name, axiom in BUILT_IN.items() if isinstance(axiom, OutcomeAxiom)]
PAIR = [name for name, axiom in BUILT_IN.items() if isinstance(axiom, PairAxiom)]
REFERENCES = {
    "jr": properties.check_JR,
    "ejr+": properties.check_EJR_plus,
    "pjr": lambda *args: properties.check_PJR(*args, algorithm="brute-force"),
    "ejr": lambda *args: properties.check_EJR(*args, algorithm="brute-force"),
    "core": lambda *args: properties.check_core(*args, algorithm="brute-force"),
}


def outcomes_of(profile):
    return allocations(len(profile[0]), sum(profile[0]))


@pytest.mark.parametrize("name", REFERENCES)
@settings(max_examples=40)
@given(profiles(b=(1, 3)) | profiles(m=(2, 3)))
def test_representation_agrees_with_abcvoting(name, profile):
    m, b = len(profile[0]), sum(profile[0])

    def candidates(allocation):
        return {j * b + unit for j, unit in approval_set(allocation)}

    election = Profile(m * b)
    election.add_voters(map(candidates, profile))
    for outcome in outcomes_of(profile):
        assert bool(BUILT_IN[name].holds(profile, outcome)) == REFERENCES[name](election, candidates(outcome))


@given(profiles())
def test_ejr_plus_is_the_papers_definition(profile):
    n, m, b = len(profile), len(profile[0]), sum(profile[0])
    groups = [group for size in range(1, n + 1) for group in combinations(profile, size)]
    for a in outcomes_of(profile):
        violated = any(
            len(group) >= units * Fraction(n, b) and all(p[j] > a[j] and sum(map(min, p, a)) < units for p in group)
            for j, units, group in product(range(m), range(1, b + 1), groups)
        )
        assert bool(BUILT_IN["ejr+"].holds(profile, a)) != violated


@pytest.mark.parametrize("name", OUTCOME)
@settings(max_examples=25)
@given(profiles(n=(1, 7), m=(2, 6), b=(1, 4)), st.randoms())
def test_filters_match_their_predicates(name, profile, random):
    problem = theory(len(profile), len(profile[0]), sum(profile[0]), name)
    ballots = problem.problem.ballots
    single_minded = tuple(random.choices([p for p in ballots if max(p) == sum(p)], k=len(profile)))
    sample = [profile, single_minded, profile[:1] * len(profile)]
    flags = unpack(admissible(Space(problem), np.array([list(map(ballots.index, p)) for p in sample])), len(ballots))
    assert [[ballots[a] for a in np.flatnonzero(row)] for row in flags] == list(map(problem.admissible, sample))


@pytest.mark.parametrize("name", ["quota", "pareto", "unanimity"])
def test_filters_match_their_predicates_on_a_grid(name):
    space = Space(theory(2, 3, 2, name, grid=2))
    rows = np.array(list(space.problem.numbered(2)))
    for row, flags in zip(rows, unpack(admissible(space, rows), space.size), strict=True):
        assert [space.problem.outcomes[a] for a in np.flatnonzero(flags)] == space.theory.admissible(space.profile(row))


@pytest.mark.parametrize("name", PAIR)
@pytest.mark.parametrize("size", [(3, 3, 1), (4, 2, 1), (3, 2, 2)])
def test_pair_tables_match_their_predicates(name, size):
    space, axiom = Space(theory(2, size[0], size[1], name, size[2])), BUILT_IN[name]
    outcomes = space.problem.outcomes
    for (i, p), (k, q) in product(enumerate(space.problem.ballots), repeat=2):
        assert space.forbidden(axiom, i, k).tolist() == [
            [not axiom.holds(p, q, a, new) for new in outcomes] for a in outcomes
        ]


@given(profiles(n=(2, 4)), st.randoms())
def test_built_in_axioms_are_symmetric(profile, random):
    n, m = len(profile), len(profile[0])
    relabelling = Relabelling(tuple(random.sample(range(m), m)), tuple(random.sample(range(n), n)))
    for a in outcomes_of(profile):
        for name in OUTCOME:
            holds = BUILT_IN[name].holds
            assert bool(holds(profile, a)) == bool(holds(relabelling.profile(profile), relabelling.outcome(a)))
        arguments = (*profile[:2], a, random.choice(outcomes_of(profile)))
        for name in PAIR:
            assert BUILT_IN[name].holds(*arguments) == BUILT_IN[name].holds(*map(relabelling.outcome, arguments))


@pytest.mark.parametrize(
    ("name", "arguments", "holds"),
    [
        ("truthfulness", [(2, 1, 0), (3, 0, 0), (0, 1, 2), (2, 0, 1)], False),
        ("truthfulness:1", [(2, 1, 0), (3, 0, 0), (0, 1, 2), (2, 0, 1)], True),
        ("truthfulness:1", [(2, 1, 0), (3, 0, 0), (0, 1, 2), (2, 1, 0)], False),
        ("subset-truthfulness", [(2, 1, 0), (3, 0, 0), (0, 1, 2), (2, 0, 1)], True),
        ("subset-truthfulness", [(2, 1, 0), (3, 0, 0), (0, 1, 2), (1, 1, 1)], False),
        ("monotonicity", [(1, 1, 1), (3, 0, 0), (1, 1, 1), (0, 2, 1)], False),
        ("monotonicity", [(1, 1, 1), (3, 0, 0), (1, 1, 1), (1, 2, 0)], True),
        ("monotonicity", [(0, 0, 3), (1, 1, 1), (1, 1, 1), (0, 0, 3)], True),
        ("quota", [((3, 0), (0, 3)), (2, 1)], True),
        ("quota", [((3, 0), (3, 0), (0, 3)), (1, 2)], False),
        ("quota", [((3, 0), (2, 1)), (0, 3)], True),
        ("range-respect", [((1, 2, 0), (1, 0, 2)), (2, 1, 0)], False),
        ("pareto", [((2, 0, 0), (0, 2, 0)), (1, 0, 1)], False),
        ("pareto", [((2, 0, 0), (0, 2, 0)), (2, 0, 0)], True),
        ("unanimity", [((Fraction(2, 3), Fraction(1, 3)), (1, 0)), (0, 1)], False),
        ("unanimity", [((Fraction(1, 2), Fraction(1, 2)), (1, 0)), (0, 1)], True),
    ],
)
def test_examples(name, arguments, holds):
    assert bool(BUILT_IN[name].holds(*arguments)) == holds


def test_favourites_are_the_nearest_allocations():
    problem = theory(1, 4, 2, "", grid=4).problem
    for ballot in problem.ballots:
        nearest = min(distance(ballot, a) for a in problem.outcomes)
        assert sorted(favourites(ballot)) == [a for a in problem.outcomes if distance(ballot, a) == nearest]


def test_names_ignore_case_and_have_synonyms():
    names = theory(2, 2, 2, "StrategyProofness EJR+ Range_Respect truthfulness:0 SP:2").problem.axioms
    assert names == ("truthfulness", "ejr+", "range-respect", "truthfulness:2")
    with pytest.raises(InputError, match="whole number"):
        built_in("truthfulness:-1")


@pytest.mark.parametrize("name", ["jr", "pjr", "ejr", "ejr+", "core", "range-respect"])
def test_axioms_without_meaning_on_a_grid_are_refused(name):
    with pytest.raises(InputError, match="no meaning on a grid: "):
        theory(2, 2, 2, name, grid=2)
