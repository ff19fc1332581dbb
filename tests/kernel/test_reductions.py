"""The kernel's table of implications and reductions, entry by entry, against real mechanisms."""

import csv
from fractions import Fraction
from itertools import combinations, product
from random import Random

import pytest
from helpers import DATA, theory
from hypothesis import given, settings
from hypothesis import strategies as st
from naive import naive_holds
from pysat.solvers import Glucose4

import dbsat
from dbsat.kernel.axioms.built_in import AXIOMS
from dbsat.kernel.checker.mechanisms import Table
from dbsat.kernel.lifting.inheritance import stages
from dbsat.kernel.lifting.reductions import IMPLIES, REDUCTIONS, Family, Size, consequences
from dbsat.kernel.sets import EXTENSIONS
from dbsat.prover.encoding import paper
from dbsat.prover.lifting.bases import Base, chains, small_bases
from dbsat.prover.lifting.embedding import MAPS, Embedding

PARTY, COMMITTEE = {"model": "party"}, {"model": "committee"}
# For each reduction: a base, a larger size, and a setting.
STEPS = {
    "copies": [((2, 2, 2), (4, 2, 2), {}), ((1, 3, 2), (2, 3, 2), {}), ((1, 3, 2), (2, 3, 2), COMMITTEE)],
    "singleton-lists": [((1, 2, 1), (2, 3, 2), COMMITTEE), ((2, 2, 1), (4, 3, 2), COMMITTEE)],
    "spare-candidates": [((1, 2, 1), (2, 3, 2), COMMITTEE), ((2, 2, 1), (4, 3, 2), COMMITTEE)],
    "idle-alternatives": [
        ((2, 2, 2), (2, 3, 2), {}),
        ((2, 2, 3), (2, 3, 3), {"ballots": "support:2"}),
        ((2, 2, 2), (2, 3, 2), PARTY),
        ((1, 3, 2), (1, 4, 2), COMMITTEE),
        ((2, 2, 1), (2, 3, 1), COMMITTEE),
    ],
    "clones": [((2, 2, 2), (2, 3, 2), PARTY), ((2, 3, 2), (2, 4, 2), PARTY)],
    "spare-alternatives": [((2, 2, 2), (3, 3, 3), {}), ((2, 2, 1), (4, 3, 2), {})],
    "spare-parties": [((2, 2, 2), (3, 3, 3), PARTY), ((2, 2, 1), (4, 3, 2), PARTY)],
    "spare-units": [((2, 2, 2), (3, 2, 3), {}), ((2, 3, 1), (4, 3, 2), {}), ((2, 3, 2), (3, 3, 3), PARTY)],
}
DEAR = {"group-truthfulness", "independence"}  # they link every two profiles
ENTRIES = [
    pytest.param(name, axiom.replace(":K", ":1"), marks=[pytest.mark.slow] if axiom in DEAR else [])
    for name, each in REDUCTIONS.items()
    for axiom in sorted(each.carries - {"single-minded-proportionality"})  # that is for divisible outcomes
]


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


def embedding_of(above, reduction, small):
    family = Family(Size(*small), (reduction,))
    return Embedding(
        above.setting.model, family, family.amounts(Size(above.problem.n, above.problem.m, above.problem.b))
    )


def pulled_back(reduction, name, small, large, options, count=3, sink=False, requires=None):
    """Whether the base's mechanism has the axiom, for each of some mechanisms that have it at the larger size."""
    # Anonymity keeps the larger domains small, and no neutral mechanism has it.
    anonymity = ["anonymity"] if large[0] > 2 and name != "neutrality" else []
    if AXIOMS[name].meaningless_in(theory(*large, "", **options).setting):
        return []
    requires = reduction.requires if requires is None else requires
    above = theory(*large, [name, *anonymity, *requires], **options).varied(sink=sink)
    embedding, known = embedding_of(above, reduction, small), stages(above, Family(Size(*small), (reduction,)))
    below = theory(*small, [] if name == "anonymity" else [name], **options)
    below = below.varied(sink=sink or bool(known and known[0].sink))
    found = []
    for table in some_mechanisms(above, count):
        pulled = {p: embedding.outcome(table[above.problem.canonical(embedding.profile(p))]) for p in below.profiles()}
        found.append(set(pulled.values()) <= set(below.setting.outcomes) and naive_holds(AXIOMS[name], below, pulled))
    return found


