"""`dbsat prove`."""

from typing import Any

import click

from dbsat.cli import flags, output, terminal
from dbsat.cli.sections import Sectioned
from dbsat.kernel.errors import InputError
from dbsat.render.names import FORMATS


@click.command(cls=Sectioned)
@flags.problem
@flags.format_of(FORMATS)
@flags.outputs
@flags.appearance
@click.option("--lift", is_flag=True, help="Prove the theorem for every size that the reductions reach.")
@click.option("--verdict-only", is_flag=True, help="Just decide: no proof, no table.")
@click.option("--expect", type=click.Choice(["possible", "impossible"]), help="Exit with 1 on the other verdict.")
@flags.effort(1)
@click.option("--fewest", type=click.Choice(["arguments", "profiles"]), default="arguments", help="What to save first.")
@click.option("--wlog/--no-wlog", default=True, help="Allow 'without loss of generality' steps.  [default: wlog]")
@flags.seed
@flags.solver
@flags.time_limit("for the whole search")
@flags.memory_limit
@click.option("--scheduler", metavar="ADDRESS", help="Run the cases of a hard problem on this Dask cluster.")
def prove(
    file: str | None,
    plugins: tuple[str, ...],
    format: str | None,
    outputs: tuple[str, ...],
    time_limit: float | None,
    memory_limit: str | None,
    **given: Any,
) -> int:
    """Print a checked proof, or describe a checked mechanism.

    The problem comes from the options, or from a problem file that they override.

    \b
    Examples:
      dbsat prove --n 3 --m 4 --b 3
      dbsat prove --n 3 --m 4 --b 3 --axioms truthfulness,ejr+ -o proof.tex
    """
    from dbsat.api import proving
    from dbsat.library import problem_files
    from dbsat.prover.options import Options
    from dbsat.system.limits import Limits

    appearance = flags.appearance_of(given)
    theory, expected = problem_files.resolve(file, {key: given.pop(key) for key in problem_files.KEYS}, plugins)
    given["lift"] = given["lift"] or bool(file and problem_files.read(file).get("lift"))
    options, limits = Options(**given), Limits.of(time_limit, memory_limit)
    destinations = output.targets(outputs, format)
    if any(kind == "coq" for _, kind in destinations):
        from dbsat.render import coq

        if options.verdict_only:
            raise InputError("Coq needs a proof or a mechanism. Drop --verdict-only.")
        coq.require_supported(theory)
    try:
        with terminal.status_line() as progress:
            result = proving.run(theory, options, limits, progress)
    except proving.Interrupted as interrupt:
        if interrupt.result:
            output.deliver(interrupt.result, destinations, **appearance)
        raise
    output.deliver(result, destinations, **appearance)
    if result.verdict == "unknown":
        terminal.notice(f"undecided: raise --{result.limit}-limit, or choose a smaller size")
        return terminal.UNDECIDED
    if result.limit:
        terminal.notice(f"the {result.limit} limit ended the shortening; this is the best proof so far")
    if expected and result.verdict != expected:
        terminal.notice(f"expected {expected}, but the verdict is {result.verdict}")
        return terminal.REJECTED
    return 0
