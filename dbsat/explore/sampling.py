"""Looking for violations on seeded random profiles, where there are too many to try them all."""

from collections import Counter
from fractions import Fraction
from random import Random

from dbsat.kernel.allocations import Ballot, Profile, exact
from dbsat.kernel.axioms.consensus import PARETO
from dbsat.kernel.axioms.shapes import Axiom, ExistentialAxiom, OutcomeAxiom, PairAxiom
from dbsat.kernel.axioms.structure import ANONYMITY
from dbsat.kernel.permutations import permuted
from dbsat.kernel.theory import Theory
from dbsat.mechanisms.shape import Mechanism
from dbsat.render.violations import Breach, of_anonymity, of_neutrality, of_outcome, of_pair

_REPORTS = 4  # tried at each profile


class Sampler:
    """The theory must be without anonymity, so that profiles keep their order."""

    def __init__(self, theory: Theory, mechanism: Mechanism, seed: int) -> None:
        self.theory, self.problem, self.mechanism, self.random = theory, theory.problem, mechanism, Random(seed)

    def test(self, axiom: Axiom, samples: int) -> tuple[bool | None, int, Breach | None]:
        """Whether the axiom held, on how many profiles, and its violation."""
        if isinstance(axiom, ExistentialAxiom):
            return self._demands(axiom, samples)
        if axiom is PARETO:
            self.problem.require_enumerable()
        for tested in range(1, samples + 1):
            if breach := self._breach(axiom, self._profile()):
                return False, tested, breach
        return True, samples, None

    def _demands(self, axiom: ExistentialAxiom, samples: int) -> tuple[bool | None, int, Breach | None]:
        """Samples can meet every demand, but never show that one cannot be met."""
        unmet = axiom.demands(self.problem)
        unanimous = (
            [(outcome,) * self.problem.n for outcome in self.problem.outcomes] if self.problem.enumerable else []
        )
        for tested in range(1, samples + len(unanimous) + 1):
            profile = unanimous.pop() if unanimous else self._profile()
            outcome = self.mechanism(profile)
            if not (unmet := [demand for demand in unmet if not demand.met(profile, outcome)]):
                return True, tested, None
        return None, tested, Breach(f"no sample is a profile at which {unmet[0].text}")

    def _breach(self, axiom: Axiom, profile: Profile) -> Breach | None:
        outcome, random = self.mechanism(profile), self.random
        if isinstance(axiom, OutcomeAxiom):
            return (
                None
                if axiom.holds(profile, outcome)
                else of_outcome(self.theory.with_axioms([axiom.name]), profile, outcome)
            )
        if isinstance(axiom, PairAxiom):
            for _ in range(_REPORTS):
                voter = random.randrange(self.problem.n)
                report = self._near(profile[voter]) if random.random() < 0.6 else self._ballot(random.randint(1, 3))
                new = self.mechanism(self.problem.replaced(profile, voter, report))
                if report != profile[voter] and not axiom.holds(profile[voter], report, outcome, new):
                    return of_pair(axiom, profile, voter, report, outcome, new)
            return None
        if axiom is ANONYMITY:
            other = tuple(random.sample(profile, len(profile)))
            new = self.mechanism(other)
            return None if new == outcome else of_anonymity(profile, other, outcome, new)
        order = random.sample(range(self.problem.m), self.problem.m)
        new = self.mechanism([permuted(ballot, order) for ballot in profile])
        return None if new == permuted(outcome, order) else of_neutrality(profile, order, outcome, new)

    def _profile(self) -> Profile:
        """Uniform profiles would never be single-minded or like-minded, where several axioms bind."""
        random, n, m = self.random, self.problem.n, self.problem.m
        spread = random.choice((1, 2, 3, m, m))
        if random.random() < 0.7:
            return tuple(self._ballot(spread) for _ in range(n))
        parties = [self._ballot(spread) for _ in range(random.randint(1, 3))]
        dissent = random.choice((0, 0.5))
        return tuple(self._near(p) if random.random() < dissent else p for p in random.choices(parties, k=n))

    def _ballot(self, spread: int) -> Ballot:
        """A random ballot on at most that many alternatives."""
        problem, random = self.problem, self.random
        support = random.sample(range(problem.m), min(spread, problem.m))
        steps = Counter(random.choices(support, [random.expovariate(1) for _ in support], k=problem.b * problem.grid))
        return tuple(exact(Fraction(steps[j], problem.grid)) for j in range(problem.m))

    def _near(self, ballot: Ballot) -> Ballot:
        amounts, step = list(ballot), Fraction(1, self.problem.grid)
        amounts[self.random.choice([j for j, amount in enumerate(ballot) if amount])] -= step
        amounts[self.random.randrange(len(ballot))] += step
        return tuple(exact(Fraction(amount)) for amount in amounts)
