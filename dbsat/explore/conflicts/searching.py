"""All minimal impossible and all maximal possible subsets of some axioms, at one size."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from dbsat.api.proving import run, search_of
from dbsat.api.result import Result
from dbsat.explore.conflicts.frontier import Frontier, Names
from dbsat.explore.conflicts.shelf import Shelf
from dbsat.explore.sweep.entries import preload
from dbsat.explore.unfinished import Unfinished
from dbsat.kernel.axioms.shapes import Axiom
from dbsat.kernel.errors import InputError
from dbsat.kernel.lifting.reductions import consequences
from dbsat.kernel.problem import Problem
from dbsat.kernel.theory import Theory
from dbsat.library.options import PROBLEM, among, keywords_of
from dbsat.library.plugins import load
from dbsat.library.theories import theory_of
from dbsat.prover.options import Options
from dbsat.system import display, workers
from dbsat.system.files import PathLike
from dbsat.system.limits import Limits
from dbsat.system.progress import Progress

MAX_AXIOMS = 40


@dataclass(frozen=True)
class Conflicts:
    """While some subsets are `undecided`, the first two lists hold only what is certain.

    The last two then hold the other answers: sets that may not be minimal, or not maximal.
    """

    problem: Problem
    minimal_impossible: list[Names]
    maximal_possible: list[Names]
    undecided: list[Names]
    searches: int
    also_impossible: list[Names] = field(default_factory=list)
    also_possible: list[Names] = field(default_factory=list)


@keywords_of("conflicts")
def conflicts(
    n: int,
    m: int,
    b: int,
    axioms: str | Iterable[str | Axiom],
    *,
    plugins: Iterable[PathLike] = (),
    progress: Progress | None = None,
    **given: Any,
) -> Conflicts:
    """Find which of the axioms clash. The limits hold for each subset that has to be searched.

    After Ctrl-C, `Interrupted.finished` holds what is known so far.
    """
    options, limits = search_of(given)
    theory = theory_of(n, m, b, axioms, load(plugins), **among(given, PROBLEM))
    with display.or_in_notebook(progress) as progress:
        return of_theory(theory, options, limits, progress)


def of_theory(
    theory: Theory, options: Options, limits: Limits, progress: Progress | None, shelf: Shelf | None = None
) -> Conflicts:
    names = theory.problem.axioms
    if len(names) > MAX_AXIOMS:
        raise InputError(f"conflicts takes up to {MAX_AXIOMS} axioms, not {len(names)}. Leave some out.")
    implied = {
        axiom.name: [each.name for each in consequences([axiom], theory.setting) if each in theory.axioms]
        for axiom in theory.axioms
    }
    frontier = Frontier(names, implied)
    preload()

    def search(subset: Names, options: Options) -> Result:
        doing = f"search {frontier.searches + 1}" if options.verdict_only else "certificate"
        tell = progress and (lambda status: progress(f"{doing}, {', '.join(subset)}: {status}"))
        return run(theory.with_axioms(subset), options, limits, tell)

    def found() -> Conflicts:
        lists = frontier.minimal_impossible(), frontier.maximal_possible(), frontier.undecided()
        others = map(frontier.other_answers, ("impossible", "possible"))
        return Conflicts(theory.problem, *lists, frontier.searches, *others)

    try:
        with workers.reusing():
            for subset, verdict in shelf.stored(progress) if shelf else ():
                frontier.learn(subset, verdict)
            for _ in frontier.explore(lambda subset: search(subset, replace(options, verdict_only=True)).verdict):
                if shelf:
                    shelf.add([*frontier.minimal_impossible(), *frontier.maximal_possible()], search)
    except KeyboardInterrupt:
        raise Unfinished(found()) from None
    return found()
