"""From a refuted domain to a checked proof: tables where they are short enough, or else clauses."""

import time
from functools import partial
from math import ceil
from typing import Any

import numpy as np

from dbsat.kernel.certificate.types import ClausalProof, TableProof
from dbsat.kernel.checker.verdicts import check_proof
from dbsat.kernel.theory import Theory
from dbsat.prover.encoding.bitsets import Array
from dbsat.prover.encoding.domain import Domain
from dbsat.prover.encoding.filters import admissible
from dbsat.prover.encoding.space import Space
from dbsat.prover.options import Options
from dbsat.prover.proof.clausal import clausal_proof
from dbsat.prover.proof.drafts import Draft
from dbsat.prover.proof.graph import table_proof
from dbsat.prover.proof.links import Links
from dbsat.prover.proof.shortening import Shortener
from dbsat.prover.search import leaders
from dbsat.prover.search.attempts import Refuted
from dbsat.prover.search.core import unsatisfiable_part
from dbsat.prover.search.propagation import dead_ends, propagate
from dbsat.system import workers
from dbsat.system.progress import Stage

_SEARCHES = 4  # for each unit of effort, however many cores there are
_WORK = 7_000_000  # for each search
_SMALL_DOMAIN = 200_000  # profiles times outcomes, up to which cores are drawn from the whole domain
_REPORT_EVERY = 0.3  # seconds


def build(space: Space, refuted: Refuted, options: Options) -> TableProof | ClausalProof:
    """The best proof found. Each checked improvement is reported on the way, for a run that is cut short."""
    theory = space.theory
    domain = refuted.part.domain(space) if refuted.part else Domain.whole(space)
    # Tables cannot speak of the whole domain, so they do without the existential and the denied axioms.
    usable = [axiom.name for axiom in theory.axioms if axiom not in theory.existential_axioms]
    local = Space(theory.with_axioms(usable)) if theory.existential_axioms else space
    workers.report(Stage("extracting a core", len(domain)))
    if refuted.hard:
        return _clausal(space, domain.rows, *leaders.choose(domain, propagate(domain, admissible(space, domain.rows))))
    # A part lacks the ballots that the shortest proofs may need.
    widest = [Domain.whole(local)] if space.theory.profile_count * space.breadth <= _SMALL_DOMAIN else []
    for searched in [*widest, Domain(local, domain.rows)]:
        if (field := unsatisfiable_part(searched)) is not None:
            break
    else:
        return _clausal(space, domain.rows)
    hubs = dead_ends(searched, admissible(local, searched.rows))

    opening = _Search(theory, local, options, "first")
    core = [opening.links.rows[profile] for profile in opening.first(field, hubs)]
    if (first := opening.proof()) is None:
        return _clausal(space, np.array(core) if core else field)
    arguments = first.stats()["arguments"]
    if not arguments or not options.effort:
        return first

    def search(name: str, work: int) -> TableProof | None:
        each = _Search(theory, local, options, name)
        each.search(field, hubs, work)
        return each.proof()

    workers.report(Stage("shortening the proof", len(core)))
    # More effort buys longer searches at first, and then only more of them.
    length = min(options.effort, 4) ** 0.5
    work = int(_WORK * length * min(1, arguments / 12))
    tasks = [partial(search, str(k), work) for k in range(ceil(_SEARCHES * options.effort / length))]
    found = dict(workers.completed(tasks, workers.cores()))
    return min([*filter(None, map(found.get, sorted(found))), first], key=options.cost_of)


class _Search(Shortener):
    """A search that checks and reports its best proof now and then."""

    def __init__(self, theory: Theory, local: Space, options: Options, name: str) -> None:
        super().__init__(Links(local), options, f"{options.seed} {name}", options.wlog and theory.symmetric)
        self.theory, self._reported_at = theory, time.monotonic()
        self._reported: Draft | None = None

    def heartbeat(self) -> None:
        # The clock decides only what is reported early, never what is returned.
        if self.best is not self._reported and time.monotonic() - self._reported_at > _REPORT_EVERY:
            self.proof()

    def proof(self) -> TableProof | None:
        if self.best is None:
            return None
        proof = table_proof(self.best, self.links)
        check_proof(proof, self.theory)
        workers.report(proof)
        self._reported, self._reported_at = self.best, time.monotonic()
        return proof


def _clausal(space: Space, rows: Array, *breaking: Any) -> ClausalProof:
    workers.report(Stage("writing a clausal proof", len(rows)))
    proof = clausal_proof(space.theory, [space.profile(row) for row in rows.tolist()], *breaking)
    workers.report(Stage(f"checking {proof.stats()['lemmas']:,} lemmas", len(rows)))
    check_proof(proof, space.theory)
    return proof
