"""Trying the paper's truthful mechanisms as witnesses."""

from random import Random

from dbsat.kernel.checker.verdicts import check_mechanism
from dbsat.kernel.errors import CertificateRejected
from dbsat.kernel.theory import Theory
from dbsat.mechanisms.registry import find
from dbsat.mechanisms.tables import tabulate
from dbsat.prover.search.attempts import Found
from dbsat.system import workers
from dbsat.system.limits import Limits
from dbsat.system.progress import Stage

_WITNESSES = ("floor-im", "floor-util")
_SAMPLES = 200


def built_in_witness(theory: Theory, limits: Limits) -> Found | None:
    problem, random = theory.problem, Random(0)
    # They are not truthful on fractional ballots, and break ties by the alternatives' numbers.
    if problem.grid > 1 or theory.neutral:
        return None
    single_minded = [ballot for ballot in problem.ballots if problem.b in ballot]
    samples = [
        problem.canonical(tuple(random.choices(ballots, k=problem.n)))
        for ballots in (single_minded, problem.ballots) * _SAMPLES
    ]
    for name in _WITNESSES:
        # Most fail on a sample, which saves a table of the whole domain.
        if any(theory.objection(profile, find(name)(profile)) for profile in samples):
            continue
        limits.require(problem.profile_count * (200 + 8 * problem.n), f"verifying {problem.profile_count:,} profiles")
        workers.report(Stage(f"verifying {name}", problem.profile_count))
        chosen = tabulate(name, problem)
        try:
            check_mechanism(chosen, theory)
        except CertificateRejected:
            continue
        return Found(chosen, name)
    return None
