"""problem -> encoding -> solver -> core -> proof -> certificate -> checker, as one worker's task."""

from dataclasses import replace
from functools import cached_property
from itertools import chain
from random import Random

from dbsat.kernel.axioms.shapes import Axiom
from dbsat.kernel.certificate.types import MAX_ROWS, Certificate, ClausalProof, TableProof, Witness
from dbsat.kernel.checker.mechanisms import Table
from dbsat.kernel.checker.symmetry import counterexample
from dbsat.kernel.checker.verdicts import check_table
from dbsat.kernel.errors import CertificateRejected, InputError, LimitReached, SearchFailed
from dbsat.kernel.permutations import generators
from dbsat.kernel.theory import Theory
from dbsat.prover.encoding.space import Space
from dbsat.prover.lifting.bases import MAX_CELLS, Base, cells, small_bases
from dbsat.prover.lifting.scouting import Scout
from dbsat.prover.options import Options
from dbsat.prover.search.attempts import Found, Refuted
from dbsat.prover.search.decision import rounds
from dbsat.system import workers
from dbsat.system.limits import Limits
from dbsat.system.progress import Established, Stage

_EARLY_SHARE = 0.25  # of the problem's cells, which bases may take before its own easy attempts
_UNCHECKED = Established("The solver had found a refutation, but its proof was not yet checked.")


def certify(theory: Theory, options: Options, limits: Limits) -> Certificate:
    try:
        if options.lift or not theory.searchable:
            return _for_a_family(theory, options, limits)
        _test_claimed_symmetry(theory)
        return _OneSize(theory, options, limits).certificate()
    except CertificateRejected as error:
        if suspects := [each.name for each in theory.custom]:
            raise InputError(
                f"the checker refused the result: {error}. Make sure that {' and '.join(suspects)} always gives "
                "the same answer to the same question, and is symmetric if it says so."
            ) from error
        raise SearchFailed(f"the checker refused what the search found: {error}. Please report this.") from error


class _OneSize:
    """The search at the problem's own size, with a look at small bases between its rounds."""

    def __init__(self, theory: Theory, options: Options, limits: Limits) -> None:
        self.theory, self.options, self.space = theory, options, Space(theory)
        self.rounds = rounds(self.space, options.solver, limits, not options.verdict_only, options.scheduler)
        # A bare verdict is never checked, so it must not rest on what users' axioms say of the lifted profiles.
        self.scout = Scout(options.solver, limits, users_axioms=not options.verdict_only)

    def certificate(self) -> Certificate:
        answer = None
        for budget in (min(MAX_CELLS, _EARLY_SHARE * cells(self.theory)), MAX_CELLS):
            try:
                answer = next(self.rounds)
            except LimitReached:
                if certificate := self._from_a_base(MAX_CELLS, None):
                    return certificate
                raise
            if isinstance(answer, Found) or (answer and self.options.verdict_only):
                break
            if certificate := self._from_a_base(MAX_CELLS if answer else budget, answer):
                return certificate
            if answer:
                break
        return _of_answer(self.space, answer or next(filter(None, self.rounds)), self.options)

    @cached_property
    def _bases(self) -> list[Base]:
        return [base for base in small_bases(self.theory) if base.tight]

    def _from_a_base(self, budget: float, direct: Refuted | None) -> Certificate | None:
        found = self.scout.refuted(self._bases, budget)
        if (first := next(found, None)) is None:
            return None
        if self.options.verdict_only:
            return Certificate(self.theory.problem, "impossible")
        workers.report(_UNCHECKED)
        from dbsat.prover.lifting.proofs import shortest
        from dbsat.render.lifting import obstacles

        base, proof = shortest(chain([first], found), self.options, self.space, self.scout)
        if not isinstance(proof, TableProof):
            return None if direct else proof
        return replace(refutation(self.theory, proof), note=obstacles.carried_from(base.lift.family))


def _for_a_family(theory: Theory, options: Options, limits: Limits) -> Certificate:
    from dbsat.prover.lifting.families import Families
    from dbsat.render.lifting import obstacles

    families = Families(theory, options.solver, limits)
    if (found := families.from_a_small_base()) is None:
        theory.require_searchable()
        _test_claimed_symmetry(theory)
        space = Space(theory)
        answers = enumerate(rounds(space, options.solver, limits, reproducible=True, scheduler=options.scheduler), 1)
        taken, answer = next((number, answer) for number, answer in answers if answer)
        if not isinstance(answer, Refuted) or (found := families.from_its_own_size(answer, taken)) is None:
            note = obstacles.in_words(families.obstacles(None)) if isinstance(answer, Refuted) else obstacles.POSSIBLE
            return replace(_of_answer(space, answer, options), note=note)
    note = obstacles.in_words(families.obstacles(found.base))
    if options.verdict_only:
        return Certificate(theory.problem, "impossible", note=note, lift=found.base.lift)
    workers.report(_UNCHECKED)
    from dbsat.prover.lifting.proofs import by_lemmas

    return by_lemmas(found, options, note)


def _of_answer(space: Space, answer: Refuted | Found, options: Options) -> Certificate:
    if isinstance(answer, Found):
        return _possible(space.theory, answer, options)
    if options.verdict_only:
        return Certificate(space.problem, "impossible")
    workers.report(_UNCHECKED)
    from dbsat.prover.proof.building import build  # a bare verdict does not pay for importing it

    return refutation(space.theory, build(space, answer, options))


def refutation(theory: Theory, proof: TableProof | ClausalProof) -> Certificate:
    return Certificate(theory.problem, "impossible", proof, stats=proof.stats(), fingerprint=theory.setting.fingerprint)


def _possible(theory: Theory, found: Found, options: Options) -> Certificate:
    problem = theory.problem
    table = Table(theory, found.chosen, found.choices)
    if not found.name:
        workers.report(Stage("verifying the mechanism", theory.profile_count))
        check_table(table)
    if options.verdict_only:
        return Certificate(problem, "possible")
    if theory.profile_count <= MAX_ROWS:
        witness = Witness(found.name, table=list(table.rows()))
    else:
        witness = Witness(found.name) if found.name else Witness(outcomes=found.chosen, choices=found.choices)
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