def test_every_reduction_has_its_map_and_its_tests():
    assert set(MAPS) == set(REDUCTIONS.values()) and set(STEPS) == set(REDUCTIONS)


@pytest.mark.parametrize(("reduction", "name"), ENTRIES)
def test_a_reduction_carries_what_the_table_says(reduction, name):
    found = []
    for small, large, options in STEPS[reduction]:
        if AXIOMS[name].shape != "link" or "ballots" not in options:
            # A neutral committee rule has to leave a seat empty wherever there is a tie for it.
            sink = name == "neutrality" and options is COMMITTEE
            # No neutral rule has all that singleton lists require, but spare candidates are the same map.
            step = REDUCTIONS["spare-candidates" if sink and reduction == "singleton-lists" else reduction]
            found += pulled_back(step, name, small, large, options, sink=sink)
    assert found and all(found)


@pytest.mark.parametrize("reduction", ["copies", "singleton-lists", "spare-candidates"])
@pytest.mark.parametrize("name", ["weak-dropping-truthfulness", "party-list-proportionality"])
def test_the_reductions_below_idle_candidates_take_a_sink(reduction, name):
    small, large = ((1, 4, 2), (2, 4, 2)) if reduction == "copies" else ((2, 2, 1), (4, 3, 2))
    assert pulled_back(REDUCTIONS[reduction], name, small, large, COMMITTEE, 6, sink=True) == [True] * 6


@pytest.mark.parametrize(
    ("reduction", "name", "small", "large", "options"),
    [
        ("copies", "truthfulness:1", (1, 2, 3), (3, 2, 3), {}),
        ("copies", "onto", (1, 3, 2), (2, 3, 2), {}),
        ("copies", "fair-share", (1, 3, 2), (2, 3, 2), {}),
        ("idle-alternatives", "onto", (1, 2, 2), (1, 3, 2), {}),
        ("spare-alternatives", "jr", (2, 3, 2), (3, 4, 3), {}),
        ("spare-units", "range-respect", (2, 3, 2), (3, 3, 3), {}),
    ],
)
def test_the_same_test_fails_for_what_the_table_leaves_out(reduction, name, small, large, options):
    assert name not in REDUCTIONS[reduction].carries
    assert not all(pulled_back(REDUCTIONS[reduction], name, small, large, options, count=6))


@pytest.mark.parametrize(
    ("reduction", "name", "small", "large", "options"),
    [
        ("clones", "weak-representation", (2, 2, 2), (2, 3, 2), PARTY),
        ("singleton-lists", "party-list-proportionality", (2, 3, 2), (3, 4, 3), COMMITTEE),
        ("spare-candidates", "dropping-truthfulness", (1, 2, 1), (2, 3, 2), COMMITTEE),
    ],
)
def test_and_without_what_a_reduction_requires(reduction, name, small, large, options):
    assert not all(pulled_back(REDUCTIONS[reduction], name, small, large, options, count=6, requires=()))


@pytest.mark.parametrize("name", ["pareto", "weak-efficiency"])
def test_an_efficient_committee_rule_may_elect_an_idle_candidate(name):
    above = theory(1, 4, 2, name, **COMMITTEE)
    assert any(table[((1, 0, 0, 0),)][3] for table in some_mechanisms(above, 12))
    assert stages(above, Family(Size(1, 3, 2), (REDUCTIONS["idle-alternatives"],)))[0].sink


def breached(problem, choices):
    table = Table.of(problem, choices)
    assert all(map(problem.setting.is_choice, choices))
    return [axiom.name for axiom in problem.axioms if table.breach(axiom)]


def widened(problem, table, random):
    """A mechanism with as many ties as some random tries can add to it."""
    sets = {profile: (outcome,) for profile, outcome in table.items()}
    for profile in random.choices(list(sets), k=3 * len(sets)):
        before = sets[profile]
        sets[profile] = tuple(sorted({*before, random.choice(problem.admissible(profile))}))
        for voter, report in product(range(len(profile)), problem.setting.ballots):
            other = sets[problem.problem.replaced(profile, voter, report)]
            prefers = problem.setting.prefers
            if prefers(profile[voter], other, sets[profile]) or prefers(report, sets[profile], other):
                sets[profile] = before
    return sets


