"""Pair axioms: what may happen to the outcome when one voter changes her ballot."""

from functools import cache
from operator import le

from dbsat.kernel.allocations import Allocation, Ballot, distance, utility
from dbsat.kernel.axioms.shapes import PAPER, PairAxiom
from dbsat.system.text import counted


def truthfulness(ballot: Ballot, report: Ballot, outcome: Allocation, new_outcome: Allocation) -> bool:
    return bool(distance(ballot, outcome) <= distance(ballot, new_outcome))


def subset_truthfulness(ballot: Ballot, report: Ballot, outcome: Allocation, new_outcome: Allocation) -> bool:
    had, has = list(map(min, ballot, outcome)), list(map(min, ballot, new_outcome))
    return had == has or not all(map(le, had, has))


def monotonicity(ballot: Ballot, report: Ballot, outcome: Allocation, new_outcome: Allocation) -> bool:
    raised = [j for j in range(len(ballot)) if report[j] > ballot[j]]
    return len(raised) != 1 or new_outcome[raised[0]] >= outcome[raised[0]]


@cache
def truthfulness_up_to(k: int) -> PairAxiom:
    def holds(ballot: Ballot, report: Ballot, outcome: Allocation, new_outcome: Allocation) -> bool:
        return bool(utility(ballot, new_outcome) - utility(ballot, outcome) <= k)

    return PairAxiom(
        name=f"truthfulness:{k}",
        title=f"truthfulness up to {counted(k, 'unit')}",
        holds=holds,
        on_menus=True,
        slack=k,
        definition=f"No misreport gains a voter more than {counted(k, 'unit')} of her ballot, that is, brings the "
        f"outcome more than {2 * k} closer. Any whole number may follow the colon.",
        source=f"a weakening of truthfulness in {PAPER}",
    )


TRUTHFULNESS = PairAxiom(
    name="truthfulness",
    holds=truthfulness,
    on_menus=True,
    slack=0,
    definition="No misreport brings the outcome closer to a voter's true ballot in l1 distance.",
    source=PAPER,
)
SUBSET_TRUTHFULNESS = PairAxiom(
    name="subset-truthfulness",
    title="subset truthfulness",
    holds=subset_truthfulness,
    on_menus=True,
    definition="No misreport gains a voter more of her ballot while she keeps every unit that she had.",
    source=f"Peters, for committee voting, through the approval translation of {PAPER}",
)
MONOTONICITY = PairAxiom(
    name="monotonicity",
    holds=monotonicity,
    definition="If a voter raises her vote on one alternative and on no other, that alternative does not get less.",
    source="Freeman, Pennock, Peters and Wortman Vaughan, Truthful Aggregation of Budget Proposals",
)
