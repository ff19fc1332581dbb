"""The proof graph of a draft, sliced to what its contradictions use, and the certificate read off it."""

from collections import defaultdict
from collections.abc import Hashable, Sequence

import networkx as nx

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.certificate.types import Argument, Branch, Case, Citation, Lemma, Mirror, Step, TableProof
from dbsat.prover.proof.draft import drafts
from dbsat.prover.proof.draft.arrows import Arrow, LemmaRule, Outcomes, State, Supposition, bits
from dbsat.prover.proof.draft.drafts import Draft, Outline
from dbsat.prover.proof.draft.network import Network

Path = tuple[int, ...]  # the cases that lead to a branch
Reasons = dict[tuple[int, int], Hashable]  # the node that excluded (profile, outcome)


def table_proof(outline: Outline, network: Network) -> TableProof:
    writer = Writer(network)
    lemmas = tuple(map(writer.lemma, outline.lemmas))
    root = writer.branch(outline.root)
    return TableProof(writer.profiles(), root, lemmas)


def _add(graph: nx.DiGraph, network: Network, draft: Draft, path: Path, state: State, reasons: Reasons) -> None:
    """Nodes are exclusions (branch, argument, outcome), case assumptions, and the ends of branches."""
    for k, step in enumerate(draft.steps):
        source, target, rule = step.source, step.target, step.rule
        excluded = rule[state[source]] & state[target]
        for outcome in bits(excluded):
            premises = bits(rule.allowing(1 << outcome) & network.admissible[source])
            graph.add_node((path, k, outcome))
            graph.add_edges_from((reasons[source, a], (path, k, outcome)) for a in premises)
        reasons.update({(target, outcome): (path, k, outcome) for outcome in bits(excluded)})
        state[target] &= ~excluded
    end, uncovered = ("end", path), network.admissible[draft.profile]
    graph.add_node(end)
    for k, (outcomes, case) in enumerate(draft.cases):
        if outcomes & state[draft.profile]:
            uncovered &= ~outcomes
            graph.add_edge(("end", (*path, k)), end)
            if isinstance(case, Draft):
                assumed = {
                    (draft.profile, a): ("case", (*path, k))
                    for a in bits(network.admissible[draft.profile] & ~outcomes)
                }
                narrowed = {**state, draft.profile: state[draft.profile] & outcomes}
                _add(graph, network, case, (*path, k), narrowed, reasons | assumed)
    graph.add_edges_from((reasons[draft.profile, outcome], end) for outcome in bits(uncovered))


class Writer:
    """Writes drafts as branches of one certificate."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self._numbers: dict[int, int] = {}  # profiles in the order of their first mention
        self._places: dict[int, int] = {}  # of lemmas, by name
        self._used: set[Hashable] = set()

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
        admissible = self.network.admissible
        start, graph = draft.start(admissible, assumed), nx.DiGraph()
        reasons: Reasons = {(p, a): "assumed" for p, _ in assumed for a in bits(admissible[p] & ~start[p])}
        _add(graph, self.network, draft, (), start.copy(), reasons)
        self._used = nx.ancestors(graph, ("end", ()))
        return self._branch(draft, (), start)

    def _step(self, arrow: Arrow, excluded: Outcomes) -> Step:
        rule, excludes = arrow.rule, self.outcomes(excluded)
        source, target = self.number(arrow.source), self.number(arrow.target)
        if isinstance(rule, LemmaRule):
            return Citation(self._places[rule.lemma], rule.symmetry.relabelling, target, excludes)
        return Argument(rule.axiom, source, target, excludes, rule.truthful, rule.alternatives)

    def _branch(self, draft: Draft, path: Path, state: State) -> Branch:
        kept = [
            (arrow, excluded)
            for k, arrow in enumerate(draft.steps)
            if (excluded := sum(1 << a for a in bits(state[arrow.target]) if (path, k, a) in self._used))
        ]
        steps = []
        for arrow, excluded in _in_chains(kept):
            state[arrow.target] &= ~excluded
            steps.append(self._step(arrow, excluded))
        profile = self.number(draft.profile)
        live = [k for k in range(len(draft.cases)) if ("end", (*path, k)) in self._used]
        cases = []
        for k in live:
            outcomes, case = draft.cases[k]
            left = state[draft.profile] & outcomes
            if isinstance(case, Mirror):
                cases.append(Case(self.outcomes(left), Mirror(live.index(case.case), case.relabelling)))
            else:
                cases.append(Case(self.outcomes(left), self._branch(case, (*path, k), {**state, draft.profile: left})))
        return Branch(tuple(steps), profile, tuple(cases))


def _in_chains(steps: list[tuple[Arrow, int]]) -> list[tuple[Arrow, int]]:
    """The steps in an order where each follows the one that it builds on, which saves rows in the table."""
    earlier = nx.DiGraph()
    earlier.add_nodes_from(range(len(steps)))
    about: dict[int, list[int]] = defaultdict(list)  # the steps so far, by target
    for k, (arrow, _) in enumerate(steps):
        earlier.add_edges_from((k, j) for j in about[arrow.target] + about[arrow.source])
        about[arrow.target].append(k)
    order: dict[int, None] = {}
    for last in (k for k in earlier if not earlier.in_degree(k)):
        order.update(dict.fromkeys(nx.dfs_postorder_nodes(earlier, last)))
    return [steps[k] for k in order]
