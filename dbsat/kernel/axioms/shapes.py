"""The five shapes of axiom."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple, Protocol

from dbsat.kernel.allocations import Allocation, Ballot, Profile
from dbsat.kernel.definitions import Definition
from dbsat.kernel.preferences import L1
from dbsat.kernel.problem import Row
from dbsat.kernel.setting import Setting

Link = tuple[Profile, ...]  # a profile, and then those that it is linked to


class Judgement(Protocol):
    """True where an axiom holds. A false one may say more, which matters only for explanations."""

    def __bool__(self) -> bool: ...


class Complaint(NamedTuple):
    """A false judgement, with whichever of these witness it."""

    voters: Sequence[int] = ()
    units: int = 0  # that they deserve
    alternative: int = 0
    allocation: Ballot = ()  # that they agree on or prefer
    direction: Sequence[int] = ()  # of a small move that they prefer

    def __bool__(self) -> bool:
        return False


class Need(NamedTuple):
    """What a setting must be like for an axiom to mean something."""

    met: Callable[[Setting], bool]
    otherwise: str


WHOLE_UNITS = Need(lambda setting: setting.grid == 1, "on a grid: it needs whole units on the ballots")
COUNTED_UNITS = Need(lambda setting: setting.utility is L1, "with this utility: it counts the units that a voter gets")
SPLITS = Need(lambda setting: not setting.model.approval, "for approval ballots: it reads a ballot as an outcome")
APPROVALS = Need(lambda setting: setting.model.approval, "for splits: no split is a part of another")
REPEATS = Need(lambda setting: setting.model.repeats, "for committees: it can owe one candidate several seats")
INDIVISIBLE = Need(lambda setting: not setting.divisible, "for divisible outcomes: it counts whole units")
DIVISIBLE = Need(lambda setting: setting.divisible, "for whole units: it asks for exact shares (see quota)")
ONE_SPLIT = Need(
    lambda setting: setting.resolute and not setting.divisible,
    "for sets or divisible outcomes: it is about single whole outcomes, and dbsat has no sound reading of it there",
)
CLOSED = Need(lambda setting: setting.closed, "for these ballots: reordering the alternatives leads out of them")


class Claims(NamedTuple):
    """What the author of an axiom says of it at all sizes. Nothing checks that, so a theorem names what it used."""

    implies: tuple[str, ...] = ()  # built-in axioms
    carried_by: tuple[str, ...] = ()  # reductions


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Axiom(Definition):
    shape: ClassVar[str] = "symmetry"

    needs: tuple[Need, ...] = ()
    symmetric: bool = True  # blind to the names of voters and alternatives; a user's claim is verified
    sees_order: bool = False  # one ordering of a profile may not stand for the others
    claims: Claims = Claims()  # noqa: RUF009

    def meaningless_in(self, setting: Setting) -> str | None:
        return next((need.otherwise for need in self.needs if not need.met(setting)), None)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class OutcomeAxiom(Axiom):
    """Filters the outcomes of one profile."""

    shape = "outcome"
    holds: Callable[[Setting, Profile, Allocation], Judgement]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class TableAxiom(OutcomeAxiom):
    """Says that the mechanism has some rows. `Theory.keeps` decides which relabellings respect them."""

    rows: Sequence[Row]

    @classmethod
    def of(cls, name: str, rows: Sequence[Row], canonical: Callable[[Profile], Profile]) -> "TableAxiom":
        due = defaultdict(list)
        for profile, outcome in rows:
            due[canonical(profile)].append(outcome)

        def holds(setting: Setting, profile: Profile, outcome: Allocation) -> bool:
            return all(outcome == each for each in due.get(canonical(profile), ()))

        return cls(name=name, rows=rows, holds=holds)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class PairAxiom(Axiom):
    """Says which changes of outcome may follow when one voter swaps her ballot for another report."""

    shape = "pair"
    needs: tuple[Need, ...] = (ONE_SPLIT,)
    holds: Callable[[Setting, Ballot, Ballot, Allocation, Allocation], bool]  # ballot, report, outcome, new outcome
    # It ignores the report and holds when the outcome stays. Then only a menu's set of outcomes matters.
    on_menus: bool = False
    # For truthfulness and truthfulness:k, the units that a misreport may gain.
    slack: int | None = None


class Overlap(NamedTuple):
    """An axiom that links every two profiles, restated by what they have in common. That spares trying every two.

    It is violated just if two profiles have a part in common, and what is at stake there forbids the other's outcome.
    """

    # (part, stake) for a profile, and whether profiles are sorted
    parts: Callable[[Profile, bool], Iterable[tuple[Hashable, Any]]]
    forbidden: Callable[[Setting, Any, Allocation], tuple[Allocation, ...]]  # by a stake and this profile's outcome


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class LinkAxiom(Axiom):
    """Says which outcomes go together at linked profiles."""

    shape = "link"
    needs: tuple[Need, ...] = (ONE_SPLIT,)
    # For each link that starts at a profile, its other profiles. None links every two of one electorate.
    linked: Callable[[Setting, Profile], Iterable[tuple[Profile, ...]]] | None
    holds: Callable[[Setting, Link, tuple[Allocation, ...]], bool]
    fewer_voters: bool = False  # a problem then covers every electorate from 1 to n
    overlap: Overlap | None = None  # where `linked` is None
    kind: Callable[[Link], Hashable] = tuple  # all that `holds` sees of a link


class Demand(NamedTuple):
    """Something that must happen at one profile at least, among those with that many voters."""

    voters: int
    subject: Allocation | int  # the outcome or the voter that it is about
    met: Callable[[Profile, Allocation], bool]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class ExistentialAxiom(Axiom):
    """Asks for witnesses somewhere in the whole domain."""

    shape = "existential"
    needs: tuple[Need, ...] = (ONE_SPLIT,)
    demands: Callable[[Setting, int, bool], list[Demand]]  # the number of voters, and whether profiles are sorted
