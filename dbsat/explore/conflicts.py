"""All minimal impossible and all maximal possible subsets of some axioms, at one size."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from dbsat.kernel.axioms.shapes import Axiom
from dbsat.kernel.errors import InputError
from dbsat.kernel.preferences import Restriction, Utility
from dbsat.kernel.problem import Problem
from dbsat.kernel.theory import Theory
from dbsat.library.plugins import load
from dbsat.library.theories import theory_of
from dbsat.prover.options import Options
from dbsat.prover.proving import Progress, run
from dbsat.system.files import PathLike
from dbsat.system.limits import Limits

MAX_AXIOMS = 18
Names = tuple[str, ...]


@dataclass(frozen=True)
class Conflicts:
    """While some subsets are `undecided`, the two lists hold only what is certain."""

    problem: Problem
    minimal_impossible: list[Names]
    maximal_possible: list[Names]
    undecided: list[Names]
    searches: int


def conflicts(
    n: int,
    m: int,
    b: int,
    axioms: str | Iterable[str | Axiom],
    *,
    grid: int = 1,
    plugins: Iterable[PathLike] = (),
    time_limit: float | None = None,
    memory_limit: str | int | None = None,
    progress: Progress | None = None,
    model: str = "budget",
    utility: str | Utility = "l1",
    ballots: str | Restriction | None = None,
) -> Conflicts:
    """Find which of the axioms clash. The limits hold for each subset that has to be searched."""
    theory = theory_of(n, m, b, axioms, load(plugins), grid=grid, model=model, utility=utility, ballots=ballots)
    return of_theory(theory, Limits.of(time_limit, memory_limit), progress)


def of_theory(theory: Theory, limits: Limits, progress: Progress | None) -> Conflicts:
    def decide(names: Names) -> str:
        tell = progress and (lambda status: progress(f"{','.join(names)}: {status}"))
        return run(theory.with_axioms(names), Options(verdict_only=True), limits, tell).verdict

    return Conflicts(theory.problem, *frontier(theory.problem.axioms, decide))


def frontier(names: Names, decide: Callable[[Names], str]) -> tuple[list[Names], list[Names], list[Names], int]:
    """Search the largest subset that no answer settles yet. If it is impossible, shrink it to a minimal one.

    At one size, a subset of a possible set is possible, and a superset of an impossible one impossible.
    """
    if len(names) > MAX_AXIOMS:
        raise InputError(f"conflicts takes up to {MAX_AXIOMS} axioms, not {len(names)}. Leave some out.")
    searched: dict[int, str] = {}
    singles = [1 << k for k in range(len(names))]

    def named(subset: int) -> Names:
        return tuple(name for name, bit in zip(names, singles, strict=True) if subset & bit)

    def known(subset: int) -> str | None:
        for other, verdict in searched.items():
            if (verdict == "possible" and not subset & ~other) or (verdict == "impossible" and not other & ~subset):
                return verdict
        return searched.get(subset) if subset else "possible"

    def settle(subset: int) -> str:
        if known(subset) is None:
            searched[subset] = decide(named(subset))
        return known(subset) or "unknown"

    for subset in sorted(range(2 ** len(names)), key=int.bit_count, reverse=True):
        if known(subset) is None and settle(subset) == "impossible":
            for bit in singles:
                if subset & bit and settle(subset ^ bit) == "impossible":
                    subset ^= bit

    candidates = sorted({0, *searched}, key=lambda subset: (subset.bit_count(), [not subset & bit for bit in singles]))
    minimal = [
        s
        for s in candidates
        if known(s) == "impossible" and all(known(s ^ bit) == "possible" for bit in singles if s & bit)
    ]
    maximal = [
        s
        for s in candidates
        if known(s) == "possible" and all(known(s | bit) == "impossible" for bit in singles if ~s & bit)
    ]
    undecided = [s for s in candidates if known(s) == "unknown"]
    return list(map(named, minimal)), list(map(named, maximal)), list(map(named, undecided)), len(searched)
