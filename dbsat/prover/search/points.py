"""Deciding a divisible problem. Cells can only refute it, and only exact points can give a mechanism."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from math import lcm

from dbsat.kernel.allocations import allocations, count_allocations, exact
from dbsat.kernel.cells import Divisible
from dbsat.kernel.errors import LimitReached
from dbsat.kernel.setting import Outcome
from dbsat.kernel.theory import Theory
from dbsat.prover.encoding.space import Space
from dbsat.prover.search.attempts import Found, Refuted

Rounds = Callable[[Space], Iterator[Refuted | Found | None]]
_MAX_VARIABLES = 3_000_000  # profiles times points, in a search for a mechanism
_PATIENCE = 3  # rounds for the points, once the cells are known to be satisfiable


@dataclass(frozen=True, eq=False)
class Points(Divisible):
    """Only the outcomes in steps of 1/denominator, with their exact utilities."""

    denominator: int = 1

    @cached_property
    def outcomes(self) -> tuple[Outcome, ...]:
        every = allocations(self.m, self.b * self.denominator)
        return tuple(tuple(exact(Fraction(steps, self.denominator)) for steps in point) for point in every)

    @cached_property
    def outcome_count(self) -> int:
        return count_allocations(self.m, self.b * self.denominator)


def divisible_rounds(space: Space, rounds: Rounds) -> Iterator[Refuted | Found | None]:
    """A round for the cells, and from the second on, one for each set of points that may still hold a mechanism."""
    on_points = {points: rounds(points) for points in _spaces_of_points(space.theory)}
    for number, answer in enumerate(rounds(space)):
        if isinstance(answer, Refuted) or (isinstance(answer, Found) and answer.name):
            yield answer
            return
        if isinstance(answer, Found):
            break
        yield _next_round(on_points) if number else None
    for _ in range(_PATIENCE):
        yield _next_round(on_points)
    raise LimitReached(
        "resolution",
        f"the resolution b = {space.problem.b} gives no refutation, and no mechanism turned up among the built-in "
        "ones or on simple fractions. Raise b",
    )


def _next_round(on_points: dict[Space, Iterator[Refuted | Found | None]]) -> Found | None:
    for points, search in list(on_points.items()):
        try:
            answer = next(search)
        except LimitReached:
            answer = Refuted(None, hard=True)
        if isinstance(answer, Found):
            return replace(answer, choices=answer.choices or points.setting.outcomes)
        if answer:  # other points may do
            del on_points[points]
    return None


def _spaces_of_points(theory: Theory) -> Iterator[Space]:
    """Whole amounts, halves, and the shares of one voter or one alternative."""
    setting, n = theory.setting, theory.problem.n
    for denominator in sorted({1, 2, n, setting.m, lcm(2, n, setting.m)}):
        points = Points(
            setting.m, setting.b, model=setting.model, restriction=setting.restriction, denominator=denominator
        )
        if points.enumerable and theory.profile_count * points.outcome_count <= _MAX_VARIABLES:
            yield Space(Theory(theory.problem, theory.custom, points))
