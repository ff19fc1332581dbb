"""A proof's parts in their order: its lemmas, the main argument, and the reductions from there to other sizes."""

from dbsat.kernel.certificate.types import Certificate, ClausalProof, Lemma, TableProof
from dbsat.kernel.theory import Theory
from dbsat.render.document.blocks import Document, Style
from dbsat.render.lifting.lemmas import Lifting
from dbsat.render.prose.writer import Prose
from dbsat.render.tables import clausal, sentences
from dbsat.render.tables.writer import Tables
from dbsat.render.words import theorem
from dbsat.render.words.descriptions import Describer
from dbsat.render.words.vocabulary import as_shown, words


def write(
    document: Document, certificate: Certificate, stated: Theory, theory: Theory, style: Style, marks: tuple[str, str]
) -> None:
    """`stated` is the theorem's theory, and `theory` the one that the proof is about."""
    proof = certificate.proof
    lifting = certificate.lift and Lifting(certificate.lift, stated)
    lemmas = proof.lemmas if isinstance(proof, TableProof) else ()
    mechanism = words(theory.setting).mechanism + " with a sink" * theory.setting.sink

    def state_base() -> None:
        if lifting:
            claim = f"For {theorem.size(theory)}, no {mechanism} {theorem.properties(theory)}."
            document.lemma(len(lemmas) + 1, claim)

    if lifting:
        lifting.introduce(document)
    if isinstance(proof, ClausalProof):
        state_base()
        clausal.write(document, proof, theory, style)
    elif proof:
        writer = Prose(proof, theory) if style.prose else Tables(proof, theory, style, marks)
        conventions = writer.conventions()
        if lemmas:
            call = f"For {theorem.size(theory)}, call" if lifting else "Call"
            term = f"{call} a {mechanism} a counterexample if it {theorem.properties(theory)}."
            for paragraph in _joined(term, conventions):
                document.say(paragraph)
        describer = Describer(theory.setting)
        for number, lemma in enumerate(lemmas, 1):
            document.lemma(number, _lemma(theory, describer, proof, lemma))
            writer.write(document, number, False, [writer.supposition(False)])
        state_base()
        supposed = writer.supposition(bool(lemmas or theory.denied))
        writer.write(document, 0, bool(lemmas) and not lifting, _joined(supposed, [] if lemmas else conventions))
    if lifting:
        lifting.conclude(document, len(lemmas) + 1)


def _joined(sentence: str, paragraphs: list[str]) -> list[str]:
    return [" ".join([sentence, *paragraphs[:1]]), *paragraphs[1:]]


def _lemma(theory: Theory, describer: Describer, proof: TableProof, lemma: Lemma) -> str:
    setting, profile = theory.setting, as_shown(theory, proof.profiles[lemma.profile])
    outcome, clause = words(setting).outcome, describer.clause(set(lemma.outcomes), None, profile)
    which = f"any {outcome} where {clause}" if clause else f"the {outcome} {sentences.either(setting, lemma.outcomes)}"
    return f"No counterexample gives the profile {setting.show_profile(profile)} {which}."
