"""Looking for violations on seeded random profiles, where there are too many to try them all."""

from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from random import Random

from dbsat.kernel.allocations import Ballot, Profile, exact
from dbsat.kernel.axioms.shapes import Axiom, ExistentialAxiom, LinkAxiom, OutcomeAxiom, PairAxiom
from dbsat.kernel.axioms.structure import ANONYMITY
from dbsat.kernel.checker.mechanisms import Breach
from dbsat.kernel.models import BUDGET, COMMITTEE, PARTY
from dbsat.kernel.permutations import permuted
from dbsat.kernel.setting import Outcome, Setting
from dbsat.kernel.theory import Theory

_REPORTS = 4  # tried at each profile
_ATTEMPTS = 60  # to draw a ballot that a restriction admits
# The draws favour what makes axioms bind: small changes, few alternatives on a ballot, and few kinds of voter.
_FEW = 3  # alternatives on a ballot, or parties in a profile
_FEW_VOTERS = 1.5  # who change their ballots together, on average
_HALF = 0.5
_NEAR = 0.6  # the share of reports that are one step from the true ballot
_INDEPENDENT = 0.7  # the share of profiles whose ballots are drawn one by one


class Sampler:
    """The theory must be without anonymity, so that profiles keep their order."""

    def __init__(self, theory: Theory, mechanism: Callable[[Profile], Outcome], seed: int) -> None:
        self.theory, self.problem, self.setting = theory, theory.problem, theory.setting
        self.mechanism, self.random = mechanism, Random(seed)
        self.draw, self.nudge = _BALLOTS[self.setting.model]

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
            return Breach(axiom, (profile,), (outcome,)) if self.theory.objection(profile, outcome, [axiom]) else None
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
        if axiom is ANONYMITY:
            order, other, due = [], tuple(random.sample(profile, len(profile))), outcome
        else:
            order = random.sample(range(setting.m), setting.m)
            other, due = tuple(permuted(p, order) for p in profile), setting.relabelled(outcome, order)
        new = self.mechanism(other)
        return None if new == due else Breach(axiom, (profile, other), (outcome, new), order)

    def _linked(self, axiom: LinkAxiom, profile: Profile) -> list[tuple[Profile, ...]]:
        """A few of the links that start here."""
        random = self.random
        if axiom.linked is None:
            shares = (random.choice((_FEW_VOTERS / len(profile), _HALF)) for _ in range(_REPORTS))
            return [(tuple(self._report(p) if random.random() < share else p for p in profile),) for share in shares]
        found = [
            others
            for others in axiom.linked(self.setting, profile)
            if all(len(other) in self.theory.electorates and all(map(self.setting.admits, other)) for other in others)
        ]
        return random.sample(found, min(_REPORTS, len(found)))

    def _report(self, ballot: Ballot) -> Ballot:
        return self._near(ballot) if self.random.random() < _NEAR else self._ballot(self.random.randint(1, _FEW))

    def _profile(self) -> Profile:
        """Uniform profiles would never be single-minded or like-minded, where several axioms bind."""
        random, n, m = self.random, self.problem.n, self.problem.m
        spread = random.choice((*range(1, _FEW + 1), m, m))
        if random.random() < _INDEPENDENT:
            return tuple(self._ballot(spread) for _ in range(n))
        parties = [self._ballot(spread) for _ in range(random.randint(1, _FEW))]
        dissent = random.choice((0, _HALF))
        return tuple(self._near(p) if random.random() < dissent else p for p in random.choices(parties, k=n))

    def _ballot(self, spread: int) -> Ballot:
        """A random ballot, on at most that many alternatives if the setting admits one."""
        for attempt in range(_ATTEMPTS):
            support = self.random.sample(range(self.setting.m), min(max(1, spread - attempt), self.setting.m))
            if self.setting.admits(ballot := self.draw(self.setting, support, self.random)):
                return ballot
        return self.random.choice(self.setting.ballots)

    def _near(self, ballot: Ballot) -> Ballot:
        """One step away, unless that is no ballot."""
        setting, near = self.setting, self.nudge(self.setting, ballot, self.random)
        return near if setting.model.is_ballot(near, setting.b, setting.grid) and setting.admits(near) else ballot


def _random_split(setting: Setting, support: list[int], random: Random) -> Ballot:
    steps = Counter(random.choices(support, [random.expovariate(1) for _ in support], k=setting.b * setting.grid))
    return tuple(exact(Fraction(steps[j], setting.grid)) for j in range(setting.m))


def _step_moved(setting: Setting, ballot: Ballot, random: Random) -> Ballot:
    amounts, step = list(ballot), Fraction(1, setting.grid)
    amounts[random.choice([j for j, amount in enumerate(ballot) if amount])] -= step
    amounts[random.randrange(setting.m)] += step
    return tuple(exact(Fraction(amount)) for amount in amounts)


def _random_approvals(setting: Setting, support: list[int], random: Random) -> Ballot:
    approved = support[: random.randint(1, min(len(support), setting.m - 1))]
    return tuple(setting.capacity if j in approved else 0 for j in range(setting.m))


def _approval_changed(setting: Setting, ballot: Ballot, random: Random) -> Ballot:
    j = random.randrange(setting.m)
    return (*ballot[:j], setting.capacity - ballot[j], *ballot[j + 1 :])


# How to draw a ballot on some alternatives, and how to change one by a step.
_APPROVALS = (_random_approvals, _approval_changed)
_BALLOTS = {BUDGET: (_random_split, _step_moved), COMMITTEE: _APPROVALS, PARTY: _APPROVALS}
