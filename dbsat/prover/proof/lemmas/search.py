"""The search for a short proof that leans on symmetry: through lemmas, or through one case that stands for all.

It adds lemmas to a chain until propagation reaches a contradiction. The chain may end in many ways, and the best of
these go on to a local search.
"""

from collections.abc import Callable
from itertools import count, islice

from dbsat.prover.proof.draft.arrows import Arrow, LemmaRule, Supposition
from dbsat.prover.proof.draft.drafts import Goal, Lemma, Outline
from dbsat.prover.proof.lemmas.chains import Chain, Orbits
from dbsat.prover.proof.lemmas.probing import GLANCE, Prober
from dbsat.prover.proof.lemmas.revising import Reviser
from dbsat.prover.proof.lemmas.scanning import Scan
from dbsat.prover.proof.shorten.annealing import MAX_ARGUMENTS, Annealer

_SHORTLIST = 12  # failures that become lemmas in a round
_PIVOTS = 3  # for each lemma
_FINALISTS = 4
_HARD_TRIES, _HARD_LEMMA_CASES = 3, 12
_EVERY_FREE = 3
_ROUNDS, _ROUNDS_OF_PATIENCE = 5, 20
_PACE = 0.4  # a chain that has used some share of its patience must have excluded this times that share


class LemmaSearch:
    def __init__(self, annealer: Annealer, orbits: Orbits) -> None:
        self.annealer, self.prober, self.reviser = annealer, Prober(annealer, orbits), Reviser(annealer)
        self.found: list[Outline] = []
        self._openings: list[Lemma] = []  # the shortest last
        self._tried: set[Supposition] = set()  # in a lemma's place

    def survey(self, work: int) -> None:
        """Glance at every supposition. The shortest proofs start with a lemma that is found so, or stand in for it."""
        annealer, prober, start = self.annealer, self.prober, self.prober.start
        if not self._ended_or(start):
            return
        end = annealer.work + work
        for supposition in prober.suppositions(start):
            supposed = prober.probe(start, supposition, GLANCE)
            lemmas = prober.lemmas(start, supposition, supposed, self._bound())
            self._openings += lemmas
            for lemma in lemmas:
                self._without_lemma(lemma)
            if annealer.work > end:
                break
        self._openings.sort(key=lambda lemma: annealer.cost(lemma.draft) + annealer.random.random(), reverse=True)

    def _bound(self) -> int:
        """No longer lemma can be part of a better proof."""
        return self.annealer.best.counts().arguments if self.annealer.best else MAX_ARGUMENTS

    def explore(self, work: Callable[[], int], patience: int) -> None:
        """Follow chains for about that much work. While there is no proof at all, go on for `patience` more."""
        annealer, start, began = self.annealer, self.prober.start, self.annealer.work
        for number in count():
            if start.dead is not None or annealer.work > began + work():
                return
            # Most chains start with a short lemma. Where those lead nowhere, the most useful one is the better bet.
            by_opening = self._openings and (annealer.best or not patience) and number % _EVERY_FREE != _EVERY_FREE - 1
            chain = self._ended_or(self.prober.chains.extended(start, self._openings.pop())) if by_opening else start
            scan = Scan(self.prober)
            while chain and (overtime := annealer.work - began - work()) < (0 if annealer.best else patience):
                chain = self._longer(chain, scan, (work() + patience // _ROUNDS_OF_PATIENCE) // _ROUNDS)
                excluded = chain and 1 - chain.outcomes_left() / start.outcomes_left()
                if excluded and excluded * patience < _PACE * (overtime - patience // _ROUNDS):
                    break
            if not by_opening and not (self.found and annealer.options.lemmas):
                return

    def refine(self, work: int) -> None:
        """The better half goes on, again and again."""
        annealer, end = self.annealer, self.annealer.work + work
        outlines = sorted(self.found, key=annealer.cost)[:_FINALISTS]
        while outlines and annealer.work < end:
            share = (end - annealer.work) // len(outlines).bit_length() // len(outlines) + 1
            revised = [self.reviser.revise(outline, share) for outline in outlines]
            outlines = sorted(revised, key=annealer.cost)[: len(outlines) // 2 or 1]

    def _ended_or(self, chain: Chain) -> Chain | None:
        """The chain, unless it ends in a contradiction. Then its proof is kept."""
        if chain.dead is None:
            return chain
        outline = self.prober.outline(chain)
        if outline and outline.counts().arguments <= 2 * MAX_ARGUMENTS:
            self.found.append(self.reviser.pruned(outline))
            self.annealer.offer(self.found[-1])
        return None

    def _longer(self, chain: Chain, scan: Scan, work: int) -> Chain | None:
        """The chain with its most useful next lemma. None if it ends here, in a proof or for want of a lemma."""
        random = self.annealer.random
        lemmas = scan.lemmas(chain, _SHORTLIST, work) or self._hard_lemmas(chain, list(scan.ranked(chain)), work)
        best, most, ended = None, 0.0, False
        for lemma in lemmas:
            if not chain.lemmas:
                self._without_lemma(lemma)
            if not (longer := self._ended_or(self.prober.chains.extended(chain, lemma))):
                ended = True
                continue
            excluded = chain.outcomes_left() - longer.outcomes_left()
            if (worth := excluded / (5 + lemma.draft.counts().arguments) * random.uniform(1, 1.5)) > most:
                best, most = longer, worth
        return None if ended else best

    def _hard_lemmas(self, chain: Chain, suppositions: list[Supposition], work: int) -> list[Lemma]:
        """One that needs cases of its own, or none."""
        for supposition in suppositions[:_HARD_TRIES]:
            supposed = self.prober.probe(chain, supposition, 6 * work)
            if lemma := self.prober.lemma(chain, supposition, supposed, _HARD_LEMMA_CASES, 6 * work):
                return [lemma]
        return []

    def _without_lemma(self, lemma: Lemma) -> None:
        """Where the lemma settles one case of a split, and symmetry all others, its proof can stand in that case."""
        if lemma.supposition in self._tried or lemma.draft.counts().arguments >= self._bound():
            return
        self._tried.add(lemma.supposition)
        prober, start, (profile, outcomes) = self.prober, self.prober.start, lemma.supposition
        citation = Arrow(profile, profile, LemmaRule(lemma.name, self.annealer.citations.symmetries[0], outcomes))
        trail = [(citation, outcomes & start.remaining[profile], outcomes)]
        if left := start.remaining[profile] & ~outcomes:
            trail += prober.probe(start, Supposition(profile, left), GLANCE).trail
        for pivot in islice(prober.pivots(start, trail), _PIVOTS):
            pool = list(dict.fromkeys(pivot.behind + lemma.draft.profiles()))
            for splits in ([pivot.profile], [pivot.profile, profile, *lemma.draft.splits()]):
                if draft := prober.by_symmetry(pool, Goal(), splits):
                    self.found.append(Outline(draft))