@pytest.mark.parametrize("extension", EXTENSIONS)
@pytest.mark.parametrize(
    ("reduction", "small", "large", "options"),
    [
        ("copies", (1, 3, 2), (2, 3, 2), {}),
        ("copies", (2, 3, 2), (4, 3, 2), COMMITTEE),
        ("idle-alternatives", (2, 2, 2), (2, 3, 2), {}),
        ("idle-alternatives", (2, 2, 1), (2, 3, 1), COMMITTEE),
        ("spare-candidates", (2, 2, 1), (4, 3, 2), COMMITTEE),
        ("spare-alternatives", (2, 2, 1), (4, 3, 2), {}),
        ("spare-units", (2, 3, 1), (4, 3, 2), PARTY),
    ],
)
def test_set_valued_mechanisms_hand_down_what_the_kernel_says(reduction, small, large, options, extension):
    reduction, random = REDUCTIONS[reduction], Random(0)
    axioms = ["anonymity", "truthfulness", "weak-representation", *reduction.requires]
    above = theory(*large, axioms, outcomes="sets", extension=extension, **options)
    base = Base.of(above, Family(Size(*small), (reduction,)))
    unranked = extension == "kelly" and reduction.name == "copies" and not options
    assert ("truthfulness" in base.lift.axioms) != unranked
    tied = 0
    for table in some_mechanisms(theory(*large, axioms, **options), 3):
        sets = widened(above, table, random)
        tied += sum(len(members) > 1 for members in sets.values())
        images = (sets[above.problem.canonical(base.embedding.profile(p))] for p in base.theory.profiles())
        assert not breached(base.theory, [tuple(sorted(set(map(base.embedding.outcome, each)))) for each in images])
    assert tied


def test_kelly_gains_chain_just_where_the_kernel_says():
    def chain(setting):
        sets = [each for size in (1, 2) for each in combinations(setting.outcomes, size)]
        return not any(
            setting.prefers(p, z, x) and not setting.prefers(p, y, x) and not setting.prefers(p, z, y)
            for p in setting.ballots
            for x, y, z in product(sets, repeat=3)
        )

    for size, options in [((3, 2), {}), ((3, 2), PARTY), ((3, 2), COMMITTEE), ((4, 3), COMMITTEE), ((4, 2), COMMITTEE)]:
        above = theory(2, *size, "truthfulness", outcomes="sets", **options)
        assert bool(Base.of(above, Family(Size(1, *size), (REDUCTIONS["copies"],))).lift.axioms) == chain(above.setting)
    both = Family(Size(1, 3, 2), (REDUCTIONS["copies"], REDUCTIONS["idle-alternatives"]))
    assert not Base.of(theory(2, 4, 2, "truthfulness", outcomes="sets", **COMMITTEE), both).lift.axioms


@pytest.mark.parametrize(
    ("mechanism", "axioms", "idle"),
    [
        ("independent-markets", "anonymity neutrality truthfulness single-minded-proportionality", 0),
        ("utilitarian", "anonymity neutrality truthfulness pareto range-respect", 1),
        ("average", "anonymity single-minded-proportionality positive-share fair-share range-respect", 1),
    ],
)
def test_divisible_mechanisms_hand_down_what_the_kernel_says(mechanism, axioms, idle):
    above = theory(4, 3 + idle, 2, axioms, outcomes="divisible")
    chain = (REDUCTIONS["copies"], REDUCTIONS["idle-alternatives"])
    base = Base.of(above, Family(Size(2, 3, 2), chain[: 1 + idle]))
    assert set(base.lift.axioms) == set(axioms.split()) - {"fair-share"}
    outcomes = (dbsat.aggregate(base.embedding.profile(p), mechanism) for p in base.theory.profiles())
    assert not breached(base.theory, [base.embedding.outcome(tuple(map(Fraction, each))) for each in outcomes])
    assert bool(Base.of(above, Family(Size(2, 3, 2), chain))) == bool(idle)


