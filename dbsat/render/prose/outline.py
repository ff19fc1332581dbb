"""What a table proof really uses, found by going backwards from its contradictions.

A step by truthfulness says that a voter gets at least, or at most, so much. It is widened to the weakest such bound
that excludes what is used, and then asks of its source only the matching bound.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from dbsat.kernel.allocations import Allocation
from dbsat.kernel.axioms.incentives import MONOTONICITY
from dbsat.kernel.axioms.shapes import PairAxiom
from dbsat.kernel.certificate.types import Argument, Branch, Case, ClausalCase, Lemma, Step, TableProof
from dbsat.kernel.checker.arguments import compatibility
from dbsat.kernel.theory import Theory
from dbsat.render.words import moves

Outcomes = frozenset[Allocation]


class Scale(NamedTuple):
    """The axiom says that a voter's move raises this value by `slack` at most."""

    value: Callable[[Allocation], Any]
    slack: int = 0


@dataclass(eq=False)
class Fact:
    """A profile has none of these outcomes."""

    excludes: Outcomes
    used: set[Allocation] = field(default_factory=set, kw_only=True)


@dataclass(eq=False)
class Inference(Fact):
    step: Step
    premise: Outcomes = frozenset()  # that the source must be known not to have
    scale: Scale | None = None


@dataclass
class Outline:
    """A branch, with only the steps that are used."""

    inferences: list[Inference]
    profile: int
    cases: list[tuple[Case, "Outline | None"]]
    # By profile, the inadmissible outcomes whose exclusion is used here or below.
    inadmissible: dict[int, set[Allocation]] = field(default_factory=dict)

    @classmethod
    def of(cls, branch: Branch) -> "Outline":
        cases = [(case, cls.of(case.proof) if isinstance(case.proof, Branch) else None) for case in branch.cases]
        return cls([Inference(frozenset(step.excludes), step) for step in branch.steps], branch.profile, cases)


class Outliner:
    def __init__(self, theory: Theory, proof: TableProof) -> None:
        self.theory, self.profiles, self.every = theory, proof.profiles, frozenset(theory.setting.outcomes)
        self.admissible = cache(lambda k: frozenset(theory.admissible(proof.profiles[k])))
        self.facts: dict[int, list[Fact]] = defaultdict(list)  # that hold at the place reached, earliest first

    def outline(self, branch: Branch, lemma: Lemma | None = None) -> Outline:
        outline = Outline.of(branch)
        self.facts.clear()
        if lemma:
            self.facts[lemma.profile].append(Fact(self.every.difference(lemma.outcomes)))
        # A widened step may exclude what a later one, or an outcome axiom, was needed for. The second pass sees that.
        self._prune(outline)
        self._prune(outline)
        return outline

    def _prune(self, outline: Outline) -> None:
        outline.inadmissible = defaultdict(set)
        for inference in outline.inferences:
            inference.used = set()
            self.facts[inference.step.target].append(inference)
        for case, inner in outline.cases:
            self.facts[outline.profile].append(Fact(self.every.difference(case.outcomes)))
            if inner:
                self._prune(inner)
                for k, outcomes in inner.inadmissible.items():
                    outline.inadmissible[k] |= outcomes
            for k in case.proof.profiles if isinstance(case.proof, ClausalCase) else ():
                for fact in self.facts[k]:
                    fact.used |= fact.excludes
            self.facts[outline.profile].pop()
        self._use(outline, outline.profile, self.every.difference(*(case.outcomes for case, _ in outline.cases)))
        for inference in reversed(outline.inferences):
            self.facts[inference.step.target].pop()
            if inference.used:
                self._settle(outline, inference)
        outline.inferences = [inference for inference in outline.inferences if inference.used]

    def _use(self, outline: Outline, k: int, outcomes: Iterable[Allocation]) -> None:
        """Each exclusion is put down to the earliest fact that has it, or else to the outcome axioms."""
        unexplained = set(outcomes)
        for fact in self.facts[k]:
            fact.used |= unexplained & fact.excludes
            unexplained -= fact.excludes
        outline.inadmissible[k] |= unexplained

    def _settle(self, outline: Outline, inference: Inference) -> None:
        step, inference.excludes = inference.step, frozenset(inference.used)
        if not isinstance(step, Argument):
            return
        inference.scale = self._scale(step)
        if inference.scale:
            inference.excludes, inference.premise = self._widened(step, inference.scale, inference.used)
        elif self.theory.axiom(step.axiom).built_in:
            compatible = compatibility(self.theory, step, self.profiles[step.source], self.profiles[step.target])
            inference.premise = frozenset(a for a in self.every if any(compatible(a, e) for e in inference.used))
        elif not inference.premise:
            # A user's axiom was asked only about the outcomes that the checker had left at the source.
            left = self.admissible(step.source).difference(*(fact.excludes for fact in self.facts[step.source]))
            inference.premise = self.every - left
        self._use(outline, step.source, inference.premise)

    def _scale(self, step: Argument) -> Scale | None:
        axiom, setting = self.theory.axiom(step.axiom), self.theory.setting
        move = moves.move(self.theory, step, self.profiles[step.source], self.profiles[step.target])
        if not (move and axiom.built_in):
            return None
        if axiom is MONOTONICITY:
            return Scale(lambda outcome: -outcome[move.raised])
        slack = axiom.slack if isinstance(axiom, PairAxiom) else 0
        return None if slack is None else Scale(lambda outcome: setting.score(move.ballot, outcome), slack)

    def _widened(self, step: Argument, scale: Scale, used: set[Allocation]) -> tuple[Outcomes, Outcomes]:
        """What is excluded at the target, and what has to be at the source."""
        # After her move, the outcomes that are too good are excluded. Before it, those that are too bad.
        sign = 1 if step.truthful == "source" else -1
        values = {outcome: sign * scale.value(outcome) for outcome in self.every}
        least = min(map(values.__getitem__, used))
        excludes = frozenset(outcome for outcome in self.every if values[outcome] >= least)
        return excludes, frozenset(outcome for outcome in self.every if values[outcome] + scale.slack >= least)
