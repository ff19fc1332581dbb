"""Trying the built-in mechanisms as witnesses."""

from random import Random

from dbsat.kernel.allocations import support
from dbsat.kernel.checker.verdicts import check_mechanism
from dbsat.kernel.errors import CertificateRejected
from dbsat.kernel.theory import Theory
from dbsat.mechanisms.registry import find
from dbsat.mechanisms.tables import tabulate
from dbsat.prover.search.attempts import Found
from dbsat.system import workers
from dbsat.system.limits import Limits
from dbsat.system.progress import Stage

_FOR_SPLITS, _FOR_APPROVALS = ("floor-im", "floor-util"), ("av", "pav")
_SAMPLES = 200  # profiles of each sort
_BYTES_PER_ROW, _BYTES_PER_VOTE = 200, 8  # while a mechanism is verified


def built_in_witness(theory: Theory, limits: Limits) -> Found | None:
    problem, setting, random = theory.problem, theory.setting, Random(0)
    # They are not truthful on fractional ballots, and break ties by the alternatives' numbers.
    if problem.grid > 1 or theory.neutral:
        return None
    single_minded = [ballot for ballot in setting.ballots if len(support(ballot)) == 1]
    samples = [
        problem.canonical(tuple(random.choices(ballots or setting.ballots, k=problem.n)))
        for ballots in (single_minded, setting.ballots) * _SAMPLES
    ] + [row.profile for row in problem.assume]
    for name in _FOR_APPROVALS if setting.model.approval else _FOR_SPLITS:
        # Most fail on a sample, which saves a table of the whole domain.
        function = find(name).on(setting)
        if any(theory.objection(profile, function(profile)) for profile in samples):
            continue
        each = _BYTES_PER_ROW + _BYTES_PER_VOTE * problem.n
        limits.require(theory.profile_count * each, f"verifying {theory.profile_count:,} profiles")
        workers.report(Stage(f"verifying {name}", theory.profile_count))
        chosen = tabulate(name, theory)
        try:
            check_mechanism(chosen, theory)
        except CertificateRejected:
            continue
        return Found(chosen, name)
    return None
