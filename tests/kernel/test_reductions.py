"""The kernel's table of implications and reductions, entry by entry, against real mechanisms."""

import csv
from itertools import product
from random import Random

import pytest
from helpers import DATA, theory
from hypothesis import given, settings
from hypothesis import strategies as st
from naive import naive_holds
from pysat.solvers import Glucose4

from dbsat.kernel.axioms.built_in import AXIOMS
from dbsat.kernel.lifting.reductions import IMPLIES, REDUCTIONS, Family, Size, inheritance
from dbsat.prover.encoding import paper
from dbsat.prover.lifting.bases import Base, chains, small_bases
from dbsat.prover.lifting.embedding import Embedding

# For each reduction: a base, a larger size, and a setting.
STEPS = {
    "copies": [((2, 2, 2), (4, 2, 2), {}), ((1, 3, 2), (2, 3, 2), {}), ((1, 3, 2), (2, 3, 2), {"model": "party"})],
    "idle-alternatives": [((2, 2, 2), (2, 3, 2), {}), ((2, 2, 3), (2, 3, 3), {"ballots": "support:2"})],
    "spare-alternatives": [((2, 2, 2), (3, 3, 3), {}), ((2, 2, 1), (4, 3, 2), {})],
    "spare-units": [((2, 2, 2), (3, 2, 3), {}), ((2, 3, 1), (4, 3, 2), {})],
}
ENTRIES = [(name, axiom.replace(":K", ":1")) for name, each in REDUCTIONS.items() for axiom in sorted(each.carries)]


def some_mechanisms(problem, count):
    """From the paper's encoding, with random outcomes preferred."""
    x, random = paper.numbering(problem), Random(0)
    clauses = list(paper.clauses(problem, x))
    with Glucose4(bootstrap_with=filter(None, clauses)) as solver:
        for _ in range(count if all(clauses) else 0):
            wishes = [random.choice(list(here.values())) for here in random.sample(list(x.values()), min(len(x), 40))]
            while not solver.solve(wishes):
                if not (core := solver.get_core()):
                    return
                wishes.remove(random.choice(core))
            true = set(solver.get_model())
            yield {profile: next(a for a, variable in here.items() if variable in true) for profile, here in x.items()}


def pulled_back(reduction, name, small, large, options, count=3):
    """Whether the base's mechanism has the axiom, for each of some mechanisms that have it at the larger size."""
    # Anonymity keeps the larger domains small, and no neutral mechanism has it.
    anonymity = ["anonymity"] * (large[0] > 2 and name != "neutrality")
    if AXIOMS[name].meaningless_in(theory(*large, "", **options).setting):
        return []
    above = theory(*large, [name, *anonymity, *filter(None, [reduction.needs])], **options)
    family = Family(Size(*small), (reduction,))
    embedding = Embedding.of(family, family.amounts(Size(*large)))
    sink = inheritance(above.axioms, above.setting, [reduction]).sink
    below = theory(*small, [name] * (name != "anonymity"), **options).varied(sink=sink)
    found = []
    for table in some_mechanisms(above, count):
        pulled = {p: embedding.outcome(table[above.problem.canonical(embedding.profile(p))]) for p in below.profiles()}
        assert set(pulled.values()) <= set(below.setting.outcomes)
        found.append(naive_holds(AXIOMS[name], below, pulled))
    return found


@pytest.mark.parametrize(("reduction", "name"), ENTRIES)
def test_a_reduction_carries_what_the_table_says(reduction, name):
    found = [holds for step in STEPS[reduction] for holds in pulled_back(REDUCTIONS[reduction], name, *step)]
    assert found and all(found)


@pytest.mark.parametrize(
    ("reduction", "name", "small", "large"),
    [
        ("copies", "truthfulness:1", (1, 2, 3), (3, 2, 3)),
        ("copies", "onto", (1, 3, 2), (2, 3, 2)),
        ("idle-alternatives", "onto", (1, 2, 2), (1, 3, 2)),
        ("spare-alternatives", "jr", (2, 3, 2), (3, 4, 3)),
        ("spare-units", "range-respect", (2, 3, 2), (3, 3, 3)),
    ],
)
def test_the_same_test_fails_for_what_the_table_leaves_out(reduction, name, small, large):
    assert name not in REDUCTIONS[reduction].carries
    assert not all(pulled_back(REDUCTIONS[reduction], name, small, large, {}, count=6))


