"""One self-contained Coq file: a page of definitions with the theorem, and then its proof."""

from collections.abc import Mapping

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.certificate.types import Certificate
from dbsat.kernel.theory import Theory
from dbsat.render.coq import lifting, tables, witnesses
from dbsat.render.coq.script import Script
from dbsat.render.coq.support import require_supported, stated, table_proof

__all__ = ["require_supported", "write"]


def write(certificate: Certificate, theory: Theory, mechanism: Mapping[Profile, Allocation]) -> str:
    if certificate.mechanism:
        require_supported(theory)
        return witnesses.theorem(Script(theory, certificate.credit), mechanism)
    proof = table_proof(certificate)
    script = Script(stated(theory, proof), certificate.credit)
    return lifting.theorem(script, proof, certificate.lift) if certificate.lift else tables.theorem(script, proof)
