"""A theorem for all sizes: the base's refutation, and one lemma for each reduction.

Stage 0 is the base, and each reduction leads up to the next stage. `possible_k s` says that some mechanism of size s
has the axioms that stage k needs. Coq finds the way from each stage down to the one below among the lemmas of the
parts that are asked for here, so nothing in this file, or in the kernel's table of reductions, is trusted.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from dbsat.kernel.axioms.built_in import AXIOMS
from dbsat.kernel.axioms.shapes import Axiom, OutcomeAxiom, PairAxiom
from dbsat.kernel.certificate.types import Lift, TableProof
from dbsat.kernel.checker.verdicts import base_of
from dbsat.kernel.lifting.reductions import (
    COPIES,
    IDLE_ALTERNATIVES,
    IMPLIES,
    SPARE_ALTERNATIVES,
    Reduction,
    consequences,
)
from dbsat.render.coq import families, tables
from dbsat.render.coq.parts import has_part
from dbsat.render.coq.script import Script
from dbsat.render.coq.terms import file_of

_POSITIVE = "0 < n -> 0 < m -> 0 < b ->"


class Stage(NamedTuple):
    axioms: Sequence[Axiom]
    sink: bool


def theorem(script: Script, proof: TableProof, lift: Lift) -> str:
    theory, reductions = script.theory, lift.family.reductions
    # The base loses what the theorem has left out.
    at_hand = {axiom.name for axiom in consequences(theory.axioms, theory.setting)}
    base = base_of(replace(lift, axioms=tuple(name for name in lift.axioms if name in at_hand)), theory)
    lemmas = [tables.refutation(script, base, proof)]
    stages = [Stage(base.axioms, lift.sink)]
    for reduction in reductions:
        stages.append(_above(script, stages[-1], reduction, SPARE_ALTERNATIVES in reductions))
    top = Stage(theory.axioms, sink=False)
    for k, stage in enumerate([*stages, top]):
        demands = script.terms.demands(stage.axioms, stage.sink)
        lemmas.append(f"Definition possible_{k} (s : Size) : Prop := exists f,\n    {demands}.")
    lemmas += [_step_down(script, reduction, stages[k], k) for k, reduction in enumerate(reductions)]

    script.parts.need("lifting", "reductions")
    for axiom in stages[-1].axioms:
        _need_implications(script, axiom)
    k = len(reductions)
    lemmas.append(_lemma(f"weaker_axioms (s : Size) : {_POSITIVE} possible_{k + 1} s -> possible_{k} s", "f"))
    claim = f"~ exists f,\n    {script.terms.demands(theory.axioms)}"
    return script.text(
        families.sizes(lift.family, script.terms), claim, lemmas, families.descent(lift.family, script.terms)
    )


def _above(script: Script, below: Stage, reduction: Reduction, spare_alternatives: bool) -> Stage:
    """What a larger mechanism must have, for the reduction to make one with what the stage below has."""
    if reduction is COPIES:
        return below
    needed = [AXIOMS[reduction.needs]] if reduction.needs else []
    if reduction is IDLE_ALTERNATIVES and not below.sink:
        at_hand = consequences(script.theory.axioms, script.theory.setting)
        needed = [axiom for axiom in at_hand if has_part(file_of(axiom.name), "thrifty")][:1]
        script.parts.need("thrifty", *(file_of(axiom.name) for axiom in needed))
    sink = reduction is IDLE_ALTERNATIVES and spare_alternatives
    return Stage(list(dict.fromkeys([*below.axioms, *needed])), sink)


def _step_down(script: Script, reduction: Reduction, below: Stage, k: int) -> str:
    name = file_of(reduction.name)
    script.parts.need("lifting", name)
    for axiom in below.axioms:
        # An axiom's file has a part for each reduction, unless the general lemmas of that reduction serve.
        file = file_of(axiom.name)
        if has_part(file, name):
            script.parts.need(name, file)
        elif isinstance(axiom, PairAxiom):
            script.parts.need("reduced", file)

    if reduction is COPIES:
        amounts, condition = "q", "0 < q -> "
        tests = [script.terms.tested(axiom) for axiom in below.axioms if isinstance(axiom, OutcomeAxiom)]
        facts = [f"pose proof (copies_outcomes q f (@{test} (with_copies q s)) (@{test} s))." for test in tests]
    elif reduction is IDLE_ALTERNATIVES:
        amounts, condition = "k", ""
        facts = ["pose proof (idle_reduces k f)."]
    else:
        amounts, condition = "q k", "keeps_price q k -> "
        facts = [f"eassert (reduces s (with_{name} q k s) _ _ f _) by now apply ({name}_reduce q k)."]
    claim = f"possible_{k + 1} (with_{name} {amounts} s) -> possible_{k} s"
    heading = f"down_by_{name} (s : Size) {amounts} : {condition}{_POSITIVE}\n  {claim}"
    return _lemma(heading, f"(by_{name} {amounts} f)", facts)


def _lemma(heading: str, mechanism: str, facts: Sequence[str] = ()) -> str:
    steps = [
        "intros. lazymatch goal with H : _ |- _ => destruct H as [f H]; decompose [and] H; clear H end.",
        *facts,
        f"exists {mechanism}. repeat apply conj; eauto 10 with carried nocore.",
    ]
    return f"Lemma {heading}.\nProof.\n  " + "\n  ".join(steps) + "\nQed."


def _need_implications(script: Script, goal: Axiom) -> None:
    """Ask for a shortest chain of implications from one of the theorem's axioms."""
    reachable = {axiom.name for axiom in consequences(script.theory.axioms, script.theory.setting)}
    chains = [[axiom.name] for axiom in script.theory.axioms]
    for chain in chains:
        if chain[-1] == goal.name:
            for stronger, weaker in pairwise(chain):
                script.parts.need(f"from_{file_of(stronger)}", file_of(weaker))
            return
        chains += [[*chain, weaker] for weaker in IMPLIES.get(chain[-1], ()) if weaker in reachable]
