"""From a refuted base to a certificate about the target: carried up, or with the reductions as lemmas."""

from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial

from dbsat.kernel.axioms.structure import ANONYMITY
from dbsat.kernel.certificate.types import Certificate, ClausalProof, TableProof
from dbsat.kernel.checker.verdicts import base_of, check_proof
from dbsat.kernel.errors import CertificateRejected
from dbsat.prover.encoding.space import Space
from dbsat.prover.lifting.bases import Base
from dbsat.prover.lifting.carrying import carried
from dbsat.prover.lifting.scouting import RefutedBase, Scout
from dbsat.prover.options import Options
from dbsat.prover.proof.building import build
from dbsat.system import workers

Proof = TableProof | ClausalProof
# In the default cost: a base's first proof that ends the comparison, and a final proof that needs no rival.
_SHORT, _READABLE = 90, 30


def by_lemmas(found: RefutedBase, options: Options, note: str = "") -> Certificate:
    def certificate(proof: Proof) -> Certificate:
        return replace(lifted(found.base, proof), note=note)

    return certificate(_proof(found, options, certificate))


def lifted(base: Base, proof: Proof) -> Certificate:
    """The proof has been checked for the base. Its lemma names only the axioms that the proof uses."""
    lift, theory = base.lift, base_of(base.lift, base.target)
    # Anonymity stays, as it decides what the proof's profiles stand for.
    droppable = [name for name in lift.axioms if name != ANONYMITY.name]
    for name in droppable if isinstance(proof, TableProof) else ():
        with suppress(CertificateRejected):
            fewer = replace(lift, axioms=tuple(each for each in lift.axioms if each != name))
            check_proof(proof, base_of(fewer, base.target))
            lift = fewer
    fingerprint = theory.setting.fingerprint
    return Certificate(
        base.target.problem, "impossible", proof, None, proof.stats(), lift=lift, fingerprint=fingerprint
    )


def shortest(
    found: Iterator[RefutedBase], options: Options, target: Space, scout: Scout
) -> tuple[Base, TableProof | Certificate | None]:
    """Neither the smallest base nor any base need have the shortest proof, so first proofs are compared."""
    options = replace(options, lemmas=False)
    first = replace(options, effort=0)
    costs: dict[RefutedBase, float] = {}
    for each in found:
        proof = _proof(each, first, lambda _: None)
        costs[each] = _cost(proof, options) * each.base.embedding.copies
        if _cost(proof, Options()) <= _SHORT:
            return each.base, carried_up(each, options)
    best = min(costs, key=costs.__getitem__)
    # A larger size may have a shorter proof of its own. If so, a small part of its domain holds it.
    direct = scout.in_a_small_part(target)
    if direct and _cost(build(target, direct, first), options) < costs[best]:
        own = build(target, direct, options)
        if isinstance(own, TableProof):
            other = carried_up(best, options) if _cost(own, Options()) > _READABLE else None
            return best.base, min(own, other, key=options.cost_of) if isinstance(other, TableProof) else own
    return best.base, carried_up(best, options)


def _cost(proof: Proof, options: Options) -> float:
    return options.cost_of(proof) if isinstance(proof, TableProof) else float("inf")


def carried_up(found: RefutedBase, options: Options) -> TableProof | Certificate | None:
    """An ordinary proof about the target. Failing that, the lemmas, unless users' axioms took part."""
    carry = partial(carried, found.base)
    # Spare units single out one alternative, which a symmetry step may move.
    for wlog in dict.fromkeys([options.wlog, False]):
        proof = _proof(found, replace(options, lemmas=False, wlog=wlog), carry)
        if isinstance(proof, TableProof) and (result := carry(proof)):
            return result
        if "wlog" not in proof.stats():
            break
    return None if found.space.problem.custom else lifted(found.base, proof)


def _proof(found: RefutedBase, options: Options, translate: Callable[[TableProof], object]) -> Proof:
    """The base's proof. Those reported on the way are about the base too, so they are passed on in translation."""

    def on_event(event: object) -> None:
        workers.report(translate(event) if isinstance(event, TableProof) else event)

    with closing(workers.completed([partial(build, found.space, found.refuted, options)], 1, on_event)) as results:
        _, proof = next(results)
    return proof
