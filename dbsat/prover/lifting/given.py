"""A stored proof as the base. Nothing that its file says is trusted: it is checked for the base that it is to serve."""

from dataclasses import replace

from dbsat.kernel.certificate.types import Certificate, ClausalProof, TableProof
from dbsat.kernel.checker.verdicts import check_proof
from dbsat.kernel.errors import CertificateRejected, InputError
from dbsat.kernel.lifting.inheritance import stages
from dbsat.kernel.lifting.reductions import Family, Size
from dbsat.kernel.theory import Theory
from dbsat.library import names
from dbsat.prover.lifting.bases import Base, Claims, chains
from dbsat.system import workers
from dbsat.system.progress import Stage
from dbsat.system.text import listing


def base_for(theory: Theory, stored: Certificate, claims: Claims) -> tuple[Base, TableProof | ClausalProof]:
    """The one with the most reductions that the stored proof refutes."""
    problem, proof = stored.problem, stored.proof
    if stored.verdict != "impossible" or not proof:
        raise InputError("the base holds no proof of an impossibility. Give a certificate that does.")
    if problem.setting_options != theory.problem.setting_options:
        raise InputError(f"the base is for {problem.size}, and the problem for another setting. Give one for the same.")
    size = stored.lift.family.base if stored.lift else Size(problem.n, problem.m, problem.b)
    axioms = [_meant(name, stored) for name in (stored.lift.axioms if stored.lift else problem.axioms)]
    sink = bool(stored.lift and stored.lift.sink)
    at = f"n = {size.n}, m = {size.m}, b = {size.b}"
    fault, tried = f"no reduction for these axioms leads from its size, {at}, to the problem's", set()
    for chain in [*chains(theory, claims), ()]:
        family = Family(size, chain)
        base, known = Base.of(theory, family, claims), stages(theory, family, claims)
        if not base or not known:
            continue
        inherited = [axiom.name for axiom in known[0].axioms]
        base = Base(theory, replace(base.lift, axioms=tuple(name for name in axioms if name in inherited)))
        if base.theory.problem in tried or not base.theory.setting.enumerable:
            continue
        tried.add(base.theory.problem)
        workers.report(Stage("checking the base", len(proof.profiles)))
        try:
            check_proof(proof, base.theory)
        except CertificateRejected as error:
            fault = f"its proof does not hold at {at}: {error}"
            if lost := [name for name in axioms if name not in inherited]:
                fault = (
                    f"its proof needs {listing(lost)}, which the problem's mechanism is not known to hand down to it"
                )
            elif base.lift.sink and not sink:
                fault = (
                    "the reductions may leave units unspent, and its proof does not allow for that (try --lift there)"
                )
        else:
            return base, proof
    raise InputError(f"the base does not settle this problem: {fault}. Give another, or drop --base.")


def _meant(name: str, stored: Certificate) -> str:
    """A certificate may spell a built-in axiom in any way that a command accepts."""
    axiom = None if name in stored.problem.custom else names.built_in(name)
    return axiom.name if axiom else name