@pytest.mark.parametrize(("strong", "weak"), [(name, each) for name in IMPLIES for each in IMPLIES[name]])
@pytest.mark.parametrize("model", ["budget", "committee", "party"])
def test_each_implication_holds(strong, weak, model):
    if AXIOMS[strong].shape == "link":
        problem = theory(2, 3, 2, strong, model=model)
        assert [naive_holds(AXIOMS[weak], problem, table) for table in some_mechanisms(problem, 5)] == [True] * 5
        return
    random = Random(0)
    for n, m, b in [(2, 3, 2), (3, 4, 3), (4, 4, 2), (6, 4, 3), (5, 5, 4)]:
        bare = theory(n, m, b, "", model=model)
        setting = bare.setting
        if AXIOMS[weak].meaningless_in(setting) or AXIOMS[strong].meaningless_in(setting):
            assert (
                weak not in [each.name for each in inheritance([AXIOMS["pjr"]], setting, ()).axioms] or strong != "pjr"
            )
            continue
        single_minded = [p for p in setting.ballots if p.count(0) == m - 1]
        for _ in range(40):
            profile = tuple(random.choices(random.sample([*setting.ballots, *single_minded * 3], 3), k=n))
            assert set(bare.with_axioms([strong]).admissible(profile)) <= set(
                bare.with_axioms([weak]).admissible(profile)
            )


@settings(max_examples=200)
@given(
    st.tuples(st.integers(1, 4), st.integers(2, 4), st.integers(1, 4)), st.sampled_from(chains(theory(3, 4, 3, "pjr")))
)
def test_a_family_holds_just_the_sizes_that_its_reductions_reach(base, chain):
    names, reached = [each.name for each in chain], {}
    n0, m0, b0 = base
    for copies, idle, units in product(range(1, 13), range(8), range(8)):
        wanted = {"copies": copies > 1, "idle": idle, "spare": units}
        if all(any(name.startswith(kind) for name in names) for kind, needed in wanted.items() if needed):
            voters, left_over = divmod(copies * n0 * (b0 + units), b0)
            if not (left_over or (units and copies * n0 % b0)):
                size = (voters, m0 + idle + units * ("spare-alternatives" in names), b0 + units)
                reached[size] = tuple({"copies": copies, "idle-alternatives": idle}.get(name, units) for name in names)
    for size in product(range(13), range(9), range(9)):
        assert Family(Size(*base), chain).amounts(Size(*size)) == reached.get(size)


def test_no_small_base_of_a_possible_problem_is_a_problem_known_to_be_impossible():
    with open(DATA / "verdicts.csv") as stream:
        known = [(theory(*map(int, row[:3]), row[3]), row[4]) for row in list(csv.reader(stream))[1:]]
    impossible = [each.problem for each, verdict in known if verdict == "impossible"]
    looked_at = 0
    for base in (base for each, verdict in known if verdict == "possible" for base in small_bases(each)):
        looked_at += 1
        for problem in impossible:
            same = (problem.n, problem.m, problem.b) == base.lift.family.base
            assert not (same and set(problem.axioms) <= set(base.lift.axioms) and not base.lift.sink)
    assert looked_at


def test_nothing_is_inherited_outside_the_table():
    def base(axioms, chain, **options):
        found = Base.of(theory(6, 5, 3, axioms, **options), Size(3, 4, 3), tuple(REDUCTIONS[name] for name in chain))
        return found and (found.lift.axioms, found.lift.sink)

    both = ["copies", "idle-alternatives"]
    assert base("truthfulness:1 subset-truthfulness onto ejr+", both) == (("ejr+",), True)
    assert base("truthfulness pareto", both) == (("truthfulness", "pareto"), False)
    assert base("truthfulness", both[::-1]) is None
    assert base("truthfulness jr", [*both, "spare-units"]) is None
    assert base("truthfulness pjr", [*both, "spare-alternatives", "spare-units"]) is None
    for options in ({"utility": "l2"}, {"model": "party"}, {"model": "committee"}, {"grid": 2}):
        assert base("truthfulness", both, **options) is None
