"""The search for a short proof, with drafts about sets."""

from collections.abc import Sequence

from dbsat.kernel.certificate.types import TableProof
from dbsat.prover.options import Options
from dbsat.prover.proof.draft.drafts import Draft, Goal, Outline
from dbsat.prover.proof.draft.network import Network
from dbsat.prover.proof.sets.derivation import SetDerivation
from dbsat.prover.proof.sets.knowledge import Reasoner, State
from dbsat.prover.proof.sets.writing import SetWriter
from dbsat.prover.proof.shorten.shortening import Shortener

_PRUNABLE = 1.4  # times the cost that is wanted, up to which a draft is worth pruning
_MAX_ARGUMENTS = 400  # pruning and writing replay the whole draft for each step
_A_PROFILE = 100  # in units of work


class SetShortener(Shortener):
    """It proves no lemmas, so a goal assumes nothing."""

    def __init__(self, network: Network, options: Options, seed: str) -> None:
        super().__init__(network, options, seed)
        self.reasoner = Reasoner(network)

    def derive(
        self,
        pool: list[int],
        work: int,
        cases: int,
        goal: Goal = Goal(),  # noqa: B008
        splits: Sequence[int] = (),
        shield: bool = False,
        bound: float = float("inf"),
    ) -> Draft | None:
        derivation = SetDerivation(self.reasoner, pool, splits, self.random, wlog=self.wlog, work=work, cases=cases)
        draft = derivation.run(shield)
        self.work += derivation.work + _A_PROFILE * len(pool)
        self.heartbeat()
        if draft is None or draft.counts().arguments > _MAX_ARGUMENTS or self.cost(draft) > _PRUNABLE * bound + 1:
            return None
        self.work += draft.counts().arguments ** 2
        self._prune(draft, self.reasoner.start(pool))
        self.offer(Outline(draft))
        return draft

    def _prune(self, draft: Draft, start: State) -> None:
        """Later steps go first. A step matters only to the cases below it, so only those are replayed."""
        states = [start]
        for step in draft.steps:
            states.append({**states[-1], step.target: self.reasoner.after(step, states[-1])})
        end = states.pop()
        known = end[draft.profile]
        for outcomes, case in draft.cases:
            if isinstance(case, Draft):
                self._prune(case, {**end, draft.profile: known.adding(meets=outcomes)})
            known = known.adding(excludes=outcomes)
        for k in reversed(range(len(draft.steps))):
            if self.reasoner.closes(Draft(draft.steps[k + 1 :], draft.profile, draft.cases), states.pop()):
                del draft.steps[k]

    def table_proof(self, outline: Outline) -> TableProof:
        return SetWriter(self.reasoner).proof(outline.root)
