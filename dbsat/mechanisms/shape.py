"""What every mechanism is, whoever wrote it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from dbsat.kernel.allocations import Ballot, exact
from dbsat.kernel.errors import InputError

if TYPE_CHECKING:
    from dbsat.mechanisms.integral import IntegralPhantomSystem
    from dbsat.mechanisms.phantoms import PhantomSystem
    from dbsat.mechanisms.votes import Votes


@dataclass(frozen=True, eq=False)
class Mechanism:
    """Call it with a profile to get its allocation. Users make theirs with `mechanism`."""

    name: str
    results: Callable[[Votes], Sequence[Sequence[Any]]]  # one allocation, or all tied ones
    integral: bool  # its outcomes are
    rounds_ballots: bool  # it is defined on integral ballots only
    anonymous: bool = True  # by construction
    built_in: bool = True
    phantoms: PhantomSystem | IntegralPhantomSystem | None = None

    def __call__(self, profile: Iterable[Iterable[Any]]) -> Ballot:
        from dbsat.mechanisms.votes import Votes

        votes = Votes.of(profile)
        return self.run(votes.rounded()[0] if self.rounds_ballots else votes)[0]

    def run(self, votes: Votes) -> list[Ballot]:
        return [tuple(a if type(a) is int else exact(Fraction(a)) for a in result) for result in self.results(votes)]

    def require_integral(self) -> None:
        if not self.integral:
            raise InputError(
                f"{self.name} returns fractions, and the axioms are about integral outcomes. "
                f"Add an apportionment method, as in {self.name}+hamilton."
            )
