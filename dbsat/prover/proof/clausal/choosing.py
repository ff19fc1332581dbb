"""The clausal proof that follows the way in which the solver refuted the problem."""

from dbsat.kernel.certificate.types import ClausalProof, TableProof
from dbsat.kernel.checker.verdicts import check_proof
from dbsat.prover.encoding.bitsets import Array
from dbsat.prover.encoding.domain import Domain
from dbsat.prover.encoding.filters import admissible
from dbsat.prover.options import Options
from dbsat.prover.proof.clausal.refuting import clausal_proofs
from dbsat.prover.proof.clausal.splitting import proof_by_cases
from dbsat.prover.search import leaders
from dbsat.prover.search.attempts import Refuted
from dbsat.prover.search.propagation import propagate
from dbsat.system import workers
from dbsat.system.progress import Stage


def by_clauses(domain: Domain, refuted: Refuted, core: Array, options: Options) -> TableProof | ClausalProof:
    """Each proof on the way is checked and reported. `core` has the profiles to refute, unless there are cases."""
    space = domain.space
    workers.report(Stage("writing a clausal proof", len(core)))

    def checked(proof: TableProof | ClausalProof) -> TableProof | ClausalProof:
        workers.report(Stage("checking the proof", len(proof.profiles)))
        check_proof(proof, space.theory)
        workers.report(proof)
        return proof

    if refuted.split and options.wlog and options.lemmas:
        return checked(proof_by_cases(domain, refuted.split, refuted.grown, options))
    profiles = [space.profile(row) for row in core.tolist()]
    breaking = leaders.choose(domain, propagate(domain, admissible(space, domain.rows))) if refuted.hard else ([], [])
    *_, last = map(checked, clausal_proofs(space.theory, profiles, *breaking, options.effort))
    return last
