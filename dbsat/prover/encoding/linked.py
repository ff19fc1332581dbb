"""The link axioms as clauses. Links of one *kind* forbid the same outcomes, so a kind's table is made once."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import product
from operator import ne
from typing import Any, NamedTuple

import numpy as np

from dbsat.kernel.allocations import Profile
from dbsat.kernel.axioms import links
from dbsat.kernel.axioms.shapes import Link, LinkAxiom, Overlap
from dbsat.kernel.checker.clashes import Forbidden, overlaps
from dbsat.library.costs import count_parts
from dbsat.prover.encoding.bitsets import Array, unpack
from dbsat.prover.encoding.filters import admissible
from dbsat.prover.encoding.space import Space
from dbsat.prover.encoding.variables import Variables

_BATCH = 2_000_000  # links times forbidden combinations in one block, which bounds the memory
_REMEMBERED = 50_000_000  # entries of tables
_CLAUSES_PER_PART = 3  # for each outcome, as in `_by_overlap`
_FORBIDDEN_SHARE = 1 / 3  # of the pairs of outcomes at a link, as a guess


class Kind(NamedTuple):
    forbidden: Array  # one axis of outcomes for each profile of a link
    links: list[tuple[int, ...]]  # as numbers of profiles


def by_kind(space: Space, axiom: LinkAxiom, number: Mapping[Profile, int]) -> dict[Hashable, Kind]:
    """The links among these profiles."""
    found: dict[Hashable, Kind] = {}
    canonical, asked = space.problem.canonical, _worth_asking(space, axiom, list(number))
    for profile in number:
        for link in space.theory.links(axiom, profile, number):
            ends = list(map(canonical, link))
            if (kind := axiom.kind(link)) not in found:
                found[kind] = Kind(_forbidden(space, axiom, kind, link, [asked[end] for end in ends]), [])
            found[kind].links.append(tuple([number[end] for end in ends]))
    return found


def _worth_asking(space: Space, axiom: LinkAxiom, profiles: list[Profile]) -> dict[Profile, Sequence[int]]:
    """Each link of a user's axiom is a kind of its own, so its table needs only the admissible outcomes."""
    if axiom.built_in or not profiles:
        return dict.fromkeys(profiles, range(space.size))
    flags = unpack(admissible(space, np.array(list(map(space.row, profiles)), np.int16)), space.size)
    return {profile: np.flatnonzero(row).tolist() for profile, row in zip(profiles, flags, strict=True)}


def _forbidden(space: Space, axiom: LinkAxiom, kind: Hashable, link: Link, asked: list[Sequence[int]]) -> Array:
    if (axiom, kind) in space.link_tables:
        return space.link_tables[axiom, kind]
    if axiom is links.GROUP_TRUTHFULNESS:
        profile, reports = link
        utility = space.utility[list(space.row(profile)[: len(profile)])]
        gains = utility[:, None, :] - utility[:, :, None]  # [voter, outcome, new outcome]
        misreporting = list(map(ne, profile, reports))
        table = np.asarray((gains > 0).any(axis=0) & (gains[misreporting] >= 0).all(axis=0))
    else:
        every = product(*([space.setting.outcomes[a] for a in each] for each in asked))
        flags = [not axiom.holds(space.setting, link, outcomes) for outcomes in every]
        table = np.zeros([space.size] * len(link), bool)
        table[np.ix_(*asked)] = np.reshape(flags, list(map(len, asked)))
    if len(space.link_tables) * table.size < _REMEMBERED:
        space.link_tables[axiom, kind] = table
    return table


def clauses(variables: Variables) -> Iterator[Array]:
    """They only forbid, so a profile without an outcome constrains nothing."""
    space, rows = variables.domain.space, variables.domain.rows
    for axiom in space.theory.link_axioms:
        number = {space.profile(rows[k].tolist()): k for k in variables.profiles.tolist()}
        if axiom.overlap:
            yield from _by_overlap(variables, axiom.overlap, number)
            continue
        for kind in by_kind(space, axiom, number).values():
            if kind.forbidden.any():
                yield from _by_table(variables, kind)


