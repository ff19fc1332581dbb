"""The proof graph of a draft, sliced to what its contradictions use, and the certificate read off it."""

from collections.abc import Hashable

import networkx as nx

from dbsat.kernel.allocations import Allocation
from dbsat.kernel.certificate.types import Argument, Branch, Case, Mirror, TableProof
from dbsat.prover.proof.drafts import Draft, State
from dbsat.prover.proof.links import Link, Links, bits

Path = tuple[int, ...]  # the cases that lead to a branch
Reasons = dict[tuple[int, int], Hashable]  # the node that excluded (profile, outcome)


def table_proof(draft: Draft, links: Links) -> TableProof:
    start = {profile: links.admissible[profile] for profile in draft.profiles()}
    graph = nx.DiGraph()
    _add(graph, links, draft, (), start.copy(), {})
    reader = _Reader(links, nx.ancestors(graph, ("end", ())))
    root = reader.branch(draft, (), start)
    return TableProof(tuple(links.space.profile(links.rows[profile]) for profile in reader.numbers), root)


def _add(graph: nx.DiGraph, links: Links, draft: Draft, path: Path, state: State, reasons: Reasons) -> None:
    """Nodes are exclusions (branch, argument, outcome), case assumptions, and the ends of branches."""
    for k, (source, target, rule) in enumerate(draft.steps):
        excluded = rule[state[source]] & state[target]
        for outcome in bits(excluded):
            premises = bits(rule.allowing(1 << outcome) & links.admissible[source])
            graph.add_node((path, k, outcome))
            graph.add_edges_from((reasons[source, a], (path, k, outcome)) for a in premises)
        reasons.update({(target, outcome): (path, k, outcome) for outcome in bits(excluded)})
        state[target] &= ~excluded
    end, uncovered = ("end", path), links.admissible[draft.profile]
    graph.add_node(end)
    for k, (outcomes, case) in enumerate(draft.cases):
        if outcomes & state[draft.profile]:
            uncovered &= ~outcomes
            graph.add_edge(("end", (*path, k)), end)
            if isinstance(case, Draft):
                assumed = {
                    (draft.profile, a): ("case", (*path, k)) for a in bits(links.admissible[draft.profile] & ~outcomes)
                }
                narrowed = {**state, draft.profile: state[draft.profile] & outcomes}
                _add(graph, links, case, (*path, k), narrowed, reasons | assumed)
    graph.add_edges_from((reasons[draft.profile, outcome], end) for outcome in bits(uncovered))


class _Reader:
    def __init__(self, links: Links, used: set[Hashable]) -> None:
        self.links, self.used = links, used
        self.numbers: dict[int, int] = {}  # profiles in the order of their first mention

    def number(self, profile: int) -> int:
        return self.numbers.setdefault(profile, len(self.numbers))

    def outcomes(self, mask: int) -> tuple[Allocation, ...]:
        return tuple(self.links.space.setting.outcomes[a] for a in bits(mask))

    def branch(self, draft: Draft, path: Path, state: State) -> Branch:
        kept = [
            (link, excluded)
            for k, link in enumerate(draft.steps)
            if (excluded := sum(1 << a for a in bits(state[link[1]]) if (path, k, a) in self.used))
        ]
        steps = []
        for (source, target, rule), excluded in _in_chains(kept):
            state[target] &= ~excluded
            ends = self.number(source), self.number(target)
            steps.append(Argument(rule.axiom, *ends, self.outcomes(excluded), rule.truthful, rule.alternatives))
        profile = self.number(draft.profile)
        live = [k for k in range(len(draft.cases)) if ("end", (*path, k)) in self.used]
        cases = []
        for k in live:
            outcomes, case = draft.cases[k]
            left = state[draft.profile] & outcomes
            if isinstance(case, Mirror):
                cases.append(Case(self.outcomes(left), Mirror(live.index(case.case), case.relabelling)))
            else:
                cases.append(Case(self.outcomes(left), self.branch(case, (*path, k), {**state, draft.profile: left})))
        return Branch(tuple(steps), profile, tuple(cases))


def _in_chains(steps: list[tuple[Link, int]]) -> list[tuple[Link, int]]:
    """The steps in an order where each follows the one that it builds on, which saves rows in the table."""
    earlier = nx.DiGraph()
    earlier.add_nodes_from(range(len(steps)))
    for k, ((source, target, _), _) in enumerate(steps):
        earlier.add_edges_from((k, j) for j in range(k) if steps[j][0][1] == target)
        earlier.add_edges_from((k, j) for j in range(k) if steps[j][0][1] == source)
    order: dict[int, None] = {}
    for last in (k for k in earlier if not earlier.in_degree(k)):
        order.update(dict.fromkeys(nx.dfs_postorder_nodes(earlier, last)))
    return [steps[k] for k in order]
