"""What the Coq text covers, and why anything else is refused."""

from typing import NoReturn

from dbsat.kernel.axioms.shapes import Axiom, ExistentialAxiom, LinkAxiom
from dbsat.kernel.axioms.structure import NEUTRALITY
from dbsat.kernel.certificate.types import Argument, Certificate, ClausalCase, TableProof
from dbsat.kernel.errors import InputError, brief
from dbsat.kernel.theory import Theory


def refuse(reason: str, mend: str = "Choose another format") -> NoReturn:
    raise InputError(f"this cannot be written for Coq: {reason}. {mend}.")


def require_supported(theory: Theory) -> None:
    """Refuse a problem that Coq could not state, whatever its verdict."""
    mend = "Drop it, or choose another format"
    for definition in theory.custom:
        refuse(f"{brief(definition.name)} is a user's definition, which exists only in Python", mend)
    for axiom in theory.axioms:
        if isinstance(axiom, LinkAxiom):
            refuse(f"{axiom.name} links profiles, and only outcome and pair axioms and anonymity are covered", mend)
        if _about_whole_mechanism(axiom):
            refuse(f"{axiom.name} is about the mechanism as a whole, and only anonymity is covered", mend)
    if theory.denied:
        refuse("it is about what a mechanism fails to do, as the questions of implies and forced are")
    if theory.problem.sink:
        refuse("a sink is covered only in the base of a theorem for all sizes")


def table_proof(certificate: Certificate) -> TableProof:
    proof = certificate.proof
    if certificate.verdict == "unknown":
        refuse("the verdict is unknown", "Run prove with higher limits")
    if proof is None:
        refuse("the verdict comes with no proof or mechanism", "Run prove without --verdict-only")
    if not isinstance(proof, TableProof) or any(isinstance(part, ClausalCase) for part in proof.walk()):
        refuse("the proof has a clausal part, and only tables are covered", "Use cnf and lrat with an outside checker")
    return proof


def stated(theory: Theory, proof: TableProof) -> Theory:
    """The theory without the axioms that Coq does not cover and the proof does not use: a stronger theorem."""
    used = {step.axiom for step in proof.steps() if isinstance(step, Argument)}
    kept = [axiom.name for axiom in theory.axioms if axiom.name in used or not _about_whole_mechanism(axiom)]
    require_supported(theory := theory.with_axioms(kept))
    return theory


def _about_whole_mechanism(axiom: Axiom) -> bool:
    return axiom is NEUTRALITY or isinstance(axiom, ExistentialAxiom)
