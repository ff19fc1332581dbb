"""Outcome axioms that bind a mechanism where the voters agree, or are single-minded."""

from operator import ge

from dbsat.kernel.allocations import Allocation, Profile, allocations, favourites, utility
from dbsat.kernel.axioms.shapes import PAPER, Judgement, OutcomeAxiom, Violation
from dbsat.kernel.notation import show


def range_respect(profile: Profile, outcome: Allocation) -> Judgement:
    for j, votes in enumerate(zip(*profile, strict=True)):
        if not min(votes) <= outcome[j] <= max(votes):
            return Violation(f"alternative {j + 1} gets {outcome[j]}, but votes run from {min(votes)} to {max(votes)}")
    return True


def quota(profile: Profile, outcome: Allocation) -> Judgement:
    n, b = len(profile), sum(outcome)
    if all(b in ballot for ballot in profile):
        for j, votes in enumerate(zip(*profile, strict=True)):
            if abs(n * outcome[j] - sum(votes)) >= n:
                return Violation(f"alternative {j + 1} gets {outcome[j]}, but its average vote is {sum(votes)}/{n}")
    return True


def pareto(profile: Profile, outcome: Allocation) -> Judgement:
    gets = [utility(ballot, outcome) for ballot in profile]
    for other in allocations(len(outcome), sum(outcome)):
        would_get = [utility(ballot, other) for ballot in profile]
        if would_get != gets and all(map(ge, would_get, gets)):
            return Violation(f"{show(other)} is better for some voter and worse for none")
    return True


def unanimity(profile: Profile, outcome: Allocation) -> Judgement:
    first = favourites(profile[0])
    if len(first) == 1 and first != [outcome] and all(favourites(ballot) == first for ballot in profile[1:]):
        return Violation(f"every voter likes {show(first[0])} best")
    return True


RANGE_RESPECT = OutcomeAxiom(
    name="range-respect",
    holds=range_respect,
    definition="Each alternative gets between its lowest and its highest vote.",
    source=PAPER,
    off_grid="no whole amount lies in the range of voters who agree on a fraction",
)
QUOTA = OutcomeAxiom(
    name="quota",
    title="single-minded quota-proportionality",
    holds=quota,
    definition="If every voter puts the whole budget on one alternative, "
    "each alternative gets its average vote, rounded up or down.",
    source=PAPER,
)
PARETO = OutcomeAxiom(
    name="pareto",
    title="Pareto optimality",
    holds=pareto,
    definition="No integral allocation is closer to some voter's ballot and further from none.",
    source="standard, with l1 distances",
)
UNANIMITY = OutcomeAxiom(
    name="unanimity",
    holds=unanimity,
    definition="An allocation that every voter strictly prefers to all others is chosen.",
    source=PAPER,
)
