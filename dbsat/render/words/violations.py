"""A violated axiom in words, with the numbers that let a reader confirm it."""

from collections.abc import Sequence
from typing import Any

from dbsat.kernel.allocations import Allocation, Ballot, Profile, distance
from dbsat.kernel.axioms import consensus, links, representation
from dbsat.kernel.axioms.incentives import DROPPING_TRUTHFULNESS, MONOTONICITY, SUBSET_TRUTHFULNESS
from dbsat.kernel.axioms.shapes import Complaint, Demand, Link, LinkAxiom, OutcomeAxiom, PairAxiom, TableAxiom
from dbsat.kernel.checker.mechanisms import Breach
from dbsat.kernel.permutations import permuted
from dbsat.kernel.setting import Setting
from dbsat.kernel.theory import Objection, Theory
from dbsat.library.guards import Violation
from dbsat.render.words.glossary import title
from dbsat.render.words.vocabulary import alternative, measure, words
from dbsat.system.text import counted, listing, printable, voters


def reason(setting: Setting, objection: Objection, outcome: Allocation) -> str:
    """Why an outcome axiom objects. Empty if it does not say."""
    axiom, profile, complaint = objection
    if isinstance(axiom, TableAxiom):
        due = [row.outcome for row in axiom.rows if sorted(row.profile) == sorted(profile) and row.outcome != outcome]
        return f"it should be {setting.show(due[0])}"
    if not isinstance(complaint, Complaint):
        return str(complaint.reason) if isinstance(complaint, Violation) else ""
    said, j = words(setting), complaint.alternative
    named, votes, allocation = alternative(setting, j), [p[j] for p in profile], setting.show(complaint.allocation)
    group = f"the group of {voters(complaint.voters)}" if len(complaint.voters) > 1 else ""
    group = group or f"{voters(complaint.voters)} alone"
    claim = f"{group} deserves {counted(complaint.units, said.unit)}"
    short = "but no one in that group gets that many"
    return {
        representation.JR: f"{group} {said.supports} {named} and is unrepresented",
        representation.PJR: f"{claim} and agrees on {allocation}, but all together they get fewer",
        representation.EJR: f"{claim} and agrees on {allocation}, {short}",
        representation.EJR_PLUS: f"{claim} and wants more of {named}, {short}",
        representation.CORE: f"{claim}, and each member prefers {allocation}",
        consensus.RANGE_RESPECT: f"{named} gets {outcome[j]}, but votes run from {min(votes)} to {max(votes)}",
        consensus.WEAK_EFFICIENCY: f"{named} gets a {said.unit} that nobody asks for",
        consensus.QUOTA: f"{named} gets {outcome[j]}, but its average vote is {sum(votes)}/{len(profile)}",
        consensus.PARETO: f"{allocation} is better for some voter and worse for none",
        consensus.UNANIMITY: f"every voter likes {allocation} best",
    }.get(axiom, f"{claim} and {said.supports} only {named}, which gets {outcome[j] or 'none'}")


def why_inadmissible(theory: Theory, profile: Profile, outcome: Allocation, axiom: OutcomeAxiom | None = None) -> str:
    objection = theory.objection(profile, outcome, [axiom] if axiom else None)
    if objection is None:
        raise ValueError("the outcome is admissible")
    return violation(theory.setting, objection, profile, outcome)


def objection_as_shown(theory: Theory, shown: Profile, outcome: Allocation) -> Objection:
    """Why an outcome is inadmissible, with the voters as shown. A user's axiom is asked only what the checker did."""
    objection = theory.objection(theory.problem.canonical(shown), outcome)
    if objection and objection.axiom.built_in and objection.profile != shown:
        objection = theory.objection(shown, outcome, [objection.axiom])
    if objection is None:
        raise ValueError("the outcome is admissible")
    return objection


def details(setting: Setting, objection: Objection, shown: Profile, outcome: Allocation) -> str:
    why = printable(reason(setting, objection, outcome))
    order_matters = objection.profile != shown and bool(why or objection.axiom.sees_order)
    order = f"with the voters in the order {setting.show_profile(objection.profile)}"
    return ", ".join(filter(None, [order * order_matters, why]))


def violation(setting: Setting, objection: Objection, shown: Profile, outcome: Allocation) -> str:
    return ": ".join(filter(None, [f"violates {title(objection.axiom)}", details(setting, objection, shown, outcome)]))


def gain(setting: Setting, ballot: Ballot, old: Allocation, new: Allocation) -> str:
    """`distance falls from 4 to 2`."""
    before = measure(setting, ballot, old)
    return f"{before.noun} {before.improves} from {before.value} to {measure(setting, ballot, new).value}"


def why_forbidden(
    setting: Setting, axiom: PairAxiom, ballot: Ballot, report: Ballot, old: Allocation, new: Allocation
) -> str:
    """What is wrong with `old` turning into `new`."""
    if axiom is MONOTONICITY:
        j = next(j for j in range(len(ballot)) if report[j] > ballot[j])
        return f"{alternative(setting, j)}, the only one that she raises, falls from {old[j]} to {new[j]}"
    if not axiom.built_in:
        return f"{axiom.name} forbids this change"
    unit = words(setting).unit
    keeps = f", and she keeps every {unit} that she had" * (axiom in (SUBSET_TRUTHFULNESS, DROPPING_TRUTHFULNESS))
    beyond = f", a gain of more than {counted(axiom.slack, unit)}" if axiom.slack else ""
    return f"her {gain(setting, ballot, old, new)}{beyond}{keeps}"


