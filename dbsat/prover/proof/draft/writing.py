"""The certificate of a draft, with only the exclusions that its contradictions use."""

from collections import defaultdict
from collections.abc import Sequence

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.certificate.types import Argument, Branch, Case, Citation, Lemma, Mirror, Step, TableProof
from dbsat.prover.proof.draft import drafts
from dbsat.prover.proof.draft.arrows import Arrow, LemmaRule, Outcomes, State, Supposition, bits
from dbsat.prover.proof.draft.drafts import Draft, Outline
from dbsat.prover.proof.draft.network import Network
from dbsat.prover.proof.draft.slicing import Slice, Use, sliced_draft


def table_proof(outline: Outline, network: Network) -> TableProof:
    writer = Writer(network)
    lemmas = tuple(map(writer.lemma, outline.lemmas))
    root = writer.branch(outline.root)
    return TableProof(writer.profiles(), root, lemmas)


class Writer:
    """Writes drafts as branches of one certificate."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self._numbers: dict[int, int] = {}  # profiles in the order of their first mention
        self._places: dict[int, int] = {}  # of lemmas, by name

    def number(self, profile: int) -> int:
        return self._numbers.setdefault(profile, len(self._numbers))

    def profiles(self) -> tuple[Profile, ...]:
        return tuple(map(self.network.profile, self._numbers))

    def outcomes(self, mask: Outcomes) -> tuple[Allocation, ...]:
        return tuple(self.network.space.setting.outcomes[a] for a in bits(mask))

    def lemma(self, lemma: drafts.Lemma) -> Lemma:
        self._places[lemma.name] = len(self._places)
        profile, outcomes = lemma.supposition
        return Lemma(self.number(profile), self.outcomes(outcomes), self.branch(lemma.draft, [lemma.supposition]))

    def branch(self, draft: Draft, assumed: Sequence[Supposition] = ()) -> Branch:
        start = draft.start(self.network.admissible, assumed)
        return self._branch(sliced_draft(draft, start, self.network.admissible, late=False), start)

    def step(self, arrow: Arrow, excluded: Outcomes) -> Step:
        rule, excludes = arrow.rule, self.outcomes(excluded)
        source, target = self.number(arrow.source), self.number(arrow.target)
        if isinstance(rule, LemmaRule):
            return Citation(self._places[rule.lemma], rule.symmetry.relabelling, target, excludes)
        return Argument(rule.axiom, source, target, excludes, rule.truthful, rule.alternatives)

    def _branch(self, part: Slice, state: State) -> Branch:
        steps = []
        for arrow, excluded in _in_chains(part.steps):
            state[arrow.target] &= ~excluded
            steps.append(self.step(arrow, excluded))
        profile = self.number(part.profile)
        live = [k for k, (_, case) in enumerate(part.cases) if case is not None]
        cases = []
        for outcomes, case in part.cases:
            left = state[part.profile] & outcomes
            if isinstance(case, Mirror):
                cases.append(Case(self.outcomes(left), Mirror(live.index(case.case), case.relabelling)))
            elif case is not None:
                cases.append(Case(self.outcomes(left), self._branch(case, {**state, part.profile: left})))
        return Branch(tuple(steps), profile, tuple(cases))


def _in_chains(steps: list[Use]) -> list[Use]:
    """The steps in depth-first postorder. Each then follows one that it builds on, which saves rows in the table."""
    about: dict[int, list[int]] = defaultdict(list)  # the steps so far, by target
    premises = []
    for k, (arrow, _) in enumerate(steps):
        premises.append(about[arrow.target] + about[arrow.source])
        about[arrow.target].append(k)
    conclusions = set(range(len(steps))).difference(*premises)
    order: dict[int, None] = {}
    stack = sorted(conclusions, reverse=True)
    while stack:
        missing = next((j for j in premises[stack[-1]] if j not in order), None)
        if missing is None:
            order[stack.pop()] = None
        else:
            stack.append(missing)
    return [steps[k] for k in order]
