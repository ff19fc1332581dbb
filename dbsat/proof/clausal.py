"""A clausal proof, for refutations that no reader could follow as tables."""

from collections.abc import Sequence
from dataclasses import replace

from pysat.solvers import Cadical195

from dbsat.axioms.theory import Theory
from dbsat.certificate.types import ClausalProof, Lemma
from dbsat.checker.clausal import derive
from dbsat.errors import SearchFailed
from dbsat.model.allocations import Profile
from dbsat.model.permutations import Relabelling


def clausal_proof(
    theory: Theory, profiles: Sequence[Profile], leaders: Sequence[int] = (), relabellings: Sequence[Relabelling] = ()
) -> ClausalProof:
    """Refute the clauses that the checker derives for these profiles, and keep the solver's trace."""
    proof = ClausalProof(tuple(profiles), (), tuple(relabellings), tuple(leaders) if relabellings else ())
    lemmas = []
    with Cadical195(with_proof=True) as solver:
        for clause in derive(theory, proof):
            solver.add_clause(clause)
        if solver.solve():
            raise SearchFailed(
                "the search and the checker's clauses disagree, so there is no verdict. Please report this."
            )
        for line in solver.get_proof():
            lemma = Lemma(tuple(map(int, line.lstrip("d").split()[:-1])), line.startswith("d"))
            if not lemma.literals:
                break
            if not lemma.deleted or len(lemma.literals) > 2:  # the checker keeps short clauses anyway
                lemmas.append(lemma)
    return replace(proof, lemmas=(*lemmas, Lemma(())))
