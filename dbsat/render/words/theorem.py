"""What a certificate claims, in the words of its model, and how far that was checked."""

from collections.abc import Iterable, Sequence

from dbsat.kernel.axioms.shapes import Axiom, TableAxiom
from dbsat.kernel.certificate.types import Certificate, ClausalProof
from dbsat.kernel.preferences import L1, L2, LEONTIEF, LINF
from dbsat.kernel.problem import Row
from dbsat.kernel.theory import Theory
from dbsat.render.document.blocks import Document, Style, Table, TableRow
from dbsat.render.document.markup import formulas
from dbsat.render.words.glossary import entry, title
from dbsat.render.words.vocabulary import show_profile, words
from dbsat.system.text import counted, listing, printable, sizes_of

BARE = "Only the verdict was asked for."
_ROWS_IN_WORDS = 3  # more get a table
_ROWS_ON_SCREEN = 24
_UTILITIES = {
    L2: ("Euclidean preferences", "the squared distance $sum_j (p_j - a_j)^2$, the smaller the better"),
    LINF: ("Chebyshev preferences", "their distance, which is the largest $|p_j - a_j|$"),
    LEONTIEF: ("Leontief utilities", "her utility, which is the least $a_j/p_j$ with $p_j > 0$"),
}


def titles(axioms: Iterable[Axiom], word: str = "and") -> str:
    return listing(map(title, axioms), word)


def size(theory: Theory) -> str:
    problem, said = theory.problem, words(theory.setting)
    voters = "electorates of 1 to " * (len(theory.electorates) > 1) + f"n = {problem.n} voter{'s' * (problem.n > 1)}"
    return f"{voters}, m = {problem.m} {said.alternatives} and {said.budget} b = {problem.b}{qualification(theory)}"


def qualification(theory: Theory) -> str:
    """`, with Euclidean preferences`: how the setting differs from its model's plain one."""
    setting, parts = theory.setting, []
    if setting.utility is not L1:
        parts.append(
            _UTILITIES[setting.utility][0] if setting.utility.built_in else f"the utility {setting.utility.name}"
        )
    if setting.grid > 1:
        parts.append(f"ballots in steps of 1/{setting.grid}")
    if setting.restriction and setting.restriction.built_in:
        said, most = words(setting), int(setting.restriction.name.partition(":")[2])
        parts.append(f"ballots on at most {counted(most, said.alternative, said.alternatives)}")
    elif setting.restriction:
        parts.append(f"ballots restricted by {setting.restriction.name}")
    return f", with {listing(parts)}" if parts else ""


def _rows(theory: Theory, rows: Sequence[Row], kind: str, verb: str = "gives") -> str:
    outcome = words(theory.setting).outcome
    if len(rows) > _ROWS_IN_WORDS:
        return f"{verb} all {len(rows):,} {kind} {outcome}s"
    each = (f"the profile {show_profile(theory, p)} the {outcome} {theory.setting.show(a)}" for p, a in rows)
    return f"{verb} {listing(each)}"


def _required(theory: Theory) -> str:
    """`satisfies A and B`. Empty if nothing is required."""
    parts = [f"satisfies {titles(theory.axioms)}"] if theory.axioms else []
    parts += [_rows(theory, theory.problem.assume, "assumed")] if theory.problem.assume else []
    return ", and ".join(parts)


def _denied(theory: Theory, negated: bool) -> list[str]:
    return [
        _rows(theory, axiom.rows, "forced", "fails to give" if negated else "gives")
        if isinstance(axiom, TableAxiom)
        else f"{'violates' if negated else 'satisfies'} {title(axiom)}"
        for axiom in theory.denied
    ]


def properties(theory: Theory) -> str:
    """Of a mechanism that solves the problem: `satisfies A and B, but violates C`."""
    both = filter(None, [_required(theory), listing(_denied(theory, negated=True))])
    return ", but ".join(both) or "satisfies the empty set of axioms"


def claim(theory: Theory, verdict: str) -> str:
    """What follows the size in the theorem."""
    mechanism, required = words(theory.setting).mechanism, _required(theory)
    if verdict == "impossible" and theory.denied:
        pause = "," * (", and " in required)
        return (
            f"every {mechanism}{f' that {required}{pause} also' * bool(required)} {' or '.join(_denied(theory, False))}"
        )
    quantifier = {"impossible": "no", "possible": "some" if theory.denied else "a"}
    return f"{quantifier.get(verdict, 'it is unknown whether a')} {mechanism} {properties(theory)}"


def heading(certificate: Certificate, theory: Theory) -> str:
    named = [titles(theory.axioms)] * bool(theory.axioms) + ["assumed outcomes"] * bool(theory.problem.assume)
    subject = " with ".join(named) or "no axioms"
    if theory.denied:
        subject += f" without {titles(theory.denied)}"
    return f"{certificate.verdict.capitalize()}: {subject}"


def add_definitions(document: Document, theory: Theory, style: Style) -> None:
    """Whatever the theorem speaks of that a reader of the paper would not know."""
    setting, said = theory.setting, words(theory.setting)
    for kind, rows in (("Assumed", theory.problem.assume), ("Forced", theory.problem.differing)):
        if len(rows) > _ROWS_ON_SCREEN and not style.whole_table:
            document.say(f"Saving this result with -o FILE lists the {kind.lower()} {said.outcome}s.")
        elif len(rows) > _ROWS_IN_WORDS:
            column = f"{kind} {said.outcome}"
            lines = [TableRow({"Profile": show_profile(theory, p)}, [(setting.show(a), "left")]) for p, a in rows]
            document.blocks.append(Table(["Profile", column], lines, column))
    if setting.model.approval:
        seats = (
            f"shares $b$ seats among the {said.alternatives}" if setting.model.repeats else "consists of $b$ of them"
        )
        text = (
            f"A ballot approves some of the {said.alternatives}, but not all, and a {said.outcome} {seats}. Both are "
            f"written in letters. A voter gets the seats that go to {said.alternatives} on her ballot, and their "
            "number is her utility."
        )
        document.say(formulas(text), "Setting.")
    elif setting.utility in _UTILITIES:
        text = f"A voter with ballot $p$ ranks outcomes $a$ by {_UTILITIES[setting.utility][1]}."
        document.say(formulas(text), "Setting.")
    for each in theory.custom:
        document.say(entry(each).definition, f"Definition of {each.name}.")


def status(certificate: Certificate, theory: Theory) -> str:
    if certificate.verdict == "unknown":
        return printable(certificate.note)
    if certificate.proof:
        kind = "clausal (DRUP) proof" if isinstance(certificate.proof, ClausalProof) else "proof"
        stats = certificate.proof.stats()
        if isinstance(certificate.proof, ClausalProof):
            stats["lines"] = stats.pop("lemmas")  # a reader would take those for lemmas of the text
        sizes = sizes_of(stats)
        if certificate.lift and certificate.lift.family.reductions:
            return (
                f"Checked {kind} of the base case: {sizes}. The checker confirmed that the "
                "reductions apply to these axioms and sizes; it takes their proofs as given."
            )
        return f"Checked {kind}: {sizes}."
    if certificate.verdict == "possible":
        every = counted(theory.profile_count, "sorted profile" if certificate.problem.anonymous else "profile")
        return f"Mechanism verified on all {every}.{f' {BARE}' * (not certificate.mechanism)}"
    return f"This is the solver's answer, without a checked proof. {BARE}"
