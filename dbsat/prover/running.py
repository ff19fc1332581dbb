"""Run the pipeline within limits, and keep the best certificate if it is cut short."""

from functools import partial
from math import inf
from typing import NamedTuple

from dbsat.kernel.certificate.types import Certificate, ClausalProof, TableProof
from dbsat.kernel.errors import LimitReached
from dbsat.kernel.theory import Theory
from dbsat.prover.lifting.bases import small_bases
from dbsat.prover.options import Options
from dbsat.system.limits import Limits
from dbsat.system.progress import Established, Progress, Stage
from dbsat.system.text import counted, sizes_of


class Ending(NamedTuple):
    certificate: Certificate
    limit: str | None = None  # "time", "memory" or "interrupt", if one cut the run short


def search(theory: Theory, options: Options, limits: Limits, progress: Progress | None = None) -> Ending:
    if not (options.lift or options.base):  # these reach further, and the pipeline refuses the rest
        require_answerable(theory)
    from dbsat.prover.pipeline import certify, refutation  # brings in NumPy and the solvers

    stage, known = Stage("starting", 0), "Nothing was established."
    best: Certificate | None = None

    def rank(certificate: Certificate) -> tuple[int, float]:
        """Tables come before clauses, and few lines of clauses before many."""
        proof = certificate.proof
        if isinstance(proof, TableProof):
            return proof.stats().get("lines", 0), options.cost_of(proof)
        return len(proof.lines) if proof else 0, inf

    def on_event(event: object) -> None:
        nonlocal stage, known, best
        if isinstance(event, TableProof | ClausalProof):
            event = refutation(theory, event)
        if isinstance(event, Stage):
            stage = event
        elif isinstance(event, Established):
            known = event.text
        elif isinstance(event, Certificate) and event.proof:
            best = min(best or event, event, key=rank)

    def tick() -> None:
        if progress:
            state = f"best so far {sizes_of(best.stats or {})}" if best else counted(stage.profiles, "profile")
            progress(f"{stage.name}: {state}")

    try:
        return Ending(limits.run(partial(certify, theory, options, limits), on_event, tick))
    except LimitReached as error:
        note = f"{str(error)[0].upper()}{str(error)[1:]}. {known}"
        return Ending(best or Certificate(theory.problem, "unknown", note=note), error.resource)
    except KeyboardInterrupt:
        return Ending(best or Certificate(theory.problem, "unknown", note=known), "interrupt")


def require_answerable(theory: Theory) -> None:
    """Refuse a size that cannot be searched, unless a small base might settle it."""
    if not theory.searchable and not small_bases(theory):
        theory.require_searchable()
