"""Proportional representation, carried over from approval-based committee voting.

A voter approves the first p_j units of alternative j. A set of candidates can be taken to be an
allocation too: swapping a unit for an earlier unit of its alternative loses no approval.
A group *deserves* l units if it has at least l * n / b voters.
"""

from collections.abc import Sequence
from functools import lru_cache
from operator import le

from dbsat.kernel.allocations import Allocation, Profile, allocations_below, count_allocations, utility
from dbsat.kernel.axioms.shapes import PAPER, Judgement, OutcomeAxiom, Violation
from dbsat.kernel.errors import InputError
from dbsat.kernel.notation import show
from dbsat.system.text import counted, voters

MAX_PROPOSALS = 2_000


def deserves(group: Sequence[int], units: int, profile: Profile) -> bool:
    return bool(len(group) * sum(profile[0]) >= units * len(profile))


def jr(profile: Profile, outcome: Allocation) -> Judgement:
    unrepresented = [i for i, ballot in enumerate(profile) if utility(ballot, outcome) == 0]
    for j in range(len(outcome)):
        group = [i for i in unrepresented if profile[i][j] > 0]
        if deserves(group, 1, profile):
            return Violation(f"{_group(group)} supports alternative {j + 1} and is unrepresented")
    return True


def ejr_plus(profile: Profile, outcome: Allocation) -> Judgement:
    gets = [utility(ballot, outcome) for ballot in profile]
    for j, amount in enumerate(outcome):
        wanting = sorted((i for i, ballot in enumerate(profile) if ballot[j] > amount), key=gets.__getitem__)
        # If any group complains, so does the group of as many worst-off voters.
        for size, i in enumerate(wanting, 1):
            if deserves(range(size), gets[i] + 1, profile):
                group = sorted(wanting[:size])
                return Violation(f"{_claim(group, gets[i] + 1)} and wants more of alternative {j + 1}, {_SHORT}")
    return True


def ejr(profile: Profile, outcome: Allocation) -> Judgement:
    for common, cohesive in _cohesive_groups(profile):
        group = [i for i in cohesive if utility(profile[i], outcome) < sum(common)]
        if deserves(group, sum(common), profile):
            return Violation(f"{_claim(group, sum(common))} and agrees on {show(common)}, {_SHORT}")
    return True


def pjr(profile: Profile, outcome: Allocation) -> Judgement:
    for common, cohesive in _cohesive_groups(profile):
        for share in allocations_below(outcome, sum(common) - 1):
            # The voters who approve no unit of the outcome beyond this too small share.
            group = [i for i in cohesive if all(map(le, map(min, profile[i], outcome), share))]
            if deserves(group, sum(common), profile):
                return Violation(
                    f"{_claim(group, sum(common))} and agrees on {show(common)}, but all together they get fewer"
                )
    return True


def core(profile: Profile, outcome: Allocation) -> Judgement:
    gets = [utility(ballot, outcome) for ballot in profile]
    for proposal in _proposals(profile):
        group = [i for i, ballot in enumerate(profile) if utility(ballot, proposal) > gets[i]]
        if deserves(group, sum(proposal), profile):
            return Violation(f"{_claim(group, sum(proposal))}, and each member prefers {show(proposal)}")
    return True


@lru_cache(maxsize=4)  # a profile is asked about many outcomes in a row
def _proposals(profile: Profile) -> list[Allocation]:
    """Allocations of 1 to b units. A unit that nobody approves strengthens no claim."""
    m, b = len(profile[0]), sum(profile[0])
    require_few_proposals(m, b)
    approved = [max(column) for column in zip(*profile, strict=True)]
    return [proposal for units in range(1, b + 1) for proposal in allocations_below(approved, units)]


@lru_cache(maxsize=4)
def _cohesive_groups(profile: Profile) -> list[tuple[Allocation, list[int]]]:
    groups = [(common, [i for i, p in enumerate(profile) if all(map(le, common, p))]) for common in _proposals(profile)]
    return [(common, group) for common, group in groups if deserves(group, sum(common), profile)]


def require_few_proposals(m: int, b: int) -> None:
    if count_allocations(m + 1, b) > MAX_PROPOSALS:
        raise InputError(
            f"pjr, ejr and core try every allocation of up to b units, and m = {m}, b = {b} has more than "
            f"the limit of {MAX_PROPOSALS:,}. Lower b, or use jr or ejr+."
        )


def _group(group: Sequence[int]) -> str:
    return f"the group of {voters(group)}" if len(group) > 1 else f"{voters(group)} alone"


def _claim(group: Sequence[int], units: int) -> str:
    return f"{_group(group)} deserves {counted(units, 'unit')}"


_SHORT = "but no one in that group gets that many"
_OFF_GRID = "it comes from the approval translation, which needs whole units on the ballots"
_TRANSLATED = f"committee voting, through the approval translation of {PAPER}"

JR = OutcomeAxiom(
    name="jr",
    title="JR",
    holds=jr,
    definition="Justified representation: among any n/b or more voters who all support one alternative, "
    "some voter gets a unit that she asked for.",
    source=f"Aziz et al., as adapted by {PAPER}",
    off_grid=_OFF_GRID,
)
PJR = OutcomeAxiom(
    name="pjr",
    title="PJR",
    holds=pjr,
    definition="Proportional justified representation: if l*n/b or more voters have l units in common, "
    "the outcome has at least l units that one or another of them asked for.",
    source=f"Sanchez-Fernandez et al., for {_TRANSLATED}",
    off_grid=_OFF_GRID,
)
EJR = OutcomeAxiom(
    name="ejr",
    title="EJR",
    holds=ejr,
    definition="Extended justified representation: if l*n/b or more voters have l units in common, "
    "one of them gets at least l units that she asked for.",
    source=f"Aziz et al., for {_TRANSLATED}",
    off_grid=_OFF_GRID,
)
EJR_PLUS = OutcomeAxiom(
    name="ejr+",
    title="EJR+",
    holds=ejr_plus,
    definition="If l*n/b or more voters all want more of one alternative than it gets, "
    "one of them gets at least l units that she asked for.",
    source=f"Brill and Peters, as adapted by {PAPER}",
    off_grid=_OFF_GRID,
)
CORE = OutcomeAxiom(
    name="core",
    title="core stability",
    holds=core,
    definition="No l*n/b or more voters can split l units so that each gets more of what she asked for.",
    source=f"Aziz et al., for {_TRANSLATED}",
    off_grid=_OFF_GRID,
)
