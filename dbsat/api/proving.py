"""`prove`: from names and keywords to a `Result`."""

from collections.abc import Iterable

from dbsat.api.result import Result, found
from dbsat.kernel.axioms.shapes import Axiom
from dbsat.kernel.errors import InputError
from dbsat.kernel.preferences import Restriction, Utility
from dbsat.kernel.problem import DEFAULT_AXIOMS
from dbsat.kernel.theory import Theory
from dbsat.library.plugins import load
from dbsat.library.rows import Rows
from dbsat.library.theories import theory_of
from dbsat.prover.options import Options
from dbsat.prover.running import search
from dbsat.system import display
from dbsat.system.files import PathLike
from dbsat.system.limits import Limits
from dbsat.system.progress import Progress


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
    certificate, limit = search(theory, options, limits, progress)
    if limit == "interrupt":
        raise Interrupted(found(certificate, theory, limit) if certificate.proof else None)
    return found(certificate, theory, limit)
