"""The mechanism under audit, as a function from a setting's profiles to what that setting's mechanisms return."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from dbsat.api.evidence import Evidence
from dbsat.kernel.allocations import Profile
from dbsat.kernel.checker.mechanisms import MAX_CHOICES, Table
from dbsat.kernel.checker.verdicts import MAX_VOTES
from dbsat.kernel.errors import InputError
from dbsat.kernel.setting import Outcome
from dbsat.kernel.theory import Theory
from dbsat.mechanisms.shape import Mechanism
from dbsat.mechanisms.tables import ONE_BY_ONE, is_quick, outcome_numbers
from dbsat.mechanisms.votes import Votes


@dataclass(frozen=True)
class Subject:
    name: str
    choice: Callable[[Profile], Outcome]
    anonymous: bool  # by construction
    electorates: range | None = None  # if it is a table for these alone
    on_arrays: Mechanism | None = None  # the same, if its whole table can be computed at once

    def table(self, domain: Theory) -> Table:
        if self.on_arrays:
            return Table(domain, outcome_numbers(self.on_arrays, domain))
        return Table.of(domain, map(self.choice, domain.profiles()))

    def most_profiles(self, domain: Theory) -> int:
        """On which it is quick to tabulate."""
        if self.on_arrays:
            return MAX_VOTES // domain.problem.n
        # Other than whole outcomes, fractions and sets may all differ.
        return ONE_BY_ONE if domain.setting is domain.setting.whole or self.electorates else MAX_CHOICES


def of_mechanism(mechanism: Mechanism, theory: Theory) -> Subject:
    """One with whole outcomes is a divisible one too, and its results are sets of one member unless they are tied."""
    setting, name, anonymous = theory.setting, mechanism.name, mechanism.anonymous
    if setting.divisible and not mechanism.integral and not setting.model.approval:
        return Subject(name, mechanism, anonymous)
    single = mechanism.on(setting.whole)  # refuses one that does not fit
    if setting.resolute:
        return Subject(name, single, anonymous, on_arrays=mechanism if is_quick(mechanism, setting) else None)
    return Subject(name, lambda profile: (single(profile),), anonymous)


def of_ties(mechanism: Mechanism, theory: Theory) -> Subject:
    """An apportionment that returns every tied result."""
    if theory.setting.resolute:
        raise InputError("with --ties all, a mechanism returns sets. Choose --outcomes sets, or one rule for ties.")
    mechanism.on(theory.setting.whole)
    return Subject(mechanism.name, lambda p: tuple(sorted(set(mechanism.run(Votes.of(p))))), mechanism.anonymous)


def of_certificate(evidence: Evidence, theory: Theory) -> Subject:
    """Other preferences may judge the same table."""
    own, asked, name = evidence.theory.problem, theory.problem, evidence.mechanism().name
    if replace(own, utility=asked.utility, extension=asked.extension).size != asked.size:
        raise InputError(f"the certificate is about {own.size}, not {asked.size}. Leave that out.")
    return Subject(name, evidence.outcome, own.anonymous, evidence.theory.electorates)
