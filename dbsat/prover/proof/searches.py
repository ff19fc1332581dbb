"""The searches for a table proof, as tasks for workers. Each checks and reports its best proof now and then."""

import time
from dataclasses import dataclass

import numpy as np

from dbsat.kernel.certificate.types import TableProof
from dbsat.kernel.checker.verdicts import check_proof
from dbsat.kernel.theory import Theory
from dbsat.prover.encoding.bitsets import Array
from dbsat.prover.encoding.domain import Domain
from dbsat.prover.encoding.space import Space
from dbsat.prover.options import Options
from dbsat.prover.proof.draft.citations import Citations
from dbsat.prover.proof.draft.drafts import Outline
from dbsat.prover.proof.draft.network import Network
from dbsat.prover.proof.lemmas.search import LemmaSearch
from dbsat.prover.proof.sets.shortening import SetShortener
from dbsat.prover.proof.shorten.shortening import Shortener
from dbsat.prover.search.core import tightest
from dbsat.prover.search.symmetries import symmetries
from dbsat.system import workers

_PLAIN_WORK, _LEMMA_WORK = 7_000_000, 6_000_000  # for one search
_SURVEY_WORK = 1_000_000
_PATIENCE = 10  # times the work, while a search has no proof at all
_LONG = 12  # arguments
_LEAST_SHARE = 0.05
_VERY_LONG, _MAX_STRETCH = 250, 4  # a proof that costs more is refined for longer, up to that many times
_MAX_ARROWS = 500_000  # in the pool of a search for lemmas
_A_LINK = 10  # in arrows, for an axiom that links every two profiles
_IN_REACH = 1_000_000  # profiles times outcomes
_REPORT_EVERY = 0.3  # seconds


def share_of_work(arguments: int) -> float:
    """There are far fewer proofs to try below a short one than below a long one."""
    return max(_LEAST_SHARE, min(1, arguments / _LONG) ** 4)


@dataclass(frozen=True)
class Searches:
    theory: Theory  # that the proofs are checked against; the domain's own may have fewer axioms
    domain: Domain
    pool: Array
    hubs: Array
    options: Options

    def _start(self, name: str) -> "_Reporting":
        return _Reporting(self, name) if self.theory.setting.resolute else _ReportingSets(self, name)

    def first(self) -> tuple[TableProof | None, Array]:
        """One proof if tables are short enough, and a core."""
        search = self._start("first")
        core = [search.network.rows[profile] for profile in search.first(self.pool, self.hubs)]
        return search.proof(), np.array(core) if core else self.pool

    def plain(self, number: int, length: float) -> TableProof | None:
        search = self._start(str(number))
        search.search(self.pool, self.hubs, int(_PLAIN_WORK * length))
        return search.proof()

    def with_lemmas(self, number: int, length: float) -> TableProof | None:
        search = _Reporting(self, f"lemmas {number}")
        domain, pool = self.domain, self.pool
        # A part has few symmetries, so every other search takes the whole domain where that is within reach.
        if number % 2 == 0 and not domain.complete and self.theory.profile_count * domain.space.breadth <= _IN_REACH:
            domain = Domain.whole(domain.space)
            pool = tightest(domain)
        search.citations = Citations(search.network, symmetries(domain))
        lemmas = LemmaSearch(search, search.network.numbers(list(map(tuple, _affordable(domain.space, pool).tolist()))))
        lemmas.survey(int(_SURVEY_WORK * length**0.5))

        def half() -> int:
            share = share_of_work(search.best.counts().arguments) if search.best else 1
            return int(_LEMMA_WORK * min(length, share * max(1, length))) // 2

        lemmas.explore(half(), 2 * _PATIENCE * half())
        cost = min(map(search.cost, lemmas.found), default=0)
        lemmas.refine(int(half() * min(_MAX_STRETCH, max(1, cost / _VERY_LONG))))
        return search.proof()


def _affordable(space: Space, rows: Array) -> Array:
    """The first of these profiles, as many as leave their arrows within bounds."""
    every_pair = any(axiom.linked is None for axiom in space.theory.link_axioms)
    while True:
        slots = np.bincount(Domain(space, rows).menus.ravel())
        arrows = 2 * len(space.theory.pair_axioms) * int((slots * (slots - 1)).sum())
        if arrows + every_pair * _A_LINK * len(rows) ** 2 <= _MAX_ARROWS:
            return rows
        rows = rows[: len(rows) * 4 // 5]


class _Reporting(Shortener):
    def __init__(self, searches: Searches, name: str) -> None:
        super().__init__(Network(searches.domain.space), searches.options, f"{searches.options.seed} {name}")
        self.theory, self._reported_at = searches.theory, time.monotonic()
        self._reported: Outline | None = None

    def heartbeat(self) -> None:
        # The clock decides only what is reported early, never what is returned.
        if self.best is not self._reported and time.monotonic() - self._reported_at > _REPORT_EVERY:
            self.proof()

    def proof(self) -> TableProof | None:
        if self.best is None:
            return None
        proof = self.table_proof(self.best)
        check_proof(proof, self.theory)
        workers.report(proof)
        self._reported, self._reported_at = self.best, time.monotonic()
        return proof


class _ReportingSets(_Reporting, SetShortener):
    pass