def _by_table(variables: Variables, kind: Kind) -> Iterator[Array]:
    """For each link and each forbidden combination of outcomes: not all of them."""
    combinations = np.argwhere(kind.forbidden)
    ends = np.array(list(dict.fromkeys(kind.links)))
    step = 1 + _BATCH // (1 + len(combinations))
    for start in range(0, len(ends), step):
        block = variables.x[ends[start : start + step, None], combinations].reshape(-1, kind.forbidden.ndim)
        yield -block[block.all(axis=1)]  # a combination with an excluded outcome needs no clause


def _by_overlap(variables: Variables, overlap: Overlap, number: Mapping[Profile, int]) -> Iterator[Array]:
    """For each part Q of a profile P, where F is the set of outcomes that a forbids there:

    x[P, a] -> offered[Q, a]
    offered[Q, c] -> tempted[Q, F], for each c in F
    x[P, a] -> not tempted[Q, F]
    """
    space = variables.domain.space
    shared = [sharing for sharing in overlaps(space.theory, overlap, number).values() if len(sharing) > 1]
    if not shared:
        return
    stakes = _Numbers()
    slots = [
        (part, number[profile], stakes[stake]) for part, sharing in enumerate(shared) for profile, stake in sharing
    ]
    part, profile, stake = np.array(slots).T
    # From here on, the arrays have an entry for each slot and each outcome that its profile may have.
    slot, outcome = np.nonzero(variables.x[profile])
    x, part, stake = variables.x[profile[slot], outcome], part[slot], stake[slot]

    on_offer = np.unique(part * space.size + outcome)
    offered = np.zeros((len(shared), space.size), np.int32)
    offered.flat[on_offer] = variables.fresh("link", on_offer, on_offer)
    yield np.column_stack([-x, offered[part, outcome]])

    forbids, members = _forbidden_sets(space, list(stakes), stake, outcome)
    # A threat is a part together with a forbidden set. It is real if some member of the set is on offer there.
    threats, threat = np.unique(part * len(members) + forbids, return_inverse=True)
    threatened_part, threatening_set = np.divmod(threats, len(members))
    tempting = np.where(members[threatening_set], offered[threatened_part], 0)
    real = np.flatnonzero(tempting.any(axis=1))
    tempted = np.zeros(len(threats), np.int32)
    tempted[real] = variables.fresh("link", real, real)
    yield np.column_stack([-tempting[tempting > 0], tempted[np.nonzero(tempting)[0]]])
    yield -np.column_stack([x, tempted[threat]])[tempted[threat] > 0]


def _forbidden_sets(space: Space, stakes: list[Forbidden], stake: Array, outcome: Array) -> tuple[Array, Array]:
    """For each stake and outcome, the number of the set that they forbid. Also [set, outcome]: whether it is in."""
    outcomes, sets = space.setting.outcomes, _Numbers()
    questions, question = np.unique(stake * space.size + outcome, return_inverse=True)
    answers = [sets[stakes[each // space.size](outcomes[each % space.size])] for each in questions.tolist()]
    members = np.array([[a in forbidden for a in outcomes] for forbidden in map(set, sets)], bool)
    return np.array(answers, int)[question], members.reshape(-1, space.size)


class _Numbers(dict[Any, int]):
    """Numbers its keys as they are met."""

    def __missing__(self, key: object) -> int:
        return self.setdefault(key, len(self))


def estimate(space: Space, outcomes_left: Array) -> float:
    """Roughly how many clauses these profiles take."""
    theory, left = space.theory, outcomes_left.astype(float)
    total = 0.0
    for axiom in theory.link_axioms:
        if axiom.overlap:
            total += _CLAUSES_PER_PART * count_parts(theory, axiom) * left.sum()
        else:
            total += _FORBIDDEN_SHARE * theory.problem.n * (left**2).sum()
    return total
