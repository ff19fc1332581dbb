"""The certificate of a draft about sets, in which each argument says only what the contradictions use."""

from copy import copy
from dataclasses import replace

from dbsat.kernel.certificate.types import Argument, Branch, Case, Mirror, TableProof
from dbsat.prover.proof.draft.arrows import Arrow, bits
from dbsat.prover.proof.draft.drafts import Draft
from dbsat.prover.proof.draft.writing import Writer
from dbsat.prover.proof.sets.knowledge import Conclusion, Reasoner, State

_EVERYTHING = -1  # as a set of outcomes


class SetWriter(Reasoner):
    """It reasons with each step's conclusion cut down to its `wanted` part."""

    def __init__(self, reasoner: Reasoner) -> None:
        super().__init__(reasoner.network)
        self.writer = Writer(self.network)
        self.wanted: dict[Arrow, Conclusion] = {}

    def conclusion(self, arrow: Arrow, state: State) -> Conclusion:
        found, wanted = super().conclusion(arrow, state), self.wanted.get(arrow, Conclusion(_EVERYTHING, _EVERYTHING))
        return Conclusion(found.excludes & wanted.excludes, found.meets if wanted.meets else 0)

    def proof(self, draft: Draft) -> TableProof:
        draft = _with_arrows_of_its_own(draft)
        start = self.start(draft.profiles())
        for step in reversed([step for part in draft.walk() for step in part.steps]):
            wanted = Conclusion(self.network.admissible[step.target], _EVERYTHING)
            for without in [Conclusion(0, _EVERYTHING), *(Conclusion(1 << a) for a in bits(wanted.excludes))]:
                self.wanted[step] = Conclusion(wanted.excludes & ~without.excludes, wanted.meets & ~without.meets)
                if self.closes(draft, start.copy()):
                    wanted = self.wanted[step]
            self.wanted[step] = wanted
        root = self._branch(draft, start)
        return TableProof(self.writer.profiles(), root)

    def _branch(self, draft: Draft, state: State) -> Branch:
        writer, steps = self.writer, []
        for arrow in draft.steps:
            excludes, meets = self.conclusion(arrow, state)
            if excludes or meets:
                step = writer.step(arrow, excludes)
                steps.append(replace(step, meets=writer.outcomes(meets)) if isinstance(step, Argument) else step)
            state[arrow.target] = self.after(arrow, state)
            if not state[arrow.target].remaining:
                return Branch(tuple(steps), writer.number(arrow.target))
        profile, known = writer.number(draft.profile), state[draft.profile]
        cases: dict[int, Case] = {}
        for k, (outcomes, case) in enumerate(draft.cases):
            if left := outcomes & known.remaining:
                proof: Branch | Mirror
                if isinstance(case, Mirror):
                    proof = Mirror(list(cases).index(case.case), case.relabelling)
                else:
                    proof = self._branch(case, {**state, draft.profile: known.adding(meets=left)})
                cases[k], known = Case(writer.outcomes(left), proof), known.adding(excludes=left)
        return Branch(tuple(steps), profile, tuple(cases.values()))


def _with_arrows_of_its_own(draft: Draft) -> Draft:
    """One arrow may serve as several steps, of which different parts are wanted."""
    cases = [(outcomes, _with_arrows_of_its_own(c) if isinstance(c, Draft) else c) for outcomes, c in draft.cases]
    return Draft(list(map(copy, draft.steps)), draft.profile, cases)
