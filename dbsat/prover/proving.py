"""`prove`: run the pipeline within limits, and keep the best result if it is cut short."""

from collections.abc import Iterable
from functools import partial

from dbsat.kernel.axioms.shapes import Axiom
from dbsat.kernel.certificate.types import Certificate, TableProof
from dbsat.kernel.errors import InputError, LimitReached
from dbsat.kernel.preferences import Restriction, Utility
from dbsat.kernel.problem import DEFAULT_AXIOMS
from dbsat.kernel.theory import Theory
from dbsat.library.plugins import load
from dbsat.library.rows import Rows
from dbsat.library.theories import theory_of
from dbsat.prover.lifting.bases import small_bases
from dbsat.prover.options import Options
from dbsat.prover.result import Result
from dbsat.system import display
from dbsat.system.files import PathLike
from dbsat.system.limits import Limits
from dbsat.system.progress import Established, Progress, Stage
from dbsat.system.text import counted, sizes_of


class Interrupted(KeyboardInterrupt):
    """Ctrl-C. `result` holds the best checked proof so far, if there was one."""

    def __init__(self, result: Result | None) -> None:
        super().__init__()
        self.result = result


def prove(
    n: int,
    m: int,
    b: int,
    axioms: str | Iterable[str | Axiom] = DEFAULT_AXIOMS,
    *,
    grid: int = 1,
    plugins: Iterable[PathLike] = (),
    verdict_only: bool = False,
    seed: int = 0,
    effort: float = 1,
    wlog: bool = True,
    fewest: str = "arguments",
    solver: str = "cadical195",
    time_limit: float | None = None,
    memory_limit: str | int | None = None,
    progress: Progress | None = None,
    model: str = "budget",
    utility: str | Utility = "l1",
    ballots: str | Restriction | None = None,
    assume: Rows = (),
    lift: bool = False,
    scheduler: str | None = None,
) -> Result:
    """Decide whether a mechanism for n voters, m alternatives and budget b satisfies the axioms.

    The result holds a checked proof or a verified mechanism; if a limit is reached first, its verdict
    is `unknown`. The keywords are the options of `dbsat prove`. `progress` receives lines of status.
    """
    options = Options(verdict_only, solver, seed, effort, wlog, fewest, lift=lift, scheduler=scheduler)
    limits = Limits.of(time_limit, memory_limit)
    theory = theory_of(
        n, m, b, axioms, load(plugins), grid=grid, model=model, utility=utility, ballots=ballots, assume=assume
    )
    with display.or_in_notebook(progress) as shown:
        return run(theory, options, limits, shown)


def run(theory: Theory, options: Options, limits: Limits, progress: Progress | None = None) -> Result:
    if options.lift and (theory.problem.assume or theory.denied):
        raise InputError("--lift cannot take assumed outcomes to other sizes. Drop --assume, or --lift.")
    require_answerable(theory)
    from dbsat.prover.pipeline import certify, refutation  # brings in NumPy and the solvers

    stage, known = Stage("starting", 0), "Nothing was established."
    best: Certificate | None = None
    least = float("inf")

    def on_event(event: object) -> None:
        nonlocal stage, known, best, least
        certificate = refutation(theory, event) if isinstance(event, TableProof) else event
        if isinstance(event, Stage):
            stage = event
        elif isinstance(event, Established):
            known = event.text
        elif isinstance(certificate, Certificate) and isinstance(certificate.proof, TableProof):
            best = certificate if options.cost_of(certificate.proof) < least else best
            least = min(least, options.cost_of(certificate.proof))

    def tick() -> None:
        if progress:
            state = f"best so far {sizes_of(best.stats or {})}" if best else counted(stage.profiles, "profile")
            progress(f"{stage.name}: {state}")

    def kept(limit: str) -> Result | None:
        return Result._found(best, theory, limit) if best else None

    try:
        return Result._found(limits.run(partial(certify, theory, options, limits), on_event, tick), theory)
    except LimitReached as error:
        note = f"{str(error)[0].upper()}{str(error)[1:]}. {known}"
        return kept(error.resource) or Result(Certificate(theory.problem, "unknown", note=note), theory, error.resource)
    except KeyboardInterrupt:
        raise Interrupted(kept("interrupt")) from None


def require_answerable(theory: Theory) -> None:
    """Refuse a size that cannot be searched, unless a small base might settle it."""
    if not theory.searchable and not small_bases(theory):
        theory.require_searchable()
