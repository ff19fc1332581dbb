"""A violated axiom in words, with the numbers that let a reader confirm it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from dbsat.kernel.allocations import Allocation, Ballot, Profile, distance
from dbsat.kernel.axioms.incentives import MONOTONICITY, SUBSET_TRUTHFULNESS
from dbsat.kernel.axioms.shapes import PairAxiom
from dbsat.kernel.notation import show, show_profile
from dbsat.kernel.permutations import permuted
from dbsat.kernel.theory import Theory


@dataclass(frozen=True)
class Breach:
    text: str
    facts: dict[str, Any] = field(default_factory=dict)


def why_inadmissible(theory: Theory, profile: Profile, outcome: Allocation) -> str:
    objection = theory.objection(profile, outcome)
    if objection is None:
        raise ValueError("the outcome is admissible")
    axiom, reason = objection
    return f"violates {axiom}" + (f": {reason}" if reason else "")


def why_forbidden(axiom: PairAxiom, ballot: Ballot, report: Ballot, outcome: Allocation, new: Allocation) -> str:
    """What is wrong with `outcome` turning into `new`."""
    if axiom is MONOTONICITY:
        j = next(j for j in range(len(ballot)) if report[j] > ballot[j])
        return f"alternative {j + 1}, the only one that she raises, falls from {outcome[j]} to {new[j]}"
    if not axiom.built_in:
        return f"{axiom} forbids this change"
    keeps = ", and she keeps every unit that she had" * (axiom is SUBSET_TRUTHFULNESS)
    beyond = f", by more than {2 * axiom.slack}" if axiom.slack else ""
    return f"her distance falls from {distance(ballot, outcome)} to {distance(ballot, new)}{beyond}{keeps}"


def of_outcome(theory: Theory, profile: Profile, outcome: Allocation) -> Breach:
    text = (
        f"at profile {show_profile(profile)}, the outcome {show(outcome)} {why_inadmissible(theory, profile, outcome)}"
    )
    return Breach(text, {"profile": profile, "outcome": outcome})


def of_pair(
    axiom: PairAxiom, profile: Profile, voter: int, report: Ballot, outcome: Allocation, new: Allocation
) -> Breach:
    ballot = profile[voter]
    text = (
        f"at profile {show_profile(profile)}, the outcome is {show(outcome)}. If voter {voter + 1} reports "
        f"{show(report)} in place of {show(ballot)}, it is {show(new)}: "
        + why_forbidden(axiom, ballot, report, outcome, new)
    )
    change = {"voter": voter + 1, "report": report, "new_outcome": new}
    distances = {"distance": distance(ballot, outcome), "new_distance": distance(ballot, new)}
    return Breach(text, {"profile": profile, "outcome": outcome, **change, **distances})


def of_anonymity(profile: Profile, other: Profile, outcome: Allocation, new: Allocation) -> Breach:
    return _of_symmetry("voters", profile, other, outcome, new, outcome)


def of_neutrality(profile: Profile, order: Sequence[int], outcome: Allocation, new: Allocation) -> Breach:
    other = tuple(permuted(ballot, order) for ballot in profile)
    return _of_symmetry("alternatives", profile, other, outcome, new, permuted(outcome, order))


def _of_symmetry(
    what: str, profile: Profile, other: Profile, outcome: Allocation, new: Allocation, due: Allocation
) -> Breach:
    text = (
        f"at profile {show_profile(profile)}, the outcome is {show(outcome)}. Reordering the {what} gives "
        f"{show_profile(other)}, where it is {show(new)} and should be {show(due)}"
    )
    return Breach(text, {"profile": profile, "outcome": outcome, "new_profile": other, "new_outcome": new})
