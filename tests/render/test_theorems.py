"""How theorems are stated, above all those for many sizes."""

import re
from itertools import combinations, product

import pytest
from helpers import theory
from proof_samples import example, flat, solved

import dbsat
from dbsat.kernel.axioms.built_in import built_in_axiom
from dbsat.kernel.lifting.reductions import IMPLIES, REDUCTIONS, SPARE_ALTERNATIVES, SPARE_UNITS, Family, Size
from dbsat.kernel.problem import Row
from dbsat.render.document.markup import plain
from dbsat.render.layout import is_bare
from dbsat.render.lifting import families, reductions
from dbsat.render.words import theorem
from dbsat.render.words.glossary import title

CHOICES = [
    some
    for count in range(4)
    for some in combinations(REDUCTIONS.values(), count)
    if not {SPARE_ALTERNATIVES, SPARE_UNITS} <= set(some)
]


def covered(words, size):
    def value(term):
        factor, b, offset = re.fullmatch(r"(\d*)(b?)(.*)", term).groups()
        return int(factor or 1) * (size.b if b else 1) + int(offset.replace(" ", "") or 0)

    def holds(part):
        name, relation, term = re.fullmatch(r"([nmb]) (=|>=|>|divisible by) (.*)", part).groups()
        x, y = getattr(size, name), value(term)
        return {"=": x == y, ">=": x >= y, ">": x > y, "divisible by": x % y == 0}[relation]

    words = re.sub(r"all n\b(?! div)", "n >= 1", words).replace("even n", "n divisible by 2").replace("all ", "")
    return any(all(map(holds, re.split(", | and ", clause))) for clause in words.split(", and also for "))


@pytest.mark.parametrize("base", [(3, 4, 3), (2, 3, 4), (4, 3, 2), (3, 2, 2), (4, 8, 6), (1, 3, 1), (2, 4, 1)])
def test_a_familys_words_cover_just_its_sizes(base):
    for chosen in CHOICES:
        family = Family(Size(*base), chosen)
        words = plain(families.in_words(family))
        for size in map(Size._make, product(range(1, 19), range(base[1] - 1, base[1] + 4), range(1, base[2] + 4))):
            assert covered(words, size) == (family.amounts(size) is not None), (words, size)


def test_every_entry_of_the_kernels_tables_has_its_proof():
    assert set(reductions.IMPLICATIONS) == {(one, other) for one in IMPLIES for other in IMPLIES[one]}
    for reduction in REDUCTIONS.values():
        for axiom in (built_in_axiom(name.replace("K", "2")) for name in reduction.carries):
            (sentence,) = reductions.inherited(reduction, [axiom])
            assert title(axiom) in sentence


def test_a_lifted_theorem_states_its_family_and_proves_each_step():
    text = flat(example("lifted").render())
    assert "For all b >= 3, all n divisible by b and all m > b, no mechanism satisfies anonymity" in text
    assert "In particular, this holds at n = 30, m = 11 and b = 10." in text
    assert "an outcome is any split of at most b units" in text and "JR implies weak representation." in text
    stated = re.findall(r"Lemma (\d+)\. [A-Z]", text.partition("Proof of the theorem")[0])
    assert len(stated) >= 5 and all(f"Lemma {k}" in text.partition("Proof of the theorem")[2] for k in stated[-5:])
    assert "Checked proof of the base case" in text and "neutrality" not in text


@pytest.mark.parametrize(
    ("axioms", "options", "verdict", "claim"),
    [
        (
            "jr",
            {"model": "party"},
            "impossible",
            "3 parties and committee size b = 2, no party-approval rule satisfies",
        ),
        ("jr", {"utility": "l2", "ballots": "support:2"}, "possible", "Euclidean preferences and ballots on at most 2"),
        ("participation", {}, "unknown", "electorates of 1 to n = 2 voters"),
        ("jr", {"assume": ["002 020=011"]}, "impossible", "JR, and gives the profile 002 020 the outcome 011"),
        ("ejr", {"violating": "jr"}, "impossible", "every mechanism that satisfies EJR also satisfies JR"),
        ("jr", {"violating": "ejr"}, "possible", "some mechanism satisfies JR, but violates EJR"),
        (
            "jr",
            {"differing": (Row(((0, 0, 2), (0, 2, 0)), (0, 1, 1)),)},
            "impossible",
            "JR also gives the profile 002 020 the outcome 011",
        ),
    ],
)
def test_the_theorem_says_what_was_asked(axioms, options, verdict, claim):
    problem = (
        theory(2, 3, 2, axioms).varied(**options) if "differing" in options else theory(2, 3, 2, axioms, **options)
    )
    assert claim in f"{theorem.size(problem)}, {theorem.claim(problem, verdict)}"


def test_approval_profiles_are_alphabetical_and_voters_are_numbered_as_shown():
    text = flat(example("committee").render(explain=True))
    steps = re.findall(r"At ([a-d ]+) \(s\d+\), voter (\d), whose true ballot is (\w+),", text)
    assert steps and "committee rule" in text and "alternative" not in text
    for profile, voter, ballot in steps:
        assert profile.split() == sorted(profile.split()) and profile.split()[int(voter) - 1] == ballot
    reasons = re.findall(r"([a-d]+ [a-d]+): [^.]*? JR: voter (\d) alone approves candidate (\w)", text)
    assert reasons and all(candidate in profile.split()[int(voter) - 1] for profile, voter, candidate in reasons)


@pytest.mark.parametrize("format", ["text", "markdown", "latex", "html", "dot"])
def test_only_a_bare_verdict_counts_as_one(format):
    said = dbsat.outcome_axiom(lambda p, a: False, name="never")
    said = type(said)(**{**vars(said), "docstring": "Only the verdict was asked for. Verdict: unknown."})
    for axioms in ("truthfulness,jr", [said]):
        bare = dbsat.prove(2, 2, 2, axioms, verdict_only=True)
        assert is_bare(bare.render(format)) and "Checked" not in bare.render(format)
        assert not is_bare(solved(bare._theory).render(format))
    assert is_bare(dbsat.prove(7, 5, 4, time_limit=0.001).render(format))
    assert not is_bare(example("wlog").render(format, prose=True))


def test_a_pdf_tells_whether_it_is_bare(tmp_path):
    for result, bare in ((dbsat.prove(2, 2, 2, verdict_only=True), True), (example("wlog"), False)):
        result.save(tmp_path / "p.pdf")
        assert is_bare((tmp_path / "p.pdf").read_bytes().decode("latin-1")) == bare
