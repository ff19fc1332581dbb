"""A base's table proof, rewritten about the target. None of this is trusted: the result is checked like any other.

A statement about a base profile becomes one about the lifted profile. An argument about one voter becomes a
chain of arguments, in which her copies change their ballots one at a time.
"""

from collections import defaultdict
from dataclasses import replace
from functools import cache
from itertools import pairwise

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.axioms.shapes import PairAxiom
from dbsat.kernel.certificate.types import Argument, Branch, Case, ClausalProof, Mirror, TableProof
from dbsat.kernel.checker.arguments import compatibility
from dbsat.kernel.checker.verdicts import check_proof
from dbsat.kernel.errors import CertificateRejected
from dbsat.kernel.lifting.reductions import consequences
from dbsat.kernel.permutations import Relabelling
from dbsat.kernel.setting import Setting
from dbsat.prover.lifting.bases import Base

Outcomes = frozenset[Allocation]
State = dict[int, Outcomes]  # by the numbers of the target's profiles


def carried(base: Base, proof: TableProof | ClausalProof) -> TableProof | None:
    """The checked proof about the target, if this one carries over."""
    if not isinstance(proof, TableProof) or not proof.plain or base.target.setting.kind != Setting.kind:
        return None
    try:
        result = _Carrier(base, proof).proof()
        check_proof(result, base.target)
    except CertificateRejected:
        return None
    return result


class _Carrier:
    def __init__(self, base: Base, proof: TableProof) -> None:
        self.target, self.embedding, self.given = base.target, base.embedding, proof
        self.profiles: list[Profile] = []
        self.number = cache(self._number)
        self.admissible = cache(lambda k: frozenset(self.target.admissible(self.profiles[k])))
        # An axiom of the base may be implied by one of the target, which then makes its arguments.
        self.implying = {
            implied.name: axiom.name
            for axiom in sorted(self.target.axioms, key=lambda axiom: isinstance(axiom, PairAxiom))
            for implied in consequences([axiom], self.target.setting)
        }

    def _number(self, profile: Profile) -> int:
        self.profiles.append(profile)
        return len(self.profiles) - 1

    def lifted(self, k: int) -> int:
        return self.number(self.target.problem.canonical(self.embedding.profile(self.given.profiles[k])))

    def left(self, state: State, k: int) -> Outcomes:
        return state[k] if k in state else self.admissible(k)

    def over(self, outcomes: tuple[Allocation, ...], state: State, k: int) -> Outcomes:
        """What is left at a lifted profile and comes down to one of these outcomes."""
        return frozenset(a for a in self.left(state, k) if self.embedding.outcome(a) in outcomes)

    def proof(self) -> TableProof:
        root, _ = self.trimmed(self.branch(self.given.root, {}))
        numbers: dict[int, int] = {}
        root = _renumbered(root, numbers)
        return TableProof(tuple(self.profiles[k] for k in numbers), root)

    def branch(self, branch: Branch, state: State) -> Branch:
        steps: list[Argument] = []
        for given in branch.steps:
            for step in self.chain(given, state) if isinstance(given, Argument) else ():
                steps.append(step)
                state[step.target] = self.left(state, step.target) - set(step.excludes)
                if not state[step.target]:
                    return Branch(tuple(steps), step.target)
        profile = self.lifted(branch.profile)
        outcomes = [self.over(case.outcomes, state, profile) for case in branch.cases]
        live = [k for k, each in enumerate(outcomes) if each]  # the target's axioms may be stronger
        cases = []
        for k in live:
            proof = branch.cases[k].proof
            if isinstance(proof, Branch):
                proof = self.branch(proof, {**state, profile: outcomes[k]})
            elif isinstance(proof, Mirror) and proof.case in live:
                proof = Mirror(live.index(proof.case), self.embedding.relabelling(proof.relabelling))
            cases.append(Case(tuple(sorted(outcomes[k])), proof))
        return Branch(tuple(steps), profile, tuple(cases))

    def chain(self, given: Argument, state: State) -> list[Argument]:
        """From the end backwards: each argument excludes what would stand in the way of the next."""
        step = replace(given, axiom=self.implying[given.axiom])
        if given.alternatives:
            order = self.embedding.relabelling(Relabelling(given.alternatives, ())).alternatives
            step = replace(step, alternatives=order)
        steps: list[Argument] = []
        path = self.path(step)
        excludes = self.over(given.excludes, state, path[-1])
        for source, target in reversed(list(pairwise(path))):
            if not excludes:
                break
            steps.append(replace(step, source=source, target=target, excludes=tuple(sorted(excludes))))
            excludes = self.allowing(steps[-1], self.left(state, source))
        return steps[::-1]

    def path(self, step: Argument) -> list[int]:
        """The lifted profiles of an argument of the base, and those between them."""
        problem, between = self.target.problem, []
        if isinstance(self.target.axiom(step.axiom), PairAxiom):
            source = self.given.profiles[step.source]
            before, after = problem.menus(source), problem.menus(self.given.profiles[step.target])
            menu = next(menu for menu in before if menu in after)
            place, _ = menu
            voter = source.index(before[menu]) if place is None else place
            ballots, copies = list(self.embedding.profile(source)), self.embedding.copies
            for copy in range(voter * copies, (voter + 1) * copies - 1):
                ballots[copy] = self.embedding.ballot(after[menu])
                between.append(self.number(problem.canonical(tuple(ballots))))
        return [self.lifted(step.source), *between, self.lifted(step.target)]

    def allowing(self, step: Argument, at_source: Outcomes) -> Outcomes:
        """The outcomes that must be gone at the source before the argument holds."""
        compatible = compatibility(self.target, step, self.profiles[step.source], self.profiles[step.target])
        return frozenset(given for given in at_source if any(compatible(given, a) for a in step.excludes))

    def trimmed(self, branch: Branch) -> tuple[Branch, dict[int, Outcomes]]:
        """Without the exclusions that nothing uses. Also, what it needs gone before it starts."""
        needs: dict[int, Outcomes] = defaultdict(frozenset)
        cases = []
        for case in branch.cases:
            proof, theirs = self.trimmed(case.proof) if isinstance(case.proof, Branch) else (case.proof, {})
            cases.append(Case(case.outcomes, proof))
            for k, outcomes in theirs.items():
                needs[k] |= outcomes
        needs[branch.profile] = self.admissible(branch.profile).difference(*(case.outcomes for case in cases))
        steps = []
        for step in reversed(branch.steps):
            if isinstance(step, Argument) and (used := needs[step.target].intersection(step.excludes)):
                steps.append(replace(step, excludes=tuple(sorted(used))))
                needs[step.target] -= used
                needs[step.source] |= self.allowing(steps[-1], self.admissible(step.source))
        return Branch(tuple(reversed(steps)), branch.profile, tuple(cases)), needs


def _renumbered(branch: Branch, numbers: dict[int, int]) -> Branch:
    """Profiles in the order of their first mention."""

    def new(k: int) -> int:
        return numbers.setdefault(k, len(numbers))

    steps = [replace(s, source=new(s.source), target=new(s.target)) for s in branch.steps if isinstance(s, Argument)]
    profile = new(branch.profile)
    cases = [
        replace(case, proof=_renumbered(case.proof, numbers)) if isinstance(case.proof, Branch) else case
        for case in branch.cases
    ]
    return Branch(tuple(steps), profile, tuple(cases))
