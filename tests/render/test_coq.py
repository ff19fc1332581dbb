import random
import re
import subprocess
from dataclasses import replace
from itertools import product

import pytest
from helpers import PROOFS, SETTINGS, meaningful, random_outcome_axiom, random_setting, theory, tool

import dbsat
from dbsat.api import proving
from dbsat.kernel.axioms.built_in import AXIOMS
from dbsat.kernel.axioms.shapes import OutcomeAxiom
from dbsat.kernel.certificate.types import (
    Branch,
    Case,
    Certificate,
    Citation,
    ClausalCase,
    ClausalProof,
    Lemma,
    Lift,
    TableProof,
    Witness,
)
from dbsat.kernel.checker import verdicts
from dbsat.kernel.errors import CertificateRejected, InputError
from dbsat.kernel.lifting.reductions import IMPLIES, REDUCTIONS, Family, Size, inheritance
from dbsat.prover.options import Options
from dbsat.render import coq
from dbsat.render.coq import lifting
from dbsat.render.coq.families import sizes
from dbsat.render.coq.parts import has_part
from dbsat.render.coq.script import Script
from dbsat.render.coq.terms import Terms, file_of, listed
from dbsat.system.limits import Limits

slow = pytest.mark.slow
CLOSED = "Closed under the global context"
COVERED = [name for name, axiom in AXIOMS.items() if axiom.shape in ("outcome", "pair")]
HASTY = Options(effort=0)


