"""`dbsat conflicts`."""

from typing import Any

import click

from dbsat.cli import flags, terminal

_PAPERS_AXIOMS = "anonymity,truthfulness,jr,ejr+,range-respect"


@click.command()
@flags.size(required=True)
@flags.axioms(_PAPERS_AXIOMS)
@flags.setting
@flags.plugins
@flags.report_format
@click.option("--out", "-o", "folder", type=flags.FILE, metavar="DIR", help="Save a certificate for each set here.")
@flags.effort(0.25)
@flags.time_limit("for each subset")
@flags.memory_limit
def conflicts(
    n: int,
    m: int,
    b: int,
    axioms: str | None,
    plugins: tuple[str, ...],
    format: str,
    folder: str | None,
    effort: float,
    time_limit: float | None,
    memory_limit: str | None,
    **setting: Any,
) -> int:
    """Find which of the axioms clash, and which go together.

    It lists all minimal impossible and all maximal possible subsets.

    \b
    Example:
      dbsat conflicts --n 3 --m 4 --b 3 --axioms truthfulness,jr,ejr+,quota
    """
    from dbsat.explore.conflicts import of_theory
    from dbsat.explore.store import file_stem
    from dbsat.library.plugins import load
    from dbsat.library.theories import theory_of
    from dbsat.prover import proving
    from dbsat.prover.options import Options
    from dbsat.render.certificate import problem_data
    from dbsat.system import files
    from dbsat.system.limits import Limits
    from dbsat.system.prettyjson import pretty

    theory = theory_of(
        n, m, b, _PAPERS_AXIOMS if axioms is None else axioms, load(plugins), **flags.setting_of(setting)
    )
    limits, options = Limits.of(time_limit, memory_limit), Options(effort=effort)
    place = files.make_folder(folder) if folder else None
    with terminal.status_line() as progress:
        found = of_theory(theory, limits, progress)
    lists = {key: getattr(found, key) for key in ("minimal_impossible", "maximal_possible", "undecided")}
    if format == "json":
        terminal.emit(pretty({"problem": problem_data(found.problem), **lists, "searches": found.searches}))
    else:
        lines = [
            f"At {found.problem.size}, after searching {found.searches} of the {2 ** len(theory.axioms):,} subsets:"
        ]
        for key, sets in lists.items():
            if sets or key != "undecided":
                lines += ["", key.replace("_", " ").capitalize() + ":"]
                lines += [f"  {', '.join(names) or '(no axiom)'}" for names in sets] or ["  none"]
        terminal.emit("\n".join(lines) + "\n")

    complete = not found.undecided
    for names in [*found.minimal_impossible, *found.maximal_possible] if place else ():
        with terminal.status_line() as progress:
            result = proving.run(theory.with_axioms(names), options, limits, progress)
        if result.verdict == "unknown":
            complete = False
            terminal.notice(f"no certificate for {', '.join(names)}: raise --{result.limit}-limit")
        else:
            result.save(path := f"{place}/{file_stem(result.problem)}.json")
            terminal.notice(f"wrote {path}")
    return 0 if complete else terminal.UNDECIDED
