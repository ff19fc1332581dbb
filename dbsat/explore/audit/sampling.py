"""Looking for violations on seeded random profiles, where there are too many to try them all."""

from collections import Counter
from fractions import Fraction
from random import Random

from dbsat.kernel.allocations import Ballot, Profile, exact
from dbsat.kernel.axioms.shapes import Axiom, ExistentialAxiom, LinkAxiom, OutcomeAxiom, PairAxiom
from dbsat.kernel.axioms.structure import ANONYMITY
from dbsat.kernel.checker.mechanisms import Breach
from dbsat.kernel.permutations import permuted
from dbsat.kernel.theory import Theory
from dbsat.mechanisms.shape import Mechanism

_REPORTS = 4  # tried at each profile
_ATTEMPTS = 60  # to draw a ballot that a restriction admits


class Sampler:
    """The theory must be without anonymity, so that profiles keep their order."""

    def __init__(self, theory: Theory, mechanism: Mechanism, seed: int) -> None:
        self.theory, self.problem, self.setting = theory, theory.problem, theory.setting
        self.mechanism, self.random = mechanism.on(theory.setting), Random(seed)

    def test(self, axiom: Axiom, samples: int) -> tuple[bool | None, int, Breach | None]:
        """Whether the axiom held, on how many profiles, and its violation."""
        if isinstance(axiom, ExistentialAxiom):
            return self._demands(axiom, samples)
        for tested in range(1, samples + 1):
            if breach := self._breach(axiom, self._profile()):
                return False, tested, breach
        return True, samples, None

    def _demands(self, axiom: ExistentialAxiom, samples: int) -> tuple[bool | None, int, Breach | None]:
        """Samples can meet every demand, but never show that one cannot be met."""
        unmet = self.theory.demands(axiom)
        whole = [p for p in self.setting.ballots if p == tuple(map(int, p))] if self.setting.enumerable else []
        unanimous = [(ballot,) * self.problem.n for ballot in whole]
        for tested in range(1, samples + len(unanimous) + 1):
            profile = unanimous.pop() if unanimous else self._profile()
            outcome = self.mechanism(profile)
            if not (unmet := [demand for demand in unmet if not demand.met(profile, outcome)]):
                return True, tested, None
        return None, tested, Breach(axiom, unmet=unmet[0])

    def _breach(self, axiom: Axiom, profile: Profile) -> Breach | None:
        setting, random = self.setting, self.random
        if len(self.theory.electorates) > 1:
            profile = profile[: random.choice(self.theory.electorates)]
        outcome = self.mechanism(profile)
        if isinstance(axiom, OutcomeAxiom):
            return None if axiom.holds(setting, profile, outcome) else Breach(axiom, (profile,), (outcome,))
        if isinstance(axiom, PairAxiom):
            for _ in range(_REPORTS):
                voter = random.randrange(len(profile))
                other = self.problem.replaced(profile, voter, report := self._report(profile[voter]))
                new = self.mechanism(other)
                if other != profile and not axiom.holds(setting, profile[voter], report, outcome, new):
                    return Breach(axiom, (profile, other), (outcome, new))
            return None
        if isinstance(axiom, LinkAxiom):
            for others in self._linked(axiom, profile):
                link, outcomes = (profile, *others), (outcome, *map(self.mechanism, others))
                if not axiom.holds(setting, link, outcomes):
                    return Breach(axiom, link, outcomes)
            return None
        order = [] if axiom is ANONYMITY else random.sample(range(setting.m), setting.m)
        other = tuple(permuted(p, order) for p in profile) if order else tuple(random.sample(profile, len(profile)))
        new, due = self.mechanism(other), permuted(outcome, order) if order else outcome
        return None if new == due else Breach(axiom, (profile, other), (outcome, new), order)

    def _linked(self, axiom: LinkAxiom, profile: Profile) -> list[tuple[Profile, ...]]:
        """A few of the links that start here."""
        random = self.random
        if axiom.linked is None:
            shares = (random.choice((1.5 / len(profile), 0.5)) for _ in range(_REPORTS))
            return [(tuple(self._report(p) if random.random() < share else p for p in profile),) for share in shares]
        found = [
            others
            for others in axiom.linked(self.setting, profile)
            if all(len(other) in self.theory.electorates and all(map(self.setting.admits, other)) for other in others)
        ]
        return random.sample(found, min(_REPORTS, len(found)))

    def _report(self, ballot: Ballot) -> Ballot:
        return self._near(ballot) if self.random.random() < 0.6 else self._ballot(self.random.randint(1, 3))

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
        """A random ballot, on at most that many alternatives if the setting admits one."""
        for attempt in range(_ATTEMPTS):
            if self.setting.admits(ballot := self._unrestricted(max(1, spread - attempt))):
                return ballot
        return self.random.choice(self.setting.ballots)

    def _unrestricted(self, spread: int) -> Ballot:
        setting, random = self.setting, self.random
        support = random.sample(range(setting.m), min(spread, setting.m))
        if setting.model.approval:
            approved = support[: random.randint(1, min(spread, setting.m - 1))]
            return tuple(setting.capacity * (j in approved) for j in range(setting.m))
        steps = Counter(random.choices(support, [random.expovariate(1) for _ in support], k=setting.b * setting.grid))
        return tuple(exact(Fraction(steps[j], setting.grid)) for j in range(setting.m))

    def _near(self, ballot: Ballot) -> Ballot:
        """The ballot with one step moved, or one approval changed. If that is no ballot, it stays."""
        setting, amounts, step = self.setting, list(ballot), Fraction(1, self.setting.grid)
        if setting.model.approval:
            j = self.random.randrange(setting.m)
            amounts[j] = setting.capacity - amounts[j]
        else:
            amounts[self.random.choice([j for j, amount in enumerate(ballot) if amount])] -= step
            amounts[self.random.randrange(setting.m)] += step
        near = tuple(exact(Fraction(amount)) for amount in amounts)
        return near if setting.admits(near) and not (setting.model.approval and len(set(near)) == 1) else ballot
