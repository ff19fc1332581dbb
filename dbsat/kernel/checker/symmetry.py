"""Verifying that a problem is as symmetric as a proof needs it to be."""

from collections.abc import Iterable, Sequence
from itertools import product

from dbsat.kernel.allocations import Profile
from dbsat.kernel.axioms.shapes import Axiom, OutcomeAxiom, PairAxiom
from dbsat.kernel.permutations import Relabelling
from dbsat.kernel.theory import Theory

MAX_ORBIT = 500_000


def asymmetry(theory: Theory, profiles: Iterable[Profile], relabellings: Iterable[Relabelling]) -> str | None:
    """Why these relabellings may not be used in a proof about these profiles, or None if they may.

    Built-in axioms are symmetric by definition. A user's axiom must claim to be, and is tested on all
    that the relabellings reach from the profiles: a proof asks nothing of any other profile.
    """
    relabellings = list(dict.fromkeys(relabellings))
    custom = [each for each in theory.custom if isinstance(each, Axiom)]
    if not theory.setting.symmetric:
        return "the utility or the ballots tell the alternatives apart"
    if not all(map(theory.keeps, relabellings)):
        return "a relabelling does not preserve the problem's assumptions and electorates"
    for axiom in custom:
        if not (axiom.symmetric and isinstance(axiom, OutcomeAxiom | PairAxiom)):
            return f"{axiom.name} is not declared symmetric"
    if not custom:
        return None
    relabellings = generating(theory, relabellings)
    if len(reached := orbit(theory, profiles, relabellings, MAX_ORBIT)) > MAX_ORBIT:
        return f"the symmetry of {custom[0].name} would have to be verified on over {MAX_ORBIT:,} profiles"
    return counterexample(theory, reached, relabellings)


def generating(theory: Theory, relabellings: list[Relabelling]) -> list[Relabelling]:
    """These, or else fewer that generate them all."""
    return theory.generators() if len(relabellings) > theory.problem.n + theory.problem.m else relabellings


def orbit(theory: Theory, profiles: Iterable[Profile], relabellings: list[Relabelling], limit: int) -> list[Profile]:
    """All that the relabellings reach from the profiles, or more than `limit` of them."""
    reached = list(dict.fromkeys(profiles))
    seen = set(reached)
    for profile in reached:
        fresh = {theory.problem.canonical(relabelling.profile(profile)) for relabelling in relabellings} - seen
        seen |= fresh
        reached += sorted(fresh)
        if len(reached) > limit:
            break
    return reached


def counterexample(theory: Theory, profiles: Sequence[Profile], relabellings: Sequence[Relabelling]) -> str | None:
    """Where a user's axiom that claims symmetry changes its mind under one of the relabellings."""
    setting, show = theory.setting, theory.setting.show
    ballots = sorted({ballot for profile in profiles for ballot in profile})
    for axiom in theory.custom:
        claim = f"{axiom.name} is declared symmetric and is not"
        if isinstance(axiom, OutcomeAxiom) and axiom.symmetric:
            for profile, relabelling, outcome in product(profiles, relabellings, setting.outcomes):
                other, image = relabelling.profile(profile), setting.relabelled(outcome, relabelling.alternatives)
                if bool(theory.objection(profile, outcome, [axiom])) != bool(theory.objection(other, image, [axiom])):
                    return (
                        f"{claim}: it treats {show(outcome)} at {setting.show_profile(profile)} "
                        f"unlike {show(image)} at {setting.show_profile(other)}"
                    )
        elif isinstance(axiom, PairAxiom) and axiom.symmetric:
            pairs = [(p, q) for p in ballots for q in ballots if (p == q) == axiom.on_menus]
            for (p, q), relabelling, a, new in product(pairs, relabellings, setting.outcomes, setting.outcomes):
                if axiom.holds(setting, p, q, a, new) != axiom.holds(
                    setting, *map(relabelling.outcome, (p, q, a, new))
                ):
                    ballot = setting.show_ballot(p)
                    return f"{claim}: relabelling ballot {ballot} and outcomes {show(a)} and {show(new)} changes it"
    return None
