"""problem -> encoding -> solver -> core -> proof graph -> certificate -> checker, as one worker's task."""

from random import Random

from dbsat.kernel.axioms.shapes import Axiom
from dbsat.kernel.certificate.types import MAX_ROWS, Certificate, ClausalProof, TableProof, Witness
from dbsat.kernel.checker.symmetry import counterexample
from dbsat.kernel.checker.verdicts import check_mechanism
from dbsat.kernel.errors import CertificateRejected, InputError, SearchFailed
from dbsat.kernel.permutations import generators
from dbsat.kernel.theory import Theory
from dbsat.prover.encoding.space import Space
from dbsat.prover.options import Options
from dbsat.prover.search.attempts import Found
from dbsat.prover.search.decision import decide
from dbsat.system import workers
from dbsat.system.limits import Limits
from dbsat.system.progress import Established, Stage


def certify(theory: Theory, options: Options, limits: Limits) -> Certificate:
    _test_claimed_symmetry(theory)
    space = Space(theory)
    answer = decide(space, options.solver, limits, reproducible=not options.verdict_only)
    try:
        if isinstance(answer, Found):
            return _possible(theory, answer, options)
        if options.verdict_only:
            return Certificate(theory.problem, "impossible")
        workers.report(Established("The solver had found a refutation, but its proof was not yet checked."))
        from dbsat.prover.proof.building import build  # a bare verdict does not pay for importing networkx

        proof = build(space, answer, options)
        return refutation(theory, proof)
    except CertificateRejected as error:
        suspects = [each.name for each in theory.custom]
        if suspects:
            raise InputError(
                f"the checker refused the result: {error}. Make sure that {' and '.join(suspects)} always gives "
                "the same answer to the same question, and is symmetric if it says so."
            ) from error
        raise SearchFailed(f"the checker refused what the search found: {error}. Please report this.") from error


def refutation(theory: Theory, proof: TableProof | ClausalProof) -> Certificate:
    return Certificate(theory.problem, "impossible", proof, stats=proof.stats(), fingerprint=theory.setting.fingerprint)


def _possible(theory: Theory, found: Found, options: Options) -> Certificate:
    problem = theory.problem
    if not found.name:
        workers.report(Stage("verifying the mechanism", theory.profile_count))
        check_mechanism(found.chosen, theory)
    if options.verdict_only:
        return Certificate(problem, "possible")
    if theory.profile_count <= MAX_ROWS:
        rows = zip(theory.profiles(), found.chosen, strict=True)
        witness = Witness(found.name, table=[(profile, theory.setting.outcomes[a]) for profile, a in rows])
    else:
        witness = Witness(found.name, outcomes=None if found.name else found.chosen)
    stats = {"profiles": theory.profile_count}
    return Certificate(problem, "possible", mechanism=witness, stats=stats, fingerprint=theory.setting.fingerprint)


def _test_claimed_symmetry(theory: Theory) -> None:
    """Catch a false claim early, on a sample. Whatever comes to rest on one is verified by the checker."""
    if not any(isinstance(each, Axiom) and each.symmetric for each in theory.custom):
        return
    problem, random = theory.problem, Random(0)
    ballots = random.sample(theory.setting.ballots, min(6, theory.setting.ballot_count))
    profiles = [tuple(random.choices(ballots, k=problem.n)) for _ in range(30)]
    ordered = theory.with_axioms(name for name in problem.axioms if name != "anonymity")
    if reason := counterexample(ordered, profiles, generators(problem.n, problem.m)):
        raise InputError(f"{reason}. Remove symmetric=True, or mend the axiom.")
