"""Pair axioms: what may happen when one voter reports something else, and the outcome turns from `old` to `new`."""

from functools import cache
from operator import le

from dbsat.kernel.allocations import Allocation, Ballot, utility
from dbsat.kernel.axioms.shapes import APPROVALS, COUNTED_UNITS, ONE_SPLIT, PairAxiom
from dbsat.kernel.setting import Setting


def truthfulness(setting: Setting, ballot: Ballot, report: Ballot, old: Allocation, new: Allocation) -> bool:
    return not setting.prefers(ballot, new, old)


def subset_truthfulness(setting: Setting, ballot: Ballot, report: Ballot, old: Allocation, new: Allocation) -> bool:
    had, has = list(map(min, ballot, old)), list(map(min, ballot, new))
    return had == has or not all(map(le, had, has))


def dropping_truthfulness(setting: Setting, ballot: Ballot, report: Ballot, old: Allocation, new: Allocation) -> bool:
    return not all(map(le, report, ballot)) or subset_truthfulness(setting, ballot, report, old, new)


def weak_dropping_truthfulness(
    setting: Setting, ballot: Ballot, report: Ballot, old: Allocation, new: Allocation
) -> bool:
    """By dropping, no voter goes from none of her alternatives to some, or from not all of them to all."""
    had, has = utility(ballot, old), utility(ballot, new)
    return not all(map(le, report, ballot)) or not (had == 0 < has or had < has == sum(ballot))


def monotonicity(setting: Setting, ballot: Ballot, report: Ballot, old: Allocation, new: Allocation) -> bool:
    raised = [j for j in range(setting.m) if report[j] > ballot[j]]
    return len(raised) != 1 or new[raised[0]] >= old[raised[0]]


@cache
def truthfulness_up_to(k: int) -> PairAxiom:
    def holds(setting: Setting, ballot: Ballot, report: Ballot, old: Allocation, new: Allocation) -> bool:
        return bool(utility(ballot, new) - utility(ballot, old) <= k)

    return PairAxiom(name=f"truthfulness:{k}", holds=holds, on_menus=True, slack=k, needs=(ONE_SPLIT, COUNTED_UNITS))


TRUTHFULNESS = PairAxiom(name="truthfulness", holds=truthfulness, on_menus=True, slack=0, needs=())
SUBSET_TRUTHFULNESS = PairAxiom(
    name="subset-truthfulness", holds=subset_truthfulness, on_menus=True, needs=(ONE_SPLIT, COUNTED_UNITS)
)
DROPPING_TRUTHFULNESS = PairAxiom(
    name="dropping-truthfulness", holds=dropping_truthfulness, needs=(ONE_SPLIT, APPROVALS)
)
WEAK_DROPPING_TRUTHFULNESS = PairAxiom(
    name="weak-dropping-truthfulness", holds=weak_dropping_truthfulness, needs=(ONE_SPLIT, APPROVALS)
)
MONOTONICITY = PairAxiom(name="monotonicity", holds=monotonicity)
