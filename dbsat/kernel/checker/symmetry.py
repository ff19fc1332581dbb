"""Verifying that the axioms are as symmetric as a proof needs them to be."""

from collections.abc import Iterable, Sequence
from itertools import product

from dbsat.kernel.allocations import Profile
from dbsat.kernel.axioms.shapes import OutcomeAxiom, PairAxiom
from dbsat.kernel.notation import show, show_profile
from dbsat.kernel.permutations import Relabelling, generators
from dbsat.kernel.theory import Theory

_MAX_ORBIT = 500_000


def asymmetry(theory: Theory, profiles: Iterable[Profile], relabellings: Iterable[Relabelling]) -> str | None:
    """Why these relabellings may not be used in a proof about these profiles, or None if they may.

    Built-in axioms are symmetric by definition. A user's axiom must claim to be, and is tested on all
    that the relabellings reach from the profiles: a proof asks nothing of any other profile.
    """
    custom = [axiom for axiom in theory.axioms if not axiom.built_in]
    for axiom in custom:
        if not axiom.symmetric:
            return f"{axiom.name} is not declared symmetric"
    if not custom:
        return None
    relabellings = list(dict.fromkeys(relabellings))
    if len(relabellings) > theory.problem.n + theory.problem.m:
        relabellings = generators(theory.problem.n, theory.problem.m)  # fewer to test, and they imply all others
    orbit = list(dict.fromkeys(profiles))
    seen = set(orbit)
    for profile in orbit:
        fresh = {theory.problem.canonical(relabelling.profile(profile)) for relabelling in relabellings} - seen
        seen |= fresh
        orbit += sorted(fresh)
        if len(orbit) > _MAX_ORBIT:
            return f"the symmetry of {custom[0].name} would have to be verified on over {_MAX_ORBIT:,} profiles"
    return counterexample(theory, orbit, relabellings)


def counterexample(theory: Theory, profiles: Sequence[Profile], relabellings: Sequence[Relabelling]) -> str | None:
    """Where a user's axiom that claims symmetry changes its mind under one of the relabellings."""
    outcomes = theory.problem.outcomes
    ballots = sorted({ballot for profile in profiles for ballot in profile})
    for axiom in theory.axioms:
        if axiom.built_in or not axiom.symmetric:
            continue
        claim = f"{axiom.name} is declared symmetric and is not"
        if isinstance(axiom, OutcomeAxiom):
            alone = theory.with_axioms([axiom.name, *["anonymity"] * theory.problem.anonymous])
            for profile, relabelling, outcome in product(profiles, relabellings, outcomes):
                other, image = relabelling.profile(profile), relabelling.outcome(outcome)
                if bool(alone.objection(profile, outcome)) != bool(alone.objection(other, image)):
                    return (
                        f"{claim}: it treats {show(outcome)} at {show_profile(profile)} "
                        f"unlike {show(image)} at {show_profile(other)}"
                    )
        elif isinstance(axiom, PairAxiom):
            pairs = (
                [(p, p) for p in ballots] if axiom.on_menus else [(p, q) for p in ballots for q in ballots if p != q]
            )
            for (p, q), relabelling, a, new in product(pairs, relabellings, outcomes, outcomes):
                if axiom.holds(p, q, a, new) != axiom.holds(*map(relabelling.outcome, (p, q, a, new))):
                    return f"{claim}: relabelling ballot {show(p)} and outcomes {show(a)} and {show(new)} changes it"
    return None
