"""The one layout behind every format: the theorem, its definitions, the lemmas and the proof."""

import re
from collections.abc import Mapping

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.certificate.types import Certificate, ClausalProof, Lemma, TableProof
from dbsat.kernel.checker.verdicts import base_of
from dbsat.kernel.theory import Theory
from dbsat.render import clausal, families, sentences, theorem
from dbsat.render.descriptions import Describer
from dbsat.render.document import Document, Style
from dbsat.render.lifting import Lifting
from dbsat.render.markup import plain
from dbsat.render.mechanism import describe
from dbsat.render.prose.writer import Prose
from dbsat.render.tables import Tables
from dbsat.render.vocabulary import as_shown, words
from dbsat.system.text import printable

_TRANSCRIBED = "from the appendix of"  # in a credit
_EVIDENCE = re.compile(r"\bProof\.|\\begin\{proof\}|Checked (clausal \(DRUP\) )?proof")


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
    theorem.add_definitions(document, theory, style)
    if certificate.credit:
        document.say(printable(certificate.credit), "Credit.")
    if certificate.proof:
        _proof(document, certificate, theory, style, marks)
    elif certificate.mechanism:
        describe(document, certificate.mechanism.name, theory, mechanism, style)
    if certificate.note and certificate.verdict != "unknown":
        document.say(printable(certificate.note), "Remark.", "remark")
    document.blocks.append(closing)
    return document


def summary(certificate: Certificate, theory: Theory) -> Document:
    """The theorem and how it was checked."""
    if lift := certificate.lift:
        scope, statement = (
            f"for {plain(families.in_words(lift.family), unicode=True)}",
            Lifting(lift, theory).statement(),
        )
    else:
        scope = f"at {theory.problem.size}"
        statement = f"For {theorem.size(theory)}, {theorem.claim(theory, certificate.verdict)}."
    document = Document(f"{theorem.heading(certificate, theory)} {scope}")
    document.say(statement, "Undecided." if certificate.verdict == "unknown" else "Theorem.", "theorem")
    document.say(theorem.status(certificate, theory), role="status")
    return document


def proved(certificate: Certificate, theory: Theory) -> Theory:
    """What the certificate's proof is about."""
    return base_of(certificate.lift, theory) if certificate.lift and certificate.proof else theory


def is_bare(content: str) -> bool:
    """Whether a file that we wrote, in a readable format, holds a verdict and no evidence."""
    text = " ".join(content.split())
    undecided = "Verdict: unknown." in text or (r"\textbf{Undecided.}" in text and "it is unknown whether" in text)
    return (theorem.BARE in text or undecided) and not _EVIDENCE.search(text)


def _proof(document: Document, certificate: Certificate, stated: Theory, style: Style, marks: tuple[str, str]) -> None:
    proof, theory = certificate.proof, proved(certificate, stated)
    lifting = certificate.lift and Lifting(certificate.lift, stated)
    lemmas = proof.lemmas if isinstance(proof, TableProof) else ()
    mechanism = words(theory.setting).mechanism + " with a sink" * theory.setting.sink

    def state_base() -> None:
        if lifting:
            claim = f"For {theorem.size(theory)}, no {mechanism} {theorem.properties(theory)}."
            document.say(claim, f"Lemma {len(lemmas) + 1}.", "lemma")

    if lifting:
        lifting.introduce(document)
    if isinstance(proof, ClausalProof):
        state_base()
        clausal.write(document, proof, theory, style)
    elif proof:
        # A proof that is transcribed from the paper keeps the columns that it has there.
        as_published = _TRANSCRIBED in certificate.credit
        writer = Prose(proof, theory) if style.prose else Tables(proof, theory, style, marks, as_published)
        conventions = writer.conventions()
        if lemmas:
            size = f" for {theorem.size(theory)}" * bool(lifting)
            term = f"Call a {mechanism}{size} a counterexample if it {theorem.properties(theory)}."
            for paragraph in _joined(term, conventions):
                document.say(paragraph)
        describer = Describer(theory.setting)
        for number, lemma in enumerate(lemmas, 1):
            document.say(_lemma(theory, describer, proof, lemma), f"Lemma {number}.", "lemma")
            writer.write(document, number, "Proof.", [writer.supposition(False)])
        state_base()
        supposed = writer.supposition(bool(lemmas or theory.denied))
        lead = "Proof of the theorem." if lemmas and not lifting else "Proof."
        writer.write(document, 0, lead, _joined(supposed, [] if lemmas else conventions))
    if lifting:
        lifting.conclude(document, len(lemmas) + 1)


def _joined(sentence: str, paragraphs: list[str]) -> list[str]:
    return [" ".join([sentence, *paragraphs[:1]]), *paragraphs[1:]]


def _lemma(theory: Theory, describer: Describer, proof: TableProof, lemma: Lemma) -> str:
    setting, profile = theory.setting, as_shown(theory, proof.profiles[lemma.profile])
    outcome, clause = words(setting).outcome, describer.clause(set(lemma.outcomes), None, profile)
    which = f"any {outcome} where {clause}" if clause else f"the {outcome} {sentences.either(setting, lemma.outcomes)}"
    return f"No counterexample gives the profile {setting.show_profile(profile)} {which}."
