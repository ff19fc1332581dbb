"""Testing a given mechanism against axioms: on every profile of a size, or on seeded samples."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from dbsat.explore.sampling import Sampler
from dbsat.kernel.axioms.shapes import Axiom
from dbsat.kernel.axioms.structure import ANONYMITY
from dbsat.kernel.checker.mechanisms import Table
from dbsat.kernel.checker.verdicts import MAX_VOTES
from dbsat.kernel.errors import InputError
from dbsat.kernel.problem import DEFAULT_AXIOMS, Problem, whole_number
from dbsat.kernel.theory import Theory
from dbsat.library.plugins import load, theory_of
from dbsat.mechanisms.registry import DEFAULT_TIES, find
from dbsat.mechanisms.shape import Mechanism
from dbsat.mechanisms.tables import ONE_BY_ONE, is_quick, outcome_numbers
from dbsat.prover.result import Result
from dbsat.render.violations import Breach, of_anonymity
from dbsat.system.files import PathLike

SAMPLES = 2_000


@dataclass(frozen=True)
class Finding:
    axiom: str
    holds: bool | None  # None if samples cannot tell
    exhaustive: bool
    profiles: int  # how many were tested
    witness: str = ""
    facts: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Audit:
    mechanism: str
    problem: Problem
    findings: list[Finding]

    @property
    def passed(self) -> bool:
        return all(finding.holds for finding in self.findings)


def audit(
    mechanism: str | Mechanism | Result,
    n: int,
    m: int,
    b: int,
    axioms: str | Iterable[str | Axiom] = DEFAULT_AXIOMS,
    *,
    grid: int = 1,
    plugins: Iterable[PathLike | Axiom | Mechanism] = (),
    ties: str = DEFAULT_TIES,
    samples: int | None = None,
    exhaustive: bool = False,
    seed: int = 0,
) -> Audit:
    """Test a mechanism, or that of a `possible` result, against each axiom.

    It tries every profile where that is quick or `exhaustive` asks for it, and `samples` profiles otherwise.
    """
    loaded = load(plugins)
    theory = theory_of(n, m, b, axioms, grid, loaded)
    if isinstance(mechanism, Result):
        mechanism = _of_result(mechanism, theory.problem)
    elif isinstance(mechanism, str):
        if ties == "all":
            raise InputError("an audit needs one outcome for each profile. Choose a rule with --ties.")
        mechanism = find(mechanism, loaded.mechanisms, ties)
    mechanism.require_integral()
    if samples is not None:
        whole_number("samples", samples, 1, 10**8)
        if exhaustive:
            raise InputError("--samples and --exhaustive exclude each other. Choose one.")
    subject, others = mechanism, [name for name in theory.problem.axioms if name != ANONYMITY.name]

    @cache
    def table(ordered: bool) -> Table | Theory:
        """The whole table, or just its theory if that is too large."""
        domain = theory.with_axioms(others + [ANONYMITY.name] * (not ordered))
        count = domain.problem.profile_count
        if exhaustive and count * n > MAX_VOTES:
            raise InputError(f"{count:,} profiles are too many: profiles times voters may be {MAX_VOTES:,} at most.")
        quick = (
            count <= (MAX_VOTES // n if is_quick(subject, domain.problem) else ONE_BY_ONE) and domain.problem.enumerable
        )
        if exhaustive or (quick and samples is None):
            return Table(domain, outcome_numbers(subject, domain.problem))
        return domain

    findings = []
    for axiom in theory.axioms:
        # Sorted profiles suffice for a mechanism that cannot see the order, except to test just that.
        whole = table(axiom is ANONYMITY or not mechanism.anonymous)
        if isinstance(whole, Table):
            breach = _anonymity_breach(whole) if axiom is ANONYMITY else whole.breach(axiom)
            holds, tested = breach is None, whole.problem.profile_count
            findings.append(_finding(axiom, holds, True, tested, breach))
        else:
            sampler = Sampler(theory.with_axioms(others), mechanism, seed)
            held, tested, breach = sampler.test(axiom, samples or SAMPLES)
            findings.append(_finding(axiom, held, False, tested, breach))
    return Audit(mechanism.name, theory.problem, findings)


def _finding(axiom: Axiom, holds: bool | None, exhaustive: bool, tested: int, breach: Breach | None) -> Finding:
    return Finding(axiom.name, holds, exhaustive, tested, *((breach.text, breach.facts) if breach else ("", {})))


def _anonymity_breach(table: Table) -> Breach | None:
    gets = dict(zip(table.problem.profiles(), map(table.problem.outcomes.__getitem__, table.chosen), strict=True))
    for profile, outcome in gets.items():
        if gets[other := tuple(sorted(profile))] != outcome:
            return of_anonymity(other, profile, gets[other], outcome)
    return None


def _of_result(result: Result, problem: Problem) -> Mechanism:
    if result.problem.size != problem.size:
        raise InputError(f"the certificate is about {result.problem.size}, not {problem.size}. Leave the size out.")
    if result.verdict != "possible":
        raise InputError(f"the certificate's verdict is {result.verdict}, so it holds no mechanism to audit.")
    return Mechanism(
        "the certificate's mechanism",
        lambda votes: [result.outcome(votes.profile())],
        integral=True,
        rounds_ballots=False,
        anonymous=result.problem.anonymous,
    )
