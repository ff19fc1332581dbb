"""The search for a short proof that leans on symmetry: through lemmas, or through one case that stands for all.

It adds lemmas to a chain until propagation reaches a contradiction. The chain may end in many ways, and the best of
these go on to a local search.
"""

from collections.abc import Callable
from itertools import islice

from dbsat.prover.proof.draft.arrows import Arrow, LemmaRule, Supposition
from dbsat.prover.proof.draft.drafts import Goal, Lemma, Outline
from dbsat.prover.proof.lemmas.chains import Chain, Orbits
from dbsat.prover.proof.lemmas.probing import GLANCE, Prober
from dbsat.prover.proof.lemmas.revising import Reviser
from dbsat.prover.proof.lemmas.scanning import Scan
from dbsat.prover.proof.shorten.annealing import MAX_ARGUMENTS, Annealer, successive_halving

_ALL = slice(None)
_FEW = 150  # suppositions, up to which every search surveys them all
_LEAST_WORK = 60_000  # for exploring; less would not even rank the suppositions
_SHORTLIST = 12  # suppositions that become lemmas in a round
_ROUNDS, _ROUNDS_OF_PATIENCE = 5, 100  # that the work and the patience should be enough for
_A_LEMMA = 5  # arguments that a lemma is taken to cost beyond its own, for its citations
_CHANCE = 1.5  # the factor by which a lemma's worth is blurred
_PIVOTS = 3  # for each lemma
_FINALISTS = 4
_HARD_TRIES, _HARD_LEMMA_CASES, _HARD_WORK = 3, 12, 6  # the last in rounds
_PACE, _GRACE = 0.4, 0.1  # past that share of its patience, a chain must exclude this times the share that it uses


class LemmaSearch:
    def __init__(self, annealer: Annealer, orbits: Orbits) -> None:
        self.annealer, self.prober, self.reviser = annealer, Prober(annealer, orbits), Reviser(annealer)
        self.found: list[Outline] = []
        self._tried: set[tuple[Supposition, int]] = set()  # in a lemma's place, with the length of its proof

    def survey(self, work: int, share: slice = _ALL) -> None:
        """Look for the very short proofs that rest on one supposition, which is refuted at a glance.

        Searches that run side by side may each take a `share` of the suppositions.
        """
        annealer, prober, start = self.annealer, self.prober, self.prober.start
        if not self._open(start):
            return
        end = annealer.work + work
        every = prober.suppositions(start)
        ours = set(sorted(every)[share] if len(every) > _FEW else every)
        for supposition in filter(ours.__contains__, every):
            for lemma in prober.lemmas(start, supposition, prober.probe(start, supposition, GLANCE), self._bound()):
                self._with(start, lemma)
            if annealer.work > end:
                break

    def explore(self, work: Callable[[], int], patience: int) -> None:
        """Follow chains for about that much work. While there is no proof at all, go on for `patience` more."""
        annealer, start, began = self.annealer, self.prober.start, self.annealer.work

        def overtime() -> int:
            return annealer.work - began - work()

        while start.dead is None and overtime() < 0 and (work() >= _LEAST_WORK or not annealer.best):
            chain: Chain | None = start
            scan = Scan(self.prober)
            while chain and overtime() < (0 if annealer.best else patience):
                excluded = 1 - chain.outcomes_left() / start.outcomes_left()
                if excluded * patience < _PACE * (overtime() - _GRACE * patience):
                    break
                chain = self._longer(chain, scan, work() // _ROUNDS + patience // _ROUNDS_OF_PATIENCE)
            if not self.found:
                return

    def refine(self, work: int) -> None:
        finalists = sorted(self.found, key=self.annealer.cost)[:_FINALISTS]
        successive_halving(self.annealer, finalists, self.reviser.revise, self.annealer.work + work)

    def _open(self, chain: Chain) -> bool:
        """Whether the chain has no contradiction yet. If it has, its proof is kept."""
        if chain.dead is not None and (outline := self.prober.outline(chain)):
            self._keep(outline)
        return chain.dead is None

    def _keep(self, outline: Outline) -> None:
        if outline.counts().arguments <= 2 * self._bound():  # pruning and revising rarely halve a proof
            self.found.append(self.reviser.pruned(outline))
            self.annealer.offer(self.found[-1])

    def _bound(self) -> int:
        return self.annealer.best.counts().arguments if self.annealer.best else MAX_ARGUMENTS

    def _with(self, chain: Chain, lemma: Lemma) -> Chain | None:
        """The chain with one more lemma, unless that ends it. Any proof that comes of the lemma is kept."""
        longer = self.prober.chains.extended(chain, lemma)
        still_open = self._open(longer)
        if not chain.lemmas:
            self._without_lemma(lemma)
        return longer if still_open else None

    def _longer(self, chain: Chain, scan: Scan, work: int) -> Chain | None:
        """The chain with its most useful next lemma. None if it ends here, in a proof or for want of a lemma."""
        lemmas = scan.lemmas(chain, _SHORTLIST, work) or self._hard_lemmas(chain, scan, _HARD_WORK * work)
        best, most, ended = None, 0.0, False
        for lemma in lemmas:
            if (longer := self._with(chain, lemma)) is None:
                ended = True
                continue
            worth = (chain.outcomes_left() - longer.outcomes_left()) / (_A_LEMMA + lemma.draft.counts().arguments)
            if (worth := worth * self.annealer.random.uniform(1, _CHANCE)) > most:
                best, most = longer, worth
        return None if ended else best

    def _hard_lemmas(self, chain: Chain, scan: Scan, work: int) -> list[Lemma]:
        """One that needs cases of its own, or none."""
        for supposition in islice(scan.ranked(chain), _HARD_TRIES):
            supposed = self.prober.probe(chain, supposition, work)
            if lemma := self.prober.lemma(chain, supposition, supposed, _HARD_LEMMA_CASES, work):
                return [lemma]
        return []

    def _without_lemma(self, lemma: Lemma) -> None:
        """Where the lemma settles one case of a split, and symmetry all others, its proof can stand in that case."""
        prober, (profile, outcomes), length = self.prober, lemma.supposition, lemma.draft.counts().arguments
        if length >= self._bound() or (lemma.supposition, length) in self._tried:
            return
        self._tried.add((lemma.supposition, length))
        chain = prober.start
        citation = Arrow(profile, profile, LemmaRule(lemma.name, self.annealer.citations.symmetries[0], outcomes))
        trail = [(citation, outcomes & chain.remaining[profile], outcomes)]
        if left := chain.remaining[profile] & ~outcomes:
            trail += prober.probe(chain, Supposition(profile, left), GLANCE).trail
        for pivot in islice(prober.pivots(chain, trail), _PIVOTS):
            pool = list(dict.fromkeys(pivot.behind + lemma.draft.profiles()))
            for splits in ([pivot.profile], [pivot.profile, profile, *lemma.draft.splits()]):
                if draft := prober.by_symmetry(pool, Goal(), splits):
                    self.found.append(Outline(draft))
