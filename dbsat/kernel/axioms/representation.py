"""Proportional representation, as in approval-based committee voting.

A voter approves the first p_j units of alternative j. A set of candidates can be taken to be an
allocation too: swapping a unit for an earlier unit of its alternative loses no approval.
A group *deserves* l units if it has at least l * n / b voters. These axioms count units, whatever the utility.
"""

from collections.abc import Sized
from functools import lru_cache
from itertools import combinations
from operator import le

from dbsat.kernel.allocations import Allocation, Profile, allocations_below, support, utility
from dbsat.kernel.axioms.shapes import INDIVISIBLE, REPEATS, WHOLE_UNITS, Complaint, Judgement, OutcomeAxiom
from dbsat.kernel.errors import InputError
from dbsat.kernel.setting import Setting

MAX_PROPOSALS = 2_000


def deserved(setting: Setting, profile: Profile, group: Sized) -> int:
    return len(group) * setting.b // len(profile)


def jr(setting: Setting, profile: Profile, outcome: Allocation) -> Judgement:
    unrepresented = [i for i, ballot in enumerate(profile) if utility(ballot, outcome) == 0]
    for j in range(setting.m):
        group = [i for i in unrepresented if profile[i][j] > 0]
        if deserved(setting, profile, group) >= 1:
            return Complaint(group, 1, j)
    return True


def ejr_plus(setting: Setting, profile: Profile, outcome: Allocation) -> Judgement:
    gets = [utility(ballot, outcome) for ballot in profile]
    for j, amount in enumerate(outcome):
        wanting = sorted((i for i, ballot in enumerate(profile) if ballot[j] > amount), key=gets.__getitem__)
        # If any group complains, so does the group of as many worst-off voters.
        for size, i in enumerate(wanting, 1):
            if deserved(setting, profile, range(size)) > gets[i]:
                return Complaint(sorted(wanting[:size]), gets[i] + 1, j)
    return True


def ejr(setting: Setting, profile: Profile, outcome: Allocation) -> Judgement:
    gets = [utility(ballot, outcome) for ballot in profile]
    for common, cohesive in _cohesive_groups(setting, profile):
        group = [i for i in cohesive if gets[i] < sum(common)]
        if deserved(setting, profile, group) >= sum(common):
            return Complaint(group, sum(common), allocation=common)
    return True


def pjr(setting: Setting, profile: Profile, outcome: Allocation) -> Judgement:
    has = [tuple(map(min, ballot, outcome)) for ballot in profile]
    for common, cohesive in _cohesive_groups(setting, profile):
        short = [i for i in cohesive if sum(has[i]) < sum(common)]
        if deserved(setting, profile, short) < sum(common):
            continue
        for share in allocations_below(outcome, min(sum(common) - 1, sum(outcome))):
            # The voters who approve no unit of the outcome beyond this too small share.
            group = [i for i in short if all(map(le, has[i], share))]
            if deserved(setting, profile, group) >= sum(common):
                return Complaint(group, sum(common), allocation=common)
    return True


def core(setting: Setting, profile: Profile, outcome: Allocation) -> Judgement:
    gets = [utility(ballot, outcome) for ballot in profile]
    for proposal, would_get in _proposals(setting, profile):
        group = [i for i, units in enumerate(would_get) if units > gets[i]]
        if deserved(setting, profile, group) >= sum(proposal):
            return Complaint(group, sum(proposal), allocation=proposal)
    return True


def weak_proportional_representation(setting: Setting, profile: Profile, outcome: Allocation) -> Judgement:
    for j, group in _single_minded(profile):
        if outcome[j] < deserved(setting, profile, group):
            return Complaint(group, deserved(setting, profile, group), j)
    return True


def weak_representation(setting: Setting, profile: Profile, outcome: Allocation) -> Judgement:
    for j, group in _single_minded(profile):
        if outcome[j] == 0 and deserved(setting, profile, group) >= 1:
            return Complaint(group, 1, j)
    return True


def party_list_proportionality(setting: Setting, profile: Profile, outcome: Allocation) -> Judgement:
    party_lists = all(utility(p, q) == 0 for p, q in combinations(set(profile), 2))
    return not party_lists or weak_representation(setting, profile, outcome)


@lru_cache(maxsize=4)  # a profile is asked about many outcomes in a row
def _single_minded(profile: Profile) -> list[tuple[int, list[int]]]:
    """Each alternative, with the voters who support it and nothing else."""
    supports = list(map(support, profile))
    return [(j, [i for i, each in enumerate(supports) if each == [j]]) for j in range(len(profile[0]))]


@lru_cache(maxsize=4)
def _proposals(setting: Setting, profile: Profile) -> list[tuple[Allocation, list[int]]]:
    """Allocations of 1 to b units, with what each voter would get. A unit that nobody approves helps no claim."""
    require_few_proposals(setting)
    approved = [max(column) for column in zip(*profile, strict=True)]
    proposals = [proposal for units in range(1, setting.b + 1) for proposal in allocations_below(approved, units)]
    return [(proposal, [utility(ballot, proposal) for ballot in profile]) for proposal in proposals]


@lru_cache(maxsize=4)
def _cohesive_groups(setting: Setting, profile: Profile) -> list[tuple[Allocation, list[int]]]:
    groups = [
        (common, [i for i, units in enumerate(would_get) if units == sum(common)])
        for common, would_get in _proposals(setting, profile)
    ]
    return [(common, group) for common, group in groups if deserved(setting, profile, group) >= sum(common)]


def count_proposals(setting: Setting) -> int:
    """Stops counting beyond the limit."""
    count = 0
    for units in range(setting.b + 1):
        if (count := count + setting.count_splits(units)) > MAX_PROPOSALS:
            break
    return count


def require_few_proposals(setting: Setting) -> None:
    if count_proposals(setting) > MAX_PROPOSALS:
        raise InputError(
            f"pjr, ejr and core try every allocation of up to b units, and m = {setting.m}, b = {setting.b} has more "
            f"than the limit of {MAX_PROPOSALS:,}. Lower b, or use jr or ejr+."
        )


JR = OutcomeAxiom(name="jr", holds=jr, needs=(WHOLE_UNITS, INDIVISIBLE))
PJR = OutcomeAxiom(name="pjr", holds=pjr, needs=(WHOLE_UNITS, INDIVISIBLE))
EJR = OutcomeAxiom(name="ejr", holds=ejr, needs=(WHOLE_UNITS, INDIVISIBLE))
EJR_PLUS = OutcomeAxiom(name="ejr+", holds=ejr_plus, needs=(WHOLE_UNITS, INDIVISIBLE))
CORE = OutcomeAxiom(name="core", holds=core, needs=(WHOLE_UNITS, INDIVISIBLE))
WEAK_REPRESENTATION = OutcomeAxiom(name="weak-representation", holds=weak_representation, needs=(INDIVISIBLE,))
WEAK_PROPORTIONAL_REPRESENTATION = OutcomeAxiom(
    name="weak-proportional-representation", holds=weak_proportional_representation, needs=(REPEATS, INDIVISIBLE)
)
PARTY_LIST_PROPORTIONALITY = OutcomeAxiom(
    name="party-list-proportionality", holds=party_list_proportionality, needs=(INDIVISIBLE,)
)
