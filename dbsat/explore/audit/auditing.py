"""Testing a given mechanism against axioms: on every profile of a size, or on seeded samples."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from dbsat.api.result import Result, check, evidence_of
from dbsat.explore.audit.sampling import Sampler
from dbsat.kernel.axioms.shapes import Axiom, LinkAxiom
from dbsat.kernel.axioms.structure import ANONYMITY
from dbsat.kernel.checker.mechanisms import Breach, Table
from dbsat.kernel.checker.verdicts import MAX_VOTES
from dbsat.kernel.definitions import Definition
from dbsat.kernel.errors import InputError
from dbsat.kernel.problem import DEFAULT_AXIOMS, Problem, whole_number
from dbsat.kernel.theory import Theory
from dbsat.library.costs import of_mechanism
from dbsat.library.options import PROBLEM, among, keywords_of, options_of
from dbsat.library.plugins import load
from dbsat.library.problem_files import require_size
from dbsat.library.theories import theory_of
from dbsat.mechanisms.registry import DEFAULT_TIES, find
from dbsat.mechanisms.shape import Mechanism
from dbsat.mechanisms.tables import ONE_BY_ONE, is_quick, outcome_numbers
from dbsat.render.words import violations
from dbsat.system.files import PathLike

SAMPLES = 2_000
_SETTING = [option.name for option in options_of("audit") if option.part is PROBLEM]
_LINK_WORK = 200_000_000  # up to which every link is tried; see `workload`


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


@keywords_of("audit", **dict.fromkeys(_SETTING))
def audit(
    mechanism: str | PathLike | Mechanism | Result,
    n: int | None = None,
    m: int | None = None,
    b: int | None = None,
    axioms: str | Iterable[str | Axiom] = DEFAULT_AXIOMS,
    *,
    plugins: Iterable[PathLike | Definition | Mechanism] = (),
    ties: str = DEFAULT_TIES,
    samples: int | None = None,
    exhaustive: bool = False,
    **given: Any,
) -> Audit:
    """Test a mechanism against each axiom. A `possible` result or certificate brings its own size and setting.

    It tries every profile where that is quick or `exhaustive` asks for it, and `samples` profiles otherwise.
    """
    loaded = load(plugins)
    if not isinstance(mechanism, Mechanism | Result) and str(mechanism).lower().endswith(".json"):
        mechanism = check(mechanism, plugins=loaded.definitions)
    stated = {key: value for key, value in zip("nmb", (n, m, b), strict=True) if value is not None}
    stated |= among(given, PROBLEM)
    if isinstance(mechanism, Result):
        loaded.take(evidence_of(mechanism).definitions)
        stated = {key: getattr(mechanism.problem, key) for key in (*"nmb", *_SETTING)} | stated
    require_size(stated)
    theory = theory_of(**stated, axioms=axioms, plugins=loaded)
    theory.problem.require_in_range()
    if samples is not None:
        whole_number("samples", samples, 1, 10**8)
        if exhaustive:
            raise InputError("--samples and --exhaustive exclude each other. Choose one.")
    if isinstance(mechanism, Result):
        auditor = _Auditor(theory, _of_result(mechanism, theory), evidence_of(mechanism).theory.electorates)
    elif isinstance(mechanism, Mechanism):
        auditor = _Auditor(theory, mechanism)
    elif ties == "all":
        raise InputError("an audit needs one outcome for each profile. Choose a rule with --ties.")
    else:
        auditor = _Auditor(theory, find(str(mechanism), loaded.mechanisms, ties))
    findings = [auditor.test(axiom, samples, exhaustive, given["seed"]) for axiom in theory.axioms]
    return Audit(auditor.mechanism.name, theory.problem, findings)


class _Auditor:
    def __init__(self, theory: Theory, mechanism: Mechanism, electorates: range | None = None) -> None:
        mechanism.on(theory.setting)  # refuses one that does not fit
        self.theory, self.mechanism, self.electorates = theory, mechanism, electorates or theory.electorates
        self._chosen: dict[tuple[bool, range], list[int]] = {}

    def test(self, axiom: Axiom, samples: int | None, exhaustive: bool, seed: int) -> Finding:
        """Only an axiom that speaks of fewer voters is tested on smaller electorates."""
        # Sorted profiles suffice for a mechanism that cannot see the order, except to test just that.
        sorts = self.mechanism.anonymous and axiom is not ANONYMITY
        domain = self.theory.with_axioms([axiom.name] * (axiom is not ANONYMITY) + [ANONYMITY.name] * sorts)
        if domain.electorates.start < self.electorates.start:
            return Finding(axiom.name, None, False, 0, f"the mechanism is for {domain.problem.n} voters and no fewer")
        count, n = domain.profile_count, domain.problem.n
        if exhaustive and count * n > MAX_VOTES:
            raise InputError(f"{count:,} profiles are too many: profiles times voters may be {MAX_VOTES:,} at most.")
        if exhaustive or (samples is None and self._quick(domain, axiom)):
            if (key := (sorts, domain.electorates)) not in self._chosen:
                self._chosen[key] = outcome_numbers(self.mechanism, domain)
            breach = Table(domain, self._chosen[key]).breach(axiom)
            return _finding(domain, axiom, breach is None, True, count, breach)
        ordered = domain.with_axioms([axiom.name] * (axiom is not ANONYMITY))
        holds, tested, breach = Sampler(ordered, self.mechanism, seed).test(axiom, samples or SAMPLES)
        return _finding(ordered, axiom, holds, False, tested, breach)

    def _quick(self, domain: Theory, axiom: Axiom) -> bool:
        most = MAX_VOTES // domain.problem.n if is_quick(self.mechanism, domain.setting) else ONE_BY_ONE
        if not domain.setting.enumerable or domain.profile_count > most:
            return False
        return not isinstance(axiom, LinkAxiom) or of_mechanism(domain, axiom) <= _LINK_WORK


def _finding(
    theory: Theory, axiom: Axiom, holds: bool | None, exhaustive: bool, tested: int, breach: Breach | None
) -> Finding:
    if breach is None:
        return Finding(axiom.name, holds, exhaustive, tested)
    text = violations.in_words(theory, breach)
    if holds is None and breach.unmet:
        text = f"no sample is a profile {violations.demanded(theory, breach.unmet)}"
    return Finding(axiom.name, holds, exhaustive, tested, text, violations.facts(theory.setting, breach))


def _of_result(result: Result, theory: Theory) -> Mechanism:
    """Another utility may judge the same table."""
    if replace(result.problem, utility=theory.problem.utility).size != theory.problem.size:
        raise InputError(f"the certificate is about {result.problem.size}, not {theory.problem.size}. Leave that out.")
    return evidence_of(result).mechanism()
