"""The search for a short proof that leans on symmetry: through lemmas, or through one case that stands for all.

It adds lemmas to a chain until propagation reaches a contradiction. The chain may end in many ways, and the best of
these go on to a local search.
"""

from itertools import islice

from dbsat.prover.proof.draft.arrows import Supposition
from dbsat.prover.proof.draft.drafts import Lemma, Outline
from dbsat.prover.proof.lemmas.probing import Chain, Prober
from dbsat.prover.proof.lemmas.revising import Reviser
from dbsat.prover.proof.lemmas.scanning import Scan
from dbsat.prover.proof.shorten.annealing import MAX_ARGUMENTS, Annealer

_GLANCE = 2_500  # work for one probe of the survey
_SHORTLIST = 12  # failures that become lemmas in a round
_PIVOTS = 3  # for each lemma
_PIVOT_CASES = 8
_FINALISTS = 4
_HARD_TRIES, _HARD_LEMMA_CASES = 3, 12
_PACE = 0.4  # a chain that has used some share of its patience must have excluded this times that share


class LemmaSearch:
    def __init__(self, annealer: Annealer, pool: list[int]) -> None:
        self.annealer, self.prober, self.reviser = annealer, Prober(annealer, pool), Reviser(annealer)
        self.found: list[Outline] = []

    def survey(self, work: int) -> None:
        """Look for the very short proofs in which one case, refuted at a glance, stands for all."""
        annealer, prober, start = self.annealer, self.prober, self.prober.start()
        end, shortest = annealer.work + work, float("inf")
        for supposition in prober.suppositions(start.facts) if start.facts.dead is None else ():
            facts = prober.probe(start.facts, supposition, _GLANCE)
            if facts.dead is not None and facts.dependencies[facts.dead].bit_count() < shortest:
                self._without_lemma(start, prober.lemma(start, supposition, facts))
                shortest = annealer.best.counts().arguments if annealer.best else shortest
            if annealer.work > end:
                break

    def explore(self, work: int, patience: int) -> None:
        """Follow chains for about that much work. While there is no proof at all, go on for `patience`."""
        annealer, start = self.annealer, self.prober.start()
        if start.facts.dead is not None:
            self._keep(self.prober.outline(start, start.facts.dead))
            return
        end, last = annealer.work + work, annealer.work + patience
        while annealer.work < end:
            chain: Chain | None = start
            scan = Scan(self.prober)
            while chain and annealer.work < (end if annealer.best else last):
                chain = self._longer(chain, scan, work // 5)
                overtime = (annealer.work - end - work) / max(1, patience)
                if chain and 1 - _outcomes_left(chain) / _outcomes_left(start) < _PACE * overtime:
                    break
            if not self.found or not self.annealer.options.lemmas:
                return

    def refine(self, work: int) -> None:
        """The better half goes on, again and again."""
        annealer, end = self.annealer, self.annealer.work + work
        outlines = sorted(self.found, key=annealer.cost)[:_FINALISTS]
        while outlines and annealer.work < end:
            share = (end - annealer.work) // len(outlines).bit_length() // len(outlines) + 1
            revised = [self.reviser.revise(outline, share) for outline in outlines]
            outlines = sorted(revised, key=annealer.cost)[: len(outlines) // 2 or 1]

    def _keep(self, outline: Outline) -> None:
        if outline.counts().arguments <= 2 * MAX_ARGUMENTS:
            self.found.append(self.reviser.pruned(outline))
            self.annealer.offer(self.found[-1])

    def _longer(self, chain: Chain, scan: Scan, work: int) -> Chain | None:
        """The chain with its most useful next lemma. None if it ends here, in a proof or for want of a lemma."""
        prober, random = self.prober, self.annealer.random
        failures = scan.failures(chain.facts, _SHORTLIST, work)
        lemmas = [prober.lemma(chain, each.supposition, each.facts) for each in failures]
        best, most, ended = None, 0.0, False
        for lemma in filter(None, lemmas or [self._hard_lemma(chain, list(scan.ranked(chain.facts)), work)]):
            if not chain.lemmas:
                self._without_lemma(chain, lemma)
            longer = prober.extended(chain, lemma)
            if longer.facts.dead is not None:
                self._keep(prober.outline(longer, longer.facts.dead))
                ended = True
                continue
            excluded = sum(each.excluded.bit_count() for each in longer.facts.trail[len(chain.facts.trail) :])
            if (worth := excluded / (5 + lemma.draft.counts().arguments) * random.uniform(1, 1.5)) > most:
                best, most = longer, worth
        return None if ended else best

    def _hard_lemma(self, chain: Chain, suppositions: list[Supposition], work: int) -> Lemma | None:
        """One that needs cases of its own."""
        prober = self.prober
        for supposition in suppositions[:_HARD_TRIES]:
            supposed = prober.propagator.suppose(chain.facts, supposition)
            if lemma := prober.lemma(chain, supposition, supposed, _HARD_LEMMA_CASES, 6 * work):
                return lemma
        return None

    def _without_lemma(self, chain: Chain, lemma: Lemma | None) -> None:
        """Where the lemma settles one case of a split, and symmetry all others, its proof can stand in that case."""
        if lemma is None:
            return
        annealer, cited = self.annealer, self.prober.extended(chain, lemma, everywhere=False, work=_GLANCE)
        for pivot, behind in islice(self.prober.pivots(chain, cited), _PIVOTS):
            pool = list(dict.fromkeys(behind + lemma.draft.profiles()))
            work = _GLANCE * len(pool)
            for splits in ([pivot], [pivot, lemma.supposition.profile]):
                if draft := annealer.derive(pool, work, _PIVOT_CASES, splits=splits, shield=True):
                    self.found.append(Outline(draft))


def _outcomes_left(chain: Chain) -> int:
    return sum(outcomes.bit_count() for outcomes in chain.facts.remaining.values())