def why_unlinked(setting: Setting, axiom: LinkAxiom, link: Link, outcomes: Sequence[Allocation]) -> str:
    """What is wrong with linked profiles having these outcomes. The first profile has been spoken of."""
    (profile, other, *_), (old, new, *_) = link, outcomes
    there = f"{setting.show_profile(other)}, where it is {setting.show(new)}"
    if axiom is links.PARTICIPATION:
        ballot = links.deleted(link)
        return f"Deleting the ballot {setting.show_ballot(ballot)} gives {there}: her {gain(setting, ballot, old, new)}"
    if axiom is links.GROUP_TRUTHFULNESS:
        gaining = next(i for i, p in enumerate(profile) if setting.score(p, new) > setting.score(p, old))
        coalition = [i for i, p in enumerate(profile) if p != other[i] or i == gaining]
        return (
            f"The coalition of {voters(coalition)} can change it to {there}: no member loses, and "
            f"{voters([gaining])}'s {gain(setting, profile[gaining], old, new)}"
        )
    if axiom is links.INDEPENDENCE:
        j = next(j for j in range(setting.m) if old[j] != new[j] and [p[j] for p in profile] == [q[j] for q in other])
        return f"Every voter gives {alternative(setting, j)} the same in {there}: it gets {new[j]}, not {old[j]}"
    rest = [f"{setting.show_profile(p)} has {setting.show(a)}" for p, a in zip(link[1:], outcomes[1:], strict=True)]
    if axiom is links.REINFORCEMENT:
        return f"Yet it is made of two profiles with the same outcome: {listing(rest)}"
    return f"But {listing(rest)}, which {axiom.name} forbids"


def demanded(theory: Theory, demand: Demand) -> str:
    """`there is a profile ...`"""
    among = f"of {counted(demand.voters, 'voter')} " * (len(theory.electorates) > 1)
    if isinstance(demand.subject, int):
        return f"{among}at which voter {demand.subject + 1} does not get an outcome that she likes best"
    return f"{among}at which the outcome is {theory.setting.show(demand.subject)}"


def in_words(theory: Theory, breach: Breach) -> str:
    setting, axiom, show = theory.setting, breach.axiom, theory.setting.show
    if breach.unmet:
        return f"there is no profile {demanded(theory, breach.unmet)}"
    profile, outcome, other, new = breach.profiles[0], breach.outcomes[0], breach.profiles[-1], breach.outcomes[-1]
    here = f"at profile {setting.show_profile(profile)}, the outcome"
    if isinstance(axiom, OutcomeAxiom):
        return f"{here} {show(outcome)} {why_inadmissible(theory, profile, outcome, axiom)}"
    if isinstance(axiom, LinkAxiom):
        return f"{here} is {show(outcome)}. {why_unlinked(setting, axiom, breach.profiles, breach.outcomes)}"
    if isinstance(axiom, PairAxiom):
        voter = _deviator(breach)
        ballot, report = profile[voter], other[voter]
        return (
            f"{here} is {show(outcome)}. If voter {voter + 1} reports {setting.show_ballot(report)} in place of "
            f"{setting.show_ballot(ballot)}, it is {show(new)}: "
            + why_forbidden(setting, axiom, ballot, report, outcome, new)
        )
    what, due = (words(setting).alternatives, permuted(outcome, breach.order)) if breach.order else ("voters", outcome)
    return (
        f"{here} is {show(outcome)}. Reordering the {what} gives {setting.show_profile(other)}, "
        f"where it is {show(new)} and should be {show(due)}"
    )


def facts(setting: Setting, breach: Breach) -> dict[str, Any]:
    """The same as data."""
    if breach.unmet:
        return {}
    profile, outcome, other, new = breach.profiles[0], breach.outcomes[0], breach.profiles[-1], breach.outcomes[-1]
    found: dict[str, Any] = {"profile": profile, "outcome": outcome}
    if isinstance(breach.axiom, PairAxiom):
        voter = _deviator(breach)
        found |= {"voter": voter + 1, "report": other[voter], "new_outcome": new}
        if not setting.model.approval:
            found |= {"distance": distance(profile[voter], outcome), "new_distance": distance(profile[voter], new)}
        found |= {"utility": setting.score(profile[voter], outcome), "new_utility": setting.score(profile[voter], new)}
    elif isinstance(breach.axiom, LinkAxiom):
        found |= {"linked_profiles": breach.profiles[1:], "linked_outcomes": breach.outcomes[1:]}
    elif not isinstance(breach.axiom, OutcomeAxiom):
        found |= {"new_profile": other, "new_outcome": new}
    return found


def _deviator(breach: Breach) -> int:
    return next(i for i, (p, q) in enumerate(zip(*breach.profiles, strict=True)) if p != q)