@pytest.mark.parametrize(("strong", "weak"), [(name, each) for name in IMPLIES for each in IMPLIES[name]])
@pytest.mark.parametrize("model", ["budget", "committee", "party"])
def test_each_implication_holds(strong, weak, model):
    setting = theory(2, 4, 2, "", model=model).setting
    if AXIOMS[weak].meaningless_in(setting) or AXIOMS[strong].meaningless_in(setting):
        assert not any(each.meaningless_in(setting) for each in consequences([AXIOMS[strong]], setting)[1:])
    elif AXIOMS[strong].shape == "link":
        problem = theory(2, 3, 2, strong, model=model)
        assert [naive_holds(AXIOMS[weak], problem, table) for table in some_mechanisms(problem, 5)] == [True] * 5
    elif AXIOMS[strong].shape == "pair":
        for move in product(setting.ballots, setting.ballots, setting.outcomes, setting.outcomes):
            assert AXIOMS[weak].holds(setting, *move) or not AXIOMS[strong].holds(setting, *move)
    else:
        random = Random(0)
        for n, m, b in [(2, 3, 2), (3, 4, 3), (4, 4, 2), (6, 4, 3), (5, 5, 4)]:
            bare = theory(n, m, b, "", model=model)
            single_minded = [p for p in bare.setting.ballots if p.count(0) == m - 1]
            stronger, weaker = bare.with_axioms([strong]), bare.with_axioms([weak])
            for _ in range(40):
                profile = tuple(random.choices(random.sample([*bare.setting.ballots, *single_minded * 3], 3), k=n))
                assert set(stronger.admissible(profile)) <= set(weaker.admissible(profile))


CHAINS = {
    chain
    for model, axioms in [("budget", "pjr"), ("party", "pjr"), ("committee", "jr party-list-proportionality")]
    for chain in chains(theory(3, 4, 3, f"truthfulness {axioms}", model=model))
}


@settings(max_examples=40)
@given(st.tuples(st.integers(1, 4), st.integers(2, 4), st.integers(1, 4)), st.sampled_from(sorted(CHAINS, key=repr)))
def test_a_family_holds_just_the_sizes_that_its_reductions_reach(base, chain):
    dimensions, reached = [each.adds for each in chain], {}
    widens = any(each.adds == "units" and each.name != "spare-units" for each in chain)
    n0, m0, b0 = base
    for copies, more, units in product(range(1, 13), range(8), range(8)):
        wanted = {"voters": copies > 1, "alternatives": more, "units": units}
        if all(dimension in dimensions for dimension, needed in wanted.items() if needed):
            voters, left_over = divmod(copies * n0 * (b0 + units), b0)
            if not (left_over or (units and copies * n0 % b0)):
                amounts = {"voters": copies, "alternatives": more, "units": units}
                reached[voters, m0 + more + units * widens, b0 + units] = tuple(map(amounts.get, dimensions))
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
    def base(axioms, chain, size=(6, 5, 3), small=(3, 4, 3), **options):
        found = Base.of(theory(*size, axioms, **options), Family(Size(*small), tuple(map(REDUCTIONS.get, chain))))
        return found and (found.lift.axioms, found.lift.sink)

    both = ["copies", "idle-alternatives"]
    assert base("truthfulness:1 subset-truthfulness onto ejr+", both) == (("ejr+",), True)
    assert base("truthfulness pareto", both) == (("truthfulness", "pareto"), False)
    assert base("truthfulness pareto", both, **PARTY) == (("truthfulness", "pareto"), False)
    assert base("dropping-truthfulness pareto", both, **COMMITTEE) == (("pareto", "weak-dropping-truthfulness"), True)
    assert base("truthfulness", both[::-1]) is None
    assert base("truthfulness jr", [*both, "spare-units"]) is None
    assert base("truthfulness pjr", [*both, "spare-alternatives", "spare-units"]) is None
    assert base("truthfulness", [*both, "clones"], **PARTY) is None
    assert base("jr", ["copies", "clones"], **PARTY) is None
    assert base("truthfulness", ["copies", "clones"], outcomes="sets", **PARTY) is None
    lists, axioms = ["copies", "singleton-lists", "idle-alternatives"], "truthfulness party-list-proportionality"
    assert base(axioms, lists, (4, 6, 4), (3, 4, 3), **COMMITTEE)
    assert base(axioms, lists, (4, 6, 4), (2, 4, 2), **COMMITTEE) is None
    for options in ({"utility": "l2"}, {"grid": 2}):
        assert base("truthfulness", both, **options) is None
    assert base("truthfulness jr", [*both, "spare-alternatives"], ballots="support:2") is None
