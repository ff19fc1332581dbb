"""The one layout behind every format: the theorem, how to read its proof, and the tables."""

from collections.abc import Mapping

from dbsat.kernel import notation
from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.axioms.shapes import PairAxiom
from dbsat.kernel.certificate.types import Certificate, ClausalProof, TableProof
from dbsat.kernel.theory import Theory
from dbsat.render import sentences
from dbsat.render.document import OUTCOMES, Document, Line, Style, Table
from dbsat.render.glossary import entry, title
from dbsat.render.mechanism import describe
from dbsat.render.statements import Row, case_name, sections
from dbsat.render.vocabulary import words
from dbsat.system.text import counted, listing, sizes_of

_BARE = "Only the verdict was asked for."


def lay_out(
    certificate: Certificate,
    theory: Theory,
    mechanism: Mapping[Profile, Allocation],
    style: Style,
    marks: tuple[str, str] = ("grey", "grey and underlined"),
) -> Document:
    """`marks` says how the format shows outcomes that were excluded earlier, and just now."""
    document = summary(certificate, theory)
    closing = document.blocks.pop()
    if certificate.credit:
        document.say(certificate.credit, "Credit.")
    for each in theory.custom:
        document.say(entry(each).definition, f"Definition of {each.name}.")
    if isinstance(certificate.proof, TableProof):
        _tables(document, certificate.proof, theory, style, marks)
    elif isinstance(certificate.proof, ClausalProof):
        _clauses(document, certificate.proof, theory, style)
    elif certificate.mechanism:
        describe(document, certificate.mechanism.name, theory, mechanism, style)
    document.blocks.append(closing)
    return document


def summary(certificate: Certificate, theory: Theory) -> Document:
    """The theorem and how it was checked."""
    document = Document(
        f"{certificate.verdict.capitalize()}: {listing(map(title, theory.axioms))} at {theory.problem.size}"
    )
    document.say(
        _theorem(certificate, theory), "Undecided." if certificate.verdict == "unknown" else "Theorem.", "theorem"
    )
    document.say(_status(certificate, theory))
    return document


def is_bare(content: str) -> bool:
    """Whether a file that we wrote, in a readable format, holds a verdict and no evidence."""
    text = " ".join(content.split())
    return _BARE in text or "Verdict: unknown." in text


def _theorem(certificate: Certificate, theory: Theory) -> str:
    problem, said = theory.problem, words(theory.setting)
    size = f"n = {problem.n} voter{'s' * (problem.n > 1)}, m = {problem.m} {said.alternatives}"
    size += f" and {said.budget} b = {problem.b}"
    size += "".join(
        f", {key} {value}" for key, value in problem.setting_options.items() if key in ("utility", "ballots")
    )
    size += f", with ballots in steps of 1/{problem.grid}" * (problem.grid > 1)
    axioms = listing(map(title, theory.axioms)) or "the empty set of axioms"
    if certificate.verdict == "unknown":
        return f"For {size}, it is unknown whether a mechanism satisfies {axioms}."
    return f"For {size}, {'a' if certificate.verdict == 'possible' else 'no'} {said.mechanism} satisfies {axioms}."


def _status(certificate: Certificate, theory: Theory) -> str:
    if certificate.verdict == "unknown":
        return f"Verdict: unknown. {certificate.note}"
    if certificate.proof:
        kind = "clausal (DRUP) proof" if isinstance(certificate.proof, ClausalProof) else "proof"
        return f"Verdict: impossible. Checked {kind}: {sizes_of(certificate.proof.stats())}."
    if certificate.verdict == "possible":
        every = counted(theory.profile_count, "sorted profile" if certificate.problem.anonymous else "profile")
        return f"Verdict: possible. Mechanism verified on all {every}.{f' {_BARE}' * (not certificate.mechanism)}"
    return f"Verdict: impossible. This is the solver's answer, without a checked proof. {_BARE}"


def _tables(document: Document, proof: TableProof, theory: Theory, style: Style, marks: tuple[str, str]) -> None:
    document.sections = sections(proof, theory)
    first = document.sections[0]
    if first.end and not first.end.admissible:
        only = f"At profile {theory.setting.show_profile(first.end.profile)}, no outcome satisfies {listing(map(title, theory.outcome_axioms))}."
        document.say(only, "Proof.")
        for sentence in sentences.inadmissible_in_words(theory, first.end.profile, ()) if style.explain else ():
            document.say(sentence, role="explanation")
        return
    steps = [row.statement.step for section in document.sections for row in section.rows if row.statement.step]
    used = list(dict.fromkeys(step.axiom for step in steps))
    columns = ["ID", "Profile", OUTCOMES, "Last mentioned", "Truthful ID", "Misreport ID"]
    columns += ["Voter"] * (not theory.problem.anonymous and used != ["neutrality"]) + ["Axiom"] * (len(used) > 1)
    _legend(document, theory, used, marks)
    explained: set[Profile] = set()
    for section in document.sections:
        if section.assumption:
            claim = f"{theory.setting.show_profile(section.assumption.profile)} has outcome {sentences.either(theory.setting, section.assumption.left)}."
            mirrored = f" {sentences.mirror_in_words(section.path, section.mirror)}" if section.mirror else ""
            document.say(claim + mirrored, f"{case_name(section.path)}:", "case")
        if not section.end:
            continue
        document.blocks.append(Table(columns, [_line(theory, row, k) for k, row in enumerate(section.rows)]))
        for row in section.rows if style.explain else ():
            _explain(document, theory, row, explained)
        end, profile = section.end, theory.setting.show_profile(section.end.profile)
        if section.cases:
            document.say(
                f"By {end.id}, {profile} has outcome {sentences.either(theory.setting, end.left)}. "
                f"We distinguish {section.cases} cases."
            )
        else:
            document.say(f"By {end.id}, no outcome is left for {profile}, a contradiction.")
    if first.cases:
        document.say("Every case ends in a contradiction, which completes the proof.")


