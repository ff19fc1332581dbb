"""The four shapes of axiom."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from dbsat.kernel.allocations import Allocation, Ballot, Profile
from dbsat.kernel.problem import Problem


class Violation(NamedTuple):
    """A false result that says why. An outcome axiom may return one in place of `False`."""

    reason: str

    def __bool__(self) -> bool:
        return False


Judgement = bool | Violation


@dataclass(frozen=True, eq=False, kw_only=True)
class Axiom:
    """What all axioms have. Users make theirs with `outcome_axiom` and `pair_axiom`."""

    shape: ClassVar[str] = "symmetry"

    name: str
    definition: str
    source: str
    title: str = ""  # the name in running text, where it differs
    off_grid: str = ""  # why it has no meaning for fractional ballots, if it has none
    symmetric: bool = True  # blind to the names of voters and alternatives
    built_in: bool = True  # a user's claim of symmetry is verified before anything rests on it

    def __str__(self) -> str:
        return self.title or self.name


@dataclass(frozen=True, eq=False, kw_only=True)
class OutcomeAxiom(Axiom):
    """Filters the outcomes of one profile."""

    shape = "outcome"
    holds: Callable[[Profile, Allocation], Judgement]


@dataclass(frozen=True, eq=False, kw_only=True)
class PairAxiom(Axiom):
    """Says which changes of outcome may follow when one voter swaps her ballot for another report."""

    shape = "pair"
    holds: Callable[[Ballot, Ballot, Allocation, Allocation], bool]  # ballot, report, outcome, new outcome
    # It ignores the report and holds when the outcome stays. Then only a menu's set of outcomes matters.
    on_menus: bool = False
    # For truthfulness and truthfulness:k, the units that a misreport may gain.
    slack: int | None = None


class Demand(NamedTuple):
    """Something that must happen at one profile at least."""

    text: str
    met: Callable[[Profile, Allocation], bool]


@dataclass(frozen=True, eq=False, kw_only=True)
class ExistentialAxiom(Axiom):
    """Asks for a witness somewhere in the whole domain."""

    shape = "existential"
    demands: Callable[[Problem], list[Demand]]


PAPER = "Schmidt-Kraepelin, Suksompong and Utke (IJCAI 2025)"
