"""From a refuted domain to a checked proof: tables where they are short enough, or else clauses."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from math import ceil

import numpy as np

from dbsat.kernel.certificate.types import ClausalProof, TableProof
from dbsat.kernel.checker.verdicts import check_proof
from dbsat.prover.encoding.bitsets import Array
from dbsat.prover.encoding.domain import Domain
from dbsat.prover.encoding.filters import admissible
from dbsat.prover.encoding.space import Space
from dbsat.prover.options import Options
from dbsat.prover.proof.clausal.refuting import clausal_proof
from dbsat.prover.proof.clausal.splitting import proof_by_cases
from dbsat.prover.proof.searches import Searches, share_of_work
from dbsat.prover.search import leaders
from dbsat.prover.search.attempts import Refuted
from dbsat.prover.search.core import tightest, unsatisfiable_part
from dbsat.prover.search.propagation import dead_ends, propagate
from dbsat.system import workers
from dbsat.system.progress import Stage

# Searches for each unit of effort, however many cores there are.
_WITH_LEMMAS, _PLAIN_BESIDE_THEM, _PLAIN_ALONE = 2, 2, 4
_SMALL_DOMAIN = 200_000  # profiles times outcomes, up to which cores are drawn from the whole domain


def build(space: Space, refuted: Refuted, options: Options) -> TableProof | ClausalProof:
    """The best proof found. Each checked improvement is reported on the way, for a run that is cut short."""
    theory = space.theory
    options = replace(options, wlog=options.wlog and theory.symmetric)
    domain = refuted.part.domain(space) if refuted.part else Domain.whole(space)
    # Tables cannot speak of the whole domain, so they do without the existential and the denied axioms.
    usable = [axiom.name for axiom in theory.axioms if axiom not in theory.existential_axioms]
    local = Space(theory.with_axioms(usable)) if theory.existential_axioms else space
    workers.report(Stage("extracting a core", len(domain)))
    # A part lacks the ballots that the shortest proofs may need.
    small = theory.profile_count * space.breadth <= _SMALL_DOMAIN
    domains = [Domain.whole(local)] * (small and not domain.complete) + [Domain(local, domain.rows)]
    searched, pool = (domains[0], None) if refuted.hard else _pool(domains)

    first, core = None, domain.rows if pool is None else pool
    if pool is None:
        searches = Searches(theory, searched, tightest(searched), np.zeros(0), options)
    else:
        searches = Searches(theory, searched, pool, dead_ends(searched, admissible(local, searched.rows)), options)
        first, core = searches.first()
    if best := _shortest(searches, first, options):
        return best
    proof = _by_clauses(domain, refuted, core, options)
    workers.report(Stage("checking the proof", len(proof.profiles)))
    check_proof(proof, theory)
    return proof


def _pool(domains: list[Domain]) -> tuple[Domain, Array | None]:
    for domain in domains:
        if (pool := unsatisfiable_part(domain)) is not None:
            return domain, pool
    return domains[0], None


def _shortest(searches: Searches, best: TableProof | None, options: Options) -> TableProof | None:
    """Lemmas come first: they may give tables where there were none, or so short a proof that little is left to do."""
    if not options.effort or (best and not best.steps()):
        return best
    workers.report(Stage("shortening the proof" if best else "looking for lemmas", len(searches.pool)))
    # More effort buys longer searches at first, and then only more of them.
    length = min(options.effort, 4) ** 0.5

    def improved(search: Callable[[int, float], TableProof | None], count: int, share: float) -> TableProof | None:
        tasks = [partial(search, k, length * share) for k in range(ceil(count * options.effort / length))]
        found = dict(workers.completed(tasks, workers.cores()))
        return _cheapest([*map(found.get, sorted(found)), best], options)

    has_cores = best is not None
    with_lemmas = options.wlog and searches.theory.setting.resolute
    if with_lemmas:
        best = improved(searches.with_lemmas, _WITH_LEMMAS, share_of_work(len(best.steps())) if best else 1)
    if best and has_cores:
        count = _PLAIN_BESIDE_THEM if with_lemmas else _PLAIN_ALONE
        best = improved(searches.plain, count, share_of_work(len(best.steps())))
    return best


def _cheapest(proofs: Iterable[TableProof | None], options: Options) -> TableProof | None:
    """A lemma must earn its place, so a tie goes to the proof with fewer."""
    return min(filter(None, proofs), key=lambda proof: (options.cost_of(proof), len(proof.lemmas)), default=None)


def _by_clauses(domain: Domain, refuted: Refuted, core: Array, options: Options) -> TableProof | ClausalProof:
    space = domain.space
    workers.report(Stage("writing a clausal proof", len(core)))
    if refuted.split and options.wlog and options.lemmas:
        return proof_by_cases(domain, refuted.split, refuted.grown, options)
    profiles, trim = [space.profile(row) for row in core.tolist()], options.effort > 0
    if not refuted.hard:
        return clausal_proof(space.theory, profiles, trim=trim)
    leading, relabellings = leaders.choose(domain, propagate(domain, admissible(space, domain.rows)))
    return clausal_proof(space.theory, profiles, leading, relabellings, trim)