def _legend(document: Document, theory: Theory, used: list[str], marks: tuple[str, str]) -> None:
    problem = theory.problem
    order = "sorted, as anonymity allows" if problem.anonymous else "voter by voter"
    example = theory.setting.outcomes[len(theory.setting.outcomes) // 2]
    short = f" {theory.setting.show(example)} is short for {notation.show(example, commas=True)}." * (problem.b < 10)
    listed = (
        f"the outcomes that satisfy {listing(map(title, theory.outcome_axioms))}"
        if theory.outcome_axioms
        else "all outcomes"
    )
    document.say(
        f"Suppose that one does. A profile lists its ballots {order}.{short} Each row gives {listed} at a "
        f"profile. Those excluded earlier are {marks[0]}, those excluded in that row are {marks[1]}, and the row "
        "states that the mechanism picks one of the others.",
        "Proof.",
    )
    pairs = [theory.axiom(name) for name in used if name != "neutrality"]
    parts = [f"A row directly below another follows from it by {listing(map(title, map(theory.axiom, used)), 'or')}."]
    if pairs:
        voter = "one voter's ballot" if problem.anonymous else "the ballot of the voter in the Voter column"
        parts.append(
            f"{'Apart from neutrality, the' if len(pairs) < len(used) else 'The'} two profiles differ in {voter}: the "
            "one under Truthful ID holds her true ballot, and the one under Misreport ID her other report."
        )
    if "neutrality" in used:
        parts.append("Under neutrality, the lower profile is the upper one with its alternatives reordered as shown.")
    document.say(" ".join([*parts, "Last mentioned is the previous statement about the row's profile."]))


def _line(theory: Theory, row: Row, place: int) -> Line:
    statement = row.statement
    cells = {"ID": statement.id, "Profile": theory.setting.show_profile(statement.profile)}
    if row.fresh and statement.step and statement.source and statement.previous:
        cells |= {"Last mentioned": statement.previous.id, "Axiom": statement.step.axiom}
        if statement.step.alternatives:
            cells["Profile"] += " by " + sentences.order(statement.step.alternatives)
        elif isinstance(theory.axiom(statement.step.axiom), PairAxiom):
            truthful, other = [statement, statement.source][:: -1 if statement.step.truthful == "source" else 1]
            voter = sentences.deviation(theory.problem, truthful.profile, other.profile)[0]
            cells |= {"Truthful ID": truthful.id, "Misreport ID": other.id, "Voter": str(voter + 1)}
    return Line(
        cells,
        [(theory.setting.show(a), mark) for a, mark in row.marks()],
        place > 0 and not row.continues,
        statement.key,
    )


def _explain(document: Document, theory: Theory, row: Row, explained: set[Profile]) -> None:
    statement = row.statement
    if statement.profile not in explained:
        explained.add(statement.profile)
        if missing := sentences.inadmissible_in_words(theory, statement.profile, statement.admissible):
            document.say(" ".join(missing), f"{theory.setting.show_profile(statement.profile)}:", "explanation")
    if row.fresh and statement.step:
        document.say(sentences.statement_in_words(theory, statement), f"{statement.id}:", "explanation")


def _clauses(document: Document, proof: ClausalProof, theory: Theory, style: Style) -> None:
    whole = len(proof.profiles) == theory.profile_count
    why = "A table proof would be unreasonably long"
    if whole and theory.existential_axioms:
        why = f"Tables cannot express {listing(map(title, theory.existential_axioms), 'or')}"
    scope = f"all {len(proof.profiles):,} profiles" if whole else f"a core of {counted(len(proof.profiles), 'profile')}"
    symmetry = " Of mechanisms that differ by a relabelling, it considers one." * bool(proof.relabellings)
    document.say(
        f"{why}, so this proof is clausal. The checker derives clauses for {listing(map(title, theory.axioms))} on {scope}, "
        f"and replays a DRUP refutation of them by unit propagation.{symmetry} The JSON certificate holds the "
        "profiles and the refutation.",
        "Proof.",
    )
    if style.whole_table and not whole:
        lines = [
            Line(
                {"Profile": theory.setting.show_profile(p)},
                [(theory.setting.show(a), "left") for a in theory.admissible(p)],
            )
            for p in proof.profiles
        ]
        document.blocks.append(Table(["Profile", OUTCOMES], lines))
