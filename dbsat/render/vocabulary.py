"""The words that each model's literature uses, and how each utility is spoken of."""

from typing import Any, NamedTuple

from dbsat.kernel.allocations import Allocation, Ballot, distance
from dbsat.kernel.notation import LETTERS
from dbsat.kernel.preferences import L1, L2, LINF
from dbsat.kernel.setting import BUDGET, COMMITTEE, PARTY, Setting


class Words(NamedTuple):
    alternative: str
    alternatives: str
    unit: str
    budget: str
    outcome: str
    mechanism: str
    supports: str


_WORDS = {
    BUDGET: Words("alternative", "alternatives", "unit", "budget", "outcome", "mechanism", "supports"),
    COMMITTEE: Words("candidate", "candidates", "seat", "committee size", "committee", "committee rule", "approves"),
    PARTY: Words("party", "parties", "seat", "committee size", "committee", "party-approval rule", "approves"),
}


def words(setting: Setting) -> Words:
    return _WORDS[setting.model]


def alternative(setting: Setting, j: int) -> str:
    """`alternative 2`, or `candidate b`."""
    return f"{words(setting).alternative} {LETTERS[j] if setting.model.approval else j + 1}"


class Measure(NamedTuple):
    """How good an outcome is for a voter, as a reader would count it."""

    noun: str
    value: Any
    improves: str  # what the value does when she gains


def measure(setting: Setting, ballot: Ballot, outcome: Allocation) -> Measure:
    score = setting.score(ballot, outcome)
    if setting.utility is L1 and not (setting.model.approval or setting.sink):
        return Measure("distance", distance(ballot, outcome), "falls")
    if setting.utility in (L2, LINF):
        return Measure("squared distance" if setting.utility is L2 else "distance", -score, "falls")
    return Measure("utility", score, "rises")
