"""An implication between outcome axioms needs no search: the checker can ask them at every profile."""

from functools import partial

from dbsat.api.result import Result
from dbsat.explore.asking import Asker
from dbsat.kernel.axioms.shapes import OutcomeAxiom
from dbsat.kernel.axioms.structure import ANONYMITY
from dbsat.kernel.certificate.types import Certificate, ClausalProof, Line
from dbsat.kernel.checker.verdicts import check_proof
from dbsat.kernel.errors import CertificateRejected, LimitReached
from dbsat.kernel.theory import Theory
from dbsat.library.costs import of_inspection

# It lists no profile, so its only clause is the empty one that `checker.entailment` grants.
_PROOF = ClausalProof((), (Line((), (1,)),))
# Up to this many pairs of a profile and an outcome, a proof that lists them is quick too, and older releases read it.
_FEW_PAIRS = 20_000
# Other premises may clash, which a search can find where inspection would take too long.
_MOST_WORK = 80_000_000  # see `costs`


def proof(theory: Theory, asker: Asker) -> Result | None:
    """None if the question is for a search, as it is when some outcome violates only the conclusion."""
    if not isinstance(theory.denied[0], OutcomeAxiom):
        return None
    theory.require_searchable()
    only_outcomes = all(isinstance(axiom, OutcomeAxiom) or axiom is ANONYMITY for axiom in theory.axioms)
    if theory.profile_count * len(theory.setting.outcomes) <= _FEW_PAIRS:
        return None
    if not only_outcomes and of_inspection(theory) > _MOST_WORK:
        return None
    tell = asker.teller("inspection") or (lambda status: None)
    try:
        if not asker.limits().run(partial(_holds, theory), lambda event: None, partial(tell, "asking the axioms")):
            return None
    except LimitReached as error:
        note = f"Nothing was established, as {error}."
        return Result(Certificate(theory.problem, "unknown", note=note), theory, error.resource)
    return Result(Certificate(theory.problem, "impossible", _PROOF, fingerprint=theory.setting.fingerprint), theory)


def _holds(theory: Theory) -> bool:
    try:
        check_proof(_PROOF, theory)
    except CertificateRejected:
        return False
    return True
