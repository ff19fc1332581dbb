"""`dbsat conflicts`."""

from typing import TYPE_CHECKING, Any

import click

from dbsat.cli import flags, terminal
from dbsat.cli.sections import Sectioned
from dbsat.library.options import PROBLEM, among

if TYPE_CHECKING:
    from dbsat.explore.conflicts.searching import Conflicts

_HEADINGS = {
    "minimal_impossible": "Minimal impossible",
    "maximal_possible": "Maximal possible",
    "undecided": "Undecided",
    "also_impossible": "Impossible, but perhaps not minimal",
    "also_possible": "Possible, but perhaps not maximal",
}
_PAPERS_AXIOMS = "anonymity,truthfulness,jr,ejr+,range-respect"


@click.command(cls=Sectioned)
@flags.size(required=True)
@flags.axioms(_PAPERS_AXIOMS)
@flags.report_format
@click.option("--out", "-o", "folder", type=flags.FILE, metavar="DIR", help="Save each set's certificate, and resume.")
@flags.of("conflicts")
@flags.plugins
def conflicts(
    n: int, m: int, b: int, axioms: str | None, plugins: tuple[str, ...], format: str, folder: str | None, **given: Any
) -> int:
    """Find which of the axioms clash, and which go together.

    It lists all minimal impossible and all maximal possible subsets. `--axioms all` takes every
    axiom that has a meaning in the setting.

    \b
    Example:
      dbsat conflicts --n 3 --m 4 --b 3 --axioms truthfulness,jr,ejr+,quota
    """
    from dbsat.api.proving import search_of
    from dbsat.explore.conflicts.searching import of_theory
    from dbsat.explore.conflicts.shelf import Shelf
    from dbsat.explore.unfinished import Unfinished
    from dbsat.library.plugins import load
    from dbsat.library.theories import theory_of
    from dbsat.system.text import counted

    names = _PAPERS_AXIOMS if axioms is None else axioms
    theory = theory_of(n, m, b, names, load(plugins), **among(given, PROBLEM))
    options, limits = search_of(given)
    shelf = Shelf(folder, theory, options, terminal.notice) if folder else None
    try:
        with terminal.status_line() as progress:
            found = of_theory(theory, options, limits, progress, shelf)
    except Unfinished as stop:
        terminal.emit(_written(stop.finished, format, interrupted=True))
        searches = counted(stop.finished.searches, "search", "searches")
        return terminal.interrupted(searches, terminal.how_to_resume(folder))
    terminal.emit(_written(found, format, interrupted=False))
    return terminal.UNDECIDED if found.undecided or (shelf and not shelf.complete) else 0


def _written(found: "Conflicts", format: str, interrupted: bool) -> str:
    from dbsat.render.stored.certificate import problem_data
    from dbsat.system.prettyjson import pretty

    lists = {key: getattr(found, key) for key in _HEADINGS}
    if format == "json":
        facts = {"searches": found.searches, "interrupted": interrupted}
        return pretty({"problem": problem_data(found.problem), **lists, **facts})
    subsets = 2 ** len(found.problem.axioms)
    lines = [f"At {found.problem.size}, after searching {found.searches} of the {subsets:,} subsets:"]
    for key, sets in lists.items():
        if sets or key in ("minimal_impossible", "maximal_possible"):
            lines += ["", _HEADINGS[key] + " (so far)" * (interrupted and key.startswith("m")) + ":"]
            lines += [f"  {', '.join(names) or '(no axiom)'}" for names in sets] or ["  none"]
    return "\n".join(lines) + "\n"
