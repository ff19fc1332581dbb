"""Replaying a table proof.

Invariant: every mechanism that satisfies the axioms and the assumptions of the enclosing cases
gives profile k an outcome in `remaining[k]`. An empty set shows that there is no such mechanism.
"""

from typing import NoReturn

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.axioms.shapes import PairAxiom
from dbsat.kernel.certificate.types import Argument, Branch, Mirror, TableProof
from dbsat.kernel.checker.symmetry import asymmetry
from dbsat.kernel.errors import CertificateRejected, brief
from dbsat.kernel.notation import show, show_profile
from dbsat.kernel.permutations import Relabelling
from dbsat.kernel.theory import Theory
from dbsat.system.text import listing

Outcomes = frozenset[Allocation]
Assumptions = frozenset[tuple[Profile, Outcomes]]


class Replay:
    def __init__(self, theory: Theory, proof: TableProof) -> None:
        self.theory, self.problem, self.proof = theory, theory.problem, proof
        self.arguments = 0
        self.place = ""
        self.relabellings: list[Relabelling] = []

    def run(self) -> None:
        self.branch(
            self.proof.root, [frozenset(self.theory.admissible(p)) for p in self.proof.profiles], frozenset(), ()
        )
        if self.relabellings and (reason := asymmetry(self.theory, self.proof.profiles, self.relabellings)):
            raise CertificateRejected(f"a case is left out without loss of generality, but {reason}")

    def reject(self, reason: str) -> NoReturn:
        raise CertificateRejected(f"{self.place}: {reason}")

    def profile(self, number: int) -> Profile:
        if not 0 <= number < len(self.proof.profiles):
            self.reject(f"there is no profile number {number}")
        return self.proof.profiles[number]

    def branch(self, branch: Branch, remaining: list[Outcomes], assumed: Assumptions, path: tuple[int, ...]) -> None:
        for step in branch.steps:
            self.arguments += 1
            self.place = f"argument {self.arguments} (in {_name(path)})"
            self.argument(step, remaining)
            remaining[step.target] -= set(step.excludes)

        self.place = f"the end of {_name(path)}"
        profile = self.profile(branch.profile)
        covered = [outcome for case in branch.cases for outcome in case.outcomes]
        if missing := sorted(remaining[branch.profile] - set(covered)):
            verb = "no case covers" if branch.cases else "there is no contradiction, for it may still have"
            self.reject(f"at profile {show_profile(profile)}, {verb} outcome {listing(map(show, missing), 'or')}")
        if len(covered) != len(remaining[branch.profile]) or not all(case.outcomes for case in branch.cases):
            self.reject("a case is empty, or names an outcome that is already excluded or in another case")

        for k, case in enumerate(branch.cases):
            if isinstance(case.proof, Mirror):
                self.place = _name((*path, k + 1))
                self.mirror(branch, k, case.proof, assumed)
            else:
                narrowed = remaining.copy()
                narrowed[branch.profile] = outcomes = frozenset(case.outcomes)
                self.branch(case.proof, narrowed, assumed | {(profile, outcomes)}, (*path, k + 1))

    def argument(self, step: Argument, remaining: list[Outcomes]) -> None:
        """An outcome is excluded if it clashes with every outcome that the source may still have."""
        source, target = self.profile(step.source), self.profile(step.target)
        if step.axiom not in self.problem.axioms:
            self.reject(f"it uses {brief(step.axiom)}, which is not among the axioms")
        if not step.excludes or len(set(step.excludes) & remaining[step.target]) != len(step.excludes):
            self.reject(f"it must exclude some outcomes that remain at {show_profile(target)}, each once")
        axiom = self.theory.axiom(step.axiom)

        if isinstance(axiom, PairAxiom) and step.truthful:
            before, after = self.problem.menus(source), self.problem.menus(target)
            shared = [menu for menu in before if menu in after]
            if source == target or not shared:
                self.reject(f"{show_profile(source)} and {show_profile(target)} do not differ in exactly one ballot")
            p, q = before[shared[0]], after[shared[0]]

            def compatible(given: Allocation, outcome: Allocation) -> bool:
                if step.truthful == "source":
                    return axiom.holds(p, q, given, outcome)
                return axiom.holds(q, p, outcome, given)

        elif axiom.name == "neutrality" and step.alternatives:
            relabelling = Relabelling(step.alternatives, tuple(range(self.problem.n)))
            if not relabelling.fits(self.problem.n, self.problem.m):
                self.reject("it does not permute the alternatives")
            if self.problem.canonical(relabelling.profile(source)) != target:
                self.reject(f"its permutation does not turn {show_profile(source)} into {show_profile(target)}")

            def compatible(given: Allocation, outcome: Allocation) -> bool:
                return relabelling.outcome(given) == outcome and (source != target or given == outcome)

        else:
            self.reject(f"it is not an argument that {axiom.name} can make")

        for outcome in step.excludes:
            for given in sorted(remaining[step.source]):
                if compatible(given, outcome):
                    self.reject(
                        f"it excludes {show(outcome)} at {show_profile(target)}, but {axiom.name} allows that "
                        f"when {show_profile(source)} has outcome {show(given)}"
                    )

    def mirror(self, split: Branch, k: int, mirror: Mirror, assumed: Assumptions) -> None:
        """Undoing the relabelling turns a mechanism of case k into one of the cited case, which has none.

        For this it must keep the axioms (checked in `run`), the split profile and the assumptions.
        """
        relabelling = mirror.relabelling
        if not 0 <= mirror.case < k:
            self.reject("it must cite an earlier case of the same split")
        if not relabelling.fits(self.problem.n, self.problem.m):
            self.reject("it does not permute the alternatives and the voters")

        def image(profile: Profile, outcomes: Outcomes) -> tuple[Profile, Outcomes]:
            return self.problem.canonical(relabelling.profile(profile)), frozenset(map(relabelling.outcome, outcomes))

        profile, outcomes = image(self.profile(split.profile), frozenset(split.cases[mirror.case].outcomes))
        if profile != self.profile(split.profile) or not outcomes.issuperset(split.cases[k].outcomes):
            self.reject("its permutation does not map the cited case onto this one")
        if {image(*assumption) for assumption in assumed} != assumed:
            self.reject("its permutation does not preserve what the enclosing cases assume")
        self.relabellings.append(relabelling)


def _name(path: tuple[int, ...]) -> str:
    return f"case {'.'.join(map(str, path))}" if path else "the common part"
