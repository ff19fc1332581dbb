"""Outcomes that an axiom excludes with no simple demand behind them, as Pareto optimality and users' axioms do."""

from collections import defaultdict

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.axioms.consensus import PARETO
from dbsat.kernel.axioms.shapes import Complaint
from dbsat.kernel.setting import Setting
from dbsat.kernel.theory import Objection, Theory
from dbsat.render.tables.sentences import either
from dbsat.render.words.descriptions import Describer
from dbsat.render.words.glossary import title
from dbsat.render.words.violations import details, objection_as_shown
from dbsat.render.words.vocabulary import words


def one_by_one(
    theory: Theory, describer: Describer, profile: Profile, unwanted: set[Allocation], admissible: frozenset[Allocation]
) -> tuple[list[str], set[Allocation]]:
    """A clause for each axiom that excludes some of the unwanted outcomes, and all that the clauses exclude."""
    setting, every = theory.setting, set(theory.setting.outcomes)
    objections = {a: objection_as_shown(theory, profile, a) for a in sorted(every - admissible) if unwanted}
    clauses, excluded = [], set()
    for axiom in dict.fromkeys(objections[a].axiom for a in sorted(unwanted)):
        objected = {a for a, objection in objections.items() if objection.axiom is axiom}
        own, reasons = objected & unwanted, defaultdict(list)
        for outcome in sorted(own):
            reasons[_reason(setting, objections[outcome], profile, outcome)].append(outcome)
        first, (example, *_) = next(iter(reasons.items()))
        # All that the axiom excludes may be easier to describe than the part that is used.
        for outcomes in (own, objected):
            if clause := describer.clause(every - outcomes, None, profile, below=len(own)):
                why = (
                    f" (otherwise {first})"
                    if len(reasons) == 1
                    else f" (for instance at {setting.show(example)}, {first})"
                )
                if axiom is PARETO:
                    why = f" (for instance, {setting.show(example)} is {first})"
                clauses.append(f"by {title(axiom)}, {clause}{why * bool(first)}")
                excluded |= outcomes
                break
        else:
            each = [either(setting, outcomes) + f" ({why})" * bool(why) for why, outcomes in reasons.items()]
            clauses.append(f"by {title(axiom)}, the {words(setting).outcome} is not {', nor '.join(each)}")
            excluded |= own
    return clauses, excluded


def _reason(setting: Setting, objection: Objection, profile: Profile, outcome: Allocation) -> str:
    if objection.axiom is PARETO and isinstance(objection.judgement, Complaint):
        return f"dominated by {setting.show(objection.judgement.allocation)}"
    return details(setting, objection, profile, outcome)
