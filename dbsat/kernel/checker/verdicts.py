"""Where checking starts: does this certificate establish its verdict?"""

from collections.abc import Callable, Iterable, Sequence

from dbsat.kernel.allocations import Profile
from dbsat.kernel.certificate.types import Certificate, ClausalProof, TableProof, Witness
from dbsat.kernel.checker.clausal import replay_clausal
from dbsat.kernel.checker.tables import Replay
from dbsat.kernel.errors import CertificateRejected, InputError, brief
from dbsat.kernel.notation import show_profile
from dbsat.kernel.problem import Problem
from dbsat.kernel.theory import Theory

MAX_VOTES = 10_000_000  # profiles times voters, in a mechanism that is verified whole

# Tabulates a built-in mechanism. It need not be trusted: whatever it returns is verified.
Tabulate = Callable[[str, Problem], Sequence[int]]


def check(certificate: Certificate, theory: Theory, tabulate: Tabulate) -> None:
    """Return if the verdict is established. Otherwise raise CertificateRejected, naming the first fault."""
    theory.problem.require_enumerable()
    proof, witness = certificate.proof, certificate.mechanism
    if certificate.verdict == "impossible" and proof and not witness:
        check_proof(proof, theory)
        stats = proof.stats()
    elif certificate.verdict == "possible" and witness and not proof:
        check_mechanism(chosen_outcomes(witness, theory.problem, tabulate), theory)
        stats = {"profiles": theory.problem.profile_count}
    elif certificate.verdict == "unknown":
        raise CertificateRejected("its verdict is unknown, so it establishes nothing. Run prove with higher limits")
    else:
        needs = "a proof and no mechanism" if certificate.verdict == "impossible" else "a mechanism and no proof"
        hint = "" if proof or witness else ". Run prove without --verdict-only"
        raise CertificateRejected(f"the verdict {certificate.verdict} needs {needs}{hint}")
    for key, claimed in (certificate.stats or {}).items():
        if claimed != stats.get(key, 0):
            raise CertificateRejected(f"its stats claim {claimed} {key}, but there are {stats.get(key, 0)}")


def check_proof(proof: TableProof | ClausalProof, theory: Theory) -> None:
    _check_profiles(proof.profiles, theory.problem)
    if isinstance(proof, TableProof):
        Replay(theory, proof).run()
    else:
        replay_clausal(theory, proof)


def check_mechanism(chosen: Sequence[int], theory: Theory) -> None:
    from dbsat.kernel.checker.mechanisms import Table  # proofs are checked without NumPy

    table = Table(theory, chosen)
    for axiom in theory.axioms:
        if breach := table.breach(axiom):
            raise CertificateRejected(f"the mechanism violates {axiom}: {breach.text}")


def chosen_outcomes(witness: Witness, problem: Problem, tabulate: Tabulate) -> Sequence[int]:
    """The number of each profile's outcome, on which every form of the witness must agree."""
    forms: list[Sequence[int]] = []
    if witness.table is not None:
        _check_profiles((profile for profile, _ in witness.table), problem)
        number = {outcome: k for k, outcome in enumerate(problem.outcomes)}
        rows = dict(witness.table)
        # This stops at the first gap, so a short table cannot make us walk a huge domain.
        for profile in problem.profiles():
            if rows.get(profile) not in number:
                fault = "an impossible outcome" if profile in rows else "no row"
                raise CertificateRejected(f"the mechanism has {fault} for profile {show_profile(profile)}")
        forms.append([number[rows[profile]] for profile in problem.profiles()])
    if witness.outcomes is not None:
        forms.append(witness.outcomes)
    if witness.name is not None:
        if problem.profile_count * problem.n > MAX_VOTES:
            raise InputError(f"{problem.size} is too large to verify a mechanism: profiles times voters may "
                             f"be {MAX_VOTES:,} at most.")  # fmt: skip
        forms.append(tabulate(witness.name, problem))
    if not forms or len(forms[0]) != problem.profile_count:
        raise CertificateRejected("the mechanism does not have one outcome for each profile")
    if not 0 <= min(forms[0]) <= max(forms[0]) < len(problem.outcomes):
        raise CertificateRejected("the mechanism has an outcome number that is out of range")
    if any(list(form) != list(forms[0]) for form in forms[1:]):
        check_against = f"the mechanism {brief(witness.name)}" if witness.name else "its list of outcomes"
        raise CertificateRejected(f"the mechanism's rows differ from {check_against}")
    return forms[0]


def _check_profiles(profiles: Iterable[Profile], problem: Problem) -> None:
    ballots, seen = set(problem.ballots), set()
    for profile in profiles:
        if len(profile) != problem.n or not ballots.issuperset(profile):
            raise CertificateRejected(f"{brief(profile)} is not a profile for {problem.size}")
        if profile != problem.canonical(profile):
            raise CertificateRejected(f"profile {show_profile(profile)} must be sorted, as anonymity is assumed")
        if profile in seen:
            raise CertificateRejected(f"profile {show_profile(profile)} is listed twice")
        seen.add(profile)
