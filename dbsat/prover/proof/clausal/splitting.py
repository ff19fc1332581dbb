"""The proof of a problem that was refuted case by case. A case ends in tables where it can, and else in clauses."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from dbsat.kernel.certificate.types import Branch, Case, ClausalCase, Mirror, TableProof
from dbsat.prover.encoding.bitsets import Array, as_int, nonempty
from dbsat.prover.encoding.domain import Domain
from dbsat.prover.options import Options
from dbsat.prover.proof.clausal.refuting import clausal_case
from dbsat.prover.proof.draft.arrows import State, Supposition
from dbsat.prover.proof.draft.drafts import Draft, Goal
from dbsat.prover.proof.draft.network import Network
from dbsat.prover.proof.draft.writing import Writer
from dbsat.prover.proof.shorten.annealing import MAX_CASES, Annealer
from dbsat.prover.search import cases
from dbsat.prover.search.propagation import rounds
from dbsat.prover.search.running import completed

_MAX_FOR_TABLES = 500  # profiles
_TABLE_WORK = 3_000_000


def proof_by_cases(domain: Domain, split: cases.Split, grown: Sequence[Array], options: Options) -> TableProof:
    """`grown` has, for each case, the part on which the solver refuted what propagation had left."""
    space, network = domain.space, Network(domain.space)
    network.numbers(list(map(tuple, domain.rows.tolist())))  # so that numbers are places in the domain
    annealer, writer = Annealer(network, options, f"{options.seed} cases"), Writer(network)
    every = list(cases.cases(split))
    suppositions = [
        tuple(Supposition(profile, sum(1 << a for a in outcomes)) for profile, outcomes in case) for case in every
    ]
    pools = [_with_premises(network, domain, case, part) for case, part in zip(every, grown, strict=True)]
    drafts = [_tables(annealer, pool, assumed) for pool, assumed in zip(pools, suppositions, strict=True)]

    # The largest case takes longest, so it starts first.
    hard = sorted((k for k, draft in enumerate(drafts) if draft is None), key=lambda k: -len(pools[k]))
    assumptions = [{network.profile(p): writer.outcomes(outcomes) for p, outcomes in suppositions[k]} for k in hard]
    tasks = [
        partial(clausal_case, space.theory, list(map(network.profile, pools[k])), assumed, options.effort)
        for k, assumed in zip(hard, assumptions, strict=True)
    ]
    refutations = {hard[number]: found for number, found in completed(tasks, options.scheduler)}

    def endings() -> Iterator[Branch | ClausalCase]:
        for k, draft in enumerate(drafts):
            if draft:
                yield writer.branch(draft, suppositions[k])
            else:
                core, lines = refutations[k]
                numbers = network.numbers(list(map(space.row, core)))
                yield ClausalCase(tuple(map(writer.number, numbers)), lines)

    root = _branch(split, writer, endings())
    return TableProof(writer.profiles(), root)


def _tables(annealer: Annealer, pool: list[int], assumed: tuple[Supposition, ...]) -> Draft | None:
    if len(pool) > _MAX_FOR_TABLES:
        return None
    draft = annealer.derive(pool, _TABLE_WORK, MAX_CASES, Goal(assumed))
    work = int(_TABLE_WORK / 10 * min(annealer.options.effort, 4))
    return annealer.anneal(draft, work, Goal(assumed)) if draft and draft.counts().arguments else draft


def _branch(split: cases.Split, writer: Writer, endings: Iterator[Branch | ClausalCase]) -> Branch:
    number, written = writer.number(split.profile), list[Case]()
    for outcomes, mirrored, below in split.classes:
        cited, proof = len(written), _branch(below, writer, endings) if below else next(endings)
        written.append(Case(writer.outcomes(sum(1 << a for a in outcomes)), proof))
        written += [Case(writer.outcomes(1 << a), Mirror(cited, relabelling)) for a, relabelling in mirrored.items()]
    return Branch((), number, tuple(written))


def _with_premises(network: Network, domain: Domain, case: cases.Case, part: Array) -> list[int]:
    """The part, or a profile that propagation leaves dead, with the profiles behind what it excluded there."""
    history = list(rounds(domain, cases.allowed_in(domain, case)))
    members = defaultdict(list)
    for profile, slots in enumerate(network.slots):
        for menu, ballot in slots:
            members[menu].append((profile, ballot))
    needs: State = dict.fromkeys((part if len(part) else np.flatnonzero(~nonempty(history[-1]))[:1]).tolist(), -1)
    for before, after in zip(history[-2::-1], history[::-1], strict=False):
        left = list(map(as_int, before))
        for target in np.flatnonzero(nonempty(before ^ after)).tolist():
            if not (lost := needs.get(target, 0) & left[target] & ~as_int(after[target])):
                continue
            around = [(source, p, q) for menu, q in network.slots[target] for source, p in members[menu]]
            around.sort(key=lambda each: each[0] not in needs)  # a profile that is needed anyway costs nothing
            for source, p, q in around:
                for rule in network.rules_between(p, q) if source != target else ():
                    if used := rule[left[source]] & lost:
                        needs[source], lost = needs.get(source, 0) | rule.allowing(used), lost ^ used
            if lost:  # it took several axioms together
                needs.update((source, -1) for source, _, _ in around)
    return sorted(needs)
