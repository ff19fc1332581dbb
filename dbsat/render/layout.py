"""The one layout behind every format: the theorem, its definitions, the lemmas and the proof.

What a bare verdict does not need is imported only when it is used.
"""

import re
from collections.abc import Mapping

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.certificate.types import Certificate, TableProof
from dbsat.kernel.checker.verdicts import base_of
from dbsat.kernel.theory import Theory
from dbsat.render.document.blocks import Document, Style
from dbsat.render.tables.statements import Section, sections
from dbsat.render.words import theorem
from dbsat.system.text import printable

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
        from dbsat.render import proofs

        proofs.write(document, certificate, theory, proved(certificate, theory), style, marks)
    elif certificate.mechanism:
        from dbsat.render.mechanism.summary import describe

        describe(document, certificate.mechanism.name, theory, mechanism, style)
    if certificate.note and certificate.verdict != "unknown":
        document.advise(printable(certificate.note))
    document.blocks.append(closing)
    return document


def summary(certificate: Certificate, theory: Theory) -> Document:
    """The theorem and how it was checked."""
    if lift := certificate.lift:
        from dbsat.render.lifting.lemmas import Lifting

        lifting = Lifting(lift, theory)
        scope, statement = lifting.scope(), lifting.statement()
    else:
        scope = f"at {theory.problem.size}"
        statement = f"For {theorem.size(theory)}, {theorem.claim(theory, certificate.verdict)}."
    document = Document(f"{theorem.heading(certificate, theory)} {scope}")
    if certificate.verdict == "unknown":
        document.say(statement, "Undecided.")
    else:
        document.say(statement, "Theorem.", "theorem")
    evident = certificate.proof or certificate.mechanism
    document.say(
        theorem.status(certificate, theory), f"Verdict: {certificate.verdict}.", "status" if evident else "warning"
    )
    return document


def proved(certificate: Certificate, theory: Theory) -> Theory:
    """What the certificate's proof is about."""
    return base_of(certificate.lift, theory) if certificate.lift and certificate.proof else theory


def sections_of(certificate: Certificate, theory: Theory) -> list[Section]:
    """The statements of its tables, if it has any."""
    proof = certificate.proof
    return sections(proof, proved(certificate, theory)) if isinstance(proof, TableProof) else []


def is_bare(content: str) -> bool:
    """Whether a file that we wrote, in a readable format, holds a verdict and no evidence."""
    text = " ".join(content.split())
    undecided = "Verdict: unknown." in text or (r"\textbf{Undecided.}" in text and "it is unknown whether" in text)
    return (theorem.BARE in text or undecided) and not _EVIDENCE.search(text)
