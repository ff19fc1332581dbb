"""Replaying a table proof.

Invariant: every mechanism that satisfies the axioms and the assumptions of the enclosing cases
gives profile k an outcome in `remaining[k]`. An empty set shows that there is no such mechanism.
"""

from collections.abc import Callable
from functools import cache
from itertools import product
from typing import NoReturn

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.certificate.types import Argument, Branch, Citation, ClausalCase, Lemma, Mirror, TableProof
from dbsat.kernel.checker.arguments import compatibility
from dbsat.kernel.checker.clausal import clauses, unrefuted
from dbsat.kernel.checker.symmetry import asymmetry
from dbsat.kernel.errors import CertificateRejected
from dbsat.kernel.permutations import Relabelling
from dbsat.kernel.theory import Theory

Outcomes = frozenset[Allocation]
Assumptions = frozenset[tuple[Profile, Outcomes]]


class Remaining(dict[int, Outcomes]):
    """A profile that nothing has been said about has what it had outside this case."""

    def __init__(self, outside: Callable[[int], Outcomes]) -> None:
        self.outside = outside

    def __missing__(self, number: int) -> Outcomes:
        return self.outside(number)


class Replay:
    def __init__(self, theory: Theory, proof: TableProof) -> None:
        self.theory, self.problem, self.setting, self.proof = theory, theory.problem, theory.setting, proof
        self.admissible = cache(lambda number: frozenset(theory.admissible(self.profile(number))))
        self.proved: list[Lemma] = []
        self.relabellings: list[Relabelling] = []
        self.arguments, self.place, self.part = 0, "", ""

    def run(self) -> None:
        # A lemma assumes nothing else, so it holds in every case.
        for number, lemma in enumerate(self.proof.lemmas, 1):
            self.place, self.part = f"lemma {number}", f" of lemma {number}"
            self.assuming(lemma.profile, lemma.outcomes, lemma.proof, Remaining(self.admissible), frozenset(), ())
            self.proved.append(lemma)
        self.part = ""
        self.branch(self.proof.root, Remaining(self.admissible), frozenset(), ())
        if self.relabellings and (reason := asymmetry(self.theory, self.proof.profiles, self.relabellings)):
            raise CertificateRejected(f"a step is left out without loss of generality, but {reason}")

    def reject(self, reason: str) -> NoReturn:
        raise CertificateRejected(f"{self.place}: {reason}")

    def name(self, path: tuple[int, ...]) -> str:
        return (f"case {'.'.join(map(str, path))}" if path else "the common part") + self.part

    def profile(self, number: int) -> Profile:
        if not 0 <= number < len(self.proof.profiles):
            self.reject(f"there is no profile number {number}")
        return self.proof.profiles[number]

    def branch(self, branch: Branch, remaining: Remaining, assumed: Assumptions, path: tuple[int, ...]) -> None:
        for step in branch.steps:
            self.arguments += 1
            self.place = f"argument {self.arguments} (in {self.name(path)})"
            if not step.excludes or len(set(step.excludes) & remaining[step.target]) != len(step.excludes):
                target = self.setting.show_profile(self.profile(step.target))
                self.reject(f"it must exclude some outcomes that remain at {target}, each once")
            if isinstance(step, Citation):
                self.citation(step)
            else:
                self.argument(step, remaining[step.source])
            remaining[step.target] -= set(step.excludes)

        self.place = f"the end of {self.name(path)}"
        covered = [outcome for case in branch.cases for outcome in case.outcomes]
        if missing := sorted(remaining[branch.profile] - set(covered)):
            verb = "no case covers" if branch.cases else "there is no contradiction, for it may still have"
            profile = self.setting.show_profile(self.profile(branch.profile))
            self.reject(f"at profile {profile}, {verb} outcome {' or '.join(map(self.setting.show, missing))}")
        if len(covered) != len(remaining[branch.profile]) or not all(case.outcomes for case in branch.cases):
            self.reject("a case is empty, or names an outcome that is already excluded or in another case")

        for k, case in enumerate(branch.cases):
            self.place = self.name((*path, k + 1))
            if isinstance(case.proof, Mirror):
                self.mirror(branch, k, case.proof, assumed)
            else:
                self.assuming(branch.profile, case.outcomes, case.proof, remaining, assumed, (*path, k + 1))

    def assuming(
        self,
        number: int,
        outcomes: tuple[Allocation, ...],
        proof: Branch | ClausalCase,
        outside: Remaining,
        assumed: Assumptions,
        path: tuple[int, ...],
    ) -> None:
        """Refute that a profile has one of these outcomes."""
        if not outside[number].issuperset(outcomes):
            self.reject("it names an outcome that is already excluded")
        remaining = Remaining(outside.__getitem__)
        remaining[number] = frozenset(outcomes)
        if isinstance(proof, Branch):
            self.branch(proof, remaining, assumed | {(self.profile(number), remaining[number])}, path)
            return
        options = {self.profile(k): sorted(remaining[k]) for k in proof.profiles}
        if reason := unrefuted(clauses(self.theory, options), proof.lines):
            self.reject(reason)

    def argument(self, step: Argument, at_source: Outcomes) -> None:
        """An outcome is excluded if it clashes with every outcome that the source may still have."""
        source, target = self.profile(step.source), self.profile(step.target)
        try:
            compatible = compatibility(self.theory, step, source, target)
        except CertificateRejected as error:
            self.reject(str(error))
        show, named = self.setting.show, self.setting.show_profile
        for outcome, given in product(step.excludes, sorted(at_source)):
            if compatible(given, outcome):
                self.reject(
                    f"it excludes {show(outcome)} at {named(target)}, but {step.axiom} allows that "
                    f"when {named(source)} has outcome {show(given)}"
                )

    def image(self, relabelling: Relabelling, profile: Profile, outcomes: Outcomes) -> tuple[Profile, Outcomes]:
        """Undoing a relabelling that keeps the problem (checked in `run`) turns a mechanism into another."""
        if not relabelling.fits(self.problem.n, self.problem.m):
            self.reject("it does not permute the alternatives and the voters")
        if not self.theory.keeps(relabelling):
            self.reject("its permutation does not preserve the problem's assumptions and electorates")
        if any(list(order) != sorted(order) for order in relabelling):
            self.relabellings.append(relabelling)
        return self.problem.canonical(relabelling.profile(profile)), frozenset(map(relabelling.outcome, outcomes))

    def citation(self, step: Citation) -> None:
        """A mechanism with an excluded outcome would turn into one that contradicts the lemma."""
        if not 0 <= step.lemma < len(self.proved):
            self.reject("it must cite a lemma that is already proved")
        lemma = self.proved[step.lemma]
        profile, outcomes = self.image(step.relabelling, self.profile(lemma.profile), frozenset(lemma.outcomes))
        if profile != self.profile(step.target) or not outcomes.issuperset(step.excludes):
            self.reject("its permutation does not map the lemma onto what it excludes")

    def mirror(self, split: Branch, k: int, mirror: Mirror, assumed: Assumptions) -> None:
        """A mechanism of case k would turn into one of the cited case, which has none."""
        if not 0 <= mirror.case < k:
            self.reject("it must cite an earlier case of the same split")
        cited = frozenset(split.cases[mirror.case].outcomes)
        profile, outcomes = self.image(mirror.relabelling, self.profile(split.profile), cited)
        if profile != self.profile(split.profile) or not outcomes.issuperset(split.cases[k].outcomes):
            self.reject("its permutation does not map the cited case onto this one")
        if {self.image(mirror.relabelling, *assumption) for assumption in assumed} != assumed:
            self.reject("its permutation does not preserve what the enclosing cases assume")
