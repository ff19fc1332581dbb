"""From a refuted domain to a checked proof: tables where they are short enough, or else clauses."""

import time
from collections.abc import Callable
from functools import partial
from random import Random
from typing import Any

from dbsat import workers
from dbsat.axioms.theory import Theory
from dbsat.certificate.types import ClausalProof, TableProof
from dbsat.checker.verdicts import check_proof
from dbsat.encoding.bitsets import Array
from dbsat.encoding.domain import Domain
from dbsat.encoding.filters import admissible
from dbsat.encoding.space import Space
from dbsat.options import Options
from dbsat.progress import Stage
from dbsat.proof.clausal import clausal_proof
from dbsat.proof.drafts import Draft
from dbsat.proof.graph import table_proof
from dbsat.proof.links import Links
from dbsat.proof.shortening import Shortener
from dbsat.search import leaders
from dbsat.search.attempts import Refuted
from dbsat.search.core import minimal, unsatisfiable_part
from dbsat.search.propagation import dead_ends, propagate

_SEARCHES = 4  # for each unit of effort, however many cores there are
_WORK = 7_000_000  # for each search
_SMALL_DOMAIN = 200_000  # profiles times outcomes, up to which cores are drawn from the whole domain
_REPORT_EVERY = 0.3  # seconds


def build(space: Space, refuted: Refuted, options: Options) -> TableProof | ClausalProof:
    """The best proof found. Each checked improvement is reported on the way, for a run that is cut short."""
    theory = space.theory
    domain = refuted.part.domain(space) if refuted.part else Domain.whole(space)
    # Tables cannot speak of the whole domain, so they must do without the existential axioms.
    local = Space(theory.with_axioms(a.name for a in theory.axioms if a not in theory.existential_axioms))
    workers.report(Stage("extracting a core", len(domain)))
    small = space.problem.profile_count * space.size <= _SMALL_DOMAIN
    field = None
    for searched in [] if refuted.hard else [Domain.whole(local)] * small + [Domain(local, domain.rows)]:
        if (field := unsatisfiable_part(searched)) is not None:
            break
    if field is None:
        breaking = leaders.choose(domain, propagate(domain, admissible(space, domain.rows))) if refuted.hard else ()
        return _clausal(space, domain.rows, *breaking)

    hubs = dead_ends(searched, admissible(local, searched.rows))
    first = _search(theory, local, field, hubs, options, "first", 0)
    if first is None:
        core, _ = minimal(local, field, Random(0), 2)
        return _clausal(space, core if len(core) else field)
    if not first.root.steps and not first.root.cases:
        return first
    workers.report(Stage("shortening the proof", 0))
    work = int(_WORK * min(options.effort, 4) ** 0.5)
    count = round(_SEARCHES * _WORK * options.effort / work) if work else 0
    tasks: list[Callable[[], TableProof | None]] = [
        partial(_search, theory, local, field, hubs, options, str(k), work) for k in range(count)
    ]
    found = [proof for _, proof in sorted(workers.completed(tasks, workers.cores()), key=lambda done: done[0]) if proof]
    return min([*found, first], key=options.cost_of)


def _search(
    theory: Theory, local: Space, field: Array, hubs: Array, options: Options, name: str, work: int
) -> TableProof | None:
    links, reported = Links(local), time.monotonic()
    last: Draft | None = None

    def checked(draft: Draft) -> TableProof:
        proof = table_proof(draft, links)
        check_proof(proof, theory)
        return proof

    def heartbeat(best: Draft) -> None:
        # The clock decides only what is reported early, never what is returned.
        nonlocal reported, last
        if best is not last and time.monotonic() - reported > _REPORT_EVERY:
            workers.report(checked(best))
            last, reported = best, time.monotonic()

    wlog = options.wlog and theory.symmetric
    best = Shortener(links, options, f"{options.seed} {name}", wlog, heartbeat).run(field, hubs, work)
    if best is None:
        return None
    workers.report(proof := checked(best))
    return proof


def _clausal(space: Space, rows: Array, *breaking: Any) -> ClausalProof:
    workers.report(Stage("writing a clausal proof", len(rows)))
    proof = clausal_proof(space.theory, [space.profile(row) for row in rows.tolist()], *breaking)
    workers.report(Stage(f"checking {proof.stats()['lemmas']:,} lemmas", len(rows)))
    check_proof(proof, space.theory)
    return proof