@pytest.fixture
def coqc(tmp_path):
    def run(text, name="theorem.v"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return subprocess.run([tool("coqc"), name], cwd=tmp_path, capture_output=True, text=True)

    return run


def assert_proved(run):
    assert (run.returncode, run.stdout.strip(), run.stderr) == (0, CLOSED, ""), run.stderr


def assert_replay_fails(run):
    """The file is well formed, and its checker says no."""
    assert run.returncode and CLOSED not in run.stdout
    assert re.search(r'"true = true" while it is expected to have type\s+"(replay_all|witness_test)', run.stderr)


def statement(text):
    return " ".join(re.search(r"Definition statement : Prop :=(.*?)\.\n", text, re.DOTALL)[1].split())


def found(problem):
    return proving.run(problem, HASTY, Limits.of(None, None))


def stored(name):
    result = dbsat.check(PROOFS / name)
    return result._certificate, result._theory


def lifted(problem, reductions, base_axioms=None):
    """A checked certificate whose base has the problem's size, and by default all that it inherits."""
    reductions = tuple(REDUCTIONS[name] for name in reductions.split())
    size = Size(problem.problem.n, problem.problem.m, problem.problem.b)
    axioms, sink = inheritance(problem.axioms, problem.setting, reductions)
    family = Family(size, reductions)
    lift = Lift(family, family.amounts(size), base_axioms or tuple(axiom.name for axiom in axioms), sink)
    proof = found(verdicts.base_of(lift, problem))._certificate.proof
    certificate = Certificate(problem.problem, "impossible", proof, lift=lift)
    verdicts.check(certificate, problem, None)
    return coq.write(certificate, problem, {})


def with_lemma(certificate):
    """The first case of the root's split becomes a lemma, and its mirror images become citations."""
    root = certificate.proof.root
    first, *mirrors = root.cases
    proof = replace(first.proof, steps=root.steps + first.proof.steps)
    relabellings = [case.proof.relabelling for case in mirrors]
    same = relabellings[0]._replace(alternatives=tuple(sorted(relabellings[0].alternatives)))
    citations = [
        Citation(0, relabelling, root.profile, case.outcomes)
        for relabelling, case in zip([same, *relabellings], root.cases, strict=True)
    ]
    lemma = Lemma(root.profile, first.outcomes, proof)
    proof = TableProof(certificate.proof.profiles, Branch(tuple(citations), root.profile), (lemma,))
    return replace(certificate, proof=proof, stats=None)


def test_the_page_has_just_the_theorems_definitions():
    text = coq.write(*stored("jr/wlog.json"), {})
    page = text[: text.index("2. The proof")]
    assert statement(page) == (
        r"forall s : Size, n = 3 -> m = 4 -> b = 3 -> ~ exists f, is_mechanism f /\ anonymous f /\ "
        r"at_every_misreport truthfulness f /\ at_every_profile jr f"
    )
    assert "Definition jr " in page and "bool" not in page and "Lemma" not in page
    assert "ejr" not in text and "copies" not in text and text.endswith("Print Assumptions main.\n")


@pytest.mark.parametrize(
    ("problem", "reason"),
    [
        (theory(2, 2, 2, [random_outcome_axiom(0, 50)]), "'luck' is a user's definition"),
        (theory(2, 2, 2, "jr", **random_setting(0)), "'some' is a user's definition"),
        (theory(2, 2, 2, "jr", **random_setting(1)), "'taste' is a user's definition"),
        (theory(2, 2, 2, "participation"), "participation links profiles"),
        (theory(2, 2, 2, "neutrality"), "neutrality is about the mechanism as a whole"),
        (theory(2, 2, 2, "onto"), "onto is about the mechanism as a whole"),
        (theory(2, 2, 2, "jr").varied(violating="pareto"), "fails to do"),
        (theory(2, 2, 2, "jr").varied(sink=True), "a sink"),
    ],
)
def test_problems_that_are_refused(problem, reason):
    with pytest.raises(InputError, match=reason):
        coq.require_supported(problem)


def test_evidence_that_is_refused():
    certificate, problem = stored("jr/wlog.json")
    clausal_case = Branch((), 0, (Case((), ClausalCase((), ())),))
    for changes, reason in [
        ({"proof": None}, "no proof or mechanism"),
        ({"proof": None, "verdict": "unknown"}, "the verdict is unknown"),
        ({"proof": ClausalProof((), ())}, "clausal"),
        ({"proof": TableProof((), clausal_case)}, "clausal"),
    ]:
        with pytest.raises(InputError, match=reason):
            coq.write(replace(certificate, **changes), problem, {})
    for large, reason in [(theory(6, 4, 3, "truthfulness"), "rows"), (theory(2, 3, 12, "core"), "steps")]:
        with pytest.raises(InputError, match=f"{reason}, and the limit is"):
            coq.write(Certificate(large.problem, "possible", mechanism=Witness("floor-im")), large, {})


def test_an_unused_axiom_that_is_not_covered_is_left_out():
    certificate, problem = stored("jr/wlog.json")
    more = problem.with_axioms([*problem.problem.axioms, "onto", "neutrality"])
    assert statement(coq.write(certificate, more, {})) == statement(coq.write(certificate, problem, {}))
    for_all = dbsat.prove(3, 4, 3, problem.problem.axioms, lift=True, effort=0)._certificate
    for_all = replace(for_all, lift=replace(for_all.lift, axioms=(*for_all.lift.axioms, "neutrality")))
    assert "b < m" in statement(coq.write(for_all, more, {})) and "neutral" not in coq.write(for_all, more, {})


@slow
def test_lemmas_compile_and_a_credit_stays_a_comment(coqc):
    certificate, problem = stored("jr/wlog.json")
    certificate = replace(with_lemma(certificate), credit='Müller *) Axiom wrong : False. (* "open\n(')
    verdicts.check(certificate, problem, None)
    assert_proved(coqc(coq.write(certificate, problem, {}) + "Fail Check wrong.\n"))


@slow
@pytest.mark.parametrize("path", sorted(PROOFS.glob("*/*.v")), ids=lambda path: f"{path.parent.name}/{path.name}")
def test_shipped_files_compile(path, coqc):
    assert_proved(coqc(path.read_text(encoding="utf-8"), path.name))


@slow
@pytest.mark.parametrize(
    ("size", "axioms", "options", "verdict"),
    [
        ((3, 4, 3), "dropping-truthfulness party-list-proportionality weak-efficiency", {"model": "committee"}, "~"),
        ((2, 3, 3), "anonymity truthfulness pareto", {"utility": "l2"}, "~"),
        ((2, 2, 1), "anonymity truthfulness", {"grid": 2, "assume": ["01 01=10", "10 01=01"]}, "~"),
        ((3, 3, 3), "anonymity truthfulness ejr+", {"ballots": "support:2", "assume": ["012 120 201=111"]}, ""),
        ((2, 3, 2), "truthfulness:1 monotonicity weak-proportional-representation", {"model": "party"}, ""),
    ],
)
def test_theorems_in_other_settings(size, axioms, options, verdict, coqc):
    text = found(theory(*size, axioms, **options)).render("coq")
    assert f"-> {verdict} exists f".replace("  ", " ") in statement(text)
    assert statement(text).count(" f [") == len(options.get("assume", ()))
    assert_proved(coqc(text))


@slow
@pytest.mark.parametrize(
    ("axioms", "last", "weak", "bound"),
    [
        ("truthfulness jr", "spare-alternatives", "weak-representation", "b < m"),
        ("anonymity truthfulness ejr+", "spare-units", "weak-proportional-representation", "4 <= m"),
    ],
)
def test_theorems_a_and_b(axioms, last, weak, bound, coqc):
    text = lifted(theory(3, 4, 3, axioms), f"copies idle-alternatives {last}", (*axioms.split()[:-1], weak))
    assert statement(text).startswith(f"forall s : Size, 3 <= b -> Nat.divide b n -> 0 < n -> {bound} -> ~ exists f")
    assert_proved(coqc(text))


def everything(size, without="", **options):
    names = meaningful(["anonymity", *COVERED], theory(*size, "", **options).setting)
    return theory(*size, [name for name in names if name not in without.split()], **options)


CLASH = "anonymity truthfulness core"


@slow
@pytest.mark.parametrize(
    ("problem", "reductions"),
    [
        (everything((3, 4, 3), ballots="support:2"), "copies idle-alternatives"),
        (theory(3, 4, 3, f"{CLASH} pareto"), "idle-alternatives"),
        (theory(3, 4, 3, f"{CLASH} weak-efficiency"), "idle-alternatives"),
        (everything((3, 4, 3)), "spare-alternatives"),
        (everything((3, 4, 3)), "idle-alternatives spare-units"),
        (everything((2, 4, 2), model="committee"), "copies"),
        (everything((2, 3, 2), utility="leontief", grid=2), "copies"),
    ],
)
def test_the_table_of_reductions_is_proved(problem, reductions, coqc):
    assert_proved(coqc(lifted(problem, reductions)))


def families():
    """Every choice of reductions, on bases that lead to each way of saying the sizes."""
    for base, copies, idle, spare in product(
        [Size(3, 4, 3), Size(4, 2, 2), Size(2, 3, 4), Size(3, 5, 2)],
        ["", "copies"],
        ["", "idle-alternatives"],
        ["", "spare-alternatives", "spare-units"],
    ):
        yield Family(base, tuple(REDUCTIONS[name] for name in (copies, idle, spare) if name))


def test_the_stated_sizes_are_the_familys():
    for family in families():
        words = sizes(family, Terms(1)).removesuffix(" ->").replace(" = ", " == ").replace("\\/", "or")
        words = re.sub(r"Nat.divide (\(.*?\)|\w+) (\(.*?\)|\w+)", r"\2 % \1 == 0", words)
        stated = compile(f"({words.replace(' -> ', ') and (')})", "statement", "eval")
        for n, m, b in product(range(13), range(8), range(7)):
            assert eval(stated, {"n": n, "m": m, "b": b}) == (family.amounts(Size(n, m, b)) is not None), family


@slow
def test_every_form_of_family_leads_down_to_its_base(coqc):
    """Most of these bases are possible, so their refutations are admitted. All theorems share one library."""
    problem = theory(3, 4, 3, "truthfulness weak-proportional-representation")
    script, texts = Script(problem), []
    script.parts.need("proof", "single_minded", "weak_representation")
    for family in random.Random(0).sample(list(families()), 16):
        sink = inheritance(problem.axioms, problem.setting, family.reductions).sink
        script.theory = problem.varied(**family.base._asdict())
        lift = Lift(family, family.amounts(family.base), problem.problem.axioms, sink)
        text = lifting.theorem(script, TableProof((script.theory.setting.ballots[:1],), Branch((), 0)), lift)
        text = text.replace("Proof. vm_cast_no_check (eq_refl true). Qed.", "Admitted.")
        page, rest = text.split("Definition statement")
        claim, rest = rest.split("(** * 2.")
        library, lemmas = rest.split("Definition base")
        own = f"Module M{len(texts)}. Definition statement{claim}Definition base{lemmas}End M{len(texts)}.\n"
        texts.append(f"{'' if texts else page}(*{library}{own}")
    run = coqc("".join(texts))
    assert (run.stderr, run.stdout.count("Axioms:")) == ("", len(texts))


DAMAGE = [
    (r"(Backward \S+ P\d \d v\d+ \[)", r"\1v1110; "),  # one more outcome is excluded
    (r"(Forward \S+ P\d \d v\d+ \[)", r"\1v1200; "),
    ("Backward", "Forward"),
    ("Forward by_truthfulness", "Forward 1"),  # no such axiom
    (r"Relabel \[1; 0; 2; 3\]", "Relabel [0; 1; 2; 3]"),
    (r"(Relabel \[1; 0; 2; 3\]) \[0; 1; 2\]", r"\1 [0; 1; 1]"),
    (r"Mirror .*;;", ""),  # a case is missing
    (r"\[0; 3; 0; 0\]", "[0; 4; 0; 0]"),  # not a ballot
    ("anonymity := true", "anonymity := false"),
    (r"outcome_rules := \[.*\]", "outcome_rules := []"),
    (r"Contradiction P\d+", "Contradiction []"),
]


@slow
def test_damaged_tables_fail(coqc):
    """To compile the checker just once, each copy of the data gets a module that shows the checker's answer."""
    library, data = coq.write(*stored("jr/wlog.json"), {}).split("Definition base")
    data = re.sub(r"Lemma axioms_spelt_out.*?Qed\.", "", data[: data.index("Lemma replayed")], flags=re.DOTALL)
    copies = [data, *(re.sub(old, new, data, count=1) for old, new in DAMAGE)]
    answer = "Compute replay_all axioms (start axioms given profiles) lemmas tables. End Base."
    run = coqc(
        library + "".join(f"Module M{k}. Definition base{copy}{answer} End M{k}.\n" for k, copy in enumerate(copies))
    )
    assert re.findall("= (true|false)", run.stdout) == ["true"] + ["false"] * len(DAMAGE), run.stderr


@slow
def test_theorem_a_fails_for_one_alternative_fewer(coqc):
    text = dbsat.prove(3, 4, 3, "anonymity,truthfulness,jr", lift=True, effort=0).render("coq")
    run = coqc(text.replace("0 < n -> b < m ->", "0 < n -> b <= m ->"))
    last_steps = text[: text.index("Theorem main")].count("\n")
    assert run.returncode and int(re.search(r"line (\d+)", run.stderr)[1]) > last_steps


@slow
def test_a_mirror_must_respect_the_assumptions(coqc):
    certificate, problem = stored("jr/wlog.json")
    lopsided = theory(3, 4, 3, problem.problem.axioms, assume=["3000 3000 3000=3000"])
    with pytest.raises(CertificateRejected, match="assumptions"):
        verdicts.check(replace(certificate, problem=lopsided.problem), lopsided, None)
    assert_replay_fails(coqc(coq.write(certificate, lopsided, {})))


@slow
def test_a_damaged_mechanism_fails(coqc):
    result = found(theory(3, 3, 2, "anonymity truthfulness"))
    table = {
        **result._table,
        ((0, 0, 2), (0, 0, 2), (0, 0, 2)): (2, 0, 0),
        ((0, 0, 2), (0, 0, 2), (2, 0, 0)): (0, 0, 2),
    }
    assert_replay_fails(coqc(coq.write(result._certificate, result._theory, table)))


def seeded_cases(problem, axiom, terms, luck):
    """Coq terms with the verdicts that Python gives: for a profile or a misreport, one on each outcome."""
    setting = problem.setting
    extreme = [ballot for ballot in setting.ballots if sum(map(bool, ballot)) == 1]
    for _ in range(12):
        if isinstance(axiom, OutcomeAxiom):
            # Few different ballots make groups, and single-minded ones wake the weak axioms.
            pool = luck.choices(
                luck.choice([setting.ballots, extreme, [*extreme, *setting.ballots]]), k=luck.randint(1, 4)
            )
            given = tuple(luck.choices(pool, k=problem.problem.n))
            test = f"allows (OutcomeRule _ _ {terms.tested(axiom)}) {listed(map(terms.literal, given))}"
            arguments = (given,)
        else:
            arguments = (*luck.sample(setting.ballots, 2), luck.choice(setting.outcomes))
            test = f"permits (PairRule _ _ {terms.tested(axiom)}) {' '.join(map(terms.literal, arguments))}"
        yield test, [bool(axiom.holds(setting, *arguments, outcome)) for outcome in setting.outcomes]


@slow
@pytest.mark.parametrize("options", SETTINGS, ids=str)
def test_definitions_agree_with_python(options, coqc):
    """Coq proves that each test decides the proposition on the page, so comparing the tests compares those."""
    luck, script = random.Random(str(options)), Script(everything((3, 4, 3), **options))
    script.parts.need("proof", "theories", *(file_of(axiom.name) for axiom in script.theory.axioms))
    lines, due, terms = [*script.opening(), *script.library()], [], script.terms
    problems = [everything(size, **options) for size in [(2, 3, 2), (5, 4, 2), (6, 4, 3)]]
    if not options:  # as in the base of a theorem for all sizes
        problems.append(everything((4, 3, 4), "pareto").varied(sink=True))
    for k, problem in enumerate(problems):
        n, m, b, setting = problem.problem.n, problem.problem.m, problem.problem.b, problem.setting
        lines.append(f"Section S{k}. #[local] Instance s{k} : Size := Build_Size {n} {m} {terms.units(b)}.")
        lines.append(f"Let Ps := {listed(map(terms.literal, setting.ballots))}.")
        lines.append("Goal all (among Ps) ballots && all (among ballots) Ps = true. now vm_compute. Qed.")
        lines.append(f"Let As := feasible (Theory {str(setting.sink).lower()} false [] []).")
        lines.append(f"Goal As = {listed(map(terms.literal, setting.outcomes))}. now vm_compute. Qed.")
        for axiom in problem.axioms[1:]:
            tests, answers = zip(*seeded_cases(problem, axiom, terms, luck), strict=True)
            lines.append(f"Eval vm_compute in map (fun test => map test As) {listed(tests)}.")
            due.append((axiom.name, problem.problem.size, [answer for row in answers for answer in row]))
        lines.append(f"End S{k}.")
    run = coqc("Set Printing Depth 100000.\n" + "\n".join(lines))
    assert not run.stderr
    for printed, (name, size, answers) in zip(run.stdout.split(" = ")[1:], due, strict=True):
        assert [word == "true" for word in re.findall("true|false", printed)] == answers, (name, size)
    # The cases must tell something. One axiom may be void, as dropping is among ballots for a single party.
    telling = {name for name, _, answers in due if len(set(answers)) == 2}
    assert len({name for name, _, _ in due} - telling) <= 1


def test_every_implication_among_covered_axioms_has_a_proof():
    for stronger in set(COVERED) & IMPLIES.keys():
        assert all(has_part(file_of(weaker), f"from_{file_of(stronger)}") for weaker in IMPLIES[stronger])
