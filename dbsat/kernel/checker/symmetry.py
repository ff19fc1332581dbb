"""Verifying that a problem is as symmetric as a proof needs it to be."""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import product

from dbsat.kernel.allocations import Profile
from dbsat.kernel.axioms.shapes import Axiom, OutcomeAxiom, PairAxiom
from dbsat.kernel.permutations import Relabelling
from dbsat.kernel.setting import Setting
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
    for axiom in theory.custom:
        if isinstance(axiom, OutcomeAxiom | PairAxiom) and axiom.symmetric:
            if isinstance(axiom, OutcomeAxiom):
                fault = _of_outcome_axiom(theory, axiom, profiles, relabellings)
            else:
                fault = _of_pair_axiom(theory.setting, axiom, profiles, relabellings)
            if fault:
                return f"{axiom.name} is declared symmetric and is not: {fault}"
    return None


def _of_outcome_axiom(
    theory: Theory, axiom: OutcomeAxiom, profiles: Sequence[Profile], relabellings: Sequence[Relabelling]
) -> str | None:
    setting, show, show_profile = theory.setting, theory.setting.show, theory.setting.show_profile
    allowed = cache(lambda profile: {a for a in setting.outcomes if not theory.objection(profile, a, [axiom])})
    for relabelling in relabellings:
        images = {a: setting.relabelled(a, relabelling.alternatives) for a in setting.outcomes}
        for profile in profiles:
            other = relabelling.profile(profile)
            here, there = allowed(profile), allowed(other)
            for a, image in images.items():
                if (a in here) != (image in there):
                    return (
                        f"it treats {show(a)} at {show_profile(profile)} unlike {show(image)} at {show_profile(other)}"
                    )
    return None


def _of_pair_axiom(
    setting: Setting, axiom: PairAxiom, profiles: Sequence[Profile], relabellings: Sequence[Relabelling]
) -> str | None:
    ballots = sorted({ballot for profile in profiles for ballot in profile})
    pairs = [(p, q) for p in ballots for q in ballots if (p == q) == axiom.on_menus]
    for (p, q), relabelling, a, new in product(pairs, relabellings, setting.outcomes, setting.outcomes):
        if axiom.holds(setting, p, q, a, new) != axiom.holds(setting, *map(relabelling.outcome, (p, q, a, new))):
            outcomes = f"{setting.show(a)} and {setting.show(new)}"
            return f"relabelling ballot {setting.show_ballot(p)} and outcomes {outcomes} changes it"
    return None
